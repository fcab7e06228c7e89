// The way in: a file runs with its other half, and a part of a program runs within that program.

local lib = scurry.lib

local function isTest(file) {
    return lib.endswith(file.tolower(), ".test.nut")
}

local function isProgram(file) {
    local name = "." + game.nameOf(file).tolower()
    return lib.endswith(name, ".agent.nut") || lib.endswith(name, ".device.nut")
}

local function replaced(text, word, replacement) {
    local at = text.find(word)
    if (at == null) return text
    return text.slice(0, at) + replacement + lib.callee()(text.slice(at + word.len()), word, replacement)
}

// The script whose name, or whose path in the project, has the other side in place of this one's.
game.partnerOf <- function(file) {
    local side = game.own.side
    local other = side == "agent" ? "device" : "agent"
    local candidates = [game.folderOf(file) + replaced(game.nameOf(file), side, other)]
    if (file.find(scurry.project) == 0) {
        candidates.append(scurry.project + replaced(file.slice(scurry.project.len()), side, other))
    }
    foreach (candidate in candidates) {
        if (candidate != file && scurry.exists(candidate)) return candidate
    }
    return null
}

// What includes a file: a program of its side or a library, or else the furthest includer that is no test.
local function programOf(file) {
    local reached = [file]
    for (local i = 0; i < reached.len(); i++) {
        if (isProgram(reached[i]) || lib.endswith(reached[i].tolower(), ".lib.nut")) return reached[i]
        foreach (loader in scurry.loadersOf(reached[i])) {
            local isForOtherSide = isProgram(loader) && game.nameOf(loader).find(game.own.side) == null
            if (!isTest(loader) && !isForOtherSide && reached.find(loader) == null) reached.append(loader)
        }
    }
    return reached.top()
}

// nutkin's tests are made for a desktop Squirrel, and bring stubs of their own.
local function addDesktopLibraryFor(file) {
    foreach (path, text in game.textsOf(file)) {
        if (game.nameOf(path) != "nutkin.nut") continue
        foreach (name, unused in scurry.declared("math")) game.own.root[name] <- lib[name]
        game.own.root.srand <- lib.srand
        scurry.stopGuessing()
        game.own.root.getenv <- lib.getenv
        return true
    }
    return false
}

local SIDES_OF_NAMES = { device = "agent", http = "agent", agent = "device", hardware = "device" }

// Programs share no names, so one that only other programs define is as good as unknown.
local function findMissing(name) {
    if (name in SIDES_OF_NAMES)
        throw "the index '" + name + "' does not exist: only the " + SIDES_OF_NAMES[name] + " has it"
    local isElsewhere = false
    foreach (script in scurry.scripts()) {
        if ((scurry.read(script) || "").find(name) == null) continue
        local outline = scurry.outline(script)
        if (!(name in outline.slots || name in outline.globals)) continue
        if (!isProgram(script) || scurry.isLoaded(script)) return null
        isElsewhere = true
    }
    return isElsewhere ? scurry.guess(name) : null
}

scurry.onStart(function(file) {
    local program = programOf(file)
    if (isProgram(program)) scurry.onMissing(findMissing)
    if (addDesktopLibraryFor(program)) return game.run(game.own, program)
    game.own.root.imp.configparams.deviceid <- game.deviceId
    if (isTest(file)) return game.runTests(file)
    local scripts = { [game.own.side] = program }
    local partner = game.partnerOf(program)
    if (partner != null) {
        scripts[game.addPartner().side] <- partner
        game.partner.root.imp.configparams.deviceid <- game.deviceId
    }
    foreach (side in ["agent", "device"]) {
        if (side in scripts) game.run(game.halfOn(side), scripts[side])
    }
    if (game.halfOn("agent") != null) game.setOnline(true)
})
