// A generator makes values on demand. A thread can pause from any depth of calls.

function spawnTimes() {
    for (local time = 1; ; time *= 2) {
        yield time
    }
}

function walk(name, steps) {
    for (local step = 1; step <= steps; step++) {
        suspend(name + " takes step " + step)
    }
    return name + " arrives"
}

foreach (time in spawnTimes()) {
    if (time > 4) break
    print("wave at " + time + " s\n")
}

local guard = newthread(walk)
print(guard.call("The guard", 2) + "\n")
while (guard.getstatus() == "suspended") {
    print(guard.wakeup() + "\n")
}
