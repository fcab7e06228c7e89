// flags: --call 'Ring(1, 2)'
function Ring(times) {}
// expect error: cannot call 'Ring(1, 2)': it takes at most 1 of these arguments
