// What the project's scripts say, as far as the way in must know before it runs them.

local texts = {}

game.textOf <- @(path) path in texts ? texts[path] : texts[path] <- "\n" + (scurry.read(path) || "") + "\n"

game.baseName <- function(path) {
  local name = game.split(path, "/").top().tolower()
  return game.endsWith(name, ".nut") ? name.slice(0, -4) : name
}

game.folderOf <- @(path) path.slice(0, path.len() - game.split(path, "/").top().len())

game.isAbove <- @(upper, lower) game.startsWith(lower, game.folderOf(upper))

game.isInLibrary <- @(path) game.indexOf(scurry.libraryScripts(), path) != null

game.hasAny <- @(set, words) game.any(game.words(words), @(word) word in set)

game.uses <- @(path, words) game.hasAny(scurry.outline(path).names, words)

game.defines <- @(path, words)
  game.hasAny(scurry.outline(path).slots, words) || game.hasAny(scurry.outline(path).globals, words)

game.placesOf <- function(text, part) {
  local places = []
  for (local at = text.find(part); at != null; at = text.find(part, at + 1)) places.append(at)
  return places
}

local isWordPart = @(c) (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_'

game.wordAt <- function(text, start) {
  local end = start
  while (isWordPart(text[end])) end++
  return text.slice(start, end)
}

game.lineAt <- function(text, at) {
  local start = at
  while (text[start - 1] != '\n') start--
  return text.slice(start, text.find("\n", at))
}

local KEY_REACH = 32

// Whether a script gives some entity this name, in which case the map presumably has none of it. By
// custom, so do the names that begin with an underscore.
game.isSpawnedByScript <- function(name) {
  local isSpawned = name[0] == '_'
  foreach (path in scurry.scripts()) {
    if (!scurry.isLoaded(path)) continue
    local text = game.textOf(path)
    foreach (at in game.placesOf(text, "\"" + name + "\"")) {
      local before = text.slice(at > KEY_REACH ? at - KEY_REACH : 0, at).tolower()
      if (game.has(before, "targetname") && !game.has(before, "findby")) isSpawned = true
    }
  }
  return isSpawned
}

local inclusions = {}

// The scripts that one includes by name, and those that they include, starting with itself.
game.withIncludes <- function(path) {
  if (path in inclusions) return inclusions[path]
  local found = inclusions[path] <- [path]
  for (local i = 0; i < found.len(); i++) {
    local text = game.textOf(found[i]), folder = game.folderOf(found[i])
    foreach (at in game.placesOf(text, "IncludeScript")) {
      local parts = game.split(game.lineAt(text, at), "\"")
      if (parts.len() < 3 || game.has(parts[0], "//") || !game.has(parts[0], "IncludeScript")) continue
      local included = scurry.resolve(parts[1], folder)
      if (included && game.indexOf(found, included) == null) found.append(included)
    }
  }
  return found
}

game.allScripts <- function() {
  local scripts = scurry.scripts()
  scripts.extend(scurry.libraryScripts())
  return scripts
}
