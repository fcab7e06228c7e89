// flags: --call Greet
local greeting = "hello "
Greet <- function(hPlayer) : (greeting) { printl(greeting + hPlayer.entindex()) } // expect: hello 1
