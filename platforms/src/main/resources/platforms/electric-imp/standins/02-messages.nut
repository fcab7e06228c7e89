// Messages between the halves, and the device's connection.

const LATENCY = 0.02
const SERVER_CONNECTED = 5

local isOnline = true
local onConnect = null
local onDisconnect = null

local function deliver(half, name, data) {
    if (name in half.handlers && half.handlers[name] != null) {
        game.callIn(half, half.handlers[name], [data])
    } else {
        scurry.note("the " + half.side + " has no handler for the message '" + name + "'")
    }
}

local function sendTo(side, name, data) {
    local half = game.halfOn(side)
    local copy = game.copyOf(data)
    if (half == null) {
        scurry.note("no " + side + " script was found beside this one, so messages to it are dropped")
    } else {
        game.later(half, LATENCY, @() deliver(half, name, copy))
    }
    return 0
}

local function on(name, callback) {
    game.current().handlers[name] <- callback
}

// Tells the agent that the device has come or gone.
game.setOnline <- function(isOn) {
    local agent = game.halfOn("agent")
    isOnline = isOn
    if (agent == null) return
    game.later(agent, LATENCY, function() {
        local callback = isOn ? onConnect : onDisconnect
        if (callback != null) callback()
    })
}

scurry.implement("agent", { on = on, send = @(name, data) sendTo("agent", name, data) })

scurry.implement("device", {
    on = on,
    send = @(name, data) sendTo("device", name, data),
    isconnected = @() isOnline,
    onconnect = function(callback) { onConnect = callback },
    ondisconnect = function(callback) { onDisconnect = callback },
    info = @() { id = game.deviceId, isconnected = isOnline, ipaddress = "192.0.2.1" },
})

scurry.implement("server", {
    isconnected = @() isOnline,
    flush = @() 0,

    function disconnect() {
        if (isOnline) game.setOnline(false)
    }

    function connect(callback) {
        if (!isOnline) game.setOnline(true)
        if (callback != null) game.later(game.current(), LATENCY, callback, [SERVER_CONNECTED])
    }
})

// Hands the user's half a message, as if the other had sent it.
scurry.console.fire <- @(name, data = null) deliver(game.own, name, data)
