local player = PlayerInstanceFromIndex(1)
NetProps.SetPropInt(player, "m_Shared.m_iDesiredPlayerClass", 7)
player.ForceRegenerateAndRespawn()
printl(player.GetPlayerClass()) // expect: 7
