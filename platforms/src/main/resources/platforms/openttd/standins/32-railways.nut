// Track, signals, stations and depots. There is one type of track.

const PIECE_COST = 100
const DEPOT_COST = 600
const PLATFORM_COST = 250

local map = game.map, built = game.built
local Rail = game.api("Rail"), Station = game.api("Station"), Vehicle = game.api("Vehicle")
local currentType = Rail.RAILTYPE_INVALID

// The piece that joins two sides of a tile.
local joining = [
  [0, Rail.RAILTRACK_NE_SE, Rail.RAILTRACK_NE_SW, Rail.RAILTRACK_NW_NE],
  [Rail.RAILTRACK_NE_SE, 0, Rail.RAILTRACK_SW_SE, Rail.RAILTRACK_NW_SE],
  [Rail.RAILTRACK_NE_SW, Rail.RAILTRACK_SW_SE, 0, Rail.RAILTRACK_NW_SW],
  [Rail.RAILTRACK_NW_NE, Rail.RAILTRACK_NW_SE, Rail.RAILTRACK_NW_SW, 0],
]

game.straightTrack <- @(side) joining[side][map.opposite(side)]

local tracksAt = @(tile) game.field(tile, "tracks", 0)
local isStation = game.isKind("platform"), isWaypoint = game.isKind("waypoint"), isDepot = game.isKind("railDepot")
local isRail = @(tile) tracksAt(tile) != 0 && (built[tile].kind == "way" || isStation(tile) || isWaypoint(tile))

local function pieceBetween(from, tile, to) {
  local entry = map.sideTowards(tile, from), exit = map.sideTowards(tile, to)
  return entry == null || exit == null ? 0 : joining[entry][exit]
}

// The pieces of a run that goes straight, or zigzags by turning whenever that leads closer to `to`.
local function piecesOf(from, tile, to) {
  if (!map.isValid(from) || !map.isValid(to) || map.distance(from, tile) != 1) return null
  local pieces = {}
  while (tile != to) {
    local alongX = map.dy(tile, to) == 0 || (map.dx(tile, to) > 0 && map.dx(from, tile) == 0)
    local next = tile + (alongX ? (to % map.size > tile % map.size ? 1 : -1) : to > tile ? map.size : -map.size)
    pieces[tile] <- pieceBetween(from, tile, next)
    if (pieces[tile] == 0) return null
    from = tile
    tile = next
  }
  return pieces
}

// Track crosses only a straight road, at a right angle.
local roadUnder = { [Rail.RAILTRACK_NE_SW] = 10, [Rail.RAILTRACK_NW_SE] = 5 }

local function lay(pieces) {
  if (pieces == null || currentType != 0) return game.fail()
  local fresh = {}
  foreach (tile, piece in pieces) {
    if (tracksAt(tile) & piece) continue
    local roads = game.field(tile, "roads", 0)
    local fits = game.kindAt(tile) == "way" && (roads == 0 || (piece in roadUnder && roadUnder[piece] == roads))
    if (!fits && !game.isFree(tile)) return game.fail("ERR_AREA_NOT_CLEAR")
    fresh[tile] <- piece
  }
  if (fresh.len() == 0) return game.fail("ERR_ALREADY_BUILT")
  return game.command(fresh.len() * PIECE_COST, function() {
    foreach (tile, piece in fresh) game.changeWay(tile, "tracks", tracksAt(tile) | piece)
  })
}

local function lift(pieces) {
  foreach (tile, piece in pieces || {}) {
    if (game.kindAt(tile) != "way" || (tracksAt(tile) & piece) == 0) return game.fail("ERR_UNSUITABLE_TRACK")
  }
  return pieces == null ? game.fail() : game.command(0, function() {
    foreach (tile, piece in pieces) game.changeWay(tile, "tracks", tracksAt(tile) & ~piece)
  })
}

local function buildStation(corner, direction, platforms, length, id) {
  if (currentType != 0 || !(direction in roadUnder) || platforms < 1 || length < 1) return game.fail()
  if (game.max(platforms, length) > game.settings["station.station_spread"]) return game.fail("ERR_STATION_TOO_SPREAD_OUT")
  local width = direction == Rail.RAILTRACK_NE_SW ? length : platforms, height = platforms + length - width
  return game.buildArea(corner, width, height, width * height * PLATFORM_COST, @() {
    kind = "platform", tracks = direction, tiles = null,
    station = game.joinStation(id, map.area(corner, width, height), Station.STATION_TRAIN),
  })
}

local removingParts = @(isPart) function(a, b, keepsTrack) {
  local parts = []
  foreach (tile in map.between(a, b)) {
    if (isPart(tile)) parts.append(tile)
  }
  return parts.len() == 0 ? game.fail() : game.command(0, function() {
    foreach (tile in parts) {
      local tracks = tracksAt(tile)
      game.clear(tile)
      if (keepsTrack) game.changeWay(tile, "tracks", tracks)
    }
  })
}

local function signalsAt(tile) {
  return game.kindAt(tile) != "way" ? {} : "signals" in built[tile] ? built[tile].signals : built[tile].signals <- {}
}

local ofType = @(answer, otherwise) @(type) type == 0 ? answer : otherwise

game.implement("Rail", {
  GetName = ofType("Railway", null),
  IsRailTypeAvailable = ofType(true, false),
  GetMaxSpeed = ofType(0, -1),
  GetMaintenanceCostFactor = ofType(8, 0),
  GetCurrentRailType = @() currentType,
  SetCurrentRailType = function(type) { if (type == 0) currentType = type },
  TrainCanRunOnRail = @(a, b) a == 0 && b == 0,
  TrainHasPowerOnRail = @(a, b) a == 0 && b == 0,
  GetBuildCost = @(type, what) what == Rail.BT_DEPOT ? DEPOT_COST : what == Rail.BT_STATION ? PLATFORM_COST : PIECE_COST,
  IsRailTile = isRail,
  IsRailDepotTile = isDepot,
  IsRailStationTile = isStation,
  IsRailWaypointTile = isWaypoint,
  IsLevelCrossingTile = @(tile) tracksAt(tile) != 0 && game.field(tile, "roads", 0) != 0,
  GetRailType = @(tile) tracksAt(tile) != 0 ? 0 : Rail.RAILTYPE_INVALID,
  GetRailTracks = @(tile) isRail(tile) ? tracksAt(tile) : Rail.RAILTRACK_INVALID,
  GetRailStationDirection = @(tile) isStation(tile) ? tracksAt(tile) : Rail.RAILTRACK_INVALID,
  GetRailDepotFrontTile = @(tile) isDepot(tile) ? built[tile].front : -1,
  AreTilesConnected = @(from, tile, to) isRail(tile) && map.distance(from, tile) == 1 && map.distance(tile, to) == 1
    && (tracksAt(tile) & pieceBetween(from, tile, to)) != 0,
  BuildRail = @(from, tile, to) lay(piecesOf(from, tile, to)),
  RemoveRail = @(from, tile, to) lift(piecesOf(from, tile, to)),
  BuildRailTrack = @(tile, piece) lay({ [tile] = piece }),
  RemoveRailTrack = @(tile, piece) lift({ [tile] = piece }),
  BuildRailStation = buildStation,
  BuildNewGRFRailStation = buildStation,
  RemoveRailStationTileRectangle = removingParts(isStation),
  RemoveRailWaypointTileRectangle = removingParts(isWaypoint),
  GetSignalType = @(tile, front) front in signalsAt(tile) ? signalsAt(tile)[front] : Rail.SIGNALTYPE_NONE,
  BuildSignal = @(tile, front, type) isRail(tile) ? game.command(PIECE_COST, @() signalsAt(tile)[front] <- type) : game.fail(),
  RemoveSignal = @(tile, front) front in signalsAt(tile) ? game.command(0, @() delete signalsAt(tile)[front]) : game.fail(),

  function BuildRailDepot(tile, front) {
    local side = map.sideTowards(tile, front)
    if (side == null || currentType != 0) return game.fail()
    local depot = { kind = "railDepot", tracks = game.straightTrack(side), front = tile + map.steps[side], depotFor = Vehicle.VT_RAIL }
    return game.build([tile], DEPOT_COST, @() depot)
  }

  function BuildRailWaypoint(tile) {
    local make = @() { kind = "waypoint", tracks = tracksAt(tile), station = game.newWaypoint(tile, Station.STATION_TRAIN) }
    return game.build([tile], DEPOT_COST, make, @(tile) game.kindAt(tile) == "way" && tracksAt(tile) in roadUnder)
  }
})
game.accept("Rail", ["ConvertRailType"])
game.implement("RailTypeList", { new = @() game.fill(this, [0]) })
