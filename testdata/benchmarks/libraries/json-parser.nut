// needs: JSONParser (electricimp/JSONParser)
dofile("JSONParser/JSONParser.class.nut", true)

function report(id) {
    local readings = ""
    for (local i = 0; i < 12; i++) {
        readings += format(@"%s{""at"": %d, ""celsius"": %g, ""ok"": %s, ""note"": %s}", i ? ", " : "",
            id * 60 + i, 18.5 + i, i % 3 ? "true" : "false", i % 4 ? "null" : @"""line\n\""" + i + @"\""""")
    }
    return format(@"{""device"": ""sensor-%d"", ""tags"": [""roof"", ""north""], ""readings"": [%s]}", id, readings)
}

local sum = 0
for (local round = 0; round < 4500 * vargv[0].tointeger(); round++) sum += JSONParser.parse(report(round)).readings[5].at
print(sum + "\n")
