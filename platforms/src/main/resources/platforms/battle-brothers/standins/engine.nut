// The engine's numbers, texts, logs and clocks, and `Const` as far as the API has it.

local lib = scurry.lib

// The tables and arrays of `Const`. They are open, as the API has only the first levels.
// A constant of unknown type is left out, so that its use gives it one.
game.constants <- {}

local function openAll(container, name) {
    game.constants[scurry.open(container, name)] <- true
    foreach (key, value in clone container) {
        if (lib.type(value) == "array" || (lib.type(value) == "table" && value.getdelegate() == null))
            callee()(value, name + "." + key)
        else if (lib.type(value) == "table" && lib.type(container) == "table")
            delete container[key]
    }
}

openAll(::Const, "Const")

// The tables that a copy of the game defines still lack what the absent mods would add.
game.openConstants <- function(table = null, name = "Const") {
    foreach (key, value in table || ::Const) {
        if (lib.type(value) == "table" && value.getdelegate() == null && !(value in game.constants)) {
            game.constants[scurry.open(value, name + "." + key)] <- true
            game.openConstants(value, name + "." + key)
        }
    }
}

foreach (name in ["Lindwurm", "Unhold", "Wildmen", "Desert", "Paladins"])
    ::Const.DLC[name] = true

foreach (index, name in ["Real", "Virtual", "Rounds"])
    ::TimeUnit[name] = index

game.colored <- @(text, color) "[color=" + color + "]" + text + "[/color]"
scurry.implement("Const.UI", { getColorized = game.colored })

// What is unknown counts as 1, as everywhere among stand-ins.
local number = @(value) typeof value == "integer" || typeof value == "float" ? value : value.tofloat()
local whole = @(value) number(value).tointeger()
local lesser = @(a, b) number(a) < number(b) ? number(a) : number(b)
local greater = @(a, b) number(a) > number(b) ? number(a) : number(b)

scurry.implement("Math", {
    function rand(low = 0, high = 0x7fff) {
        local count = whole(high) - whole(low) + 1
        return whole(low) + (count > 0 ? lib.rand() % count : 0)
    }

    seedRandom = @(seed) lib.srand(whole(seed))
    min = @(a, b) lesser(a, b).tointeger()
    max = @(a, b) greater(a, b).tointeger()
    minf = @(a, b) lesser(a, b).tofloat()
    maxf = @(a, b) greater(a, b).tofloat()
    abs = @(value) lib.abs(whole(value))
    floor = @(value) lib.floor(number(value))
    ceil = @(value) lib.ceil(number(value))
    round = @(value) lib.floor(number(value) + 0.5)
    pow = @(value, exponent) lib.pow(number(value), number(exponent))
})

game.replace <- function(text, old, replacement) {
    local result = ""
    local rest = "" + text
    for (local at = rest.find(old); at != null && old != ""; at = rest.find(old)) {
        result += rest.slice(0, at) + replacement
        rest = rest.slice(at + old.len())
    }
    return result + rest
}

scurry.implement("String", {
    replace = game.replace
    remove = @(text, part) game.replace(text, part, "")
    contains = @(text, part) text.find(part) != null
})

local logger = @(level) @(text) lib.print(level + text + "\n")

scurry.implement({
    logInfo = logger("")
    logDebug = logger("")
    logWarning = logger("warning: ")
    logError = logger("error: ")
    isReleaseBuild = @() true

    function buildTextFromTemplate(text, variables) {
        foreach (pair in variables)
            text = game.replace(text, "%" + pair[0] + "%", pair[1])
        return text
    }

    function createVec(x, y) {
        local point = scurry.make("Vec")
        point.X = x
        point.Y = y
        return point
    }
})

scurry.implement("GameInfo", { getVersionNumber = @() "1.5.1.6" })

// A round of battle is taken to last a second.
scurry.implement("Time", {
    getVirtualTimeF = @() scurry.now()
    getRealTimeF = @() scurry.now()
    getExactTime = @() scurry.now()
    getRound = @() 1 + scurry.now().tointeger()

    function scheduleEvent(unit, delay, callback, tag) {
        scurry.after(number(delay) / (unit == ::TimeUnit.Rounds ? 1.0 : 1000.0), @() callback.call(lib.getroottable(), tag))
    }
})
