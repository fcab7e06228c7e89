// dialects: 3.0-3.2

show([1, 2, 3].map(@(n) n * n)) // expect: [1,4,9]
show([5, 6, 7].filter(@(index, n) index != 1)) // expect: [5,7]
show([[1, 2, 3].reduce(@(sum, n) sum + n), [7].reduce(@(sum, n) 0), [].reduce(@(sum, n) 0)])
// expect: [6,7,null]
show([[5, 6].find(6), [5, 6].find(6.0), [5, 6].find(7)]) // expect: [1,1,null]

local list = [1, 2]
list.apply(@(n) -n)
show(list) // expect: [-1,-2]

// The array is the function's `this`.
show(list.map(@(n) this == list)) // expect: [true,true]

// 3.2 added a first value for reduce, and the index and the array for map.
outcome(@() [1, 2].reduce(@(text, n) text + n, "digits "))
// expect 3.0-3.1: !"wrong number of parameters"
// expect 3.2: "digits 12"
outcome(@() ["a", "b"].map(@(letter, index) letter + index))
// expect 3.0-3.1: !"wrong number of parameters"
// expect 3.2: ["a0","b1"]
outcome(@() ["a", "b"].map(@(letter, index, all) all.len()))
// expect 3.0-3.1: !"wrong number of parameters"
// expect 3.2: [2,2]
outcome(@() ["a", "b"].map(@() 0))
// expect 3.0-3.1: !"wrong number of parameters"
// expect 3.2: !"attempt to call 'array'"

// The number of steps is fixed at the start.
list = [1, 2, 3]
show(list.map(function(n) { list.clear(); return n })) // expect: [1,1,1]
