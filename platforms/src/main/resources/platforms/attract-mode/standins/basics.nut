// The frontend's constants, and the functions that it adds to Squirrel. Its numbers are floats.

local lib = scurry.lib

game.setConstant <- function(name, value) {
    lib.getroottable()[name] = value
    lib.getconsttable()[name] <- value
}

foreach (name, value in {
    FeVersion = "v3.2.3", FeVersionNum = 323, FeLogLevel = "info", FeDataDirectory = "", Language = "en",
    OS = "Linux", ScreenWidth = 1920, ScreenHeight = 1080, ScreenRefreshRate = 60, ShadersAvailable = true,
    Infinity = lib.pow(10, 400)
})
    game.setConstant(name, value)

// Halves are joined first, as adding each part to one string takes quadratic time.
game.join <- function(parts, delimiter) {
    if (parts.len() < 2)
        return parts.len() == 0 ? "" : "" + parts[0]
    local middle = parts.len() / 2
    return callee()(parts.slice(0, middle), delimiter) + delimiter + callee()(parts.slice(middle), delimiter)
}

game.nameOf <- @(path) lib.split(path, "/").top()

local lesser = @(a, b) (a < b ? a : b).tofloat()
local greater = @(a, b) (a > b ? a : b).tofloat()
local whole = @(x) lib.floor(x).tointeger()
local modulo = @(value, period) period == 0 ? 0.0 : value - period * lib.floor(value.tofloat() / period)
local chance = @() lib.rand() / (lib.RAND_MAX + 1.0)

local function shortWay(from, to, period) {
    local direct = (to - from).tofloat()
    local around = direct > 0 ? direct - period : direct + period
    return lib.fabs(around) < lib.fabs(direct) ? around : direct
}

local clipboard = ""
local numericSettings = {
    selection_speed_ms = 40, selection_delay_ms = 400, selection_max_step = 128, screen_saver_timeout = 600,
    mouse_threshold = 10, joystick_threshold = 75, image_cache_mbytes = 100
}

scurry.implement({
    sign = @(x) x == 0 ? 0 : x > 0 ? 1 : -1
    round = @(x) whole(x + 0.5)
    round2 = @(x) 2 * whole(x / 2.0 + 0.5)
    floor2 = @(x) 2 * whole(x / 2.0)
    ceil2 = @(x) -2 * whole(x / -2.0)
    fract = @(x) modulo(x, 1)
    min = lesser
    max = greater
    clamp = @(x, low, high) lesser(greater(x, low), high)
    mix = @(from, to, share) from + (to - from) * share.tofloat()
    modulo = modulo
    wrap = modulo
    short = shortWay
    mix_short = @(from, to, period, share) modulo(from + shortWay(from, to, period) * share, period)
    randomf = @(a, b) lesser(a, b) + chance() * lib.fabs(b - a)
    random = @(a, b) whole(lesser(a, b) + chance() * (lib.fabs(b - a) + 1))
    hypot = @(x, y) lib.sqrt(x * x + y * y)
    degrees = @(angle) angle * 180 / lib.PI
    radians = @(angle) angle * lib.PI / 180
    exp2 = @(x) lib.pow(2, x)
    log2 = @(x) lib.log(x) / lib.log(2)
    join = game.join
    get_clipboard = @() clipboard

    function set_clipboard(text) {
        clipboard = text
    }
})

scurry.implement("fe", {
    log = @(text) lib.print(text + "\n")

    function get_general_config() {
        local settings = {}
        foreach (name, unused in scurry.strings("FeSetting"))
            settings[name] <- name in numericSettings ? numericSettings[name].tostring() : ""
        return settings
    }
})

// Squirrel's own engine stands in, so it knows neither lookarounds nor lazy quantifiers.
scurry.implement("regexp2", {
    function constructor(pattern) {
        scurry.state(this).pattern <- pattern
    }

    match = @(text) lib.regexp(scurry.state(this).pattern).match(text)
    search = @(text, start = 0) lib.regexp(scurry.state(this).pattern).search(text, start)
    capture = @(text, start = 0) lib.regexp(scurry.state(this).pattern).capture(text, start)
})

// Java's collector takes far longer than the frontend's, and scripts call this in every frame.
local nextCollection = 0
::collectgarbage = function() {
    if (scurry.now() < nextCollection)
        return 0
    nextCollection = scurry.now() + 1
    return lib.collectgarbage()
}
