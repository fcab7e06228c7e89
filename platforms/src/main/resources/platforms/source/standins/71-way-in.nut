// The way in. No map says how a script is loaded, so that is worked out from the scripts themselves.

local root = game.root
local started = game.started <- {}

// How long a script may take to include a file, as some wait for a player to spawn.
local PATIENCE_SECONDS = 1.5

game.uses <- function(path, words) {
  foreach (word in game.words(words)) {
    if (word in game.outline(path).used) return true
  }
  return false
}

// By its name, by a test of its own, or by a line anywhere that says how to include it.
local wantsRoot = function(path) {
  local name = game.baseName(path), isWanted = game.startsWith(name, "mapspawn")
  foreach (test in ["\"Entities\" in this", "this != getroottable()", "this == getroottable()"]) {
    isWanted = isWanted || game.has(game.textOf(path), test)
  }
  foreach (script in scurry.scripts()) {
    local text = game.textOf(script)
    game.eachPlace(text, "IncludeScript", function(at) {
      local line = game.lineAt(text, at)
      isWanted = isWanted || (game.has(line, "getroottable()") && game.has(line, name))
    })
  }
  return isWanted
}

game.isEntityScript <- function(path) {
  local isEntity = game.uses(path, "self EntityGroup Precache OnPostSpawn Think")
  foreach (included in isEntity ? [] : game.withIncludes(path).paths) {
    isEntity = isEntity || (game.uses(included, "OnPostSpawn Precache") && game.uses(included, "self"))
  }
  return isEntity && !wantsRoot(path)
}

local GROUP_SIZE = 16

game.runAsEntityScript <- function(path) {
  local entity = game.create("logic_script", game.unknownClass())
  game.setKey(entity, "targetname", game.baseName(path))
  local scope = game.scopeOf(entity)
  if (game.uses(path, "EntityGroup")) {
    scope.EntityGroup <- []
    for (local i = 0; i < GROUP_SIZE; i++) scope.EntityGroup.append(game.fromMap("info_target", "group" + i))
  }
  game.runEntityScripts(entity, [path])
  // The map names an entity's think function, and this is the usual name.
  if (scope.rawin("Think") && !game.stateOf(entity).think) game.setThink(entity, "Think", game.tick)
}

// Runs a script that nothing includes.
game.run <- function(path) {
  if (game.isEntityScript(path)) game.runAsEntityScript(path)
  else game.runFile(path, root)
}

game.start <- function(path) {
  if (path in started || scurry.isLoaded(path)) return
  started[path] <- true
  local loader = game.loaderOf(path)
  if (loader) {
    game.start(loader)
    if (!scurry.isLoaded(path)) game.playRound()
    local deadline = scurry.now() + PATIENCE_SECONDS
    while (!scurry.isLoaded(path) && scurry.now() < deadline) scurry.sleep(0.1)
  }
  local home = scurry.isLoaded(path) ? null : game.startProviders(path)
  if (scurry.isLoaded(path)) return
  if (home && !game.isEntityScript(path)) game.runFile(path, home)
  else game.run(path)
}

scurry.onStart(function(file) {
  // The games for one player keep that one in a global.
  if (scurry.side == "portal2" || scurry.side == "mapbase") {
    game.fixtures.append(@() root.player <- game.player(1))
    if (game.uses(file, "player") && !("player" in game.outline(file).defined)) game.entities()
  }
  game.start(file)
  game.playRound()
  if (scurry.call) scurry.sleep(game.SECONDS_TO_SPAWN)
})
