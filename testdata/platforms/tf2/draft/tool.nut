printl("ran") // expect: ran
// expect note: draft.nut has a syntax error
