::World.getPlayerRostr()
// expect note: misspelling of 'getPlayerRoster'
// expect error: the index 'getPlayerRostr' does not exist
