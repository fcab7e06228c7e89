// flags: --call 'Keeper::log("fog", MAX_SHIPS)'
class Keeper {
    shift = null
    /** @param {integer} hours */
    constructor(hours) { shift = hours }
}

/** @param {Cargo} cargo */
function Keeper::log(what, count, cargo, unknown, optional = "kept") {
    print(shift + " " + what + " " + count + " " + cargo.tons + " " + unknown.thing + " " + optional + "\n")
}
// expect: 1 fog 8 1 stand-in kept
