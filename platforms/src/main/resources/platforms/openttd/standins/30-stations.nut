// Stations and waypoints, whatever their parts.

const NO_STATION = 0xFFFF

// What buoys and waypoints are, beside the game's own STATION_ bits.
const WAYPOINT = 0x100

local map = game.map
local Station = game.api("Station")
local stations = game.stations <- game.Pool()

local radiusOf = {
  [Station.STATION_TRAIN] = 4, [Station.STATION_TRUCK_STOP] = 3, [Station.STATION_BUS_STOP] = 3, [Station.STATION_DOCK] = 5,
}

local function neighbourOf(tiles) {
  foreach (tile in tiles) {
    foreach (near in map.area(tile, 1, 1, 1)) {
      local station = game.field(near, "station")
      if (station != null && !station.isWaypoint) return station
    }
  }
  return null
}

// The station that new tiles become part of, as a build command's `station_id` asks.
game.joinStation <- function(id, tiles, type, radius = null) {
  local station = id == Station.STATION_JOIN_ADJACENT ? neighbourOf(tiles) : stations.find(id)
  if (station == null) {
    station = stations.add({
      name = "", tile = tiles[0], owner = game.builder(), parts = {}, radius = 0, opened = game.today(),
      isWaypoint = (type & WAYPOINT) != 0, isServed = false,
    })
    station.name = game.nearestTown(tiles[0]).name + " " + (station.id + 1)
  }
  foreach (tile in tiles) station.parts[tile] <- type & ~WAYPOINT
  station.radius = game.max(station.radius, radius != null ? radius : type in radiusOf ? radiusOf[type] : 0)
  return station
}

game.newWaypoint <- @(tile, type) game.joinStation(NO_STATION, [tile], type | WAYPOINT)

game.leaveStation <- function(station, tile) {
  delete station.parts[tile]
  if (station.parts.len() == 0) stations.remove(station)
}

local function tilesOf(station, types) {
  local tiles = []
  foreach (tile, type in station == null ? {} : station.parts) {
    if (type & types) tiles.append(tile)
  }
  return tiles
}

local function coverage(station) {
  local covered = {}, tiles = []
  foreach (part in tilesOf(station, Station.STATION_ANY)) {
    foreach (tile in map.area(part, 1, 1, station.radius)) covered[tile] <- true
  }
  foreach (tile, _ in covered) tiles.append(tile)
  return tiles
}

local hasType = @(station, types) tilesOf(station, types).len() > 0
local isSupplied = @(station, cargo) station.isServed && game.cargoAround(coverage(station), "produces", cargo) > 0
local finding = @(isWaypoint) function(id) {
  local station = stations.find(id)
  return station != null && station.isWaypoint == isWaypoint ? station : null
}
local find = finding(false)
local idAt = @(tile) game.field(tile, "station", { id = NO_STATION }).id

game.implementFor("BaseStation", stations.finder(), null, { GetName = @(station) station.name })
game.implementFor("BaseStation", stations.finder(), -1, {
  GetOwner = @(station) station.owner,
  GetLocation = @(station) station.tile,
  GetConstructionDate = @(station) station.opened,
})
game.implementFor("BaseStation", stations.finder(), false, {
  IsValidBaseStation = @(station) true,
  SetName = @(station, name) game.rename(station, name, stations),
})
game.implementFor("Station", find, -1, {
  GetCargoWaiting = @(station, cargo) isSupplied(station, cargo) ? 20 : 0,
  GetCargoRating = @(station, cargo) isSupplied(station, cargo) ? 67 : -1,
  GetStationCoverageRadius = @(station) station.radius,
  GetDistanceManhattanToTile = @(station, tile) map.distance(station.tile, tile),
  GetDistanceSquareToTile = @(station, tile) map.distanceSquare(station.tile, tile),
  GetNearestTown = @(station) game.nearestTown(station.tile).id,
})
game.implementFor("Station", find, false, {
  IsValidStation = @(station) true,
  HasCargoRating = isSupplied,
  HasStationType = hasType,
  HasRoadType = @(station, type) type == 0 && hasType(station, Station.STATION_BUS_STOP | Station.STATION_TRUCK_STOP),
  IsWithinTownInfluence = @(station, id) game.towns.find(id) != null && game.isInTown(game.towns.find(id), station.tile),
})
game.implement("Station", { GetStationID = idAt, GetCoverageRadius = @(type) type in radiusOf ? radiusOf[type] : -1 })
game.answer("Station", {
  GetCargoWaitingFrom = 0, GetCargoWaitingVia = 0, GetCargoWaitingFromVia = 0, GetCargoPlanned = 0,
  GetCargoPlannedFrom = 0, GetCargoPlannedVia = 0, GetCargoPlannedFromVia = 0, IsAirportClosed = false,
})
game.accept("Station", ["OpenCloseAirport"])
game.implementFor("Waypoint", finding(true), false, { IsValidWaypoint = @(waypoint) true, HasWaypointType = hasType })
game.implement("Waypoint", { GetWaypointID = idAt })

local listing = @(isWaypoint) {
  new = @(types) game.fill(this, stations.where(@(each) each.isWaypoint == isWaypoint && hasType(each, types))),
}

game.implement("StationList", listing(false))
game.implement("WaypointList", listing(true))
game.implement("TileList_StationType", { new = @(id, types) game.fill(this, tilesOf(find(id), types)) })
game.implement("TileList_StationCoverage", { new = @(id) game.fill(this, coverage(find(id))) })
game.implement("CargoList_StationAccepting", {
  new = function(id) {
    local tiles = coverage(find(id))
    game.fill(this, game.cargoes.where(@(cargo) game.cargoAround(tiles, "accepts", cargo.id) >= 8))
  }
})
game.implement("DepotList", {
  new = function(transport) {
    foreach (tile, thing in game.built) {
      if (game.field(tile, "depotFor") == transport && game.maySee(thing)) game.itemsOf(this).add(tile, 0)
    }
  }
})
