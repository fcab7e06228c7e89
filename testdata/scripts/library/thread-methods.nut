function patient(first) {
    local waiting = true
    try {
        return ::suspend("first", "last")
    } catch (error) {
        if (error == "fatal") throw error
        return "caught " + error
    }
}
function started() {
    local thread = ::newthread(::patient)
    thread.call(1)
    return thread
}

// The caller gets the last argument of suspend.
show(newthread(patient).call(1)) // expect: "last"
show([started().wakeup("value"), started().wakeup(), started().getstatus()])
// expect: ["value",null,"suspended"]
outcome(function() { return ::newthread(::patient).wakeup() })
// expect: !"cannot wakeup a idle thread"

itself <- newthread(function() { return ::itself.getstatus() })
show(itself.call()) // expect: "running"

outcome(function() { return ::started().wakeupthrow("mild") })
// expect 2.2-3.0: !"the index 'wakeupthrow' does not exist"
// expect 3.1-3.2: "caught mild"
outcome(function() { return ::started().wakeupthrow("fatal") })
// expect 2.2-3.0: !"the index 'wakeupthrow' does not exist"
// expect 3.1-3.2: !"fatal"
outcome(function() { return ::started().wakeupthrow("fatal", false) })
// expect 2.2-3.0: !"the index 'wakeupthrow' does not exist"
// expect 3.1-3.2: null

// A thread inherits the error handler. Squirrel 2 uses it only after a wake-up.
seterrorhandler(function(error) { ::print("handling " + error + "\n") })
early <- newthread(function() { throw "early" })
late <- newthread(function() { ::suspend(); throw "late" })
seterrorhandler(null)
outcome(function() { ::early.call() })
// expect 2.2: !"early"
// expect 3.0-3.2: handling early
// expect 3.0-3.2: !"early"
outcome(function() { ::late.call(); ::late.wakeup() })
// expect: handling late
// expect: !"late"

outcome(function() { return ::started().getstackinfos(0).locals.waiting })
// expect 2.2: !"the index 'getstackinfos' does not exist"
// expect 3.0-3.2: true
outcome(function() { return ::started().getstackinfos(9) })
// expect 2.2: !"the index 'getstackinfos' does not exist"
// expect 3.0-3.2: null
