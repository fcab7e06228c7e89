// Stands in for the library graph.aystar: an A* search over tiles, steered by its user's callbacks.

local Path = class {
  _prev = null
  _tile = null
  _direction = null
  _cost = null
  _length = 0

  constructor(previous, tile, direction, costOf, owner) {
    _prev = previous
    _tile = tile
    _direction = direction
    _cost = costOf(owner, previous, tile, direction)
    if (previous != null) _length = previous.GetLength() + game.map.distance(previous.GetTile(), tile)
  }

  function GetTile() { return _tile }
  function GetDirection() { return _direction }
  function GetParent() { return _prev }
  function GetCost() { return _cost }
  function GetLength() { return _length }
}

// From version 6 the owner comes first, in the constructor and in each callback. Before, it came last.
local function withOwnerFirst(callback, extra) {
  return function(owner, ...) {
    vargv.insert(0, this)
    vargv.append(extra)
    return callback.acall(vargv)
  }
}

game.AyStar <- class {
  static Path = Path

  _owner = null
  _callbacks = null
  _open = null
  _goals = null

  // The directions in which each tile has been entered, as bits.
  _closed = null

  constructor(...) {
    _callbacks = {}
    local isOld = typeof vargv[0] == "function"
    _owner = isOld ? null : vargv[0]
    foreach (i, name in ["cost", "estimate", "neighbours", "mayShare"]) {
      _callbacks[name] <- isOld ? withOwnerFirst(vargv[i], i + 4 < vargv.len() ? vargv[i + 4] : null) : vargv[i + 1]
    }
  }

  // A source is a pair of a tile and a direction, or a path to go on from.
  function InitializePath(sources, goals, ignored = []) {
    if (sources.len() == 0 || goals.len() == 0) throw "a search needs a source and a goal"
    _open = game.Heap()
    _goals = goals
    _closed = {}
    foreach (tile in ignored) _closed[tile] <- ~0
    foreach (source in sources) _consider(typeof source == "array" ? _step(null, source) : source)
  }

  function FindPath(iterations) {
    if (_open == null) throw "FindPath needs InitializePath first"
    for (; _open.Count() > 0; iterations--) {
      if (iterations == 0) return false
      local path = _open.Pop()
      if (!_enter(path)) continue
      local next = _callbacks.neighbours.call(this, _owner, path, path.GetTile())
      if (_isGoal(path, next)) {
        _open = null
        return path
      }
      foreach (node in next) {
        if (!(node[0] in _closed) || (_closed[node[0]] & node[1]) == 0) _consider(_step(path, node))
      }
    }
    return _open = null
  }

  function _step(path, node) {
    return Path(path, node[0], node[1], _callbacks.cost, _owner)
  }

  function _consider(path) {
    _open.Insert(path, path.GetCost() + _callbacks.estimate.call(this, _owner, path.GetTile(), path.GetDirection(), _goals))
  }

  // A path may cross itself only where its owner allows that.
  function _enter(path) {
    local tile = path.GetTile(), direction = path.GetDirection()
    if (!(tile in _closed)) {
      _closed[tile] <- direction
      return true
    }
    if (_closed[tile] & direction) return false
    for (local earlier = path.GetParent(); earlier != null; earlier = earlier.GetParent()) {
      if (earlier.GetTile() != tile) continue
      if (!_callbacks.mayShare.call(this, _owner, tile, earlier.GetDirection(), direction)) return false
    }
    _closed[tile] = _closed[tile] | direction
    return true
  }

  // A goal is a tile, or a pair of a tile and one that must be reachable from it.
  function _isGoal(path, next) {
    foreach (goal in _goals) {
      if (goal == path.GetTile()) return true
      if (typeof goal != "array" || goal[0] != path.GetTile()) continue
      foreach (node in next) {
        if (node[0] == goal[1]) return true
      }
    }
    return false
  }
}
