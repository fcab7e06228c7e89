// The call that a user asks for: an event's handler gets plausible fields, and any function an activator.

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
