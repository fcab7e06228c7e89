printl(Entities.FindByName(null, "turret").GetScriptScope().heat > 150) // expect: false
