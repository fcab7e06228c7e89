// flags: --call OnGameEvent_player_say
function OnGameEvent_player_say(params) {
  printl(GetPlayerFromUserID(params.userid).GetTeam() + " " + params.text) // expect: 2 hello
}
