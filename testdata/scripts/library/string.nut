show([strip("  both \t\n"), lstrip("  left "), rstrip(" right  "), strip("   ")])
// expect: ["both","left "," right",""]
show(rstrip("   "))
// expect 2.2: " "
// expect 3.0-3.2: ""

// Each byte of the second argument is a separator.
show(split("a,b;c", ",;")) // expect: ["a","b","c"]
show(split(",a,,b,", ","))
// expect 2.2-3.0: ["a","b"]
// expect 3.1-3.2: ["","a","","b"]
outcome(function() { return ::split(",a,,b,", ",", true) })
// expect 2.2-3.1: !"wrong number of parameters"
// expect 3.2: ["a","b"]
outcome(function() { return ::split("abc", "") }) // expect: !"empty separators string"

outcome(function() { return [::startswith("rat", "ra"), ::startswith("rat", "rats")] })
// expect 2.2-3.0: !"the index 'startswith' does not exist"
// expect 3.1-3.2: [true,false]
outcome(function() { return [::endswith("rat", "at"), ::endswith("rat", "ra")] })
// expect 2.2-3.0: !"the index 'endswith' does not exist"
// expect 3.1-3.2: [true,false]
outcome(function() { return ::escape("say \"hi\"\n\\\0") })
// expect 2.2-3.0: !"the index 'escape' does not exist"
// expect 3.1-3.2: "say \"hi\"\x0a\\\0"
outcome(function() { return ::escape("a long café") })
// expect 2.2-3.0: !"the index 'escape' does not exist"
// expect 3.1-3.2: "a long caf\xffffffc3\xffffffa9"
outcome(function() { return ::printf("%d rats\n", 3) })
// expect 2.2-3.1: !"the index 'printf' does not exist"
// expect 3.2: 3 rats
// expect 3.2: null
