// JSON, as the agent's http object writes and reads it.

local lib = scurry.lib
local escapes = { ['"'] = '"', ['\\'] = '\\', ['\n'] = 'n', ['\r'] = 'r', ['\t'] = 't', ['\b'] = 'b', ['\f'] = 'f' }
local unescapes = { ['/'] = '/' }
foreach (character, letter in escapes) unescapes[letter] <- character

local function quote(text) {
    local out = lib.blob()
    foreach (byte in text) {
        if (byte in escapes) out.writestring("\\" + escapes[byte].tochar())
        else if (byte < ' ') out.writestring(lib.format("\\u%04x", byte))
        else out.writen(byte, 'b')
    }
    return "\"" + out.tostring() + "\""
}

game.toJson <- function(value, isCompact = false, depth = 0) {
    if (depth > 32) throw "cannot encode a value that is nested this deeply, or holds itself"
    local space = isCompact ? "" : " "
    local isArray = typeof value == "array"
    if (typeof value == "string" || typeof value == "blob") return quote(game.bytesOf(value))
    if (["integer", "float", "bool"].find(typeof value) != null) return value.tostring()
    if (!isArray && lib.type(value) != "table") return "null"
    local text = ""
    foreach (key, member in value) {
        text += (text == "" ? "" : ",") + space
        text += isArray ? "" : quote(key.tostring()) + ":" + space
        text += game.toJson(member, isCompact, depth + 1)
    }
    return isArray ? "[" + text + space + "]" : "{" + text + space + "}"
}

local function toUtf8(code) {
    if (code < 0x80) return code.tochar()
    local trailing = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3
    local bytes = ((0xFF80 >> trailing) | (code >> 6 * trailing)).tochar()
    for (local i = trailing - 1; i >= 0; i--) bytes += (0x80 | ((code >> 6 * i) & 0x3F)).tochar()
    return bytes
}

// The value of some hexadecimal digits, or null.
game.fromHex <- function(digits) {
    local value = 0
    foreach (digit in digits.tolower()) {
        local place = "0123456789abcdef".find(digit.tochar())
        if (place == null) return null
        value = value * 16 + place
    }
    return value
}

local Reader = class {
    static NUMBER = scurry.pattern(@"\G-?\d+(\.\d+)?([eE][-+]?\d+)?")
    text = null
    at = 0

    constructor(source) {
        text = source
    }

    function whole() {
        local result = value()
        if (peek() != null) fail()
        return result
    }

    function fail() {
        throw "JSON decode error at offset " + at
    }

    // The next byte that is no white space, or null at the end.
    function peek() {
        while (at < text.len() && text[at] <= ' ') at++
        return at < text.len() ? text[at] : null
    }

    function take(word) {
        local found = at + word.len() <= text.len() && text.slice(at, at + word.len()) == word
        if (found) at += word.len()
        return found
    }

    function takeMark(mark) {
        return peek() != null && take(mark)
    }

    function value() {
        if (takeMark("{")) return members({}, "}")
        if (take("[")) return members([], "]")
        if (take("\"")) return string()
        if (take("true")) return true
        if (take("false")) return false
        return take("null") ? null : number()
    }

    function members(container, closer) {
        if (takeMark(closer)) return container
        do {
            if (closer == "]") {
                container.append(value())
            } else {
                local key = takeMark("\"") ? string() : fail()
                container[key] <- takeMark(":") ? value() : fail()
            }
        } while (takeMark(","))
        return takeMark(closer) ? container : fail()
    }

    function string() {
        local out = lib.blob()
        while (!take("\"")) {
            if (at >= text.len()) fail()
            if (take("\\u")) out.writestring(toUtf8(codePoint()))
            else if (!take("\\")) out.writen(text[at++], 'b')
            else if (at < text.len() && text[at] in unescapes) out.writen(unescapes[text[at++]], 'b')
            else fail()
        }
        return out.tostring()
    }

    function codePoint() {
        local code = at + 4 <= text.len() ? game.fromHex(text.slice(at, at + 4)) : null
        if (code == null) fail()
        at += 4
        local isFirstOfPair = code >= 0xD800 && code < 0xDC00 && take("\\u")
        return isFirstOfPair ? 0x10000 + ((code - 0xD800) << 10) + (codePoint() - 0xDC00) : code
    }

    // One that fits no integer becomes a float.
    function number() {
        local found = NUMBER.capture(text, at) || fail()
        local digits = text.slice(at, found[0].end)
        at = found[0].end
        return digits.tointeger().tostring() == digits ? digits.tointeger() : (digits + ".").tofloat()
    }
}

game.fromJson <- @(text) Reader(text).whole()

scurry.implement("http", {
    jsonencode = @(value, options) game.toJson(value, "compact" in options && options.compact),
    jsondecode = game.fromJson,
})
