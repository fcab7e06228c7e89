// The way in: a file runs within its layout, plugin or module.

local fe = scurry.declared("fe")
local folderOf = game.paths.folderOf, parentOf = game.paths.parentOf, isInProject = game.paths.isInProject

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

// An add-on that the module itself doesn't load builds on the scripts beside the module's main one.
local function runModuleFor(entry, chain) {
    game.runModule(entry)
    local folder = folderOf(entry)
    if (scurry.isLoaded(chain[0]) || folderOf(chain.top()) == folder || game.nameOf(folder) == "modules")
        return
    foreach (script in scurry.scripts()) {
        if (folderOf(script) == folder && !scurry.isLoaded(script))
            game.runModule(script)
    }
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
    game.enter(game.paths.scriptAt(entry))
    fe.displays[0].layout = game.nameOf(fe.script_dir)
    if (isModule(entry) || entry.find("/modules/") != null)
        runModuleFor(entry, chain)
    else
        game.run(entry)
    for (local i = chain.len() - 1; !scurry.isLoaded(file); i--) {
        if (!scurry.isLoaded(chain[i]))
            game.run(chain[i])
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
