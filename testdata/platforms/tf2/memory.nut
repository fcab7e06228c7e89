printl(FileToString("scores.txt") == null) // expect: true
StringToFile("scores.txt", "12")
printl(FileToString("scores.txt")) // expect: 12

Convars.SetValue("sv_gravity", 400)
printl(Convars.GetFloat("sv_gravity") / 800) // expect: 0.5

::player <- GetPlayerFromUserID(1)
player.AddCondEx(Constants.ETFCond.TF_COND_URINE, 1.0, null)
printl(player.InCond(Constants.ETFCond.TF_COND_URINE)) // expect: true
EntFire("bignet", "RunScriptCode", "printl(player.InCond(Constants.ETFCond.TF_COND_URINE))", 1.5) // expect: false
