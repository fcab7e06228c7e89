// Timers, the log, saved data, dates and mathematics.

const ENVIRONMENT_MODULE = 1
const ENVIRONMENT_AGENT = 2

local lib = scurry.lib
local saved = {}
local savesPower = false
local idleTimer = null

game.deviceId <- "0000000000000001"

local function cancel(timer) {
    local named = game.current().namedTimers
    if (typeof timer == "string") timer = timer in named ? delete named[timer] : null
    if (timer != null) scurry.cancel(scurry.state(timer).handle)
}

// Such a call never returns. The other half gets a moment to read what was sent.
local function powerDown() {
    local half = game.current()
    scurry.note("the " + half.side + " sleeps or restarts here, which ends the run")
    half.isAsleep = true
    scurry.sleep(1)
    scurry.finish()
}

local function line(message) {
    local prefix = game.partner == null ? "" : "[" + game.current().side + "] "
    return prefix + (message == null ? "(null)" : message) + "\n"
}

scurry.implement("imp", {
    function wakeup(seconds, callback, name) {
        local half = game.current()
        local timer = scurry.make("Timer")
        scurry.state(timer).handle <- game.later(half, seconds, callback)
        if (name != null) {
            cancel(name)
            half.namedTimers[name] <- timer
        }
        return timer
    }

    function onidle(callback) {
        if (idleTimer != null) scurry.cancel(idleTimer)
        idleTimer = callback == null ? null : game.later(game.current(), 0, callback)
    }

    function scanwifinetworks(callback) {
        local networks = [{ ssid = "stand-in", bssid = "020000000002", channel = 1, rssi = -60, open = false }]
        if (callback != null) game.later(game.current(), 1, callback, [networks])
        return networks
    }

    cancelwakeup = cancel,
    sleep = @(seconds) scurry.spend(seconds),
    environment = @() game.current().side == "agent" ? ENVIRONMENT_AGENT : ENVIRONMENT_MODULE,
    getmemoryfree = @() game.current().side == "agent" ? 1000000 : 130000,
    getsoftwareversion = @() "stand-in - release-42.0",
    getmacaddress = @() "020000000001",
    getbssid = @() "020000000002",
    rssi = @() -60,
    getrssi = @() -60,
    setpowersave = function(isOn) { savesPower = isOn },
    getpowersave = @() savesPower,
    deepsleepfor = powerDown,
    deepsleepuntil = powerDown,
    reset = powerDown,
})

scurry.implement("ImpNet", {
    info = @() {
        active = 0,
        interface = [{ type = "wifi", mac = "020000000001", ssid = "stand-in", bssid = "020000000002", channel = 1, rssi = -60 }],
        ipv4 = { address = "192.0.2.1", netmask = "255.255.255.0", gateway = "192.0.2.254" },
    },
})

scurry.implement("server", {
    function log(message) {
        lib.print(line(message))
        return 0
    }

    function error(message) {
        lib.error(line(message))
        return 0
    }

    function save(data) {
        saved = game.copyOf(data)
        return 0
    }

    load = @() game.copyOf(saved),
    restart = powerDown,
    sleepfor = powerDown,
    sleepuntil = powerDown,
})

scurry.implement({
    function date(timestamp) {
        local time = timestamp == null ? lib.time() : timestamp
        local parts = lib.date(time)
        parts.time <- time
        parts.usec <- timestamp == null ? (scurry.now() % 1 * 1000000).tointeger() : 0
        return parts
    }
})

local mathematics = {}
foreach (name, unused in scurry.declared("math")) mathematics[name] <- lib[name]
scurry.implement("math", mathematics)
