device.on("reading", @(reading) server.log(reading.x + 1)) // expect: [agent] 2
