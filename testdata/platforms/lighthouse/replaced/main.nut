// flags: --preload stubs.nut --dialect 2.2
function Wait(seconds) { print("mine " + _version_.slice(9, 12) + "\n") }
Wait(1) // expect: mine 2.2
print(Harbour.GetMystery() + "\n") // expect: solved
Later(1, function() { print("later\n") }) // expect: later
