print(("OtherMod" in getroottable()) + "\n") // expect: false
OtherMod.start()
// expect error: the index 'OtherMod' does not exist
