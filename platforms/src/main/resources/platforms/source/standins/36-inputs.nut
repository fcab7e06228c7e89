// Inputs: EntFire and its kin, and what an entity does on receiving one.

local lib = scurry.lib
local root = game.root

// The game takes any other value for no entity.
local entityOrNull = @(value) lib.type(value) == "instance" ? value : null

// Names such as "!bill" that a game gives to its players.
game.playerNames <- { ["!player"] = 1, ["!pvsplayer"] = 1, ["!player_blue"] = 1, ["!player_orange"] = 2 }

game.specialTarget <- function(written, activator, caller) {
  local name = written.tolower()
  if (name in game.playerNames) return game.atIndex(game.playerNames[name])
  return entityOrNull(name == "!activator" ? activator : name == "!self" || name == "!caller" ? caller : null)
}

local targetsOf = function(target, activator, caller) {
  if (lib.type(target) == "string" && game.startsWith(target, "!")) target = game.specialTarget(target, activator, caller)
  if (lib.type(target) != "string") return target ? [game.stateOf(target).entity] : []
  local named = game.entitiesWith("m_iName", target)
  return named.len() ? named : game.entitiesWith("m_iClassname", target)
}

// Scripts hook this with `_delslot` to hear of an input's end, and the game ignores an error there.
local clearGlobal = function(name) {
  try {
    delete root[name]
  } catch (ignored) {
    root.rawdelete(name)
  }
}

// The two are globals for as long as an input is handled.
game.withActivator <- function(activator, caller, action) {
  local outer = "activator" in root ? [root.activator, game.get(root, "caller")] : null
  root.activator <- entityOrNull(activator)
  root.caller <- entityOrNull(caller)
  local result = action()
  foreach (i, name in ["activator", "caller"]) {
    if (outer) root[name] <- outer[i]
    else clearGlobal(name)
  }
  return result
}

local kill = @(entity, value, activator, caller) game.kill(entity)
local restartTimer = @(entity, value, activator, caller) game.restartTimer(entity)
local fires = @(output) @(entity, value, activator, caller) game.fireOutput(entity, output, activator)

// By name in lower case. Any other input is accepted and does nothing.
game.inputs <- {
  kill = kill
  killhierarchy = kill
  trigger = fires("OnTrigger")
  firetimer = fires("OnTimer")
  fireuser1 = fires("OnUser1")
  fireuser2 = fires("OnUser2")
  fireuser3 = fires("OnUser3")
  fireuser4 = fires("OnUser4")
  enable = restartTimer
  resettimer = restartTimer
  disable = @(entity, value, activator, caller) game.stateOf(entity).timer <- null
  refiretime = @(entity, value, activator, caller) game.setKey(entity, "refiretime", value)
  sethealth = @(entity, value, activator, caller) game.setKey(entity, "health", value)
  setteam = @(entity, value, activator, caller) game.setKey(entity, "teamnum", value)
  skin = @(entity, value, activator, caller) game.setKey(entity, "skin", value)
  clearparent = @(entity, value, activator, caller) game.setParent(entity, null)
  setparent = @(entity, value, activator, caller) game.setParent(entity, game.get(targetsOf(value, activator, caller), 0))

  function addoutput(entity, value, activator, caller) {
    local space = value.find(" ")
    if (space != null) game.setKey(entity, value.slice(0, space), value.slice(space + 1))
  }
  function runscriptcode(entity, value, activator, caller) {
    // A map can't hold quotation marks, so backticks stand for them.
    game.runCode(game.replace(value, "`", "\""), game.scopeOf(entity), "InputRunScript")
  }
  function runscriptfile(entity, value, activator, caller) {
    local path = scurry.resolve(value)
    if (path) game.runEntityScripts(entity, [path])
    else scurry.note("an entity's script is not in the project: " + value)
  }
  function callscriptfunction(entity, value, activator, caller) {
    local body = game.functionOf(entity, value)
    if (body) body.call(game.scopeOf(entity))
  }
}

// A function Input<Name> hears of an input first, and stops it by returning false.
local acceptInput = @(entity, input, value, activator, caller) game.withActivator(activator, caller, function() {
  local scope = game.stateOf(entity).scope, hook = "Input" + input
  if (scope && scope.rawin(hook) && !scope[hook]()) return false
  local handler = game.get(game.inputs, input.tolower())
  if (handler) handler(entity, value == null ? "" : value.tostring(), activator, caller)
  return true
})

game.queueInput <- function(target, input, value, delay, activator, caller) {
  game.later(delay, function() {
    foreach (entity in targetsOf(target, activator, caller)) {
      if (game.stateOf(entity).isValid) acceptInput(entity, input, value, activator, caller)
    }
  })
}

local queue = function(target, input, value = null, delay = 0, activator = null, caller = null) {
  game.queueInput(target, input, value, delay, activator, caller)
}

game.fireLeniently <- queue

game.implement(null, {
  DoEntFire = queue
  EntFireByHandle = queue
  DoEntFireByInstanceHandle = queue

  function EntFire(target, input, value = null, delay = 0, activator = null, caller = null) {
    local self = "self" in this ? this.self : null
    queue(target.tostring(), input, value || "", delay, activator || self, caller || self)
  }
})

game.entityMethods({
  AcceptInput = @(input, value, activator, caller) acceptInput(game.stateOf(this).entity, input, value, activator, caller)
})
