#require "Greeter.lib.nut:1.0.0"
#require "Absent.agent.lib.nut:2.0.0"

name <- "agent"
Absent().connect("key")

device.onconnect(@() device.send("set", { level = 1, action = function() {} }))

device.on("done", function(report) {
    server.save({ report = report })
    server.log(Greeter.greet(::name) + " " + server.load().report + " " + ("hardware" in getroottable()))
})

// expect: [device] device 1 null
// expect: [device] after 2 s
// expect: [agent] hello agent on false
// expect note: Absent is a stand-in
