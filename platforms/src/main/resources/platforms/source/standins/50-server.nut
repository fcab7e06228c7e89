// The console, chance and models.

local lib = scurry.lib
local root = game.root

local print = function(message) { root.print(message) }
local printLine = function(message) { root.print(message + "\n") }

game.mapName <- "stand_in"

// Of all commands, only those that run scripts do anything.
local runCommand = function(command) {
  local words = game.words(command)
  if (words.len() < 2) return
  if (words[0] == "script") {
    local code = game.split(command.slice(command.find("script") + "script ".len()), ";")[0]
    game.later(game.tick, @() game.runCode(code, root, "console"))
  } else if (words[0] == "script_execute" && scurry.resolve(words[1])) {
    local path = scurry.resolve(words[1])
    game.later(game.tick, @() game.runFile(path, root))
  }
}

local models = {}
local modelIndex = @(name) name == null ? -1 : name in models ? models[name] : models[name] <- models.len() + 1
local chance = @() lib.rand() / (lib.RAND_MAX + 1.0)

game.implement(null, {
  Msg = print
  Warning = print
  printl = printLine
  realPrint = function(message) { lib.print(message) }
  ShowMessage = printLine
  ScriptPrintMessageChatAll = printLine
  ScriptPrintMessageCenterAll = printLine
  ClientPrint = @(player, destination, message) printLine(message)
  Say = @(player, message, isTeamOnly) printLine(message)
  function printf(...) {
    vargv.insert(0, root)
    print(lib.format.acall(vargv))
  }
  function Assert(value, message = null) {
    if (!value) throw message == null ? "Assertion failed" : "Assertion failed: " + message
  }

  SendToConsole = runCommand
  SendToConsoleServer = runCommand
  SendToServerConsole = runCommand
  developer = @() 0
  GetDeveloperLevel = @() 0
  GetMapName = @() game.mapName

  function RandomInt(low, high) {
    local span = high.tointeger() - low.tointeger().tofloat() + 1
    local pick = low.tointeger() + (span > 1 ? (chance() * span).tointeger() : 0)
    return span > 1 && pick > high ? high.tointeger() : pick
  }
  RandomFloat = @(low, high) low + chance() * (high - low)

  PrecacheModel = modelIndex
  GetModelIndex = modelIndex
  IsModelPrecached = @(name) name in models
})
