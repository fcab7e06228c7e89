// What the game supplies. The editor reads this file; nothing runs it.

/**
 * Finds the players on a tile and on those around it.
 * @param {integer} x
 * @param {integer} y
 * @returns {Unit[]}
 */
function PlayersNear(x, y);

/**
 * Shows a message to every player.
 * @param {string} text
 */
function Announce(text);
