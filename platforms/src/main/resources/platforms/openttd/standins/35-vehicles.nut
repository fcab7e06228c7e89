// Vehicles. They don't move: one that runs with two orders or more earns money each month.

const DAYS_TO_ARRIVE = 5
const MAX_AGE = 7320

local Vehicle = game.api("Vehicle"), Group = game.api("Group")
local vehicles = game.vehicles <- game.Pool()
local find = vehicles.finder()

// Each part is an engine or a wagon, with the cargo that it is fitted for.
local partOf = @(engine, cargo = null) {
  engine = engine, cargo = cargo != null ? cargo : engine.cargoes.len() > 0 ? engine.cargoes[0] : null,
}

local function sum(vehicle, measure) {
  local total = 0
  foreach (part in vehicle.parts) total += measure(part)
  return total
}

local priceOf = @(vehicle) sum(vehicle, @(part) part.engine.price)
local runningCostOf = @(vehicle) sum(vehicle, @(part) part.engine.runningCost)
local isPrimary = game.isPrimary <- @(vehicle) !vehicle.parts[0].engine.isWagon
local isParked = @(vehicle) vehicle.state == Vehicle.VS_IN_DEPOT

local function add(depot, parts, orders) {
  local vehicle = vehicles.add({
    name = "", type = parts[0].engine.type, owner = game.builder(), parts = parts, depot = depot, tile = depot,
    state = Vehicle.VS_IN_DEPOT, bought = game.today(), orders = orders, currentOrder = 0, group = Group.GROUP_DEFAULT,
    profit = 0, lastProfit = 0, homecoming = null,
  })
  vehicle.name = "Vehicle " + (vehicle.id + 1)
  return vehicle
}

local function buy(depot, parts, orders) {
  if (game.depotTypeAt(depot) != parts[0].engine.type) return game.fail("ERR_VEHICLE_WRONG_DEPOT") || Vehicle.VEHICLE_INVALID
  return game.create(priceOf({ parts = parts }), Vehicle.VEHICLE_INVALID, @() add(depot, parts, orders))
}

local function buyModel(depot, id, cargo = null) {
  local engine = game.engines.find(id)
  if (engine == null) return game.fail() || Vehicle.VEHICLE_INVALID
  return buy(depot, [partOf(engine, game.contains(engine.cargoes, cargo) ? cargo : null)], [])
}

// Takes parts off a vehicle, which is gone once it has none.
local function detach(vehicle, first, count) {
  local taken = []
  while (taken.len() < count && first < vehicle.parts.len()) taken.append(vehicle.parts.remove(first))
  if (vehicle.parts.len() == 0) vehicles.remove(vehicle)
  return taken
}

local function sell(vehicle, first, count) {
  if (!isParked(vehicle)) return game.fail("ERR_VEHICLE_NOT_IN_DEPOT")
  if (first < 0 || first >= vehicle.parts.len()) return game.fail()
  local sold = vehicle.parts.slice(first, game.min(first + count, vehicle.parts.len()))
  return game.command(-priceOf({ parts = sold }), @() detach(vehicle, first, count))
}

local moving = @(count) function(source, first, targetId, place) {
  local target = find(targetId)
  if (first < 0 || first >= source.parts.len() || (target == null && targetId != -1)) return game.fail()
  if (!isParked(source)) return game.fail("ERR_VEHICLE_NOT_IN_DEPOT")
  return target == source || game.command(0, function() {
    local parts = detach(source, first, count)
    if (target == null) add(source.depot, parts, [])
    else foreach (i, part in parts) target.parts.insert(game.min(place + 1 + i, target.parts.len()), part)
  })
}

local function arrive(vehicle) {
  local stops = game.stopsOf(vehicle)
  if (find(vehicle.id) != vehicle || vehicle.state != Vehicle.VS_RUNNING || stops.len() == 0) return
  vehicle.tile = stops[0].tile
  foreach (station in stops) {
    if (station.isServed || station.isWaypoint) continue
    station.isServed = true
    game.raise("StationFirstVehicle", { GetStationID = station.id, GetVehicleID = vehicle.id })
  }
}

local function startOrStop(vehicle) {
  vehicle.state = vehicle.state == Vehicle.VS_RUNNING ? Vehicle.VS_STOPPED : Vehicle.VS_RUNNING
  game.afterDays(DAYS_TO_ARRIVE, @() arrive(vehicle))
}

// As in the game, a second call takes the first one back.
local function sendHome(vehicle) {
  if (vehicle.homecoming != null) {
    scurry.cancel(vehicle.homecoming)
    return vehicle.homecoming = null
  }
  vehicle.homecoming = game.afterDays(DAYS_TO_ARRIVE, function() {
    vehicle.homecoming = null
    vehicle.state = Vehicle.VS_IN_DEPOT
    vehicle.tile = vehicle.depot
    game.raise("VehicleWaitingInDepot", { GetVehicleID = vehicle.id })
  })
}

game.monthly.append(function(month) {
  foreach (vehicle in vehicles.where()) {
    if (month == 1) {
      vehicle.lastProfit = vehicle.profit
      vehicle.profit = 0
    }
    if (vehicle.state != Vehicle.VS_RUNNING) continue
    local profit = (vehicle.orders.len() >= 2 ? priceOf(vehicle) : -runningCostOf(vehicle)) / 12
    vehicle.profit += profit
    game.findCompany(vehicle.owner).cash += profit
  }
})

local age = @(vehicle) game.today() - vehicle.bought
local fits = @(part, cargo) game.contains(part.engine.cargoes, cargo)
local refitCapacity = @(vehicle, cargo) sum(vehicle, @(part) fits(part, cargo) ? part.engine.capacity : 0)

game.implementFor("Vehicle", find, null, { GetName = @(vehicle) vehicle.name })
game.implementFor("Vehicle", find, 0xFF, { GetState = @(vehicle) vehicle.state, GetVehicleType = @(vehicle) vehicle.type })
game.implementFor("Vehicle", find, 0xFFFF, {
  GetGroupID = @(vehicle) vehicle.group,
  GetEngineType = @(vehicle) vehicle.parts[0].engine.id,
  GetWagonEngineType = @(vehicle, i) i >= 0 && i < vehicle.parts.len() ? vehicle.parts[i].engine.id : 0xFFFF,
})
game.implementFor("Vehicle", find, -1, {
  GetNumWagons = @(vehicle) vehicle.parts.len(),
  GetOwner = @(vehicle) vehicle.owner,
  GetLocation = @(vehicle) vehicle.tile,
  GetUnitNumber = @(vehicle) vehicle.id + 1,
  GetAge = age,
  GetWagonAge = @(vehicle, i) age(vehicle),
  GetMaxAge = @(vehicle) MAX_AGE,
  GetAgeLeft = @(vehicle) MAX_AGE - age(vehicle),
  GetCurrentSpeed = @(vehicle) vehicle.state == Vehicle.VS_RUNNING ? vehicle.parts[0].engine.speed : 0,
  GetRunningCost = runningCostOf,
  GetProfitThisYear = @(vehicle) vehicle.profit,
  GetProfitLastYear = @(vehicle) vehicle.lastProfit,
  GetCurrentValue = priceOf,
  GetRoadType = @(vehicle) vehicle.type == Vehicle.VT_ROAD ? 0 : -1,
  GetCapacity = @(vehicle, cargo) sum(vehicle, @(part) part.cargo == cargo ? part.engine.capacity : 0),
  GetRefitCapacity = refitCapacity,
  GetCargoLoad = @(vehicle, cargo) 0,
  GetLength = @(vehicle) 8 * vehicle.parts.len(),
  GetReliability = @(vehicle) 85,
  GetMaximumOrderDistance = @(vehicle) 0,
})
game.implementFor("Vehicle", find, false, {
  IsValidVehicle = @(vehicle) true,
  IsPrimaryVehicle = isPrimary,
  IsInDepot = isParked,
  IsStoppedInDepot = isParked,
  IsArticulated = @(vehicle) false,
  HasSharedOrders = @(vehicle) vehicles.where(@(other) other.orders == vehicle.orders).len() > 1,
})
game.implementFor("Vehicle", find, game.fail, {
  SetName = @(vehicle, name) game.rename(vehicle, name, vehicles),
  MoveWagon = moving(1),
  MoveWagonChain = moving(1000),
  SellVehicle = @(vehicle) sell(vehicle, 0, vehicle.parts.len()),
  SellWagon = @(vehicle, i) sell(vehicle, i, 1),
  SellWagonChain = @(vehicle, i) sell(vehicle, i, vehicle.parts.len()),
  StartStopVehicle = @(vehicle) isPrimary(vehicle) ? game.command(0, @() startOrStop(vehicle)) : game.fail(),
  SendVehicleToDepot = @(vehicle) isParked(vehicle) ? game.fail("ERR_UNKNOWN") : game.command(0, @() sendHome(vehicle)),
  RefitVehicle = @(vehicle, cargo) refitCapacity(vehicle, cargo) == 0 ? game.fail("ERR_VEHICLE_CANNOT_REFIT") : game.command(0, function() {
    foreach (part in vehicle.parts) part.cargo = fits(part, cargo) ? cargo : part.cargo
  }),
})
game.accept("Vehicle", ["SendVehicleToDepotForServicing", "ReverseVehicle"])
game.implement("Vehicle", {
  BuildVehicle = buyModel,
  BuildVehicleWithRefit = buyModel,

  function GetBuildWithRefitCapacity(depot, id, cargo) {
    local engine = game.engines.find(id)
    return engine == null ? -1 : refitCapacity({ parts = [partOf(engine)] }, cargo)
  }

  function CloneVehicle(depot, id, sharesOrders) {
    local original = find(id), parts = []
    if (original == null) return game.fail() || Vehicle.VEHICLE_INVALID
    foreach (part in original.parts) parts.append(clone part)
    local copy = buy(depot, parts, sharesOrders ? original.orders : game.copyOfOrders(original))
    if (find(copy) != null && find(copy).parts == parts) find(copy).group = original.group
    return copy
  }
})
