DirectorOptions <- { CommonLimit = 0 }
printl(Director.GetGameMode()) // expect: coop
// expect note: Left 4 Dead 2
