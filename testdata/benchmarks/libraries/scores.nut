// needs: SuperLib (rptr/SuperLib)
_SuperLib_Log <- { LVL_INFO = 1 }
min <- @(a, b) a < b ? a : b
max <- @(a, b) a > b ? a : b
dofile("SuperLib/helper.nut", true)
dofile("SuperLib/scorelist.nut", true)

local Helper = _SuperLib_Helper, sum = 0
for (local round = 0; round < 33000 * vargv[0].tointeger(); round++) {
    local towns = _SuperLib_ScoreList()
    for (local i = 0; i < 24; i++) towns.Push("Town " + i + " Halt " + round, Helper.Clamp((round * 31 + i * 17) % 101, 5, 95))
    for (local i = 0; i < 4; i++) {
        local name = towns.PopMax()
        sum += Helper.SplitString(" ", name)[1].tointeger() + Helper.FindFromEnd(" ", name)
    }
}
print(sum + "\n")
