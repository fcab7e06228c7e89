// The system library. Many hosts leave it out.

/**
 * Returns the seconds that the program has run for. Subtract two results to time something.
 * @returns {float}
 */
function clock();

/**
 * Returns the seconds since the start of 1970, UTC.
 * @returns {integer}
 */
function time();

/**
 * Splits a moment into its date and time of day.
 * @param {integer} seconds a result of `time`; now, if left out
 * @param {integer} zone 'l' for local time or 'u' for UTC
 * @returns {__date}
 */
function date(seconds = null, zone = 'l');

/**
 * Returns the value of an environment variable, or null if it is not set.
 * @param {string} name
 * @returns {string|null}
 */
function getenv(name);

/**
 * Runs a command in the shell, waits for it, and returns its status, which is 0 for success.
 * @param {string} command
 * @returns {integer}
 */
function system(command);

/**
 * Deletes a file. Throws if it can't.
 * @param {string} path
 */
function remove(path);

/**
 * Renames or moves a file. Throws if it can't.
 * @param {string} from
 * @param {string} to
 */
function rename(from, to);

/** A date and a time of day. */
__date <- {
    /**
     * The year, such as 2004.
     * @type {integer}
     */
    year = 0,

    /**
     * The month, from 0 for January to 11.
     * @type {integer}
     */
    month = 0,

    /**
     * The day of the month, from 1 to 31.
     * @type {integer}
     */
    day = 0,

    /**
     * The hour, from 0 to 23.
     * @type {integer}
     */
    hour = 0,

    /**
     * The minute, from 0 to 59.
     * @type {integer}
     */
    min = 0,

    /**
     * The second, from 0 to 59.
     * @type {integer}
     */
    sec = 0,

    /**
     * The day of the week, from 0 for Sunday to 6.
     * @type {integer}
     */
    wday = 0,

    /**
     * The day of the year, from 0 to 365.
     * @type {integer}
     */
    yday = 0,
}
