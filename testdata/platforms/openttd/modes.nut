AIRoad.SetCurrentRoadType(AIRoad.ROADTYPE_ROAD)

function build(row) {
  local tile = AIMap.GetTileIndex(3, row)
  return AIRoad.BuildRoad(tile, tile + 2) + " " + AIRoad.IsRoadTile(tile)
}

// A mode lasts as long as the variable that holds it.
{
  local costs = AIAccounting()
  local testing = AITestMode()
  print(build(2) + " " + costs.GetCosts()) // expect: true false 150
  {
    local really = AIExecMode()
    print(build(3)) // expect: true true
  }
  print(build(4)) // expect: true false
}
print(build(5)) // expect: true true

class Planner {
  mode = null
}
local planner = Planner()
planner.mode = AITestMode()
print(build(6)) // expect: true false
planner.mode = null
print(build(6)) // expect: true true

print(build(6) + " " + AIError.GetLastErrorString()) // expect: false true ERR_ALREADY_BUILT
print(AICompany.GetBankBalance(AICompany.COMPANY_SELF)) // expect: 99550
