local table = { a = 1 }
show([table.len(), table.rawget("a"), table.rawin("a"), table.rawin("len")])
// expect: [1,1,true,false]
outcome(function() { return {}.rawget("a") }) // expect: !"the index doesn't exist"

// From 3.2 on, a method that changes a table returns it.
show(table.rawset("b", 2))
// expect 2.2-3.1: null
// expect 3.2: {a=1,b=2}
outcome(function() { return {}.rawset(null, 1) }) // expect: !"null key"
show([table.rawdelete("a"), table.rawdelete("a"), table]) // expect: [1,null,{b=2}]
show(table.clear())
// expect 2.2-3.1: null
// expect 3.2: {}
show([table.len(), table.tostring().slice(0, 9), table.weakref().ref() == table])
// expect: [0,"(table : ",true]

stock <- { apples = 3, pears = 0, plums = 8 }
outcome(function() { return [::stock.keys(), ::stock.values()] })
// expect 2.2-3.1: !"the index 'keys' does not exist"
// expect 3.2: [["plums","apples","pears"],[8,3,0]]
outcome(function() { return ::stock.filter(function(name, count) { return count > 0 }) })
// expect 2.2-3.1: !"the index 'filter' does not exist"
// expect 3.2: {plums=8,apples=3}
outcome(function() { return ::stock.map(function(name, count) { return name + count }) })
// expect 2.2-3.1: !"the index 'map' does not exist"
// expect 3.2: ["plums8","apples3","pears0"]
