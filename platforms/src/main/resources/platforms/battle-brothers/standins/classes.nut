// The game's classes are tables. A child delegates to its parent, and its `m` to the parent's `m`.
// At the bottom of each chain lies an open table, for what the engine and absent mods would add.

local lib = scurry.lib
local declaredTypes = scurry.strings("GameScript")

// By the paths of their scripts.
game.prototypes <- {}

// Functions of (path, prototype), told when a class is defined and before each use of it.
game.preparers <- []

// Functions of (path, object), told of each new object.
game.finishers <- []

local pathsByHash = {}

local function hashOf(path) {
    local hash = 0
    foreach (byte in path)
        hash = hash * 31 + byte
    pathsByHash[hash] <- path
    return hash
}

local function enrol(path, prototype) {
    prototype.ClassName <- game.nameOf(path)
    prototype.ClassNameHash <- hashOf(path)
    game.prototypes[path] <- prototype
}

local function extend(child, parent) {
    if (!("m" in child))
        child.m <- {}
    child.setdelegate(parent)
    child.m.setdelegate(parent.m)
}

// The methods that the API declares for a path, which a stand-in answers by their types.
local function declaredMethods(path) {
    local methods = {}
    foreach (name, member in scurry.declared(path in declaredTypes ? declaredTypes[path] : "GameObject")) {
        if (typeof member == "function" && name[0] != '_')
            methods[name] <- member
    }
    return methods
}

local function openTable(table, name) {
    table.m <- scurry.open("m" in table ? table.m : {}, name + ".m")
    return scurry.open(table, name)
}

local function addGetter(table, field) {
    table.m[field] <- ""
    table["get" + field] <- @() m[field]
}

local function standIn(path) {
    game.tellOfCopy()
    local prototype = openTable(declaredMethods(path), game.nameOf(path))
    if (!("create" in prototype))
        prototype.create <- function() {}
    if (path.find("scripts/skills/") == 0 || path.find("scripts/items/") == 0) {
        foreach (field in ["ID", "Name", "Description"])
            addGetter(prototype, field)
    }
    // Old hooks climb through `SuperName` until they find a name, so there must be a place to stop.
    prototype.SuperName <- "unknown_parent"
    prototype.unknown_parent <- openTable({ ClassName = "unknown_parent" }, game.nameOf(path))
    enrol(path, prototype)
    return prototype
}

game.isStandIn <- @(table) "unknown_parent" in table

game.parentOf <- function(table) {
    return "SuperName" in table && table.SuperName in table && !game.isStandIn(table) ? table[table.SuperName] : null
}

// Called when a script has run, to take in the class that it has defined, if any.
game.adopt <- function(path, prototype) {
    if (prototype.getdelegate() == null) {
        local isEntity = path.find("scripts/entity/") == 0
        extend(prototype, openTable(isEntity ? declaredMethods(path) : {}, game.nameOf(path)))
    }
    enrol(path, prototype)
}

game.prototypeOf <- function(written) {
    local path = "" + written
    if (!(path in game.prototypes))
        ::include(path)
    local prototype = path in game.prototypes ? game.prototypes[path] : standIn(path)
    foreach (prepare in game.preparers)
        prepare(path, prototype)
    return prototype
}

game.pathOf <- @(table) pathsByHash[table.ClassNameHash]

// Objects that a table refers to, and stand-ins, are shared and not copied.
local function deepCopy(value, copies) {
    local type = lib.type(value)
    if (type != "array" && (type != "table" || value.getdelegate() != null) || value in game.constants)
        return value
    if (!(value in copies)) {
        copies[value] <- clone value
        foreach (key, each in value)
            copies[value][key] = callee()(each, copies)
    }
    return copies[value]
}

// Copies one class of a chain. A parent's methods are bound, so that `this.parent.f()` keeps `this`.
local function layerOf(prototype, object) {
    local layer = {}
    local self = object == null ? layer : object
    local parent = game.parentOf(prototype)
    foreach (key, value in prototype) {
        if (typeof value == "function")
            layer[key] <- object == null ? value : value.bindenv(object)
        else if (key != "m" && (parent == null || key != prototype.SuperName))
            layer[key] <- key == "unknown_parent" ? value : deepCopy(value, {})
    }
    layer.m <- {}
    foreach (key, value in prototype.m)
        layer.m[key] <- deepCopy(value, {})
    if (parent != null)
        extend(layer, layer[prototype.SuperName] <- callee()(parent, self))
    else if (game.isStandIn(prototype))
        openTable(layer, prototype.ClassName)
    else
        extend(layer, prototype.getdelegate())
    return layer
}

local function create(path) {
    local object = layerOf(game.prototypeOf(path), null)
    for (local layer = object; layer != null; layer = game.parentOf(layer)) {
        if ("create" in layer) {
            object.create()
            break
        }
    }
    foreach (finish in game.finishers)
        finish(path, object)
    return object
}

local function spawn(path) {
    local entity = ::new(path)
    entity.onInit()
    return entity
}

game.ancestorNamed <- function(object, className) {
    for (local layer = game.unwrap(object); lib.type(layer) == "table"; layer = game.parentOf(layer)) {
        if ("ClassName" in layer && layer.ClassName == className)
            return layer
    }
    return null
}

scurry.implement({
    function inherit(path, members) {
        local parent = game.prototypeOf(path)
        members.SuperName <- parent.ClassName
        members[parent.ClassName] <- parent
        extend(members, parent)
        return members
    }

    new = create
    isKindOf = @(object, className) game.ancestorNamed(object, className) != null
})

scurry.implement("IO", {
    scriptHashByFilename = hashOf
    scriptFilenameByHash = @(hash) hash in pathsByHash ? pathsByHash[hash] : ""
})

scurry.implement("Tactical", { spawnEntity = spawn })
scurry.implement("World", { spawnEntity = spawn, spawnLocation = spawn })
scurry.implement("Roster", { create = spawn })

// The game's own is in scripts/tools/weak_table_ref.
::WeakTableRef = class {
    WeakTable = null

    constructor(target) {
        WeakTable = lib.type(target) == "table" ? target.weakref() : null
    }

    isNull = @() WeakTable == null
    get = @() WeakTable

    function _get(name) {
        if (WeakTable == null)
            throw null
        local member = scurry.member(WeakTable, name)
        return typeof member == "function" ? member.bindenv(WeakTable) : member
    }
}

game.unwrap <- @(value) lib.type(value) == "instance" && value instanceof ::WeakTableRef ? value.get() : value

// A method that the user asks for is called on a new object, not on its class.
scurry.onCall(function(name, method, owner, arguments) {
    local isClass = lib.type(owner) == "table" && "ClassNameHash" in owner && game.prototypes[game.pathOf(owner)] == owner
    local self = isClass ? ::new(game.pathOf(owner)) : owner
    arguments.insert(0, self)
    return isClass && "create" in owner && method == owner.create ? self : method.acall(arguments)
})
