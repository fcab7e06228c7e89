// The text of each group of the first match.
function groups(pattern, text) {
    local spans = ::regexp(pattern).capture(text), parts = []
    if (spans == null) return null
    foreach (span in spans) parts.append(text.slice(span.begin, span.end))
    return parts
}

local number = regexp(@"\d+")
show([typeof number, number.match("123"), number.match("12a"), number.subexpcount()])
// expect: ["regexp",true,false,1]
show([number.search("a 12 34").begin, number.search("a 12 34", 4).begin, number.search("none")])
// expect: [2,5,null]

show(groups(@"(\w+)@(\w+)\.(?:com|org)", "mail rat@cave.org now"))
// expect: ["rat@cave.org","rat","cave"]
show(groups(@"^[a-c]{2,3}[^\s]\s", "abcd e")) // expect: null
show(groups(@"(\u\l+)(\p)(\x\x)(\c)", "Rat:fF\n."))
// expect 2.2: ["Rat:fF
// expect 2.2: ","Rat","","fF","
// expect 2.2: "]
// expect 3.0-3.2: ["Rat:fF
// expect 3.0-3.2: ","Rat",":","fF","
// expect 3.0-3.2: "]
show(groups("colou?r$", "my color")) // expect: ["color"]
outcome(function() { return ::groups(@"\m()", "f(a(b)c)d") })
// expect 2.2-3.0: !"expected paren"
// expect 3.1-3.2: ["(a(b)c)"]

// There is no backtracking: a repetition stops as soon as the next term fits.
show(groups("a.*b", "a1b2b.")) // expect: ["a1b"]
show(groups("a*ab", "aaab")) // expect: ["aab"]
show(groups("(a|ab)c", "abc")) // expect: null

// A group captures only if those before it were entered.
show([groups("(x)|(a)", "a."), groups("x(y)|(a)", "a.")]) // expect: [["a","","a"],["a","",""]]
show(groups("((a)b)(c)", "abc"))
// expect 2.2: ["abc","ab","a","c"]
// expect 3.0-3.2: ["abc","ab","a",""]

// A group that takes no part keeps its span from the last match, which lies outside a new text.
local version = regexp(@"(\d+)(?:\.(\d+))?")
version.capture("2.15")
local stale = version.capture("3x")[2]
show([stale.end - stale.begin, stale.begin < 0 || stale.begin > 2]) // expect: [2,true]

// Before 3.1, the end of the text counts as one more character.
show(regexp("a.").search("a") != null)
// expect 2.2-3.0: true
// expect 3.1-3.2: false

outcome(function() { ::regexp("(a") }) // expect: !"expected paren"
outcome(function() { ::regexp("a**") }) // expect: !"unexpected character"
outcome(function() { ::regexp("[]") }) // expect: !"empty class"
outcome(function() { ::regexp("[z-a]") }) // expect: !"invalid range"
outcome(function() { ::regexp("a{x}") }) // expect: !"number expected"
outcome(function() { ::regexp("é") }) // expect: !"letter expected"
