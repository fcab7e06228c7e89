// needs: attract (mickelson/attract)
fe <- { script_dir = "", function load_module(name) {} }
dofile("attract/config/modules/file-format.nut", true)

function gameList(seed) {
    local text = "<menu>\n"
    for (local i = 0; i < 10; i++) {
        text += format("  <game name=\"game%d\" index=\"%d\">\n    <description>Part %d of the saga</description>\n", seed + i, i, i)
        text += format("    <year>%d</year>\n  </game>\n", 1980 + (seed + i) % 30)
    }
    return text + "</menu>"
}

local sum = 0
for (local round = 0; round < 4500 * vargv[0].tointeger(); round++) {
    local menu = xml.load(gameList(round))
    foreach (game in menu.children) sum += game.attr.len() + game.children.len()
    sum += menu.toXML().len()
}
print(sum + "\n")
