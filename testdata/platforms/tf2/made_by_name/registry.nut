function MakeModule(name) {
  getroottable()[name] <- { size = 3 }
}
MakeModule("Shop")
