// The base library: the globals that every host has.

/**
 * Writes a value to the host's output. No newline is added.
 * @param {any} value
 */
function print(value);

// dialects: 3.0 3.1 3.2
/**
 * Writes a value to the host's error output. It does not throw, and adds no newline.
 * @param {any} value
 */
function error(value);

// dialects: 2.2 3.0 3.1
/**
 * Throws "assertion failed" if the condition is null, false or zero.
 * @param {any} condition
 */
function assert(condition);

// dialects: 3.2
/**
 * Throws the message if the condition is null, false or zero.
 * @param {any} condition
 * @param {any} message
 */
function assert(condition, message = "assertion failed");

/**
 * Makes an array of the given size.
 * @param {integer} size
 * @param {any} fill what every element holds; a table or array is shared, not copied
 * @returns {array}
 */
function array(size, fill = null);

/**
 * Names the built-in type of a value. Unlike `typeof`, it ignores `_typeof`.
 * @param {any} value
 * @returns {string}
 */
function type(value);

/**
 * Returns the table that holds the globals.
 * @returns {table}
 */
function getroottable();

// dialects: 2.2
/**
 * Replaces the table that holds the globals.
 * @param {table} root
 */
function setroottable(root);

// dialects: 3.0 3.1 3.2
/**
 * Replaces the table that holds the globals, and returns the old one.
 * @param {table} root
 * @returns {table}
 */
function setroottable(root);

/**
 * Returns the table of constants and enums. A slot added to it is a constant in code that is
 * compiled afterwards.
 * @returns {table}
 */
function getconsttable();

// dialects: 2.2
/**
 * Replaces the table of constants and enums.
 * @param {table} constants
 */
function setconsttable(constants);

// dialects: 3.0 3.1 3.2
/**
 * Replaces the table of constants and enums, and returns the old one.
 * @param {table} constants
 * @returns {table}
 */
function setconsttable(constants);

/**
 * Compiles source text into a function, without running it. Throws on a syntax error.
 * @param {string<code>} source
 * @param {string} name the file name to show in stack traces
 * @returns {function}
 */
function compilestring(source, name = "unnamedbuffer");

/**
 * Makes a thread (a coroutine with its own stack). Start it with `call`.
 * @param {function} body
 * @returns {thread}
 */
function newthread(body);

/**
 * Pauses the running thread. The argument becomes the result of the `call` or `wakeup` that ran
 * it, and the argument of the next `wakeup` becomes the result here.
 * @returns {any}
 */
function suspend(...);

// dialects: 3.0 3.1 3.2
/**
 * Returns the running function, so that one without a name can call itself.
 * @returns {function}
 */
function callee();

/**
 * Sets the function that is called with an error that nothing catches, before the stack unwinds.
 * @param {function|null} handler
 */
function seterrorhandler(handler);

/**
 * Sets the function that is told of each line, call and return.
 * @param {function|null} hook takes the event ('l', 'c' or 'r'), the file, the line and the
 *     function's name
 */
function setdebughook(hook);

/**
 * Chooses whether code that is compiled afterwards reports its lines to the debug hook.
 * @param {bool} enabled
 */
function enabledebuginfo(enabled);

/**
 * Describes a frame of the call stack, or returns null if the stack is not that deep.
 * @param {integer} level 1 for the function that asks, 2 for its caller, and so on
 * @returns {__stackinfos|null}
 */
function getstackinfos(level);

/**
 * Frees the cycles of objects that nothing can reach, and returns how many objects that freed.
 * @returns {integer}
 */
function collectgarbage();

// dialects: 3.0 3.1 3.2
/**
 * Returns the objects that only cycles keep alive, or null if there are none.
 * @returns {array|null}
 */
function resurrectunreachable();

/** Takes any arguments and does nothing. */
function dummy(...);

/**
 * The name and version of the interpreter, such as "Squirrel 3.2 stable".
 * @type {string}
 */
_version_ <- "";

// dialects: 3.0 3.1 3.2
/**
 * The version of the interpreter as a number, such as 320.
 * @type {integer}
 */
_versionnumber_ <- 0;

/**
 * The size of a character of a string, in bytes.
 * @type {integer}
 */
_charsize_ <- 1;

/**
 * The size of an integer, in bytes.
 * @type {integer}
 */
_intsize_ <- 8;

/**
 * The size of a float, in bytes.
 * @type {integer}
 */
_floatsize_ <- 4;

/** A frame of the call stack. */
__stackinfos <- {
    /**
     * The name of the function.
     * @type {string}
     */
    func = "",

    /**
     * The file that holds the function.
     * @type {string}
     */
    src = "",

    /**
     * The line that is running.
     * @type {integer}
     */
    line = 0,

    /**
     * The local variables by name, with `this`.
     * @type {table}
     */
    locals = {},
}
