// The console, convars, files, chance and traces.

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

local files = {}
local DATA_FOLDERS = ["ems/", "scriptdata/", "vscript_io/"]

// What the run wrote; else what the project ships in a game's data folder, at or above the script.
local readFile = function(name) {
  if (name.tolower() in files) return files[name.tolower()]
  if (game.has(name, "..")) return null
  for (local folder = game.folderOf(scurry.file); game.startsWith(folder, scurry.project); folder = game.folderOf(folder.slice(0, -1))) {
    foreach (data in DATA_FOLDERS) {
      local text = scurry.exists(folder + data) ? scurry.read(folder + data + name) : null
      if (text != null) return text
    }
  }
  return null
}

local tables = {}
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

  function StringToFile(name, text) {
    files[name.tolower()] <- text
    return true
  }
  FileToString = readFile
  FileExists = @(name) readFile(name) != null
  function SaveTable(name, contents) {
    tables[name] <- clone contents
  }
  function RestoreTable(name, result) {
    foreach (key, value in name in tables ? delete tables[name] : {}) result[key] <- value
  }
  function ClearSavedTables() {
    tables.clear()
  }

  PrecacheModel = modelIndex
  GetModelIndex = modelIndex
  IsModelPrecached = @(name) name in models
})

// One that nothing has set is 1, which is safe to divide by.
game.convars <- { sv_cheats = "0", developer = "0", sv_gravity = "800", mp_friendlyfire = "0" }
local convar = @(name) game.get(game.convars, name.tolower(), "1")
local setConvar = function(name, value, ...) {
  game.convars[name.tolower()] <- (lib.type(value) == "bool" ? value.tointeger() : value) + ""
}

game.implement("CConvars", {
  GetStr = convar
  GetFloat = @(name) game.number(convar(name))
  GetInt = @(name) game.integer(convar(name))
  GetBool = @(name) game.integer(convar(name)) != 0
  GetClientConvarValue = @(name, index) name == "name" && game.player(index) ? game.propsOf(game.player(index)).m_szNetname : convar(name)
  IsConVarOnAllowList = @(name) name in scurry.strings("Convar")
  SetValue = setConvar
  SetStr = setConvar
  SetInt = setConvar
  SetFloat = setConvar
  SetBool = setConvar
  RegisterConvar = setConvar
})

// The world is a floor at height 0, and nothing else stops a trace.
game.fractionToFloor <- @(start, end) start.z >= 0 && end.z < 0 ? start.z / (start.z - end.z) : 1.0

local fillTrace = function(trace) {
  if (!("start" in trace) || !("end" in trace)) return false
  local fraction = trace.fraction <- game.fractionToFloor(trace.start, trace.end)
  trace.pos <- game.sum(trace.start, game.sum(trace.end, trace.start, -1.0), fraction)
  trace.endpos <- game.copy(trace.pos)
  trace.startpos <- game.copy(trace.start)
  if (trace.hit <- fraction < 1) {
    local surface = {
      enthit = game.atIndex(0), plane_normal = game.vector(0, 0, 1), plane_dist = 0.0,
      surface_name = "floor", surface_flags = 0, surface_props = 0
    }
    foreach (key, value in surface) trace[key] <- value
  }
  return true
}

// Some games take a table to fill, and others two points.
local traceLine = @(first, end = null) end ? game.fractionToFloor(first, end) : fillTrace(first)
game.implement(null, { TraceLine = traceLine, TraceLinePlayersIncluded = traceLine })
if (!scurry.declared("CGameTrace")) game.implement(null, { TraceLineEx = fillTrace, TraceHull = fillTrace })
