// What a script gets by asking for an older API in GetAPIVersion. For other scripts, these names are missing.

local versions = ["0.7", "1.0", "1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "1.7", "1.8", "1.9", "1.10", "1.11", "12", "13", "14", "15"]
local api = game.api

local function rankOf(version) {
  foreach (rank, known in versions) {
    if (known == version) return rank
  }
  return null
}

// Without a description of the project, nothing is held against a script.
local asked = 0

local function keepUpTo(last, owner, bodies) {
  local guarded = @(name, body) function(...) {
    if (asked > rankOf(last)) {
      throw "the index '" + name + "' does not exist (it left the API after version " + last + ")"
    }
    vargv.insert(0, this)
    return body.acall(vargv)
  }
  local all = {}
  foreach (name, body in bodies) all[name] <- guarded(name, body)
  game.implement(owner, all)
}

keepUpTo("14", "Bridge", { GetBridgeID = api("Bridge").GetBridgeType })
keepUpTo("1.1", "Town", { GetLastMonthTransported = api("Town").GetLastMonthSupplied })
keepUpTo("1.1", "Company", { GetCompanyValue = @(company) api("Company").GetQuarterlyCompanyValue(company, 0) })
keepUpTo("1.0", "List", { HasNext = @() !game.itemsOf(this).isEnd(), ChangeItem = api("List").SetValue })
keepUpTo("0.7", "Town", { GetMaxProduction = api("Town").GetLastMonthProduction })
keepUpTo("0.7", "Tile", { GetHeight = @(tile) api("Tile").GetCornerHeight(tile, api("Tile").CORNER_N) })
keepUpTo("0.7", "Order", { ChangeOrder = api("Order").SetOrderFlags })
keepUpTo("0.7", "Vehicle", { SkipToVehicleOrder = api("Order").SkipToOrder })
keepUpTo("0.7", "Sign", { GetMaxSignID = @() api("SignList")().Begin() })
keepUpTo("0.7", "Rail", {
  RemoveRailWaypoint = @(tile) api("Rail").RemoveRailWaypointTileRectangle(tile, tile, true),
  RemoveRailStationTileRect = @(a, b) api("Rail").RemoveRailStationTileRectangle(a, b, false),
})

game.useApiVersion <- function(version) {
  asked = rankOf(version)
  if (asked == null) {
    scurry.note("this script asks for API version " + version + ", and the stand-ins are those of " + versions.top())
    asked = versions.len() - 1
  }
  if (!game.isAi) return
  local root = scurry.lib.getroottable()
  if (asked > rankOf("1.0")) {
    delete root.AIAbstractList
    return
  }
  root.AIAbstractList = api("List")
  game.implementFor("Industry", game.industries.finder(), false, {
    IsCargoAccepted = @(industry, cargo) game.contains(industry.type.inputs, cargo),
  })
}
