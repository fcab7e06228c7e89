DirectorOptions <- { CommonLimit = 10 }
Msg("onslaught\n") // expect: onslaught
// expect note: Left 4 Dead 2
