// The input and output library. Many hosts leave it out.

/**
 * Compiles and runs a script with the caller's `this`, and returns what the script returns.
 * @param {string} path a script or a saved closure, from the working directory
 * @param {bool} raiseError whether a syntax error also goes to the host's compile error handler
 * @returns {any}
 */
function dofile(path, raiseError = false);

/**
 * Compiles a script into a function, without running it.
 * @param {string} path a script or a saved closure, from the working directory
 * @param {bool} raiseError whether a syntax error also goes to the host's compile error handler
 * @returns {function}
 */
function loadfile(path, raiseError = false);

/**
 * Saves a function that has no free variables, for `dofile` and `loadfile` to read.
 * @param {string} path
 * @param {function} closure
 */
function writeclosuretofile(path, closure);

/** An open file. */
class file extends stream {
    /**
     * Opens a file. Throws if it can't.
     * @param {string} path
     * @param {string} mode "r" to read, "w" to replace or "a" to append; add "+" to both read and
     *     write, and "b" for binary
     */
    constructor(path, mode);

    // dialects: 3.0 3.1 3.2
    /** Flushes and closes the file. */
    function close();
}

/**
 * The standard input of the process.
 * @type {file}
 */
stdin <- null;

/**
 * The standard output of the process.
 * @type {file}
 */
stdout <- null;

/**
 * The standard error output of the process.
 * @type {file}
 */
stderr <- null;
