// Files, saved tables and convars, all kept in memory.

local lib = scurry.lib
local files = {}
local tables = {}
local DATA_FOLDERS = ["ems/", "scriptdata/", "vscript_io/"]

local parentOf = @(folder) game.folderOf(folder.slice(0, -1))

// What the run wrote; else what the project ships in a game's data folder, at or above the script.
local readFile = function(name) {
  if (name.tolower() in files) return files[name.tolower()]
  if (game.has(name, "..")) return null
  for (local folder = game.folderOf(scurry.file); game.startsWith(folder, scurry.project); folder = parentOf(folder)) {
    foreach (data in DATA_FOLDERS) {
      local text = scurry.exists(folder + data) ? scurry.read(folder + data + name) : null
      if (text != null) return text
    }
  }
  return null
}

game.implement(null, {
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
  GetClientConvarValue = @(name, index)
    name == "name" && game.player(index) ? game.propsOf(game.player(index)).m_szNetname : convar(name)
  IsConVarOnAllowList = @(name) name in scurry.strings("Convar")
  SetValue = setConvar
  SetStr = setConvar
  SetInt = setConvar
  SetFloat = setConvar
  SetBool = setConvar
  RegisterConvar = setConvar
})
