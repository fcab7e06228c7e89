// json_parse and json_stringify.

local lib = scurry.lib
local escapes = { ['"'] = "\\\"", ['\\'] = "\\\\", ['\n'] = "\\n", ['\r'] = "\\r", ['\t'] = "\\t" }
local unescapes = { ['n'] = "\n", ['r'] = "\r", ['t'] = "\t", ['b'] = "\b", ['f'] = "\f" }
local words = { ["true"] = true, ["false"] = false, ["null"] = null }

local function stringify(value) {
    local parts = []
    switch (lib.type(value)) {
        case "string":
            foreach (byte in value)
                parts.append(byte in escapes ? escapes[byte] : byte >= 0 && byte < ' ' ? lib.format("\\u%04x", byte) : byte.tochar())
            return "\"" + game.join(parts, "") + "\""
        case "array":
            foreach (element in value)
                parts.append(callee()(element))
            return "[" + game.join(parts, ",") + "]"
        case "table":
            foreach (key, member in value)
                parts.append(callee()(key.tostring()) + ":" + callee()(member))
            return "{" + game.join(parts, ",") + "}"
        case "integer": case "float": case "bool":
            return value.tostring()
    }
    return "null"
}

local function utf8(code) {
    local tail = @(bits) (0x80 | (bits & 0x3f)).tochar()
    if (code < 0x80)
        return code.tochar()
    if (code < 0x800)
        return (0xc0 | (code >> 6)).tochar() + tail(code)
    return (0xe0 | (code >> 12)).tochar() + tail(code >> 6) + tail(code)
}

local Parser = class {
    text = ""
    at = 0

    constructor(source) {
        text = source
    }

    // The next byte that is no blank, or 0 at the end.
    function peek() {
        while (at < text.len() && text[at] >= 0 && text[at] <= ' ')
            at++
        return at < text.len() ? text[at] : 0
    }

    function accept(byte) {
        local isThere = peek() == byte
        at += isThere ? 1 : 0
        return isThere
    }

    function expect(byte) {
        if (!accept(byte))
            throw "json_parse: expected '" + byte.tochar() + "' at byte " + at
    }

    function value() {
        if (accept('['))
            return list([], ']', @(elements) elements.append(value()))
        if (accept('{')) {
            return list({}, '}', function(members) {
                local key = string()
                expect(':')
                members[key] <- value()
            })
        }
        return peek() == '"' ? string() : atom()
    }

    function list(container, closer, readOne) {
        if (!accept(closer)) {
            do {
                readOne(container)
            } while (accept(','))
            expect(closer)
        }
        return container
    }

    function string() {
        local parts = []
        expect('"')
        while (at < text.len() && text[at] != '"') {
            local byte = text[at++]
            parts.append(byte == '\\' && at < text.len() ? escape(text[at++]) : byte.tochar())
        }
        expect('"')
        return game.join(parts, "")
    }

    function escape(letter) {
        if (letter != 'u' || at + 4 > text.len())
            return letter in unescapes ? unescapes[letter] : letter.tochar()
        local code = 0
        foreach (digit in text.slice(at, at + 4).tolower())
            code = code * 16 + (digit >= 'a' ? digit - 'a' + 10 : digit - '0')
        at += 4
        return utf8(code)
    }

    function atom() {
        local start = at
        while (at < text.len() && text[at] > ' ' && ",]}".find(text[at].tochar()) == null)
            at++
        local word = text.slice(start, at)
        if (word in words)
            return words[word]
        if (!lib.regexp(@"-?\d[-+.eE0-9]*").match(word))
            throw "json_parse: expected a value at byte " + start
        return lib.regexp(@"-?\d+").match(word) ? word.tointeger() : word.tofloat()
    }
}

scurry.implement({
    json_stringify = stringify
    json_parse = @(text) Parser(text).value()
})
