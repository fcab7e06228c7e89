// Orders, and the lists of vehicles that follow from them. Vehicles that share orders hold the same array.

local map = game.map
local Order = game.api("Order"), Vehicle = game.api("Vehicle"), Group = game.api("Group")
local vehicles = game.vehicles
local find = vehicles.finder()

game.stopsOf <- function(vehicle) {
  local stops = []
  foreach (order in vehicle == null ? [] : vehicle.orders) {
    if (order.station != null) stops.append(order.station)
  }
  return stops
}

game.copyOfOrders <- function(vehicle) {
  local orders = []
  foreach (order in vehicle.orders) orders.append(clone order)
  return orders
}

local function kindAt(tile, flags) {
  if (flags & Order.OF_GOTO_NEAREST_DEPOT || game.depotTypeAt(tile) != null) return "depot"
  local station = game.field(tile, "station")
  return station == null ? null : station.isWaypoint ? "waypoint" : "station"
}

local flagsFor = {
  station = Order.OF_NON_STOP_FLAGS | Order.OF_UNLOAD_FLAGS | Order.OF_LOAD_FLAGS,
  depot = Order.OF_NON_STOP_FLAGS | Order.OF_DEPOT_FLAGS,
  waypoint = Order.OF_NON_STOP_FLAGS,
}

local areValid = @(tile, flags) kindAt(tile, flags) != null && (flags & ~flagsFor[kindAt(tile, flags)]) == 0

local function resolve(vehicle, position) {
  if (position == Order.ORDER_CURRENT) position = game.min(vehicle.currentOrder, vehicle.orders.len() - 1)
  return position >= 0 && position < vehicle.orders.len() ? position : Order.ORDER_INVALID
}

local function insert(vehicle, position, details) {
  if (position == Order.ORDER_CURRENT) position = resolve(vehicle, position)
  if (position < 0 || position > vehicle.orders.len()) return game.fail()
  local order = {
    tile = -1, flags = Order.OF_INVALID, station = null, jump = Order.ORDER_INVALID, condition = Order.OC_LOAD_PERCENTAGE,
    compare = Order.CF_EQUALS, value = 0, stop = Order.STOPLOCATION_FAR, refit = game.api("Cargo").CT_NO_REFIT,
  }
  foreach (key, value in details) order[key] <- value
  return game.command(0, @() vehicle.orders.insert(position, order))
}

local function insertVisit(vehicle, position, tile, flags) {
  if (!areValid(tile, flags)) return game.fail()
  local kind = kindAt(tile, flags)
  return insert(vehicle, position, { kind = kind, tile = tile, flags = flags, station = kind == "depot" ? null : game.built[tile].station })
}

local function insertJump(vehicle, position, jump) {
  return resolve(vehicle, jump) < 0 ? game.fail() : insert(vehicle, position, { kind = "conditional", jump = jump })
}

// The body of a function of a vehicle and a position, given one of the order that is there.
local onOrder = @(missing, body) function(id, position, value = null) {
  local vehicle = find(id), at = vehicle == null ? -1 : resolve(vehicle, position)
  if (at < 0) return missing == false ? game.fail() : missing
  return body(vehicle.orders[at], value, vehicle, at)
}
local reading = @(field, missing = -1) onOrder(missing, @(order, ...) order[field])
local writing = @(field) onOrder(false, @(order, value, ...) game.setter(field)(order, value))
local isKind = @(kind) onOrder(false, @(order, ...) order.kind == kind)

game.implement("Order", {
  IsValidVehicleOrder = onOrder(false, @(...) true),
  IsGotoStationOrder = isKind("station"),
  IsGotoDepotOrder = isKind("depot"),
  IsGotoWaypointOrder = isKind("waypoint"),
  IsConditionalOrder = isKind("conditional"),
  IsRefitOrder = onOrder(false, @(order, ...) order.refit != game.api("Cargo").CT_NO_REFIT),
  AreOrderFlagsValid = areValid,
  GetOrderDestination = reading("tile"),
  GetOrderFlags = reading("flags", Order.OF_INVALID),
  GetOrderJumpTo = reading("jump"),
  GetOrderCondition = reading("condition"),
  GetOrderCompareFunction = reading("compare"),
  GetOrderCompareValue = reading("value"),
  GetStopLocation = reading("stop"),
  GetOrderRefit = reading("refit"),
  SetOrderFlags = writing("flags"),
  SetOrderJumpTo = writing("jump"),
  SetOrderCondition = writing("condition"),
  SetOrderCompareFunction = writing("compare"),
  SetOrderCompareValue = writing("value"),
  SetStopLocation = writing("stop"),
  SetOrderRefit = writing("refit"),
  RemoveOrder = onOrder(false, @(order, _, vehicle, at) game.command(0, @() vehicle.orders.remove(at))),
  SkipToOrder = onOrder(false, @(order, _, vehicle, at) game.command(0, @() vehicle.currentOrder = at)),
  MoveOrder = onOrder(false, function(order, target, vehicle, at) {
    local to = resolve(vehicle, target)
    return to < 0 ? game.fail() : game.command(0, @() vehicle.orders.insert(to, vehicle.orders.remove(at)))
  }),
  GetOrderDistance = @(type, a, b) type == Vehicle.VT_AIR ? map.distanceSquare(a, b) : map.distance(a, b),
})
game.answer("Order", { IsVoidOrder = false, IsValidConditionalOrder = true })
game.implementFor("Order", find, -1, { GetOrderCount = @(vehicle) vehicle.orders.len(), ResolveOrderPosition = resolve })
game.implementFor("Order", find, game.fail, {
  IsCurrentOrderPartOfOrderList = @(vehicle) vehicle.orders.len() > 0 && vehicle.homecoming == null,
  InsertOrder = insertVisit,
  AppendOrder = @(vehicle, tile, flags) insertVisit(vehicle, vehicle.orders.len(), tile, flags),
  InsertConditionalOrder = insertJump,
  AppendConditionalOrder = @(vehicle, jump) insertJump(vehicle, vehicle.orders.len(), jump),
  CopyOrders = @(vehicle, id) find(id) == null ? game.fail() : game.setter("orders")(vehicle, game.copyOfOrders(find(id))),
  ShareOrders = @(vehicle, id) find(id) == null ? game.fail() : game.setter("orders")(vehicle, find(id).orders),
  UnshareOrders = @(vehicle) game.setter("orders")(vehicle, []),
})

local listing = @(test) {
  new = function(...) {
    local key = vargv[0], type = vargv.len() > 1 ? vargv[1] : null
    game.fill(this, vehicles.where(@(each) game.isPrimary(each) && (type == null || each.type == type) && test(each, key)))
  }
}
local visits = @(vehicle, id) game.contains(game.stopsOf(vehicle), game.stations.find(id))
local stopsListing = @(isWaypoint) {
  new = function(id) {
    foreach (stop in game.stopsOf(find(id))) {
      if (stop.isWaypoint == isWaypoint) game.itemsOf(this).add(stop.id, 0)
    }
  }
}

game.implement("VehicleList", { new = function(...) { game.fill(this, vehicles.where(), vargv) } })
game.implement("VehicleList_Station", listing(visits))
game.implement("VehicleList_Waypoint", listing(visits))
game.implement("VehicleList_SharedOrders", listing(@(vehicle, id) find(id) != null && find(id).orders == vehicle.orders))
game.implement("VehicleList_Group", listing(@(vehicle, id) vehicle.group == id))
game.implement("VehicleList_DefaultGroup", listing(@(vehicle, type) vehicle.type == type && vehicle.group == Group.GROUP_DEFAULT))
game.implement("VehicleList_Depot", listing(function(vehicle, tile) {
  foreach (order in vehicle.orders) {
    if (order.kind == "depot" && order.tile == tile) return true
  }
  return false
}))
game.implement("StationList_Vehicle", stopsListing(false))
game.implement("WaypointList_Vehicle", stopsListing(true))
