// The way in. No map says how a script is loaded, so that is worked out from the scripts themselves.

local root = game.root
local consts = scurry.lib.getconsttable()
local started = {}
local providers = null

// How long a script may take to include a file, as some wait for a player to spawn.
local PATIENCE_SECONDS = 1.5

local nearness = function(a, b) {
  local shared = 0
  while (shared < a.len() && shared < b.len() && a[shared] == b[shared]) shared++
  while (shared > 0 && a[shared - 1] != '/') shared--
  return shared
}

local nearest = function(paths, to) {
  local best = null
  foreach (path in paths) {
    if (path != to && (!best || nearness(path, to) > nearness(best, to))) best = path
  }
  return best
}

// Those that build the path, as in `IncludeScript(folder + "x.nut")`, or have a loader of their own.
local indirectLoadersOf = function(path) {
  local found = [], name = game.split(path, "/").top().slice(0, -".nut".len())
  foreach (script in scurry.scripts()) {
    local text = game.textOf(script)
    foreach (ending in [name + "\"", name + ".nut\""]) {
      game.eachPlace(text, ending, function(at) {
        if (text[at - 1] != '"' && text[at - 1] != '/') return
        local before = game.split(game.lineAt(text, at), ending)[0]
        local written = game.split(before, "\"").top() + name + ".nut"
        local isLoad = game.has(before.tolower(), "include") || game.has(before, "RunScriptFile")
        if (isLoad && !game.has(before, "//") && game.endsWith(path, written)) found.append(script)
      })
    }
  }
  return found
}

local loaders = {}

game.loaderOf <- function(path) {
  if (!(path in loaders)) loaders[path] <- nearest(scurry.loadersOf(path), path) || nearest(indirectLoadersOf(path), path)
  return loaders[path]
}

local folderOf = @(path) path.slice(0, nearness(path, path))

// A name that is only incidentally global is no offer to the scripts of unrelated folders.
local providersOf = function(name, path) {
  if (!providers) {
    providers = {}
    foreach (scripts in [scurry.scripts(), scurry.libraryScripts()]) {
      foreach (script in scripts) {
        foreach (global, isExplicit in game.globalsOf(script)) {
          if (!(global in providers)) providers[global] <- []
          providers[global].append({ script = script, isExplicit = isExplicit })
        }
      }
    }
  }
  local found = []
  foreach (each in game.get(providers, name, [])) {
    local isKin = game.startsWith(path, folderOf(each.script)) || game.startsWith(each.script, folderOf(path))
    if (each.isExplicit || isKin) found.append(each.script)
  }
  return found
}

game.scopedNames <- game.setOf("self activator caller player this vargv")

local isKnown = @(name) name in root || name in consts || name in game.scopedNames

local isLoadedBy = function(path, loader) {
  local seen = {}
  for (local above = game.loaderOf(path); above && !(above in seen); above = game.loaderOf(above)) {
    if (above == loader) return true
    seen[above] <- true
  }
  return false
}

// Starts the scripts that define the globals which this one needs and does not include.
local startProviders = function(path) {
  // What a missing library would have defined is not to be looked for elsewhere.
  if (game.withIncludes(path).missing && game.isMissingScriptFatal) return
  local outline = game.outline(path), needs = []
  foreach (name, unused in outline.used) {
    if (!(name in outline.defined) && !isKnown(name)) needs.append(name)
  }
  needs.sort()
  foreach (name in needs) {
    local candidates = isKnown(name) ? [] : providersOf(name, path)
    local provider = nearest(candidates, path)
    if (!provider || provider in started || scurry.isLoaded(provider)) continue
    local isIncluded = false
    foreach (each in candidates) isIncluded = isIncluded || game.indexOf(game.withIncludes(path).paths, each) != null
    if (isIncluded || isLoadedBy(provider, path)) continue
    scurry.note(game.baseName(provider) + ".nut runs first, as it defines " + name)
    game.start(provider)
  }
}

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
  if (!scurry.isLoaded(path)) startProviders(path)
  if (!scurry.isLoaded(path)) game.run(path)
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

// Better arguments for some callbacks than their types alone give.
game.callArguments <- {}

local isSame = function(a, b) {
  foreach (key, value in a) {
    if (!(key in b) || (scurry.lib.type(value) != "instance" && b[key] != value)) return false
  }
  return true
}

scurry.onCall(function(name, body, owner, arguments) {
  local callback = game.split(name, ".").top(), declared = scurry.arguments(callback)
  if (declared && declared.len() == 1 && arguments.len() == 1 && scurry.lib.type(arguments[0]) == "table") {
    local given = isSame(declared[0], arguments[0]) ? {} : arguments[0]
    if (callback in game.callArguments) arguments = game.callArguments[callback]()
    else if (game.startsWith(callback, "OnGameEvent_")) arguments = [game.fieldsOf(callback.slice("OnGameEvent_".len()))]
    foreach (key, value in given) arguments[0][key] <- value
  }
  arguments.insert(0, owner)
  return game.withActivator(game.player(1), game.get(owner, "self"), @() body.acall(arguments))
})
