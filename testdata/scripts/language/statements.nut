function sign(n) {
    if (n < 0) return "negative"
    else if (n == 0) return "zero"
    return "positive"
}
show([sign(-3), sign(0), sign(8)]) // expect: ["negative","zero","positive"]

local n = 0
while (n < 3) n++
do { n += 10 } while (n < 5)
show(n) // expect: 13

local seen = []
for (local i = 0; i < 10; i++) {
    if (i % 2) continue
    if (i > 6) break
    seen.append(i)
}
show(seen) // expect: [0,2,4,6]

// foreach takes an optional index.
seen = []
foreach (index, value in ["a", "b"]) seen.append(index + value)
foreach (code in "AB") seen.append(code)
foreach (key, value in { only = 1 }) seen.append(key + value)
show(seen) // expect: ["0a","1b",65,66,"only1"]
outcome(function() { foreach (value in 5) {} }) // expect: !"cannot iterate integer"

// Cases fall through until a break.
function cases(value) {
    local path = ""
    switch (value) {
        case 1: path += "one "
        case "two": path += "two"
            break
        default: path += "other"
    }
    return path
}
show([cases(1), cases("two"), cases(3)]) // expect: ["one two","two","other"]

// Any value can be thrown, and thrown again.
outcome(function() { try { throw { code = 4 } } catch (error) { return error.code } }) // expect: 4
outcome(function() { try { throw 1 } catch (error) { throw error + 1 } }) // expect: !2

// A line break ends a return.
attempt("return\n5") // expect: null
attempt("break") // expect: !compile 'break' has to be in a loop block
attempt("if (true) return 1 else return 2")
// expect 2.2-3.0: 1
// expect 3.1-3.2: !compile end of statement expected (; or lf)
attempt("local a = 1 local b = 2") // expect: !compile end of statement expected (; or lf)
