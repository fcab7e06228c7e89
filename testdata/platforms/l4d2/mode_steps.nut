// Libraries wrap the steps of the scripted mode.
local activate = g_MapScript.ScriptMode_OnActivate
g_MapScript.ScriptMode_OnActivate <- function(mode, map) {
  printl("activating " + mode) // expect: activating coop
  activate(mode, map)
}
