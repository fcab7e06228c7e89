/** A road between two towns, with a stop in each, a depot and a bus. */
class Route {
  cargo = null

  constructor(cargo) {
    this.cargo = cargo
  }

  function Build(from, to) {
    local stops = [BuildStop(from), BuildStop(to)]
    if (stops[0] == null || stops[1] == null) return false
    local road = BuildRoad(stops[0], stops[1])
    local depot = road == null ? null : BuildDepot(road)
    return depot != null && StartBus(depot, stops)
  }

  /** Builds on the street that reaches the most houses, and returns that tile or null. */
  function BuildStop(town) {
    local centre = AITown.GetLocation(town)
    local reach = AIMap.GetTileIndex(4, 4)
    local tiles = AITileList()
    tiles.AddRectangle(centre - reach, centre + reach)
    tiles.Valuate(AIRoad.IsRoadTile)
    tiles.KeepValue(1)
    tiles.Valuate(AITile.GetCargoProduction, cargo, 1, 1, AIStation.GetCoverageRadius(AIStation.STATION_BUS_STOP))
    foreach (tile, _ in tiles) {
      if (AIRoad.BuildDriveThroughRoadStation(tile, tile + 1, AIRoad.ROADVEHTYPE_BUS, AIStation.STATION_NEW)) return tile
    }
    return null
  }

  /** Returns the road's tiles, or null. */
  function BuildRoad(start, end) {
    local finder = RoadPathfinder()
    finder.cost.max_bridge_length = 0
    finder.cost.max_tunnel_length = 0
    finder.InitializePath([start], [end])
    local path = finder.FindPath(5000)
    if (!path) return null

    local tiles = [path.GetTile()]
    for (path = path.GetParent(); path != null; path = path.GetParent()) {
      local isLaid = AIRoad.BuildRoad(tiles.top(), path.GetTile())
      if (!isLaid && AIError.GetLastError() != AIError.ERR_ALREADY_BUILT) return null
      tiles.append(path.GetTile())
    }
    return tiles
  }

  function BuildDepot(road) {
    foreach (tile in road) {
      foreach (beside in [tile + AIMap.GetTileIndex(1, 0), tile + AIMap.GetTileIndex(0, 1)]) {
        if (!AITile.IsBuildable(beside) || !AIRoad.BuildRoad(tile, beside)) continue
        if (AIRoad.BuildRoadDepot(beside, tile)) return beside
      }
    }
    return null
  }

  function StartBus(depot, stops) {
    local engines = AIEngineList(AIVehicle.VT_ROAD)
    engines.Valuate(AIEngine.GetCargoType)
    engines.KeepValue(cargo)
    engines.Valuate(AIEngine.GetCapacity)
    local bus = AIVehicle.BuildVehicle(depot, engines.Begin())
    if (!AIVehicle.IsValidVehicle(bus)) return false
    foreach (stop in stops) AIOrder.AppendOrder(bus, stop, AIOrder.OF_NONE)
    return AIVehicle.StartStopVehicle(bus)
  }
}
