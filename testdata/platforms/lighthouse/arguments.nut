// flags: --list-calls
function attempt(action) {
    try { action(); print("fine\n") } catch (error) print(error + "\n")
}

attempt(@() Harbour.Signal("ahoy")) // expect: fine
// expect note: arguments.nut:6: Harbour.Signal("ahoy")
attempt(@() Harbour.Signal(2.5, Ferry())) // expect: fine
// expect note: arguments.nut:8: Harbour.Signal(2.5, stand-in Ferry)
attempt(@() Harbour.Signal(2, Cargo())) // expect: parameter 2 has an invalid type 'instance' ; expected: 'Ship' (ship of Harbour.Signal)
attempt(@() Harbour.Signal()) // expect: wrong number of parameters (0 passed, Harbour.Signal takes 1 or 1 to 2)
