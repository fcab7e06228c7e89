// It starts from the script that includes it, after the library which that one needs.
printl(speed) // expect: 3
// expect: hello door
