// Written for the stock interpreter, as the game has no `dofile`.
dofile("tests/helpers.nut", true)
print(twice(0x7fffffff) + "\n") // expect: 4294967294
