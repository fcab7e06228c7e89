const GATES = 9
::Shout <- function(text) {}
printl("harbour")
