// needs: battle-brothers-stdlib (Suor/battle-brothers-stdlib)
dofile("battle-brothers-stdlib/tests/mocks.nut", true)
::include <- @(script) dofile("battle-brothers-stdlib/" + script + ".nut", true)
::include("scripts/config/!stdlib")

function company(day) {
    local men = []
    for (local i = 0; i < 12; i++) {
        men.append({ name = "Brother " + i, level = 1 + (day + i) % 11, wage = 7.5 * i, hurt = i % 5 == 0, perks = [i, day % 90, 300 + i] })
    }
    return { day = day, crowns = day * 137, men = men }
}

local sum = 0
for (local day = 0; day < 12000 * vargv[0].tointeger(); day++) {
    local text = std.Packer.pack(company(day))
    sum += text.len() + std.Packer.unpack(text).men[3].level
}
print(sum + "\n")
