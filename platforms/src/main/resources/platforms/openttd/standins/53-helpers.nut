// The small helpers of SuperLib and AILib that scripts compute with. The rest of them is learnt from use.

local map = game.map, api = game.api

local function valuesOf(list) {
  local values = []
  foreach (value in game.itemsOf(list).values) values.append(value)
  values.sort()
  return values
}

local function neighbours(tile, steps) {
  local tiles = api("TileList")()
  foreach (step in steps) tiles.AddTile(tile + step)
  return tiles
}

local function dateText(date) {
  local Date = api("Date")
  return scurry.lib.format("%04d-%02d-%02d", Date.GetYear(date), Date.GetMonth(date), Date.GetDayOfMonth(date))
}

local logging = @(method) function(text, level = 1) { api("Log")[method](text) }

game.superLib <- {
  Log = {
    LVL_INFO = 1, LVL_SUB_DECISIONS = 2, LVL_DEBUG = 3,
    Info = function(text, level = 3) { if (level == 1) api("Log").Info(text) },
    Warning = logging("Warning"),
    Error = logging("Error"),
    IsLevelAccepted = @(level) level == 1,
  },
  Helper = {
    Min = game.min,
    Max = game.max,
    Clamp = @(value, low, high) game.min(game.max(value, low), high),
    Abs = @(value) value < 0 ? -value : value,
    ItemValuator = @(item) item,
    GetPAXCargo = @() game.cargo.PASS,
    GetMailCargo = @() game.cargo.MAIL,
    GetTownProducedCargoList = @() game.listOf([game.cargo.PASS, game.cargo.MAIL]),
    GetTownAcceptedCargoList = @() game.listOf([game.cargo.PASS, game.cargo.MAIL, game.cargo.GOOD]),
    GetDateString = dateText,
    GetCurrentDateString = @() dateText(game.today()),
    GetListMinValue = @(list) list.IsEmpty() ? null : valuesOf(list)[0],
    GetListMaxValue = @(list) list.IsEmpty() ? null : valuesOf(list).top(),
    SquirrelListToAIList = game.listOf,

    function ListValueSum(list) {
      local sum = 0
      foreach (value in valuesOf(list)) sum += value
      return sum
    }
  },
  Tile = {
    GetTileString = @(tile) "(" + tile % map.size + ", " + tile / map.size + ")",
    GetTileRelative = @(tile, dx, dy) tile + map.at(dx, dy),
    GetRandomTile = @() map.at(1 + game.random(map.size - 2), 1 + game.random(map.size - 2)),
    GetNeighbours4MainDir = @(tile) neighbours(tile, map.steps),

    function MakeTileRectAroundTile(centre, radius) {
      local tiles = api("TileList")()
      game.fill(tiles, map.area(centre, 1, 1, radius))
      return tiles
    }
  },
  Money = {
    Inflate = @(money) money,
  },
}

local List = api("List")
local sorting = @(order, ascending) @() this.Sort(order, ascending)

game.extendedList <- class extends List {
  static SortValueAscending = sorting(List.SORT_BY_VALUE, true)
  static SortValueDescending = sorting(List.SORT_BY_VALUE, false)
  static SortItemAscending = sorting(List.SORT_BY_ITEM, true)
  static SortItemDescending = sorting(List.SORT_BY_ITEM, false)

  constructor(original = null) {
    if (original != null) AddList(original)
  }
}
