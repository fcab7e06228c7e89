// The models on sale: for each cargo a lorry, a wagon and a ship, and a few engines and aircraft.

const NONE = -1
const NO_CARGO = 0xFF

local Vehicle = game.api("Vehicle"), Airport = game.api("Airport")
local engines = game.engines <- game.Pool()
local cargo = game.cargo

local function offer(name, type, speed, price, details) {
  local engine = {
    name = name, type = type, speed = speed, price = price, runningCost = price / 8, cargoes = [], capacity = NONE,
    power = NONE, weight = NONE, isWagon = false, planeType = Airport.PT_INVALID,
  }
  foreach (key, value in details) engine[key] = value
  engines.add(engine)
}

offer("Tank Engine", Vehicle.VT_RAIL, 64, 8200, { power = 300, weight = 47 })
offer("Express Engine", Vehicle.VT_RAIL, 128, 19000, { power = 1200, weight = 130 })
foreach (each in game.cargoes.where()) {
  local cargoes = [each.id]
  offer(each.name + " Wagon", Vehicle.VT_RAIL, 0, 1200, { cargoes = cargoes, capacity = 30, weight = 20, isWagon = true, runningCost = 0 })
  offer(each.id == cargo.PASS ? "Bus" : each.name + " Lorry", Vehicle.VT_ROAD, 56, 4800, { cargoes = cargoes, capacity = 25, power = 90, weight = 10 })
  offer(each.name + " Ship", Vehicle.VT_WATER, 32, 25000, { cargoes = cargoes, capacity = 120 })
}
foreach (plane in [["Small Plane", 470, 28000, 50, Airport.PT_SMALL_PLANE], ["Airliner", 950, 42000, 110, Airport.PT_BIG_PLANE]]) {
  local details = { cargoes = [cargo.PASS, cargo.MAIL, cargo.GOOD], capacity = plane[3], planeType = plane[4] }
  offer(plane[0], Vehicle.VT_AIR, plane[1], plane[2], details)
}

local find = engines.finder()
local runsOn = @(type) @(engine, track) engine.type == type && track == 0
local trackOf = @(type) @(engine) engine.type == type ? 0 : NONE

game.implementFor("Engine", find, null, {
  GetName = @(engine) engine.name,
  GetAllRailTypes = @(engine) game.listOf(engine.type == Vehicle.VT_RAIL ? [0] : []),
})
game.implementFor("Engine", find, NO_CARGO, {
  GetCargoType = @(engine) engine.cargoes.len() == 0 ? NO_CARGO : engine.cargoes[0],
  GetVehicleType = @(engine) engine.type,
})
game.implementFor("Engine", find, false, {
  IsValidEngine = @(engine) true,
  IsBuildable = @(engine) true,
  IsWagon = @(engine) engine.isWagon,
  IsArticulated = @(engine) false,
  CanRefitCargo = @(engine, id) game.contains(engine.cargoes, id),
  CanPullCargo = @(engine, id) engine.type == Vehicle.VT_RAIL,
  CanRunOnRail = runsOn(Vehicle.VT_RAIL),
  HasPowerOnRail = runsOn(Vehicle.VT_RAIL),
  CanRunOnRoad = runsOn(Vehicle.VT_ROAD),
  HasPowerOnRoad = runsOn(Vehicle.VT_ROAD),
})
game.implementFor("Engine", find, NONE, {
  GetCapacity = @(engine) engine.capacity,
  GetReliability = @(engine) engine.isWagon ? NONE : 85,
  GetMaxSpeed = @(engine) engine.speed,
  GetPrice = @(engine) engine.price,
  GetMaxAge = @(engine) engine.isWagon ? NONE : 20 * 366,
  GetRunningCost = @(engine) engine.runningCost,
  GetPower = @(engine) engine.power,
  GetWeight = @(engine) engine.weight,
  GetMaxTractiveEffort = @(engine) engine.power == NONE ? NONE : engine.weight * 3,
  GetDesignDate = @(engine) game.firstDay - 5 * 365,
  GetRoadType = trackOf(Vehicle.VT_ROAD),
  GetRailType = trackOf(Vehicle.VT_RAIL),
  GetPlaneType = @(engine) engine.planeType,
  GetMaximumOrderDistance = @(engine) 0,
})
game.accept("Engine", ["EnableForCompany", "DisableForCompany"])
game.implement("EngineList", { new = @(type) game.fill(this, engines.where(@(engine) engine.type == type)) })
