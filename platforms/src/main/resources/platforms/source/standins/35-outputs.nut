// Outputs: what an entity sends to others when something happens to it.

local actionsOf = function(entity, output) {
  local outputs = game.stateOf(entity).outputs, key = output.tolower()
  return key in outputs ? outputs[key] : outputs[key] <- []
}

local addOutput = function(entity, output, target, input, parameter, delay, times) {
  actionsOf(entity, output).append({
    target = target, input = input, parameter = parameter || "", delay = delay.tofloat(), times_to_fire = times
  })
}

// A null stands for any.
local removeOutputs = function(entity, output, target, input, parameter) {
  local actions = actionsOf(entity, output)
  local fits = @(wanted, actual) wanted == null || wanted == "" || wanted == actual
  for (local i = actions.len() - 1; i >= 0; i--) {
    local each = actions[i]
    if (fits(target, each.target) && fits(input, each.input) && fits(parameter, each.parameter)) actions.remove(i)
  }
}

// Reads "target,input,parameter,delay,times". Maps and AddOutput have other separators.
game.addWrittenOutput <- function(entity, output, text) {
  local parts = game.split(text, game.has(text, "\x1b") ? "\x1b" : game.has(text, ",") ? "," : ":")
  if (parts.len() < 2) return
  parts.resize(5, "")
  addOutput(entity, output, parts[0], parts[1], parts[2], game.number(parts[3]), game.integer(parts[4]) || -1)
}

game.fireOutput <- function(entity, output, activator, value = "") {
  local actions = actionsOf(entity, output)
  foreach (action in clone actions) {
    local parameter = action.parameter == "" ? value : action.parameter
    game.queueInput(action.target, action.input, parameter, action.delay, activator, entity)
    if (--action.times_to_fire == 0) game.remove(actions, action)
    else if (action.times_to_fire < 0) action.times_to_fire = -1
  }
}

// Scripts for the games without AddThinkToEnt run on a logic_timer.
game.restartTimer <- function(entity) {
  local state = game.stateOf(entity)
  if (state.props.m_iClassname != "logic_timer") return
  local run = state.timer <- {}
  local interval = @() game.number(game.get(state.keys, "refiretime", game.get(state.keys, "lowerrandombound", 1)))
  game.repeat(interval(), function() {
    if (state.timer != run || !state.isValid) return null
    game.fireOutput(entity, "OnTimer", entity)
    return interval()
  })
}

game.entityMethods({
  function ConnectOutput(output, name) {
    removeOutputs(this, output, "!self", "CallScriptFunction", name)
    addOutput(this, output, "!self", "CallScriptFunction", name, 0, -1)
  }
  function DisconnectOutput(output, name) {
    removeOutputs(this, output, "!self", "CallScriptFunction", name)
  }
  function FireOutput(output, activator, caller, value, delay) {
    local entity = game.stateOf(this).entity
    game.later(delay, @() game.fireOutput(entity, output, activator, value))
  }
})

game.implement("CScriptEntityOutputs", {
  AddOutput = addOutput
  RemoveOutput = removeOutputs
  GetNumElements = @(entity, output) actionsOf(entity, output).len()
  HasAction = @(entity, output) actionsOf(entity, output).len() > 0
  HasOutput = @(entity, output) true

  function GetOutputTable(entity, output, result, index) {
    foreach (key, value in game.get(actionsOf(entity, output), index, {})) result[key] <- value
  }
})

game.implement(null, {
  function ConnectOutputs(scope) {
    foreach (name, value in scope) {
      if (game.isFunction(value) && game.startsWith(name, "On") && game.endsWith(name, "Output")) {
        scope.self.ConnectOutput(name.slice(0, -"Output".len()), name)
      }
    }
  }
})
