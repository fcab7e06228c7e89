// An operation on two integers gives an integer.
show([7 / 2, -7 / 2, 7 % 3, -7 % 3, 7 / 2.0, 7.5 % 2]) // expect: [3,-3,1,-1,3.5f,1.5f]
outcome(function() { return 1 / 0 }) // expect: !"division by zero"

// + joins anything to a string.
show(1 + 2 + "a" + 1.5 + true) // expect: "3a1.5true"
outcome(function() { return [] + 1 }) // expect: !"arith op + on between 'array' and 'integer'"

show([6 & 3, 6 | 3, 6 ^ 3, ~6, 1 << 4, -16 >> 2]) // expect: [2,7,5,-7,16,-4]
outcome(function() { return 1.5 & 1 }) // expect: !"bitwise op between 'float' and 'integer'"

show([1 < 2, "a" < "b", 1 == 1.0, "1" == 1, null < 0]) // expect: [true,true,true,false,true]
outcome(function() { return 1 < "a" })
// expect 2.2: !"comparsion between '1' and 'a'"
// expect 3.0-3.2: !"comparison between '1' and 'a'"
attempt("return [1 <=> 2, 2 <=> 2, 3 <=> 2]")
// expect 2.2: !compile expression expected
// expect 3.0-3.2: [-1,0,1]

// && and || give one of their operands, and skip the other if they can.
show([0 || "default", 1 && "second", null && undeclared(), true ? "yes" : "no"])
// expect: ["default","second",null,"yes"]

show(["x" in { x = null }, "y" in { x = 1 }, 1 in [5, 6], 2 in [5, 6]])
// expect: [true,false,true,false]

local count = 5
show([count++, count, --count, count *= 3]) // expect: [5,6,5,15]
show((count = 1, count + 1)) // expect: 2

// clone copies one level.
local original = { inner = [1] }
local copy = clone original
copy.inner.append(2)
copy.more <- true
show(original) // expect: {inner=[1,2]}

show([2 + 3 * 4, 2 + 3 << 1, 1 | 2 ^ 3 & 4, 10 - 2 - 3]) // expect: [14,10,3,5]
attempt("return 1 < 2 == 2 < 3")
// expect 2.2: !"comparsion between 'bool' and '3'"
// expect 3.0-3.2: true
