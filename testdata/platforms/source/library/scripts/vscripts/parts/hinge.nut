// It starts from the script that includes it, which later misses a name that a library defines.
printl(speed) // expect: 3
// expect: hello door
// expect note: greetings.nut runs too, as it defines Greetings
