local table = { name = "rat", [2 + 3] = "five", function greet() { return "I am a " + name } }
show([table.name, table["name"], table[5], table.greet()])
// expect: ["rat","rat","five","I am a rat"]

// <- creates a slot, = changes one, and delete removes one.
local stats = {}
stats.hp <- 1
stats.hp = 2
show(stats) // expect: {hp=2}
show(delete stats.hp) // expect: 2
outcome(function() { return {}.missing }) // expect: !"the index 'missing' does not exist"
outcome(function() { return delete {}.missing }) // expect: !"the index 'missing' does not exist"
outcome(function() { ({})[null] <- 1 }) // expect: !"null cannot be used as index"

// An integer and an equal float are different keys.
show({ [1] = "integer", [1.0] = "float" }.len()) // expect: 2

// The order of iteration is the C interpreter's, which changed in 3.2.
show({ north = 1, east = 2, south = 3, west = 4, up = 5 })
// expect 2.2-3.1: {east=2,west=4,up=5,north=1,south=3}
// expect 3.2: {south=3,up=5,west=4,east=2,north=1}

attempt("return { \"json\": 1 }")
// expect 2.2: !compile expected 'IDENTIFIER'
// expect 3.0-3.2: {json=1}
