// `self` stands only in a function for another entity, so this is no entity script.
printl(this == getroottable()) // expect: true
local timer = SpawnEntityFromTable("info_target", { targetname = "timer" })
timer.ValidateScriptScope()
timer.GetScriptScope().Tick <- function() { printl(self.GetName()) }
EntFire("timer", "CallScriptFunction", "Tick") // expect: timer
