// Before 3.2, `=` for `==` at the end of a condition compiles. It gives the value, and assigns nothing.

attempt("local a = 0, b = 1\n if (a == 1 && b = 5) return \"yes \" + b")
// expect 2.2-3.1: "yes 1"
// expect 3.2: !compile can't assign expression

// Up to 3.0 the last operand has to be a local, and in 3.1 the first.
attempt("local b = 1\n return 1 && b = 5")
// expect 2.2-3.0: 5
// expect 3.1-3.2: !compile can't assign expression
attempt("local a = 1\n return a && 1 = 5")
// expect 2.2-3.0: !compile can't assign expression
// expect 3.1: 5
// expect 3.2: !compile can't assign expression

// With any other name there, C emits broken code.
attempt("return x && y = 5")  // expect: !compile can't assign expression

// Squirrel 2 also lets `++` and `--` work on a call's result.
attempt("local path = [1, 2, 3]\n return [--path.len(), path.len()]")
// expect 2.2: [2,3]
// expect 3.0-3.2: !compile can't '++' or '--' an expression
