// The cargoes of the temperate climate, under the ids that scripts expect.

const NO_CARGO = -1

local Cargo = game.api("Cargo")
local cargoes = game.cargoes <- game.Pool()

// The id of each label.
game.cargo <- {}

foreach (row in [
  ["PASS", "Passengers", Cargo.CC_PASSENGERS, Cargo.TE_PASSENGERS],
  ["COAL", "Coal", Cargo.CC_BULK, Cargo.TE_NONE],
  ["MAIL", "Mail", Cargo.CC_MAIL, Cargo.TE_MAIL],
  ["OIL_", "Oil", Cargo.CC_LIQUID, Cargo.TE_NONE],
  ["LVST", "Livestock", Cargo.CC_PIECE_GOODS, Cargo.TE_NONE],
  ["GOOD", "Goods", Cargo.CC_EXPRESS, Cargo.TE_GOODS],
  ["GRAI", "Grain", Cargo.CC_BULK, Cargo.TE_NONE],
  ["WOOD", "Wood", Cargo.CC_PIECE_GOODS, Cargo.TE_NONE],
  ["IORE", "Iron Ore", Cargo.CC_BULK, Cargo.TE_NONE],
  ["STEL", "Steel", Cargo.CC_PIECE_GOODS, Cargo.TE_NONE],
  ["VALU", "Valuables", Cargo.CC_ARMOURED, Cargo.TE_NONE],
]) {
  game.cargo[row[0]] <- cargoes.add({ label = row[0], name = row[1], classes = row[2], effect = row[3] }).id
}

local find = cargoes.finder()
local isFreight = @(cargo) (cargo.classes & (Cargo.CC_PASSENGERS | Cargo.CC_MAIL)) == 0

game.implementFor("Cargo", find, null, { GetName = @(cargo) cargo.name, GetCargoLabel = @(cargo) cargo.label })
game.implementFor("Cargo", find, Cargo.TE_NONE, { GetTownEffect = @(cargo) cargo.effect })
game.implementFor("Cargo", find, false, {
  IsValidCargo = @(cargo) true,
  IsFreight = isFreight,
  HasCargoClass = @(cargo, classes) (cargo.classes & classes) != 0,
})
game.implementFor("Cargo", find, NO_CARGO, {
  GetDistributionType = @(cargo) Cargo.DT_MANUAL,
  GetWeight = @(cargo, amount) isFreight(cargo) ? amount : amount / 16,
  GetCargoIncome = @(cargo, distance, days) distance * (isFreight(cargo) ? 7 : 4) * game.max(31, 255 - days / 2) / 2550,
})
game.implement("Cargo", { IsValidTownEffect = @(effect) effect >= Cargo.TE_NONE && effect <= Cargo.TE_FOOD })
game.implement("CargoList", { new = @() game.fill(this, cargoes.where()) })
game.implement("TownEffectList", {
  new = @() game.fill(this, [Cargo.TE_PASSENGERS, Cargo.TE_MAIL, Cargo.TE_GOODS, Cargo.TE_WATER, Cargo.TE_FOOD]),
})
game.answer("CargoMonitor", {
  GetTownDeliveryAmount = 0, GetIndustryDeliveryAmount = 0, GetTownPickupAmount = 0, GetIndustryPickupAmount = 0,
})
game.answer("NewGRF", { IsLoaded = false, GetVersion = 0, GetName = null })
game.answer("ObjectType", { IsValidObjectType = false, ResolveNewGRFID = 0xFFFF })
