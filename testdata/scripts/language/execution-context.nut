// A name is a local, else a slot of `this`, else a slot of the root table.
where <- "root"
local object = {
    where = "object"
    function own() { return where }
    function global() { return ::where }
    function inner() {
        local where = "local"
        return where
    }
}
show([object.inner(), object.own(), object.global()]) // expect: ["local","object","root"]

onlyInRoot <- 7
local other = { function read() { return onlyInRoot } }
show(other.read()) // expect: 7

// At the top of a script, `this` is the root table.
show(this == getroottable()) // expect: true

// Assignment never creates a slot.
outcome(function() { undeclared = 1 }) // expect: !"the index 'undeclared' does not exist"
outcome(function() { return ::undeclared }) // expect: !"the index 'undeclared' does not exist"

// A block hides an outer local only until it ends.
local shadowed = "outer"
{
    local shadowed = "inner"
    show(shadowed) // expect: "inner"
}
show(shadowed) // expect: "outer"
