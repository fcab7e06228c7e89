// Which scripts must run before another: the one that includes it, and those that define what it uses.

local root = game.root
local consts = scurry.lib.getconsttable()
local providers = null

local nearness = function(a, b) {
  local shared = 0
  while (shared < a.len() && shared < b.len() && a[shared] == b[shared]) shared++
  while (shared > 0 && a[shared - 1] != '/') shared--
  return shared
}

local nearest = function(paths, to) {
  local best = null
  foreach (path in paths) {
    if (path != to && (!best || nearness(path, to) > nearness(best, to))) best = path
  }
  return best
}

// Those that build the path, as in `IncludeScript(folder + "x.nut")`, or have a loader of their own.
local indirectLoadersOf = function(path) {
  local found = [], name = game.split(path, "/").top().slice(0, -".nut".len())
  foreach (script in scurry.scripts()) {
    local text = game.textOf(script)
    foreach (ending in [name + "\"", name + ".nut\""]) {
      game.eachPlace(text, ending, function(at) {
        if (text[at - 1] != '"' && text[at - 1] != '/') return
        local before = game.split(game.lineAt(text, at), ending)[0]
        local written = game.split(before, "\"").top() + name + ".nut"
        local isLoad = game.has(before.tolower(), "include") || game.has(before, "RunScriptFile")
        if (isLoad && !game.has(before, "//") && game.endsWith(path, written)) found.append(script)
      })
    }
  }
  return found
}

local loaders = {}

game.loaderOf <- function(path) {
  if (!(path in loaders)) loaders[path] <- nearest(scurry.loadersOf(path), path) || nearest(indirectLoadersOf(path), path)
  return loaders[path]
}

local folderOf = @(path) path.slice(0, nearness(path, path))

// A name without `::` is no offer to unrelated folders, nor if it is an entity script's and others have it too.
local providersOf = function(name, path) {
  if (!providers) {
    providers = {}
    foreach (scripts in [scurry.scripts(), scurry.libraryScripts()]) {
      foreach (script in scripts) {
        foreach (global, isExplicit in game.topLevelOf(script)) {
          if (!(global in providers)) providers[global] <- []
          providers[global].append({ script = script, isExplicit = isExplicit })
        }
      }
    }
  }
  local found = []
  foreach (each in game.get(providers, name, [])) {
    local isKin = game.startsWith(path, folderOf(each.script)) || game.startsWith(each.script, folderOf(path))
    local isOffered = providers[name].len() == 1 || !game.has(game.textOf(each.script), "self")
    if (each.isExplicit || (isKin && isOffered)) found.append(each.script)
  }
  return found
}

game.scopedNames <- game.setOf("self activator caller player this vargv")

local isKnown = @(name) name in root || name in consts || name in game.scopedNames

local isLoadedBy = function(path, loader) {
  local seen = {}
  for (local above = game.loaderOf(path); above && !(above in seen); above = game.loaderOf(above)) {
    if (above == loader) return true
    seen[above] <- true
  }
  return false
}

local needsOf = function(path) {
  local used = {}, defined = {}, needs = []
  foreach (script in game.withIncludes(path).paths) {
    foreach (name, unused in game.outline(script).used) used[name] <- true
    foreach (name, unused in game.outline(script).defined) defined[name] <- true
  }
  foreach (name, unused in used) {
    if (!(name in defined) && !isKnown(name)) needs.append(name)
  }
  needs.sort()
  return needs
}

// Whether a script can't load until one does that is itself still waiting to start.
local isBlocked
isBlocked = function(path, seen) {
  if (!path || path in seen || scurry.isLoaded(path)) return false
  if (path in game.started) return true
  seen[path] <- true
  local loader = game.loaderOf(path), outline = game.outline(path)
  if (loader) return isBlocked(loader, seen)
  foreach (name, unused in outline.usedAtOnce) {
    if (!(name in outline.defined) && !isKnown(name) && isBlocked(nearest(providersOf(name, path), path), seen)) return true
  }
  return false
}

// Starts the scripts that define the names which this one needs and does not include. If such a name
// turns out to be no global, this script belongs in the same scope, which is returned.
game.startProviders <- function(path) {
  // What a missing library would have defined is not to be looked for elsewhere.
  if (game.withIncludes(path).missing && game.isMissingScriptFatal) return null
  local home = null
  foreach (name in needsOf(path)) {
    local candidates = isKnown(name) ? [] : providersOf(name, path)
    local provider = nearest(candidates, path)
    if (!provider) continue
    local isIncluded = false
    foreach (each in candidates) isIncluded = isIncluded || game.indexOf(game.withIncludes(path).paths, each) != null
    if (isIncluded || isLoadedBy(provider, path)) continue
    if (!scurry.isLoaded(provider) && !isBlocked(provider, {})) {
      scurry.note(game.baseName(provider) + ".nut runs first, as it defines " + name)
      game.start(provider)
    }
    local scope = game.get(game.scopesOfFiles, provider)
    if (!home && !isKnown(name) && scope && name in scope && name in game.outline(path).used) home = scope
  }
  return home
}
