printl(TF_TEAM_BLUE) // expect error: the index 'TF_TEAM_BLUE' does not exist
