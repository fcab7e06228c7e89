// What both an agent and a device have.

/**
 * A call that imp.wakeup has scheduled.
 * @typedef
 */
class Timer {
}
/**
 * Timers, and the state of the imp itself.
 * @partial
 */
imp <- {
    /**
     * Calls a function once, after a delay. A timer with the same name is cancelled.
     * @param {number} seconds
     * @param {function()} callback
     * @param {string} name
     * @returns {Timer}
     */
    function wakeup(seconds, callback, name = null);

    /**
     * Cancels a timer, given it or its name.
     * @param {Timer|string|null} timer
     */
    function cancelwakeup(timer);

    /**
     * Blocks for a time, during which no callback runs.
     * @param {number} seconds
     */
    function sleep(seconds);

    /**
     * Tells an agent from a device, by one of the ENVIRONMENT_ constants.
     * @returns {integer}
     */
    function environment();

    /**
     * The bytes of memory that are left.
     * @returns {integer}
     */
    function getmemoryfree();

    /**
     * The version of the system that runs the script.
     * @returns {string}
     */
    function getsoftwareversion();

    /**
     * Names a function to hear of an error that nothing catches.
     * @param {function(error: any)|null} callback
     */
    function onunhandledexception(callback);

    /**
     * Values that the cloud passes to the script, such as deviceid.
     * @type {table}
     */
    configparams = null,
}

/**
 * The log, and the connection to the cloud.
 * @partial
 */
server <- {
    /**
     * Writes a line to the log.
     * @param {any} message
     * @returns {integer}
     */
    function log(message);

    /**
     * Writes a line to the log, marked as an error.
     * @param {any} message
     * @returns {integer}
     */
    function error(message);

    /** Starts the script afresh. */
    function restart();
}

/** The mathematical functions, which are no globals here. */
math <- {
    /**
     * The absolute value, as an integer.
     * @param {number} value
     * @returns {integer}
     */
    function abs(value);

    /**
     * The absolute value, as a float.
     * @param {number} value
     * @returns {float}
     */
    function fabs(value);

    /**
     * Rounds down.
     * @param {number} value
     * @returns {float}
     */
    function floor(value);

    /**
     * Rounds up.
     * @param {number} value
     * @returns {float}
     */
    function ceil(value);

    /**
     * Raises a number to a power.
     * @param {number} number
     * @param {number} exponent
     * @returns {float}
     */
    function pow(number, exponent);

    /**
     * The square root.
     * @param {number} value
     * @returns {float}
     */
    function sqrt(value);

    /**
     * Raises e to a power.
     * @param {number} power
     * @returns {float}
     */
    function exp(power);

    /**
     * The natural logarithm.
     * @param {number} value
     * @returns {float}
     */
    function log(value);

    /**
     * The logarithm to base ten.
     * @param {number} value
     * @returns {float}
     */
    function log10(value);

    /**
     * The sine of an angle in radians.
     * @param {number} angle
     * @returns {float}
     */
    function sin(angle);

    /**
     * The cosine of an angle in radians.
     * @param {number} angle
     * @returns {float}
     */
    function cos(angle);

    /**
     * The tangent of an angle in radians.
     * @param {number} angle
     * @returns {float}
     */
    function tan(angle);

    /**
     * The angle with that sine.
     * @param {number} sine
     * @returns {float}
     */
    function asin(sine);

    /**
     * The angle with that cosine.
     * @param {number} cosine
     * @returns {float}
     */
    function acos(cosine);

    /**
     * The angle with that tangent.
     * @param {number} tangent
     * @returns {float}
     */
    function atan(tangent);

    /**
     * The angle of a point.
     * @param {number} y
     * @param {number} x
     * @returns {float}
     */
    function atan2(y, x);

    /**
     * A random number from 0 to RAND_MAX.
     * @returns {integer}
     */
    function rand();
}

/**
 * Digests.
 * @partial
 */
crypto <- {
    /**
     * The SHA-256 digest.
     * @param {string|blob} data
     * @returns {blob}
     */
    function sha256(data);

    /**
     * The HMAC with SHA-256.
     * @param {string|blob} data
     * @param {string|blob} key
     * @returns {blob}
     */
    function hmacsha256(data, key);

    /**
     * Whether two digests have the same bytes.
     * @param {string|blob} first
     * @param {string|blob} second
     * @returns {bool}
     */
    function equals(first, second);
}

/**
 * The parts of a time in UTC, by default of now.
 * @param {integer} timestamp
 * @param {integer} zone
 * @returns {{ sec: integer, min: integer, hour: integer, day: integer, month: integer, year: integer, wday: integer, yday: integer, time: integer, usec: integer }}
 */
function date(timestamp = null, zone = null);

/** A regular expression in the syntax of RE2. */
class regexp2 {
    /** @param {string} expression */
    constructor(expression);

    /**
     * Whether the whole text fits.
     * @param {string} text
     * @returns {bool}
     */
    function match(text);

    /**
     * The first part that fits.
     * @param {string} text
     * @param {integer} start
     * @returns {{ begin: integer, end: integer }|null}
     */
    function search(text, start = 0);

    /**
     * The first part that fits, and then its groups.
     * @param {string} text
     * @param {integer} start
     * @returns {{ begin: integer, end: integer }[]|null}
     */
    function capture(text, start = 0);
}
