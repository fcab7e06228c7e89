// One line only tests the result. Another shows that it is an object.
function Open(name) {
  Locate(name).Unlock()
}

local door = Locate("door")
printl(door ? "found" : "absent") // expect: found

local lamp = Pick("lamp")
if (lamp) kept <- lamp.weakref()
printl("kept" in this) // expect: true

local owner = Claim("lamp"), owners = {}
if (owner) owners[owner] <- 1
printl(owners.len()) // expect: 1
