// What all these files build on.

game.folderOf <- function(path) {
  local end = path.len() - 1
  while (end > 0 && path[end] != '/') end--
  return path.slice(0, end)
}

// The project is the nearest folder with an entry script, whose name says what kind it is.
local function findEntry() {
  for (local folder = game.folderOf(scurry.file); folder != ""; folder = game.folderOf(folder)) {
    foreach (kind in ["scenario", "ai", "tool"]) {
      local path = folder + "/" + kind + ".nut"
      if (scurry.exists(path)) return { kind = kind, path = path }
    }
  }
  return { kind = scurry.side, path = null }
}

game.entry <- findEntry()
game.folder <- game.folderOf(game.entry.path || scurry.file)

// A scenario is played on a saved game, which we can't read. So whatever it names is taken to be there.
game.obliges <- game.entry.kind == "scenario"

// Stops and ways come and go with play, so only those that it looks for as it starts are taken to be there.
game.expectsMore <- game.obliges

// The game's classes, as they were before scripts could replace them.
game.api <- scurry.delegate({}, { _get = @(name) scurry.declared(name) })

// For methods of a handle. Each body gets the thing that `find` gives for the handle, and then the arguments.
game.implementFor <- function(name, find, bodies) {
  local withThing = @(body) function(...) {
    local thing = find(this)
    if (thing == null) throw "this " + name + " is not valid"
    return body.acall([this, thing].extend(vargv))
  }
  local wrapped = {}
  foreach (member, body in bodies) wrapped[member] <- withThing(body)
  scurry.implement(name, wrapped)
}

// For functions whose answer never changes in this world.
game.answer <- function(name, answers) {
  local bodies = {}
  foreach (member, answer in answers) {
    local value = answer
    bodies[member] <- @() typeof value == "array" ? clone value : value
  }
  scurry.implement(name, bodies)
}

// For statistics: `get_NAME` gives twelve months or years, all alike.
game.history <- function(owner, names, value = 0) {
  local answers = {}
  foreach (name in scurry.lib.split(names, " ")) answers["get_" + name] <- scurry.lib.array(12, value)
  game.answer(owner, answers)
}

// For lists that `foreach` walks. `itemsOf` gives the array that a list stands for.
game.listClass <- function(name, itemsOf) {
  local bodies = {
    function _nexti(previous) {
      local next = previous == null ? 0 : previous + 1
      return next < itemsOf(this).len() ? next : null
    }

    function _get(index) {
      local items = typeof index == "integer" ? itemsOf(this) : []
      if (index in items) return items[index]
      throw null
    }
  }
  if ("get_count" in game.api[name]) bodies.get_count <- @() itemsOf(this).len()
  scurry.implement(name, bodies)
}

// A list of what `items` gives whenever it is asked.
game.liveList <- function(name, items) {
  local list = game.api[name].instance()
  scurry.state(list).items <- items
  return list
}

game.itemsOf <- @(list) "items" in scurry.state(list) ? scurry.state(list).items() : []

// `object.name` stands for `object.get_name()`.
local function property(name) {
  if (typeof name == "string" && "get_" + name in this) return this["get_" + name]()
  throw null
}

foreach (name in ["extend_get", "factory_x", "tile_x", "square_x", "city_x", "map_object_x"]) {
  scurry.implement(name, { _get = property })
}
scurry.delegate(game.api.world, { _get = property })

scurry.implement({ min = @(a, b) a < b ? a : b, max = @(a, b) a > b ? a : b })
