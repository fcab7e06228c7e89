// A thread can be suspended from any depth of calls.
function ask(question) { return ::suspend(question) }

function interview(greeting) {
    local name = ::ask(greeting + ", who are you?")
    local quest = ::ask("what do you seek?")
    return name + " seeks " + quest
}

local thread = newthread(interview)
show(thread.getstatus()) // expect: "idle"
show(thread.call("hello")) // expect: "hello, who are you?"
show(thread.getstatus()) // expect: "suspended"
show(thread.wakeup("Robin")) // expect: "what do you seek?"
show(thread.wakeup("the grail")) // expect: "Robin seeks the grail"
show(thread.getstatus()) // expect: "idle"

// An idle thread can be called again.
show(thread.call("again")) // expect: "again, who are you?"

// An error leaves the thread and reaches its caller.
outcome(function() { return ::newthread(function() { throw "oops" }).call() }) // expect: !"oops"

// A native function can't be suspended.
function suspendInSort() { [2, 1].sort(function(a, b) { return ::suspend() }) }
outcome(function() { return ::newthread(::suspendInSort).call() })
// expect: !"cannot suspend through native calls/metamethods"
