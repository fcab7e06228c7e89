// The agent and the device: each runs in a root table of its own, and they share only messages.

local lib = scurry.lib

local function newHalf(side, program) {
    return {
        side = side,
        root = program.root,
        consts = program.consts,
        handlers = {},
        namedTimers = {},
        libraries = {},
        isAsleep = false,
    }
}

local function switchTo(half) {
    lib.setroottable(half.root)
    lib.setconsttable(half.consts)
}

// The half that the user's file belongs to, and its partner if there is one.
game.own <- newHalf(scurry.side, { root = lib.getroottable(), consts = lib.getconsttable() })
game.partner <- null

game.addPartner <- function() {
    local side = game.own.side == "agent" ? "device" : "agent"
    return game.partner = newHalf(side, scurry.program(side))
}

game.current <- function() {
    return game.partner && lib.getroottable() == game.partner.root ? game.partner : game.own
}

// The half on that side, or null if it isn't running.
game.halfOn <- function(side) {
    return game.own.side == side ? game.own : game.partner
}

game.callIn <- function(half, action, arguments = []) {
    local before = game.current()
    local all = [half.root]
    all.extend(arguments)
    switchTo(half)
    action.acall(all)
    switchTo(before)
}

// Returns a handle for scurry.cancel.
game.later <- function(half, seconds, action, arguments = []) {
    return scurry.after(seconds, function() {
        if (!half.isAsleep) game.callIn(half, action, arguments)
    })
}

game.bytesOf <- @(data) typeof data == "string" ? data : data.tostring()

game.blobOf <- function(bytes) {
    local result = lib.blob()
    result.writestring(bytes)
    result.seek(0)
    return result
}

// A value as it arrives after being sent or saved. Only data makes the trip.
game.copyOf <- function(value, depth = 0) {
    if (depth > 32) throw "cannot serialise a value that is nested this deeply, or holds itself"
    if (scurry.isUnknown(value)) return value
    switch (typeof value) {
        case "array":
            return value.map(@(element) game.copyOf(element, depth + 1))
        case "table":
            local copy = {}
            foreach (key, slot in value) copy[key] <- game.copyOf(slot, depth + 1)
            return copy
        case "blob":
            return game.blobOf(value.tostring())
        case "string":
        case "integer":
        case "float":
        case "bool":
            return value
    }
    return null
}
