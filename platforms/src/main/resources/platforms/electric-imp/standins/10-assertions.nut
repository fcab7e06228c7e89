// The assertions of a test case.

local lib = scurry.lib

// A test's own message may have a %s for each of the values.
local function check(testCase, holds, message, fallback, values = []) {
    testCase.assertions++
    if (holds) return
    local text = message == null ? fallback : "" + message
    local from = 0
    foreach (value in values) {
        local at = text.find("%s", from)
        if (at == null) break
        from = at + ("" + value).len()
        text = text.slice(0, at) + value + text.slice(at + 2)
    }
    throw text
}

// Where two values first differ, as [path, expected, actual]; null if nowhere.
local differenceOf = null
differenceOf = function(expected, actual, path, depth) {
    if (depth > 32) throw "the values at '" + path + "' are nested too deeply, or hold themselves"
    if (typeof expected != typeof actual) return [path, typeof expected, typeof actual]
    if (typeof expected == "blob") return differenceOf(expected.tostring(), actual.tostring(), path, depth)
    if (["table", "array", "class"].find(lib.type(expected)) == null) {
        return expected == actual ? null : [path, expected, actual]
    }
    foreach (key, value in expected) {
        local inner = path + (path == "" ? "" : ".") + key
        local found = key in actual ? differenceOf(value, actual[key], inner, depth + 1) : [inner, value, "nothing"]
        if (found != null) return found
    }
    foreach (key, value in actual) {
        if (!(key in expected)) return [path + (path == "" ? "" : ".") + key, "nothing", value]
    }
    return null
}

scurry.implement("ImpTestCase", {
    assertTrue = @(condition, message) check(this, condition, message, "the condition is false"),

    function assertEqual(expected, actual, message) {
        check(this, expected == actual, message, "expected %s, got %s", [expected, actual])
    }

    function assertGreater(actual, bound, message) {
        check(this, actual > bound, message, "%s is not above %s", [actual, bound])
    }

    function assertLess(actual, bound, message) {
        check(this, actual < bound, message, "%s is not below %s", [actual, bound])
    }

    function assertClose(expected, actual, tolerance, message) {
        local holds = lib.fabs(expected - actual) <= tolerance
        check(this, holds, message, "expected %s within %s, got %s", [expected, tolerance, actual])
    }

    function assertBetween(actual, lowest, highest, message) {
        local holds = actual >= lowest && actual <= highest
        check(this, holds, message, "expected from %s to %s, got %s", [lowest, highest, actual])
    }

    function assertDeepEqual(expected, actual, message) {
        local difference = differenceOf(expected, actual, "", 0)
        check(this, difference == null, message, "at '%s', expected %s, got %s", difference)
    }

    function assertThrowsError(action, context, arguments, message) {
        local all = [context]
        all.extend(arguments)
        try {
            action.pacall(all)
        } catch (error) {
            assertions++
            return error
        }
        check(this, false, message, "nothing was thrown")
    }

    info = @(message) lib.print("  " + (typeof message == "string" ? message : game.toJson(message)) + "\n"),
    runCommand = @() scurry.note("a test's shell commands are not run"),
})
