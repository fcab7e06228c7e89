// Commands. Each returns an error, or null. Those that would change the shape of the land succeed and change nothing.

local api = game.api

local function canCarry(c, waytype) {
  if (!game.isOnMap(c) || (game.isWater(c) && waytype != api.wt_water)) return false
  return game.obliges || game.objectAt(c, api.mo_building) == null || game.wayAt(c, waytype) != null
}

// Along one axis and then the other.
local function corner(start, end, isXFirst) {
  local at = api.coord(start.x, start.y), route = [at]
  while (game.distance(at, end) > 0) {
    local alongX = at.y == end.y || (isXFirst && at.x != end.x)
    route.append(at += alongX ? api.coord(end.x <=> at.x, 0) : api.coord(0, end.y <=> at.y))
  }
  return route
}

local function buildWay(player, start, end, desc) {
  local waytype = desc.get_waytype()
  foreach (route in [corner(start, end, true), corner(start, end, false)]) {
    if (route.filter(@(i, c) !canCarry(c, waytype)).len() > 0) continue
    foreach (i, c in route) {
      local way = game.wayAt(c, waytype)
      if (way == null) {
        way = game.put(c, { type = api.mo_way, waytype = waytype, owner = player.nr, desc = desc })
        game.pay(player, desc.get_cost())
      }
      foreach (j in [i - 1, i + 1]) way.dirs = way.dirs | (j >= 0 && j < route.len() ? game.directionOf(route[j] - c) : 0)
    }
    return null
  }
  return "Something is in the way"
}

local function removeWay(c, waytype) {
  local way = game.wayAt(c, waytype)
  if (way == null) return
  foreach (d in api.dir.nsew) {
    local next = game.wayAt(game.stepOf(d) + c, way.waytype)
    if (next != null) next.dirs = next.dirs & ~game.backward(d)
  }
  game.takeAway(c, @(object) object.waytype == way.waytype)
  game.removeStop(c)
}

// The remover takes the topmost object.
local function removeOne(c) {
  local objects = game.objectsAt(c)
  if (objects.len() == 0) return ""
  if (objects.top().whole != null) return "A factory can't be removed"
  if (objects.top().type == api.mo_way) return removeWay(c, objects.top().waytype)
  if (objects.top().type == api.mo_building) game.removeStop(c)
  game.takeAway(c, @(object) object == objects.top())
  return null
}

local function add(player, c, type, desc) {
  game.pay(player, desc.get_cost())
  return game.put(c, { type = type, owner = player.nr, waytype = desc.get_waytype(), desc = desc })
}

local isReachable = @(c, desc) game.obliges || game.wayAt(c, desc.get_waytype()) != null || game.isWater(c)

local function buildStation(player, c, desc) {
  if (desc.get_type() == api.building_desc_x.station && !isReachable(c, desc)) return "A stop needs a way"
  if (!game.obliges && game.objectAt(c, api.mo_building) != null) return "Something is in the way"
  add(player, c, api.mo_building, desc)
  game.addStop(player, c)
  return null
}

local function buildDepot(player, c, desc) {
  if (!isReachable(c, desc)) return "A depot needs a way"
  game.depots.append(add(player, c, game.depotTypes[desc.get_waytype()], desc))
  return null
}

local tools = {
  [api.tool_remover] = @(player, start, end, text) removeOne(start),
  [api.tool_remove_way] = function(player, start, end, text) {
    foreach (c in corner(start, end, true)) removeWay(c, text.tointeger())
  },
  [api.tool_build_way] = @(player, start, end, text) buildWay(player, start, end, api.way_desc_x(text)),
  [api.tool_build_station] = @(player, start, end, text) buildStation(player, start, api.building_desc_x(text)),
  [api.tool_build_depot] = @(player, start, end, text) buildDepot(player, start, api.building_desc_x(text)),
}

scurry.implement("command_x", {
  function constructor(id) {
    scurry.state(this).tool <- id
    scurry.state(this).flags <- 0
  }

  function work(player, start, ...) {
    local id = scurry.state(this).tool, text = vargv.len() > 0 ? vargv.top() : null
    return id in tools ? tools[id](player, start, vargv.len() == 2 ? vargv[0] : start, text) : null
  }

  get_flags = @() scurry.state(this).flags,
  set_flags = function(flags) { scurry.state(this).flags = flags },
  build_way = buildWay,
  build_road = buildWay,
  build_bridge = @(player, start, end, desc) buildWay(player, start, end, api.way_desc_x.get_default_way_desc(desc.get_waytype())),
  build_station = buildStation,
  build_depot = buildDepot,
  build_sign_at = function(player, c, desc) { add(player, c, desc.is_signal() ? api.mo_signal : api.mo_roadsign, desc) },
  build_wayobj = function(player, start, end, desc) { foreach (c in corner(start, end, true)) add(player, c, api.mo_wayobj, desc) },
})
game.answer("command_x", {
  build_bridge_at = "There is no slope to start a bridge on", set_slope = null, restore_slope = null, can_set_slope = null,
  change_climate_at = null, grid_lower = null, grid_raise = null, slope_get_price = 25000,
})

scurry.implement("way_planner_x", {
  set_build_types = function(desc) { scurry.state(this).waytype <- desc.get_waytype() },

  function is_allowed_step(from, to) {
    local waytype = "waytype" in scurry.state(this) ? scurry.state(this).waytype : api.wt_road
    return canCarry(to, waytype) && to.get_depot() == null && (to.get_halt() == null || to.has_way(waytype))
  }
})

// The map is flat and has no rivers, so it needs no bridge.
scurry.implement("bridge_planner_x", { find_end = @() api.coord3d(-1, -1, -1) })
