// What the game's own base script gives every script, beside its classes.

/**
 * The table that is kept in a saved game.
 * @partial
 */
persistent <- {}

/**
 * Returns the lesser of two values.
 * @template T
 * @param {T} a
 * @param {T} b
 * @returns {T}
 */
function min(a, b);

/**
 * Returns the greater of two values.
 * @template T
 * @param {T} a
 * @param {T} b
 * @returns {T}
 */
function max(a, b);

/**
 * Returns code that restores `persistent`. The game calls it when it saves.
 * @returns {string}
 */
function save();

/**
 * Returns a table or an array as code.
 * @param {table|array} value
 * @param {string} indent
 * @param {array} parents
 * @returns {string}
 */
function recursive_save(value, indent, parents);

/**
 * Tells whether a text can be a key without quotes.
 * @param {string} text
 * @returns {bool}
 */
function is_identifier(text);
