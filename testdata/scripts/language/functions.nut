function add(a, b = 10) { return a + b }
show([add(1, 2), add(1)]) // expect: [3,11]
outcome(function() { return ::add() })
// expect 2.2-3.1: !"wrong number of parameters"
// expect 3.2: !"wrong number of parameters (1 passed, 3 required)"
outcome(function() { return ::add(1, 2, 3) })
// expect 2.2-3.1: !"wrong number of parameters"
// expect 3.2: !"wrong number of parameters (4 passed, 3 required)"

// A default value is made once, with the function.
function remember(item, all = []) {
    all.append(item)
    return all
}
remember("a")
show(remember("b")) // expect: ["a","b"]

// A function can be declared into a table.
Geometry <- { unit = 2 }
function Geometry::scale(n) { return n * unit }
show(Geometry.scale(4)) // expect: 8

// Without a return, the result is null.
show((function() {})()) // expect: null

// A tail call takes no stack.
function countDown(n) {
    if (n == 0) return "done"
    return countDown(n - 1)
}
show(countDown(300000)) // expect: "done"
