// flags: --seconds 3.5
function say(what) { print(what + " at " + clock().tointeger() + "\n") }

function OnDusk() {
    while (true) {
        try { say("sweep"); Wait(1) } catch (error) say("caught")
    }
}
Later(2.5, @() say("bell"))
Later(60, @() say("too late"))

// expect: sweep at 1
// expect: sweep at 2
// expect: bell at 2
// expect: sweep at 3
// expect note: stopped after 3.5 s of virtual time
