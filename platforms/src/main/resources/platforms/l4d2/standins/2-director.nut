// The director's nested scopes, and which of them a script belongs in.

local root = game.root
local director = root.DirectorScript = game.scopeIn(root)
local map = game.mapScope <- root.g_MapScript = director.MapScript <- game.scopeIn(director)
local mode = game.modeScope <- root.g_ModeScript = map.ChallengeScript <- game.scopeIn(map)
local event = map.LocalScript <- game.scopeIn(map)

director.DirectorOptions <- {}
root.g_rr = scurry.make("any")
root.SPAWN_FLAGS = { SPAWN = 1, NOSPAWN = 2, TARGETSPAWN = 4 }

game.modeName <- "coop"

// The game has many scripts of its own, and goes on without one that is missing.
game.isMissingScriptFatal = false

game.afterEntityScripts = game.collectCallbacks

local UPDATE_SECONDS = 1.0
local isUpdating = false

local beginUpdates = function() {
  if (isUpdating) return
  isUpdating = true
  game.repeat(UPDATE_SECONDS, function() {
    game.runModeUpdates()
    foreach (scope in [director, map, event, mode]) game.callIfDefined(scope, "Update")
    return UPDATE_SECONDS
  })
}

local runIn = function(path, scope) {
  game.runFile(path, scope)
  game.collectCallbacks(scope)
  beginUpdates()
}

local isModeStarted = false

// The project may hold the game's own scriptedmode.nut, or a changed one. One in another folder is another add-on's.
local ownScriptedMode = function() {
  local path = scurry.resolve("scriptedmode")
  return path && (game.isAbove(path, scurry.file) || game.isInLibrary(path)) ? path : null
}

local startMode = function(modeName) {
  if (isModeStarted) return
  isModeStarted = true
  game.modeName = modeName
  local own = ownScriptedMode()
  if (own) game.runFile(own, map)
  if (map.ScriptMode_Init(modeName, game.mapName)) {
    game.later(0.1, function() {
      map.ScriptMode_OnGameplayStart(modeName, game.mapName)
      map.ScriptMode_OnActivate(modeName, game.mapName)
    })
  } else {
    game.ensureSession()
  }
  foreach (scope in [map, mode]) game.collectCallbacks(scope)
  beginUpdates()
}

// Nothing says which mode a script is for, so what it expects of that mode is learned from use.
local startUnknownMode = function() {
  if (isModeStarted) return
  startMode(game.modeName)
  scurry.open(mode, "g_ModeScript")
  if ("SessionState" in root) scurry.open(root.SessionState, "SessionState")
}

local STOCK_MODES = game.setOf("coop realism versus survival scavenge")

// A mode's variant includes the mode.
local isMode = @(path) game.baseName(path) in STOCK_MODES || game.startsWith(game.baseName(path), "mutation")
  || game.any(game.withIncludes(path), @(script) game.defines(script, "MutationOptions MutationState ModeSpawns"))

// A map's script for a mode is named <map>_<mode>, and either may have underscores.
local modeOfMapScript = function(path) {
  local parts = game.split(game.baseName(path), "_")
  for (local i = 1; i < parts.len(); i++) {
    local name = game.join(parts.slice(i), "_"), script = scurry.resolve(name)
    if (script && isMode(script)) return name
  }
  return parts.len() > 1 && game.defines(path, "MapOptions MapState MapSpawns SanitizeTable") ? parts.top() : null
}

local SCRIPTED_MODE_WORDS = "g_MapScript g_ModeScript g_RoundState SessionState SessionOptions RegisterEntityGroup"
local needsScriptedMode = @(path) game.any(game.withIncludes(path), @(script) game.uses(script, SCRIPTED_MODE_WORDS))
local runElsewhere = game.run

game.run = function(path) {
  local name = game.baseName(path), mapMode = modeOfMapScript(path)
  local isInMap = mapMode || game.startsWith(name, "scriptedmode")
  local isDirectors = game.startsWith(name, "director_base")
  local isEntitys = game.isEntityScript(path)
  if (!isInMap && !isDirectors && (isMode(path) || game.defines(path, "OnGameplayStart OnActivate"))) {
    startMode(name)
    if (!scurry.isLoaded(path)) runIn(path, mode)
    return
  }
  if (mapMode && !isModeStarted) game.mapName = name.slice(0, -mapMode.len() - 1)
  if (mapMode) startMode(mapMode)
  else if (isInMap || needsScriptedMode(path)) startUnknownMode()
  if (scurry.isLoaded(path)) return

  if (isDirectors) runIn(path, director)
  else if (isInMap || game.uses(path, "RegisterEntityGroup")) runIn(path, map)
  else if (!isEntitys && game.uses(path, "DirectorOptions")) runIn(path, event)
  else if (!isEntitys && game.defines(path, "Update")) runIn(path, map)
  else runElsewhere(path)
}

// Of the director's inputs, these run a script.
local beginScript = function(entity, value, activator, caller) {
  local path = scurry.resolve(value)
  if (path) runIn(path, event)
}
game.inputs.beginscript <- beginScript
game.inputs.scriptedpanicevent <- beginScript
game.fixtures.append(@() game.setKey(game.create("info_director"), "targetname", "director"))

game.implement(null, {
  // Each scope's options fall back on those of the scopes before it.
  function GetDirectorOptions() {
    local options = null
    foreach (scope in [director, map, event, mode]) {
      if (!scope.rawin("DirectorOptions") || scope.DirectorOptions == options) continue
      options = options ? scurry.delegate(scope.DirectorOptions, options) : scope.DirectorOptions
    }
    return options
  }
  function EntCall(key, callback) {
    local found = typeof key == "string" ? game.entitiesWith("m_iName", key) : [game.atIndex(key)]
    foreach (entity in found.len() ? found : game.entitiesWith("m_iClassname", key)) {
      if (typeof callback != "string") callback(entity)
      else if (callback in entity) entity[callback]()
      else mode[callback](entity)
    }
  }
})
