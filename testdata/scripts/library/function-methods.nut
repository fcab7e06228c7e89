function greet(greeting, mark = "!") { return greeting + " " + name + mark }
local rat = { name = "rat" }

show([greet.call(rat, "hi"), greet.pcall(rat, "hi", "?")]) // expect: ["hi rat!","hi rat?"]
show([greet.acall([rat, "hi"]), greet.pacall([rat, "hi", "?"])]) // expect: ["hi rat!","hi rat?"]
outcome(function() { return ::greet.acall([]) })
// expect 2.2-3.1: !"wrong number of parameters"
// expect 3.2: !"wrong number of parameters (0 passed, 3 required)"

// A bound function ignores the `this` that it is called with.
local bound = greet.bindenv(rat)
show([bound("hi"), bound.call({ name = "bat" }, "hi")]) // expect: ["hi rat!","hi rat!"]
outcome(function() { return ::greet.bindenv(5) })
// expect: !"parameter 1 has an invalid type 'integer' ; expected: 'table|class|instance'"

show(greet.getinfos())
// expect 2.2: {name="greet",native=false,varargs=false,src="function-methods.nut",parameters=["this","greeting","mark"]}
// expect 3.0-3.1: {name="greet",defparams=["!"],native=false,varargs=0,src="function-methods.nut",parameters=["this","greeting","mark"]}
// expect 3.2: {varargs=0,src="function-methods.nut",name="greet",native=false,defparams=["!"],parameters=["this","greeting","mark"]}
show((function(first, ...) {}).getinfos().parameters)
// expect 2.2: ["this","first","..."]
// expect 3.0-3.2: ["this","first","vargv","..."]
show(array.getinfos())
// expect 2.2-3.1: {paramscheck=-2,native=true,typecheck=[-1,6],name="array"}
// expect 3.2: {name="array",typecheck=[-1,6],paramscheck=-2,native=true}

// From 3.1 on, each function has a root table of its own.
function readGlobal() { return ::name }
otherRoot <- { name = "another root" }
outcome(function() { return ::readGlobal.getroot() == ::getroottable() })
// expect 2.2-3.0: !"the index 'getroot' does not exist"
// expect 3.1-3.2: true
outcome(function() { return ::readGlobal.setroot(::otherRoot)() })
// expect 2.2-3.0: !"the index 'setroot' does not exist"
// expect 3.1-3.2: "another root"

// In 3.2, call() is a tail call if its last argument is a function.
outcome(function() { return ::type.call(this, function() {}) })
// expect 2.2-3.1: "function"
// expect 3.2: !"only closure can be tail called"
