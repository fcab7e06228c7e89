// expect note: the library pathfinder.road is a stand-in
import("queue.binary_heap", "Queue", 1)
import("pathfinder.road", "RoadFinder", 4)
import("pathfinder.rail", "RailFinder", 1)

local queue = Queue()
foreach (priority in [4, 1, 3, 2]) queue.Insert("item" + priority, priority)
print(queue.Pop() + " " + queue.Pop() + " " + queue.Count()) // expect: item1 item2 2

class Thrifty extends RoadFinder {
  function _Cost(self, path, tile, direction) {
    return ::RoadFinder._Cost(self, path, tile, direction) + 1
  }
}

local finder = Thrifty()
finder.cost.turn = 500
finder.InitializePath([AIMap.GetTileIndex(2, 2)], [AIMap.GetTileIndex(5, 4)])
print(finder.FindPath(1)) // expect: false
local path = finder.FindPath(-1)
print(path.GetLength() + " " + path.GetCost()) // expect: 5 1206

local tile = AIMap.GetTileIndex(3, 3), rails = RailFinder()
rails.InitializePath([[tile, tile - 1]], [[tile + 4, tile + 5]])
print(rails.FindPath(-1).GetTile() - tile) // expect: 5
