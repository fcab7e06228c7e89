show([(2.9).tointeger(), (-2.9).tointeger(), (3).tointeger(), true.tointeger()])
// expect: [2,-2,3,1]
show([(3).tofloat(), (2.5).tofloat(), false.tofloat()]) // expect: [3f,2.5f,0f]
show([(3).tostring(), (2.50).tostring(), (1.0e10).tostring(), true.tostring()])
// expect: ["3","2.5","1e+10","true"]
show([(65).tochar(), (66.9).tochar(), (256 + 67).tochar()]) // expect: ["A","B","C"]
