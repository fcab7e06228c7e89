// Runs a test file as the vendor's tool would: after the code under test, with impUnit's runner if
// the project has that, and else with one of our own.

const DEFAULT_TIMEOUT = 30

local lib = scurry.lib
local SETTINGS_FILES = [".impt.test", ".imptest"]

// The nearest settings of the test tool, with the folder that their paths start from.
local function settingsFor(file) {
    for (local folder = game.folderOf(file); folder.len() > 1; folder = game.folderOf(folder.slice(0, -1))) {
        foreach (name in SETTINGS_FILES) {
            local text = scurry.read(folder + name)
            if (text == null) continue
            try {
                return { values = game.fromJson(text), folder = folder }
            } catch (error) {
                scurry.note(folder + name + " is left out: " + error)
            }
        }
        if (folder.find("/") == folder.len() - 1) break
    }
    return { values = {}, folder = null }
}

local function runCodeUnderTest(half, settings) {
    local key = half.side + "File"
    if (!(key in settings.values) || typeof settings.values[key] != "string") return
    local script = scurry.resolve(settings.values[key], settings.folder)
    if (script == null) throw "the " + key + " of the test settings does not exist: " + settings.values[key]
    game.run(half, script)
}

local function impUnit() {
    foreach (script in game.allScripts()) {
        local isIndex = game.nameOf(script) == "index.nut"
        if (isIndex && (scurry.read(script) || "").find("ImpUnitRunner") != null) return script
    }
    return null
}

local function conclude(failures) {
    if (failures > 0) scurry.note("some tests failed")
    scurry.finish(failures > 0 ? 1 : 0)
}

local function runWithImpUnit(root, timeout) {
    local runner = class extends root.ImpUnitRunner {
        function log(message) {
            base.log(message)
            if (message.type == "TEST_START") scurry.allow(this.timeout + 1)
            if (message.type == "SESSION_RESULT") conclude(failures)
        }
    }()
    runner.timeout = timeout
    runner.run()
}

local function isTestCase(value, testCase) {
    local ancestor = lib.type(value) == "class" ? value.getbase() : null
    return ancestor != null && (ancestor == testCase || lib.callee()(ancestor, testCase))
}

local function keysWhere(container, isWanted) {
    local keys = []
    foreach (key, value in container) {
        if (typeof key == "string" && isWanted(key, value)) keys.append(key)
    }
    keys.sort()
    return keys
}

// Yields each step, with the instance that it runs on.
local function stepsIn(root) {
    foreach (name in keysWhere(root, @(key, value) isTestCase(value, root.ImpTestCase))) {
        local testCase = root[name]()
        local methods = keysWhere(root[name], @(key, value) key.find("test") == 0 && typeof value == "function")
        testCase.assertions = 0
        if ("setUp" in testCase) methods.insert(0, "setUp")
        if ("tearDown" in testCase) methods.append("tearDown")
        foreach (method in methods) {
            yield { title = name + "." + method, action = testCase[method].bindenv(testCase), isTest = method.find("test") == 0 }
        }
    }
}

// Calls `done` once: with null, or with why the step failed.
local function attempt(step, timeout, done) {
    local isOver = false
    local function end(failure) {
        if (!isOver) game.later(game.own, 0, done, [failure])
        isOver = true
    }
    local refuse = @(error) end(typeof error == "string" ? error : game.toJson(error))
    scurry.allow(timeout + 1)
    scurry.after(timeout, @() end("no result after " + timeout + " s"))
    try {
        local result = step.action()
        if (lib.type(result) == "instance" && "then" in result) result.then(@(value) end(null), refuse)
        else end(null)
    } catch (error) {
        refuse(error)
    }
}

local function runSteps(steps, timeout) {
    local tests = 0, failures = 0, next = null
    next = function() {
        local step = resume steps
        if (step == null) {
            lib.print(tests + " tests, " + failures + " failed\n")
            return conclude(failures)
        }
        tests += step.isTest ? 1 : 0
        attempt(step, timeout, function(failure) {
            failures += failure != null ? 1 : 0
            if (failure != null) lib.print("FAIL " + step.title + ": " + failure + "\n")
            else if (step.isTest) lib.print("ok   " + step.title + "\n")
            next()
        })
    }
    next()
}

game.runTests <- function(file) {
    game.isTesting = true
    scurry.stopGuessing()
    local own = game.own
    local settings = settingsFor(file)
    local timeout = "timeout" in settings.values ? settings.values.timeout : DEFAULT_TIMEOUT
    local otherKey = own.side == "agent" ? "deviceFile" : "agentFile"
    local partnerTest = game.partnerOf(file.slice(0, -".test.nut".len()) + ".nut")
    if (otherKey in settings.values || partnerTest != null) runCodeUnderTest(game.addPartner(), settings)
    if (partnerTest != null) game.run(game.partner, partnerTest)
    runCodeUnderTest(own, settings)
    foreach (name in ["Promise", "JSONEncoder"]) {
        if (!(name in own.root)) game.require(own, name + ".lib.nut")
    }
    local framework = impUnit()
    if (framework != null) game.run(own, framework)
    game.run(own, file)
    if (scurry.call != null) return
    game.later(own, 0, @() framework != null ? runWithImpUnit(own.root, timeout) : runSteps(stepsIn(own.root), timeout))
}
