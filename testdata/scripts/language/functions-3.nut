// dialects: 3.0-3.2

// Variable arguments arrive as an array.
function rest(first, ...) { return vargv }
show([rest(1), rest(1, 2, 3)]) // expect: [[],[2,3]]

// Closures share the locals around them, which outlive their function.
function counter() {
    local count = 0
    return { next = @() ++count, peek = @() count }
}
local tally = counter()
tally.next()
tally.next()
show([tally.peek(), counter().peek()]) // expect: [2,0]

local function twice(action, value) { return action(action(value)) }
show(twice(@(n) n * 3, 2)) // expect: 18

// 3.2 added a bound environment, rawcall, and slots after a call.
attempt("local env = { hp = 3 }\n return (function[env]() { return hp })()")
// expect 3.0-3.1: !compile expected '('
// expect 3.2: 3
attempt("return rawcall(function(n) { return hp + n }, { hp = 3 }, 4)")
// expect 3.0-3.1: !"the index 'rawcall' does not exist"
// expect 3.2: 7
attempt("local make = @() { hp = 0 }\n return make() { hp = 3 }")
// expect 3.0-3.1: !compile end of statement expected (; or lf)
// expect 3.2: {hp=3}
