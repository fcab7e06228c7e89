local flash = hardware.spiflash
flash.enable()
flash.write(4095, "\x0f\xf0")
server.log(flash.write(4095, "\xf1", SPIFLASH_POSTVERIFY) + " " + flash.read(4095, 1)[0]) // expect: 1 1
flash.erasesector(0)
server.log(flash.read(4095, 2)[0] + " " + flash.read(4095, 2)[1]) // expect: 255 240

local header = blob()
header.writen(7, 'b')
flash.write(0, header)
server.log(flash.read(0, 1)[0]) // expect: 7

local network = imp.net.info()
server.log(network.interface[network.active].type) // expect: wifi

hardware.pinXA.configure(DIGITAL_IN_PULLUP)
while (hardware.pinXA.read() == 1) imp.sleep(0.001)
server.log(hardware.i2c89.read(0x90, "", 2).len()) // expect: 2

imp.wakeup(0.5, @() server.log("awake"))
imp.deepsleepfor(60)
server.log("awake")
// expect note: sleeps or restarts here
