// What the project's scripts say, as far as the way in must know before it runs them.

local texts = {}
local outlines = {}
local INTRODUCERS = game.setOf("local function class const enum")
local LIST_OPENERS = game.setOf("function foreach catch constructor")

local isWordPart = @(c) (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_'

game.textOf <- @(path) path in texts ? texts[path] : texts[path] <- "\n" + (scurry.read(path) || "") + "\n"

game.baseName <- function(path) {
  local name = game.split(path, "/").top().tolower()
  return game.endsWith(name, ".nut") ? name.slice(0, -4) : name
}

local wordAt = function(text, start) {
  local end = start
  while (end < text.len() && isWordPart(text[end])) end++
  return text.slice(start, end)
}

// The offset after the comment or string that starts at an offset, or else after that character.
local skip = function(text, at) {
  local c = text[at], next = at + 1 < text.len() ? text[at + 1] : 0
  if (c == '#' || (c == '/' && next == '/')) return text.find("\n", at) || text.len()
  if (c == '/' && next == '*') return (text.find("*/", at + 2) || text.len()) + 2
  if (c != '"' && c != '\'') return at + 1
  local isVerbatim = text[at - 1] == '@'
  for (at++; at < text.len() && text[at] != c && (isVerbatim || text[at] != '\n'); at++) {
    if (text[at] == '\\' && !isVerbatim) at++
  }
  return at + 1
}

// The names that a script mentions outside comments, strings and member accesses, those of them outside all
// braces, and those that it defines.
game.outline <- function(path) {
  if (path in outlines) return outlines[path]
  local text = game.textOf(path), used = {}, defined = {}, usedAtOnce = {}
  local previous = "", isInList = false, depth = 0
  for (local at = 0; at < text.len(); ) {
    if (!isWordPart(text[at])) {
      if (text[at] == ')' || text[at] == '{') isInList = false
      depth += text[at] == '{' ? 1 : text[at] == '}' ? -1 : 0
      at = skip(text, at)
      continue
    }
    local word = wordAt(text, at), isMember = text[at - 1] == '.'
    at += word.len()
    while (text[at] == ' ' || text[at] == '\t') at++
    local isExtended = text[at] == ':' || text[at] == '.'
    local isNewSlot = text[at] == '<' && text[at + 1] == '-'
    if (!isMember) {
      used[word] <- true
      if (depth == 0) usedAtOnce[word] <- true
      if (isNewSlot || (!isExtended && (isInList || previous in INTRODUCERS))) defined[word] <- true
    }
    isInList = word in LIST_OPENERS || (isInList && word != "in")
    previous = word
  }
  return outlines[path] <- { used = used, defined = defined, usedAtOnce = usedAtOnce }
}

game.eachPlace <- function(text, part, action) {
  for (local at = text.find(part); at != null; at = text.find(part, at + 1)) action(at)
}

// The names that a script defines at its top level, each with whether it is surely a global.
game.topLevelOf <- function(path) {
  local text = game.textOf(path), names = {}
  game.eachPlace(text, "<-", function(at) {
    while (text[at - 1] == ' ' || text[at - 1] == '\t') at--
    while (isWordPart(text[at - 1])) at--
    if (text[at - 1] == ':' || text[at - 1] == '\n') names[wordAt(text, at)] <- text[at - 1] == ':'
  })
  foreach (opening in ["\nconst ", "\nenum ", "\nclass ", "\nfunction ", "class ::"]) {
    game.eachPlace(text, opening, function(at) {
      local name = wordAt(text, at + opening.len()), after = text[at + opening.len() + name.len()]
      if (after != ':' && after != '.') names[name] <- game.endsWith(opening, "::")
    })
  }
  return names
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
    game.eachPlace(text, "\"" + name + "\"", function(at) {
      local before = text.slice(at > KEY_REACH ? at - KEY_REACH : 0, at).tolower()
      if (game.has(before, "targetname") && !game.has(before, "findby")) isSpawned = true
    })
  }
  return isSpawned
}

local inclusions = {}

// The scripts that one includes by name, and those that they include, starting with itself. A name that
// leads to none is given as `missing`.
game.withIncludes <- function(path) {
  if (path in inclusions) return inclusions[path]
  local found = inclusions[path] <- { paths = [path], missing = null }
  for (local i = 0; i < found.paths.len(); i++) {
    local script = found.paths[i], text = game.textOf(script)
    local folder = script.slice(0, -game.split(script, "/").top().len())
    game.eachPlace(text, "IncludeScript", function(at) {
      local parts = game.split(game.lineAt(text, at), "\"")
      if (parts.len() < 3 || game.has(parts[0], "//") || !game.has(parts[0], "IncludeScript")) return
      local included = scurry.resolve(parts[1], folder)
      if (!included && !game.has(parts[0] + parts[2], "+")) found.missing = parts[1]
      if (included && game.indexOf(found.paths, included) == null) found.paths.append(included)
    })
  }
  return found
}
