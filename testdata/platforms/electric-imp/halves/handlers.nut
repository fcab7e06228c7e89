agent.on("set", function(order) {
    hardware.pin1.write(order.level)
    server.log(::name + " " + hardware.pin1.read() + " " + typeof order.action)
    imp.cancelwakeup(imp.wakeup(1, @() server.log("cancelled")))
    imp.wakeup(1, @() server.log("replaced"), "report")
    imp.wakeup(2, function() {
        server.log("after " + hardware.millis() / 1000 + " s")
        agent.send("done", "on")
    }, "report")
})
