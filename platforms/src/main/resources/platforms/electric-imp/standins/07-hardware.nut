// A board with nothing attached: buses read zeros, and only the flash memory keeps what it is given.

const DIGITAL_IN_PULLUP = 512
const FLASH_BYTES = 0x80000
const SECTOR_BYTES = 4096
const SPIFLASH_POSTVERIFY = 1
const SPIFLASH_PREVERIFY = 2

// An input that is read this often is being waited for.
const PATIENCE = 50

local lib = scurry.lib
local kinds = { pin = "Pin", i2c = "I2c", spi = "Spi", uart = "Uart" }
local furtherParts = {}
local sectors = {}

local function zeros(count) {
    return lib.blob(count).tostring()
}

scurry.implement("hardware", {
    millis = @() (scurry.now() * 1000).tointeger(),
    micros = @() scurry.now().tointeger() * 1000000 + (scurry.now() % 1 * 1000000).tointeger(),
    getdeviceid = @() game.deviceId,
    getimpeeid = @() game.deviceId,
    wakereason = @() 0,
    voltage = @() 3.3,
    vbat = @() 3.0,
    lightlevel = @() 32768,

    function _get(name) {
        foreach (prefix, kind in kinds) {
            if (typeof name == "string" && name.find(prefix) == 0 && !(name in furtherParts)) {
                furtherParts[name] <- scurry.make(kind)
            }
        }
        if (name in furtherParts) return furtherParts[name]
        throw null
    }
})

scurry.implement("Pin", {
    function configure(mode, ...) {
        local state = scurry.state(this)
        local hasLevel = vargv.len() > 0 && typeof vargv.top() == "integer"
        state.level <- hasLevel ? vargv.top() : mode == DIGITAL_IN_PULLUP ? 1 : 0
        state.reads <- 0
        state.onChange <- vargv.len() > 0 && typeof vargv.top() == "function" ? vargv.top() : null
    }

    function write(value) {
        scurry.state(this).level <- value.tointeger()
        scurry.state(this).reads <- 0
    }

    function read() {
        local state = scurry.state(this)
        if (!("level" in state)) return 0
        if (++state.reads % PATIENCE == 0) state.level = state.level == 0 ? 1 : 0
        return state.level
    }
})

// Sets an input, as a button would.
scurry.console.drive <- function(pin, level) {
    local state = scurry.state(pin)
    state.level <- level
    state.reads <- 0
    if ("onChange" in state && state.onChange != null) game.callIn(game.halfOn("device"), state.onChange)
}

scurry.implement("I2c", {
    read = @(address, register, count) zeros(count),
    write = @() 0,
    readerror = @() 0,
})

scurry.implement("Spi", {
    configure = @(flags, kilohertz) kilohertz.tofloat(),
    write = @(data) data.len(),
    writeread = @(data) typeof data == "string" ? zeros(data.len()) : lib.blob(data.len()),
    readblob = @(count) lib.blob(count),
    readstring = zeros,
})

scurry.implement("Uart", {
    configure = @(baud) baud,
    read = @() -1,
    readblob = @() lib.blob(),
    readstring = @() "",
    flags = @() 0,
})

local function sectorAt(address) {
    if (address < 0 || address >= FLASH_BYTES) throw "address out of range"
    local index = address / SECTOR_BYTES
    if (!(index in sectors)) sectors[index] <- lib.array(SECTOR_BYTES, 0xFF)
    return sectors[index]
}

local function readFlash(address, target, count) {
    for (local at = address; at < address + count; at++) target.writen(sectorAt(at)[at % SECTOR_BYTES], 'b')
}

scurry.implement("SpiFlash", {
    size = @() FLASH_BYTES,
    setspeed = @(hertz) hertz,
    readintoblob = readFlash,

    function erasesector(address) {
        sectorAt(address).apply(@(byte) 0xFF)
    }

    function read(address, count) {
        local bytes = lib.blob()
        readFlash(address, bytes, count)
        bytes.seek(0)
        return bytes
    }

    // Writing can only clear bits, so it goes wrong where the data has one that is clear already.
    // A blob's own position makes no difference.
    function write(address, data, flags, start, end) {
        local bytes = game.bytesOf(data).slice(start != null ? start : 0, end != null ? end : data.len())
        local fits = true
        foreach (i, byte in bytes) fits = fits && (sectorAt(address + i)[(address + i) % SECTOR_BYTES] & byte) == byte
        if (!fits && (flags & SPIFLASH_PREVERIFY)) return SPIFLASH_PREVERIFY
        foreach (i, byte in bytes) {
            local sector = sectorAt(address + i), at = (address + i) % SECTOR_BYTES
            sector[at] = sector[at] & byte
        }
        return fits ? 0 : flags & SPIFLASH_POSTVERIFY
    }
})
