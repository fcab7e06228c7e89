#require "Tilt.device.lib.nut:1.0.0"

agent.send("reading", Tilt(hardware.i2c89).read())
