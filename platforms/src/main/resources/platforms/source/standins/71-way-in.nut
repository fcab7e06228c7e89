// The way in. No map says how a script is loaded, so that is worked out from the scripts themselves.

local root = game.root
local started = {}
local placed = {}

// How long a script may take to include a file, as some wait for a player to spawn.
local PATIENCE_SECONDS = 1.5

local THINK_AS_ARGUMENT = scurry.pattern(@"(?m)^[^/\n]*[(,]\s*""?Think""?\s*[,).]")

local ROOT_TESTS = ["\"Entities\" in this", "this != getroottable()", "this == getroottable()"]

// A comment may say so too.
local isIncludedInRoot = function(name, script) {
  local text = game.textOf(script)
  return game.any(game.placesOf(text, "IncludeScript"), function(at) {
    local line = game.lineAt(text, at)
    return game.has(line, "getroottable()") && game.has(line, name)
  })
}

local wantsRoot = @(path) game.startsWith(game.baseName(path), "mapspawn")
  || game.any(ROOT_TESTS, @(test) game.has(game.textOf(path), test))
  || game.any(scurry.scripts(), @(script) isIncludedInRoot(game.baseName(path), script))

local hasOwn = @(path, words) game.hasAny(scurry.outline(path).ownNames, words)
local spawnsSelf = @(path) hasOwn(path, "OnPostSpawn Precache") && hasOwn(path, "self")

game.isEntityScript <- @(path)
  (hasOwn(path, "self EntityGroup Precache OnPostSpawn Think") || game.any(game.withIncludes(path), spawnsSelf))
  && !wantsRoot(path)

// A script may cut its entity's name at some text, as in `self.GetName().find(SUFFIX)`.
local completeName = function(entity, scope) {
  local SEARCH = "self.GetName().find("
  foreach (path, home in game.scopesOfFiles) {
    if (home != scope) continue
    local text = game.textOf(path)
    foreach (at in game.placesOf(text, SEARCH)) {
      local argument = scurry.lib.strip(game.split(game.split(game.lineAt(text, at), SEARCH)[1], ")")[0])
      local part = game.get(game.split(argument, "\""), 1, game.get(scope, argument))
      local name = game.propsOf(entity).m_iName
      if (typeof part == "string" && !game.has(name, part)) game.setKey(entity, "targetname", name + part)
    }
  }
}

// A script that hands its Think to a timer, or names it to the game, starts it when it is ready.
local startsOwnThink = @(path) THINK_AS_ARGUMENT.capture(game.textOf(path), 0) != null

game.runAsEntityScript <- function(path) {
  local entity = game.create("logic_script", game.unknownClass())
  game.setKey(entity, "targetname", game.baseName(path))
  local scope = game.scopeOf(entity)
  if (game.uses(path, "EntityGroup")) {
    scope.EntityGroup <- []
    for (local i = 0; i < game.GROUP_SIZE; i++) scope.EntityGroup.append(game.fromMap("info_target", "group" + i))
  }
  game.runEntityScripts(entity, [path], @() completeName(entity, scope))
  // The map names an entity's think function, and this is the usual name.
  if (scope.rawin("Think") && !game.stateOf(entity).think && !startsOwnThink(path)) {
    game.setThink(entity, "Think", game.tick)
  }
}

// Runs a script that nothing includes.
game.run <- function(path) {
  if (game.isEntityScript(path)) game.runAsEntityScript(path)
  else game.runFile(path, root)
}

local startWith = function(path, startLoader) {
  if (path in started || scurry.isLoaded(path)) return
  started[path] <- true
  local loader = game.loaderOf(path)
  if (loader) startLoader(loader)
  if (scurry.isLoaded(path)) return
  placed[path] <- true
  game.run(path)
}

// Runs the user's script by way of the one that includes it.
local start
start = @(path) startWith(path, function(loader) {
  start(loader)
  if (!scurry.isLoaded(path)) game.playRound()
  local deadline = scurry.now() + PATIENCE_SECONDS
  while (!scurry.isLoaded(path) && scurry.now() < deadline) scurry.sleep(0.1)
})

// Runs a script that another needs now. A part of a library starts the whole, but a library starts none of its users.
game.startNeeded <- @(path) startWith(path, function(loader) {
  if (scurry.loadersOf(path).len() <= 1 && game.withIncludes(loader).len() > game.withIncludes(path).len() + 1) {
    game.startNeeded(loader)
  }
})

// Whether the table that a script runs in is our choice, and not the project's.
game.isPlacedByGuess <- function(path) {
  foreach (script, unused in placed) {
    if (script == path || game.get(game.scopesOfFiles, script, root) == game.get(game.scopesOfFiles, path)) return true
  }
  return false
}

scurry.onStart(function(file) {
  start(file)
  game.playRound()
  if (scurry.call) scurry.sleep(game.SECONDS_TO_SPAWN)
})
