class Monster {
    static kingdom = "animal"
    name = "nobody"
    loot = []

    constructor(givenName) { name = givenName }
    function greet() { return name + " growls" }
}

local rat = Monster("rat"), bat = Monster("bat")
show([rat.greet(), bat.greet(), Monster.name, rat.kingdom])
// expect: ["rat growls","bat growls","nobody","animal"]

// A field's first value is shared, not copied.
rat.loot.append("cheese")
show(bat.loot) // expect: ["cheese"]

// A subclass can name its base to call an overridden method.
class Dragon extends Monster {
    function greet() { return ::Monster.greet.call(this) + " fire" }
}
show(Dragon("dragon").greet()) // expect: "dragon growls fire"
show([Dragon("d") instanceof Monster, rat instanceof Dragon, rat.getclass() == Monster])
// expect: [true,false,true]
outcome(function() { return 1 instanceof ::Monster })
// expect 2.2: !"cannot apply instanceof between a class and a integer"
// expect 3.0-3.2: false

// An instance has a fixed set of slots, and its class then takes no more fields.
outcome(function() { ::Monster("m").wings <- 2 })
// expect: !"class instances do not support the new slot operator"
outcome(function() { ::Monster.wings <- 2 })
// expect: !"trying to modify a class that has already been instantiated"
outcome(function() { ::Monster.flee <- function() {} })
// expect 2.2: !"trying to modify a class that has already been instantiated"
// expect 3.0-3.2: null

// Attributes describe a class or a member.
class Saved </ version = 2 /> {
    </ transient = true />
    cache = null
}
show([Saved.getattributes(null), Saved.getattributes("cache")])
// expect: [{version=2},{transient=true}]

// A class is a value, and can live in a table.
Game <- {}
class Game.Level { number = 1 }
show(Game.Level().number) // expect: 1

// Squirrel 3 has `base`, where Squirrel 2 has `parent`.
attempt("return (class extends Monster { function greet() { return base.greet() } })(1).greet()")
// expect 2.2: !"the index 'base' does not exist"
// expect 3.0-3.2: "1 growls"
attempt("return Dragon.parent == Monster")
// expect 2.2: true
// expect 3.0-3.2: !"the index 'parent' does not exist"
