// dialects: 2.2

// Variable arguments are reached through two keywords.
function sum(first, ...) {
    for (local i = 0; i < vargc; i++) first += vargv[i]
    return first
}
show([sum(1), sum(1, 2, 3)]) // expect: [1,6]

// A function sees no outer local, except for copies of those that it lists.
local level = 1
local frozen = function() : (level) { return level }
level = 2
show(frozen()) // expect: 1
outcome(function() { return level }) // expect: !"the index 'level' does not exist"
attempt("local n = 1; return function() : (n) { n = 2 }")
// expect: !compile free variables cannot be modified
