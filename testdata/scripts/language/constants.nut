const LIMIT = 100
const TITLE = "dungeon"
const RATIO = -1.5
show([LIMIT, TITLE, RATIO]) // expect: [100,"dungeon",-1.5f]

// Members without a value count from zero, among themselves.
enum Color { red, green = 10, blue, name = "color" }
show([Color.red, Color.green, Color.blue, Color.name]) // expect: [0,10,1,"color"]

// Constants are found when code is compiled, in a table of their own.
show(["LIMIT" in getroottable(), getconsttable().LIMIT]) // expect: [false,100]
getconsttable().LATE <- 5
outcome(function() { return LATE }) // expect: !"the index 'LATE' does not exist"
attempt("return LATE") // expect: 5

attempt("return Color.purple") // expect: !compile invalid constant [Color.purple]
attempt("const LIST = [1]")
// expect 2.2-3.1: !compile scalar expected : integer,float or string
// expect 3.2: !compile scalar expected : integer, float, or string
attempt("const FLAG = true\n return FLAG")
// expect 2.2-3.0: !compile scalar expected : integer,float or string
// expect 3.1-3.2: true
