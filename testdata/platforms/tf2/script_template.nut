local template = SpawnEntityFromTable("point_script_template", {})
template.AddTemplate("prop_dynamic", { targetname = "crate", origin = "1 2 3" })
template.GetScriptScope().PostSpawn <- @(entities) printl(entities.crate.GetOrigin().z)
template.AcceptInput("ForceSpawn", "", null, null) // expect: 3
