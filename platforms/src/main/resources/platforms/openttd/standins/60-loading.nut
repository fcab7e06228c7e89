// `require`, `import`, and the files that describe a script or a library to the game.

local lib = scurry.lib
local root = lib.getroottable()
local registered = null

local register = function(info) { registered = info }
scurry.implement({ RegisterLibrary = register, ["Register" + game.prefix] = register })

// Runs an info.nut or a library.nut, and returns what `ask` makes of the object that it registers. The game does that
// in a VM of its own, so the names that it defines are taken back.
game.describe <- function(path, ask) {
  local before = clone root
  registered = null
  scurry.load(path).call(root)
  if (registered == null) throw path + " must end with a call of Register" + game.prefix + " or RegisterLibrary"
  local answer = ask(registered)
  foreach (name, _ in clone root) {
    if (name in before) root[name] = before[name]
    else delete root[name]
  }
  return answer
}

local function require(path) {
  local folder = game.folderOf(scurry.caller())
  local parts = lib.split(path, "\\"), portable = parts.len() > 0 ? parts[0] : ""
  for (local i = 1; i < parts.len(); i++) portable += "/" + parts[i]
  local found = scurry.exists(folder + "/" + portable) ? folder + "/" + portable : scurry.resolve(portable, folder)
  if (found == null) throw "cannot require '" + path + "': there is no such file in " + folder
  scurry.load(found).call(root)
}

// Those in the project and its `libraries`, and those installed beside it as the game has them.
local function libraryManifests() {
  local paths = []
  foreach (path in scurry.scripts()) paths.append(path)
  foreach (path in scurry.libraryScripts()) paths.append(path)
  if (game.manifest != null) {
    foreach (folder in scurry.list(game.folderOf(game.folderOf(game.manifest)) + "/library")) {
      paths.append(folder + "/library.nut")
      foreach (inner in scurry.list(folder)) paths.append(inner + "/library.nut")
    }
  }
  local manifests = []
  foreach (path in paths) {
    local text = path == game.folderOf(path) + "/library.nut" && path != game.manifest ? scurry.read(path) : null
    if (text != null && text.find(game.prefix + "Library") != null) manifests.append(path)
  }
  return manifests
}

local installed = null

local function findInstalled(name, version) {
  if (installed == null) {
    installed = []
    foreach (path in libraryManifests()) {
      installed.append(game.describe(path, @(info) {
        name = (info.GetCategory() + "." + info.CreateInstance()).tolower(),
        className = info.CreateInstance(), version = info.GetVersion(), main = game.folderOf(path) + "/main.nut", loaded = null,
      }))
    }
  }
  local other = null
  foreach (library in installed) {
    if (library.name == name && library.version == version) return library
    if (library.name == name) other = library
  }
  if (other != null) scurry.note("importing version " + other.version + " of " + name + ", as there is no version " + version)
  return other
}

// As in the game, a library's own names go in a class, and only its main class is handed out.
local function load(library) {
  if (library.loaded == null) {
    library.loaded = class {}
    scurry.load(library.main).call(library.loaded)
  }
  return library.loaded[library.className]
}

local standIns = {
  ["queue.binary_heap"] = game.Heap,
  ["queue.fibonacci_heap"] = game.Heap,
  ["queue.priority_queue"] = game.Heap,
  ["graph.aystar"] = game.AyStar,
  ["pathfinder.road"] = game.RoadPathfinder,
  ["pathfinder.rail"] = game.RailPathfinder,
}

// Of these we know a part.
local partlyKnown = { ["util.superlib"] = game.superLib, ["ailib.list"] = game.extendedList }

local function standInFor(name, alias) {
  scurry.note("the library " + name + " is a stand-in; to run the real one, name its folder under \"libraries\" in scurry.json")
  if (name in standIns) return standIns[name]
  if (name in partlyKnown) return game.libraryFromUse(alias, partlyKnown[name])
  // Its enums, and whatever it loads with `require`, are global.
  scurry.open(root, "the library " + name + " is missing")
  return game.libraryFromUse(alias, null)
}

scurry.implement({
  require = require,

  function import(library, alias, version) {
    local name = library.tolower(), found = findInstalled(name, version)
    local imported = found != null ? load(found) : standInFor(name, alias)
    if (alias != "") (typeof this == "instance" ? root : this)[alias] <- class extends imported {}
    return imported
  }
})
