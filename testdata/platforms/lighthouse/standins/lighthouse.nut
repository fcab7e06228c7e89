scurry.implement("Ship", {
    function SetSpeed(knots) { scurry.state(this).speed <- knots }
    function GetSpeed() { return "speed" in scurry.state(this) ? scurry.state(this).speed : 0.0 }
})

scurry.implement({
    function Later(seconds, callback) { scurry.after(seconds, callback) }
    function Wait(seconds) { scurry.sleep(seconds) }

    function Use(path) {
        local file = scurry.resolve(path)
        if (!file) throw scurry.lib.format("no script '%s'", path)
        scurry.load(file).call(this)
    }
})

scurry.onStart(function(file) {
    local loaders = scurry.loadersOf(file)
    scurry.load(loaders.len() ? loaders[0] : file).call(scurry.lib.getroottable())
    if ("OnDusk" in scurry.lib.getroottable()) scurry.after(1, @() ::OnDusk())
})
