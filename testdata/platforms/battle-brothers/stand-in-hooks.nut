::mods_registerMod("mod_old", 1.0)
::mods_queue(null, ">mod_other", function() {
    ::mods_hookExactClass("skills/actives/bash", function(o) {
        while (!("onTargetMissed" in o))
            o = o[o.SuperName]
        ::logInfo("climbed")
    })
    ::mods_hookBaseClass("items/item", @(o) ::logInfo("a child of " + o.SuperName))
    ::mods_hookNewObject("states/world_state", @(o) ::logInfo("a new " + o.ClassName))
})
// expect: climbed
// expect: a child of item
// expect: a new world_state
// expect note: the game's own scripts are stand-ins
