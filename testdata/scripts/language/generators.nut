function squares(limit) {
    for (local i = 1; i <= limit; i++) yield i * i
    return "finished"
}

// A call runs nothing; each resume runs to the next yield.
local generator = squares(2)
show(generator.getstatus()) // expect: "suspended"
show([resume generator, resume generator, resume generator]) // expect: [1,4,"finished"]
show(generator.getstatus()) // expect: "dead"

// foreach leaves out what the generator returns.
local seen = []
foreach (index, square in squares(3)) seen.append([index, square])
show(seen) // expect: [[0,1],[1,4],[2,9]]

spent <- generator
outcome(function() { return resume ::spent }) // expect: !"resuming dead generator"
outcome(function() { return resume 5 })
// expect: !"trying to resume a 'integer',only genenerator can be resumed"

function introspect() { yield ::current.getstatus() }
current <- introspect()
show(resume current) // expect: "running"

// A try block survives a yield.
function guarded() {
    try {
        yield "before"
        throw "inside"
    } catch (error) {
        yield "caught " + error
    }
}
generator = guarded()
show([resume generator, resume generator]) // expect: ["before","caught inside"]
