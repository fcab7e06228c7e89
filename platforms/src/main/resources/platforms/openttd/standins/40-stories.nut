// What scripts tell the player: texts, signs, goals, the story book, league tables and subsidies.

const NONE = 0xFFFF

local Text = game.api("Text")
local stringNames = []

// Gives GSText a constant for each line of the project's English file, as the game does.
game.loadStrings <- function(folder) {
  local source = scurry.read(folder + "/lang/english.txt")
  if (Text == null || source == null) return
  local definition = scurry.lib.regexp("^(\\w+)\\s*:")
  foreach (line in scurry.lib.split(source, "\r\n\xEF\xBB\xBF")) {
    local found = definition.capture(line)
    if (found == null) continue
    local name = line.slice(0, found[1].end)
    Text[name] <- stringNames.len()
    stringNames.append(name)
  }
}

// A GSText shows as the name of its string.
game.textOf <- function(text) {
  if (typeof text != "instance") return text
  local id = "id" in scurry.state(text) ? scurry.state(text).id : -1
  return id >= 0 && id < stringNames.len() ? stringNames[id] : "text"
}

game.implement("Text", {
  new = function(id) { scurry.state(this).id <- id },
  AddParam = @() this,
})

local removing = @(pool) @(thing) game.command(0, @() pool.remove(thing))
local exists = @(pool) @(id) pool.find(id) != null
local adding = @(pool, thing, invalid = NONE) game.create(0, invalid, @() pool.add(thing))

local signs = game.Pool()

game.implement("Sign", {
  IsValidSign = exists(signs),
  BuildSign = function(tile, text) {
    local name = game.textOf(text)
    if (!game.map.isValid(tile) || name == null || name == "") return game.fail() || NONE
    return adding(signs, { tile = tile, name = name, owner = game.builder() })
  },
})
game.implementFor("Sign", signs.finder(), null, { GetName = @(sign) sign.name })
game.implementFor("Sign", signs.finder(), -1, { GetLocation = @(sign) sign.tile, GetOwner = @(sign) sign.owner })
game.implementFor("Sign", signs.finder(), game.fail, {
  SetName = @(sign, text) game.setter("name")(sign, game.textOf(text)),
  RemoveSign = removing(signs),
})
game.implement("SignList", { new = function(...) { game.fill(this, signs.where(), vargv) } })

local goals = game.Pool()

game.implement("Goal", { IsValidGoal = exists(goals), New = @() adding(goals, { isCompleted = false }) })
game.implementFor("Goal", goals.finder(), game.fail, {
  Remove = removing(goals),
  SetCompleted = game.setter("isCompleted"),
  IsCompleted = @(goal) goal.isCompleted,
})
game.answer("Goal", { IsValidGoalDestination = true })
game.accept("Goal", ["SetDestination", "SetText", "SetProgress", "Question", "QuestionClient", "CloseQuestion"])

local pages = game.Pool(), elements = game.Pool()

game.implement("StoryPage", {
  IsValidStoryPage = exists(pages),
  IsValidStoryPageElement = exists(elements),
  New = @(company) adding(pages, { company = company, date = game.today() }),
  NewElement = @(page) pages.find(page) == null ? game.fail() || NONE : adding(elements, { page = page }),
  GetPageSortValue = @(id) id,
  GetPageElementSortValue = @(id) id,
})
game.implementFor("StoryPage", pages.finder(), -1, { GetCompany = @(page) page.company, GetDate = @(page) page.date })
game.implementFor("StoryPage", elements.finder(), game.fail, { RemoveElement = removing(elements) })
game.implementFor("StoryPage", pages.finder(), game.fail, {
  SetDate = game.setter("date"),
  Remove = @(page) game.command(0, function() {
    foreach (element in elements.where(@(each) each.page == page.id)) elements.remove(element)
    pages.remove(page)
  }),
})
game.answer("StoryPage", {
  IsValidStoryPageElementType = true, IsValidStoryPageButtonColour = true, IsValidStoryPageButtonFlags = true,
  IsValidStoryPageButtonCursor = true,
})
game.accept("StoryPage", ["UpdateElement", "SetTitle", "Show"])
game.implement("StoryPageList", { new = @(id) game.fill(this, pages.where(@(page) page.company == id || page.company < 0)) })
game.implement("StoryPageElementList", { new = @(id) game.fill(this, elements.where(@(each) each.page == id)) })

local tables = game.Pool(), rows = game.Pool()

game.implement("LeagueTable", {
  IsValidLeagueTable = exists(tables),
  IsValidLeagueTableElement = exists(rows),
  New = @() adding(tables, {}, 0xFF),
  NewElement = @() adding(rows, {}),
})
game.implementFor("LeagueTable", rows.finder(), game.fail, { RemoveElement = removing(rows) })
game.accept("LeagueTable", ["UpdateElementData", "UpdateElementScore"])

local subsidies = game.Pool()

game.implement("Subsidy", {
  IsValidSubsidy = exists(subsidies),
  IsAwarded = @() false,
  Create = @(cargo, fromType, from, toType, to) game.command(0, function() {
    local subsidy = subsidies.add({ cargo = cargo, fromType = fromType, from = from, toType = toType, to = to, end = game.today() + 365 })
    game.raise("SubsidyOffer", { GetSubsidyID = subsidy.id })
  }),
})
game.implementFor("Subsidy", subsidies.finder(), -1, {
  GetAwardedTo = @(subsidy) -1,
  GetExpireDate = @(subsidy) subsidy.end,
  GetCargoType = @(subsidy) subsidy.cargo,
  GetSourceType = @(subsidy) subsidy.fromType,
  GetSourceIndex = @(subsidy) subsidy.from,
  GetDestinationType = @(subsidy) subsidy.toType,
  GetDestinationIndex = @(subsidy) subsidy.to,
})
game.implement("SubsidyList", { new = function(...) { game.fill(this, subsidies.where(), vargv) } })

game.accept("News", ["Create"])
game.accept("Viewport", ["ScrollEveryoneTo", "ScrollCompanyClientsTo", "ScrollClientTo"])
game.answer("Admin", { Send = true })
game.answer("Window", { IsOpen = false })
game.answer("Client", { ResolveClientID = 0, GetName = null, GetCompany = -1, GetJoinDate = -1 })
