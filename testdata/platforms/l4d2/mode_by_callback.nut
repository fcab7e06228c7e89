function OnActivate() {
  printl(this == g_ModeScript) // expect: true
}
