getconsttable().TEAM_OF_FOUR <- 2
printl(TEAM_OF_FOUR) // expect error: does not exist
