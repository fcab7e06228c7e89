printl(Entities.FindByClassname(null, "player") instanceof CPortal_Player) // expect: true
// expect note: Source engine
