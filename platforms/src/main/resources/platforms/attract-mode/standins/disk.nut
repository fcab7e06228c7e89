// Files are read from the disk, but what a script writes stays in memory, and no program starts.

local lib = scurry.lib

// The content of each file that was written, or null once it is removed.
local written = {}
local madeFolders = {}

local function keyOf(path) {
    local isAbsolute = path.len() > 1 && (path[0] == '/' || path[1] == ':')
    return game.join(lib.split(isAbsolute ? path : scurry.project + "/" + path, "/\\"), "/")
}

local function blobOf(text) {
    local bytes = lib.blob(0)
    foreach (byte in text)
        bytes.writen(byte, 'b')
    bytes.seek(0)
    return bytes
}

local function textOf(bytes) {
    local parts = []
    // As in C, `foreach` fails on an empty blob.
    for (local i = 0; i < bytes.len(); i++)
        parts.append(bytes[i].tochar())
    return game.join(parts, "")
}

local function read(path) {
    local key = keyOf(path)
    if (key in written)
        return written[key] == null ? null : textOf(written[key])
    return scurry.read(path)
}

local function keep(path, bytes) {
    scurry.note("what the script writes to files is kept in memory, and is gone after the run")
    written[keyOf(path)] <- bytes
    return true
}

local isFolder = @(path) keyOf(path) in madeFolders || (scurry.exists(path) && scurry.read(path) == null)
local isFile = @(path) keyOf(path) in written ? written[keyOf(path)] != null : scurry.exists(path) && !isFolder(path)

local MemoryFile = class extends lib.blob {
    function close() {}
    _typeof = @() "file"
}

::file = function(path, mode) {
    local onlyReads = mode == "r" || mode == "rb" || mode == "rt"
    if (onlyReads && !(keyOf(path) in written))
        return lib.file(path, mode)
    local content = mode[0] == 'w' ? "" : read(path)
    if (content == null && mode[0] == 'r')
        throw "cannot open file"
    local stream = MemoryFile(0)
    if (content != null && content != "")
        stream.writeblob(blobOf(content))
    if (mode[0] == 'r')
        stream.seek(0)
    if (!onlyReads)
        keep(path, stream)
    return stream
}

::loadfile = function(path, raisesError = false) {
    return keyOf(path) in written && isFile(path) ? lib.compilestring(read(path), path) : lib.loadfile(path, raisesError)
}

::dofile = function(path, raisesError = false) {
    return ::loadfile(path, raisesError).call(this)
}

::remove = function(path) {
    if (!isFile(path))
        throw "remove() failed"
    keep(path, null)
}

::rename = function(from, to) {
    if (!isFile(from))
        throw "rename() failed"
    local content = blobOf(read(from))
    keep(from, null)
    keep(to, content)
}

::writeclosuretofile = function(path, closure) {
    scurry.note("writeclosuretofile wrote nothing")
}

local function decline(program) {
    scurry.note("no program is started on stand-ins")
    return true
}

::system = function(command) {
    decline(command)
    return 0
}

local function hasEnding(path, endings) {
    return endings.find(lib.split("." + path.tolower() + " ", ".").top().slice(0, -1)) != null
}

local paths = {
    function path_expand(path) {
        foreach (home in ["~", "$HOME"]) {
            if (path.find(home) == 0)
                return (lib.getenv("HOME") || "") + path.slice(home.len())
        }
        return path
    }

    function path_test(path, kind) {
        switch (kind) {
            case PathTest.IsFile: return isFile(path)
            case PathTest.IsDirectory: return path != "" && isFolder(path)
            case PathTest.IsFileOrDirectory: return path != "" && (isFile(path) || isFolder(path))
            case PathTest.IsRelativePath: return path.find("/") != 0 && path.find(":") != 1
            case PathTest.IsSupportedArchive: return hasEnding(path, ["zip", "7z", "rar", "gz", "bz2", "tar"])
            case PathTest.IsSupportedMedia: return hasEnding(path, ["png", "jpg", "gif", "mp4", "avi", "mkv", "mp3", "ogg", "wav"])
        }
        return false
    }

    get_file_mtime = @(path) isFile(path) ? lib.time() : 0
    set_file_mtime = @(path, time) isFile(path)
}

scurry.implement("fe", paths)
scurry.implement("fs", paths)
scurry.implement("fe", { plugin_command = decline, plugin_command_bg = decline })

scurry.implement("fs", {
    read_file = @(path) read(path) || ""
    write_file = @(path, text) keep(path, blobOf(text))
    append_file = @(path, text) keep(path, blobOf((read(path) || "") + text))
    copy_file = @(from, to) isFile(from) && keep(to, blobOf(read(from)))
    make_dir = @(path) madeFolders[keyOf(path)] <- true
    get_dir = @(path) scurry.list(path).map(@(entry) game.nameOf(entry))
})

// Scripts list plain folders with this too.
scurry.implement({ zip_get_dir = @(path) scurry.list(path).map(@(entry) game.nameOf(entry)) })
