// The string library.

/**
 * Formats values as C's printf does: %s for a string, %d, %i, %u, %o, %x, %X and %c for an
 * integer, %f, %e, %E, %g and %G for a float, and %% for a percent sign. Flags, a width and a
 * precision may follow the %.
 * @param {string} pattern
 * @returns {string}
 */
function format(pattern, ...);

// dialects: 3.2
/**
 * Prints what `format` returns for the same arguments.
 * @param {string} pattern
 */
function printf(pattern, ...);

/**
 * Removes the white space at both ends.
 * @param {string} text
 * @returns {string}
 */
function strip(text);

/**
 * Removes the white space at the start.
 * @param {string} text
 * @returns {string}
 */
function lstrip(text);

/**
 * Removes the white space at the end.
 * @param {string} text
 * @returns {string}
 */
function rstrip(text);

// dialects: 2.2 3.0
/**
 * Cuts a text into parts, leaving out the empty ones.
 * @param {string} text
 * @param {string} separators each of its characters is a separator by itself
 * @returns {string[]}
 */
function split(text, separators);

// dialects: 3.1
/**
 * Cuts a text into parts. Empty parts are kept, except for the last.
 * @param {string} text
 * @param {string} separators each of its characters is a separator by itself
 * @returns {string[]}
 */
function split(text, separators);

// dialects: 3.2
/**
 * Cuts a text into parts. Empty parts are kept, except for the last, unless `skipEmpty` is true.
 * @param {string} text
 * @param {string} separators each of its characters is a separator by itself
 * @param {bool} skipEmpty
 * @returns {string[]}
 */
function split(text, separators, skipEmpty = false);

// dialects: 3.1 3.2
/**
 * Writes quotes, backslashes and unprintable bytes as escape sequences.
 * @param {string} text
 * @returns {string}
 */
function escape(text);

// dialects: 3.1 3.2
/**
 * Tells whether a text starts with another.
 * @param {string} text
 * @param {string} prefix
 * @returns {bool}
 */
function startswith(text, prefix);

// dialects: 3.1 3.2
/**
 * Tells whether a text ends with another.
 * @param {string} text
 * @param {string} suffix
 * @returns {bool}
 */
function endswith(text, suffix);

/**
 * A compiled regular expression. The matcher seldom backtracks, so some patterns match less than
 * they do in other languages.
 */
class regexp {
    /**
     * Compiles a pattern. Throws if it is malformed.
     * @param {string} pattern
     */
    constructor(pattern);

    /**
     * Tells whether the whole text matches.
     * @param {string} text
     * @returns {bool}
     */
    function match(text);

    /**
     * Finds the first match at or after `start`, or returns null.
     * @param {string} text
     * @param {integer} start
     * @returns {__match|null}
     */
    function search(text, start = 0);

    /**
     * Finds the first match at or after `start`, and returns it followed by each of its groups, or
     * returns null.
     * @param {string} text
     * @param {integer} start
     * @returns {__match[]|null}
     */
    function capture(text, start = 0);

    /**
     * Counts the groups of the pattern, with the whole match as one of them.
     * @returns {integer}
     */
    function subexpcount();
}

/** The place of a match in a text. Pass both fields to `slice` for the matched text. */
__match <- {
    /**
     * The index of the first byte.
     * @type {integer}
     */
    begin = 0,

    /**
     * The index after the last byte.
     * @type {integer}
     */
    end = 0,
}
