// The loading of scripts, and what becomes of one that is not in the project.

local root = game.root

// By path: the table that each script ran in, and the scripts whose top level has not ended.
game.scopesOfFiles <- {}
game.loading <- []

game.runFile <- function(path, scope) {
  game.scopesOfFiles[path] <- scope
  game.loading.append(path)
  scurry.load(path).call(scope)
  game.remove(game.loading, path)
}

// Whether an include of a missing script throws, where else it returns false.
game.isMissingScriptFatal <- true
game.isLibraryMissing <- false

// The script whose path ends one letter away from the written one.
local scriptMeantBy = function(written) {
  local parts = game.split(game.replace(written.tolower(), "\\", "/"), "/")
  parts.append(game.baseName(parts.pop()))
  foreach (path in game.allScripts()) {
    local others = game.split(game.folderOf(path).tolower() + game.baseName(path), "/")
    if (scurry.isSlip(game.join(parts, "/"), game.join(game.last(others, parts.len()), "/"))) return path
  }
  return null
}

local ADVICE = ", so its names are guessed; to run it, name its folder under \"includePaths\" in scurry.json"

// The script may be in the game's folder, so the run goes on, unless its name looks like a slip or the
// caller is trying whether it exists.
local leaveOut = function(name) {
  local meant = scriptMeantBy(name)
  local problem = "\"" + name + "\" is not in the project"
  if (meant) problem += "; did you mean " + game.split(meant, "/").top() + "?"
  if (game.isMissingScriptFatal && (meant || scurry.isGuarded())) throw "Failed to include script: " + problem
  scurry.note(meant ? problem : problem + ADVICE)
  scurry.open(root, name)
  game.isLibraryMissing = true
  // It is the custom of libraries to give this function's last four parameters defaults.
  if (scurry.side == "csgo") root.EntFireByHandle = game.fireLeniently
  return game.isMissingScriptFatal
}

local include = function(name, scope) {
  local path = scurry.resolve(name)
  if (!path) return leaveOut(name)
  game.runFile(path, scope || root)
  return true
}

game.implement(null, {
  IncludeScript = @(name, scope = null) include(name, scope || this)
  DoIncludeScript = include
})
