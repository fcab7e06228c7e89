import("util.counter", "Tally", 2)
import("util.elsewhere", "Far", 1) // expect note: the library util.elsewhere is a stand-in
import("util.superlib", "SuperLib", 40)
Helper <- SuperLib.Helper

class Planner extends Far.Planner {
  function Own() {
    return "own"
  }
}

class Sample extends AIController {
  function Start() {
    print(Tally().Add()) // expect: 1
    print(Far.Log.Write("x") + " " + Far.Log.IsOn() + " " + Far.Log.LOUD + " " + Mood.CALM) // expect: stand-in false 1 1
    print(Planner().Own() + " " + Planner().Inherited()) // expect: own stand-in
    local towns = AITownList()
    towns.Valuate(Far.Rate)
    print(towns.GetValue(0) + " " + AITown.GetName(Far.BestTown())) // expect: 1 Beechwood
    print(Helper.Clamp(7, 1, 5) + " " + AICargo.GetCargoLabel(Helper.GetMailCargo())) // expect: 5 MAIL
  }
}
