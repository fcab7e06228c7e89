function bytes(data) {
    local list = []
    foreach (byte in data) list.append(byte)
    return list
}

local data = blob(2)
data[1] = 0x1FF
show([typeof data, data instanceof stream, data.len(), bytes(data)])
// expect: ["blob",true,2,[0,255]]
outcome(function() { return ::blob(2)[2] })
// expect 2.2: !"the index '2' does not exist"
// expect 3.0-3.2: !"index out of range"
outcome(function() { return ::blob(2).missing })
// expect 2.2: !"the index 'missing' does not exist"
// expect 3.0-3.1: !"parameter 1 has an invalid type 'string' ; expected: 'integer|float'"
// expect 3.2: !"the index 'missing' does not exist"
outcome(function() { return ::blob(-1) }) // expect: !"cannot create blob with negative size"

// Writing past the end makes a blob grow. Each letter is a type of number.
data = blob()
foreach (letter in "cbswilfd") data.writen(-2, letter)
show([data.len(), data.tell(), data.eos(), data.flush()]) // expect: [30,30,1,1]
data.seek(0)
local numbers = []
foreach (letter in "cbswilfd") numbers.append(data.readn(letter))
show(numbers) // expect: [-2,254,-2,65534,-2,-2,-2f,-2f]
outcome(function() { return ::blob(3).readn('i') }) // expect: !"io error"
outcome(function() { return ::blob(3).readn('?') }) // expect: !"invalid format"

// seek counts from the beginning, the current position or the end, and stays inside.
data = blob(8)
show([data.seek(2), data.seek(3, 'c'), data.tell(), data.seek(-1, 'e'), data.tell(), data.seek(9)])
// expect: [0,0,5,0,7,-1]
outcome(function() { return ::blob(3).seek(0, '?') }) // expect: !"invalid origin"

data = blob()
data.writen(0x04030201, 'i')
data.swap2()
show(bytes(data)) // expect: [2,1,4,3]
data.swap4()
show(bytes(data)) // expect: [3,4,1,2]

data.seek(1)
local rest = data.readblob(100)
show([bytes(rest), data.writeblob(rest), bytes(data)]) // expect: [[4,1,2],3,[3,4,1,2,4,1,2]]
outcome(function() { return ::blob().readblob(1) }) // expect: !"no data left to read"

// resize can shorten a blob, but not lengthen it.
data.resize(2)
data.resize(10)
show(data.len()) // expect: 2

show([casti2f(0x3FC00000), castf2i(1.5) & 0xFFFFFFFF, swap4(0x01020304), swapfloat(swapfloat(2.5))])
// expect: [1.5f,1069547520,67305985,2.5f]
show(swap2(0x0102))
// expect 2.2-3.1: 66049
// expect 3.2: 513
