// The ways in which Electric Imp's VM departs from 3.0.
// dialects: 3.0
// traits: +unsigned-characters +find-passes-zero +strong-bindenv

show(["\xff"[0], '\xff'])  // expect: [255,255]
foreach (byte in "\x80") show(byte)  // expect: 128
show(["a\0b".find("b"), "a\0b".find("\0b")])  // expect: [2,1]

local bound = function() { return n }.bindenv({ n = 1 })
local somethingToCollect = {}.weakref()
collectgarbage()
show(bound())  // expect: 1
