// The map presumably has what a script looks for, once.
local door = Entities.FindByName(null, "door")
printl(door.GetName() + " " + (Entities.FindByName(door, "door") == null)) // expect: door true
door.GetScriptScope().Open(1, 2)
door.Kill()
printl(Entities.FindByName(null, "door") == null) // expect: true

// It has nothing that the script would spawn, nor what comes and goes.
if (!Entities.FindByName(null, "manager")) printl(SpawnEntityFromTable("info_target", { targetname = "manager" }).GetName())
// expect: manager
printl(Entities.FindByClassname(null, "tf_projectile_rocket") == null) // expect: true

local spots = 0
while (Entities.FindByName(null, "spot" + spots)) spots++
printl(spots) // expect: 64
// expect note: made-up entity
