/**
 * Makes a game script known to the game. Call it at the end of `info.nut`.
 * @param {GSInfo} info
 */
function RegisterGS(info);
