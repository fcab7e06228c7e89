MutationOptions <- { CommonLimit = 0 }
MutationState <- { updates = 0 }

function OnGameplayStart() {
  printl(Director.GetGameMode() + " " + SessionOptions.CommonLimit + " " + (this == g_ModeScript))
  // expect: lastman 0 true
}

function OnGameEvent_player_left_start_area(params) {
  printl(GetPlayerFromUserID(params.userid).GetPlayerName()) // expect: Nick
}

function AllowTakeDamage(damage) {
  return damage.Attacker.IsSurvivor()
}

function Update() {
  if (++SessionState.updates == 5) printl(Ent("!nick").GetHealth()) // expect: 100
}
