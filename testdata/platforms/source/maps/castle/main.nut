// Other maps define these names, but only the neighbour's script runs.
printl(GATES) // expect: 2
printl(Shout("x") + 1) // expect: 2
// expect note: guessed from their use: Shout
