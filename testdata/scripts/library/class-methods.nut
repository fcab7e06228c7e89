class Base { constructor() { throw "not called" } }
class Item extends Base { </ unit = "kg" /> weight = 1 }

show([Item.getattributes("weight"), Item.getattributes(null)]) // expect: [{unit="kg"},null]
show([Item.setattributes("weight", "new"), Item.getattributes("weight")])
// expect: [{unit="kg"},"new"]
outcome(function() { return ::Item.getattributes("missing") }) // expect: !"wrong index"
show([Item.rawin("weight"), Item.rawin("getattributes")]) // expect: [true,false]

outcome(function() { return [::Item.getbase() == ::Base, ::Base.getbase()] })
// expect 2.2: !"the index 'getbase' does not exist"
// expect 3.0-3.2: [true,null]
outcome(function() { ::Item.rawset("price", 5); return ::Item.rawget("price") })
// expect 2.2: !"the index 'rawset' does not exist"
// expect 3.0-3.2: 5
outcome(function() { return ::Item.newmember("color", "red", "attributes") })
// expect 2.2: !"the index 'newmember' does not exist"
// expect 3.0-3.1: "attributes"
// expect 3.2: <class>
outcome(function() { return ::Item.rawnewmember("count", 0, null, true) })
// expect 2.2: !"the index 'rawnewmember' does not exist"
// expect 3.0-3.1: null
// expect 3.2: <class>
outcome(function() { return [::Item.color, ::Item.getattributes("color"), ::Item.count] })
// expect 2.2: !"the index 'color' does not exist"
// expect 3.0-3.2: ["red","attributes",0]

// instance() skips the constructor.
item <- Item.instance()
show([item.weight, item.getclass() == Item, item.rawin("weight"), item.rawin("missing")])
// expect: [1,true,true,false]
outcome(function() { ::item.rawset("weight", 2); return ::item.rawget("weight") })
// expect 2.2: !"the index 'rawset' does not exist"
// expect 3.0-3.2: 2
outcome(function() { ::item.rawset("missing", 2) })
// expect 2.2: !"the index 'rawset' does not exist"
// expect 3.0-3.2: !"the index 'missing' does not exist"
