// Think needs what an input sets up, so the script starts it then.
target <- null

function Start() {
  target = Entities.FindByName(null, "door")
  StartTimer(0.1, Think)
}

function Think() {
  printl(target.GetName())
}

function OnPostSpawn() {
  printl("waiting")
}
// expect: waiting
