// Stand in for the libraries pathfinder.road and pathfinder.rail. They keep to level land and plan no bridge or
// tunnel. Scripts extend these classes, so the private names are those of the real ones.

local map = game.map
local AyStar = game.AyStar

// Lets `finder.cost.turn` stand for the field `_cost_turn`, and `cost.max_cost` for `_max_cost`.
local Cost = class {
  _main = null

  constructor(main) {
    _main = main
  }

  function _fieldOf(name) {
    foreach (field in ["_cost_" + name, "_" + name]) {
      if (field in _main) return field
    }
    throw "the index '" + name + "' does not exist"
  }

  function _get(name) { return _main[_fieldOf(name)] }
  function _set(name, value) { return _main[_fieldOf(name)] = value }
}

local Pathfinder = class {
  static Cost = Cost
  static _aystar_class = AyStar

  cost = null
  _pathfinder = null
  _running = false
  _max_cost = 10000000
  _cost_tile = 100
  _cost_turn = 100
  _cost_slope = 200
  _cost_bridge_per_tile = 150
  _cost_tunnel_per_tile = 120
  _cost_coast = 20
  _max_bridge_length = 10
  _max_tunnel_length = 20

  constructor() {
    cost = Cost(this)
    _pathfinder = AyStar(this, _Cost, _Estimate, _Neighbours, _CheckDirection)
  }

  function FindPath(iterations) {
    local path = _pathfinder.FindPath(iterations)
    _running = path == false
    return path
  }

  function _Cost(self, path, tile, direction) {
    if (path == null) return 0
    local before = path.GetParent()
    local turns = before != null && tile - path.GetTile() != path.GetTile() - before.GetTile()
    return path.GetCost() + self._CostOfTile(tile) + (turns ? self._cost_turn : 0)
  }

  // Overestimating a little keeps the search short.
  function _Estimate(self, tile, direction, goals) {
    local least = self._max_cost
    foreach (goal in goals) {
      local distance = map.distance(tile, typeof goal == "array" ? goal[0] : goal)
      least = game.min(least, distance * self._CostOfTile(-1) * 5 / 4)
    }
    return least
  }

  function _Neighbours(self, path, tile) {
    local nodes = [], before = path.GetParent() == null ? null : path.GetParent().GetTile()
    if (path.GetCost() >= self._max_cost) return nodes
    foreach (side, step in map.steps) {
      local next = tile + step
      if (next != before && map.isValid(next) && self._CanStep(before, tile, next)) nodes.append([next, 1 << side])
    }
    return nodes
  }

  function _CheckDirection(self, tile, existing, direction) { return false }
  function _CheckTunnelBridge(tile, next) { return false }
  function _GetTunnelsBridges(last, tile, direction) { return [] }
  function _GetBridgeNumSlopes(a, b) { return 0 }
}

local isOpen = @(tile) game.isFree(tile) && map.slope(tile) == 0

game.RoadPathfinder <- class extends Pathfinder {
  _cost_no_existing_road = 40

  function InitializePath(sources, goals, ignored = []) {
    local nodes = []
    foreach (tile in sources) nodes.append([tile, 0xFF])
    _pathfinder.InitializePath(nodes, goals, ignored)
  }

  function _CostOfTile(tile) {
    return _cost_tile + (game.field(tile, "roads", 0) == 0 ? _cost_no_existing_road : 0)
  }

  function _CanStep(before, tile, next) {
    local opens = @(from, to) isOpen(from) || (game.kindAt(from) == "way" && game.field(from, "tracks", 0) == 0)
      || (game.field(from, "roads", 0) & 1 << map.sideTowards(from, to)) != 0
    return map.isValid(tile) && opens(tile, next) && opens(next, tile)
  }

  function _GetDirection(from, to, isBridge) {
    local side = map.sideTowards(from, to)
    return side == null ? 0 : 1 << side
  }

  function _IsSlopedRoad(start, middle, end) { return map.slope(middle) != 0 }
}

game.RailPathfinder <- class extends Pathfinder {
  _cost_diagonal_tile = 70
  _goals = null

  function InitializePath(sources, goals, ignored = []) {
    local paths = []
    foreach (source in sources) {
      local behind = AyStar.Path(null, source[1], 0xFF, _Cost, this)
      paths.append(AyStar.Path(behind, source[0], 0xFF, _Cost, this))
    }
    _goals = goals
    _pathfinder.InitializePath(paths, goals, ignored)
  }

  // A path ends with the tile beyond its goal.
  function FindPath(iterations) {
    local path = Pathfinder.FindPath.call(this, iterations)
    foreach (goal in path ? _goals : []) {
      if (goal[0] == path.GetTile()) return AyStar.Path(path, goal[1], 0, _Cost, this)
    }
    return path
  }

  function _CostOfTile(tile) { return _cost_tile }

  function _CanStep(before, tile, next) {
    foreach (goal in _goals) {
      if (goal[0] == tile && goal[1] == next) return true
    }
    return isOpen(next)
  }
}
