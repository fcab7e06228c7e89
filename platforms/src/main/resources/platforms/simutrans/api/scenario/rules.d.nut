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
}
