show([sqrt(16), pow(2, 10), exp(1), log(exp(2)), log10(1000)]) // expect: [4f,1024f,2.71828f,2f,3f]
show([sin(PI / 2), cos(PI), tan(PI / 4), asin(1), acos(1), atan(1), atan2(-1, -1)])
// expect: [1f,-1f,1f,1.5708f,0f,0.785398f,-2.35619f]
show([floor(-1.5), ceil(-1.5), floor(3), fabs(-2), abs(-2.9)]) // expect: [-2f,-1f,3f,2f,2]

// abs works on 32 bits.
show(abs(0x100000005)) // expect: 5

// A result that is no number has the sign that it has in C.
show([sqrt(-1), asin(2), log(0), pow(1, sqrt(-1))]) // expect: [-nanf,nanf,-inff,1f]

// The random numbers are those of the GNU C library.
show([rand(), rand(), RAND_MAX]) // expect: [1804289383,846930886,2147483647]
srand(42)
show([rand(), rand()]) // expect: [71876166,708592740]
srand(-1)
show(rand()) // expect: 254925627
outcome(function() { return ::sqrt("4") })
// expect: !"parameter 1 has an invalid type 'string' ; expected: 'integer|float'"
