// Integers of 32 bits, with the results of C built without _SQ64.
// dialects: 3.2
// traits: +int32

show([_intsize_, 0xFFFFFFFF, 2147483648, 4294967297, -2147483648])
// expect: [4,-1,-2147483648,1,-2147483648]
attempt("return 0x100000000")  // expect: !compile too many digits for an Hex number
attempt("local n = 2147483647; n++; return [n, n - 1, -n, n * 3, 65536 * 65536]")
// expect: [-2147483648,2147483647,-2147483648,-2147483648,0]
attempt("local one = 1; return [one << 31, one << 33, -one >>> 1, -8 >> 33]")
// expect: [-2147483648,2,2147483647,-4]
show([(3.0e9).tointeger(), "99999999999".tointeger(), "-99999999999".tointeger()])
// expect: [-2147483648,2147483647,-2147483648]
show(format("%x %u %d", -1, -1, 3.0e9))  // expect: "ffffffff 4294967295 -2147483648"
show(swap4(255))  // expect: -16777216
attempt("local b = blob(); b.writen(-2, 'l'); b.seek(0); return [b.len(), b.readn('l')]")
// expect: [4,-2]
show({ strawberry = 1, blackcurrant = 2, gooseberry = 3, elderberry = 4, pomegranate = 5 }.keys())
// expect: ["blackcurrant","gooseberry","strawberry","pomegranate","elderberry"]
