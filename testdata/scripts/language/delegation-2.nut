// dialects: 2.2

local defaults = { color = "grey", function describe() { return color + " " + name } }
local rat = delegate defaults : { name = "rat" }
show([rat.describe(), rat.parent == defaults, defaults.parent]) // expect: ["grey rat",true,null]

// Assignment reaches the delegate's slot; a new slot hides it.
rat.color = "black"
rat.color <- "white"
show([defaults.color, rat.color]) // expect: ["black","white"]
show(["describe" in rat, rat.rawin("describe")]) // expect: [true,false]

delegate null : rat
show(rat.parent) // expect: null
outcome(function() { local loop = {}, same = loop; delegate loop : same })
// expect: !"delegate cycle detected"
