function generate() { yield 1 }
class Point {}

show([typeof 1, typeof 1.5, typeof "", typeof true, typeof null])
// expect: ["integer","float","string","bool","null"]
show([typeof {}, typeof [], typeof generate, typeof print, typeof generate()])
// expect: ["table","array","function","function","generator"]
show([typeof Point, typeof Point(), typeof newthread(generate), typeof Point.weakref()])
// expect: ["class","instance","thread","weakref"]

// Only null, false and zero are false.
show([!null, !false, !0, !0.0, !"", ![], !{}]) // expect: [true,true,true,true,false,false,false]

// Floats have 32 bits.
show(16777216.0 + 1.0 == 16777216.0) // expect: true
show([0.1, 1.0 / 3, 1000000.0]) // expect: [0.1f,0.333333f,1e+06f]

// A string is a row of signed bytes.
show(["é".len(), "é"[0], "abc"[1]]) // expect: [2,-61,98]
outcome(function() { "abc"[0] = 65 })
// expect 2.2: !"the index '0' does not exist"
// expect 3.0-3.2: !"trying to set 'string'"

// Containers are shared, and compare by identity.
local first = [1], second = first
second.append(2)
show([first, first == second, first == [1, 2]]) // expect: [[1,2],true,false]
