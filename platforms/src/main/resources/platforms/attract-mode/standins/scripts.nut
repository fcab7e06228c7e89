// Loading scripts, their settings, and the way in.

local lib = scurry.lib
local fe = scurry.declared("fe")

local function folderOf(path) {
    return path.slice(0, path.len() - game.nameOf(path).len())
}

local parentOf = @(folder) folderOf(folder.slice(0, -1))
local isInProject = @(folder) folder.len() > scurry.project.len()

// The folder that has the layouts, modules or plugins; else the project's.
local function findConfigFolder() {
    for (local folder = folderOf(scurry.file); isInProject(folder); folder = parentOf(folder)) {
        foreach (name in ["modules", "layouts", "plugins"]) {
            if (scurry.exists(folder + name))
                return folder
        }
    }
    return scurry.project + "/"
}

local configFolder = findConfigFolder()
game.setConstant("FeConfigDirectory", configFolder)
game.setConstant("IntroActive", game.nameOf(scurry.file) == "intro.nut")
game.setConstant("ScreenSaverActive", game.nameOf(scurry.file) == "screensaver.nut")

game.enter <- function(script) {
    game.script <- script
    fe.script_dir = script.folder
    fe.script_file = script.file
}

local scriptAt = @(path) { folder = folderOf(path), file = game.nameOf(path) }
game.enter(scriptAt(scurry.file))
fe.loader_dir = configFolder + "loader/"
fe.module_dir = fe.module_file = ""

local run = @(path) scurry.load(path).call(lib.getroottable())

local function runModule(path) {
    fe.module_dir = folderOf(path)
    fe.module_file = game.nameOf(path)
    run(path)
}

// A module's repository is seldom laid out as the frontend's folder is.
local function findModule(name) {
    foreach (path in ["modules/" + name, "modules/" + name + "/module", name + "/module", name]) {
        local found = scurry.resolve(path, configFolder)
        if (found != null && found != scurry.caller())
            return found
    }
    return null
}

local choices = {}

scurry.implement("fe", {
    function do_nut(name) {
        local path = scurry.resolve(name, fe.script_dir)
        if (path == null)
            scurry.note("fe.do_nut: there is no " + name)
        else
            run(path)
        return path != null
    }

    function load_module(name) {
        local path = findModule(name)
        if (path != null) {
            runModule(path)
        } else {
            scurry.note("the module '" + name + "' is not in the project, so its names are guessed from their use; "
                + "to run the real one, name the frontend's folder under \"libraries\" in scurry.json")
            scurry.open(lib.getroottable(), name)
            scurry.open(fe, "fe")
        }
        return true
    }

    function get_config() {
        if (!("UserConfig" in lib.getroottable()))
            return null
        local config = {}
        foreach (name, value in ::UserConfig)
            config[name] <- "" + (name in choices ? choices[name] : value)
        return config
    }

    function set_config(config) {
        foreach (name, value in config)
            choices[name] <- value
    }
})

local isIn = @(path, folderName) isInProject(folderOf(path)) && game.nameOf(folderOf(path)) == folderName
local isModule = @(path) game.nameOf(path) == "module.nut" || isIn(path, "modules")

local function isEntry(path) {
    // One below another of its name is a part of that.
    for (local folder = parentOf(folderOf(path)); isInProject(folder); folder = parentOf(folder)) {
        if (scurry.exists(folder + game.nameOf(path)) && scurry.loadersOf(path).len() > 0)
            return false
    }
    local name = game.nameOf(path).tolower()
    return name.find("layout") == 0 || ["plugin.nut", "intro.nut", "screensaver.nut"].find(name) != null
        || isIn(path, "plugins") || isModule(path)
}

// The script and those that load it, directly or not, the nearest first.
local function loadersOf(file) {
    local chain = [file]
    for (local i = 0; i < chain.len() && !isEntry(chain[i]); i++) {
        // A layout elsewhere that loads it is only one of its users.
        foreach (loader in scurry.loadersOf(chain[i])) {
            if (chain.find(loader) == null && (!isEntry(loader) || file.find(folderOf(loader)) == 0))
                chain.append(loader)
        }
    }
    return chain
}

// The layout, plugin or module that the first of these scripts is a part of.
local function entryOf(chain) {
    foreach (script in chain) {
        if (isEntry(script))
            return script
    }
    for (local folder = folderOf(chain[0]); isInProject(folder); folder = parentOf(folder)) {
        local namesake = game.nameOf(folder) + ".nut"
        foreach (name in ["layout.nut", "plugin.nut", "module.nut", "loader.nut", "init.nut"]) {
            if (scurry.exists(folder + name))
                return folder + name
        }
        foreach (path in [folder + namesake, parentOf(folder) + namesake]) {
            if (isIn(folder.slice(0, -1), "modules") && scurry.exists(path))
                return path
        }
    }
    return chain.top()
}

// So that the callbacks get to run, someone browses the list and plays a game.
local function visit() {
    foreach (index, signal in ["down", "down", "up", "next_filter", "prev_filter", "select"]) {
        local next = signal
        scurry.after(index + 1, @() game.post(next))
    }
}

scurry.onStart(function(file) {
    local chain = loadersOf(file)
    local entry = entryOf(chain)
    game.enter(scriptAt(entry))
    fe.displays[0].layout = game.nameOf(fe.script_dir)
    if (isModule(entry) || entry.find("/modules/") != null)
        runModule(entry)
    else
        run(entry)
    for (local i = chain.len() - 1; !scurry.isLoaded(file); i--) {
        if (!scurry.isLoaded(chain[i]))
            run(chain[i])
    }
    scurry.after(0, function() {
        game.refresh()
        game.transition(Transition.StartLayout, FromTo.Frontend)
        game.transition(Transition.ToNewList, 0)
        game.followList()
    })
    if (scurry.call == null)
        visit()
})
