// Integers are decimal, hexadecimal, octal or a character's code.
show([34, 0xFF00A1, 0753, 'a', '\n']) // expect: [34,16711841,491,97,10]

// A float has a point or an exponent.
show([1.52, 1.e2, 1.e-2, 2.5e3]) // expect: [1.52f,100f,0.01f,2500f]

// Strings have escapes; verbatim strings have none, and may span lines.
show("tab\there \"quoted\" \x41") // expect: "tab\x09here "quoted" A"
show(@"C:\games ""quoted""") // expect: "C:\games "quoted""
show(@"one
two".len()) // expect: 7

/* A block comment
   spans lines. */
attempt("return 1 # a line comment")
// expect 2.2: !compile end of statement expected (; or lf)
// expect 3.0-3.2: 1

// Names are case-sensitive, and keywords are not names.
local name = 1, Name = 2, _name2 = 3
show([name, Name, _name2]) // expect: [1,2,3]
attempt("local class = 1") // expect: !compile expected 'IDENTIFIER'

// Later versions added Unicode escapes and the position keywords.
attempt("return \"\\u00e9\"")
// expect 2.2-3.0: !compile unrecognised escaper char
// expect 3.1-3.2: "\xc3\xa9"
attempt("\n\nreturn [__LINE__, __FILE__]")
// expect 2.2-3.0: !"the index '__LINE__' does not exist"
// expect 3.1-3.2: [3,"probe"]

attempt("return \"never closed") // expect: !compile unfinished string
attempt("return 'ab'") // expect: !compile constant too long
