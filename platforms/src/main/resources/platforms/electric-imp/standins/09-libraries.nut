// The libraries that `#require "name:version"` would bring from the vendor's servers.

local lib = scurry.lib
local REQUIRE = scurry.pattern(@"(?m)^[ \t]*#require[ \t]+""([^"":]+)")
local INCLUDE = scurry.pattern(@"(?m)^[ \t]*@include[^""\n]*""/?([^""\n]+)""")
local FILE_NAME = scurry.pattern(@"(?i)^([^./]+)(\.(agent|device))?(\.(class|lib))?(\.nut)?$")

local played = {
    promise = { name = "Promise", value = game.Promise },
    jsonencoder = { name = "JSONEncoder", value = { encode = @(value) game.toJson(value, true) } },
    jsonparser = { name = "JSONParser", value = { parse = @(text, converter = null) game.fromJson(text) } },
}

// The first group of each match.
local function findAll(pattern, text) {
    local found = []
    for (local match = pattern.capture(text, 0); match; match = pattern.capture(text, match[0].end)) {
        found.append(text.slice(match[1].begin, match[1].end))
    }
    return found
}

game.nameOf <- @(path) lib.split(path, "/").top()
game.folderOf <- @(path) path.slice(0, path.len() - game.nameOf(path).len())

// "Rocky.agent.lib.nut" and "Rocky.class.nut" both hold Rocky.
local function stemOf(name) {
    local stems = findAll(FILE_NAME, name)
    return stems.len() > 0 ? stems[0] : name
}

local function isLibrary(name) {
    return name.find(".lib.") != null || name.find(".class.") != null
}

game.allScripts <- function() {
    local scripts = scurry.scripts()
    scripts.extend(scurry.libraryScripts())
    return scripts
}

// The file with the library's very name, or else one that is marked as a library and has its stem.
local function copyOf(library, side, requirer) {
    local otherSide = side == "agent" ? ".device." : ".agent."
    local similar = null
    foreach (script in game.allScripts()) {
        local name = game.nameOf(script).tolower()
        if (script == requirer) continue
        if (name == library.tolower()) return script
        if (isLibrary(name) && name.find(otherSide) == null && stemOf(name) == stemOf(library).tolower()) similar = script
    }
    return similar
}

// A missing class is best guessed from its use, which won't happen if some other script has one.
local function declaredSpellingOf(stem) {
    local declaration = scurry.pattern(@"(?im)^\s*class\s+(\Q" + stem + @"\E)\b")
    foreach (script in scurry.scripts()) {
        local found = findAll(declaration, scurry.read(script) || "")
        if (found.len() > 0) return found[0]
    }
    return null
}

game.isTesting <- false

game.require <- function(half, library, requirer = null) {
    local stem = stemOf(library)
    local key = stem.tolower()
    if (key in half.libraries) return
    half.libraries[key] <- true
    local copy = copyOf(library, half.side, requirer)
    if (copy != null) {
        game.run(half, copy)
    } else if (key in played) {
        half.root[played[key].name] <- played[key].value
    } else {
        scurry.note("the library " + library + " is not in the project, so " + stem + " is a stand-in")
        local spelling = game.isTesting ? stem : declaredSpellingOf(stem)
        if (spelling != null) half.root[spelling] <- scurry.make("any")
    }
}

// Each file that is part of a script's text, with its own text.
game.textsOf <- function(script, texts = null) {
    texts = texts || {}
    texts[script] <- scurry.read(script) || ""
    foreach (path in findAll(INCLUDE, texts[script])) {
        local included = scurry.resolve(path, game.folderOf(script))
        if (included != null && !(included in texts)) game.textsOf(included, texts)
    }
    return texts
}

// Runs a script in one half, after the libraries that it requires.
game.run <- function(half, script) {
    local name = game.nameOf(script).tolower()
    if (isLibrary(name)) half.libraries[stemOf(name)] <- true
    foreach (text in game.textsOf(script)) {
        foreach (library in findAll(REQUIRE, text)) game.require(half, library, script)
    }
    game.callIn(half, @() scurry.load(script).call(half.root))
}
