// flags: --call Ring(
function Ring(times) {}
// expect error: it must be a name, or a name and its arguments
