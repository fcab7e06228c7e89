DirectorOptions <- { PreferredMobDirection = SPAWN_IN_FRONT_OF_SURVIVORS }
printl(this == DirectorScript.MapScript.LocalScript) // expect: true
printl(2147483647 + 1) // expect: -2147483648
printl(IncludeScript("one_of_the_games_own")) // expect: false
