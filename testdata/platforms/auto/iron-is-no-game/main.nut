// Names that two platforms use are no sign of them where the script defines its own.
local fe = { layout = "cubic" }
Math <- { rand = @() 4 }
function logInfo(text) { print(text + "\n") }
logInfo(fe.layout + " " + Math.rand() + " " + ("Const" in getroottable()) + " " + ("FeVersion" in getroottable())) // expect: cubic 4 false false
