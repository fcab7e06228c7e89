local crate = SpawnEntityFromTable("prop_dynamic", { targetname = "crate", origin = "10 0 0", angles = "0 90 0", health = 7 })
printl(Entities.FindByName(null, "CRA*") == crate) // expect: true
printl(NetProps.GetPropInt(crate, "m_iHealth")) // expect: 7
NetProps.SetPropString(crate, "m_iName", "box")
printl(crate.GetName()) // expect: box

local lid = SpawnEntityFromTable("prop_dynamic", { parentname = "box", origin = Vector(10, 0, 8) })
crate.SetAbsOrigin(Vector(0, 0, 100))
printl(lid.GetOrigin().z + " " + (crate.FirstMoveChild() == lid)) // expect: 108 true

printl(crate.GetScriptScope() == null) // expect: true
crate.ValidateScriptScope()
printl(crate.GetScriptScope().self == crate) // expect: true

local players = 0
for (local player; player = Entities.FindByClassname(player, "player"); ) players++
printl(players) // expect: 3
printl(GetPlayerFromUserID(1).GetActiveWeapon().GetClassname()) // expect: tf_weapon_rocketlauncher

crate.Kill()
printl(crate.IsValid() + " " + (Entities.FindByName(null, "crate") == null)) // expect: true true
::lid <- lid
EntFire("worldspawn", "RunScriptCode", "printl(lid.IsValid())", 0.1) // expect: false
