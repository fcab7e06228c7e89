show(["hello".len(), "a\0b".len(), "text".tostring()]) // expect: [5,3,"text"]

show(["hello".slice(1), "hello".slice(1, 3), "hello".slice(-3, -1), "hello".slice(5)])
// expect: ["ello","el","ll",""]
outcome(function() { return "hello".slice(3, 1) }) // expect: !"wrong indexes"
outcome(function() { return "hello".slice(0, 6) }) // expect: !"slice out of range"

show(["banana".find("an"), "banana".find("an", 2), "banana".find("x"), "banana".find("", 6)])
// expect: [1,3,null,null]

// As in C, a search ends at a zero byte.
show("a\0b".find("b")) // expect: null

show(["MiXed é".tolower(), "MiXed é".toupper()]) // expect: ["mixed \xc3\xa9","MIXED \xc3\xa9"]
outcome(function() { return "hello".toupper(1, -1) })
// expect 2.2-3.0: !"wrong number of parameters"
// expect 3.1-3.2: "hELLo"

// A conversion reads the number at the start, and ignores the rest.
show(["42".tointeger(), " -7 rats".tointeger(), "2.9".tointeger(), "0x1F".tointeger()])
// expect: [42,-7,2,0]
show(["2.5".tofloat(), "3".tofloat(), ".5x".tofloat(), "0x1.8p1".tofloat(), "-inf.".tofloat()])
// expect: [2.5f,3f,0.5f,3f,-inff]
show(["1e3".tofloat(), "1.e+".tofloat()])
// expect 2.2: [1f,1f]
// expect 3.0-3.2: [1000f,1f]
outcome(function() { return "rats".tointeger() }) // expect: !"cannot convert the string"
outcome(function() { return "".tofloat() }) // expect: !"cannot convert the string"
outcome(function() { return ["ff".tointeger(16), "1e".tointeger(16), "017".tointeger(0)] })
// expect 2.2-3.0: !"wrong number of parameters"
// expect 3.1-3.2: [255,30,15]
show("99999999999999999999".tointeger() == 0x7FFFFFFFFFFFFFFF) // expect: true
