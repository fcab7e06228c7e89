getroottable().setdelegate({
  function _delslot(key) {
    printl("end of " + key)
    throw "which the game ignores"
  }
})
SpawnEntityFromTable("logic_relay", {}).AcceptInput("Trigger", "", null, null)
// expect: end of activator
// expect: end of caller
