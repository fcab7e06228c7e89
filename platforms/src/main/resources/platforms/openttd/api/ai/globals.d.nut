/**
 * Makes an AI known to the game. Call it at the end of `info.nut`.
 * @param {AIInfo} info
 */
function RegisterAI(info);
