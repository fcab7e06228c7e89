// needs: Squirrel3-SHA-256 (rsedxcftvgyhbujnkiqwe/Squirrel3-SHA-256)
dofile("Squirrel3-SHA-256/sha256.nut", true)

local digest = "start"
for (local round = 0; round < 6800 * vargv[0].tointeger(); round++) digest = sha256(digest + round)
print(digest + "\n")
