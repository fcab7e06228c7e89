// A device's pins and buses. Which of them exist depends on the kind of imp.

/**
 * One pin.
 * @typedef
 * @partial
 */
class Pin {
    /**
     * Chooses what the pin does. An input can take a function to call at each change.
     * @param {integer} mode
     */
    function configure(mode, ...);

    /**
     * The level of a digital pin, or from 0 to 65535 for an analogue one.
     * @returns {integer}
     */
    function read();

    /**
     * Sets the level, or the duty cycle.
     * @param {number} value
     */
    function write(value);

    /**
     * The delay of a triggered pulse.
     * @returns {float}
     */
    function getdelay();

    /**
     * The period of the PWM signal.
     * @returns {float}
     */
    function getperiod();

    /**
     * The number of steps of the PWM signal.
     * @returns {integer}
     */
    function getsteps();
}

/**
 * An I2C bus.
 * @typedef
 * @partial
 */
class I2c {
    /**
     * Switches it on, at one of the CLOCK_SPEED_ constants.
     * @param {integer} clockSpeed
     */
    function configure(clockSpeed);

    /** Frees its pins. */
    function disable();

    /**
     * Reads bytes from a chip; null if that fails.
     * @param {integer} address
     * @param {string} register
     * @param {integer} count
     * @returns {string|null}
     */
    function read(address, register, count);

    /**
     * Writes bytes to a chip, and returns 0 if it did.
     * @param {integer} address
     * @param {string} data
     * @returns {integer}
     */
    function write(address, data);

    /**
     * Why the last read failed.
     * @returns {integer}
     */
    function readerror();
}

/**
 * An SPI bus.
 * @typedef
 * @partial
 */
class Spi {
    /**
     * Switches it on, and returns the rate that it got.
     * @param {integer} flags
     * @param {number} kilohertz
     * @returns {float}
     */
    function configure(flags, kilohertz);

    /** Frees its pins. */
    function disable();

    /**
     * Drives the chip select line.
     * @param {bool} isSelected
     */
    function chipselect(isSelected);

    /**
     * Writes bytes, and returns their number.
     * @param {string|blob} data
     * @returns {integer}
     */
    function write(data);

    /**
     * Writes bytes, and returns as many in the same form.
     * @param {string|blob} data
     * @returns {any}
     */
    function writeread(data);

    /**
     * Reads bytes into a blob.
     * @param {integer} count
     * @returns {blob}
     */
    function readblob(count);

    /**
     * Reads bytes into a string.
     * @param {integer} count
     * @returns {string}
     */
    function readstring(count);
}

/**
 * A serial port.
 * @typedef
 * @partial
 */
class Uart {
    /**
     * Switches it on, and returns the rate that it got.
     * @param {integer} baud
     * @param {integer} wordSize
     * @param {integer} parity
     * @param {integer} stopBits
     * @param {integer} flags
     * @param {function|null} callback
     * @returns {integer}
     */
    function configure(baud, wordSize, parity, stopBits, flags, callback = null);

    /** Frees its pins. */
    function disable();

    /**
     * Sends a byte, or several.
     * @param {integer|string|blob} data
     */
    function write(data);

    /** Waits until all has been sent. */
    function flush();

    /**
     * The next byte that came in, or -1.
     * @returns {integer}
     */
    function read();

    /**
     * The bytes that came in, as a blob.
     * @param {integer} count
     * @returns {blob}
     */
    function readblob(count = null);

    /**
     * The bytes that came in, as a string.
     * @param {integer} count
     * @returns {string}
     */
    function readstring(count = null);

    /**
     * What has happened on the line.
     * @returns {integer}
     */
    function flags();

    /**
     * Resizes the input buffer.
     * @param {integer} bytes
     */
    function setrxfifosize(bytes);

    /**
     * Resizes the output buffer.
     * @param {integer} bytes
     */
    function settxfifosize(bytes);

    /**
     * Drives a pin while sending.
     * @param {Pin} pin
     * @param {integer} polarity
     * @param {integer} before
     * @param {integer} after
     */
    function settxactive(pin, polarity, before, after);
}

/**
 * The part of the flash memory that scripts may use.
 * @typedef
 * @partial
 */
class SpiFlash {
    /** Allows access. */
    function enable();

    /** Ends access. */
    function disable();

    /**
     * Its size in bytes.
     * @returns {integer}
     */
    function size();

    /**
     * The chip's identity.
     * @returns {integer}
     */
    function chipid();

    /**
     * Sets the rate of its bus, and returns the rate that it got.
     * @param {integer} hertz
     * @returns {integer}
     */
    function setspeed(hertz);

    /**
     * Sets the 4,096 bytes from an address to 0xFF.
     * @param {integer} address
     */
    function erasesector(address);

    /**
     * Reads bytes.
     * @param {integer} address
     * @param {integer} count
     * @returns {blob}
     */
    function read(address, count);

    /**
     * Reads bytes into a blob, at its position.
     * @param {integer} address
     * @param {blob} target
     * @param {integer} count
     */
    function readintoblob(address, target, count);

    /**
     * Clears the bits that are clear in the data, and returns 0 unless a check fails.
     * @param {integer} address
     * @param {string|blob} data
     * @param {integer} flags
     * @param {integer} start
     * @param {integer} end
     * @returns {integer}
     */
    function write(address, data, flags = 0, start = null, end = null);
}

/**
 * Records from analogue pins.
 * @typedef
 * @partial
 */
class Sampler {
    /**
     * Chooses the pins, the rate and the buffers.
     * @param {Pin|Pin[]} pins
     * @param {number} hertz
     * @param {blob[]} buffers
     * @param {function(buffer: blob|null, length: integer)} callback
     * @param {integer} filters
     */
    function configure(pins, hertz, buffers, callback, filters = 0);

    /** Starts to record. */
    function start();

    /** Stops, and hands over the last buffer. */
    function stop();

    /** Forgets its configuration. */
    function reset();

    /**
     * The rate that it got.
     * @returns {float}
     */
    function getsampleratehz();
}

/**
 * Plays samples on an analogue pin.
 * @typedef
 * @partial
 */
class Dac {
    /**
     * Chooses the pin, the rate and the first buffers.
     * @param {Pin} pin
     * @param {number} hertz
     * @param {blob[]} buffers
     * @param {function(buffer: blob|null)} callback
     * @param {integer} flags
     */
    function configure(pin, hertz, buffers, callback, flags = 0);

    /**
     * Queues more samples.
     * @param {blob} buffer
     */
    function addbuffer(buffer);

    /** Starts to play. */
    function start();

    /**
     * Stops.
     * @param {integer} flags
     */
    function stop(flags = 0);
}

/**
 * The pins, buses and sensors.
 * @partial
 */
hardware <- {
    /**
     * The milliseconds since the start.
     * @returns {integer}
     */
    function millis();

    /**
     * The microseconds since the start. It wraps around.
     * @returns {integer}
     */
    function micros();

    /**
     * The device's unique identity.
     * @returns {string}
     */
    function getdeviceid();

    /**
     * The older name of getdeviceid.
     * @deprecated
     * @returns {string}
     */
    function getimpeeid();

    /**
     * Why the script started, as one of the WAKEREASON_ constants.
     * @returns {integer}
     */
    function wakereason();

    /**
     * The voltage of the supply.
     * @returns {float}
     */
    function voltage();

    /**
     * The voltage of the backup battery.
     * @returns {float}
     */
    function vbat();

    /**
     * What the light sensor sees, from 0 to 65535.
     * @returns {integer}
     */
    function lightlevel();

    /**
     * Switches a bus on, as in the first releases.
     * @deprecated
     * @param {integer} bus
     */
    function configure(bus);

    /**
     * The pins and buses of the larger imps.
     * @param {any} name
     * @returns {any}
     */
    function _get(name);

    /** @type {Pin} */
    pin1 = null,

    /** @type {Pin} */
    pin2 = null,

    /** @type {Pin} */
    pin5 = null,

    /** @type {Pin} */
    pin6 = null,

    /** @type {Pin} */
    pin7 = null,

    /** @type {Pin} */
    pin8 = null,

    /** @type {Pin} */
    pin9 = null,

    /** @type {Pin} */
    pinA = null,

    /** @type {Pin} */
    pinB = null,

    /** @type {Pin} */
    pinC = null,

    /** @type {Pin} */
    pinD = null,

    /** @type {Pin} */
    pinE = null,

    /** @type {Pin} */
    pinF = null,

    /** @type {Pin} */
    pinG = null,

    /** @type {Pin} */
    pinH = null,

    /** @type {Pin} */
    pinJ = null,

    /** @type {Pin} */
    pinK = null,

    /** @type {Pin} */
    pinL = null,

    /** @type {Pin} */
    pinM = null,

    /** @type {Pin} */
    pinN = null,

    /** @type {Pin} */
    pinP = null,

    /** @type {Pin} */
    pinQ = null,

    /** @type {Pin} */
    pinR = null,

    /** @type {Pin} */
    pinS = null,

    /** @type {Pin} */
    pinT = null,

    /** @type {Pin} */
    pinU = null,

    /** @type {Pin} */
    pinV = null,

    /** @type {Pin} */
    pinW = null,

    /** @type {Pin} */
    pinX = null,

    /** @type {Pin} */
    pinY = null,

    /** @type {I2c} */
    i2c12 = null,

    /** @type {I2c} */
    i2c89 = null,

    /** @type {I2c} */
    i2cAB = null,

    /** @type {I2c} */
    i2cFG = null,

    /** @type {I2c} */
    i2c0 = null,

    /** @type {Spi} */
    spi189 = null,

    /** @type {Spi} */
    spi257 = null,

    /** @type {Spi} */
    spi0 = null,

    /** @type {Uart} */
    uart12 = null,

    /** @type {Uart} */
    uart57 = null,

    /** @type {Uart} */
    uart1289 = null,

    /** @type {Uart} */
    uart6E = null,

    /** @type {Uart} */
    uart0 = null,

    /** @type {Uart} */
    uart1 = null,

    /** @type {Uart} */
    uart2 = null,

    /** @type {SpiFlash} */
    spiflash = null,

    /** @type {Sampler} */
    sampler = null,

    /** @type {Dac} */
    fixedfrequencydac = null,
}
