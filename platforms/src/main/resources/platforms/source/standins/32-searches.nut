// Searches for entities. The map is unknown, so the first search for a name or class that nothing has
// makes up one such entity, unless the scripts spawn it themselves or it comes and goes during play.

local lib = scurry.lib
local asked = {}

// A script that counts through "spot1", "spot2"... until one is missing must come to an end.
local LONGEST_SERIES = 64
local seriesLengths = {}

local PASSING = game.words("player tf_projectile_ tf_weapon tf_wearable tf_ragdoll tf_dropped_ tf_ammo_pack obj_ "
  + "item_currencypack tank_boss weapon_ npc_ infected witch instanced_ planted_ inferno "
  + "env_sniperdot entity_medigun_shield tf_flame tf_zombie eyeball_boss headless_hatman merasmus")

game.matches <- function(pattern, name) {
  if (name == "") return false
  local star = pattern.find("*")
  return star == null
    ? pattern.len() == name.len() && pattern.tolower() == name.tolower()
    : game.startsWith(name.tolower(), pattern.slice(0, star).tolower())
}

game.entitiesWith <- function(prop, pattern) {
  local found = []
  foreach (state in game.entities()) {
    if (game.matches(pattern, state.props[prop])) found.append(state.entity)
  }
  return found
}

game.fromMap <- function(classname, name) {
  local entity = game.create(classname, name == "" ? null : game.unknownClass())
  game.stateOf(entity).isFromMap = true
  game.propsOf(entity).m_iName = name
  return entity
}

// What was spawned or searched for once is never made up, so that a removed entity stays removed.
game.markKnown <- function(prop, text) {
  local key = prop + " " + text.tolower()
  local isNew = !(key in asked)
  asked[key] <- true
  return isNew
}

local isWithinSeries = function(name) {
  local series = ""
  foreach (character in name) {
    if (character < '0' || character > '9') series += character.tochar()
  }
  return (seriesLengths[series] <- game.get(seriesLengths, series, 0) + 1) <= LONGEST_SERIES
}

local isNew = @(prop, pattern) game.markKnown(prop, pattern) && game.entitiesWith(prop, pattern).len() == 0

local byName = function(pattern) {
  if (game.startsWith(pattern, "!")) {
    local special = game.specialTarget(pattern, null, null)
    return @(state) state.entity == special
  }
  local name = game.replace(pattern, "*", "")
  if (name != "" && isNew("m_iName", pattern) && !game.isSpawnedByScript(name) && isWithinSeries(name)) {
    game.fromMap("info_target", name)
    scurry.note("the map is unknown, so a search by name finds a made-up entity")
  }
  return @(state) game.matches(pattern, state.props.m_iName)
}

local isPassing = @(pattern) pattern == "" || game.has(pattern, "*")
  || game.endsWith(pattern, "_projectile") || game.endsWith(pattern, "_viewmodel")
  || (pattern != "player_manager" && game.any(PASSING, @(prefix) game.startsWith(pattern, prefix)))

local passingPatterns = {}

local byClass = function(pattern) {
  if (!(pattern in passingPatterns)) passingPatterns[pattern] <- isPassing(pattern)
  if (passingPatterns[pattern]) game.admitPlayers()
  else if (isNew("m_iClassname", pattern)) game.fromMap(pattern, "")
  return @(state) game.matches(pattern, state.props.m_iClassname)
}

local next = function(previous, test) {
  local after = previous ? game.stateOf(previous).index : -1
  foreach (state in game.entities()) {
    if (state.index > after && test(state)) return state.entity
  }
  return null
}

// A radius of 0 sets no limit.
local within = @(center, radius, test) @(state)
  test(state) && (radius == 0 || game.distance(game.originOf(state.entity), center) <= radius)

local nearest = function(center, radius, test) {
  local best = null, isNear = within(center, radius, test)
  local distance = @(entity) game.distance(game.originOf(entity), center)
  foreach (state in game.entities()) {
    if (isNear(state) && (!best || distance(state.entity) < distance(best))) best = state.entity
  }
  return best
}

local nextOfAll = function(previous, test) {
  game.admitPlayers()
  return next(previous, test)
}

game.atIndex <- @(index) (index == 0 ? next : nextOfAll)(null, @(state) state.index == index)

game.implement("CEntities", {
  First = @() game.atIndex(0)
  Next = @(previous) nextOfAll(previous, @(state) true)
  GetByIndex = @(index) game.atIndex(index)
  FindByName = @(previous, name) next(previous, byName(name || ""))
  FindByNameWithin = @(previous, name, center, radius) next(previous, within(center, radius, byName(name)))
  FindByNameNearest = @(name, center, radius) nearest(center, radius, byName(name))
  FindByClassname = @(previous, name) next(previous, byClass(name || ""))
  FindByClassnameWithin = @(previous, name, center, radius) next(previous, within(center, radius, byClass(name)))
  FindByClassnameNearest = @(name, center, radius) nearest(center, radius, byClass(name))
  FindByModel = @(previous, model) nextOfAll(previous, @(state) game.matches(model, state.props.m_ModelName))
  FindByTarget = @(previous, name) next(previous, @(state) game.matches(name, game.get(state.keys, "target", "")))
  FindInSphere = @(previous, center, radius) nextOfAll(previous, within(center, radius, @(state) state.index > 0))
})

game.implement(null, {
  EntIndexToHScript = @(index) game.atIndex(index)
  Ent = @(key) lib.type(key) == "string" ? next(null, byName(key)) : game.atIndex(key)
})
