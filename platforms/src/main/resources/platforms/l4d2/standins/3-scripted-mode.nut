// The scripted mode, for a project without the game's scriptedmode.nut and sm_utilities.nut.

local root = game.root
local map = game.mapScope, mode = game.modeScope
local SLOW_POLL_UPDATES = 3

local own = @(scope, name) scope.rawin(name) ? scope[name] : {}

local inject = function(overrides, target) {
  foreach (key, value in overrides) target[key] <- value
}

local addDefaults = function(sourceName, source, targetName, target) {
  if (!target.rawin(targetName)) target[targetName] <- {}
  foreach (key, value in own(source, sourceName)) {
    if (!target[targetName].rawin(key)) target[targetName][key] <- value
  }
}

local callBoth = function(name) {
  foreach (scope in [map, mode]) game.callIfDefined(scope, name)
}

game.ensureSession <- function() {
  addDefaults("MapState", map, "MutationState", mode)
  addDefaults("MutationOptions", mode, "DirectorOptions", mode)
  addDefaults("MapOptions", map, "DirectorOptions", mode)
  inject({ MapName = game.mapName, ModeName = game.modeName, StartActive = true }, mode.MutationState)
  root.SessionState <- mode.MutationState
  root.SessionOptions <- mode.DirectorOptions
  root.SessionSpawns <- map.rawin("MapSpawns") ? map.MapSpawns : []
}

// Scripts replace these in g_MapScript.
local steps = {
  function ScriptMode_Init(modeName, mapName) {
    foreach (script in [[modeName, mode], [mapName + "_" + modeName, map]]) {
      local path = scurry.resolve(script[0])
      if (path) game.runFile(path, script[1])
    }
    game.ensureSession()
    callBoth("Precache")
    return true
  }
  function ScriptMode_OnGameplayStart(modeName, mapName) {
    callBoth("OnGameplayStart")
    return true
  }
  function ScriptMode_OnActivate(modeName, mapName) {
    game.callIfDefined(mode, "SetupModeHUD")
    callBoth("OnActivate")
  }
  ScriptMode_SystemCall = callBoth
  MergeSessionOptionTables = game.ensureSession
  MergeSessionSpawnTables = game.ensureSession
  MergeSessionStateTables = game.ensureSession
}
game.implement(null, steps)

local once = [], updates = [], slowPolls = []
local count = 0

game.runModeUpdates <- function() {
  local due = clone once
  once.clear()
  due.extend(updates)
  if (++count % SLOW_POLL_UPDATES == 0) due.extend(slowPolls)
  foreach (callback in due) callback.call(map)
}

local adder = @(list) function(callback) {
  if (game.indexOf(list, callback) == null) list.append(callback)
}

local duplicate
duplicate = function(source) {
  local copy = clone source
  foreach (key, value in source) {
    if (typeof value == "table" || typeof value == "array") copy[key] = duplicate(value)
  }
  return copy
}

local groups = {}

game.implement(null, {
  ScriptedMode_CallNextUpdate = adder(once)
  ScriptedMode_AddUpdate = adder(updates)
  ScriptedMode_AddSlowPoll = adder(slowPolls)
  ScriptedMode_RemoveUpdate = @(callback) game.remove(updates, callback)
  ScriptedMode_RemoveSlowPoll = @(callback) game.remove(slowPolls, callback)

  AddDefaultsToTable = addDefaults
  DuplicateTable = duplicate
  InjectTable = inject
  StringToVector = @(text, delimiter) game.toVector(game.replace(text, delimiter, " "))
  TimeToDisplayString = @(seconds) scurry.lib.format("%d:%02d", seconds.tointeger() / 60, seconds.tointeger() % 60)
  CreateSingleSimpleEntityFromTable = @(keyvalues) game.spawn(game.createWith(keyvalues.classname, keyvalues))

  function CheckOrSetMapCallback(name, fallback) {
    if (!map.rawin(name)) map[name] <- fallback
  }
  function RegisterEntityGroup(name, group) {
    groups[name] <- group
  }
  // One that the project doesn't define is presumably the game's.
  GetEntityGroup = @(name) name in groups ? groups[name].GetEntityGroup() : scurry.make("any")
})
