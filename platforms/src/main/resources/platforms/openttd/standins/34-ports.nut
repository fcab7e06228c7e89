// Airports, and what ships need.

const AIRPORT_TILE_COST = 450
const MARINE_COST = 400

local map = game.map, built = game.built
local Airport = game.api("Airport"), Station = game.api("Station"), Vehicle = game.api("Vehicle")

local airports = {
  [Airport.AT_SMALL] = { width = 4, height = 3, radius = 4 },
  [Airport.AT_LARGE] = { width = 6, height = 6, radius = 5 },
  [Airport.AT_HELIPORT] = { width = 1, height = 1, radius = 4 },
  [Airport.AT_METROPOLITAN] = { width = 6, height = 6, radius = 6 },
  [Airport.AT_INTERNATIONAL] = { width = 7, height = 7, radius = 8 },
  [Airport.AT_COMMUTER] = { width = 5, height = 4, radius = 4 },
  [Airport.AT_HELIDEPOT] = { width = 2, height = 2, radius = 4 },
  [Airport.AT_INTERCON] = { width = 9, height = 11, radius = 10 },
  [Airport.AT_HELISTATION] = { width = 4, height = 2, radius = 4 },
}

local isOnSale = @(type) type == Airport.AT_SMALL || type == Airport.AT_LARGE
local priceOf = @(airport) airport.width * airport.height * AIRPORT_TILE_COST
local isAirport = game.isKind("airport")

game.implementFor("Airport", @(type) type in airports ? airports[type] : null, -1, {
  GetPrice = priceOf,
  GetAirportWidth = @(airport) airport.width,
  GetAirportHeight = @(airport) airport.height,
  GetAirportCoverageRadius = @(airport) airport.radius,
  GetMaintenanceCostFactor = @(airport) 7,
  GetMonthlyMaintenanceCost = @(airport) 0,
  GetAirportNumHelipads = @(airport) 0,
})
game.implement("Airport", {
  IsValidAirportType = isOnSale,
  IsAirportInformationAvailable = @(type) type in airports,
  IsAirportTile = isAirport,
  IsHangarTile = @(tile) isAirport(tile) && built[tile].hangar == tile,
  GetNumHangars = @(tile) isAirport(tile) ? 1 : -1,
  GetHangarOfAirport = @(tile) game.field(tile, "hangar", -1),
  GetAirportType = @(tile) isAirport(tile) ? built[tile].type : Airport.AT_INVALID,
  GetNoiseLevelIncrease = @(tile, type) 1,
  GetNearestTown = @(tile, type) game.nearestTown(tile).id,
  RemoveAirport = game.remover(isAirport),

  function BuildAirport(corner, type, id) {
    if (!isOnSale(type)) return game.fail()
    local airport = airports[type]
    return game.buildArea(corner, airport.width, airport.height, priceOf(airport), @() {
      kind = "airport", type = type, hangar = corner + airport.width - 1,
      station = game.joinStation(id, map.area(corner, airport.width, airport.height), Station.STATION_AIRPORT, airport.radius),
    })
  }
})

// The type of vehicle that can be bought on a tile, or null.
game.depotTypeAt <- @(tile) game.field(tile, "hangar") == tile ? Vehicle.VT_AIR : game.field(tile, "depotFor")

local isDepot = game.isKind("shipDepot"), isDock = game.isKind("dock"), isBuoy = game.isKind("buoy")
local isLock = game.isKind("lock"), isCanal = game.isKind("canal")
local floatsShips = @(tile) game.isWater(tile) || game.field(tile, "floats", false)

game.implement("Marine", {
  IsWaterDepotTile = isDepot,
  IsDockTile = isDock,
  IsBuoyTile = isBuoy,
  IsLockTile = isLock,
  IsCanalTile = isCanal,
  AreWaterTilesConnected = @(a, b) map.distance(a, b) == 1 && floatsShips(a) && floatsShips(b),
  GetBuildCost = @(what) MARINE_COST,
  BuildCanal = @(tile) game.build([tile], MARINE_COST, @() { kind = "canal" }, @(tile) game.isFree(tile) && map.slope(tile) == 0),
  BuildLock = @(tile) game.build([tile], MARINE_COST, @() { kind = "lock", floats = true }, game.isCoast),
  RemoveWaterDepot = game.remover(isDepot),
  RemoveDock = game.remover(isDock),
  RemoveBuoy = game.remover(isBuoy),
  RemoveLock = game.remover(isLock),
  RemoveCanal = game.remover(isCanal),

  function BuildBuoy(tile) {
    local make = @() { kind = "buoy", floats = true, station = game.newWaypoint(tile, Station.STATION_DOCK) }
    return game.build([tile], MARINE_COST, make, game.isWater)
  }

  function BuildWaterDepot(tile, front) {
    local tiles = [tile, tile + (map.dx(tile, front) == 0 ? map.size : 1)]
    return game.build(tiles, MARINE_COST, @() { kind = "shipDepot", floats = true, depotFor = Vehicle.VT_WATER }, game.isWater)
  }

  function BuildDock(shore, id) {
    foreach (step in game.isCoast(shore) ? map.steps : []) {
      if (!game.isWater(shore + step)) continue
      local tiles = [shore, shore + step]
      return game.build(tiles, MARINE_COST, @() { kind = "dock", station = game.joinStation(id, tiles, Station.STATION_DOCK) }, @(tile) true)
    }
    return game.fail("ERR_SITE_UNSUITABLE")
  }
})
