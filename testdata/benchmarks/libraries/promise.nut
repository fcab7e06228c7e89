// needs: Promise (electricimp/Promise)
local waiting = []
imp <- { function wakeup(seconds, callback) { waiting.append(callback) } }
server <- { function log(text) {} }
dofile("Promise/Promise.lib.nut", true)

// An imp's bindenv keeps its object alive, and stock Squirrel's doesn't.
local alive = [], construct = Promise.constructor
Promise.constructor <- function(action) {
    alive.append(this)
    construct.call(this, action)
}

local sum = 0
local later = @(value) Promise(@(resolve, reject) imp.wakeup(0, @() value % 7 ? resolve(value) : reject(value)))
for (local round = 0; round < 78000 * vargv[0].tointeger(); round++) {
    later(round).then(@(n) later(n + 1)).then(@(n) sum += n).fail(@(n) sum--)
    Promise.all([later(1), later(2), later(round)]).then(@(all) sum += all.len(), @(n) sum--)
    Promise.race([later(round), later(3)]).finally(@(n) sum++)
    while (waiting.len()) waiting.remove(0)()
    alive.clear()
}
print(sum + "\n")
