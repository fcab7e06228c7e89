// Written by `./bench import-simutrans`. Do not edit.

/** What players may not do in a scenario. */
rules <- {
  /**
   * Takes a tool away from a player.
   * @param {integer} player_nr
   * @param {integer} tool_id
   */
  function forbid_tool(player_nr, tool_id);

  /**
   * Takes a tool away from a player, for one `wt_` type.
   * @param {integer} player_nr
   * @param {integer} tool_id
   * @param {integer} wt
   * @param {any} default_paramter
   */
  function forbid_way_tool(player_nr, tool_id, wt, default_paramter);

  /**
   * Forbids a tool within a rectangle, with a message that says why.
   * @param {integer} player_nr
   * @param {integer} tool_id
   * @param {integer} wt
   * @param {any} default_paramter
   * @param {coord|table} pos_nw
   * @param {coord|table} pos_se
   * @param {string|ttext|null} err
   */
  function forbid_way_tool_rect(player_nr, tool_id, wt, default_paramter, pos_nw, pos_se, err);

  /**
   * @param {integer} player_nr
   * @param {integer} tool_id
   * @param {integer} wt
   * @param {any} default_paramter
   * @param {coord|table} pos_nw
   * @param {coord|table} pos_se
   * @param {string|ttext|null} err
   */
  function forbid_way_tool_cube(player_nr, tool_id, wt, default_paramter, pos_nw, pos_se, err);

  /**
   * Gives a tool back to a player.
   * @param {integer} player_nr
   * @param {integer} tool_id
   */
  function clear_forbid_tool(player_nr, tool_id);

  /**
   * @param {integer} player_nr
   * @param {integer} tool_id
   * @param {integer} wt
   * @param {any} default_paramter
   */
  function clear_forbid_way_tool(player_nr, tool_id, wt, default_paramter);

  /**
   * @param {integer} player_nr
   * @param {integer} tool_id
   * @param {integer} wt
   * @param {any} default_paramter
   * @param {coord|table} pos_nw
   * @param {coord|table} pos_se
   * @param {bool} allow
   */
  function clear_way_tool_rect(player_nr, tool_id, wt, default_paramter, pos_nw, pos_se, allow);

  /**
   * @param {integer} player_nr
   * @param {integer} tool_id
   * @param {integer} wt
   * @param {any} default_paramter
   * @param {coord|table} pos_nw
   * @param {coord|table} pos_se
   * @param {bool} allow
   */
  function clear_way_tool_cube(player_nr, tool_id, wt, default_paramter, pos_nw, pos_se, allow);

  /** Lifts every rule. */
  function clear();

  /** @returns {any} */
  function clear_player(...);

  /**
   * @param {integer} player_nr
   * @param {integer} tool_id
   * @param {integer} wt
   * @param {any} default_paramter
   * @param {coord|table} pos_nw
   * @param {coord|table} pos_se
   */
  function allow_way_tool_rect(player_nr, tool_id, wt, default_paramter, pos_nw, pos_se);

  /**
   * @param {integer} player_nr
   * @param {integer} tool_id
   * @param {integer} wt
   * @param {any} default_paramter
   * @param {coord|table} pos_nw
   * @param {coord|table} pos_se
   */
  function allow_way_tool_cube(player_nr, tool_id, wt, default_paramter, pos_nw, pos_se);

  /** Makes the toolbars show the changed rules. */
  function gui_needs_update();

  /**
   * @deprecated Only in older versions of the game.
   * @param {integer} value
   * @param {integer} value2
   */
  function allow_tool(value, value2);

  /**
   * @deprecated Only in older versions of the game.
   * @param {integer} value
   * @param {integer} value2
   * @param {integer} waytype
   */
  function allow_way_tool(value, value2, waytype);

  /**
   * @deprecated Only in older versions of the game.
   * @param {integer} value
   * @param {integer} value2
   * @param {integer} waytype
   * @param {coord3d|table} coord3d
   * @param {coord3d|table} coord3d5
   */
  function allow_way_tool_cube(value, value2, waytype, coord3d, coord3d5);

  /**
   * @deprecated Only in older versions of the game.
   * @param {integer} value
   * @param {integer} value2
   * @param {integer} waytype
   * @param {coord|table} coord
   * @param {coord|table} coord5
   */
  function allow_way_tool_rect(value, value2, waytype, coord, coord5);

  /**
   * Takes a tool away from a player, for one `wt_` type.
   * @deprecated Only in older versions of the game.
   * @param {integer} value
   * @param {integer} value2
   * @param {integer} waytype
   */
  function forbid_way_tool(value, value2, waytype);

  /**
   * @deprecated Only in older versions of the game.
   * @param {integer} value
   * @param {integer} value2
   * @param {integer} waytype
   * @param {coord3d|table} coord3d
   * @param {coord3d|table} coord3d5
   * @param {string|ttext|null} text
   */
  function forbid_way_tool_cube(value, value2, waytype, coord3d, coord3d5, text);

  /**
   * Forbids a tool within a rectangle, with a message that says why.
   * @deprecated Only in older versions of the game.
   * @param {integer} value
   * @param {integer} value2
   * @param {integer} waytype
   * @param {coord|table} coord
   * @param {coord|table} coord5
   * @param {string|ttext|null} text
   */
  function forbid_way_tool_rect(value, value2, waytype, coord, coord5, text);
}
