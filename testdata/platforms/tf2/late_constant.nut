getconsttable().TEAM_OF_FOUR <- 2
printl(TEAM_OF_FOUR) // expect: 2
// expect note: only from its second load on
