// From 3.2 on, a method that changes an array returns it.
local list = [1]
show(list.append(2))
// expect 2.2-3.1: null
// expect 3.2: [1,2]

list.push(3)
list.extend([4, 5])
list.insert(0, 0)
show([list, list.len(), list.top()]) // expect: [[0,1,2,3,4,5],6,5]
show([list.pop(), list.remove(1), list]) // expect: [5,1,[0,2,3,4]]

list.reverse()
show(list) // expect: [4,3,2,0]
list.resize(2)
list.resize(3)
list.resize(4, "filler")
show(list) // expect: [4,3,null,"filler"]
list.extend(list)
show(list.len()) // expect: 8
list.clear()
show(list) // expect: []

outcome(function() { return [].pop() }) // expect: !"empty array"
outcome(function() { return [].top() }) // expect: !"top() on a empty array"
outcome(function() { return [1].insert(2, 0) }) // expect: !"index out of range"
outcome(function() { return [1].remove(1) }) // expect: !"idx out of range"

show([[1, 2, 3].slice(1), [1, 2, 3].slice(0, -1), [1, 2, 3].slice(3)]) // expect: [[2,3],[1,2],[]]
outcome(function() { return [1, 2].slice(1, 3) }) // expect: !"slice out of range"
outcome(function() { return [1, 2].slice(-3) })
// expect 2.2-3.0: [null,1,2]
// expect 3.1-3.2: !"slice out of range"

// Reading an element follows a weak reference, but top and pop don't.
local target = [], weak = [target.weakref()]
show([typeof weak[0], typeof weak.top(), typeof weak.slice(0).top()])
// expect: ["array","weakref","array"]
