// A small set of graphics: goods, ways, stops and vehicles. A name that it lacks is made up when it is first asked for.

local api = game.api
local Building = api.building_desc_x

// By class, the kinds in order. Each has all the fields below, whichever of them its class reads.
local kinds = {}

local function define(className, name, details = {}) {
  local kind = {
    className = className, name = name, waytype = api.wt_road, cost = 10000, upkeep = 400, speed = 80, type = 0, category = 0,
    capacity = 32, power = 0, freight = "None", isSignal = false, inputs = [], outputs = [],
  }
  foreach (key, value in details) kind[key] = value
  if (!(className in kinds)) kinds[className] <- []
  kinds[className].append(kind)
  return kind
}

local function named(className, name) {
  foreach (kind in className in kinds ? kinds[className] : []) {
    if (kind.name == name) return kind
  }
  return define(className, name)
}

local kindOf = game.kindOf <- @(desc) "kind" in scurry.state(desc) ? scurry.state(desc).kind : null
local descOf = @(kind) api[kind.className](kind.name)
local good = game.good <- @(name) api.good_desc_x(name)

game.define <- define

local function where(className, accepts) {
  return kinds[className].filter(@(i, kind) accepts(kind)).map(descOf)
}

foreach (className in ["vehicle", "tree", "building", "factory", "way", "tunnel", "bridge", "good", "sign", "wayobj"]) {
  local full = className + "_desc_x"
  kinds[full] <- []
  scurry.implement(full, { function constructor(name) { scurry.state(this).kind <- named(full, name) } })
}

local goods = [["Passagiere", 0], ["Post", 1], ["None", 2], ["Kohle", 3], ["Holz", 4], ["Bretter", 4], ["Oel", 5]]
foreach (row in goods) define("good_desc_x", row[0], { category = row[1] })
scurry.state(api.good_desc_x.passenger).kind <- named("good_desc_x", "Passagiere")
scurry.state(api.good_desc_x.mail).kind <- named("good_desc_x", "Post")

foreach (row in [["road", api.wt_road, 60], ["rail", api.wt_rail, 100], ["water", api.wt_water, 30], ["air", api.wt_air, 300]]) {
  local name = row[0], way = @(details = {}) (details.waytype <- row[1], details.speed <- row[2], details)
  define("way_desc_x", name + "_way", way({ cost = 4000 }))
  define("bridge_desc_x", name + "_bridge", way())
  define("tunnel_desc_x", name + "_tunnel", way())
  define("sign_desc_x", name + "_signal", way({ isSignal = true }))
  define("wayobj_desc_x", name + "_catenary", way())
  define("building_desc_x", name + "_stop", way({ type = Building.station }))
  define("building_desc_x", name + "_depot", way({ type = Building.depot, cost = 100000 }))
  define("building_desc_x", name + "_store", way({ type = Building.station_extension }))
  if (name == "rail") define("vehicle_desc_x", "rail_engine", way({ power = 600, capacity = 0, cost = 900000 }))
  foreach (freight in goods) {
    if (freight[0] == "None") continue
    define("vehicle_desc_x", name + "_" + freight[0], way({ freight = freight[0], power = name == "rail" ? 0 : 150, cost = 200000 }))
  }
}
define("way_desc_x", "runway", { type = api.st_runway, waytype = api.wt_air, speed = 300 })
define("building_desc_x", "harbour", { type = Building.harbour, waytype = api.wt_water })
define("building_desc_x", "house", { type = Building.city_res, waytype = api.wt_all })
define("building_desc_x", "townhall", { type = Building.townhall, waytype = api.wt_all })
define("building_desc_x", "works", { type = Building.factory, waytype = api.wt_all })

local monthOf = @(time) typeof time == "integer" ? time : "raw" in time ? time.raw : time.year * 12 + time.month
local introduced = 1900 * 12, retired = 2999 * 12

scurry.implement("obj_desc_x", { is_valid = @() kindOf(this) != null, is_equal = @(other) other != null && kindOf(other) == kindOf(this) })
scurry.implement("obj_desc_time_x", {
  get_intro_date = @() game.timeOf(introduced),
  get_retire_date = @() game.timeOf(retired),
  is_future = @(time) monthOf(time) != 0 && monthOf(time) < introduced,
  is_retired = @(time) monthOf(time) >= retired,
  is_available = @(time) monthOf(time) == 0 || (monthOf(time) >= introduced && monthOf(time) < retired),
})

// A description that the kit made up has no kind yet.
local find = @(desc) kindOf(desc) || named("building_desc_x", "house")
local prices = { get_cost = @(kind) kind.cost, get_maintenance = @(kind) kind.upkeep, get_waytype = @(kind) kind.waytype }

game.implementFor("obj_desc_x", find, { get_name = @(kind) kind.name })
game.implementFor("obj_desc_transport_x", find, prices)
game.implementFor("obj_desc_transport_x", find, { get_topspeed = @(kind) kind.speed })
game.implementFor("building_desc_x", find, prices)
game.implementFor("building_desc_x", find, { get_type = @(kind) kind.type, get_capacity = @(kind) kind.capacity })
game.implementFor("way_desc_x", find, { get_system_type = @(kind) kind.type })
game.implementFor("sign_desc_x", find, { is_signal = @(kind) kind.isSignal })
game.implementFor("vehicle_desc_x", find, {
  can_be_first = @(kind) kind.power > 0,
  get_power = @(kind) kind.power * 64,
  get_freight = @(kind) good(kind.freight),
  get_capacity = @(kind) kind.capacity,
  get_maintenance = @(kind) 0,
})
game.implementFor("good_desc_x", find, {
  get_catg_index = @(kind) kind.category,
  is_interchangeable = @(kind, other) find(other).category == kind.category,
  calc_revenue = @(kind, waytype, speed) 90000,
})

local slotsOf = @(names) names.map(@(name) { good = good(name), capacity = 500, factor = 100 })

game.implementFor("factory_desc_x", find, {
  get_name = @(kind) kind.name,
  get_building_desc = @(kind) Building("works"),
  get_inputs = @(kind) slotsOf(kind.inputs),
  get_outputs = @(kind) slotsOf(kind.outputs),
})

game.answer("vehicle_desc_x", {
  can_be_last = true, needs_electrification = false, get_running_cost = 40, get_weight = 8000, get_length = 8,
  get_successors = [], get_predecessors = [],
})
game.answer("building_desc_x", {
  can_be_built_aboveground = true, can_be_built_underground = true, enables_pax = true, enables_mail = true,
  enables_freight = true, is_attraction = false, is_terminus = false, get_headquarter_level = 0,
})
game.answer("good_desc_x", { get_weight_per_unit = 1000, get_metric = "t" })
game.answer("way_desc_x", { has_double_slopes = false })
game.answer("bridge_desc_x", { get_max_length = 0, get_max_height = 0 })
game.answer("wayobj_desc_x", { is_overhead_line = true })

local forWay = @(className) @(waytype) where(className, @(kind) waytype == api.wt_all || kind.waytype == waytype)

scurry.implement("vehicle_desc_x", {
  get_available_vehicles = forWay("vehicle_desc_x"),
  is_coupling_allowed = @(first, second) first == null || second == null || find(first).waytype == api.wt_rail,
})
scurry.implement("way_desc_x", {
  get_available_ways = @(waytype, system) forWay("way_desc_x")(waytype).filter(@(i, desc) kindOf(desc).type == system),
  get_default_way_desc = @(waytype) forWay("way_desc_x")(waytype).append(null)[0],
})
scurry.implement("bridge_desc_x", { get_available_bridges = forWay("bridge_desc_x"), get_desc = @(name) api.bridge_desc_x(name) })
scurry.implement("tunnel_desc_x", { get_available_tunnels = forWay("tunnel_desc_x") })
scurry.implement("sign_desc_x", { get_available_signs = forWay("sign_desc_x") })
scurry.implement("wayobj_desc_x", { get_available_wayobjs = forWay("wayobj_desc_x") })
scurry.implement("building_desc_x", {
  get_size = @() api.coord(1, 1),
  get_building_list = @(type) where("building_desc_x", @(kind) kind.type == type),
  get_available_stations = @(type, waytype) forWay("building_desc_x")(waytype).filter(@(i, desc) kindOf(desc).type == type),
})
scurry.implement("factory_desc_x", {
  function get_list() {
    local byName = {}
    foreach (kind in kinds.factory_desc_x) byName[kind.name] <- descOf(kind)
    return byName
  }
})
game.listClass("good_desc_list_x", @(list) where("good_desc_x", @(kind) true))
