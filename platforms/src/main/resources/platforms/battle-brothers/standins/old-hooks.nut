// The functions of mod_hooks.

local lib = scurry.lib
local root = lib.getroottable()
local listeners = {}
local registered = ["mod_hooks"]
local namesByScript = {}

const ANY_DEPTH = 1000

game.announce <- function(event, arguments) {
    arguments.insert(0, root)
    foreach (listener in event in listeners ? clone listeners[event] : []) {
        local result = listener.acall(arguments)
        if (result != null)
            return result
    }
    return null
}

local function namesIn(script) {
    if (!(script in namesByScript)) {
        local word = lib.regexp(@"\w+")
        namesByScript[script] <- lib.split(scurry.read(script), "\"").filter(@(index, part) word.match(part))
    }
    return namesByScript[script]
}

// `while (!("name" in o)) o = o[o.SuperName]` must end, so a stand-in's parent gets each name
// that the hooking script quotes.
local function raw(callback) {
    local script = scurry.caller()
    return function(table) {
        local standIn = game.holderOf(table, "unknown_parent")
        foreach (name in standIn == null ? [] : namesIn(script)) {
            foreach (slots in [standIn.unknown_parent, standIn.unknown_parent.m]) {
                if (!(name in slots) && name != "SuperName")
                    slots[name] <- scurry.make("any")
            }
        }
        callback.call(root, table)
    }
}

local function hookObjects(path, callback, once = false) {
    local hook = raw(callback)
    local isSpent = false
    game.hookObjects("scripts/" + path, function(object) {
        local runs = !isSpent
        isSpent = once
        if (runs)
            hook(object)
    })
}

local hookChildren = @(path, callback) game.hookFamily("scripts/" + path, 1, 1, raw(callback))
local hookDescendants = @(path, callback) game.hookFamily("scripts/" + path, 1, ANY_DEPTH, raw(callback))
local ancestor = @(object, className) className != null && game.ancestorNamed(object, className) || object

local function describe(id) {
    if (!(id in game.mods))
        return null
    local own = scurry.state(game.mods[id])
    local mod = clone own.metaData
    mod.Name <- id
    mod.FriendlyName <- own.name
    mod.Version <- typeof own.version == "string" ? 0x7fffffff : own.version
    return mod
}

scurry.implement({
    function mods_registerMod(id, version, name, extra) {
        game.register(id, version, name == null ? id : name, extra)
        registered.append(id)
    }

    mods_getRegisteredMod = describe
    mods_getRegisteredMods = @() registered.map(describe)

    function mods_queue(id, order, callback) {
        local terms = lib.split(order == null ? "" : order, ",").map(@(term) lib.strip(term))
        terms = terms.filter(@(index, term) term != "" && term[0] != '!')
        foreach (term in terms) {
            if (term[0] != '<' && term[0] != '>')
                game.require(game.idIn(term))
        }
        game.enqueue(id == null ? registered.top() : id, terms, callback, scurry.declared("Hooks").QueueBucket.Normal)
    }

    mods_hookExactClass = @(path, callback) game.hookClass("scripts/" + path, raw(callback))
    mods_hookBaseClass = hookChildren
    mods_hookChildren = hookChildren
    mods_hookDescendants = hookDescendants
    mods_hookNewObject = hookObjects
    mods_hookNewObjectOnce = @(path, callback) hookObjects(path, callback, true)

    function mods_hookClass(path, callback, isAbstract, childrenOnly) {
        if (!isAbstract)
            hookObjects(path, callback)
        local hookFamily = childrenOnly ? hookChildren : hookDescendants
        hookFamily(path, callback)
    }

    function mods_addHook(event, listener) {
        if (!(event in listeners))
            listeners[event] <- []
        if (listener != null)
            listeners[event].append(listener)
    }

    function mods_removeHook(event, listener) {
        if (event in listeners)
            listeners[event] = listeners[event].filter(@(index, each) each != listener)
    }

    mods_callHook = @(event, ...) game.announce(event, vargv)
    mods_getMember = @(object, name) game.holderOf(object, name) != null ? object[name] : scurry.make("any")
    mods_getField = @(object, name) game.holderOf(object, name, true) != null ? object.m[name] : scurry.make("any")
    mods_override = @(object, name, value) (game.holderOf(object, name) || object)[name] <- value
    mods_overrideField = @(object, name, value) (game.holderOf(object, name, true) || object).m[name] <- value
    mods_addMember = @(object, className, name, value) ancestor(object, className)[name] <- value
    mods_addField = @(object, className, name, value) ancestor(object, className).m[name] <- value
    mods_isClass = game.ancestorNamed
    mods_getClassForOverride = ancestor
})
