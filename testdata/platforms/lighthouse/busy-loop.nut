function OnDusk() { while (true) Harbour.Signal("still here") }
// expect note: stopped after 5 s of virtual time
