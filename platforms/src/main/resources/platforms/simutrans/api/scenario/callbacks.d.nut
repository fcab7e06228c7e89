// What the game calls in a `scenario.nut`, and the tables that describe it.

/**
 * The map that the scenario is played on.
 * @partial
 */
map <- {
  /** The saved game to load, or "<attach>" for the one that is running. */
  file = "",

  settings = {},

  /**
   * The tools that change the map itself.
   * @type {integer[]}
   */
  editing_tools = null,
}

/**
 * What the player is told of the scenario.
 * @partial
 */
scenario <- {
  short_description = "",
  author = "",
  version = "",
  translation = "",

  /** The version of the game that the scenario is written for, or "*" for the newest. */
  api = "112.3",

  /**
   * The tools that the default `is_tool_allowed` refuses.
   * @type {integer[]}
   */
  forbidden_tools = null,
}

/**
 * Every `wt_` type that can be built.
 * @type {integer[]}
 */
all_waytypes <- null

/**
 * Called once, when the map has loaded.
 * @callback
 */
function start();

/**
 * Called instead of `start` when a saved game is loaded.
 * @callback
 */
function resume_game();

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

/**
 * Called again and again. Return a percentage: 100 wins, and less than 0 loses.
 * @callback
 * @param {integer} pl
 * @returns {integer}
 */
function is_scenario_completed(pl);

/**
 * Returns the saved game to load. The default gives `map.file`.
 * @callback
 * @returns {string}
 */
function get_map_file();

/**
 * Returns the version that the scenario is written for. The default gives `scenario.api`.
 * @callback
 * @returns {string}
 */
function get_api_version();

/**
 * Returns the title. The default gives `scenario.short_description`.
 * @callback
 * @param {integer} pl
 * @returns {string|ttext}
 */
function get_short_description(pl);

/**
 * Returns the about tab of the scenario's window, as simple HTML.
 * @callback
 * @param {integer} pl
 * @returns {string|ttext}
 */
function get_about_text(pl);

/**
 * Returns the info tab of the scenario's window, as simple HTML.
 * @callback
 * @param {integer} pl
 * @returns {string|ttext}
 */
function get_info_text(pl);

/**
 * Returns the goal tab of the scenario's window, as simple HTML.
 * @callback
 * @param {integer} pl
 * @returns {string|ttext}
 */
function get_goal_text(pl);

/**
 * Returns the rule tab of the scenario's window, as simple HTML.
 * @callback
 * @param {integer} pl
 * @returns {string|ttext}
 */
function get_rule_text(pl);

/**
 * Returns the result tab of the scenario's window, as simple HTML.
 * @callback
 * @param {integer} pl
 * @returns {string|ttext}
 */
function get_result_text(pl);

/**
 * Returns the debug tab of the scenario's window, as simple HTML.
 * @callback
 * @param {integer} pl
 * @returns {string|ttext}
 */
function get_debug_text(pl);

/**
 * Return false to hide a tool from a player.
 * @callback
 * @param {integer} pl
 * @param {integer} tool_id
 * @param {integer} wt
 * @param {string|null} name
 * @returns {bool}
 */
function is_tool_allowed(pl, tool_id, wt, name);

/**
 * Return false to grey a tool out.
 * @callback
 * @param {integer} pl
 * @param {integer} tool_id
 * @param {integer} wt
 * @param {string|null} name
 * @returns {bool}
 */
function is_tool_active(pl, tool_id, wt, name);

/**
 * Return why a tool may not be used on a tile, or null.
 * @callback
 * @param {integer} pl
 * @param {integer} tool_id
 * @param {string|null} name
 * @param {coord3d} pos
 * @param {{ start_pos: coord3d, is_drag_tool: bool, is_ctrl: bool, is_shift: bool }} tool
 * @returns {string|ttext|null}
 */
function is_work_allowed_here(pl, tool_id, name, pos, tool);

/**
 * Return why a schedule is refused, or null.
 * @callback
 * @param {integer} pl
 * @param {schedule_x} schedule
 * @returns {string|ttext|null}
 */
function is_schedule_allowed(pl, schedule);

/**
 * Return why a convoy may not start, or null.
 * @callback
 * @param {integer} pl
 * @param {convoy_x} convoy
 * @param {depot_x} depot
 * @returns {string|ttext|null}
 */
function is_convoy_allowed(pl, convoy, depot);

/**
 * Called when the player follows a link to a place.
 * @callback
 * @param {coord3d} pos
 * @returns {string|ttext|null}
 */
function jump_to_link_executed(pos);
