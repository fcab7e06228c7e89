// What the game calls in an `ai.nut`.

/**
 * Called once, with the number of the player that the AI plays.
 * @callback
 * @param {integer} pl
 */
function start(pl);

/**
 * Called instead of `start` when a saved game is loaded.
 * @callback
 * @param {integer} pl
 */
function resume_game(pl);

/**
 * Called again and again. This is where an AI does its work.
 * @callback
 */
function step();

/**
 * Called at the start of each month.
 * @callback
 */
function new_month();

/**
 * Called at the start of each year.
 * @callback
 */
function new_year();
