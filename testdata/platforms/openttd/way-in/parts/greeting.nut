// Any file starts its project.
// expect: warning: hello 4 1
// expect note: the game could not save what Save returned: it holds a value of type float
// expect note: stopped after
require("word.nut")
greeting <- word
