::Events <- {
  function OnGameEvent_teamplay_round_start(params) { printl("start") }
  function OnGameEvent_player_spawn(params) { printl("spawn " + params.userid + " on " + params.team) }
  function OnScriptHook_OnTakeDamage(params) { params.damage *= 2 }
  function OnGameEvent_player_hurt(params) { printl("hurt " + params.damageamount + " to " + params.health) }
  function OnGameEvent_player_death(params) { printl("alive: " + GetPlayerFromUserID(params.userid).IsAlive()) }
}
__CollectGameEventCallbacks(Events)
// expect: start
// expect: spawn 1 on 0
// expect: spawn 2 on 0
// expect: spawn 3 on 0
// expect: spawn 1 on 2
// expect: spawn 2 on 3
// expect: spawn 3 on 3
// expect: hurt 50 to 150
// expect: hurt 300 to 0
// expect: alive: false
// expect: spawn 1 on 2
