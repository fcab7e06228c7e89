// A first look: tables, arrays, closures and a class.

class Squirrel {
    name = null
    acorns = 0

    constructor(name, acorns) {
        this.name = name
        this.acorns = acorns
    }

    function _tostring() {
        return format("%-6s has %2d acorns", name, acorns)
    }
}

local scurry = [Squirrel("Hazel", 12), Squirrel("Rowan", 7), Squirrel("Maple", 23)]
scurry.sort(@(a, b) b.acorns <=> a.acorns)

print("Hello from Scurry!\n")
foreach (squirrel in scurry) {
    print(squirrel + "\n")
}
