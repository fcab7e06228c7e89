// A small list of invented games, the selection in it, and the tokens that tell of it.

local fe = scurry.declared("fe")
local infoIds = scurry.declared("Info")

local games = []
foreach (index, title in [
    "Acorn Attack", "Bark Racer", "Branch Hopper", "Drey Defender", "Hazel Quest", "Nut Cracker",
    "Oak Invaders", "Pine Panic", "Tail Spin", "Twig Fighter", "Walnut Wars", "Winter Hoard"
]) {
    games.append({
        [Info.Name] = game.join(scurry.lib.split(title.tolower(), " "), ""),
        [Info.Title] = title,
        [Info.Emulator] = "mame",
        [Info.System] = "Arcade",
        [Info.Year] = (1980 + index).tostring(),
        [Info.Manufacturer] = "Stand-in Games",
        [Info.Category] = index % 2 == 0 ? "Shooter / Gallery" : "Platform / Run Jump",
        [Info.Players] = (1 + index % 2).tostring(),
        [Info.Buttons] = "2",
        [Info.Control] = "joystick (8-way)",
        [Info.Rotation] = "0",
        [Info.Status] = "good",
        [Info.DisplayCount] = "1",
        [Info.DisplayType] = "raster",
        [Info.Favourite] = index % 3 == 0 ? "1" : "",
        [Info.PlayedCount] = "0",
        [Info.PlayedTime] = "0",
        [Info.FileIsAvailable] = "1"
    })
}

local lists = [games, games.filter(@(index, each) each[Info.Favourite] == "1")]
local wrapped = @(index, count) (index % count + count) % count

foreach (index, name in ["All", "Favourites"]) {
    local filter = scurry.make("FeFilter")
    filter.name = name
    filter.size = lists[index].len()
    filter.sort_by = Info.NoSort
    fe.filters.append(filter)
}

local display = scurry.make("FeDisplay")
display.name = "Arcade"
display.romlist = "mame"
display.in_cycle = true
display.in_menu = true
fe.displays.append(display)

fe.list.name = display.name
fe.list.filter = fe.filters[0].name
fe.list.size = games.len()
fe.list.sort_by = Info.NoSort

// What the transitions have told of so far. Scripts move on by setting `fe.list`.
local told = { index = 0, filter = 0 }

local function gameAt(indexOffset, filterOffset) {
    local filter = wrapped(fe.list.filter_index + filterOffset, lists.len())
    local index = filterOffset == 0 ? fe.list.index : fe.filters[filter].index
    return lists[filter][wrapped(index + indexOffset, lists[filter].len())]
}

local function info(id, indexOffset = 0, filterOffset = 0) {
    local facts = gameAt(indexOffset, filterOffset)
    return id in facts ? facts[id] : ""
}

local function showFilter(offset) {
    told.filter = fe.list.filter_index = wrapped(told.filter + offset, lists.len())
    local filter = fe.filters[told.filter]
    told.index = fe.list.index = filter.index
    fe.list.size = filter.size
    fe.list.filter = filter.name
    game.refresh()
    game.transition(Transition.ToNewList, offset)
}

local function step(offset) {
    game.transition(Transition.ToNewSelection, offset)
    told.index = fe.list.index = fe.filters[told.filter].index = wrapped(told.index + offset, fe.list.size)
    game.refresh()
    game.transition(Transition.FromOldSelection, -offset)
    game.transition(Transition.EndNavigation, FromTo.NoValue)
}

game.followList <- function() {
    local index = fe.list.index.tointeger()
    if (fe.list.filter_index != told.filter) {
        showFilter(fe.list.filter_index - told.filter)
    } else if (index != told.index) {
        fe.list.index = told.index
        step(index - told.index)
    }
}

// What the frontend does with a command that no handler took.
game.obey <- function(command) {
    switch (command) {
        case "next_game": case "next_letter": case "random_game": return step(1)
        case "prev_game": case "prev_letter": return step(-1)
        case "next_page": return step(fe.layout.page_size)
        case "prev_page": return step(-fe.layout.page_size)
        case "next_filter": return showFilter(1)
        case "prev_filter": return showFilter(-1)
        case "next_display": case "prev_display": return showFilter(0)
        case "add_favourite":
            gameAt(0, 0)[Info.Favourite] = info(Info.Favourite) == "1" ? "" : "1"
            return game.transition(Transition.ChangedTag, Info.Favourite)
        case "select":
            game.transition(Transition.ToGame, FromTo.NoValue)
            return game.transition(Transition.FromGame, FromTo.NoValue)
        case "exit_to_desktop":
            game.transition(Transition.EndLayout, FromTo.Frontend)
            return scurry.finish()
    }
}

// `[!name]` passes a function as many of the two offsets as it takes.
local function callToken(name, indexOffset, filterOffset) {
    local root = scurry.lib.getroottable()
    if (!(name in root)) {
        scurry.note("the token [!" + name + "] names no function")
        return ""
    }
    local about = root[name].getinfos()
    local count = about.native || about.parameters.len() > 3 ? 3 : about.parameters.len()
    return "" + root[name].acall([root, indexOffset, filterOffset].slice(0, count))
}

local function token(name, indexOffset, filterOffset) {
    if (name.find("!") == 0)
        return callToken(name.slice(1), indexOffset, filterOffset)
    switch (name) {
        case "DisplayName": case "ListTitle": return fe.list.name
        case "FilterName": case "ListFilterName": return fe.list.filter
        case "ListSize": return fe.list.size
        case "ListEntry": return wrapped(fe.list.index + indexOffset, fe.list.size) + 1
        case "Search": return fe.list.search_rule
        case "TitleFull": return info(Info.Title, indexOffset, filterOffset)
        case "TitleLetter": return info(Info.Title, indexOffset, filterOffset).slice(0, 1)
    }
    if (name in infoIds)
        return info(infoIds[name], indexOffset, filterOffset)
    return ("[" + name + "]") in scurry.strings("FeToken") ? "" : "[" + name + "]"
}

game.fillTokens <- function(text, indexOffset = 0, filterOffset = 0) {
    local open = text.find("[")
    local close = open == null ? null : text.find("]", open)
    if (close == null)
        return text
    local rest = close + 1 < text.len() ? callee()(text.slice(close + 1), indexOffset, filterOffset) : ""
    return text.slice(0, open) + token(text.slice(open + 1, close), indexOffset, filterOffset) + rest
}

scurry.implement("fe", {
    game_info = info
    get_game_info = info
    get_text = game.fillTokens

    function set_game_info(id, value, indexOffset = 0, filterOffset = 0) {
        gameAt(indexOffset, filterOffset)[id] <- value.tostring()
        return true
    }

    function get_art(label, indexOffset = 0, filterOffset = 0) {
        return ::FeConfigDirectory + "scraper/mame/" + label + "/" + info(Info.Name, indexOffset, filterOffset) + ".png"
    }
})
