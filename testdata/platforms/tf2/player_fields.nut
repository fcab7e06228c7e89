// No player exists yet when an entity's script loads.
Entities.FindByClassname(null, "tf_gamerules")
CTFPlayer.streak <- 0
function OnPostSpawn() {
  printl(PlayerInstanceFromIndex(1).streak) // expect: 0
}
