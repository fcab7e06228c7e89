// Towns: a grid of streets, with houses on most of the plots between them.

const NOBODY = -1
const NO_TOWN = 0xFFFF
const BLOCK = 3
const PEOPLE_PER_HOUSE = 40

local map = game.map
local Town = game.api("Town")
local towns = game.towns <- game.Pool()
local cargo = game.cargo

local house = {
  kind = "house", owner = NOBODY,
  accepts = { [cargo.PASS] = 3, [cargo.MAIL] = 2, [cargo.GOOD] = 1 },
  produces = { [cargo.PASS] = 1, [cargo.MAIL] = 1 },
}

local function found(name, centre, radius, isCity) {
  local isStreet = @(tile) map.distance(tile, centre) <= radius
    && (map.dx(tile, centre) % BLOCK == 0 || map.dy(tile, centre) % BLOCK == 0)
  local houses = 0
  foreach (tile in map.area(centre, 1, 1, radius)) {
    if (!game.isFree(tile) || map.distance(tile, centre) > radius) continue
    if (isStreet(tile)) {
      local roads = 0
      foreach (side, step in map.steps) roads += isStreet(tile + step) ? 1 << side : 0
      if (roads != 0) game.place(tile, { kind = "way", owner = NOBODY, roads = roads, roadType = 0 })
    } else if (game.random(5) > 0) {
      game.place(tile, house)
      houses++
    }
  }
  return towns.add({
    name = name, tile = centre, radius = radius, isCity = isCity, houses = houses, goals = {}, growthRate = 150,
    actions = {}, rating = 500,
  })
}

found("Acornfield", map.at(30, 28), 9, true)
found("Beechwood", map.at(66, 24), 7, false)
found("Conker Bay", map.at(103, 50), 8, true)
found("Dreybridge", map.at(58, 64), 6, false)
found("Elmstead", map.at(28, 92), 7, false)
found("Firport", map.at(104, 100), 6, false)

game.nearestTown <- function(tile) {
  local nearest = null
  foreach (town in towns.things) {
    if (nearest == null || map.distance(town.tile, tile) < map.distance(nearest.tile, tile)) nearest = town
  }
  return nearest
}

game.isInTown <- @(town, tile) map.isValid(tile) && map.distance(town.tile, tile) <= town.radius + BLOCK

local find = towns.finder()
local population = @(town) town.houses * PEOPLE_PER_HOUSE

game.implementFor("Town", find, null, { GetName = @(town) town.name })
game.implementFor("Town", find, -1, {
  GetPopulation = population,
  GetHouseCount = @(town) town.houses,
  GetLocation = @(town) town.tile,
  GetLastMonthProduction = @(town, id) id == cargo.PASS ? population(town) / 5 : id == cargo.MAIL ? population(town) / 12 : 0,
  GetLastMonthSupplied = @(town, id) 0,
  GetLastMonthTransportedPercentage = @(town, id) 0,
  GetLastMonthReceived = @(town, effect) 0,
  GetCargoGoal = @(town, effect) effect in town.goals ? town.goals[effect] : 0,
  GetGrowthRate = @(town) town.growthRate,
  GetDistanceManhattanToTile = @(town, tile) map.distance(town.tile, tile),
  GetDistanceSquareToTile = @(town, tile) map.distanceSquare(town.tile, tile),
  GetRoadReworkDuration = @(town) 0,
  GetFundBuildingsDuration = @(town) 0,
  GetExclusiveRightsCompany = @(town) NOBODY,
  GetExclusiveRightsDuration = @(town) 0,
  GetRating = @(town, company) game.findCompany(company) == null ? Town.TOWN_RATING_INVALID : Town.TOWN_RATING_NONE,
  GetDetailedRating = @(town, company) town.rating,
  GetAllowedNoise = @(town) 2,
  GetRoadLayout = @(town) Town.ROAD_LAYOUT_2x2,
})
game.implementFor("Town", find, false, {
  IsValidTown = @(town) true,
  IsCity = @(town) town.isCity,
  IsWithinTownInfluence = game.isInTown,
  HasStatue = @(town) Town.TOWN_ACTION_BUILD_STATUE in town.actions,
  IsActionAvailable = @(town, action) !(action == Town.TOWN_ACTION_BUILD_STATUE && action in town.actions),
  PerformTownAction = @(town, action) game.command(5000, @() town.actions[action] <- true),
  SetName = @(town, name) game.rename(town, name, towns),
  SetText = @(town, text) game.command(0),
  SetCargoGoal = @(town, effect, goal) game.command(0, @() town.goals[effect] <- goal),
  SetGrowthRate = game.setter("growthRate"),
  ExpandTown = @(town, houses) game.command(0, @() town.houses += houses),
  ChangeRating = @(town, company, change) game.command(0, @() town.rating += change),
})
game.implement("Town", {
  GetTownCount = @() towns.things.len(),

  function FoundTown(tile, size, isCity, layout, name) {
    if (!game.isFree(tile) || game.isInTown(game.nearestTown(tile), tile)) return game.fail("ERR_SITE_UNSUITABLE")
    return game.command(0, function() {
      local town = found(game.textOf(name) || "Newtown " + towns.things.len(), tile, BLOCK + size, isCity)
      game.raise("TownFounded", { GetTownID = town.id })
    })
  }
})
game.implement("TownList", { new = function(...) { game.fill(this, towns.where(), vargv) } })
game.implement("Tile", {
  GetClosestTown = @(tile) map.isValid(tile) ? game.nearestTown(tile).id : NO_TOWN,
  GetTownAuthority = @(tile) game.isInTown(game.nearestTown(tile), tile) ? game.nearestTown(tile).id : NO_TOWN,
  IsWithinTownInfluence = @(tile, id) find(id) != null && game.isInTown(find(id), tile),
})
