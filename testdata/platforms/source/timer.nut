// CS:GO has no AddThinkToEnt.
::timer <- Entities.CreateByClassname("logic_timer")
::count <- 0
::Tick <- function() {
  ScriptPrintMessageChatAll("tick at " + Time())
  if (++count == 2) EntFireByHandle(timer, "Disable", "", 0, null, null)
}
timer.__KeyValueFromFloat("RefireTime", 1.5)
timer.ConnectOutput("OnTimer", "Tick")
EntFireByHandle(timer, "Enable", "", 0, null, null)
// expect: tick at 1.5
// expect: tick at 3
