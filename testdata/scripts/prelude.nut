// Runs before each script in the folders beside it, and before each conformance probe. It is valid
// in every dialect. To run a script by hand:
//
//   scurry run --preload testdata/scripts/prelude.nut testdata/scripts/library/math.nut

// A value as text: strings in quotes, floats with an f, and tables in the order of iteration.
function describe(value) {
    local text = ""
    switch (::type(value)) {
        case "string": return "\"" + value + "\""
        case "float": return value + "f"
        case "integer":
        case "bool": return "" + value
        case "null": return "null"
        case "array":
            foreach (index, element in value) text += (index ? "," : "") + ::describe(element)
            return "[" + text + "]"
        case "table":
            foreach (key, slot in value) text += (text != "" ? "," : "") + key + "=" + ::describe(slot)
            return "{" + text + "}"
    }
    return "<" + ::type(value) + ">"
}

// Prints a value on a line of its own.
function show(value) {
    ::print(::describe(value) + "\n")
}

// Calls a function. Prints its result, or "!" and the error that stopped it.
function outcome(action) {
    try {
        ::show(action.pcall(::getroottable()))
    } catch (error) {
        ::print("!" + ::describe(error) + "\n")
    }
}

// The same for the text of a script, which may fail to compile.
function attempt(source) {
    local script = null
    try {
        script = ::compilestring(source, "probe")
    } catch (error) {
        ::print("!compile " + error + "\n")
        return
    }
    ::outcome(script)
}
