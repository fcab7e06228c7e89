function inspect(argument) {
    local variable = 2
    local infos = ::getstackinfos(1)
    return [infos.func, infos.src, infos.line, infos.locals.argument, infos.locals.variable]
}
show(inspect(1)) // expect: ["inspect","debugging.nut",3,1,2]
show(getstackinfos(0))
// expect 2.2-3.1: {line=-1,locals={},src="NATIVE",func="getstackinfos"}
// expect 3.2: {src="NATIVE",locals={},func="getstackinfos",line=-1}
show(getstackinfos(1000)) // expect: null

// The error handler hears of an error that ends a call(), but not a pcall().
function fail() { throw "failure" }
seterrorhandler(function(error) { ::print("handling " + error + "\n") })
outcome(function() { ::fail.pcall(this) }) // expect: !"failure"
outcome(function() { ::fail.call(this) })
// expect: handling failure
// expect: !"failure"
seterrorhandler(null)

// The debug hook hears of calls and returns, and of lines if they were compiled in.
events <- ""
enabledebuginfo(true)
local traced = compilestring("local a = 1\nreturn a", "traced")
enabledebuginfo(null)
setdebughook(function(event, source, line, name) {
    if (source == "traced") ::events += event.tochar() + line + " "
})
traced()
setdebughook(null)
show(events) // expect: "c1 l1 l2 r2 "
