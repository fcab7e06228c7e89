// Floats of 64 bits, with the results of C built with SQUSEDOUBLE.
// dialects: 3.2
// traits: +float64

show([_floatsize_, typeof 0.5, (1700000001).tofloat().tointeger(), 1.0e300])
// expect: [8,"float",1700000001,1e+300f]
show([0.1 + 0.2 == 0.3, 16777217 == 16777216.0, 1 == 1.0, 2.5 <=> 2, 0.0 ? 1 : 0])
// expect: [false,false,true,1,0]
show(format("%.17g %.17g %.17g", 0.1, PI, sqrt(2)))
// expect: "0.10000000000000001 3.1415926535897931 1.4142135623730951"
show(format("%.17g %.12f", "0.1".tofloat(), -1 / 3.0))
// expect: "0.10000000000000001 -0.333333333333"
show([castf2i(1.0), casti2f(0x4000000000000000)])  // expect: [4607182418800017408,2f]
attempt("local b = blob(); b.writen(0.1, 'd'); b.seek(0); return b.readn('d') == 0.1")
// expect: true
attempt("local t = { [0.1] = 1 }; return [t[0.1], [5, 6][1.9]]")  // expect: [1,6]
