printl(TF_TEAM_BLUE) // expect: 3
