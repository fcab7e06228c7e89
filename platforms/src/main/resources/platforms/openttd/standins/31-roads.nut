// Roads, stops and depots. There is one type of road, and no tramway.

const PIECE_COST = 50
const DEPOT_COST = 500
const STOP_COST = 300

local map = game.map, built = game.built
local Road = game.api("Road"), Station = game.api("Station"), Vehicle = game.api("Vehicle")
local currentType = Road.ROADTYPE_INVALID

local roadsAt = @(tile) game.field(tile, "roads", 0)
local bit = @(side) 1 << side
local axisOf = @(side) bit(side) | bit(map.opposite(side))
local isRoad = @(tile) roadsAt(tile) != 0 && (built[tile].kind == "way" || built[tile].kind == "driveThrough")
local isStop = game.isKind("bay", "driveThrough"), isDepot = game.isKind("roadDepot")

// The sides that a straight road has on each of its tiles, or null if there can be no such road.
local function piecesOf(start, end, isFull) {
  local side = map.sideTowards(start, end)
  if (side == null || currentType != Road.ROADTYPE_ROAD) return null
  local pieces = {}
  foreach (tile in map.between(start, end)) pieces[tile] <- axisOf(side)
  if (!isFull) {
    pieces[start] = bit(side)
    pieces[end] = bit(map.opposite(side))
  }
  return pieces
}

// A road crosses straight track at a right angle, and then goes right across.
local crossingOver = { [1] = axisOf(1), [2] = axisOf(0) }

local function lay(pieces) {
  if (pieces == null) return game.fail()
  local fresh = {}
  foreach (tile, sides in pieces) {
    if ((roadsAt(tile) & sides) == sides) continue
    if (!game.isFree(tile) && game.kindAt(tile) != "way") return game.fail("ERR_AREA_NOT_CLEAR")
    local tracks = game.field(tile, "tracks", 0)
    if (tracks != 0 && !(tracks in crossingOver && (crossingOver[tracks] & sides) == sides)) return game.fail("ERR_AREA_NOT_CLEAR")
    fresh[tile] <- tracks == 0 ? sides : crossingOver[tracks]
  }
  if (fresh.len() == 0) return game.fail("ERR_ALREADY_BUILT")
  return game.command(fresh.len() * PIECE_COST, function() {
    foreach (tile, sides in fresh) game.changeWay(tile, "roads", roadsAt(tile) | sides)
  })
}

// Sets the roads or the tracks of a tile, which is bare again once it has neither.
game.changeWay <- function(tile, field, pieces) {
  if (!(tile in built)) game.place(tile, { kind = "way", roads = 0 })
  built[tile][field] <- pieces
  if (roadsAt(tile) == 0 && game.field(tile, "tracks", 0) == 0) delete built[tile]
}

local function lift(pieces) {
  local present = {}
  foreach (tile, sides in pieces || {}) {
    if (game.kindAt(tile) == "way" && (roadsAt(tile) & sides) != 0) present[tile] <- sides
  }
  if (present.len() == 0) return game.fail()
  return game.command(PIECE_COST, function() {
    foreach (tile, sides in present) game.changeWay(tile, "roads", roadsAt(tile) & ~sides)
  })
}

local function buildStop(tile, front, vehicleType, id, isDriveThrough) {
  local side = map.sideTowards(tile, front)
  if (side == null || currentType != Road.ROADTYPE_ROAD) return game.fail()
  local onRoad = isDriveThrough && game.kindAt(tile) == "way" && game.field(tile, "tracks", 0) == 0
  if (onRoad && (roadsAt(tile) & ~axisOf(side)) != 0) return game.fail("ERR_ROAD_DRIVE_THROUGH_WRONG_DIRECTION")
  local type = vehicleType == Road.ROADVEHTYPE_BUS ? Station.STATION_BUS_STOP : Station.STATION_TRUCK_STOP
  return game.build([tile], STOP_COST, @() {
    kind = isDriveThrough ? "driveThrough" : "bay",
    roads = isDriveThrough ? axisOf(side) : bit(side),
    front = tile + map.steps[isDriveThrough ? (side % 2 == 0 ? 0 : 1) : side],
    station = game.joinStation(id, [tile], type),
  }, @(tile) onRoad || game.isBuildable(tile))
}

local function areConnected(from, to) {
  if (!(from in built && to in built) || map.distance(from, to) != 1) return false
  local side = map.sideTowards(from, to)
  return (roadsAt(from) & bit(side)) != 0 && (roadsAt(to) & bit(map.opposite(side))) != 0
}

// On a slope, a road can only run straight up it.
local function canConnect(tile, start, end) {
  if (!map.isValid(tile) || start == end || map.distance(tile, start) != 1 || map.distance(tile, end) != 1) return -1
  return map.slope(tile) == 0 || start + end == 2 * tile ? 1 : 0
}

local ofType = @(answer, otherwise) @(type) type == Road.ROADTYPE_ROAD ? answer : otherwise
local frontOf = @(isIt) @(tile) isIt(tile) ? built[tile].front : -1
local layHalf = @(start, end) lay(piecesOf(start, end, false)), layFull = @(start, end) lay(piecesOf(start, end, true))

game.implement("Road", {
  GetName = ofType("Road", null),
  IsRoadTypeAvailable = ofType(true, false),
  GetMaxSpeed = ofType(0, -1),
  GetMaintenanceCostFactor = ofType(16, 0),
  GetRoadTramType = @(type) type == Road.ROADTYPE_TRAM ? Road.ROADTRAMTYPES_TRAM : Road.ROADTRAMTYPES_ROAD,
  GetCurrentRoadType = @() currentType,
  SetCurrentRoadType = function(type) { if (type == Road.ROADTYPE_ROAD) currentType = type },
  RoadVehCanRunOnRoad = @(a, b) a == b,
  RoadVehHasPowerOnRoad = @(a, b) a == b,
  GetRoadVehicleTypeForCargo = @(cargo) cargo == game.cargo.PASS ? Road.ROADVEHTYPE_BUS : Road.ROADVEHTYPE_TRUCK,
  GetBuildCost = @(type, what) what == Road.BT_ROAD ? PIECE_COST : what == Road.BT_DEPOT ? DEPOT_COST : STOP_COST,
  IsRoadTile = isRoad,
  IsRoadDepotTile = isDepot,
  IsRoadStationTile = isStop,
  IsDriveThroughRoadStationTile = game.isKind("driveThrough"),
  HasRoadType = @(tile, type) type == Road.ROADTYPE_ROAD && roadsAt(tile) != 0,
  AreRoadTilesConnected = areConnected,
  CanBuildConnectedRoadParts = @(slope, existing, start, end) slope == 0 || start == -end ? 1 : 0,
  CanBuildConnectedRoadPartsHere = canConnect,
  GetRoadDepotFrontTile = frontOf(isDepot),
  GetRoadStationFrontTile = frontOf(isStop),
  GetDriveThroughBackTile = @(tile) game.kindAt(tile) == "driveThrough" ? 2 * tile - built[tile].front : -1,
  BuildRoad = layHalf,
  BuildOneWayRoad = layHalf,
  BuildRoadFull = layFull,
  BuildOneWayRoadFull = layFull,
  RemoveRoad = @(start, end) lift(piecesOf(start, end, false)),
  RemoveRoadFull = @(start, end) lift(piecesOf(start, end, true)),
  BuildRoadStation = @(tile, front, type, id) buildStop(tile, front, type, id, false),
  BuildDriveThroughRoadStation = @(tile, front, type, id) buildStop(tile, front, type, id, true),
  RemoveRoadDepot = game.remover(isDepot),
  RemoveRoadStation = game.remover(isStop),

  function BuildRoadDepot(tile, front) {
    local side = map.sideTowards(tile, front)
    if (side == null || currentType != Road.ROADTYPE_ROAD) return game.fail()
    local depot = { kind = "roadDepot", roads = bit(side), front = tile + map.steps[side], depotFor = Vehicle.VT_ROAD }
    return game.build([tile], DEPOT_COST, @() depot)
  }

  function GetNeighbourRoadCount(tile) {
    local count = 0
    foreach (side, step in map.steps) count += roadsAt(tile + step) & bit(map.opposite(side)) ? 1 : 0
    return count
  }
})
game.accept("Road", ["ConvertRoadType"])
game.implement("RoadTypeList", {
  new = @(kinds) game.fill(this, kinds & Road.ROADTRAMTYPES_ROAD ? [Road.ROADTYPE_ROAD] : []),
})
