SpawnUnti()
// expect note: 'SpawnUnti' got no stand-in: it looks like a misspelling of 'SpawnUnit'
// expect error: the index 'SpawnUnti' does not exist
