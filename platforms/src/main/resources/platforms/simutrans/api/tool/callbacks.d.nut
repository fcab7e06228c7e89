// What the game calls in a `tool.nut`. The `keys` are `ctrl_pressed` and `shift_pressed` bits, and may be left out.

/**
 * Called when the tool is chosen. Return false to refuse.
 * @callback
 * @param {player_x} pl
 * @returns {bool}
 */
function init(pl);

/**
 * Called when the tool is put away.
 * @callback
 * @param {player_x} pl
 * @returns {bool}
 */
function exit(pl);

/**
 * Called at a click. Return an error, or null.
 * @callback
 * @param {player_x} pl
 * @param {coord3d} pos
 * @param {integer} keys
 * @returns {string|ttext|null}
 */
function work(pl, pos, keys);

/**
 * Called after the second click. Return an error, or null.
 * @callback
 * @param {player_x} pl
 * @param {coord3d} start
 * @param {coord3d} end
 * @param {integer} keys
 * @returns {string|ttext|null}
 */
function do_work(pl, start, end, keys);

/**
 * Called while dragging, to show with `mark_tile` what would change.
 * @callback
 * @param {player_x} pl
 * @param {coord3d} start
 * @param {coord3d} end
 * @param {integer} keys
 */
function mark_tiles(pl, start, end, keys);

/**
 * Return 0 to refuse a tile, 1 for one click, 2 for two, or 3 for either.
 * @callback
 * @param {player_x} pl
 * @param {coord3d} pos
 * @param {coord3d} start
 * @returns {integer}
 */
function is_valid_pos(pl, pos, start);

/**
 * Called again and again while the tool is chosen.
 * @callback
 */
function step();

/**
 * Lists the steps of a tool that includes `hm_toolkit_v3`.
 * @callback
 */
function hm_build();

/**
 * Highlights a tile. Call it from `mark_tiles`.
 * @param {coord3d|table} pos
 * @returns {bool}
 */
function mark_tile(pos);
