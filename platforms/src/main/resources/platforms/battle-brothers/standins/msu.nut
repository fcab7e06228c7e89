// The parts of MSU that mods compute with as they load. The rest answers by how it is used.

local lib = scurry.lib
local MSU = ::MSU

MSU.Version = "1.6.0"
MSU.ID = "mod_msu"

local good = @(text) game.colored(text, "#135213")
local bad = @(text) game.colored(text, "#8f1e1e")

scurry.implement("MSU.Text", {
    color = @(color, text) game.colored(text, color)
    colorPositive = good
    colorGreen = good
    colorNegative = bad
    colorRed = bad
    colorDamage = bad
})

scurry.implement("MSU", {
    isNull = @(value) game.unwrap(value) == null
    isEqual = @(one, other) game.unwrap(one) == game.unwrap(other)
    isKindOf = @(object, className) game.ancestorNamed(object, className) != null
    asWeakTableRef = @(object) game.unwrap(object) == object ? ::WeakTableRef(object) : object
    getMember = @(object, name) ::mods_getMember(game.unwrap(object), name)
    getField = @(object, name) ::mods_getField(game.unwrap(object), name)
    includeFile = @(folder, name) ::include(folder + name)
    includeLoad = @(folder, name) ::include(folder + name + "/load")

    function includeFiles(paths, withLoaders) {
        foreach (path in paths) {
            if (withLoaders || game.nameOf(path) != "load")
                ::include(path)
        }
    }
})

scurry.implement("MSU.String", { replace = game.replace })
scurry.implement("MSU.Math", { randf = @(low, high) low + (high - low) * (lib.rand() / lib.RAND_MAX.tofloat()) })

scurry.implement("MSU.Array", {
    rand = @(array) array.len() == 0 ? scurry.make("any") : array[lib.rand() % array.len()]
    removeByValue = @(array, value) typeof array != "array" || array.find(value) == null ? null : array.remove(array.find(value))
})

scurry.implement("MSU.Table", {
    function merge(target, source) {
        foreach (key, value in source)
            target[key] <- value
        return target
    }
})

// Each entry is [weight, item].
local function entriesOf(container) {
    local own = scurry.state(container)
    return "entries" in own ? own.entries : own.entries <- []
}

local function addAll(entries) {
    foreach (entry in entries == null ? [] : entries)
        entriesOf(this).append(clone entry)
    return this
}

local except = @(container, item) entriesOf(container).filter(@(index, entry) entry[1] != item)

scurry.implement("MSU.Class.WeightedContainer", {
    ["constructor"] = addAll
    addArray = addAll
    add = @(item, weight = 1) addAll.call(this, [[weight, item]])
    addMany = @(weight, items) addAll.call(this, items.map(@(item) [weight, item]))
    remove = @(item) scurry.state(this).entries = except(this, item)
    contains = @(item) except(this, item).len() < entriesOf(this).len()
    len = @() entriesOf(this).len()
    toArray = @(itemsOnly = true) entriesOf(this).map(@(entry) itemsOnly ? entry[1] : clone entry)

    function roll(excluded = null) {
        local total = 0.0
        local drawn = null
        foreach (entry in entriesOf(this)) {
            if (entry[0] > 0 && (excluded == null || excluded.find(entry[1]) == null)) {
                total += entry[0]
                drawn = total * lib.rand() / lib.RAND_MAX <= entry[0] ? entry[1] : drawn
            }
        }
        return drawn
    }
})

// A setting keeps the value that it is made with, so that a mod runs with its defaults.
local settings = {}

local function settingsOf(modID) {
    return modID in settings ? settings[modID] : settings[modID] <- {}
}

local function newSetting(id, value = null) {
    scurry.state(this).id <- id
    scurry.state(this).value <- value
}

local findSetting = @(modID, id) id in settingsOf(modID) ? settingsOf(modID)[id] : scurry.make("MSU.Class.BooleanSetting")
local valueOf = @(setting) "value" in scurry.state(setting) ? scurry.state(setting).value : 1

local function addElement(element) {
    if (lib.type(element) == "instance" && "id" in scurry.state(element) && "modID" in scurry.state(this))
        settingsOf(scurry.state(this).modID)[scurry.state(element).id] <- element
    return element
}

local adder = @(type) function(id, value = null) {
    local setting = scurry.make("MSU.Class." + type)
    newSetting.call(setting, id, value)
    return addElement.call(this, setting)
}

foreach (type in ["BooleanSetting", "RangeSetting", "EnumSetting", "StringSetting", "ColorPickerSetting"]) {
    scurry.implement("MSU.Class." + type, { ["constructor"] = newSetting })
    scurry.implement("MSU.Class.SettingsPage", { ["add" + type] = adder(type) })
}
scurry.implement("MSU.Class.SettingsPage", { addElement = addElement })
scurry.implement({ getModSetting = findSetting })

scurry.implement("MSU.Class.AbstractSetting", {
    ["constructor"] = newSetting
    getValue = @() valueOf(this)

    function set(value) {
        scurry.state(this).value <- value
        return true
    }
})

scurry.implement("MSU.Class.SettingsElement", { getID = @() "id" in scurry.state(this) ? scurry.state(this).id : "" })

local function partOf(modID, type) {
    local part = scurry.make("MSU.Class." + type)
    scurry.state(part).modID <- modID
    return part
}

scurry.implement("MSU.Class.ModSettingsModAddon", {
    addPage = @(id) partOf(scurry.state(this).modID, "SettingsPage")
    getSetting = @(id) findSetting(scurry.state(this).modID, id)
    hasSetting = @(id) id in settingsOf(scurry.state(this).modID)
})

scurry.implement("MSU.Class.Mod", {
    function constructor(id, version, name) {
        ID = id
        Name = name == null ? id : name
        game.require("mod_msu")
        foreach (system in ["Debug", "Keybinds", "ModSettings", "PersistentData", "Registry", "Serialization", "Tooltips"])
            this[system] = partOf(id, system + "ModAddon")
    }

    getID = @() ID
    getName = @() Name
})
