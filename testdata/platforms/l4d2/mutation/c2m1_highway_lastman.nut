// A map's script starts its mode, and their states merge.
MapState <- { cars = 2 }

function OnGameplayStart() {
  printl(SessionState.MapName + " " + SessionState.cars) // expect: c2m1_highway 2
}
// expect: lastman 0 true
// expect: Nick
// expect: 100
