class Sample extends AIController {
  function Start() {
    local towns = AITownList()
    towns.Begin()
    print(towns instanceof AIAbstractList && towns.HasNext()) // expect: true
    print(AIGroup.IsValidGroup(AIGroup.CreateGroup(AIVehicle.VT_ROAD))) // expect: true
  } // expect note: Start returned
}
