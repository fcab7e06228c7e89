import("pathfinder.road", "RoadPathfinder", 4)
require("route.nut")

class AcornBuses extends AIController {
  /** The towns that have a route already, or where one has failed. */
  tried = null
  routeCount = 0

  constructor() {
    tried = AIList()
  }

  function Start() {
    local passengers = FindPassengers()
    AICompany.SetName("Acorn Buses")
    AIRoad.SetCurrentRoadType(AIRoad.ROADTYPE_ROAD)
    while (true) {
      if (routeCount < GetSetting("routes")) OpenRoute(passengers)
      ReadNews()
      Sleep(500)
    }
  }

  function FindPassengers() {
    local cargoes = AICargoList()
    cargoes.Valuate(AICargo.HasCargoClass, AICargo.CC_PASSENGERS)
    return cargoes.Begin()
  }

  function OpenRoute(cargo) {
    local towns = AITownList()
    towns.RemoveList(tried)
    if (towns.Count() < 2) return

    towns.Valuate(AITown.GetPopulation)
    local largest = towns.Begin()
    towns.RemoveItem(largest)
    towns.Valuate(AITown.GetDistanceManhattanToTile, AITown.GetLocation(largest))
    towns.Sort(AIList.SORT_BY_VALUE, AIList.SORT_ASCENDING)
    local nearest = towns.Begin()
    tried.AddItem(largest, 0)
    tried.AddItem(nearest, 0)

    local name = AITown.GetName(largest) + " to " + AITown.GetName(nearest)
    if (Route(cargo).Build(largest, nearest)) {
      routeCount++
      AILog.Info("Opened " + name)
    } else {
      AILog.Warning("Gave up " + name + ": " + AIError.GetLastErrorString())
    }
  }

  function ReadNews() {
    while (AIEventController.IsEventWaiting()) {
      local event = AIEventController.GetNextEvent()
      if (event.GetEventType() == AIEvent.ET_STATION_FIRST_VEHICLE) {
        local station = AIEventStationFirstVehicle.Convert(event).GetStationID()
        AILog.Info("The first bus has reached " + AIStation.GetName(station))
      }
    }
  }

  function Save() {
    return { tried = tried, routeCount = routeCount }
  }

  function Load(version, data) {
    tried = data.tried
    routeCount = data.routeCount
  }
}
