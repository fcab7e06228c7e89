// AIList and GSList.

local List = game.api("List")
local stateOf = scurry.state

local function itemsOf(list) {
  local state = stateOf(list)
  return "items" in state ? state.items : state.items <- game.Items()
}

game.itemsOf <- itemsOf

// Calls a valuator or a filter as the game does: on the root table, with the item and then the extra arguments.
local function caller(callback, extras) {
  local arguments = [scurry.lib.getroottable(), 0]
  arguments.extend(extras)
  return function(item) {
    arguments[1] = item
    return callback.acall(arguments)
  }
}

// Fills a new list with integers, or with the ids of things. The arguments may be a filter and its extras.
game.fill <- function(list, things, arguments = []) {
  game.spendOn(things)
  local items = itemsOf(list)
  local accepts = arguments.len() == 0 ? null : caller(arguments[0], arguments.slice(1))
  foreach (thing in things) {
    local item = typeof thing == "integer" ? thing : thing.id
    local isWanted = accepts == null || game.withoutWaiting(@() accepts(item))
    if (typeof isWanted != "bool") throw "return value of filter is not valid (not bool)"
    if (isWanted) items.add(item, 0)
  }
}

game.listOf <- function(things) {
  local list = List()
  game.fill(list, things)
  return list
}

local function asValue(value, complaint) {
  if (typeof value == "integer") return value
  if (typeof value == "bool") return value ? 1 : 0
  // What a missing library answers.
  if (typeof value == "table" && value.tostring() == "stand-in") return 1
  throw complaint
}

local function valuate(items, valuator) {
  items.expectChanges()
  foreach (item in items.byItem()) {
    local changes = items.changes
    local value = asValue(valuator(item), "return value of valuator is not valid (not integer/bool)")
    if (items.changes != changes) throw "modifying valuated list outside of valuator function"
    items.set(item, value)
  }
}

local function addAll(items, others) {
  items.expectChanges()
  foreach (item in others.byItem()) {
    items.add(item, 0)
    items.set(item, others.values[item])
  }
}

local function integer(value) {
  if (typeof value != "integer") throw "a list takes only integers, and this is a " + typeof value
  return value
}

local removing = @(test) function(...) {
  local low = integer(vargv[0]), high = integer(vargv.top())
  itemsOf(this).removeWhere(@(item, value) test(value, low, high))
}

game.implement("List", {
  AddItem = function(item, value) { itemsOf(this).add(integer(item), integer(value)) },
  RemoveItem = function(item) { itemsOf(this).remove(item) },
  SetValue = @(item, value) itemsOf(this).set(item, integer(value)),
  HasItem = @(item) item in itemsOf(this).values,
  Count = @() itemsOf(this).values.len(),
  IsEmpty = @() itemsOf(this).values.len() == 0,
  Begin = @() itemsOf(this).begin(),
  Next = @() itemsOf(this).take(),
  IsEnd = @() itemsOf(this).isEnd(),

  function GetValue(item) {
    local values = itemsOf(this).values
    return item in values ? values[item] : 0
  }

  function Clear() {
    itemsOf(this).endWalk()
    itemsOf(this).removeWhere(@(item, value) true)
  }

  function Sort(sorter, ascending) {
    local items = itemsOf(this), byValue = sorter == List.SORT_BY_VALUE
    items.changes++
    if (!byValue && sorter != List.SORT_BY_ITEM) return
    if (byValue != items.byValue || ascending != items.ascending) items.sort(byValue, ascending)
  }

  function Valuate(valuator, ...) {
    local items = itemsOf(this), call = caller(valuator, vargv)
    game.withoutWaiting(@() valuate(items, call))
  }

  function AddList(other) {
    if (other != this) addAll(itemsOf(this), itemsOf(other))
  }

  function SwapList(other) {
    local own = itemsOf(this)
    stateOf(this).items = itemsOf(other)
    stateOf(other).items = own
  }

  function RemoveList(other) {
    local others = itemsOf(other).values
    itemsOf(this).removeWhere(@(item, value) item in others)
  }

  function KeepList(other) {
    local others = itemsOf(other).values
    itemsOf(this).removeWhere(@(item, value) !(item in others))
  }

  RemoveAboveValue = removing(@(value, limit, _) value > limit),
  RemoveBelowValue = removing(@(value, limit, _) value < limit),
  RemoveValue = removing(@(value, wanted, _) value == wanted),
  RemoveBetweenValue = removing(@(value, low, high) value > low && value < high),
  KeepAboveValue = removing(@(value, limit, _) value <= limit),
  KeepBelowValue = removing(@(value, limit, _) value >= limit),
  KeepValue = removing(@(value, wanted, _) value != wanted),
  KeepBetweenValue = removing(@(value, low, high) value <= low || value >= high),
  RemoveTop = @(count) itemsOf(this).removeFromEnd(count, true),
  RemoveBottom = @(count) itemsOf(this).removeFromEnd(count, false),
  KeepTop = @(count) itemsOf(this).removeFromEnd(itemsOf(this).values.len() - count, false),
  KeepBottom = @(count) itemsOf(this).removeFromEnd(itemsOf(this).values.len() - count, true),

  function _get(item) {
    local values = itemsOf(this).values
    if (item in values) return values[item]
    throw null
  }

  function _set(item, value) {
    if (typeof item != "integer") throw null
    local items = itemsOf(this)
    if (value == null) return items.remove(item)
    value = asValue(value, "you can only assign integers to this list")
    if (!items.set(item, value)) items.add(item, value)
  }

  function _nexti(previous) {
    local items = itemsOf(this)
    if (items.values.len() == 0) return null
    local item = previous == null ? items.begin() : items.take()
    return items.isEnd() ? null : item
  }

  function _cloned(original) {
    local items = itemsOf(this), others = itemsOf(original)
    items.sort(others.byValue, others.ascending)
    addAll(items, others)
  }
})
