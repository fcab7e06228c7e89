// Mods and their queue, which both libraries share, and the functions of Modern Hooks.

local lib = scurry.lib
local root = lib.getroottable()
local buckets = ::Hooks.QueueBucket

local mods = {}
local queued = []

// Those that a mod requires, and that are taken to be installed though they are not here.
local assumed = {}

game.lacksMods <- @() assumed.len() > 0

local function make(id, version, name, metaData) {
    local mod = scurry.make("HooksMod")
    local own = scurry.state(mod)
    own.id <- id
    own.version <- version
    own.name <- name
    own.metaData <- metaData == null ? {} : metaData
    return mods[id] <- mod
}

game.register <- function(id, version, name, metaData) {
    if (id in mods && !("isProvided" in scurry.state(mods[id])))
        throw "the mod " + id + " is registered twice"
    if (id in assumed)
        delete assumed[id]
    return make(id, version, name, metaData)
}

local function provide(id, version) {
    scurry.state(make(id, version, id, null)).isProvided <- true
}

foreach (id, version in { vanilla = "1.5.1-6", mod_modern_hooks = "0.6.0", mod_hooks = 21.1, mod_msu = ::MSU.Version })
    provide(id, version)
foreach (name in ["lindwurm", "unhold", "wildmen", "desert", "paladins"])
    provide("dlc_" + name, "1.0.0")

game.mods <- mods

// The ID at the start of "mod_x >= 1.0", or after the sign of ">mod_x".
game.idIn <- function(text) {
    local found = lib.regexp(@"\w+").search(text)
    return found == null ? "" : text.slice(found.begin, found.end)
}

game.require <- function(id) {
    if (!(id in mods))
        provide(id, "1.0.0")
    local isBuiltIn = ["vanilla", "mod_modern_hooks", "mod_hooks"].find(id) != null || id.find("dlc_") == 0
    if (!isBuiltIn && "isProvided" in scurry.state(mods[id]))
        assumed[id] <- true
}

game.enqueue <- function(id, order, callback, bucket) {
    local entry = { id = id, callback = callback, bucket = bucket, after = {}, before = {} }
    foreach (text in order)
        entry[lib.strip(text)[0] == '<' ? "before" : "after"][game.idIn(text)] <- true
    queued.append(entry)
}

local function mustWait(entry) {
    foreach (other in queued) {
        local isAhead = other.id in entry.after || entry.id in other.before
        if (other.bucket < entry.bucket || (other.bucket == entry.bucket && other.id != entry.id && isAhead))
            return true
    }
    return false
}

game.runQueue <- function(lastBucket) {
    while (true) {
        local due = queued.filter(@(index, entry) entry.bucket <= lastBucket)
        if (due.len() == 0)
            return
        local ready = due.filter(@(index, entry) !mustWait(entry))
        if (ready.len() == 0)
            throw "the order of the queue leads in a circle, through " + due[0].id
        queued.remove(queued.find(ready[0])).callback.call(root)
    }
}

local flat = @(arguments) arguments.len() > 0 && typeof arguments[0] == "array" ? arguments[0] : arguments
local withQ = @(callback) @(prototype) callback.call(root, game.Q(prototype))
local raw = @(callback) @(prototype) callback.call(root, prototype)

const ANY_DEPTH = 1000

scurry.implement("HooksMod", {
    getID = @() scurry.state(this).id
    getName = @() scurry.state(this).name
    getVersionString = @() scurry.state(this).version.tostring()
    getMetaData = @() scurry.state(this).metaData

    function require(...) {
        foreach (text in flat(vargv))
            game.require(game.idIn(text))
    }

    function queue(...) {
        local bucket = typeof vargv.top() == "integer" ? vargv.pop() : buckets.Normal
        if (vargv.len() == 0 || typeof vargv.top() != "function")
            throw "queue needs a function, after the order and before the bucket"
        local callback = vargv.pop()
        game.enqueue(scurry.state(this).id, flat(vargv), callback, bucket)
    }

    hook = @(path, callback) game.hookClass(path, withQ(callback))
    hookTree = @(path, callback) game.hookFamily(path, 0, ANY_DEPTH, withQ(callback))
    rawHook = @(path, callback) game.hookClass(path, raw(callback))
    rawHookTree = @(path, callback) game.hookFamily(path, 0, ANY_DEPTH, raw(callback))
})

local function fail(text) {
    throw text
}

scurry.implement("Hooks", {
    register = game.register
    hasMod = @(id) id in mods
    getMod = @(id) mods[id]
    getMods = @() mods
    inform = @(text) ::logInfo(text)
    warn = @(text) ::logWarning(text)
    error = @(text) ::logError(text)
    errorAndThrow = fail
    errorAndQuit = fail
})
