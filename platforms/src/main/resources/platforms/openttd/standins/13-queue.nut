// The priority queue of the game, which the stand-ins for libraries use too.

// A binary heap. It has the names of the libraries' queues, so that it can stand in for them.
game.Heap <- class {
  _entries = null

  constructor() {
    _entries = []
  }

  function Insert(item, priority) {
    local at = _entries.len()
    _entries.append(null)
    for (; at > 0 && _entries[(at - 1) / 2].priority > priority; at = (at - 1) / 2) {
      _entries[at] = _entries[(at - 1) / 2]
    }
    _entries[at] = { item = item, priority = priority }
    return true
  }

  function Pop() {
    local first = Peek()
    if (_entries.len() == 0) return null
    local last = _entries.pop(), count = _entries.len(), at = 0
    for (local child = 1; child < count; child = 2 * at + 1) {
      if (child + 1 < count && _entries[child + 1].priority < _entries[child].priority) child++
      if (_entries[child].priority >= last.priority) break
      _entries[at] = _entries[child]
      at = child
    }
    if (count > 0) _entries[at] = last
    return first
  }

  function Peek() {
    return _entries.len() == 0 ? null : _entries[0].item
  }

  function Count() {
    return _entries.len()
  }

  function Exists(item) {
    foreach (entry in _entries) {
      if (entry.item == item) return true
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
