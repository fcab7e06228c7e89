// setroottable replaces the table of globals.
local original = getroottable(), replacement = clone original
replacement.marker <- "replacement"
local previous = setroottable(replacement)
local seen = compilestring("return ::marker")()
setroottable(original)
show([seen, previous == original])
// expect 2.2: ["replacement",false]
// expect 3.0-3.2: ["replacement",true]
outcome(function() { ::setroottable(5) })
// expect 2.2-3.1: !"ivalid type"
// expect 3.2: !"invalid type"

// setconsttable replaces the table of constants.
local constants = getconsttable()
previous = setconsttable({ ANSWER = 42 })
attempt("return ANSWER") // expect: 42
setconsttable(constants)
show(previous == constants)
// expect 2.2: false
// expect 3.0-3.2: true
attempt("return ANSWER") // expect: !"the index 'ANSWER' does not exist"
outcome(function() { ::setconsttable(null) })
// expect 2.2-3.1: !"ivalid type, expected table"
// expect 3.2: !"invalid type, expected table"
