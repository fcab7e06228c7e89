// Loading scripts, and their settings.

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

game.paths <- { folderOf = folderOf, parentOf = parentOf, isInProject = isInProject, scriptAt = scriptAt }
game.run <- run
game.runModule <- runModule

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
        } else if (name == "file" || name == "file.nut") {
            game.addFileModule()
        } else {
            scurry.note("the module '" + name + "' is not in the project, so its names are guessed from their use; "
                + "to run the real one, name the frontend's folder under \"libraries\" in scurry.json")
            scurry.open(lib.getroottable(), name)
            scurry.open(fe, "fe")
            // Another layout of the project may have its own class of the same name.
            scurry.onMissing(scurry.guess)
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
