// The way in: info.nut, main.nut, the controller's constructor, and then Start.

const DEEPEST_SAVED = 25

local root = scurry.lib.getroottable()
local Info = game.api("Info")

local function addSetting(setting) {
  local given = @(key, otherwise) key in setting ? setting[key] : otherwise
  local value = given("default_value", given("medium_value", null))
  if (!("name" in setting) || value == null) throw "a setting needs a name and a default_value"
  local isBoolean = (given("flags", 0) & Info.CONFIG_BOOLEAN) != 0
  local low = isBoolean ? 0 : given("min_value", 0), high = isBoolean ? 1 : given("max_value", value)
  game.scriptSettings[setting.name] <- game.min(game.max(value.tointeger(), low.tointeger()), high.tointeger())
}

game.implement("Info", { AddSetting = addSetting })

local function readInfo(info) {
  if ("GetSettings" in info) info.GetSettings()
  local oldest = game.isAi ? "0.7" : "1.2"
  return { className = info.CreateInstance(), api = "GetAPIVersion" in info ? info.GetAPIVersion() : oldest }
}

// What the game would refuse in the result of Save, or null.
local unsavable
unsavable = function(value, depth) {
  local kind = typeof value
  if (kind != "table" && kind != "array") {
    local isPlain = kind == "integer" || kind == "string" || kind == "bool" || kind == "null"
    return isPlain || (kind == "instance" && value instanceof game.api("List")) ? null : "a value of type " + kind
  }
  if (depth == DEEPEST_SAVED) return "data nested more than " + DEEPEST_SAVED + " deep"
  foreach (key, element in value) {
    local fault = unsavable(key, depth + 1) || unsavable(element, depth + 1)
    if (fault != null) return fault
  }
  return null
}

local function autosave(controller) {
  local fault = unsavable(game.withoutWaiting(@() controller.Save()), 0)
  if (fault != null) scurry.note("the game could not save what Save returned: it holds " + fault)
}

local function play(controller) {
  if (!game.isAi) game.raise("CompanyNew", { GetCompanyID = 0 })
  if ("Save" in controller) game.monthly.append(function(month) { if (month % 3 == 0) autosave(controller) })
  game.startCalendar()
  controller.Start()
  scurry.note("Start returned, which the game takes for a crash")
  scurry.finish()
}

local function start(file) {
  local folder = game.folderOf(game.manifest || file)
  game.loadStrings(folder)
  // A function of info.nut can be called only if its names are kept.
  if (game.manifest == null || (file == game.manifest && scurry.call != null)) return
  local isLibrary = game.manifest == folder + "/library.nut"
  local info = game.describe(game.manifest, isLibrary ? @(library) null : readInfo)
  if (!isLibrary) game.useApiVersion(info.api)
  game.withoutWaiting(@() scurry.load(folder + "/main.nut").call(root))
  if (isLibrary) return
  if (!(info.className in root)) throw "main.nut defines no class " + info.className + ", which CreateInstance names"
  local controller = game.controller <- game.withoutWaiting(@() root[info.className]())
  if (scurry.call == null) scurry.after(0, @() play(controller))
}

scurry.onStart(start)
