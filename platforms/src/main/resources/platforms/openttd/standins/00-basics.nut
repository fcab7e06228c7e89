// What all these files build on. They name classes without AI or GS, and so serve both sides.

local lib = scurry.lib

game.folderOf <- function(path) {
  local end = path.len() - 1
  while (end > 0 && path[end] != '/') end--
  return path.slice(0, end)
}

// The project is the nearest folder that describes itself to the game.
local function findManifest() {
  for (local folder = game.folderOf(scurry.file); folder != ""; folder = game.folderOf(folder)) {
    foreach (name in ["/info.nut", "/library.nut"]) {
      if (scurry.exists(folder + name)) return folder + name
    }
  }
  return null
}

game.manifest <- findManifest()
game.isAi <- scurry.side != "gs"
game.prefix <- game.isAi ? "AI" : "GS"

// A class of this side, or null if only the other has it.
game.api <- @(name) scurry.declared(game.prefix + name)

// Gives bodies to those of the functions that this side has. The constructor is called `new`.
game.implement <- function(name, bodies) {
  local owner = game.api(name)
  if (owner == null) return
  local own = {}
  foreach (member, body in bodies) {
    if (member == "new") own["constructor"] <- body
    else if (member[0] == '_' || member in owner) own[member] <- body
  }
  scurry.implement(game.prefix + name, own)
}

// For functions whose first argument is an id. Each body gets the thing itself; if there is none, the call answers
// `missing`, or what that returns if it is a function.
game.implementFor <- function(name, find, missing, bodies) {
  local withThing = @(body) function(id, ...) {
    local thing = find(id)
    if (thing == null) return typeof missing == "function" ? missing() : missing
    if (vargv.len() == 0) return body(thing)
    if (vargv.len() == 1) return body(thing, vargv[0])
    local arguments = [this, thing]
    arguments.extend(vargv)
    return body.acall(arguments)
  }
  local wrapped = {}
  foreach (member, body in bodies) wrapped[member] <- withThing(body)
  game.implement(name, wrapped)
}

// For functions whose answer never changes in this world.
game.answer <- function(name, answers) {
  local always = @(value) @() value
  local bodies = {}
  foreach (member, value in answers) bodies[member] <- always(value)
  game.implement(name, bodies)
}

// Things of one kind, by id. As in the game, the lowest free id is used next.
game.Pool <- class {
  things = null

  constructor() {
    things = []
  }

  function add(thing) {
    local id = 0
    while (id < things.len() && things[id] != null) id++
    if (id == things.len()) things.append(null)
    thing.id <- id
    return things[id] = thing
  }

  function remove(thing) {
    things[thing.id] = null
  }

  function find(id) {
    return id >= 0 && id < things.len() ? things[id] : null
  }

  function finder() {
    local pool = this
    return @(id) pool.find(id)
  }

  function where(accepts = null) {
    local found = []
    foreach (thing in things) {
      if (thing != null && (accepts == null || accepts(thing))) found.append(thing)
    }
    return found
  }
}

game.contains <- function(values, wanted) {
  foreach (value in values) {
    if (value == wanted) return true
  }
  return false
}

// A call that goes through many things takes longer, or a run that makes many such calls would not end soon.
game.spendOn <- @(things) scurry.spend(things.len() * 0.00005)

game.min <- @(a, b) a < b ? a : b
game.max <- @(a, b) a > b ? a : b

// Xorshift, so that the world and a script's luck are the same in every run.
local seed = 2463534242
local function random32() {
  seed = (seed ^ (seed << 13)) & 0xFFFFFFFF
  seed = seed ^ (seed >> 17)
  return seed = (seed ^ (seed << 5)) & 0xFFFFFFFF
}

game.random <- @(limit) (random32() * (limit & 0x7FFFFFFF)) >> 32

game.implement("Base", {
  Rand = random32,
  RandItem = random32,
  RandRange = game.random,
  RandRangeItem = @(item, limit) game.random(limit),
  Chance = @(hits, limit) game.random(limit) < hits,
  ChanceItem = @(item, hits, limit) game.random(limit) < hits,
})

local function onIntegers(choose) {
  return function(a, b) {
    foreach (i, value in [a, b]) {
      if (typeof value != "integer") {
        throw lib.format("parameter %d has an invalid type '%s' ; expected: 'integer'", i + 1, typeof value)
      }
    }
    return choose(a, b)
  }
}

scurry.implement({ min = onIntegers(game.min), max = onIntegers(game.max) })
