// By custom, one script makes every member of `Constants` a global for all the others.

local flat = {}
foreach (group in scurry.declared("Constants")) {
  foreach (name, value in group) flat[name] <- value || 0
}

local LOOPS = ["in Constants)", "in Constants )", "in ::Constants"]
local isCopying = @(path) game.any(LOOPS, @(loop) game.has(game.textOf(path), loop))
local areCopied = false

local findElsewhere
findElsewhere = scurry.onMissing(function(name) {
  if (!(name in flat)) return findElsewhere(name)
  areCopied = areCopied || game.isLibraryMissing || game.any(game.allScripts(), isCopying)
  if (!areCopied) return findElsewhere(name)
  scurry.note("the members of Constants are taken to be globals, as another script presumably makes them so")
  return flat
})
