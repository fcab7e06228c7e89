// What stands on the land.

const NOBODY = -1
const CLEARING_COST = 30

local map = game.map
local Tile = game.api("Tile")

// By tile. Each has a `kind` and an `owner`, and may have `roads` (a bit for each side), `tracks`, a `station`,
// a `front`, the `tiles` that go with it, and the cargoes that it `accepts` (in eighths) and `produces`.
local built = game.built <- {}

game.field <- @(tile, name, otherwise = null) tile in built && name in built[tile] ? built[tile][name] : otherwise
game.kindAt <- @(tile) tile in built ? built[tile].kind : null
game.isWater <- @(tile) map.isValid(tile) && (tile in built ? built[tile].kind == "canal" : map.highest(tile) == 0)
game.isCoast <- @(tile) map.isValid(tile) && !(tile in built) && map.lowest(tile) == 0 && map.highest(tile) > 0
game.isFree <- @(tile) map.isValid(tile) && !(tile in built) && map.highest(tile) > 0

// The body of a function that tells whether a tile has one of these kinds.
game.isKind <- function(...) {
  local kinds = {}
  foreach (kind in vargv) kinds[kind] <- true
  return @(tile) tile in built && built[tile].kind in kinds
}

// The end of a road is cleared by whatever is built on it.
game.isBuildable <- function(tile) {
  local roads = game.kindAt(tile) == "way" && game.field(tile, "tracks", 0) == 0 ? built[tile].roads : 0
  return game.isFree(tile) || (roads != 0 && (roads & (roads - 1)) == 0)
}

game.place <- function(tile, thing) {
  if (!("owner" in thing)) thing.owner <- game.builder()
  built[tile] <- thing
}

// Builds one thing on all of some tiles, which must be free, or else water.
game.build <- function(tiles, cost, make, fits = game.isBuildable) {
  foreach (tile in tiles) {
    if (!map.isValid(tile)) return game.fail()
    if (!fits(tile)) return game.fail(tile in built ? "ERR_AREA_NOT_CLEAR" : "ERR_SITE_UNSUITABLE")
  }
  return game.command(cost, function() {
    local thing = make()
    if (!("tiles" in thing)) thing.tiles <- tiles
    foreach (tile in tiles) game.place(tile, clone thing)
  })
}

game.buildArea <- function(corner, width, height, cost, make) {
  local tiles = map.isValid(corner) ? map.area(corner, width, height) : []
  if (tiles.len() == 0 || tiles.len() != width * height) return game.fail()
  foreach (tile in tiles) {
    if (map.highest(tile) != map.highest(corner)) return game.fail("ERR_FLAT_LAND_REQUIRED")
  }
  return game.build(tiles, cost, make)
}

game.clear <- function(tile) {
  foreach (part in game.field(tile, "tiles", null) || [tile]) {
    local station = game.field(part, "station")
    if (part in built) delete built[part]
    if (station != null) game.leaveStation(station, part)
  }
}

local function demolish(tile) {
  if (!map.isValid(tile)) return game.fail()
  if (game.kindAt(tile) == "industry" && game.company() != null) return game.fail("ERR_AREA_NOT_CLEAR")
  return game.command(CLEARING_COST, @() game.clear(tile))
}

// The body of a command that removes one kind of thing.
game.remover <- @(isIt) @(tile) isIt(tile) ? demolish(tile) : game.fail()

game.cargoAround <- function(tiles, field, cargo) {
  game.spendOn(tiles)
  local sum = 0
  foreach (tile in tiles) {
    if (tile in built && field in built[tile] && cargo in built[tile][field]) sum += built[tile][field][cargo]
  }
  return sum
}

local counting = @(field) function(tile, cargo, width, height, radius) {
  local isValid = map.isValid(tile) && width > 0 && height > 0 && radius >= 0 && game.cargoes.find(cargo) != null
  return isValid ? game.cargoAround(map.area(tile, width, height, radius), field, cargo) : -1
}

game.implement("Tile", {
  IsBuildable = game.isBuildable,
  IsWaterTile = game.isWater,
  IsSeaTile = @(tile) game.isWater(tile) && !(tile in built),
  IsCoastTile = game.isCoast,
  IsHouseTile = game.isKind("house"),
  IsStationTile = @(tile) game.field(tile, "station") != null,
  GetOwner = @(tile) game.field(tile, "owner", NOBODY),
  GetCargoAcceptance = counting("accepts"),
  GetCargoProduction = counting("produces"),
  DemolishTile = demolish,

  function IsBuildableRectangle(corner, width, height) {
    local tiles = map.isValid(corner) ? map.area(corner, width, height) : []
    foreach (tile in tiles) {
      if (!game.isBuildable(tile)) return false
    }
    return map.isValid(corner) && tiles.len() == width * height
  }

  function HasTransportType(tile, type) {
    if (type == Tile.TRANSPORT_WATER) return game.isWater(tile) || game.field(tile, "floats", false)
    if (type == Tile.TRANSPORT_ROAD) return game.field(tile, "roads", 0) != 0
    return type == Tile.TRANSPORT_RAIL && game.field(tile, "tracks", 0) != 0
  }
})
game.answer("Tile", {
  IsRiverTile = false, HasTreeOnTile = false, IsFarmTile = false, IsRockTile = false, IsRoughTile = false,
  IsSnowTile = false, IsDesertTile = false, GetTerrainType = Tile.TERRAIN_NORMAL, GetBuildCost = CLEARING_COST,
})
game.accept("Tile", ["PlantTree", "PlantTreeRectangle"])
