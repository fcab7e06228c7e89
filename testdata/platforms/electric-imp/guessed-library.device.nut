#require "Thermometer.device.lib.nut:1.0.0"

local reading = Thermometer(hardware.i2c89).read()
server.log(format("%.1f %s %d", reading, reading, reading)) // expect: 1.0 stand-in 1
// expect note: Thermometer is a stand-in
