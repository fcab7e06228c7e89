// Ticks, transitions and signals, at sixty frames a second of virtual time.

const FRAME = 0.016666667
const PATIENCE = 200

local fe = scurry.declared("fe")
local ticks = []
local transitions = []
local handlers = []
local signals = []
local hasFrames = false

// A transition holds up the ticks and the signals until it is over.
local isInTransition = false

local function callback(arguments) {
    return {
        environment = arguments.len() > 1 ? arguments[0] : scurry.lib.getroottable()
        name = arguments.top()
        script = game.script
    }
}

// The frontend looks a callback up when it first needs it, and says nothing if it is missing.
local function invoke(callback, ...) {
    local target = null
    try {
        target = callback.environment[callback.name]
    } catch (missing) {
        scurry.note("the callback '" + callback.name + "' does not exist")
        return false
    }
    game.enter(callback.script)
    vargv.insert(0, callback.environment)
    return target.acall(vargv)
}

// The time is computed as it is read, and hurries for a loop that waits for it.
local looksThisFrame = 0
local Layout = class extends fe.LayoutGlobals {
    function _get(name) {
        if (name != "time")
            throw null
        if (++looksThisFrame > PATIENCE)
            scurry.spend(FRAME)
        return (scurry.lib.clock() * 1000).tointeger()
    }
}

fe.layout = Layout()
fe.layout.nv = {}
fe.layout.frame_time = FRAME * 1000

game.transition <- function(type, value) {
    local wasInTransition = isInTransition
    local start = scurry.now()
    local time = 0
    local waiting = clone transitions
    isInTransition = true
    while (true) {
        waiting = waiting.filter(@(index, each) invoke(each, type, value, time) ? true : false)
        if (waiting.len() == 0)
            break
        scurry.sleep(FRAME)
        looksThisFrame = 0
        time = ((scurry.now() - start) * 1000).tointeger()
    }
    isInTransition = wasInTransition
}

scurry.console.fire <- @(signal) fe.signal(signal)

local function isHandled(signal) {
    foreach (handler in clone handlers) {
        if (invoke(handler, signal))
            return true
    }
    return false
}

local function deliver() {
    if (isInTransition) {
        scurry.after(FRAME, callee())
        return
    }
    local signal = signals.remove(0)
    if (!isHandled(signal)) {
        // With the default controls, the arrows stand for commands.
        local command = signal == "up" ? "prev_game" : signal == "down" ? "next_game" : signal
        if (command == signal || !isHandled(command))
            game.obey(command)
    }
    game.followList()
}

game.post <- function(signal) {
    signals.append(signal)
    scurry.after(FRAME, deliver)
}

local function frame() {
    scurry.after(FRAME, callee())
    looksThisFrame = 0
    game.animate(FRAME * 1000)
    if (isInTransition)
        return
    local time = fe.layout.time
    foreach (each in clone ticks)
        invoke(each, time)
    game.followList()
}

game.needFrames <- function() {
    if (!hasFrames)
        scurry.after(FRAME, frame)
    hasFrames = true
}

scurry.implement("fe", {
    function add_ticks_callback(...) {
        ticks.append(callback(vargv))
        game.needFrames()
    }

    function add_transition_callback(...) {
        transitions.append(callback(vargv))
    }

    function add_signal_handler(...) {
        handlers.append(callback(vargv))
    }

    function remove_signal_handler(...) {
        local unwanted = callback(vargv)
        foreach (index, each in handlers) {
            if (each.name == unwanted.name && each.environment == unwanted.environment) {
                handlers.remove(index)
                break
            }
        }
    }

    function signal(name) {
        if (name in scurry.strings("FeSignal"))
            game.post(name)
        else
            scurry.note("fe.signal: there is no signal '" + name + "'")
    }

    get_input_state = @(input) false
    get_input_pos = @(input) 0.0

    function get_input_mappings() {
        local mappings = {}
        foreach (signal, unused in scurry.strings("FeSignal"))
            mappings[signal] <- []
        local keys = { back = "Escape", select = "Return", up = "Up", down = "Down", left = "Left", right = "Right" }
        foreach (signal, key in keys)
            mappings[signal].append(key)
        return mappings
    }
})

// A dialog is answered at once, with what it offers by default.
scurry.implement("FeOverlay", {
    function list_dialog(options, title = "", selected = 0, cancelled = -1) {
        game.transition(Transition.ShowOverlay, Overlay.Custom)
        game.transition(Transition.HideOverlay, FromTo.NoValue)
        return selected
    }

    edit_dialog = @(message, text) text
})
