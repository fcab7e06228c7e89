// Cities and factories. A scenario also finds one wherever it looks.

const CITY_RADIUS = 3
const OUTPUT = 160

local api = game.api
local cities = [], factories = game.factories <- []

local function square(corner, side) {
  local tiles = []
  for (local i = 0; i < side * side; i++) tiles.append(api.tile_x(corner.x + i % side, corner.y + i / side, 0))
  return tiles
}

local function foundCity(name, x, y) {
  local city = { name = name, x = x, y = y, citizens = 1200, grows = true }
  cities.append(city)
  return city
}

local function nearestCity(c) {
  local nearest = null
  foreach (city in cities) {
    if (nearest == null || game.distance(city, c) < game.distance(nearest, c)) nearest = city
  }
  if (!game.obliges || (nearest != null && game.distance(nearest, c) <= 4 * CITY_RADIUS)) return nearest
  return foundCity("City " + (cities.len() + 1), c.x, c.y)
}

local function openFactory(name, x, y, inputs, outputs) {
  local kind = game.define("factory_desc_x", name, { inputs = inputs, outputs = outputs })
  local factory = { name = name, kind = kind, x = x, y = y }
  factory.tiles <- square(factory, 2)
  foreach (tile in factory.tiles) game.put(tile, { type = api.mo_building, desc = api.building_desc_x("works"), whole = factory })
  factories.append(factory)
  return factory
}

local function factoryAt(c) {
  local building = game.objectAt(c, api.mo_building)
  if (building != null && building.whole != null) return building.whole
  if (!game.obliges) return null
  game.takeAway(c, @(object) object == building)
  return openFactory("Factory " + (factories.len() + 1), c.x, c.y, [], [])
}

// One street from west to east, with houses on both sides.
local function buildCity(name, x, y) {
  foundCity(name, x, y)
  for (local dx = -CITY_RADIUS; dx <= CITY_RADIUS; dx++) {
    local dirs = (dx > -CITY_RADIUS ? api.dir.west : 0) | (dx < CITY_RADIUS ? api.dir.east : 0)
    game.put({ x = x + dx, y = y }, { type = api.mo_way, waytype = api.wt_road, dirs = dirs, desc = api.way_desc_x("road_way") })
    foreach (dy in [-1, 1]) {
      local desc = api.building_desc_x(dx == 0 && dy < 0 ? "townhall" : "house")
      game.put({ x = x + dx, y = y + dy }, { type = api.mo_building, desc = desc })
    }
  }
}

buildCity("Acornfield", 20, 40)
buildCity("Beechwood", 60, 56)
buildCity("Conker Bay", 74, 20)
openFactory("Coal mine", 12, 12, [], ["Kohle"])
openFactory("Power station", 44, 22, ["Kohle"], [])
openFactory("Forest", 16, 74, [], ["Holz"])
openFactory("Sawmill", 40, 68, ["Holz"], ["Bretter"])
openFactory("Timber yard", 70, 76, ["Bretter"], [])

local cityHandle = @(city) city == null ? null : api.city_x(city.x, city.y)
local months = @(value) scurry.lib.array(12, value)

game.listClass("city_list_x", @(list) cities.map(cityHandle))
scurry.implement("world", { find_nearest_city = @(c) cityHandle(nearestCity(c)) })
game.implementFor("city_x", nearestCity, {
  is_valid = @(city) true,
  get_name = @(city) city.name,
  set_name = function(city, name) { city.name = "" + name },
  get_citizens = @(city) months(city.citizens),
  get_year_citizens = @(city) months(city.citizens),
  get_pos = @(city) api.coord(city.x, city.y),
  get_pos_nw = @(city) api.coord(city.x - CITY_RADIUS, city.y - CITY_RADIUS),
  get_pos_se = @(city) api.coord(city.x + CITY_RADIUS, city.y + CITY_RADIUS),
  get_citygrowth_enabled = @(city) city.grows,
  set_citygrowth_enabled = function(city, grows) { city.grows = grows },
  change_size = function(city, change) { city.citizens += change },
})
foreach (period in ["", "year_"]) {
  foreach (name in ["growth", "buildings", "citycars", "transported_pax", "generated_pax", "transported_mail", "generated_mail"]) {
    game.history("city_x", period + name)
  }
  foreach (name in [
    "citizens", "growth", "towns", "factories", "convoys", "citycars", "ratio_pax", "generated_pax", "ratio_mail",
    "generated_mail", "ratio_goods", "transported_goods",
  ]) {
    game.history("world", period + name, name == "citizens" ? 2400 : 0)
  }
}

// A factory of a scenario has a store for whatever good it is asked about.
local function storesOf(factory, goods) {
  local stores = {}
  local storeFor = @(good) stores[good] <- api.factory_production_x(factory.x, factory.y, good, stores.len())
  foreach (good in goods) storeFor(good)
  local missing = function(name) {
    if (name in scurry.lib.getroottable() || ["len", "rawin", "rawget", "keys", "values"].find(name) != null) throw null
    return storeFor(name)
  }
  return game.obliges ? scurry.delegate(stores, { _get = missing }) : stores
}

game.factoryHandle <- @(factory) api.factory_x(factory.x, factory.y)

local trades = @(seller, buyer) seller.kind.outputs.filter(@(i, good) buyer.kind.inputs.find(good) != null).len() > 0
local placesOf = @(accepts) factories.filter(@(i, other) accepts(other)).map(@(other) api.coord(other.x, other.y))

game.listClass("factory_list_x", @(list) factories.map(game.factoryHandle))
scurry.implement("factory_x", {
  function constructor(x, y) {
    local factory = factoryAt({ x = x, y = y })
    if (factory == null) throw "there is no factory at " + x + "," + y
    this.x = factory.x
    this.y = factory.y
    this.input = storesOf(factory, factory.kind.inputs)
    this.output = storesOf(factory, factory.kind.outputs)
  }
  is_valid = @() factoryAt(this) != null,
})
game.implementFor("factory_x", factoryAt, {
  get_name = @(factory) factory.name,
  get_raw_name = @(factory) factory.kind.name,
  set_name = function(factory, name) { factory.name = "" + name },
  get_desc = @(factory) api.factory_desc_x(factory.kind.name),
  get_consumers = @(factory) placesOf(@(other) trades(factory, other)),
  get_suppliers = @(factory) placesOf(@(other) trades(other, factory)),
  get_tile_list = @(factory) clone factory.tiles,
  get_halt_list = @(factory) game.haltsNear(factory.tiles),
})
game.answer("factory_x", { get_transformer = null, is_transformer_connected = false, get_field_count = 0, get_min_field_count = 0 })
game.history("factory_x", "production", OUTPUT)
game.history("factory_x", "power boost_electric boost_pax boost_mail pax_generated pax_departed pax_arrived")
game.history("factory_x", "mail_generated mail_departed mail_arrived")

scurry.implement("factory_production_x", {
  function constructor(x, y, good, index) {
    this.x = x
    this.y = y
    this.good = good
    this.index = index
    this.max_storage = 500
  }
})
game.answer("factory_production_x", {
  get_base_production = OUTPUT, get_base_consumption = OUTPUT, get_consumption_factor = 100, get_production_factor = 100,
})
game.history("factory_production_x", "storage received consumed in_transit delivered produced")

local isOfType = @(building, type) building.desc != null && building.desc.get_type() == type

game.implementFor("building_x", game.objectOf, {
  get_factory = @(building) building.whole == null && !game.obliges ? null : game.factoryHandle(factoryAt(building)),
  get_city = @(building) building.whole == null ? cityHandle(nearestCity(building)) : null,
  get_tile_list = @(building) building.whole == null ? [game.tileAt(building)] : clone building.whole.tiles,
  is_townhall = @(building) isOfType(building, api.building_desc_x.townhall),
  is_same_building = @(building, other) building == game.objectOf(other)
    || (building.whole != null && building.whole == game.objectOf(other).whole),
})
