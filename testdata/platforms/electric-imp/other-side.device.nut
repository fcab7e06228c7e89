device.on("ping", function(data) {})
// expect error: other-side.device.nut:1:1: error: the index 'device' does not exist: only the agent has it
