// Text handled a character at a time, with switch, typeof, format and slices.
function encode(value) {
    local text = ""
    switch (typeof value) {
        case "table":
            foreach (key, item in value) text += format(",\"%s\":%s", key, encode(item))
            return "{" + text.slice(1) + "}"
        case "array":
            foreach (item in value) text += "," + encode(item)
            return "[" + text.slice(1) + "]"
        case "string": return "\"" + value + "\""
        default: return value.tostring()
    }
}
class Decoder {
    text = null; at = 0
    constructor(source) { text = source }
    function value() {
        local start = at
        switch (text[at++]) {
            case '{':
                local table = {}
                do { local key = value(); at++; table[key] <- value() } while (text[at++] == ',')
                return table
            case '[':
                local list = []
                do { list.append(value()) } while (text[at++] == ',')
                return list
            case '"':
                while (text[at] != '"') at++
                return text.slice(start + 1, at++)
        }
        while (text[at] != ',' && text[at] != '}' && text[at] != ']') at++
        local number = text.slice(start, at)
        return number.find(".") == null ? number.tointeger() : number.tofloat()
    }
}
local units = [], total = 0
for (local i = 0; i < 50; i++)
    units.append({ name = "unit " + i, level = i * 37, speed = i * 0.25 + 0.125, path = [i, i + 1, i + 2] })
for (local round = 0; round < 1500; round++) {
    local text = encode(units)
    units = Decoder(text).value()
    total += text.len() + units[round % 50].level++
}
print(total + "\n")
