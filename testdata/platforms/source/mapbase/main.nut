printl(SERVER_DLL + " " + RemapVal(5, 0, 10, 0, 100) + " " + Vector(1, 2, 3).Multiply(2).z) // expect: 1 50 6
ListenToGameEvent("player_spawn", function(event) {
  GetPlayerByUserID(event.userid).SetContextThink("greet", function(who) { printl(who == player) }, 1.0)
}, "test")
// expect: true
