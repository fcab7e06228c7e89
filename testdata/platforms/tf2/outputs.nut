local relay = SpawnEntityFromTable("logic_relay", { OnTrigger = "!self,RunScriptCode,printl(`once`),0,1" })
relay.ValidateScriptScope()
local scope = relay.GetScriptScope()
scope.allowed <- 2
scope.InputTrigger <- @() allowed-- > 0
scope.Heard <- @() printl("heard")
relay.ConnectOutput("OnTrigger", "Heard")
printl(EntityOutputs.GetNumElements(relay, "OnTrigger")) // expect: 2

for (local i = 1; i <= 3; i++) EntFireByHandle(relay, "Trigger", "", i, null, null)
// expect: once
// expect: heard
// expect: heard
