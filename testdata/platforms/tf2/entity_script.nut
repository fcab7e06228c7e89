printl("self" in getroottable()) // expect: false
ticks <- 0

function Precache() {
  printl("Precache") // expect: Precache
}

function OnPostSpawn() {
  printl("OnPostSpawn") // expect: OnPostSpawn
  AddThinkToEnt(self, "Count")
  EntFireByHandle(self, "CallScriptFunction", "Last", 5.0, null, null)
  EntFireByHandle(self, "RunScriptCode", "printl(`by ` + activator.entindex())", 4.0, GetPlayerFromUserID(2), null)
}

function Count() {
  if (++ticks == 2) AddThinkToEnt(self, null)
  printl("think at " + Time().tointeger())
  return 2.0
}
// expect: think at 0
// expect: think at 2
// expect: by 2

function Last() {
  printl("last at " + Time().tointeger()) // expect: last at 5
}
