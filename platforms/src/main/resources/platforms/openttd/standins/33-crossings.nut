// Bridges and tunnels. Only their two ends take up tiles.

const TUNNEL_COST = 450

local map = game.map, built = game.built
local Vehicle = game.api("Vehicle"), Tile = game.api("Tile")
local bridges = game.Pool()

bridges.add({ name = "Wooden bridge", speed = 32, longest = 64, cost = 100 })
bridges.add({ name = "Girder bridge", speed = 160, longest = 24, cost = 250 })

local function link(kind, vehicleType, start, end, cost, type) {
  local side = map.sideTowards(start, end)
  if (side == null) return game.fail()
  if (game.field(start, "otherEnd") == end) return game.fail("ERR_ALREADY_BUILT")
  local isRoad = vehicleType == Vehicle.VT_ROAD
  foreach (tile in [start, end]) {
    if (!game.isBuildable(tile)) return game.fail("ERR_AREA_NOT_CLEAR")
  }
  if (map.highest(start) != map.highest(end)) return game.fail("ERR_LAND_SLOPED_WRONG")
  return game.command(cost * (map.distance(start, end) + 1), function() {
    foreach (tile in [start, end]) {
      game.place(tile, {
        kind = kind, type = type, tiles = [start, end], otherEnd = start + end - tile,
        roads = isRoad ? 1 << map.opposite(map.sideTowards(tile, start + end - tile)) : 0,
        tracks = vehicleType == Vehicle.VT_RAIL ? game.straightTrack(side) : 0,
      })
    }
  })
}

local isBridge = game.isKind("bridge"), isTunnel = game.isKind("tunnel")

game.implementFor("Bridge", bridges.finder(), null, { GetName = @(bridge, vehicleType = null) bridge.name })
game.implementFor("Bridge", bridges.finder(), -1, {
  GetMaxSpeed = @(bridge) bridge.speed,
  GetPrice = @(bridge, length) bridge.cost * length,
  GetMaxLength = @(bridge) bridge.longest + 2,
  GetMinLength = @(bridge) 2,
})
game.implement("Bridge", {
  IsValidBridge = @(id) bridges.find(id) != null,
  IsBridgeTile = isBridge,
  GetBridgeType = @(tile) isBridge(tile) ? built[tile].type : -1,
  GetOtherBridgeEnd = @(tile) isBridge(tile) ? built[tile].otherEnd : -1,
  RemoveBridge = game.remover(isBridge),

  function BuildBridge(vehicleType, id, start, end) {
    local bridge = bridges.find(id)
    if (bridge == null || map.distance(start, end) > bridge.longest + 1) return game.fail()
    foreach (tile in map.between(start, end)) {
      if (game.kindAt(tile) == "house" || game.kindAt(tile) == "industry") return game.fail("ERR_AREA_NOT_CLEAR")
    }
    return link("bridge", vehicleType, start, end, bridge.cost, id)
  }
})
game.implement("BridgeList", { new = @() game.fill(this, bridges.where()) })
game.implement("BridgeList_Length", {
  new = @(length) game.fill(this, bridges.where(@(bridge) length >= 2 && length <= bridge.longest + 2)),
})

local uphill = { [Tile.SLOPE_NE] = 0, [Tile.SLOPE_SE] = 1, [Tile.SLOPE_SW] = 2, [Tile.SLOPE_NW] = 3 }

local function tunnelEnd(start) {
  if (isTunnel(start)) return built[start].otherEnd
  if (!map.isValid(start) || !(map.slope(start) in uphill)) return -1
  local step = map.steps[uphill[map.slope(start)]], end = start + step
  while (map.isValid(end) && map.lowest(end) != map.lowest(start)) end += step
  return map.isValid(end) ? end : -1
}

game.implement("Tunnel", {
  IsTunnelTile = isTunnel,
  GetOtherTunnelEnd = tunnelEnd,
  BuildTunnel = @(vehicleType, start) link("tunnel", vehicleType, start, tunnelEnd(start), TUNNEL_COST, 0),
  RemoveTunnel = game.remover(isTunnel),
})
