// Delegation, bound callbacks, default and variable arguments, metamethods and exceptions.
local creature = {
    function hurt(amount, kind = "blunt") {
        if (amount > health) throw "overkill"
        health -= kind == "fire" ? amount * 2 : amount
    }
    function _get(key) { if (key == "alive") return health > 0; throw null }
}
local listeners = [], creatures = [], deaths = 0
function emit(...) { foreach (listener in listeners) listener(vargv[0], vargv.len() > 1) }
for (local i = 0; i < 200; i++) {
    local one = { health = 100 + i }.setdelegate(creature)
    creatures.append(one)
    listeners.append(function(amount, burns) {
        try {
            if (burns) hurt(amount, "fire"); else hurt(amount)
            if (!alive) throw "dead"
        } catch (reason) {
            deaths += reason.len()
            health = 100
        }
    }.bindenv(one))
}
for (local turn = 0; turn < 15000; turn++) {
    if (turn % 3) emit(turn % 17); else emit(turn % 11, true)
}
print(deaths + "\n")
