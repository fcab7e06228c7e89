// Base64, query strings, digests and regular expressions.

const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

local lib = scurry.lib

local function percentEncoded(text) {
    local encoded = ""
    foreach (byte in text) {
        local isPlain = (BASE64.slice(0, 62) + "-_.~").find(byte.tochar()) != null
        encoded += isPlain ? byte.tochar() : lib.format("%%%02X", byte)
    }
    return encoded
}

local function percentDecoded(text) {
    local decoded = ""
    for (local at = 0; at < text.len(); at++) {
        local code = text[at] == '%' && at + 2 < text.len() ? game.fromHex(text.slice(at + 1, at + 3)) : null
        decoded += (code != null ? code : text[at] == '+' ? ' ' : text[at]).tochar()
        at += code != null ? 2 : 0
    }
    return decoded
}

game.fieldsOf <- function(query) {
    local fields = {}
    foreach (field in lib.split(query, "&")) {
        local sign = field.find("=")
        local name = sign == null ? field : field.slice(0, sign)
        fields[percentDecoded(name)] <- sign == null ? "" : percentDecoded(field.slice(sign + 1))
    }
    return fields
}

scurry.implement("http", {
    function base64encode(data) {
        local out = lib.blob(), bits = 0, count = 0
        foreach (byte in game.bytesOf(data)) {
            bits = (bits << 8) | byte
            for (count += 8; count >= 6; count -= 6) out.writen(BASE64[(bits >> (count - 6)) & 63], 'b')
        }
        if (count > 0) out.writen(BASE64[(bits << (6 - count)) & 63], 'b')
        while (out.len() % 4 != 0) out.writen('=', 'b')
        return out.tostring()
    }

    function base64decode(text) {
        local out = lib.blob(), bits = 0, count = 0
        foreach (letter in text) {
            local value = BASE64.find(letter.tochar())
            if (value == null) continue
            bits = (bits << 6) | value
            for (count += 6; count >= 8; count -= 8) out.writen(bits >> (count - 8), 'b')
        }
        out.seek(0)
        return out
    }

    function urlencode(fields) {
        local query = ""
        foreach (name, value in fields) {
            query += (query == "" ? "" : "&") + percentEncoded("" + name) + "=" + percentEncoded("" + value)
        }
        return query
    }

    urldecode = game.fieldsOf,
})

local function digest(algorithm) {
    return @(data) game.blobOf(scurry.digest(algorithm, game.bytesOf(data)))
}

local function hmac(algorithm) {
    return @(data, key) game.blobOf(scurry.digest(algorithm, game.bytesOf(data), game.bytesOf(key)))
}

scurry.implement("HttpHash", {
    md5 = digest("MD5"),
    sha1 = digest("SHA-1"),
    sha256 = digest("SHA-256"),
    sha512 = digest("SHA-512"),
    hmacsha1 = hmac("SHA-1"),
    hmacsha256 = hmac("SHA-256"),
    hmacsha512 = hmac("SHA-512"),
})

scurry.implement("crypto", {
    sha256 = digest("SHA-256"),
    hmacsha256 = hmac("SHA-256"),
    equals = @(first, second) game.bytesOf(first) == game.bytesOf(second),
})

scurry.implement("regexp2", {
    ["constructor"] = function(expression) { scurry.state(this).pattern <- scurry.pattern(expression) },
    match = @(text) scurry.state(this).pattern.match(text),
    capture = @(text, start) scurry.state(this).pattern.capture(text, start),

    function search(text, start) {
        local groups = scurry.state(this).pattern.capture(text, start)
        return groups == null ? null : groups[0]
    }
})
