// The game's data folder: the mod, over what `libraries` names. And the way in.

const MOST_TOLD = 5

local lib = scurry.lib
local root = lib.getroottable()
local gameScripts = scurry.strings("GameScript")

game.nameOf <- @(path) lib.split(path, "/").top()

local folderOf = @(file) file.slice(0, file.len() - game.nameOf(file).len())
local bare = @(path) path.len() > 4 && path.slice(-4) == ".nut" ? path.slice(0, -4) : path

// The nearest folder that has `scripts` in it, as each mod of a repository does.
local function dataFolderOf(file, top) {
    for (local folder = folderOf(file); folder.len() > top.len(); folder = folderOf(folder)) {
        if (scurry.exists(folder + "scripts"))
            return folder
    }
    return null
}

local modFolder = dataFolderOf(scurry.file, scurry.project)
if (modFolder == null)
    modFolder = (game.nameOf(scurry.project) == "scripts" ? folderOf(scurry.project) : scurry.project + "/")

// Each file by the path that the game knows it by.
local files = {}
local libraryFolders = {}
foreach (file in scurry.libraryScripts()) {
    local folder = folderOf(file)
    if (!(folder in libraryFolders))
        libraryFolders[folder] <- dataFolderOf(file, "/") || folder
    files[bare(file.slice(libraryFolders[folder].len()))] <- file
}
foreach (file in scurry.scripts()) {
    if (file.find(modFolder) == 0)
        files[bare(file.slice(modFolder.len()))] <- file
}

local sortedPaths = []
foreach (path, file in files)
    sortedPaths.append(path)
sortedPaths.sort()

local pathsIn = @(folder) sortedPaths.filter(@(index, path) path.find(folder) == 0)
local hasCopy = "scripts/skills/skill" in files

game.tellOfCopy <- function() {
    if (!hasCopy) {
        scurry.note("the game's own scripts are stand-ins; to run yours, add "
            + "\"libraries\": [\"FOLDER\"] to scurry.json, where FOLDER holds the decompiled `scripts`")
    }
}

local broken = 0

// Decompilers leave some scripts broken, and the game goes on past one that it can't read.
local function compiled(file, mayBeBroken) {
    if (!mayBeBroken || file == scurry.file)
        return scurry.load(file)
    local code = scurry.tryLoad(file)
    if (code == null && broken++ <= MOST_TOLD)
        scurry.note(broken <= MOST_TOLD ? "passed over " + file + ", which doesn't compile" : "passed over more scripts; `scurry check` lists them")
    return code
}

local function run(path, file, mayBeBroken) {
    local code = scurry.isLoaded(file) ? null : compiled(file, mayBeBroken)
    if (code == null)
        return
    local name = game.nameOf(path)
    local namesake = name in root ? root[name] : null
    code.call(root)
    if (name in root && root[name] != namesake && lib.type(root[name]) == "table" && path.find("/config/") == null) {
        local prototype = root[name]
        // The skill `split` must not replace the function.
        if (typeof namesake == "function")
            root[name] = namesake
        game.adopt(path, prototype)
        game.defined(path, prototype)
    }
}

scurry.implement({
    function include(written) {
        local path = bare("" + written)
        // A class of another mod in the repository would need that mod's preload too.
        local file = path in files ? files[path] : path.find("scripts/") == 0 ? null : scurry.resolve(path)
        if (file != null)
            run(path, file, path in gameScripts || file.find(scurry.project) != 0)
        else if (!(path in gameScripts) && path.find("scripts/config/") != 0)
            game.tellOfMissing(path)
    }
})

local missing = 0

game.tellOfMissing <- function(path) {
    if (path != "stand-in" && missing++ < MOST_TOLD)
        scurry.note(path + " is neither in the project nor known to be the game's, so it gets a stand-in")
}

scurry.implement("IO", {
    // The game gives null for no files, but a folder that is empty here need not be so there.
    enumerateFiles = @(folder) pathsIn(folder == "" || folder.slice(-1) == "/" ? folder : folder + "/")
})

local buckets = ::Hooks.QueueBucket

local function runAll(paths) {
    foreach (path in paths) {
        if (path in files)
            run(path, files[path], true)
    }
}

// The rest of the game's configuration counts on its first script, and would not fit our `Const`.
local function configuration() {
    // These come first in the game too, as the others read them.
    local paths = ["global", "ui", "strings", "character_names", "spawnlist_master"].map(@(name) "scripts/config/" + name)
    local first = paths[0] in files ? files[paths[0]] : null
    paths.extend(pathsIn("scripts/config/"))
    if (first == null || first.find(modFolder) == 0 || scurry.outline(first).compiles)
        return paths
    scurry.note(first + " doesn't compile, so that copy's configuration is left out, and Const is a stand-in")
    return paths.filter(@(index, path) path in files && files[path].find(folderOf(first)) != 0)
}

// The game has `include`, so a script that uses `dofile` is a mod's test or tool, which loads the
// mod for itself. This gives the one that starts it all, or null if the file is part of no such thing.
local function toolOf(file) {
    local chain = [file]
    for (local i = 0; i < chain.len() && chain[i].find("/scripts/", scurry.project.len()) == null; i++) {
        local loaders = scurry.loadersOf(chain[i]).filter(@(index, each) chain.find(each) == null)
        if (loaders.len() == 0)
            return scurry.read(chain[i]).find("dofile(") != null ? chain[i] : null
        chain.append(loaders[0])
    }
    return null
}

local function dofile(path, raisesError = false) {
    local file = scurry.resolve(path, modFolder)
    return (file != null ? scurry.load(file) : lib.loadfile(path, raisesError)).call(this)
}

scurry.onStart(function(file) {
    local tool = toolOf(file)
    if (tool != null) {
        root.dofile = dofile
        scurry.load(tool).call(root)
        return
    }
    // Mods test for it, to tell the game from their tools.
    delete root.dofile

    runAll(configuration())
    runAll(pathsIn("scripts/dlc/"))
    game.openConstants()
    runAll(pathsIn("scripts/!mods_preload/"))
    game.runQueue(buckets.Last)

    // The file comes after whatever loads it, which may set up what it needs.
    local loaders = scurry.isLoaded(file) || file.find("/scripts/") != null ? [] : scurry.loadersOf(file)
    foreach (each in [loaders.len() == 1 ? loaders[0] : file, file])
        run(bare(each.find(modFolder) == 0 ? each.slice(modFolder.len()) : each), each, false)
    game.runQueue(buckets.Last)

    // The real Modern Hooks waits for every class to be defined, and then applies its hooks from a
    // script whose name sorts last.
    if (pathsIn("scripts/~").len() > 0)
        runAll(pathsIn("scripts/").filter(@(index, path) path != "scripts/preload"))
    game.applyHooks()
    game.runQueue(buckets.FirstWorldInit)
})
