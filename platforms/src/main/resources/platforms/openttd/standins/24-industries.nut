// Industries, each of three by three tiles, that make up whole chains of supply.

const NOBODY = -1
const NO_INDUSTRY = 0xFFFF
const SIDE = 3

local map = game.map
local types = game.Pool()
local industries = game.industries <- game.Pool()

local function idsOf(labels) {
  local ids = []
  foreach (label in labels) ids.append(game.cargo[label])
  return ids
}

local function open(type, corner) {
  local industry = industries.add({
    name = game.nearestTown(corner).name + " " + type.name, type = type, tile = corner, opened = game.today(),
    output = type.inputs.len() == 0 ? 8 * (12 + game.random(12)) : 0, level = 16, flags = 0,
  })
  local part = { kind = "industry", owner = NOBODY, industry = industry, accepts = {}, produces = {} }
  foreach (cargo in type.inputs) part.accepts[cargo] <- 8
  foreach (cargo in type.outputs) part.produces[cargo] <- 1
  foreach (tile in map.area(corner, SIDE, SIDE)) game.place(tile, part)
  return industry
}

foreach (row in [
  ["Coal Mine", [], ["COAL"], [map.at(12, 12), map.at(80, 82)]],
  ["Power Station", ["COAL"], [], [map.at(46, 46)]],
  ["Sawmill", ["WOOD"], ["GOOD"], [map.at(48, 10)]],
  ["Forest", [], ["WOOD"], [map.at(90, 12)]],
  ["Oil Refinery", ["OIL_"], ["GOOD"], [map.at(106, 74)]],
  ["Oil Wells", [], ["OIL_"], [map.at(76, 108)]],
  ["Factory", ["LVST", "GRAI", "STEL"], ["GOOD"], [map.at(50, 88)]],
  ["Steel Mill", ["IORE"], ["STEL"], [map.at(82, 44)]],
  ["Farm", [], ["GRAI", "LVST"], [map.at(10, 112), map.at(28, 62)]],
  ["Iron Ore Mine", [], ["IORE"], [map.at(102, 26)]],
]) {
  local type = types.add({ name = row[0], inputs = idsOf(row[1]), outputs = idsOf(row[2]) })
  foreach (corner in row[3]) open(type, corner)
}

local function fund(type, corner) {
  foreach (tile in map.area(corner, SIDE, SIDE)) {
    if (!game.isFree(tile)) return game.fail("ERR_SITE_UNSUITABLE")
  }
  return map.isValid(corner) && game.command(0, function() {
    game.raise("IndustryOpen", { GetIndustryID = open(type, corner).id })
  })
}

game.implementFor("IndustryType", types.finder(), null, {
  GetName = @(type) type.name,
  GetProducedCargo = @(type) game.listOf(type.outputs),
  GetAcceptedCargo = @(type) game.listOf(type.inputs),
})
game.implementFor("IndustryType", types.finder(), false, {
  IsValidIndustryType = @(type) true,
  IsRawIndustry = @(type) type.inputs.len() == 0,
  IsProcessingIndustry = @(type) type.inputs.len() > 0 && type.outputs.len() > 0,
  ProductionCanIncrease = @(type) true,
  CanBuildIndustry = @(type) game.company() == null,
  CanProspectIndustry = @(type) game.company() == null,
  BuildIndustry = fund,
  ProspectIndustry = @(type) fund(type, game.random(map.size * map.size)),
})
game.answer("IndustryType", {
  IsBuiltOnWater = false, HasHeliport = false, HasDock = false, GetConstructionCost = 500000, ResolveNewGRFID = 0xFF,
})
game.implement("IndustryTypeList", { new = @() game.fill(this, types.where()) })

local find = industries.finder()
local takes = @(industry, cargo) game.contains(industry.type.inputs, cargo)
local makes = @(industry, cargo) game.contains(industry.type.outputs, cargo)

game.implementFor("Industry", find, null, { GetName = @(industry) industry.name })
game.implementFor("Industry", find, 0, { IsCargoAccepted = @(industry, cargo) takes(industry, cargo) ? 1 : 0 })
game.implementFor("Industry", find, -1, {
  GetLocation = @(industry) industry.tile,
  GetIndustryType = @(industry) industry.type.id,
  GetConstructionDate = @(industry) industry.opened,
  GetStockpiledCargo = @(industry, cargo) takes(industry, cargo) ? 0 : -1,
  GetLastMonthProduction = @(industry, cargo) makes(industry, cargo) ? industry.output : -1,
  GetLastMonthTransported = @(industry, cargo) makes(industry, cargo) ? 0 : -1,
  GetLastMonthTransportedPercentage = @(industry, cargo) makes(industry, cargo) ? 0 : -1,
  GetAmountOfStationsAround = @(industry) game.stations.where(@(station) map.distance(station.tile, industry.tile) < 8).len(),
  GetDistanceManhattanToTile = @(industry, tile) map.distance(industry.tile, tile),
  GetDistanceSquareToTile = @(industry, tile) map.distanceSquare(industry.tile, tile),
  GetProductionLevel = @(industry) industry.level,
  GetControlFlags = @(industry) industry.flags,
})
game.implementFor("Industry", find, false, {
  IsValidIndustry = @(industry) true,
  SetControlFlags = game.setter("flags"),
  SetProductionLevel = @(industry, level, showsNews, news) game.setter("level")(industry, level),
})
game.implement("Industry", {
  GetIndustryCount = @() industries.where().len(),
  GetIndustryID = @(tile) game.field(tile, "industry", { id = NO_INDUSTRY }).id,
})
game.answer("Industry", {
  IsBuiltOnWater = false, HasHeliport = false, HasDock = false, GetHeliportLocation = -1, GetDockLocation = -1,
  GetExclusiveSupplier = NOBODY, GetExclusiveConsumer = NOBODY, GetCargoLastAcceptedDate = -1,
  GetLastProductionYear = game.settings["game_creation.starting_year"],
})
game.accept("Industry", ["SetText", "SetExclusiveSupplier", "SetExclusiveConsumer"])

local listing = @(test) { new = @(cargo) game.fill(this, industries.where(@(industry) test(industry, cargo))) }
local cargoesOf = @(field) { new = @(id) game.fill(this, find(id) == null ? [] : find(id).type[field]) }
local tilesNear = @(field) {
  new = function(id, radius) {
    local industry = find(id)
    if (industry == null || radius <= 0 || industry.type[field].len() == 0) return
    foreach (tile in map.area(industry.tile, SIDE, SIDE, radius)) {
      if (game.field(tile, "industry") != industry) game.itemsOf(this).add(tile, 0)
    }
  }
}

game.implement("IndustryList", { new = function(...) { game.fill(this, industries.where(), vargv) } })
game.implement("IndustryList_CargoAccepting", listing(takes))
game.implement("IndustryList_CargoProducing", listing(makes))
game.implement("CargoList_IndustryAccepting", cargoesOf("inputs"))
game.implement("CargoList_IndustryProducing", cargoesOf("outputs"))
game.implement("TileList_IndustryAccepting", tilesNear("inputs"))
game.implement("TileList_IndustryProducing", tilesNear("outputs"))
