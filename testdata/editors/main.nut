dofile("wallet.nut")

local wallet = Wallet()
local coins = 40
coins += 2
wallet.deposit(coins)
print("balance: " + wallet.balance + "\n")
