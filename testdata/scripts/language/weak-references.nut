// A slot that holds a weak reference reads as its target.
function link() {
    ::target <- { name = "target" }
    ::holder <- { link = ::target.weakref() }
    return [::holder.link.name, typeof ::holder.link]
}
show(link()) // expect: ["target","table"]

// It doesn't keep the target alive.
target = null
collectgarbage()
show(holder.link) // expect: null

// A local keeps the reference itself.
local kept = [1], weak = kept.weakref()
show([typeof weak, weak.ref(), weak == kept.weakref()]) // expect: ["weakref",[1],true]

// Numbers and bools are their own weak references.
show([(5).weakref(), (1.5).weakref(), true.weakref()]) // expect: [5,1.5f,true]
