SpawnEntityFromTable("info_target", { targetname = "lamp" })
local scope = SpawnEntityFromTable("logic_script", { Group01 = "lamp" }).GetScriptScope()
printl(scope.EntityGroup[0] == null) // expect: true
printl(scope.EntityGroup[1].GetName()) // expect: lamp
