if (SERVER_DLL) printl(Entities.FindByClassname(null, "player").GetHealth()) // expect: 100
// expect note: Source engine
