// needs: JSONEncoder (electricimp/JSONEncoder)
dofile("JSONEncoder/JSONEncoder.class.nut", true)

function report(id) {
    local readings = []
    for (local i = 0; i < 12; i++) {
        readings.append({ at = id * 60 + i, celsius = 18.5 + i, ok = i % 3 != 0, note = i % 4 ? null : "line\n\"" + i + "\"" })
    }
    return { device = "sensor-" + id, tags = ["roof", "north"], readings = readings }
}

local sum = 0
for (local round = 0; round < 53000 * vargv[0].tointeger(); round++) sum += JSONEncoder.encode(report(round)).len()
print(sum + "\n")
