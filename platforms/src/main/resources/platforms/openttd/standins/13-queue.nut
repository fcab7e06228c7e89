// The priority queue of the game, which the stand-ins for libraries use too.

// A binary heap. It has the names of the libraries' queues, so that it can stand in for them.
game.Heap <- class {
  // Pairs of an item and its priority.
  _queue = null

  constructor() {
    _queue = []
  }

  function Insert(item, priority) {
    local at = _queue.len()
    _queue.append(null)
    for (; at > 0 && _queue[(at - 1) / 2][1] > priority; at = (at - 1) / 2) {
      _queue[at] = _queue[(at - 1) / 2]
    }
    _queue[at] = [item, priority]
    return true
  }

  function Pop() {
    local first = Peek()
    if (_queue.len() == 0) return null
    local last = _queue.pop(), count = _queue.len(), at = 0
    for (local child = 1; child < count; child = 2 * at + 1) {
      if (child + 1 < count && _queue[child + 1][1] < _queue[child][1]) child++
      if (_queue[child][1] >= last[1]) break
      _queue[at] = _queue[child]
      at = child
    }
    if (count > 0) _queue[at] = last
    return first
  }

  function Peek() {
    return _queue.len() == 0 ? null : _queue[0][0]
  }

  function Count() {
    return _queue.len()
  }

  function Exists(item) {
    foreach (entry in _queue) {
      if (entry[0] == item) return true
    }
    return false
  }
}

local function heapOf(queue) {
  local state = scurry.state(queue)
  return "heap" in state ? state.heap : state.heap <- game.Heap()
}

game.implement("PriorityQueue", {
  Insert = @(item, priority) heapOf(this).Insert(item, priority),
  Pop = @() heapOf(this).Pop(),
  Peek = @() heapOf(this).Peek(),
  Exists = @(item) heapOf(this).Exists(item),
  Count = @() heapOf(this).Count(),
  IsEmpty = @() heapOf(this).Count() == 0,
  Clear = function() { scurry.state(this).heap <- game.Heap() },
})
