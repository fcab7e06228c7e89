// How version-1.cnut was made. It holds a constant of each type, and a function that is not the first.
setconsttable({ NOTHING = null, YES = true, COUNT = -7, RATIO = 1.5, WORD = "café", Kind = { two = 2 } })
local source = "function other() {}\nreturn @() [NOTHING, YES, COUNT, RATIO, WORD, Kind.two]"
writeclosuretofile("version-1.cnut", compilestring(source, "version-1")())
