// A name that a script misses and another defines. A map or a config may load both, so the other is
// started at that moment, and lends the name if it is no global.

local root = game.root
local consts = scurry.lib.getconsttable()
local definers = {}
local hasStartedAny = false

local definersOf = function(name) {
  if (name in definers) return definers[name]
  local found = definers[name] <- []
  foreach (path in game.allScripts()) {
    if (game.has(game.textOf(path), name) && game.defines(path, name)) found.append(path)
  }
  return found
}

// To use what an include further down defines is a mistake.
local isStillToCome = @(path) game.any(game.loading, @(script) game.indexOf(game.withIncludes(script), path) != null)

// The scripts not yet loaded whose top level passes the name to a function, which may make it.
local namersOf = function(name) {
  local found = []
  foreach (path in game.allScripts()) {
    local text = scurry.isLoaded(path) ? "" : game.textOf(path)
    foreach (at in game.placesOf(text, "\"" + name + "\"")) {
      local callee = scurry.lib.rstrip(game.split(game.lineAt(text, at), "(")[0])
      if (callee in scurry.outline(path).names && !isStillToCome(path)) found.append(path)
    }
  }
  return found
}

local gameFolderOf = @(path) game.split(path, "/scripts/vscripts/")[0]

// Other folders may be other maps or add-ons. There it takes a name that one script alone defines, with `::`
// or in the same game folder.
local isOffered = @(name, definer, user) game.isAbove(definer, user) || game.isAbove(user, definer)
  || game.isInLibrary(definer)
  || (definersOf(name).len() == 1
    && (game.has(game.textOf(definer), "::" + name) || gameFolderOf(definer) == gameFolderOf(user)))

// Where the project itself put both scripts in their tables, a game would miss the name too.
local lenderOf = function(name, user) {
  foreach (definer in definersOf(name)) {
    local scope = game.get(game.scopesOfFiles, definer)
    if (!scope || !scope.rawin(name) || !(game.isPlacedByGuess(definer) || game.isPlacedByGuess(user))) continue
    scurry.note("a script uses names from the table of " + game.baseName(definer) + ".nut, "
      + "which a game allows only if that is its own table or the root")
    return scope
  }
  return null
}

local homeOf = function(name, user) {
  if (root.rawin(name)) return root
  if (!(name in consts)) return lenderOf(name, user)
  // Libraries rely on this, as a game compiles its scripts anew for each round.
  if (!hasStartedAny) {
    scurry.note(game.baseName(user) + ".nut uses constants that were made after it was compiled, "
      + "which a game finds only from its second load on")
  }
  return consts
}

local startFor = function(name, definer, user) {
  scurry.note(game.baseName(definer) + ".nut runs too, as it defines " + name)
  hasStartedAny = true
  // In a game it would have run first, so it must not undo what the user has set.
  local kept = {}
  foreach (global, unused in scurry.outline(user).globals) {
    if (root.rawin(global)) kept[global] <- root[global]
  }
  game.startNeeded(definer)
  foreach (global, value in kept) root[global] <- value
  return homeOf(name, user)
}

local find = function(name, user) {
  local offering = [], others = []
  foreach (definer in definersOf(name)) {
    if (scurry.isLoaded(definer) || isStillToCome(definer)) return null
    if (isOffered(name, definer, user)) offering.append(definer)
    else others.append(definer)
  }
  local offered = game.nearest(offering, user)
  if (offered) return startFor(name, offered, user)
  local definer = game.nearest(others.len() ? others : namersOf(name), user)
  return definer && (scurry.guess(name) || startFor(name, definer, user))
}

local homes = {}

// The games for one player keep that one in a global. It waits to be needed, as entities do.
local HAS_GLOBAL_PLAYER = scurry.side == "portal2" || scurry.side == "mapbase"

scurry.onMissing(function(name) {
  if (name == "player" && HAS_GLOBAL_PLAYER) root.player <- game.player(1)
  if (name in homes && homes[name].rawin(name)) return homes[name]
  local user = scurry.caller(), home = homeOf(name, user) || find(name, user)
  return home && (homes[name] <- home)
})
