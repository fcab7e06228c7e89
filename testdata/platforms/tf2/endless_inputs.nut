// flags: --seconds 0.1
::Again <- @() EntFire("worldspawn", "CallScriptFunction", "Again")
Again()
EntFire("worldspawn", "RunScriptCode", "printl(`time passes`)", 0.05) // expect: time passes
