// The syntax of 3.0.7, with the results of that release.
// dialects: 3.0
// traits: +boolean-constants +in-ranks-with-ordering +protected-base +block-ends-else +first-operand-decides

attempt("local x; if (0) x = 1 else x = 2; return x")  // expect: 2
attempt("const ON = true; return ON")  // expect: true
attempt("if (0) {} else {} return 1")  // expect: 1
attempt("if (1) {} return 1")  // expect: !compile end of statement expected (; or lf)
attempt("if (0) {} else if (0) {} return 1")
// expect: !compile end of statement expected (; or lf)
attempt("return \"a\" in { a = 1 } == true")  // expect: true
attempt("base = 1")  // expect: !compile 'base' cannot be modified
attempt("local a = 1; return 1 && a = 5")  // expect: !compile can't assign expression
