// dialects: 3.0-3.2

local defaults = { color = "grey", function describe() { return color + " " + name } }
local rat = { name = "rat" }.setdelegate(defaults)
show([rat.describe(), rat.getdelegate() == defaults, defaults.getdelegate()])
// expect: ["grey rat",true,null]

// Assignment reaches the delegate's slot; a new slot hides it.
rat.color = "black"
rat.color <- "white"
show([defaults.color, rat.color]) // expect: ["black","white"]
show(["describe" in rat, rat.rawin("describe")]) // expect: [false,false]

outcome(@() defaults.setdelegate(rat))
// expect 3.0-3.1: !"delagate cycle"
// expect 3.2: !"delegate cycle"
show(rat.setdelegate(null).getdelegate()) // expect: null
