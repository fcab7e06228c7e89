// The call that a user asks for: an event's handler gets plausible fields, a parameter that is named for a
// player gets one, and any function has an activator.

// Better arguments for some callbacks than their types alone give.
game.callArguments <- {}

local isSame = function(a, b) {
  foreach (key, value in a) {
    if (!(key in b) || (scurry.lib.type(value) != "instance" && b[key] != value)) return false
  }
  return true
}

local BOT = 3
local PLAYER_WORDS = game.words("player ply client victim survivor activator owner")

local playerNamed = function(parameter) {
  local name = parameter.tolower()
  if (name == "attacker" || name == "killer") return game.player(game.usualFields.attacker)
  if (name == "bot") return game.isBot(game.player(BOT)) ? game.player(BOT) : null
  return game.any(PLAYER_WORDS, @(word) game.endsWith(name, word)) ? game.player(1) : null
}

// A library's own object for a player may go by such a name too.
local hasAllMembers = function(player, parameter) {
  local text = game.textOf(scurry.file)
  return !game.any(game.placesOf(text, parameter + "."), @(at) !(game.wordAt(text, at + parameter.len() + 1) in player))
}

local isFilledIn = @(value) scurry.lib.type(value) == "table" ? "" + value == "stand-in"
  : scurry.lib.type(value) == "instance" && game.isPlayer(value) && !("state" in scurry.state(value))

local givePlayers = function(body, arguments) {
  local parameters = body.getinfos().parameters.slice(1)
  foreach (i, value in arguments) {
    local player = i in parameters && isFilledIn(value) ? playerNamed(parameters[i]) : null
    if (player && hasAllMembers(player, parameters[i])) arguments[i] = player
  }
}

scurry.onCall(function(name, body, owner, arguments) {
  local callback = game.split(name, ".").top(), declared = scurry.arguments(callback)
  if (declared && declared.len() == 1 && arguments.len() == 1 && scurry.lib.type(arguments[0]) == "table") {
    local given = isSame(declared[0], arguments[0]) ? {} : arguments[0]
    if (callback in game.callArguments) arguments = game.callArguments[callback]()
    else if (game.startsWith(callback, "OnGameEvent_")) arguments = [game.fieldsOf(callback.slice("OnGameEvent_".len()))]
    foreach (key, value in given) arguments[0][key] <- value
  }
  givePlayers(body, arguments)
  arguments.insert(0, owner)
  return game.withActivator(game.player(1), game.get(owner, "self"), @() body.acall(arguments))
})
