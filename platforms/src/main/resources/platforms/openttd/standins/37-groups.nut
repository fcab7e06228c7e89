// Groups of vehicles.

const NO_ENGINE = 0xFFFF

local Group = game.api("Group")
local groups = game.Pool()
local find = groups.finder()
local replacements = {}

local membersOf = @(id) game.vehicles.where(@(vehicle) game.isPrimary(vehicle) && (id == Group.GROUP_ALL || vehicle.group == id))

local function total(id, measure) {
  local sum = 0
  foreach (vehicle in membersOf(id)) sum += measure(vehicle)
  return sum
}

game.implementFor("Group", find, null, { GetName = @(group) group.name })
game.implementFor("Group", find, 0xFF, { GetVehicleType = @(group) group.type })
game.implementFor("Group", find, Group.GROUP_INVALID, { GetParent = @(group) group.above })
game.implementFor("Group", find, false, {
  IsValidGroup = @(group) true,
  SetName = @(group, name) game.rename(group, name, groups),
  SetParent = game.setter("above"),
  EnableAutoReplaceProtection = game.setter("isProtected"),
  GetAutoReplaceProtection = @(group) group.isProtected,
  DeleteGroup = @(group) game.command(0, function() {
    foreach (vehicle in membersOf(group.id)) vehicle.group = Group.GROUP_DEFAULT
    groups.remove(group)
  }),
})
game.implement("Group", {
  CreateGroup = @(type, above = Group.GROUP_INVALID) game.create(0, Group.GROUP_INVALID, function() {
    return groups.add({ name = "Group " + groups.things.len(), type = type, above = above, isProtected = false })
  }),
  GetNumVehicles = @(id, type) total(id, @(vehicle) find(id) != null || vehicle.type == type ? 1 : 0),
  GetNumEngines = @(id, engine) total(id, @(vehicle) vehicle.parts[0].engine.id == engine ? 1 : 0),
  GetProfitThisYear = @(id) total(id, @(vehicle) vehicle.profit),
  GetProfitLastYear = @(id) total(id, @(vehicle) vehicle.lastProfit),
  SetAutoReplace = @(id, old, replacement) game.command(0, @() replacements[id + "/" + old] <- replacement),
  StopAutoReplace = @(id, old) game.command(0, @() replacements[id + "/" + old] <- NO_ENGINE),
  GetEngineReplacement = @(id, old) id + "/" + old in replacements ? replacements[id + "/" + old] : NO_ENGINE,

  function MoveVehicle(id, vehicleId) {
    local vehicle = game.vehicles.find(vehicleId)
    return vehicle == null || (find(id) == null && id != Group.GROUP_DEFAULT) ? game.fail() : game.setter("group")(vehicle, id)
  }
})
game.accept("Group", ["EnableWagonRemoval", "SetPrimaryColour", "SetSecondaryColour"])
game.implement("GroupList", { new = function(...) { game.fill(this, groups.where(), vargv) } })
