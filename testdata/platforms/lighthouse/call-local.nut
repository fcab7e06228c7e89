// flags: --call 'double(4)'
local function double(n) { print(n * 2 + "\n") } // expect: 8
