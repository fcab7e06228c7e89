// The compiler takes a second dot too.
GRAVITY <- 9.5.0
