// expect note: running on stand-ins for Lighthouse
function say(value) { print(value + "\n") }

local ferry = Harbour.Find(null, "ferry")
say(ferry) // expect: (stand-in Ferry)
say(ferry.GetPassengers().adults + ferry.GetPassengers().pets.len()) // expect: 1
say(ferry.name + " " + ferry.cargo.tons) // expect: stand-in 1
say(MAX_SHIPS + Weather.STORM + Weather.FOG) // expect: 14
say("OnArrival" in getroottable() || "ShipKind" in getroottable() || "format" in getroottable()) // expect: false

// A body serves subclasses, and gets the declared default.
ferry.SetSpeed()
say(ferry.GetSpeed()) // expect: 3

// Searches and waits come to an end.
local found = 0
for (local ship = null; ship = Harbour.Find(ship, "tug"); ) found++
for (local ship = ferry; ship; ship = ship.GetTowed()) found++
while (!ferry.IsDocked()) {}
say(found) // expect: 3

local mystery = Harbour.GetMystery()
mystery.a.b.c <- 2
mystery.d = 3
say(mystery.a.b.c + mystery.d + (mystery.call().it * 4) + mystery.e.len()) // expect: 9

Harbour.Whistle() // expect error: answers.nut:27:9: error: the index 'Whistle' does not exist
