// The frontend's module `file`, with which layouts read their own settings and list their parts.

local lib = scurry.lib
local fs = scurry.declared("fs")

local DirectoryListing = class {
    results = null

    constructor(path, hasFullNames = true) {
        local prefix = !hasFullNames ? "" : path == "" || path.slice(-1) == "/" ? path : path + "/"
        results = fs.get_dir(path).map(@(name) prefix + name)
    }
}

local ReadTextFile = class {
    text = ""
    at = 0

    constructor(path, name = "") {
        text = fs.read_file(name == "" || path == "" ? path + name : path + "/" + name)
    }

    eos = @() at >= text.len()

    function read_line() {
        local start = at, end = text.find("\n", at)
        at = end == null ? text.len() : end + 1
        return lib.strip(text.slice(start, at))
    }
}

local WriteTextFile = class {
    path = null

    constructor(name) {
        path = name
        fs.write_file(path, "")
    }

    write_line = @(line) fs.append_file(path, line)
    close_file = @() null
}

game.addFileModule <- function() {
    ::DirectoryListing <- DirectoryListing
    ::ReadTextFile <- ReadTextFile
    ::WriteTextFile <- WriteTextFile
    // What else it has differs between the frontends.
    scurry.open(lib.getroottable(), "file")
}
