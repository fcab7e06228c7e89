// Stops, lines and convoys. Nothing moves, and nothing is carried. Ids start at 1.

const REACH = 2

local api = game.api
local halts = {}, lines = {}, convoys = {}
local lastId = 0

local function enrol(all, thing) {
  thing.id <- ++lastId
  return all[thing.id] <- thing
}

local finder = @(all) @(handle) handle != null && handle.id in all ? all[handle.id] : null

local function handles(className, all, accepts) {
  local ids = all.keys().filter(@(i, id) accepts(all[id]))
  ids.sort()
  return ids.map(@(id) api[className](id))
}

foreach (name, all in { halt_x = halts, line_x = lines, convoy_x = convoys }) {
  local find = finder(all)
  scurry.implement(name, { function constructor(id) { this.id = id }, is_valid = @() find(this) != null })
  game.implementFor(name, find, {
    get_name = @(thing) thing.name,
    set_name = function(thing, name) { thing.name = "" + name },
    get_owner = @(thing) api.player_x(thing.owner),
  })
}

local function isNear(halt, places, reach) {
  foreach (tile in halt.tiles) {
    foreach (place in places) {
      if (scurry.lib.abs(tile.x - place.x) <= reach && scurry.lib.abs(tile.y - place.y) <= reach) return true
    }
  }
  return false
}

local haltsWithin = @(places, reach) handles("halt_x", halts, @(halt) isNear(halt, places, reach))
local haltAt = @(c) haltsWithin([c], 0).append(null)[0]

game.haltsNear <- @(places) haltsWithin(places, REACH)

game.addStop <- function(player, c) {
  local halt = finder(halts)(haltsWithin([c], 1).append(null)[0])
  if (halt == null) halt = enrol(halts, { name = "Stop " + (halts.len() + 1), owner = player.nr, tiles = [] })
  halt.tiles.append(game.tileAt(c))
}

game.removeStop <- function(c) {
  local halt = finder(halts)(haltAt(c))
  if (halt == null) return
  halt.tiles = halt.tiles.filter(@(i, tile) game.distance(tile, c) > 0)
  if (halt.tiles.len() == 0) delete halts[halt.id]
}

local function haltHere() {
  if (game.expectsMore && haltAt(this) == null) game.addStop(api.player_x(1), this)
  return haltAt(this)
}

local stopsAt = @(thing, halt) isNear(halt, thing.entries, 0)
local convoyList = @(accepts) game.liveList("convoy_list_x", @() handles("convoy_x", convoys, accepts))
local lineList = @(accepts) game.liveList("line_list_x", @() handles("line_x", lines, accepts))

game.listClass("halt_list_x", @(list) handles("halt_x", halts, @(halt) true))
game.listClass("line_list_x", game.itemsOf)
game.listClass("convoy_list_x", @(list) game.itemsOf("items" in scurry.state(list) ? list : convoyList(@(convoy) true)))
scurry.implement("world", { get_convoy_list = @() convoyList(@(convoy) true) })
scurry.implement("tile_x", { get_halt = haltHere })
scurry.implement("square_x", { get_halt = haltHere, get_player_halt = haltHere, get_halt_list = @() game.haltsNear([this]) })
scurry.implement("halt_x", { get_halt = haltAt, _cmp = @(other) this.id - other.id, is_rerouting_finished = @() true })
game.implementFor("halt_x", finder(halts), {
  get_tile_list = @(halt) clone halt.tiles,
  get_capacity = @(halt, good) 32 * halt.tiles.len(),
  get_factory_list = @(halt) game.factories.filter(@(i, factory) isNear(halt, factory.tiles, REACH)).map(game.factoryHandle),
  get_line_list = @(halt) lineList(@(line) stopsAt(line, halt)),
  get_convoy_list = @(halt) convoyList(@(convoy) convoy.line == null && stopsAt(convoy, halt)),
})
game.answer("halt_x", { accepts_good = true, can_use_halt = true, is_connected = 0, get_freight_to_dest = 0, get_freight_to_halt = 0 })
game.history("halt_x", "arrived departed waiting happy unhappy noroute convoys walked")

scurry.implement("schedule_x", {
  function constructor(waytype, entries, current) {
    this.waytype = waytype
    this.entries = entries
    this.current = current || 0
  }
})
scurry.implement("schedule_entry_x", {
  function constructor(c, load, wait) {
    game.placeAt.call(this, c.x, c.y, c.z)
    this.load = load
    this.wait = wait
  }
  get_halt = @() haltAt(this),
})

local copied = @(entries) entries.map(@(entry) api.schedule_entry_x(entry, entry.load, entry.wait))
local categoriesOf = @(vehicles) vehicles.filter(@(i, desc) desc.get_capacity() > 0).map(@(desc) desc.get_freight().get_catg_index())
local scheduled = @(all) {
  get_waytype = @(thing) thing.waytype,
  get_schedule = @(thing) api.schedule_x(thing.waytype, copied(("line" in thing && thing.line || thing).entries)),
  change_schedule = function(thing, player, schedule) { thing.entries = copied(schedule.entries) },
  destroy = function(thing, player) { delete all[thing.id] },
}

scurry.implement("player_x", {
  get_line_list = function() {
    local number = this.nr
    return lineList(@(line) line.owner == number)
  },
  create_line = function(waytype) { enrol(lines, { name = "Line " + (lastId + 1), owner = this.nr, waytype = waytype, entries = [] }) },
})
game.implementFor("line_x", finder(lines), scheduled(lines))
game.implementFor("line_x", finder(lines), {
  get_convoy_list = @(line) convoyList(@(convoy) convoy.line == line),
  get_goods_catg_index = @(line) convoys.values().filter(@(i, convoy) convoy.line == line).map(@(convoy) categoriesOf(convoy.vehicles)).append([])[0],
})
game.history("line_x", "capacity transported_goods convoy_count revenue cost profit traveled_distance way_tolls")

game.implementFor("convoy_x", finder(convoys), scheduled(convoys))
game.implementFor("convoy_x", finder(convoys), {
  get_pos = @(convoy) api.coord3d(convoy.depot.x, convoy.depot.y, 0),
  get_home_depot = @(convoy) api.coord3d(convoy.depot.x, convoy.depot.y, 0),
  get_vehicles = @(convoy) clone convoy.vehicles,
  get_goods_catg_index = @(convoy) categoriesOf(convoy.vehicles),
  get_tile_length = @(convoy) (convoy.vehicles.len() + 1) / 2,
  get_line = @(convoy) convoy.line == null ? null : api.line_x(convoy.line.id),
  set_line = function(convoy, player, line) { convoy.line = finder(lines)(line) },
  is_in_depot = @(convoy) convoy.isInDepot,
  is_withdrawn = @(convoy) convoy.isWithdrawn,
  toggle_withdraw = function(convoy, player) { convoy.isWithdrawn = !convoy.isWithdrawn },
})
game.answer("convoy_x", { get_speed = 0, get_loading_level = 0, get_loading_limit = 0, get_distance_traveled_total = 0 })
game.history("convoy_x", "capacity transported_goods revenue cost profit traveled_distance way_tolls")
scurry.implement("convoy_x", { calc_max_speed = @(power, weight, limit) power > 0 ? limit : 0, speed_to_tiles_per_month = @(speed) 5 * speed })

local parkedIn = @(depot) handles("convoy_x", convoys, @(convoy) convoy.depot == depot && convoy.isInDepot)

game.depots <- []
game.implementFor("depot_x", game.objectOf, {
  get_convoy_list = parkedIn,
  start_convoy = function(depot, player, handle) { finder(convoys)(handle).isInDepot = false },
  start_all_convoys = function(depot, player) { foreach (handle in parkedIn(depot)) convoys[handle.id].isInDepot = false },

  function append_vehicle(depot, player, handle, desc) {
    local convoy = finder(convoys)(handle) || enrol(convoys, {
      name = "(" + (lastId + 1) + ") " + desc.get_name(), owner = player.nr, waytype = desc.get_waytype(), depot = depot,
      vehicles = [], entries = [], line = null, isInDepot = true, isWithdrawn = false,
    })
    convoy.vehicles.append(desc)
    game.pay(player, desc.get_cost())
  }
})
scurry.implement("depot_x", {
  get_depot_list = @(player, waytype) game.depots
    .filter(@(i, depot) depot.owner == player.nr && depot.waytype == waytype && game.objectsAt(depot).find(depot) != null)
    .map(@(depot) game.handleOf(depot)),
})
