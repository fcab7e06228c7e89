// The map, which is flat, and the objects on it. For an AI or a tool there is sea along its eastern edge.

const NOBODY = 15

local api = game.api
local size = game.obliges ? 2048 : 96, shore = game.obliges ? size : 84

// By square. An object has an `mo_` type, an owner, a waytype and perhaps a `desc`; a way has `dirs`.
local objects = {}
local marks = {}

local isOnMap = game.isOnMap <- @(c) c.x >= 0 && c.y >= 0 && c.x < size && c.y < size
local isWater = game.isWater <- @(c) c.x >= shore
local objectsAt = game.objectsAt <- @(c) game.keyOf(c) in objects ? objects[game.keyOf(c)] : []

game.tileAt <- @(c) api.tile_x(c.x, c.y, "z" in c ? c.z : 0)

game.put <- function(c, details) {
  local object = { x = c.x, y = c.y, owner = NOBODY, waytype = api.wt_invalid, desc = null, dirs = 0, text = null, whole = null }
  foreach (key, value in details) object[key] <- value
  objects[game.keyOf(c)] <- [].extend(objectsAt(c)).append(object)
  return object
}

game.takeAway <- function(c, isDoomed) {
  local before = objectsAt(c)
  objects[game.keyOf(c)] <- before.filter(@(i, object) !isDoomed(object))
  return objectsAt(c).len() < before.len()
}

game.objectAt <- function(c, type, waytype = null) {
  foreach (object in objectsAt(c)) {
    if (object.type == type && (waytype == null || object.waytype == waytype)) return object
  }
  return null
}

local wayAt = game.wayAt <- @(c, waytype) game.objectAt(c, api.mo_way, waytype == api.wt_all ? null : waytype)

game.depotTypes <- {
  [api.wt_road] = api.mo_depot_road, [api.wt_rail] = api.mo_depot_rail, [api.wt_water] = api.mo_depot_water,
  [api.wt_air] = api.mo_depot_air, [api.wt_tram] = api.mo_depot_tram, [api.wt_monorail] = api.mo_depot_monorail,
  [api.wt_maglev] = api.mo_depot_maglev, [api.wt_narrowgauge] = api.mo_depot_narrowgauge,
}

local classes = {
  [api.mo_building] = "building_x", [api.mo_way] = "way_x", [api.mo_label] = "label_x", [api.mo_signal] = "sign_x",
  [api.mo_roadsign] = "sign_x", [api.mo_wayobj] = "wayobj_x", [api.mo_bridge] = "bridge_x", [api.mo_tunnel] = "tunnel_x",
  [api.mo_tree] = "tree_x", [api.mo_field] = "field_x", [api.mo_powerline] = "powerline_x", [api.mo_transformer_s] = "transformer_x",
}
foreach (type in game.depotTypes) classes[type] <- "depot_x"

local handleOf = game.handleOf <- function(object, z = 0) {
  if (object == null) return null
  local handle = api[classes[object.type]].instance()
  game.placeAt.call(handle, object.x, object.y, z)
  scurry.state(handle).object <- object
  return handle
}

local function firstOfClass(c, className) {
  foreach (object in objectsAt(c)) {
    if (classes[object.type] == className) return object
  }
  return null
}

// A handle that a script has made by coordinates finds its object when it is used.
local objectOf = game.objectOf <- function(handle) {
  local state = scurry.state(handle)
  if ("object" in state) return state.object
  foreach (type, className in classes) {
    if (handle.getclass() != api[className]) continue
    return firstOfClass(handle, className) || (game.obliges ? game.put(handle, { type = type }) : null)
  }
  return null
}

local byClass = {}
foreach (className in classes) byClass[className] <- { ["constructor"] = game.placeAt }
foreach (className, bodies in byClass) scurry.implement(className, bodies)

scurry.implement("map_object_x", {
  function constructor(x, y, z, type) {
    game.placeAt.call(this, x, y, z)
    scurry.state(this).object <- game.objectAt(this, type)
  }
  is_valid = @() objectsAt(this).find(objectOf(this)) != null,
  get_pos = @() api.coord3d(x, y, z),
  is_removable = @() null,
})

local marking = @(keyOf) {
  mark = function() { marks[keyOf(this)] <- true },
  unmark = function() { marks.rawdelete(keyOf(this)) },
  is_marked = @() keyOf(this) in marks,
}
scurry.implement("map_object_x", marking(@(handle) objectOf(handle) || handle))
scurry.implement("tile_x", marking(game.keyOf))

game.implementFor("map_object_x", objectOf, {
  get_owner = @(object) api.player_x(object.owner),
  get_name = @(object) object.desc == null ? classes[object.type] : object.desc.get_name(),
  get_waytype = @(object) object.waytype,
  get_type = @(object) object.type,
})
foreach (name in ["building", "way", "sign", "wayobj", "bridge", "tunnel", "tree"]) {
  local className = name + "_desc_x"
  game.implementFor(name + "_x", objectOf, { get_desc = @(object) object.desc || api[className]("stand-in") })
}
game.implementFor("way_x", objectOf, {
  get_dirs = @(way) way.dirs,
  get_dirs_masked = @(way) way.dirs,
  get_max_speed = @(way) way.desc == null ? 50 : way.desc.get_topspeed(),
  has_sign = @(way) game.objectAt(way, api.mo_roadsign) != null,
  has_signal = @(way) game.objectAt(way, api.mo_signal) != null,
  has_wayobj = @(way) game.objectAt(way, api.mo_wayobj) != null,
  is_electrified = @(way) game.objectAt(way, api.mo_wayobj) != null,
})
game.history("way_x", "transported_goods convoys_passed")
game.implementFor("label_x", objectOf, { get_text = @(label) label.text, set_text = function(label, text) { label.text = "" + text } })

local labels = []

scurry.implement("label_x", {
  function create(c, player, text) {
    if (game.objectAt(c, api.mo_label) != null) return "There is a marker here already"
    labels.append(game.put(c, { type = api.mo_label, owner = player.nr, text = "" + text }))
    return null
  }
})
game.listClass("label_list_x", @(list) labels.filter(@(i, label) objectsAt(label).find(label) != null).map(@(label) handleOf(label)))
game.listClass("attraction_list_x", @(list) [])
game.listClass("tile_object_list_x", @(list) objectsAt(list).map(@(object) handleOf(object, list.z)))
scurry.implement("tile_object_list_x", { ["constructor"] = game.placeAt })

local waysAt = @(c) objectsAt(c).filter(@(i, object) object.type == api.mo_way)
local dirsAt = @(c, waytype) wayAt(c, waytype) != null ? wayAt(c, waytype).dirs : 0
local waterDirs = @(c) isWater(c) ? api.dir.all & ~(c.x == shore ? api.dir.west : 0) : 0
local wayDirs = @(waytype) waytype == api.wt_water && isWater(this) ? waterDirs(this) : dirsAt(this, waytype)

scurry.implement("tile_x", {
  is_valid = @() isOnMap(this) && (game.obliges || z == 0),
  is_ground = @() true,
  is_water = @() isWater(this),
  is_empty = @() !isWater(this) && objectsAt(this).filter(@(i, object) object.type != api.mo_label).len() == 0,
  is_crossing = @() waysAt(this).len() > 1,
  has_way = @(waytype) wayAt(this, waytype) != null,
  has_ways = @() waysAt(this).len() > 0,
  has_two_ways = @() waysAt(this).len() > 1,
  get_way = @(waytype) handleOf(wayAt(this, waytype), z),
  get_way_dirs = wayDirs,
  get_way_dirs_masked = wayDirs,
  get_neighbour = @(waytype, d) waytype == api.wt_all || wayDirs.call(this, waytype) & d ? game.tileAt(this + game.stepOf(d)) : null,
  get_depot = @() handleOf(firstOfClass(this, "depot_x"), z),
  get_text = @() game.objectAt(this, api.mo_label) == null ? null : game.objectAt(this, api.mo_label).text,
  get_objects = @() api.tile_object_list_x(x, y, z),
  remove_object = @(player, type) game.takeAway(this, @(object) object.type == type) ? null : "",

  function find_object(type) {
    local object = game.objectAt(this, type)
    if (object == null && game.obliges && type == api.mo_building) object = game.put(this, { type = type })
    if (object == null && game.expectsMore && type == api.mo_way) object = game.put(this, { type = type, waytype = api.wt_road })
    return handleOf(object, z)
  }
})
game.answer("tile_x", {
  is_bridge = false, is_tunnel = false, get_slope = 0, get_canal_ribi = 0, can_remove_all_objects = null, get_convoys = [],
})

scurry.implement("square_x", {
  is_valid = @() isOnMap(this),
  get_ground_tile = @() isOnMap(this) ? game.tileAt(this) : null,
  get_tile_at_height = @(z) isOnMap(this) && (game.obliges || z == 0) ? api.tile_x(x, y, z) : null,
  get_climate = @() isWater(this) ? api.cl_water : api.cl_temperate,
})
scurry.implement("world", {
  is_coord_valid = isOnMap,
  get_size = @() api.coord(size, size),
  get_label_list = @() api.label_list_x(),
  get_attraction_list = @() api.attraction_list_x(),
})
