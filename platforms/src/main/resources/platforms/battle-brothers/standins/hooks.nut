// How the hooks of both libraries reach the classes, and the `q` of Modern Hooks.

local lib = scurry.lib
local root = lib.getroottable()

// By path. Those of a class itself are dropped as they are applied; the others wait for more.
local waiting = {}
local forDescendants = {}
local forObjects = {}

// The hooks of ancestors that each class has had.
local applied = {}
local isQueueDone = false

// A path that is read from one of the game's tables may be a stand-in itself.
local function add(index, written, hook) {
    local path = "" + written
    if (!(path in index))
        index[path] <- []
    index[path].append(hook)
}

game.hookClass <- @(path, hook) add(waiting, path, hook)
game.hookObjects <- @(path, hook) add(forObjects, path, hook)

// The depth of a class itself is 0, and that of its children 1.
game.hookFamily <- function(path, nearest, farthest, hook) {
    add(forDescendants, path, { nearest = nearest, farthest = farthest, hook = hook })
}

local function applyInherited(path, prototype) {
    if (!(path in applied))
        applied[path] <- {}
    local depth = 0
    for (local ancestor = prototype; ancestor != null; ancestor = game.parentOf(ancestor)) {
        local above = game.pathOf(ancestor)
        foreach (each in above in forDescendants ? forDescendants[above] : []) {
            if (depth >= each.nearest && depth <= each.farthest && !(each in applied[path])) {
                applied[path][each] <- true
                each.hook(prototype)
            }
        }
        depth++
    }
}

local function prepare(path, prototype) {
    while (path in waiting && waiting[path].len() > 0)
        waiting[path].remove(0)(prototype)
    if (isQueueDone)
        applyInherited(path, prototype)
}

game.preparers.append(prepare)

game.defined <- function(path, prototype) {
    local parent = game.parentOf(prototype)
    if (parent != null)
        game.announce("inherit", [game.pathOf(parent), path, prototype])
    if (isQueueDone)
        prepare(path, prototype)
}

game.finishers.append(function(path, object) {
    foreach (hook in path in forObjects ? clone forObjects[path] : [])
        hook(object)
    game.announce("new", [path, object])
})

local function keysOf(table) {
    local keys = []
    foreach (key, value in table)
        keys.append(key)
    keys.sort()
    return keys
}

// The game defines all its classes as it starts, so every hook runs. Here the hooked ones are enough.
game.applyHooks <- function() {
    isQueueDone = true
    foreach (paths in [keysOf(waiting), keysOf(forDescendants), keysOf(game.prototypes)]) {
        foreach (path in paths)
            game.prototypeOf(path)
    }
    foreach (path in keysOf(forDescendants)) {
        local child = path + "_child"
        if (game.isStandIn(game.prototypes[path])) {
            game.adopt(child, scurry.declared("inherit")(path, {}))
            prepare(child, game.prototypes[child])
        }
    }
    foreach (path in keysOf(forObjects)) {
        if (game.isStandIn(game.prototypeOf(path)))
            ::new(path)
    }
}

game.holderOf <- function(object, name, inFields = false) {
    for (local layer = object; layer != null; layer = game.parentOf(layer)) {
        if (inFields ? "m" in layer && name in layer.m : name in layer)
            return layer
    }
    return null
}

// What `q.m` is: the fields of a class and its ancestors.
local Fields = class {
    __class = null

    constructor(prototype) {
        __class = prototype
    }

    _get = @(name) scurry.member(__class.m, name)
    _set = @(name, value) (game.holderOf(__class, name, true) || __class).m[name] <- value
    _newslot = @(name, value) __class.m[name] <- value
    _delslot = @(name) name in __class.m ? delete __class.m[name] : null
    contains = @(name, withAncestors = false) withAncestors ? game.holderOf(__class, name, true) != null : name in __class.m
}

game.Q <- class {
    __class = null
    m = null

    constructor(prototype) {
        __class = prototype
        m = Fields(prototype)
    }

    _get = @(name) scurry.member(__class, name)
    _newslot = @(name, value) __class[name] <- value
    _delslot = @(name) name in __class ? delete __class[name] : null
    contains = @(name, withAncestors = false) withAncestors ? game.holderOf(__class, name) != null : name in __class

    function _nexti(previous) {
        local names = keysOf(__class).filter((@(index, name) typeof __class[name] == "function").bindenv(this))
        local next = previous == null ? 0 : names.find(previous) + 1
        return next < names.len() ? names[next] : null
    }

    function _set(name, wrapper) {
        local parameters = typeof wrapper == "function" ? wrapper.getinfos().parameters : []
        if (parameters.len() != 1 && (parameters.len() != 2 || ["__original", "__native"].find(parameters[1]) == null))
            throw "to hook '" + name + "', write q." + name + " = @(__original) function(...) {...}"
        local holder = game.holderOf(__class, name)
        if (holder == null && game.isWhole(__class) && parameters.top() != "__native")
            throw "cannot hook '" + name + "': neither " + game.pathOf(__class) + " nor its ancestors have it"
        local original = holder != null ? holder[name] : @(...) scurry.make("any")
        __class[name] <- parameters.len() == 1 ? wrapper.call(root) : wrapper.call(root, original)
    }
}

// Whether all that a class has is known: no stand-in is among its ancestors, and no mod is missing.
game.isWhole <- function(prototype) {
    return game.holderOf(prototype, "unknown_parent") == null && !game.lacksMods()
}
