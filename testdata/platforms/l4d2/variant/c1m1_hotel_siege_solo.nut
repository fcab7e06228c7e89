function OnGameplayStart() {
  printl(SessionState.MapName + " " + SessionState.ModeName + " " + SessionState.waves) // expect: c1m1_hotel siege_solo 3
}
