// The clock, settings and messages. A month is far shorter than in the game, so that a run sees a few.

const TICKS_PER_MONTH = 32768
const FIRST_MONTH = 23160
const OPERATIONS_PER_SECOND = 50000

local api = game.api

game.secondsPerStep <- 0.2

local ticks = @() (scurry.now() * 1000).tointeger()

game.month <- @() FIRST_MONTH + ticks() / TICKS_PER_MONTH
game.timeOf <- @(month) { raw = month, year = month / 12, month = month % 12 }

local function now() {
  local time = game.timeOf(game.month())
  time.ticks <- ticks()
  time.ticks_per_month <- TICKS_PER_MONTH
  time.next_month_ticks <- (ticks() / TICKS_PER_MONTH + 1) * TICKS_PER_MONTH
  return time
}

scurry.implement({
  sleep = @() scurry.sleep(game.secondsPerStep),
  get_ops_total = @() (scurry.now() * OPERATIONS_PER_SECOND).tointeger(),
  get_ops_remaining = @() (game.secondsPerStep * OPERATIONS_PER_SECOND).tointeger(),
})
scurry.implement("world", { get_time = now, get_season = @() (game.month() + 7) / 3 % 4, use_timeline = @() true })
scurry.implement("settings", { get_start_time = @() game.timeOf(FIRST_MONTH) })
game.answer("settings", {
  get_station_coverage = 2, get_traffic_level = 5, get_passenger_factor = 16, get_industry_increase_every = 2000,
  get_factory_worker_radius = 77, get_factory_worker_minimum_towns = 1, get_factory_worker_maximum_towns = 4,
  get_max_road_convoi_length = 4, get_max_rail_convoi_length = 24, get_max_ship_convoi_length = 4,
  get_max_air_convoi_length = 1, get_way_height_clearance = 1, get_pay_for_total_distance_mode = 0,
  get_underground_view_level = 127, get_make_public_months = 60, obsolete_vehicles_allowed = true,
  avoid_overcrowding = false, no_routing_over_overcrowding = false, separate_halt_capacities = false,
  get_drive_on_left = false, has_double_slopes = false,
})
game.answer("debug", { is_paused = false, get_forbidden_text = "" })

// In the game, each call makes a line of the log.
::print = @(text) scurry.lib.print(text + "\n")

// Its text is the one argument that is no player and no place.
local function show(...) {
  foreach (argument in vargv) {
    if (typeof argument == "string" || argument instanceof api.ttext) scurry.lib.print(argument + "\n")
  }
  return null
}

scurry.implement("gui", { add_message = show, add_message_at = show })

local function entriesOf(heap) {
  local state = scurry.state(heap)
  return "entries" in state ? state.entries : state.entries <- []
}

// The entries are kept with the lightest last.
scurry.implement("simple_heap_x", {
  clear = function() { entriesOf(this).clear() },
  len = @() entriesOf(this).len(),
  is_empty = @() entriesOf(this).len() == 0,
  pop = @() entriesOf(this).pop(),

  function insert(weight, value) {
    local entries = entriesOf(this), low = 0, high = entries.len()
    while (low < high) {
      local middle = (low + high) / 2
      if (entries[middle].weight >= weight) low = middle + 1
      else high = middle
    }
    entries.insert(low, { weight = weight, value = value })
  }
})
