// Stands in for any other library. Its members are those that the project's text asks of it, under any alias:
// `Lib.Log.Info(...)`, or `Log <- Lib.Log` and then `Log.Info(...)`.

local lib = scurry.lib
local isWordByte = @(c) c == '_' || (c >= '0' && c <= '9') || ((c | 32) >= 'a' && (c | 32) <= 'z')
local texts = null

local function projectTexts() {
  if (texts != null) return texts
  texts = []
  foreach (path in scurry.scripts()) texts.append((scurry.read(path) || "") + "\n")
  return texts
}

// The name that is assigned whatever starts at a place, or null.
local function aliasBefore(text, at) {
  local start = at
  while (start > 0 && text[start - 1] != '\n') start--
  local line = text.slice(start, at)
  local found = lib.regexp(@"(\w+)\s*(<-|=)\s*:*$").capture(line)
  return found == null ? null : line.slice(found[1].begin, found[1].end)
}

// Adds each member that follows `name` to a tree of `{ members, isCalled }`, and follows the aliases of members.
local learn
learn = function(name, tree, seen) {
  if (name in seen) return
  seen[name] <- true
  foreach (text in projectTexts()) {
    for (local at = text.find(name); at != null; at = text.find(name, at + 1)) {
      local end = at + name.len(), node = tree
      if ((at > 0 && isWordByte(text[at - 1])) || isWordByte(text[end])) continue
      while (text[end] == '.' && isWordByte(text[end + 1])) {
        local start = ++end
        while (isWordByte(text[end])) end++
        local member = text.slice(start, end)
        node = member in node.members ? node.members[member] : node.members[member] <- { members = {}, isCalled = false }
      }
      while (text[end] == ' ') end++
      local alias = text[end] == '(' ? null : aliasBefore(text, at)
      // An argument is most often a valuator.
      local isPassed = text[end] == ',' || text[end] == ')'
      if (text[end] == '(' || (isPassed && node.members.len() == 0)) node.isCalled = true
      if (alias != null) learn(alias, node, seen)
    }
  }
}

local question = lib.regexp("(Is|Has|Can|Are)[A-Z].*")
local quantities = ["Count", "Num", "Limit", "Cost", "Distance", "Length", "Amount", "Max", "Min", "Size"]

local function answerOf(name) {
  if (question.match(name)) return false
  foreach (word in quantities) {
    if (name.find(word) != null && name.find("List") == null) return 1
  }
  return scurry.make("any")
}

local Unknown = class {
  constructor(...) {}
}

// What we know the library to have is kept, and the rest is made up. It is open for what a script's own classes inherit.
local classOf
classOf = function(tree, known, isCollection) {
  local made = scurry.open(class extends (typeof known == "class" ? known : Unknown) {}, "library")
  if (typeof known == "table") {
    foreach (name, member in known) made[name] <- typeof member == "table" ? classOf({ members = {} }, member, false) : member
  }
  local answering = @(name) @(...) answerOf(name)
  foreach (name, node in tree.members) {
    local member = known != null && name in known ? known[name] : null
    if (name == "constructor" || (member != null && typeof member != "table")) continue
    if (name == name.toupper()) made[name] <- 1
    else if (member != null || node.members.len() > 0 || !node.isCalled) made[name] <- classOf(node, member, false)
    // At the top of a collection of classes, a call makes an instance.
    else made[name] <- isCollection ? classOf(node, null, false) : answering(name)
  }
  return made
}

game.libraryFromUse <- function(alias, known) {
  local tree = { members = {}, isCalled = false }
  if (alias != "") learn(alias, tree, {})
  return classOf(tree, known, known == game.superLib)
}
