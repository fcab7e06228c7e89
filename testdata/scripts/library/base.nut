print("no line break is added, ")
print(1.5)
print("\n") // expect: no line break is added, 1.5

show([type(1), type(""), type(print)]) // expect: ["integer","string","function"]
show([array(2), array(2, "x"), array(0)]) // expect: [[null,null],["x","x"],[]]
show(dummy(1, 2, 3)) // expect: null

outcome(function() { return ::assert(1) }) // expect: null
outcome(function() { return ::assert(0) }) // expect: !"assertion failed"
outcome(function() { return ::assert(false, "my message") })
// expect 2.2-3.1: !"wrong number of parameters"
// expect 3.2: !"my message"

show(compilestring("return 6 * 7")()) // expect: 42
show([compilestring("").getinfos().src, compilestring("", "name").getinfos().src])
// expect: ["unnamedbuffer","name"]
outcome(function() { ::compilestring("local") }) // expect: !"expected 'IDENTIFIER'"

outcome(function() { return ::callee().getinfos().native })
// expect 2.2: !"the index 'callee' does not exist"
// expect 3.0-3.2: false
outcome(function() { return ::error("") })
// expect 2.2: !"the index 'error' does not exist"
// expect 3.0-3.2: null
show(collectgarbage()) // expect: 0
outcome(function() { return ::resurrectunreachable() })
// expect 2.2: !"the index 'resurrectunreachable' does not exist"
// expect 3.0-3.2: null

show([_version_, _charsize_, _intsize_, _floatsize_])
// expect 2.2: ["Squirrel 2.2.5 stable",1,8,4]
// expect 3.0: ["Squirrel 3.0.4 stable",1,8,4]
// expect 3.1: ["Squirrel 3.1 stable",1,8,4]
// expect 3.2: ["Squirrel 3.2 stable",1,8,4]
outcome(function() { return ::_versionnumber_ })
// expect 2.2: !"the index '_versionnumber_' does not exist"
// expect 3.0: 304
// expect 3.1: 310
// expect 3.2: 320

// A native function checks the number and the types of its arguments.
outcome(function() { ::array() }) // expect: !"wrong number of parameters"
outcome(function() { ::array("3") })
// expect: !"parameter 1 has an invalid type 'string' ; expected: 'integer|float'"
