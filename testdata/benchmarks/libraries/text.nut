// needs: battle-brothers-stdlib (Suor/battle-brothers-stdlib)
dofile("battle-brothers-stdlib/tests/mocks.nut", true)
::include <- @(script) dofile("battle-brothers-stdlib/" + script + ".nut", true)
::include("scripts/config/!stdlib")

local Str = std.Str, Re = std.Re, Table = std.Table, Array = std.Array
local line = "the <b>old</b> smith sold 12 swords, 7 shields and 140 arrows to Ulf & Sons"

local sum = 0
for (local round = 0; round < 90000 * vargv[0].tointeger(); round++) {
    local words = Str.split(" ", Str.replace(line, "12", "" + round))
    local lengths = {}
    foreach (word in words) lengths[word] <- word.len()
    local longest = Array.nlargest(3, Table.values(Table.filter(lengths, @(word, length) length > 3)))
    sum += Str.escapeHTML(Str.join("-", words.map(Str.capitalize))).len() + Array.sum(longest)
    sum += Re.all(line, @"\d+").len() + std.Debug.pp({ round = round, longest = longest }).len()
}
print(sum + "\n")
