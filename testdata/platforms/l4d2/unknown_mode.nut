function OnPostSpawn() {
  g_ModeScript.TurretBuilt(self)
  printl(SessionState.TurretCount + 1) // expect: 2
  DoEntFire("!self", "Kill", "", 0, "", self)
}
