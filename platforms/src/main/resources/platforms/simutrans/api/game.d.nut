// Written by `./bench import-simutrans`. Do not edit.

tool_remover <- 4097
tool_raise_land <- 4098
tool_lower_land <- 4099
tool_setslope <- 4100
tool_restoreslope <- 4101
tool_set_marker <- 4102
tool_clear_reservation <- 4103
tool_build_transformer <- 4104
tool_add_city <- 4105
tool_change_city_size <- 4106
tool_plant_tree <- 4107
tool_build_groundobj <- 4140
tool_build_way <- 4110
tool_build_bridge <- 4111
tool_build_tunnel <- 4112
tool_remove_way <- 4113
tool_build_wayobj <- 4114
tool_build_station <- 4115
tool_build_roadsign <- 4116
tool_build_depot <- 4117
tool_build_house <- 4118
tool_land_chain <- 4119
tool_city_chain <- 4120
tool_build_factory <- 4121
tool_link_factory <- 4122
tool_headquarter <- 4123
tool_lock_game <- 4124
tool_add_citycar <- 4125
tool_forest <- 4126
tool_stop_mover <- 4127
tool_make_stop_public <- 4128
tool_remove_wayobj <- 4129
tool_buy_house <- 4131
tool_build_cityroad <- 4132
tool_change_water_height <- 4134
tool_set_climate <- 4135
tool_rotate_building <- 4136
tool_merge_stop <- 4137
tool_exec_script <- 4138
tool_exec_two_click_script <- 4139
tool_set_owner <- 4145
tool_increase_industry <- 8195
tool_switch_player <- 8197
tool_step_year <- 8198
tool_fill_trees <- 8210
tool_set_traffic_level <- 8215
dialog_edit_factory <- 16404
dialog_edit_attraction <- 16405
dialog_edit_house <- 16406
dialog_edit_tree <- 16407
dialog_enlarge_map <- 16408
shift_pressed <- 1
ctrl_pressed <- 2
wt_all <- 0
wt_road <- 1
wt_rail <- 2
wt_water <- 3
wt_monorail <- 5
wt_maglev <- 6
wt_tram <- 7
wt_narrowgauge <- 8
wt_air <- 16
wt_power <- 128
wt_decoration <- 255
wt_invalid <- -1
st_flat <- 0
st_elevated <- 1
st_runway <- 1
st_tram <- 7
player_all <- 15
mo_tree <- 1
mo_pointer <- 2
mo_cloud <- 4
mo_building <- 7
mo_signal <- 8
mo_bridge <- 9
mo_tunnel <- 10
mo_depot_rail <- 12
mo_depot_road <- 13
mo_depot_water <- 14
mo_powerline <- 16
mo_transformer_s <- 17
mo_transformer_c <- 18
mo_roadsign <- 19
mo_pillar <- 20
mo_depot_air <- 21
mo_depot_monorail <- 22
mo_depot_tram <- 23
mo_depot_maglev <- 24
mo_wayobj <- 25
mo_way <- 26
mo_label <- 27
mo_field <- 28
mo_crossing <- 29
mo_groundobj <- 30
mo_depot_narrowgauge <- 31
mo_pedestrian <- 64
mo_city_car <- 65
mo_car <- 66
mo_train <- 67
mo_monorail <- 68
mo_maglev <- 69
mo_narrowgauge <- 70
mo_ship <- 80
mo_airplane <- 81
mo_moving_object <- 82
CARUNITS_PER_TILE <- 16
cl_water <- 0
cl_desert <- 1
cl_tropic <- 2
cl_mediterran <- 3
cl_temperate <- 4
cl_tundra <- 5
cl_rocky <- 6
cl_arctic <- 7
ga_close <- 0
ga_help <- 1
ga_minimize <- 2
ga_previous <- 3
ga_next <- 4
ga_notpinned <- 5
ga_pinned <- 6
ga_resize <- 7
ga_gotopos <- 8

/** Waits for the game's next step. */
function sleep();

/**
 * Returns how many operations the script has used so far.
 * @returns {integer}
 */
function get_ops_total();

/**
 * Returns how many operations are left before the script is suspended.
 * @returns {integer}
 */
function get_ops_remaining();

/**
 * Runs a script from the project's folder. Leave out `.nut`.
 * @param {string<script>} filename
 */
function include(filename);

/**
 * Returns a text in the player's language, from the game's or the project's `.tab` files.
 * @param {string|ttext|null} text
 * @returns {string}
 */
function translate(text);

/**
 * Returns a number with this many decimals.
 * @param {number} value
 * @param {integer} decimals
 * @returns {string}
 */
function double_to_string(value, decimals);

/**
 * Returns a number with its thousands set apart.
 * @param {integer} value
 * @returns {string}
 */
function integer_to_string(value);

/**
 * Returns a sum with the game's currency sign.
 * @param {integer} value
 * @returns {string}
 */
function money_to_string(value);

/**
 * Returns "x,y", as the player sees it on a rotated map.
 * @param {coord|table} c
 * @returns {string}
 */
function coord_to_string(c);

/**
 * Returns "x,y,z", as the player sees it on a rotated map.
 * @param {coord3d|table} c
 * @returns {string}
 */
function coord3d_to_string(c);

/**
 * @param {integer} month
 * @returns {string}
 */
function get_month_name(month);

/**
 * @param {integer} difftick_to_string_intern
 * @returns {string}
 */
function difftick_to_string(difftick_to_string_intern);

/**
 * Returns the key that is bound to a tool, or "".
 * @param {integer} tool_id
 * @returns {string}
 */
function get_tool_key(tool_id);

/**
 * Returns a file from the project's folder for the player's language, or from `en`.
 * @param {string|ttext|null} file
 * @returns {string}
 */
function load_language_file(file);

/**
 * @param {coord|table} dir
 * @returns {integer}
 */
function coord_to_dir(dir);

/**
 * Returns the name of the set of graphics in use.
 * @returns {string}
 */
function get_pakset_name();

/** @returns {string} */
function get_version_number();

/**
 * A text that is translated when it becomes a string. Setting `text.name` fills in `{name}`.
 * @partial
 */
class ttext {
  /** @param {string} k */
  constructor(k);

  /** @returns {string} */
  function get_translated_text();

  /**
   * @param {any} key
   * @param {any} val
   */
  function _set(key, val);

  /** @returns {string} */
  function _tostring();
}

/**
 * A `ttext` that is read from a file for the player's language.
 * @partial
 */
class ttextfile extends ttext {
  file = null

  /** @param {string} file */
  constructor(file);

  /** @returns {string} */
  function get_translated_text();
}

/** The base of classes in which `object.name` calls `object.get_name()`. */
class extend_get {
  /**
   * @param {any} property
   * @returns {any}
   */
  function _get(property);
}

/** A place on the map. */
class coord {
  x = -1
  y = -1

  /**
   * @param {any} x
   * @param {any} y
   */
  constructor(x, y);

  /**
   * @param {any} other
   * @returns {coord}
   */
  function _add(other);

  /**
   * @param {any} other
   * @returns {coord}
   */
  function _sub(other);

  /**
   * @param {any} fac
   * @returns {coord}
   */
  function _mul(fac);

  /**
   * @param {any} fac
   * @returns {coord}
   */
  function _div(fac);

  /** @returns {coord} */
  function _unm();

  /** @returns {string} */
  function _typeof();

  /** @returns {string} */
  function _tostring();

  /** @returns {string} */
  function _save();

  /**
   * Returns a link that moves the view here, for the scenario's window.
   * @param {any} text
   * @returns {string}
   */
  function href(text);

  /**
   * Returns the `dir` in which this offset points.
   * @returns {integer}
   */
  function to_dir();
}

/** A place on the map, with its height. */
class coord3d extends coord {
  z = -1

  /**
   * @param {any} x
   * @param {any} y
   * @param {any} z
   */
  constructor(x, y, z);

  /**
   * @param {any} other
   * @returns {coord3d}
   */
  function _add(other);

  /**
   * @param {any} other
   * @returns {coord3d}
   */
  function _sub(other);

  /**
   * @param {any} fac
   * @returns {coord3d}
   */
  function _mul(fac);

  /**
   * @param {any} fac
   * @returns {coord3d}
   */
  function _div(fac);

  /** @returns {coord3d} */
  function _unm();

  /** @returns {string} */
  function _typeof();

  /** @returns {string} */
  function _tostring();

  /** @returns {string} */
  function _save();

  /**
   * Returns a link that moves the view here, for the scenario's window.
   * @param {any} text
   * @returns {string}
   */
  function href(text);
}

/** The factory at x and y. `input` and `output` hold its stores by the name of the good. */
class factory_x extends coord {
  /**
   * @param {any} property
   * @returns {any}
   */
  function _get(property);

  /** @returns {string} */
  function _tostring();

  /** @type {table<string, factory_production_x>} */
  input = null

  /** @type {table<string, factory_production_x>} */
  output = null

  /**
   * @param {integer} x
   * @param {integer} y
   */
  constructor(x, y);

  /** @returns {bool} */
  function is_valid();

  /**
   * Returns where the factories that this one supplies are.
   * @returns {coord[]}
   */
  function get_consumers();

  /**
   * Returns where the factories that supply this one are.
   * @returns {coord[]}
   */
  function get_suppliers();

  /**
   * Returns the factory's name, translated.
   * @returns {string}
   */
  function get_name();

  /** @returns {string} */
  function get_raw_name();

  /** @param {string|ttext|null} text */
  function set_name(text);

  /** @returns {integer[]} */
  function get_production();

  /** @returns {integer[]} */
  function get_power();

  /** @returns {integer[]} */
  function get_boost_electric();

  /** @returns {integer[]} */
  function get_boost_pax();

  /** @returns {integer[]} */
  function get_boost_mail();

  /** @returns {integer[]} */
  function get_pax_generated();

  /** @returns {integer[]} */
  function get_pax_departed();

  /** @returns {integer[]} */
  function get_pax_arrived();

  /** @returns {integer[]} */
  function get_mail_generated();

  /** @returns {integer[]} */
  function get_mail_departed();

  /** @returns {integer[]} */
  function get_mail_arrived();

  /** @returns {city_x[]} */
  function get_target_cities(...);

  /**
   * Returns all the tiles that the factory covers.
   * @returns {tile_x[]}
   */
  function get_tile_list();

  /** @returns {tile_x[]} */
  function get_fields_list();

  /** @returns {halt_x[]} */
  function get_halt_list();

  /** @returns {bool} */
  function is_transformer_connected();

  /** @returns {powerline_x|null} */
  function get_transformer();

  /** @returns {integer} */
  function get_field_count();

  /** @returns {integer} */
  function get_min_field_count();

  /** @returns {factory_desc_x} */
  function get_desc();
}

class factory_production_x extends extend_get {
  x = -1
  y = -1
  good = ""
  index = -1
  max_storage = 0
  scaling = 0

  /**
   * @param {any} x
   * @param {any} y
   * @param {any} n
   * @param {any} i
   */
  constructor(x, y, n, i);

  /** @returns {integer[]} */
  function get_storage();

  /** @returns {integer[]} */
  function get_received();

  /** @returns {integer[]} */
  function get_consumed();

  /** @returns {integer[]} */
  function get_in_transit();

  /** @returns {integer[]} */
  function get_delivered();

  /** @returns {integer[]} */
  function get_produced();

  /** @returns {integer} */
  function get_base_production();

  /** @returns {integer} */
  function get_base_consumption();

  /** @returns {integer} */
  function get_consumption_factor();

  /** @returns {integer} */
  function get_production_factor();
}

/** All the factories, for `foreach`. */
class factory_list_x {
  /**
   * @param {any} index
   * @returns {integer|null}
   */
  function _nexti(index);

  /**
   * @param {any} index
   * @returns {factory_x}
   */
  function _get(index);

  /** @returns {integer} */
  function get_count();
}

/** The player with this number. 0 is the first human and 1 the public hand. */
class player_x extends extend_get {
  nr = 0

  /** @returns {string} */
  function _tostring();

  /** @param {any} n */
  constructor(n);

  /** @returns {bool} */
  function is_valid();

  /** @returns {player_x} */
  static function self();

  /** @returns {integer} */
  function get_headquarter_level();

  /** @returns {coord} */
  function get_headquarter_pos();

  /**
   * Returns the company's name.
   * @returns {string}
   */
  function get_name();

  /** @param {string|ttext|null} name */
  function set_name(name);

  /** @returns {integer[]} */
  function get_construction();

  /** @returns {integer[]} */
  function get_vehicle_maint();

  /** @returns {integer[]} */
  function get_new_vehicles();

  /** @returns {integer[]} */
  function get_income();

  /** @returns {integer[]} */
  function get_maintenance();

  /** @returns {integer[]} */
  function get_assets();

  /** @returns {integer[]} */
  function get_cash();

  /** @returns {integer[]} */
  function get_net_wealth();

  /** @returns {integer[]} */
  function get_profit();

  /** @returns {integer[]} */
  function get_operating_profit();

  /** @returns {integer[]} */
  function get_margin();

  /** @returns {integer[]} */
  function get_transported();

  /** @returns {integer[]} */
  function get_powerline();

  /** @returns {integer[]} */
  function get_transported_pax();

  /** @returns {integer[]} */
  function get_transported_mail();

  /** @returns {integer[]} */
  function get_transported_goods();

  /** @returns {integer[]} */
  function get_convoys();

  /** @returns {integer[]} */
  function get_way_tolls();

  /** @param {integer} delta */
  function book_cash(delta);

  /**
   * Returns the player's cash, in credits.
   * @returns {float}
   */
  function get_current_cash();

  /**
   * Returns the player's cash and assets, in hundredths of a credit.
   * @returns {integer}
   */
  function get_current_net_wealth();

  /** @returns {integer} */
  function get_current_maintenance();

  /**
   * Returns the player's lines, for `foreach`.
   * @returns {line_list_x}
   */
  function get_line_list();

  /**
   * Makes an empty line of a `wt_` type.
   * @param {integer} wt
   */
  function create_line(wt);

  /** @returns {integer} */
  function get_type();
}

/** A stop. */
class halt_x extends extend_get {
  id = 0

  /** @returns {string} */
  function _tostring();

  /** @param {any} i */
  constructor(i);

  /** @returns {bool} */
  function is_valid();

  /**
   * Returns the stop's name.
   * @returns {string}
   */
  function get_name();

  /** @param {string|ttext|null} text */
  function set_name(text);

  /** @returns {player_x} */
  function get_owner();

  /** @returns {integer} */
  function get_owners(...);

  /** @returns {bool} */
  function can_use_halt(...);

  /** @returns {integer} */
  function get_permissions(...);

  /** @param {integer} players */
  function set_permissions(players);

  /**
   * @param {halt_x} halt
   * @returns {integer}
   */
  function _cmp(halt);

  /**
   * @param {halt_x} halt
   * @param {good_desc_x|table} freight_type
   * @returns {integer}
   */
  function is_connected(halt, freight_type);

  /**
   * @param {good_desc_x|table} freight_type
   * @returns {bool}
   */
  function accepts_good(freight_type);

  /** @returns {integer[]} */
  function get_arrived();

  /** @returns {integer[]} */
  function get_departed();

  /** @returns {integer[]} */
  function get_waiting();

  /** @returns {integer[]} */
  function get_happy();

  /** @returns {integer[]} */
  function get_unhappy();

  /** @returns {integer[]} */
  function get_noroute();

  /** @returns {integer[]} */
  function get_convoys();

  /** @returns {integer[]} */
  function get_walked();

  /**
   * Returns the convoys that serve the stop without a line.
   * @returns {convoy_list_x}
   */
  function get_convoy_list();

  /**
   * Returns the lines that serve the stop.
   * @returns {line_list_x}
   */
  function get_line_list();

  /**
   * Returns all the tiles of the stop.
   * @returns {tile_x[]}
   */
  function get_tile_list();

  /**
   * Returns the factories within the stop's reach.
   * @returns {factory_x[]}
   */
  function get_factory_list();

  /**
   * @param {good_desc_x|table} freight
   * @param {coord|table} target
   * @returns {integer}
   */
  function get_freight_to_dest(freight, target);

  /**
   * @param {good_desc_x|table} freight
   * @param {halt_x} stop
   * @returns {integer}
   */
  function get_freight_to_halt(freight, stop);

  /**
   * Returns how much of a good the stop can store.
   * @param {good_desc_x|table} freight
   * @returns {integer}
   */
  function get_capacity(freight);

  /**
   * @param {good_desc_x|table} freight
   * @returns {halt_x[]}
   */
  function get_connections(freight);

  /**
   * Returns the stop that a player can use at a place, if there is one.
   * @param {coord3d|table} pos
   * @param {player_x} pl
   * @returns {halt_x|null}
   */
  static function get_halt(pos, pl);

  /** @returns {bool} */
  static function is_rerouting_finished(...);
}

/** A schedule that convoys share. */
class line_x extends extend_get {
  id = 0

  /** @returns {string} */
  function _tostring();

  /** @param {any} i */
  constructor(i);

  /** @returns {bool} */
  function is_valid();

  /** @returns {string} */
  function get_name();

  /** @param {string|ttext|null} text */
  function set_name(text);

  /** @returns {player_x} */
  function get_owner();

  /**
   * Returns a copy of the line's schedule.
   * @returns {schedule_x}
   */
  function get_schedule();

  /** @returns {integer[]} */
  function get_goods_catg_index();

  /** @returns {integer[]} */
  function get_capacity();

  /** @returns {integer[]} */
  function get_transported_goods();

  /** @returns {integer[]} */
  function get_convoy_count();

  /** @returns {integer[]} */
  function get_revenue();

  /** @returns {integer[]} */
  function get_cost();

  /** @returns {integer[]} */
  function get_profit();

  /** @returns {integer[]} */
  function get_traveled_distance();

  /** @returns {integer[]} */
  function get_way_tolls();

  /**
   * Returns the line's convoys, for `foreach`.
   * @returns {convoy_list_x}
   */
  function get_convoy_list();

  /**
   * Returns the line's `wt_` type.
   * @returns {integer}
   */
  function get_waytype();

  /**
   * Gives the line a new schedule.
   * @param {player_x} player
   * @param {schedule_x} schedule
   */
  function change_schedule(player, schedule);

  /** @param {player_x} player */
  function destroy(player);
}

class line_list_x {
  halt_id = 0
  player_id = 0

  /**
   * @param {any} index
   * @returns {integer|null}
   */
  function _nexti(index);

  /**
   * @param {any} index
   * @returns {line_x}
   */
  function _get(index);

  /**
   * Returns the number of lines.
   * @returns {integer}
   */
  function get_count();
}

/** One tile, on the ground, on a bridge or in a tunnel. */
class tile_x extends coord3d {
  /**
   * @param {any} property
   * @returns {any}
   */
  function _get(property);

  /** @returns {string} */
  function _tostring();

  /**
   * Returns everything on the tile, for `foreach`.
   * @returns {tile_object_list_x}
   */
  function get_objects();

  /**
   * Tells whether there is a tile at these coordinates.
   * @returns {bool}
   */
  function is_valid();

  /**
   * Returns the tile's object of an `mo_` type, if it has one.
   * @param {integer} map_objects
   * @returns {map_object_x|way_x|building_x|depot_x|label_x|sign_x|bridge_x|tunnel_x|wayobj_x|tree_x|powerline_x|field_x|null}
   */
  function find_object(map_objects);

  /**
   * Removes the tile's object of an `mo_` type. Returns an error, or null.
   * @param {player_x} pl
   * @param {integer} type
   * @returns {string|null}
   */
  function remove_object(pl, type);

  /**
   * Returns the stop that this tile is part of, if any.
   * @returns {halt_x|null}
   */
  function get_halt();

  /**
   * Tells whether the tile is open water.
   * @returns {bool}
   */
  function is_water();

  /**
   * Tells whether the tile is part of a bridge.
   * @returns {bool}
   */
  function is_bridge();

  /**
   * Tells whether the tile is part of a tunnel.
   * @returns {bool}
   */
  function is_tunnel();

  /**
   * Tells whether the tile is bare land, trees aside.
   * @returns {bool}
   */
  function is_empty();

  /**
   * Tells whether the tile is on the surface.
   * @returns {bool}
   */
  function is_ground();

  /** @returns {bool} */
  function is_crossing();

  /**
   * Returns the tile's `slope`.
   * @returns {integer}
   */
  function get_slope();

  /** @returns {string|null} */
  function get_text();

  /**
   * Tells whether the tile has a way of a `wt_` type.
   * @param {integer} wt
   * @returns {bool}
   */
  function has_way(wt);

  /** @returns {bool} */
  function has_ways();

  /** @returns {bool} */
  function has_two_ways();

  /**
   * Returns the tile's way of a `wt_` type, if it has one.
   * @param {integer} wt
   * @returns {way_x|null}
   */
  function get_way(wt);

  /**
   * Returns the `dir` bits in which a way leaves this tile.
   * @param {integer} wt
   * @returns {integer}
   */
  function get_way_dirs(wt);

  /**
   * @param {integer} wt
   * @returns {integer}
   */
  function get_way_dirs_masked(wt);

  /** @returns {integer} */
  function get_canal_ribi();

  /**
   * Returns the tile to which a way leads in this direction, if it does.
   * @param {integer} wt
   * @param {integer} d
   * @returns {tile_x|null}
   */
  function get_neighbour(wt, d);

  /** @returns {depot_x|null} */
  function get_depot();

  /**
   * @param {player_x} pl
   * @returns {string|null}
   */
  function can_remove_all_objects(pl);

  /**
   * Tells whether the tile is highlighted.
   * @returns {bool}
   */
  function is_marked();

  /** Takes the highlight off the tile. */
  function unmark();

  /** Highlights the tile. */
  function mark();

  /** @returns {convoy_x[]} */
  function get_convoys();
}

class tile_object_list_x {
  x = -1
  y = -1
  z = -1

  /**
   * @param {any} x
   * @param {any} y
   * @param {any} z
   */
  constructor(x, y, z);

  /**
   * @param {any} index
   * @returns {integer|null}
   */
  function _nexti(index);

  /**
   * @param {any} index
   * @returns {map_object_x}
   */
  function _get(index);

  /** @returns {integer} */
  function get_count();
}

/** All the tiles at one x and y. */
class square_x extends coord {
  /**
   * @param {any} property
   * @returns {any}
   */
  function _get(property);

  /** @returns {string} */
  function _tostring();

  /** @returns {bool} */
  function is_valid();

  /**
   * @deprecated
   * @returns {halt_x|null}
   */
  function get_halt();

  /**
   * @param {player_x} pl
   * @returns {halt_x|null}
   */
  function get_player_halt(pl);

  /**
   * Returns the tile at this height, if there is one.
   * @param {integer} z
   * @returns {tile_x|null}
   */
  function get_tile_at_height(z);

  /**
   * Returns the tile on the surface.
   * @returns {tile_x}
   */
  function get_ground_tile();

  /** @returns {halt_x[]} */
  function get_halt_list();

  /** @returns {integer} */
  function get_climate();
}

class convoy_list_x {
  use_world = 0
  halt_id = 0
  line_id = 0

  /**
   * @param {any} index
   * @returns {integer|null}
   */
  function _nexti(index);

  /**
   * @param {any} index
   * @returns {convoy_x}
   */
  function _get(index);

  /**
   * Returns the number of convoys.
   * @returns {integer}
   */
  function get_count();
}

/** One or more vehicles that travel together. */
class convoy_x extends extend_get {
  id = 0

  /** @returns {string} */
  function _tostring();

  /** @param {any} i */
  constructor(i);

  /**
   * Tells whether the convoy still exists.
   * @returns {bool}
   */
  function is_valid();

  /** @returns {bool} */
  function needs_electrification();

  /** @returns {string} */
  function get_name();

  /** @param {string|ttext|null} text */
  function set_name(text);

  /** @returns {coord3d} */
  function get_pos();

  /** @returns {player_x} */
  function get_owner();

  /** @returns {integer[]} */
  function get_goods_catg_index();

  /** @returns {integer} */
  function get_waytype();

  /**
   * Returns a copy of the convoy's schedule.
   * @returns {schedule_x}
   */
  function get_schedule();

  /** @returns {integer[]} */
  function get_capacity();

  /** @returns {integer[]} */
  function get_transported_goods();

  /** @returns {integer[]} */
  function get_revenue();

  /** @returns {integer[]} */
  function get_cost();

  /** @returns {integer[]} */
  function get_profit();

  /** @returns {integer[]} */
  function get_traveled_distance();

  /** @returns {integer[]} */
  function get_way_tolls();

  /** @returns {integer} */
  function get_distance_traveled_total();

  /** @returns {line_x|null} */
  function get_line();

  /**
   * Makes the convoy serve a line.
   * @param {player_x} player
   * @param {line_x} line
   */
  function set_line(player, line);

  /**
   * Returns the kinds of the convoy's vehicles, front first.
   * @returns {vehicle_desc_x[]}
   */
  function get_vehicles();

  /** @returns {integer} */
  function get_speed();

  /** @returns {integer} */
  function get_loading_limit();

  /** @returns {integer} */
  function get_loading_level();

  /** @returns {coord3d} */
  function get_home_depot();

  /** @returns {bool} */
  function has_obsolete_vehicles();

  /** @param {player_x} player */
  function toggle_withdraw(player);

  /** @returns {bool} */
  function is_withdrawn();

  /** @returns {bool} */
  function is_in_depot();

  /** @returns {bool} */
  function is_waiting();

  /** @returns {bool} */
  function is_followed();

  function set_followed();

  /** @returns {bool} */
  function is_loading();

  /** @param {player_x} player */
  function destroy(player);

  /** @returns {bool} */
  function is_schedule_editor_open();

  /** @returns {integer} */
  function get_tile_length();

  /**
   * @param {player_x} player
   * @param {schedule_x} schedule
   */
  function change_schedule(player, schedule);

  /**
   * @param {integer} power
   * @param {integer} weight
   * @param {integer} speed_limit
   * @returns {integer}
   */
  static function calc_max_speed(power, weight, speed_limit);

  /**
   * @param {integer} speed
   * @returns {integer}
   */
  static function speed_to_tiles_per_month(speed);
}

/** All the cities, for `foreach`. */
class city_list_x {
  /**
   * @param {any} index
   * @returns {integer|null}
   */
  function _nexti(index);

  /**
   * @param {any} index
   * @returns {city_x}
   */
  function _get(index);
}

/** The city whose town hall is nearest to x and y. */
class city_x extends coord {
  /**
   * @param {any} property
   * @returns {any}
   */
  function _get(property);

  /** @returns {string} */
  function _tostring();

  /** @returns {bool} */
  function is_valid();

  /**
   * Returns the city's name.
   * @returns {string}
   */
  function get_name();

  /** @param {string|ttext|null} text */
  function set_name(text);

  /** @returns {integer[]} */
  function get_citizens();

  /** @returns {integer[]} */
  function get_growth();

  /** @returns {integer[]} */
  function get_buildings();

  /** @returns {integer[]} */
  function get_citycars();

  /** @returns {integer[]} */
  function get_transported_pax();

  /** @returns {integer[]} */
  function get_generated_pax();

  /** @returns {integer[]} */
  function get_transported_mail();

  /** @returns {integer[]} */
  function get_generated_mail();

  /** @returns {integer[]} */
  function get_year_citizens();

  /** @returns {integer[]} */
  function get_year_growth();

  /** @returns {integer[]} */
  function get_year_buildings();

  /** @returns {integer[]} */
  function get_year_citycars();

  /** @returns {integer[]} */
  function get_year_transported_pax();

  /** @returns {integer[]} */
  function get_year_generated_pax();

  /** @returns {integer[]} */
  function get_year_transported_mail();

  /** @returns {integer[]} */
  function get_year_generated_mail();

  /** @returns {bool} */
  function get_citygrowth_enabled();

  /** @returns {coord} */
  function get_pos();

  /** @returns {coord} */
  function get_pos_nw();

  /** @returns {coord} */
  function get_pos_se();

  /**
   * @param {integer} delta
   * @returns {string|null}
   */
  function change_size(delta);

  /** @param {bool} value */
  function set_citygrowth_enabled(value);
}

class settings {
  /** @returns {integer} */
  static function get_industry_increase_every();

  /** @param {integer} count */
  static function set_industry_increase_every(count);

  /** @returns {integer} */
  static function get_traffic_level();

  /** @param {integer} rate */
  static function set_traffic_level(rate);

  /** @returns {time_x} */
  static function get_start_time();

  /** @returns {integer} */
  static function get_station_coverage();

  /** @returns {integer} */
  static function get_passenger_factor();

  /** @returns {integer} */
  static function get_factory_worker_radius();

  /** @returns {integer} */
  static function get_factory_worker_minimum_towns();

  /** @returns {integer} */
  static function get_factory_worker_maximum_towns();

  /** @returns {bool} */
  static function avoid_overcrowding();

  /** @returns {bool} */
  static function no_routing_over_overcrowding();

  /** @returns {bool} */
  static function separate_halt_capacities();

  /** @returns {bool} */
  static function obsolete_vehicles_allowed();

  /** @returns {integer} */
  static function get_max_road_convoi_length();

  /** @returns {integer} */
  static function get_max_rail_convoi_length();

  /** @returns {integer} */
  static function get_max_ship_convoi_length();

  /** @returns {integer} */
  static function get_max_air_convoi_length();

  /** @returns {bool} */
  static function get_drive_on_left();

  /** @returns {integer} */
  static function get_way_height_clearance();

  /** @returns {bool} */
  static function has_double_slopes();

  /** @returns {integer} */
  static function get_pay_for_total_distance_mode();

  /** @returns {integer} */
  static function get_underground_view_level();

  /** @returns {integer} */
  static function get_make_public_months();
}

/** Anything that stands on a tile. */
class map_object_x extends coord3d {
  /**
   * @param {any} property
   * @returns {any}
   */
  function _get(property);

  /** @returns {string} */
  function _tostring();

  /**
   * @param {integer} x
   * @param {integer} y
   * @param {integer} z
   * @param {integer} type
   */
  constructor(x, y, z, type);

  /** @returns {bool} */
  function is_valid();

  /**
   * Returns the player that owns the object.
   * @returns {player_x}
   */
  function get_owner();

  /**
   * Returns the object's name, untranslated.
   * @returns {string}
   */
  function get_name();

  /**
   * Returns the `wt_` type that the object belongs to.
   * @returns {integer}
   */
  function get_waytype();

  /** @returns {coord3d} */
  function get_pos();

  /**
   * @param {player_x} player
   * @returns {string|null}
   */
  function is_removable(player);

  /**
   * Returns the object's `mo_` type.
   * @returns {integer}
   */
  function get_type();

  /** Highlights the object. */
  function mark();

  /** Takes the highlight off the object. */
  function unmark();

  /** @returns {bool} */
  function is_marked();
}

/** A stop in a schedule, with the load to wait for and the longest wait. */
class schedule_entry_x extends coord3d {
  /** @returns {string} */
  function _tostring();

  load = 0
  wait = 0

  /**
   * @param {coord3d|table} pos
   * @param {integer} wait
   * @param {integer} load
   */
  constructor(pos, wait, load);

  /**
   * @param {player_x} pl
   * @returns {halt_x|null}
   */
  function get_halt(pl);

  /** @returns {string} */
  function waiting_time_to_string();
}

/** Directions, as bits: north 1, east 2, south 4 and west 8. */
class dir {
  static none = 0
  static north = 1
  static east = 2
  static northeast = 3
  static south = 4
  static northsouth = 5
  static southeast = 6
  static northsoutheast = 7
  static west = 8
  static northwest = 9
  static eastwest = 10
  static northeastwest = 11
  static southwest = 12
  static northsouthwest = 13
  static southeastwest = 14
  static all = 15
  static nsew = [1, 4, 2, 8]

  /**
   * Tells whether exactly one direction is set.
   * @param {integer} d
   * @returns {bool}
   */
  static function is_single(d);

  /**
   * @param {integer} d
   * @returns {bool}
   */
  static function is_twoway(d);

  /**
   * Tells whether three or four directions are set.
   * @param {integer} d
   * @returns {bool}
   */
  static function is_threeway(d);

  /**
   * @param {integer} d
   * @returns {bool}
   */
  static function is_curve(d);

  /**
   * @param {integer} d
   * @returns {bool}
   */
  static function is_straight(d);

  /**
   * Returns a direction together with its opposite.
   * @param {integer} d
   * @returns {integer}
   */
  static function double(d);

  /**
   * Returns the opposite direction.
   * @param {integer} d
   * @returns {integer}
   */
  static function backward(d);

  /**
   * @param {integer} d
   * @returns {integer}
   */
  static function to_slope(d);

  /**
   * @param {integer} dir
   * @returns {coord}
   */
  static function to_coord(dir);
}

/** Slopes, as the heights of four corners in base 3. */
class slope {
  static flat = 0
  static north = 4
  static west = 12
  static east = 28
  static south = 36
  static northwest = 27
  static northeast = 9
  static southeast = 3
  static southwest = 1
  static raised = 80
  static all_up_slope = 82
  static all_down_slope = 83

  /**
   * @param {integer} s
   * @returns {integer}
   */
  static function to_dir(s);
}

class time_x {
  raw = 1
  year = 0
  month = 1
}

class time_ticks_x extends time_x {
  ticks = 0
  ticks_per_month = 0
  next_month_ticks = 0
}

/** One of the game's tools, by its `tool_` id. Its commands return an error, or null. */
class command_x {
  /** @param {integer} id */
  constructor(id);

  /** @returns {integer} */
  function get_flags();

  /** @param {integer} flags */
  function set_flags(flags);

  /**
   * Uses the tool on a tile, or between two. Returns an error, or null.
   * @param {player_x} pl
   * @param {coord3d|table} pos
   * @returns {string|null}
   */
  function work(pl, pos);

  /**
   * Uses the tool on a tile, or between two. Returns an error, or null.
   * @param {player_x} pl
   * @param {coord3d|table} pos
   * @param {string|ttext|null} param
   * @returns {string|null}
   */
  function work(pl, pos, param);

  /**
   * Uses the tool on a tile, or between two. Returns an error, or null.
   * @param {player_x} pl
   * @param {coord3d|table} start
   * @param {coord3d|table} end
   * @param {string|ttext|null} param
   * @returns {string|null}
   */
  function work(pl, start, end, param);

  /**
   * Builds a way between two tiles. Returns an error, or null.
   * @param {player_x} pl
   * @param {coord3d|table} start
   * @param {coord3d|table} end
   * @param {way_desc_x} way
   * @param {bool} straight
   * @returns {string|null}
   */
  static function build_way(pl, start, end, way, straight);

  /**
   * @param {player_x} pl
   * @param {coord3d|table} start
   * @param {coord3d|table} end
   * @param {way_desc_x} way
   * @param {bool} straight
   * @param {bool} keep_city_roads
   * @returns {string|null}
   */
  static function build_road(pl, start, end, way, straight, keep_city_roads);

  /**
   * @param {player_x} pl
   * @param {coord3d|table} pos
   * @param {building_desc_x} depot
   * @returns {string|null}
   */
  static function build_depot(pl, pos, depot);

  /**
   * Builds a stop or an extension on a tile. Returns an error, or null.
   * @param {player_x} pl
   * @param {coord3d|table} pos
   * @param {building_desc_x} station
   * @param {integer} layout
   * @returns {string|null}
   */
  static function build_station(pl, pos, station, layout = null);

  /**
   * @param {player_x} pl
   * @param {coord3d|table} start
   * @param {coord3d|table} end
   * @param {bridge_desc_x} bridge
   * @returns {string|null}
   */
  static function build_bridge(pl, start, end, bridge);

  /**
   * @param {player_x} pl
   * @param {coord3d|table} start
   * @param {bridge_desc_x} bridge
   * @returns {string|null}
   */
  static function build_bridge_at(pl, start, bridge);

  /**
   * Reshapes a tile. Returns an error, or null.
   * @param {player_x} pl
   * @param {coord3d|table} pos
   * @param {integer} slope
   * @returns {string|null}
   */
  static function set_slope(pl, pos, slope);

  /**
   * @param {player_x} pl
   * @param {coord3d|table} pos
   * @returns {string|null}
   */
  static function restore_slope(pl, pos);

  /**
   * @param {player_x} pl
   * @param {coord3d|table} pos
   * @param {integer} slope
   * @returns {string|null}
   */
  static function can_set_slope(pl, pos, slope);

  /**
   * @param {integer} slope
   * @returns {integer}
   */
  static function slope_get_price(slope);

  /**
   * @param {player_x} pl
   * @param {coord3d|table} pos
   * @param {sign_desc_x} sign
   * @returns {string|null}
   */
  static function build_sign_at(pl, pos, sign);

  /**
   * @param {player_x} pl
   * @param {coord3d|table} start
   * @param {coord3d|table} end
   * @param {wayobj_desc_x} wayobj
   * @returns {string|null}
   */
  static function build_wayobj(pl, start, end, wayobj);

  /**
   * @param {player_x} pl
   * @param {coord3d|table} pos
   * @param {integer} climate
   * @returns {string|null}
   */
  static function change_climate_at(pl, pos, climate);

  /**
   * @param {player_x} pl
   * @param {coord3d|table} pos
   * @returns {string|null}
   */
  static function grid_lower(pl, pos);

  /**
   * @param {player_x} pl
   * @param {coord3d|table} pos
   * @returns {string|null}
   */
  static function grid_raise(pl, pos);
}

debug <- {
  /** @returns {bool} */
  function pause();

  /** @returns {bool} */
  function is_paused();

  /** @param {bool} p */
  function set_pause_on_error(p);

  /** @returns {string} */
  function get_forbidden_text();
}

gui <- {
  /** Opens the scenario's window. */
  function open_info_win();

  /** @param {string|ttext|null} tab */
  function open_info_win_at(tab);

  /**
   * @param {string|ttext|null} tab
   * @param {integer} player_nr
   */
  function open_info_win_client(tab, player_nr);

  /**
   * Shows a message that leads to a place when it is clicked.
   * @param {string|ttext|null} text
   * @param {coord|table} position
   * @returns {string|null}
   */
  function add_message_at(text, position);

  /**
   * Shows a message in the ticker.
   * @param {player_x} player
   * @param {string|ttext|null} text
   * @returns {string|null}
   */
  function add_message(player, text);

  /**
   * Shows a message that leads to a place when it is clicked.
   * @param {player_x} player
   * @param {string|ttext|null} text
   * @param {coord|table} position
   * @returns {string|null}
   */
  function add_message_at(player, text, position);
}

class halt_list_x {
  /**
   * @param {any} index
   * @returns {integer|null}
   */
  function _nexti(index);

  /**
   * @param {any} index
   * @returns {halt_x}
   */
  function _get(index);
}

class tree_x extends map_object_x {
  /**
   * @param {integer} x
   * @param {integer} y
   * @param {integer} z
   */
  constructor(x, y, z);

  /** @returns {integer} */
  function get_age();

  /** @returns {tree_desc_x} */
  function get_desc();
}

class building_x extends map_object_x {
  /**
   * @param {integer} x
   * @param {integer} y
   * @param {integer} z
   */
  constructor(x, y, z);

  /** @returns {factory_x|null} */
  function get_factory();

  /** @returns {city_x|null} */
  function get_city();

  /** @returns {bool} */
  function is_townhall();

  /** @returns {bool} */
  function is_headquarter();

  /** @returns {bool} */
  function is_monument();

  /** @returns {integer} */
  function get_passenger_level();

  /** @returns {integer} */
  function get_mail_level();

  /**
   * Returns the kind of building.
   * @returns {building_desc_x}
   */
  function get_desc();

  /**
   * Returns all the tiles that the building covers.
   * @returns {tile_x[]}
   */
  function get_tile_list();

  /**
   * @param {building_x} building
   * @returns {bool}
   */
  function is_same_building(building);
}

/** The depot on a tile. */
class depot_x extends building_x {
  /**
   * @param {integer} x
   * @param {integer} y
   * @param {integer} z
   */
  constructor(x, y, z);

  /**
   * Buys a vehicle for a convoy. Pass `convoy_x(0)` to begin a new one.
   * @param {player_x} pl
   * @param {convoy_x} cnv
   * @param {vehicle_desc_x} desc
   */
  function append_vehicle(pl, cnv, desc);

  /**
   * Sends a convoy out of the depot.
   * @param {player_x} player
   * @param {convoy_x} convoy
   */
  function start_convoy(player, convoy);

  /** @param {player_x} player */
  function start_all_convoys(player);

  /**
   * Returns the convoys that stand in the depot.
   * @returns {convoy_x[]}
   */
  function get_convoy_list();

  /**
   * @param {player_x} pl
   * @param {integer} wt
   * @returns {depot_x[]}
   */
  static function get_depot_list(pl, wt);
}

class way_x extends map_object_x {
  /**
   * @param {integer} x
   * @param {integer} y
   * @param {integer} z
   */
  constructor(x, y, z);

  /** @returns {bool} */
  function has_sidewalk();

  /** @returns {bool} */
  function is_electrified();

  /** @returns {bool} */
  function has_sign();

  /** @returns {bool} */
  function has_signal();

  /** @returns {bool} */
  function has_wayobj();

  /** @returns {bool} */
  function is_crossing();

  /**
   * Returns the `dir` bits in which the way leaves its tile.
   * @returns {integer}
   */
  function get_dirs();

  /** @returns {integer} */
  function get_dirs_masked();

  /**
   * Returns the kind of way.
   * @returns {way_desc_x}
   */
  function get_desc();

  /** @returns {integer} */
  function get_max_speed();

  /** @returns {integer[]} */
  function get_transported_goods();

  /**
   * Returns how many convoys passed, by month, this month first.
   * @returns {integer[]}
   */
  function get_convoys_passed();
}

class label_x extends map_object_x {
  /**
   * @param {integer} x
   * @param {integer} y
   * @param {integer} z
   */
  constructor(x, y, z);

  /**
   * Puts a marker with a text on a square. Returns an error, or null.
   * @param {coord|table} pos
   * @param {player_x} pl
   * @param {string|ttext|null} text
   * @returns {string|null}
   */
  static function create(pos, pl, text);

  /**
   * Rewords the marker.
   * @param {string|ttext|null} text
   */
  function set_text(text);

  /** @returns {string} */
  function get_text();
}

class sign_x extends map_object_x {
  /**
   * @param {integer} x
   * @param {integer} y
   * @param {integer} z
   */
  constructor(x, y, z);

  /** @returns {sign_desc_x} */
  function get_desc();

  /**
   * @param {player_x} player
   * @returns {bool}
   */
  function can_pass(player);
}

class powerline_x extends map_object_x {
  /**
   * @param {integer} x
   * @param {integer} y
   * @param {integer} z
   */
  constructor(x, y, z);

  /**
   * @param {powerline_x} pl
   * @returns {bool}
   */
  function is_connected(pl);
}

class transformer_x extends powerline_x {
  /**
   * @param {integer} x
   * @param {integer} y
   * @param {integer} z
   */
  constructor(x, y, z);

  /** @returns {factory_x|null} */
  function get_factory(...);
}

class field_x extends map_object_x {
  /**
   * @param {integer} x
   * @param {integer} y
   * @param {integer} z
   */
  constructor(x, y, z);

  /** @returns {bool} */
  function is_deletable();

  /** @returns {factory_x} */
  function get_factory();
}

class wayobj_x extends map_object_x {
  /**
   * @param {integer} x
   * @param {integer} y
   * @param {integer} z
   */
  constructor(x, y, z);

  /** @returns {wayobj_desc_x} */
  function get_desc();
}

class bridge_x extends map_object_x {
  /**
   * @param {integer} x
   * @param {integer} y
   * @param {integer} z
   */
  constructor(x, y, z);

  /** @returns {bridge_desc_x} */
  function get_desc();
}

class tunnel_x extends map_object_x {
  /**
   * @param {integer} x
   * @param {integer} y
   * @param {integer} z
   */
  constructor(x, y, z);

  /** @returns {tunnel_desc_x} */
  function get_desc();
}

class obj_desc_x extends extend_get {
  /**
   * Returns the name in the set of graphics, untranslated.
   * @returns {string}
   */
  function get_name();

  /**
   * @param {obj_desc_x} other
   * @returns {bool}
   */
  function is_equal(other);

  /** @returns {bool} */
  function is_valid();
}

class obj_desc_time_x extends obj_desc_x {
  /** @returns {time_x} */
  function get_intro_date();

  /**
   * Returns when this goes off sale.
   * @returns {time_x}
   */
  function get_retire_date();

  /**
   * @param {time_x|table|integer} time
   * @returns {bool}
   */
  function is_future(time);

  /**
   * @param {time_x|table|integer} time
   * @returns {bool}
   */
  function is_retired(time);

  /**
   * Tells whether this is on sale at a time.
   * @param {time_x|table|integer} time
   * @returns {bool}
   */
  function is_available(time);
}

class obj_desc_transport_x extends obj_desc_time_x {
  /**
   * Returns the monthly upkeep, in hundredths of a credit.
   * @returns {integer}
   */
  function get_maintenance();

  /**
   * Returns the price, in hundredths of a credit.
   * @returns {integer}
   */
  function get_cost();

  /**
   * Returns the `wt_` type that this is for.
   * @returns {integer}
   */
  function get_waytype();

  /**
   * Returns the top speed, in km/h.
   * @returns {integer}
   */
  function get_topspeed();
}

class vehicle_desc_x extends obj_desc_transport_x {
  /** @param {string} name */
  constructor(name);

  /** @returns {bool} */
  function can_be_first();

  /** @returns {bool} */
  function can_be_last();

  /** @returns {vehicle_desc_x[]} */
  function get_successors();

  /** @returns {vehicle_desc_x[]} */
  function get_predecessors();

  /**
   * @param {integer} waytype
   * @returns {vehicle_desc_x[]}
   */
  static function get_available_vehicles(waytype);

  /** @returns {integer} */
  function get_power();

  /** @returns {bool} */
  function needs_electrification();

  /**
   * Returns the good that the vehicle carries.
   * @returns {good_desc_x}
   */
  function get_freight();

  /**
   * Returns how much the vehicle carries.
   * @returns {integer}
   */
  function get_capacity();

  /** @returns {integer} */
  function get_running_cost();

  /** @returns {integer} */
  function get_maintenance();

  /** @returns {integer} */
  function get_weight();

  /** @returns {integer} */
  function get_length();

  /**
   * @param {vehicle_desc_x} first
   * @param {vehicle_desc_x} second
   * @returns {bool}
   */
  static function is_coupling_allowed(first, second);
}

class tree_desc_x extends obj_desc_x {
  /** @param {string} name */
  constructor(name);

  /** @returns {integer} */
  static function get_price();
}

class building_desc_x extends obj_desc_time_x {
  /** @param {string} name */
  constructor(name);

  /** @returns {bool} */
  function is_attraction();

  /**
   * @param {integer} rotation
   * @returns {coord}
   */
  function get_size(rotation);

  /** @returns {integer} */
  function get_maintenance();

  /**
   * Returns the price, in hundredths of a credit.
   * @returns {integer}
   */
  function get_cost();

  /**
   * Returns how much one tile of this stop stores.
   * @returns {integer}
   */
  function get_capacity();

  /** @returns {bool} */
  function can_be_built_underground();

  /** @returns {bool} */
  function can_be_built_aboveground();

  /** @returns {bool} */
  function enables_pax();

  /** @returns {bool} */
  function enables_mail();

  /** @returns {bool} */
  function enables_freight();

  static attraction_city = 1
  static attraction_land = 2
  static monument = 3
  static factory = 4
  static townhall = 5
  static headquarter = 7
  static harbour = 11
  static flat_harbour = 36
  static depot = 33
  static station = 34
  static station_extension = 35
  static city_res = 37
  static city_com = 38
  static city_ind = 39

  /** @returns {integer} */
  function get_type();

  /** @returns {integer} */
  function get_waytype();

  /** @returns {integer} */
  function get_headquarter_level();

  /**
   * @param {integer} building_type
   * @returns {building_desc_x[]}
   */
  static function get_building_list(building_type);

  /**
   * Returns the buildings of a type that are on sale for a way and a good. Pass `{}` for any good.
   * @param {integer} type
   * @param {integer} wt
   * @param {good_desc_x|table} freight
   * @returns {building_desc_x[]}
   */
  static function get_available_stations(type, wt, freight);

  /** @returns {bool} */
  function is_terminus();
}

class factory_desc_x extends obj_desc_x {
  /** @param {string} name */
  constructor(name);

  /** @returns {string} */
  function get_name();

  /** @returns {building_desc_x} */
  function get_building_desc();

  /** @returns {bool} */
  function is_electricity_producer();

  /** @returns {integer} */
  function get_productivity_base();

  /** @returns {integer} */
  function get_productivity_range();

  /** @returns {{ good: good_desc_x, capacity: integer, factor: integer }[]} */
  function get_inputs();

  /** @returns {{ good: good_desc_x, capacity: integer, factor: integer }[]} */
  function get_outputs();

  /** @returns {table<string, factory_desc_x>} */
  function get_list();
}

class way_desc_x extends obj_desc_transport_x {
  /** @param {string} name */
  constructor(name);

  /** @returns {bool} */
  function has_double_slopes();

  /** @returns {integer} */
  function get_system_type();

  /**
   * Returns the ways of a `wt_` and an `st_` type that are on sale.
   * @param {integer} wt
   * @param {integer} st
   * @returns {way_desc_x[]}
   */
  static function get_available_ways(wt, st);

  /**
   * @param {integer} wt
   * @returns {way_desc_x}
   */
  static function get_default_way_desc(wt);
}

class tunnel_desc_x extends obj_desc_transport_x {
  /** @param {string} name */
  constructor(name);

  /**
   * @param {integer} waytype
   * @returns {tunnel_desc_x[]}
   */
  static function get_available_tunnels(waytype);
}

class bridge_desc_x extends obj_desc_transport_x {
  /** @param {string} name */
  constructor(name);

  /** @returns {bool} */
  function has_double_ramp();

  /** @returns {bool} */
  function has_double_start();

  /** @returns {integer} */
  function get_max_length();

  /** @returns {integer} */
  function get_max_height();

  /** @returns {bridge_desc_x|null} */
  static function get_desc(...);

  /**
   * @param {integer} waytype
   * @returns {bridge_desc_x[]}
   */
  static function get_available_bridges(waytype);
}

class good_desc_list_x {
  /**
   * @param {any} index
   * @returns {integer|null}
   */
  function _nexti(index);

  /**
   * @param {any} index
   * @returns {good_desc_x}
   */
  function _get(index);
}

/** A good, by its untranslated name. */
class good_desc_x extends obj_desc_x {
  /** @param {string} name */
  constructor(name);

  /** @type {good_desc_x} */
  static passenger = null

  /** @type {good_desc_x} */
  static mail = null

  /**
   * Returns the good's category. Goods of one category share vehicles.
   * @returns {integer}
   */
  function get_catg_index();

  /**
   * @param {good_desc_x|table} good_desc
   * @returns {bool}
   */
  function is_interchangeable(good_desc);

  /** @returns {integer} */
  function get_weight_per_unit();

  /** @returns {string} */
  function get_metric();

  /**
   * @param {integer} wt
   * @param {integer} speedkmh
   * @returns {integer}
   */
  function calc_revenue(wt, speedkmh);
}

class sign_desc_x extends obj_desc_transport_x {
  /** @param {string} name */
  constructor(name);

  /** @returns {bool} */
  function is_one_way();

  /** @returns {bool} */
  function is_private_way();

  /** @returns {bool} */
  function is_traffic_light();

  /** @returns {bool} */
  function is_choose_sign();

  /** @returns {bool} */
  function is_signal();

  /** @returns {bool} */
  function is_pre_signal();

  /** @returns {bool} */
  function is_priority_signal();

  /** @returns {bool} */
  function is_longblock_signal();

  /** @returns {bool} */
  function is_end_choose_signal();

  /**
   * @param {integer} wt
   * @returns {sign_desc_x[]}
   */
  static function get_available_signs(wt);
}

class wayobj_desc_x extends obj_desc_transport_x {
  /** @param {string} name */
  constructor(name);

  /** @returns {bool} */
  function is_overhead_line();

  /**
   * @param {integer} wt
   * @returns {wayobj_desc_x[]}
   */
  static function get_available_wayobjs(wt);
}

/** A queue of integers, which gives back the lowest weight first. */
class simple_heap_x {
  constructor();
  function clear();

  /** @returns {integer} */
  function len();

  /** @returns {bool} */
  function is_empty();

  /**
   * @param {integer} weight
   * @param {integer} value
   */
  function insert(weight, value);

  /**
   * Takes the entry with the lowest weight.
   * @returns {{ weight: integer, value: integer }}
   */
  function pop(...);
}

class way_planner_x {
  /** @param {player_x} pl */
  constructor(pl);

  /** @param {way_desc_x} way */
  function set_build_types(way);

  /**
   * @param {tile_x} from
   * @param {tile_x} to
   * @returns {bool}
   */
  function is_allowed_step(from, to);
}

class bridge_planner_x {
  /**
   * @param {player_x} pl
   * @param {coord3d|table} pos
   * @param {integer} dir
   * @param {bridge_desc_x} bridge
   * @param {integer} min_length
   * @param {integer} max_length
   * @param {bool} flat_ends
   * @returns {coord3d}
   */
  static function find_end(pl, pos, dir, bridge, min_length, max_length = null, flat_ends = null);
}

/** A list of stops for a convoy or line. */
class schedule_x {
  /**
   * @param {integer} wt
   * @param {schedule_entry_x[]} entries
   * @param {integer} current
   */
  constructor(wt, entries, current = null);

  /** @type {schedule_entry_x[]} */
  entries = null

  /** @type {integer} */
  waytype = null

  /** @type {integer} */
  current = null
}

/** The map as a whole. */
world <- {
  /**
   * Tells whether a place is on the map.
   * @param {coord|table} k
   * @returns {bool}
   */
  function is_coord_valid(k);

  /**
   * Returns the city nearest to a place.
   * @param {coord|table} k
   * @returns {city_x}
   */
  function find_nearest_city(k);

  /** @returns {integer} */
  function get_season();

  /**
   * @param {player_x} pl
   * @returns {bool}
   */
  function remove_player(pl);

  /**
   * @param {integer} nr
   * @param {integer} type
   * @returns {bool}
   */
  function create_player(nr, type);

  /**
   * @param {coord|table} from
   * @param {coord|table} to
   * @param {good_desc_x|table} desc
   * @param {integer} count
   * @returns {integer}
   */
  function generate_goods(from, to, desc, count);

  /**
   * @param {integer} pl
   * @returns {player_x|null}
   */
  function get_player(pl);

  /**
   * Returns the year, the month from 0, and the game's clock.
   * @returns {time_ticks_x}
   */
  function get_time();

  /** @returns {integer[]} */
  function get_citizens();

  /** @returns {integer[]} */
  function get_growth();

  /** @returns {integer[]} */
  function get_towns();

  /** @returns {integer[]} */
  function get_factories();

  /** @returns {integer[]} */
  function get_convoys();

  /** @returns {integer[]} */
  function get_citycars();

  /** @returns {integer[]} */
  function get_ratio_pax();

  /** @returns {integer[]} */
  function get_generated_pax();

  /** @returns {integer[]} */
  function get_ratio_mail();

  /** @returns {integer[]} */
  function get_generated_mail();

  /** @returns {integer[]} */
  function get_ratio_goods();

  /** @returns {integer[]} */
  function get_transported_goods();

  /** @returns {integer[]} */
  function get_year_citizens();

  /** @returns {integer[]} */
  function get_year_growth();

  /** @returns {integer[]} */
  function get_year_towns();

  /** @returns {integer[]} */
  function get_year_factories();

  /** @returns {integer[]} */
  function get_year_convoys();

  /** @returns {integer[]} */
  function get_year_citycars();

  /** @returns {integer[]} */
  function get_year_ratio_pax();

  /** @returns {integer[]} */
  function get_year_generated_pax();

  /** @returns {integer[]} */
  function get_year_ratio_mail();

  /** @returns {integer[]} */
  function get_year_generated_mail();

  /** @returns {integer[]} */
  function get_year_ratio_goods();

  /** @returns {integer[]} */
  function get_year_transported_goods();

  /** @returns {bool} */
  function use_timeline();

  /** @returns {attraction_list_x} */
  function get_attraction_list();

  /** @returns {label_list_x} */
  function get_label_list();

  /**
   * Returns all convoys, for `foreach`.
   * @returns {convoy_list_x}
   */
  function get_convoy_list();

  /**
   * Returns the map's size.
   * @returns {coord}
   */
  function get_size();
}

class attraction_list_x {
  /**
   * @param {any} index
   * @returns {integer|null}
   */
  function _nexti(index);

  /**
   * @param {any} index
   * @returns {building_x}
   */
  function _get(index);

  /** @returns {integer} */
  function get_count();
}

class label_list_x {
  /**
   * @param {any} index
   * @returns {integer|null}
   */
  function _nexti(index);

  /**
   * @param {any} index
   * @returns {label_x}
   */
  function _get(index);

  /** @returns {integer} */
  function get_count();
}
