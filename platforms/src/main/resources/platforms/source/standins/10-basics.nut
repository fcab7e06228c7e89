// What the other stand-ins build on. The VM may be Squirrel 2, whose arrays and tables lack many methods.

local lib = scurry.lib

game.root <- lib.getroottable()

// The games declare different parts of what follows, so a body is given only to what this one has.
game.implement <- function(owner, bodies) {
  foreach (name, body in bodies) {
    if (scurry.declared(owner ? owner + "." + name : name) == null) continue
    if (owner) scurry.implement(owner, { [name] = body })
    else scurry.implement({ [name] = body })
  }
}

game.get <- @(table, key, fallback = null) key in table ? table[key] : fallback

game.has <- @(text, part) text.find(part) != null

game.startsWith <- @(text, prefix) text.len() >= prefix.len() && text.slice(0, prefix.len()) == prefix

game.endsWith <- @(text, suffix) text.len() >= suffix.len() && text.slice(text.len() - suffix.len()) == suffix

game.isFunction <- @(value) lib.type(value) == "function"

game.indexOf <- function(list, wanted) {
  foreach (index, item in list) {
    if (item == wanted) return index
  }
  return null
}

game.any <- function(list, test) {
  foreach (item in list) {
    if (test(item)) return true
  }
  return false
}

game.last <- @(list, count) count < list.len() ? list.slice(-count) : list

game.remove <- function(list, item) {
  local index = game.indexOf(list, item)
  if (index != null) list.remove(index)
  return index != null
}

// Keeps empty parts, which the library's `split` does only in some versions.
game.split <- function(text, separator) {
  local parts = []
  local start = 0
  for (local end; (end = text.find(separator, start)) != null; start = end + separator.len()) {
    parts.append(text.slice(start, end))
  }
  parts.append(text.slice(start))
  return parts
}

game.words <- function(text) {
  local words = []
  foreach (part in game.split(text, " ")) {
    if (part != "") words.append(part)
  }
  return words
}

game.setOf <- function(text) {
  local set = {}
  foreach (word in game.words(text)) set[word] <- true
  return set
}

game.join <- function(parts, separator) {
  local text = ""
  foreach (i, part in parts) text += i == 0 ? part : separator + part
  return text
}

game.replace <- @(text, old, replacement) game.join(game.split(text, old), replacement)

// The engine reads what is no number as 0.
game.number <- function(value) {
  try {
    return value.tofloat()
  } catch (error) {
    return 0.0
  }
}

game.integer <- @(value) lib.type(value) == "integer" ? value : game.number(value).tointeger()

// A table that finds what it lacks in another.
game.scopeIn <- @(outer) scurry.delegate({}, outer)
