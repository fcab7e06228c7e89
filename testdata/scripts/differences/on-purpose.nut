// Where Scurry departs from the C interpreter, as docs/differences.md lists. Unlike those of the
// other scripts, these expectations were not recorded from it.

// Squirrel 2.2.5 shows only the low 32 bits of an integer.
show(1 << 40) // expect: 1099511627776
show(format("%d %x", 1 << 40, 1 << 40)) // expect: "1099511627776 10000000000"

// C leaves the upper half to chance.
show([castf2i(1.5), castf2i(-1.5)]) // expect: [1069547520,-1077936128]

// The GNU C library drops these zeros, against the C standard.
show(format("%#g", 999999.5)) // expect: "1.00000e+06"

// There are no cycles to count.
local cycle = []
cycle.append(cycle)
cycle = null
show(collectgarbage()) // expect: 0

local root = getroottable()
setroottable(null)
local replacement = root.getroottable()
root.setroottable(root)
show(replacement) // expect: {}

sleeper <- newthread(function() { ::suspend() })
sleeper.call()
outcome(function() { ::sleeper.call() }) // expect: !"cannot call into a suspended thread"

outcome(function() { return "12".tointeger(1) })
// expect 2.2-3.0: !"wrong number of parameters"
// expect 3.1-3.2: !"cannot convert the string"

outcome(function() { return ::escape("\n") })
// expect 2.2-3.0: !"the index 'escape' does not exist"
// expect 3.1-3.2: "\x0a"
