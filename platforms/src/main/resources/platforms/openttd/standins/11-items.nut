// What a list holds, and how a walk through it goes on while it changes.

local function sorted(values) {
  values.sort()
  return values
}

local function keysOf(table) {
  local keys = []
  foreach (key, _ in table) keys.append(key)
  return sorted(keys)
}

game.Items <- class {
  values = null
  byValue = true
  ascending = false

  // The items, always rising; null until someone needs their order.
  order = null

  // A walk has always chosen the item that it will give next, so removing the current one is safe.
  isBegun = false
  isOver = true
  next = null
  nextPlace = 0

  // Counts changes, so that a valuator can be caught making one.
  changes = 0

  constructor() {
    values = {}
  }

  function byItem() {
    return keysOf(values)
  }

  // Sorting plain integers twice is much faster than sorting once with a comparison.
  function ordered() {
    if (order != null) return order
    if (!byValue) return order = byItem()
    local groups = {}
    foreach (item in byItem()) {
      if (values[item] in groups) groups[values[item]].append(item)
      else groups[values[item]] <- [item]
    }
    order = []
    foreach (value in keysOf(groups)) order.extend(groups[value])
    return order
  }

  function placeOf(item) {
    local all = ordered(), value = values[item], low = 0, high = all.len()
    while (low < high) {
      local middle = (low + high) / 2, other = all[middle]
      local isBefore = byValue && values[other] != value ? values[other] < value : other < item
      if (isBefore) low = middle + 1
      else high = middle
    }
    return low
  }

  function advance() {
    if (next == null) {
      isOver = true
      return
    }
    local all = ordered()
    if (nextPlace >= all.len() || all[nextPlace] != next) nextPlace = placeOf(next)
    nextPlace += ascending ? 1 : -1
    next = nextPlace >= 0 && nextPlace < all.len() ? all[nextPlace] : null
  }

  function begin() {
    isBegun = true
    next = null
    if (values.len() == 0) return 0
    isOver = false
    nextPlace = ascending ? 0 : values.len() - 1
    next = ordered()[nextPlace]
    return take()
  }

  function take() {
    if (isEnd()) return 0
    local item = next
    advance()
    return item == null ? 0 : item
  }

  function isEnd() {
    return !isBegun || isOver || values.len() == 0
  }

  function endWalk() {
    isOver = true
    next = null
  }

  function sort(newByValue, newAscending) {
    if (newByValue != byValue) order = null
    byValue = newByValue
    ascending = newAscending
    isBegun = false
    endWalk()
  }

  function add(item, value) {
    changes++
    if (item in values) return
    values[item] <- value
    if (order != null) order.insert(placeOf(item), item)
  }

  function remove(item) {
    changes++
    if (!(item in values)) return
    if (item == next) advance()
    if (order != null) order.remove(placeOf(item))
    delete values[item]
  }

  function set(item, value) {
    changes++
    if (!(item in values)) return false
    if (values[item] == value) return true
    if (order == null && next == null) {
      values[item] = value
    } else {
      remove(item)
      add(item, value)
    }
    return true
  }

  // Before many changes: sorting afresh is cheaper than keeping the order, but a walk needs it.
  function expectChanges() {
    changes++
    if (next == null) order = null
  }

  function removeWhere(isDoomed) {
    while (next != null && isDoomed(next, values[next])) advance()
    local kept = {}
    foreach (item, value in values) {
      if (!isDoomed(item, value)) kept[item] <- value
    }
    values = kept
    order = null
    changes++
  }

  function removeFromEnd(count, fromTop) {
    local all = ordered(), doomed = {}
    for (local i = 0; i < count && i < all.len(); i++) {
      doomed[all[fromTop == ascending ? i : all.len() - 1 - i]] <- true
    }
    // The game turns a falling list round to do this, which ends its walk.
    if (!ascending) sort(byValue, false)
    removeWhere(@(item, value) item in doomed)
  }
}
