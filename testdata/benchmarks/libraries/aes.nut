// needs: AES (electricimp/AES)
dofile("AES/AES.lib.nut", true)

function filled(size, seed) {
    local bytes = blob(size)
    for (local i = 0; i < size; i++) bytes[i] = (i * 31 + seed) & 0xff
    return bytes
}

local sum = 0
for (local round = 0; round < 2500 * vargv[0].tointeger(); round++) {
    local cipher = AES.CBC(filled(16, round), filled(16, 7))
    local secret = cipher.encrypt(filled(512, round))
    foreach (byte in cipher.decrypt(secret)) sum += byte
    sum += secret[round % 512]
}
print(sum + "\n")
