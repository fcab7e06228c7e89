function at(x, y) {
  return AIMap.GetTileIndex(x, y)
}

AIRail.SetCurrentRailType(AIRailTypeList().Begin())
foreach (x in [2, 12]) AIRail.BuildRailStation(at(x, 3), AIRail.RAILTRACK_NE_SW, 1, 3, AIStation.STATION_NEW)
AIRail.BuildRail(at(4, 3), at(5, 3), at(12, 3))
AIRail.BuildRail(at(5, 3), at(6, 3), at(8, 5))
print(AIRail.AreTilesConnected(at(10, 3), at(11, 3), at(12, 3))) // expect: true
print(AIRail.GetRailTracks(at(6, 3)) == AIRail.RAILTRACK_NE_SW + AIRail.RAILTRACK_NE_SE) // expect: true
AIRail.BuildRailDepot(at(1, 3), at(2, 3))

local engines = AIEngineList(AIVehicle.VT_RAIL), wagons = AIEngineList(AIVehicle.VT_RAIL)
engines.Valuate(AIEngine.GetPower)
wagons.Valuate(AIEngine.CanRefitCargo, 1)
local train = AIVehicle.BuildVehicle(at(1, 3), engines.Begin())
AIVehicle.MoveWagon(AIVehicle.BuildVehicle(at(1, 3), wagons.Begin()), 0, train, 0)
foreach (x in [2, 12]) AIOrder.AppendOrder(train, at(x, 3), AIOrder.OF_NONE)
print(AIVehicle.GetCapacity(train, 1) + " " + AIStationList_Vehicle(train).Count()) // expect: 30 2

AIVehicle.StartStopVehicle(train)
print(AIVehicle.SellVehicle(train) + " " + AIError.GetLastErrorString()) // expect: false ERR_VEHICLE_NOT_IN_DEPOT
AIController.Sleep(74 * 6)
local event = AIEventController.GetNextEvent()
print(event.GetEventType() == AIEvent.ET_STATION_FIRST_VEHICLE) // expect: true
print(AIStation.GetName(AIEventStationFirstVehicle.Convert(event).GetStationID())) // expect: Acornfield 1
