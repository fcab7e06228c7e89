// Squirrel 2, as in OpenTTD and Portal 2. Scurry tells the dialect from the code.

local vehicle = { wheels = 4, speed = 50 }
local bus = delegate vehicle : { seats = 30 }

function sum(...) {
    local total = 0
    for (local i = 0; i < vargc; i++) {
        total += vargv[i]
    }
    return total
}

// A function sees only the outer locals that it lists, with the values they had then.
local fare = 2
local takings = function(passengers) : (fare) {
    return passengers * fare
}

print("The bus has " + bus.wheels + " wheels and " + bus.seats + " seats.\n")
print("It took " + takings(sum(12, 30, 8)) + " in fares.\n")
