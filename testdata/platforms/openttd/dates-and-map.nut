local leapDay = AIDate.GetDate(2000, 2, 29)
print(leapDay + " " + AIDate.GetMonth(leapDay + 1) + " " + AIDate.GetDayOfMonth(leapDay)) // expect: 730544 3 29
print(AIDate.GetDate(1950, 2, 31) + " " + AIDate.GetDate(1950, 13, 1)) // expect: 712283 -1

local first = AIDate.GetCurrentDate()
AIController.Sleep(74 * 3)
print(AIDate.GetYear(first) + " " + (AIDate.GetCurrentDate() - first) + " " + AIController.GetTick()) // expect: 1950 3 223
print(AIController.Sleep(1) ? "goes on" : "ends") // expect: goes on

print(AIMap.IsValidTile(128) + " " + AIMap.IsValidTile(129) + " " + AIMap.GetTileX(-1)) // expect: false true -1
print(AIMap.GetTileIndex(0, -1) + " " + AIMap.DistanceSquare(129, AIMap.GetTileIndex(4, 5))) // expect: -128 25

local tile = AIMap.GetTileIndex(5, 40)
AITile.RaiseTile(tile, AITile.SLOPE_N)
print(AITile.GetSlope(tile) == AITile.SLOPE_N && AITile.GetSlope(tile - 1) == AITile.SLOPE_W) // expect: true
print(AIGameSettings.GetValue("station_spread") + " " + AIGameSettings.GetValue("nothing")) // expect: 12 -1
