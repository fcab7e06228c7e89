function OnGameEvent_teamplay_round_start(params) {}
printl(NetProps.GetPropInt(Entities.FindByClassname(null, "tf_gamerules"), "m_iRoundState")) // expect: 4
// expect note: Team Fortress 2
