// Which script includes another.

// The length of the folder that two paths share.
local nearness = function(a, b) {
  local shared = 0
  while (shared < a.len() && shared < b.len() && a[shared] == b[shared]) shared++
  while (shared > 0 && a[shared - 1] != '/') shared--
  return shared
}

// The nearest of some scripts to another. A draft that doesn't compile is not to stop the run.
game.nearest <- function(paths, to) {
  local best = null
  foreach (path in paths) {
    if (path == to || (best && nearness(path, to) <= nearness(best, to))) continue
    if (scurry.outline(path).compiles) best = path
    else scurry.note(game.baseName(path) + ".nut has a syntax error, so it is not started")
  }
  return best
}

// Those that build the path, as in `IncludeScript(folder + "x.nut")`, or have a loader of their own.
local indirectLoadersOf = function(path) {
  local found = [], name = game.split(path, "/").top().slice(0, -".nut".len())
  foreach (script in scurry.scripts()) {
    local text = game.textOf(script)
    foreach (ending in [name + "\"", name + ".nut\""]) {
      foreach (at in game.placesOf(text, ending)) {
        if (text[at - 1] != '"' && text[at - 1] != '/') continue
        local before = game.split(game.lineAt(text, at), ending)[0]
        local written = game.split(before, "\"").top() + name + ".nut"
        local isLoad = game.has(before.tolower(), "include") || game.has(before, "RunScriptFile")
        if (isLoad && !game.has(before, "//") && game.endsWith(path, written)) found.append(script)
      }
    }
  }
  return found
}

local loaders = {}

game.loaderOf <- function(path) {
  if (!(path in loaders)) {
    loaders[path] <- game.nearest(scurry.loadersOf(path), path) || game.nearest(indirectLoadersOf(path), path)
  }
  return loaders[path]
}
