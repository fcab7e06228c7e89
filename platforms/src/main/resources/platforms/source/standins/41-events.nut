// Game events.

local lib = scurry.lib
local root = game.root
local KINDS = {
  OnGameEvent_ = "GameEventCallbacks"
  OnScriptEvent_ = "ScriptEventCallbacks"
  OnScriptHook_ = "ScriptHookCallbacks"
}

// Scripts read and edit these tables, which give each event's list of listening scopes.
local listenersIn = @(tableName) tableName in root ? root[tableName] : root[tableName] <- {}

local clear = function() {
  foreach (tableName in KINDS) {
    if (scurry.declared(tableName) != null) root[tableName] <- {}
  }
}
clear()

local collect = function(scope, prefix, tableName, register = null) {
  foreach (key, value in scope) {
    if (lib.type(key) != "string" || !game.startsWith(key, prefix) || !game.isFunction(value)) continue
    local listeners = listenersIn(tableName), event = key.slice(prefix.len())
    if (!(event in listeners)) listeners[event] <- []
    if (game.indexOf(listeners[event], scope) == null) listeners[event].append(scope.weakref())
  }
}

// The last to listen hears first.
local notify = function(event, params, prefix, tableName, warnIfMissing = false) {
  local scopes = clone game.get(listenersIn(tableName), event, [])
  for (local i = scopes.len() - 1; i >= 0; i--) {
    if (scopes[i] && prefix + event in scopes[i]) scopes[i][prefix + event](params)
  }
  return scopes.len() > 0
}

game.collectCallbacks <- function(scope) {
  foreach (prefix, tableName in KINDS) collect(scope, prefix, tableName)
}

// Other ways to hear of an event, each a function of its name and fields.
game.eventSinks <- [
  function(event, params) {
    if ("__RunGameEventCallbacks" in root) root.__RunGameEventCallbacks(event, params)
  },
  function(event, params) {
    foreach (listener in game.entitiesWith("m_iClassname", "logic_eventlistener")) {
      if (game.get(game.stateOf(listener).keys, "eventname") != event) continue
      game.scopeOf(listener).event_data <- params
      game.fireOutput(listener, "OnEventFired", null)
    }
  }
]

// What the fields of these names hold unless one is given. Player 2 does things to player 1.
game.usualFields <- {
  userid = 1, player = 1, victim = 1, subject = 1, entindex = 1, entityid = 1, index = 1, victim_entindex = 1,
  attacker = 2, attackerentid = 2, inflictor_entindex = 2, assister = -1, team = 2, health = 75,
  damageamount = 25, dmg_health = 25, amount = 25, name = "Player1", networkid = "[U:1:1]", text = "hello"
}

game.fieldsOf <- function(event, given = {}) {
  local declared = scurry.arguments("OnGameEvent_" + event)
  local fields = declared ? declared[0] : { userid = 1 }
  foreach (key, value in fields) {
    if (key in game.usualFields && lib.type(game.usualFields[key]) == lib.type(value)) fields[key] = game.usualFields[key]
    else if (lib.type(value) == "integer" && !game.endsWith(key, "id")) fields[key] = 0
  }
  foreach (key, value in given) fields[key] <- value
  return fields
}

game.sendEvent <- function(event, given = {}) {
  local fields = game.fieldsOf(event, given)
  foreach (sink in game.eventSinks) sink(event, fields)
  return true
}

game.implement(null, {
  ClearGameEventCallbacks = clear
  __CollectEventCallbacks = collect
  __CollectGameEventCallbacks = game.collectCallbacks
  __RunEventCallbacks = notify
  __RunGameEventCallbacks = @(event, params) notify(event, params, "OnGameEvent_", KINDS.OnGameEvent_)
  __RunScriptHookCallbacks = @(event, params) notify(event, params, "OnScriptHook_", KINDS.OnScriptHook_)
  FireScriptHook = @(event, params) notify(event, params, "OnScriptHook_", KINDS.OnScriptHook_)
  FireScriptEvent = @(event, params) notify(event, params, "OnScriptEvent_", KINDS.OnScriptEvent_)
  FireGameEvent = game.sendEvent
  FireGameEventLocal = game.sendEvent
  SendGlobalGameEvent = game.sendEvent
})

// The lists of events may be out of date, so only a slip is refused.
scurry.console.fire <- function(event, fields = {}) {
  if (typeof event != "string" || typeof fields != "table") throw "fire takes an event's name, and a table of its fields"
  local known = scurry.strings("GameEvent")
  foreach (name, unused in event in known ? {} : known) {
    if (scurry.isSlip(event, name)) throw "there is no event '" + event + "'; did you mean '" + name + "'?"
  }
  game.sendEvent(event, fields)
}
