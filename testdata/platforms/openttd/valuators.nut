local tiles = AITileList()
tiles.AddRectangle(AIMap.GetTileIndex(4, 3), AIMap.GetTileIndex(2, 2))
tiles.Valuate(AIMap.DistanceManhattan, AIMap.GetTileIndex(5, 5))
print(tiles.Count() + " " + AIMap.GetTileX(tiles.Begin()) + " " + tiles.GetValue(tiles.Begin())) // expect: 6 2 6

print(AITownList(function(town, least) { return town >= least }, 4).Count()) // expect: 2

function refused(list, valuator) {
  try {
    list.Valuate(valuator, list)
  } catch (error) {
    print(error)
  }
}

refused(tiles, function(tile, list) { return 0.5 }) // expect: return value of valuator is not valid (not integer/bool)
refused(tiles, function(tile, list) { list.RemoveItem(0); return 1 }) // expect: modifying valuated list outside of valuator function
refused(tiles, function(tile, list) { return AITile.DemolishTile(tile) })
// expect: the game allows no command while a script loads, nor in its constructor, Save, Load or a valuator

// The error has not left commands forbidden.
print(AITile.DemolishTile(tiles.Begin())) // expect: true
