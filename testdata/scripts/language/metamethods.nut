class Money {
    cents = 0
    constructor(amount) { cents = amount }
    function _add(other) { return ::Money(cents + other.cents) }
    function _sub(other) { return ::Money(cents - other.cents) }
    function _mul(factor) { return ::Money(cents * factor) }
    function _div(parts) { return ::Money(cents / parts) }
    function _modulo(parts) { return ::Money(cents % parts) }
    function _unm() { return ::Money(-cents) }
    function _cmp(other) { return cents - other.cents }
    function _tostring() { return cents + "c" }
    function _typeof() { return "money" }
}
local dime = Money(10), penny = Money(1)
show((dime + penny) + " " + (dime - penny) + " " + dime * 3 + " " + dime / 3 + " " + dime % 3)
// expect: "11c 9c 30c 3c 1c"
show([(-dime).tostring(), penny < dime, penny >= dime, typeof dime, type(dime)])
// expect: ["-10c",true,false,"money","instance"]

// == never asks _cmp.
show(dime == Money(10)) // expect: false

class Proxy {
    log = null
    constructor() { log = [] }
    function _get(key) { return "got " + key }
    function _set(key, value) { log.append("set " + key) }
    function _newslot(key, value) { log.append("new " + key) }
    function _delslot(key) { log.append("delete " + key) }
    function _call(self, argument) { return "called with " + argument }
    function _nexti(previous) { return previous == null ? 0 : previous < 1 ? previous + 1 : null }
    function _cloned(original) { log = ["a clone"] }
}
local proxy = Proxy(), seen = []
proxy.a = 1
delete proxy.b
foreach (value in proxy) seen.append(value)
show([proxy.anything, proxy(5), proxy.log, seen, (clone proxy).log])
// expect: ["got anything","called with 5",["set a","delete b"],["got 0","got 1"],["a clone"]]
outcome(function() { local other = ::Proxy(); other.c <- 1; return other.log }) // expect: ["new c"]

// From Squirrel 3 on, only `throw null` says that a slot is missing.
class Picky {
    function _get(key) { throw key == "absent" ? null : "broken" }
}
outcome(function() { return ::Picky().absent }) // expect: !"the index 'absent' does not exist"
outcome(function() { return ::Picky().other })
// expect 2.2: !"the index 'other' does not exist"
// expect 3.0-3.2: !"broken"

// A base class can watch its subclasses being declared.
events <- []
class Watcher {
    function _inherited(attributes) { ::events.append(attributes) }
    function _newmember(key, value, attributes, isStatic = null) { ::events.append(key) }
}
class Watched extends Watcher </ tag = 1 /> { field = 1 }
show([events, "field" in Watched]) // expect: [[{tag=1},"field"],false]
