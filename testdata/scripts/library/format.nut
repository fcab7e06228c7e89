show(format("%d|%i|%5d|%-5d|%05d|%+d|% d|%.3d|%.0d", 1, 2, 3, 4, -5, 6, 7, 8, 0))
// expect: "1|2|    3|4    |-0005|+6| 7|008|"
show(format("%x|%X|%#x|%#06X|%o|%#o|%u", 255, 255, 255, 255, 8, 8, 9))
// expect: "ff|FF|0xff|0X00FF|10|010|9"
show(format("%x|%u", -1, -1))
// expect 2.2: "ffffffff|4294967295"
// expect 3.0-3.2: "ffffffffffffffff|18446744073709551615"
show(format("%c|%3c|%s|%5s|%-5s|%.2s|%%", 65, 66, "a", "b", "c", "xyz"))
// expect: "A|  B|a|    b|c    |xy|%"

show(format("%f|%.2f|%8.3f|%-8.1f|%08.2f|%#.0f", 1.5, 2.345, PI, PI, -PI, 3))
// expect: "1.500000|2.35|   3.142|3.1     |-0003.14|3."
show(format("%e|%.2E|%.0e|%e", 1234.5, 0.00012, 25.0, 0.0))
// expect: "1.234500e+03|1.20E-04|2e+01|0.000000e+00"
show(format("%g|%g|%g|%G|%#g|%.3g", 100000.0, 1000000.0, 0.0001, 0.00001, 1.5, 999.9))
// expect: "100000|1e+06|0.0001|1E-05|1.50000|1e+03"
show(format("%f|%05f|%+E", 1.0 / 0, -1.0 / 0, 1.0 / 0)) // expect: "inf| -inf|+INF"

// Digits come from the float's exact value, and ties go to the even one.
show(format("%.20f|%.0f|%.0f|%.1f|%.0f", 0.1, 0.5, 1.5, 0.25, 1.0e30))
// expect: "0.10000000149011611938|0|2|0.2|1000000015047466219876688855040"

// Numbers convert to each other, and to nothing else.
show(format("%d|%.1f", 2.9, 3)) // expect: "2|3.0"
outcome(function() { return ::format("%s", 1) })
// expect: !"string expected for the specified format"
outcome(function() { return ::format("%f", "1") })
// expect: !"float expected for the specified format"
outcome(function() { return ::format("%d", true) })
// expect 2.2-3.1: !"integer expected for the specified format"
// expect 3.2: "1"

outcome(function() { return ::format("%d") })
// expect 2.2-3.1: !"not enough paramters for the given format string"
// expect 3.2: !"not enough parameters for the given format string"
outcome(function() { return ::format("%ld", 1) }) // expect: !"invalid format"
outcome(function() { return ::format("%100d", 1) }) // expect: !"width format too long"
outcome(function() { return ::format("%.100f", 1) }) // expect: !"precision format too long"
show(format("a\0b").len())
// expect 2.2-3.0: 1
// expect 3.1-3.2: 3
