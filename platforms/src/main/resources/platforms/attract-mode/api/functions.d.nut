// Written by `./bench import-attract-mode`. The words are in tools/src/main/resources/importers.

fe <- {
  /** @type {any} */
  filters = null,

  Animation = FeAnimation,
  Presentable = FePresentable,
  Image = FeImage,
  Text = FeText,
  ListBox = FeListBox,
  Rectangle = FeRectangle,
  LayoutGlobals = FeLayoutGlobals,
  CurrentList = FeCurrentList,
  Overlay = FeOverlay,
  Sound = FeSound,
  Music = FeMusic,
  Shader = FeShader,
  Display = FeDisplay,
  Filter = FeFilter,
  PresentableParent = FePresentableParent,
  Monitor = FeMonitor,
  ImageCache = FeImageCache,

  /**
   * @param {string} name
   * @param {number} x
   * @param {number} y
   * @param {number} w
   * @param {number} h
   * @returns {FeImage}
   */
  function add_image(name, x, y, w, h);

  /**
   * @param {string} name
   * @param {number} x
   * @param {number} y
   * @returns {FeImage}
   */
  function add_image(name, x, y);

  /**
   * @param {string} name
   * @returns {FeImage}
   */
  function add_image(name);

  /**
   * @param {string} label
   * @param {number} x
   * @param {number} y
   * @param {number} w
   * @param {number} h
   * @returns {FeImage}
   */
  function add_artwork(label, x, y, w, h);

  /**
   * @param {string} label
   * @param {number} x
   * @param {number} y
   * @returns {FeImage}
   */
  function add_artwork(label, x, y);

  /**
   * @param {string} label
   * @returns {FeImage}
   */
  function add_artwork(label);

  /**
   * @param {FeImage} img
   * @returns {FeImage}
   */
  function add_clone(img);

  /**
   * @param {string} msg
   * @param {number} x
   * @param {number} y
   * @param {number} w
   * @param {number} h
   * @returns {FeText}
   */
  function add_text(msg, x, y, w, h);

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} w
   * @param {number} h
   * @returns {FeListBox}
   */
  function add_listbox(x, y, w, h);

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} w
   * @param {number} h
   * @returns {FeRectangle}
   */
  function add_rectangle(x, y, w, h);

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} w
   * @param {number} h
   * @param {number} texture_width
   * @param {number} texture_height
   * @returns {FeImage}
   */
  function add_surface(x, y, w, h, texture_width, texture_height);

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} w
   * @param {number} h
   * @returns {FeImage}
   */
  function add_surface(x, y, w, h);

  /**
   * @param {number} w
   * @param {number} h
   * @returns {FeImage}
   */
  function add_surface(w, h);

  /**
   * @param {string} arg1
   * @param {bool} arg2
   * @returns {FeSound}
   */
  function add_sound(arg1, arg2);

  /**
   * @param {string} name
   * @returns {FeSound}
   */
  function add_sound(name);

  /**
   * @param {string} name
   * @returns {FeMusic}
   */
  function add_music(name);

  /**
   * @param {number} type
   * @param {string} file1
   * @param {string} file2
   * @returns {FeShader}
   */
  function add_shader(type, file1, file2);

  /**
   * @param {number} type
   * @param {string} file1
   * @returns {FeShader}
   */
  function add_shader(type, file1);

  /**
   * @param {number} type
   * @returns {FeShader}
   */
  function add_shader(type);

  /**
   * @param {number} type
   * @param {string} shader1
   * @param {string} shader2
   * @returns {FeShader}
   */
  function compile_shader(type, shader1, shader2);

  /**
   * @param {number} type
   * @param {string} shader1
   * @returns {FeShader}
   */
  function compile_shader(type, shader1);

  /**
   * @param {number} type
   * @returns {FeShader}
   */
  function compile_shader(type);

  /** @param {string} function_name */
  function add_ticks_callback(function_name);

  /**
   * @param {any} environment
   * @param {string} function_name
   */
  function add_ticks_callback(environment, function_name);

  /** @param {string} function_name */
  function add_transition_callback(function_name);

  /**
   * @param {any} environment
   * @param {string} function_name
   */
  function add_transition_callback(environment, function_name);

  /** @param {string} function_name */
  function add_signal_handler(function_name);

  /**
   * @param {any} environment
   * @param {string} function_name
   */
  function add_signal_handler(environment, function_name);

  /** @param {string} function_name */
  function remove_signal_handler(function_name);

  /**
   * @param {any} environment
   * @param {string} function_name
   */
  function remove_signal_handler(environment, function_name);

  /**
   * @param {string} input_id
   * @returns {bool}
   */
  function get_input_state(input_id);

  /**
   * @param {string} input_id
   * @returns {float}
   */
  function get_input_pos(input_id);

  /**
   * @param {string} name
   * @returns {bool}
   */
  function do_nut(name);

  /**
   * @param {string} name
   * @returns {bool}
   */
  function load_module(name);

  /** @param {string} text */
  function log(text);

  /**
   * @param {string} url
   * @param {string} file_path
   * @returns {bool}
   */
  function get_url(url, file_path);

  /**
   * @param {number} arg1
   * @returns {string}
   */
  function game_info(arg1);

  /**
   * @param {number} arg1
   * @param {number} arg2
   * @returns {string}
   */
  function game_info(arg1, arg2);

  /**
   * @param {number} arg1
   * @param {number} arg2
   * @param {number} arg3
   * @returns {string}
   */
  function game_info(arg1, arg2, arg3);

  /**
   * @param {number} id
   * @returns {string}
   */
  function get_game_info(id);

  /**
   * @param {number} id
   * @param {number} index_offset
   * @returns {string}
   */
  function get_game_info(id, index_offset);

  /**
   * @param {number} id
   * @param {number} index_offset
   * @param {number} filter_offset
   * @returns {string}
   */
  function get_game_info(id, index_offset, filter_offset);

  /**
   * @param {number} id
   * @param {string} value
   * @returns {bool}
   */
  function set_game_info(id, value);

  /**
   * @param {number} id
   * @param {string} value
   * @param {number} index_offset
   * @returns {bool}
   */
  function set_game_info(id, value, index_offset);

  /**
   * @param {number} id
   * @param {string} value
   * @param {number} index_offset
   * @param {number} filter_offset
   * @returns {bool}
   */
  function set_game_info(id, value, index_offset, filter_offset);

  /**
   * @param {string} label
   * @param {number} index_offset
   * @param {number} filter_offset
   * @param {number} flags
   * @returns {string}
   */
  function get_art(label, index_offset, filter_offset, flags);

  /**
   * @param {string} label
   * @param {number} index_offset
   * @param {number} filter_offset
   * @returns {string}
   */
  function get_art(label, index_offset, filter_offset);

  /**
   * @param {string} label
   * @param {number} index_offset
   * @returns {string}
   */
  function get_art(label, index_offset);

  /**
   * @param {string} label
   * @returns {string}
   */
  function get_art(label);

  /**
   * @param {string} executable
   * @param {string} arg_string
   * @param {any} environment
   * @param {string} callback_function
   * @returns {bool}
   */
  function plugin_command(executable, arg_string, environment, callback_function);

  /**
   * @param {string} executable
   * @param {string} arg_string
   * @param {string} callback_function
   * @returns {bool}
   */
  function plugin_command(executable, arg_string, callback_function);

  /**
   * @param {string} executable
   * @param {string} arg_string
   * @returns {bool}
   */
  function plugin_command(executable, arg_string);

  /**
   * @param {string} executable
   * @param {string} arg_string
   * @returns {bool}
   */
  function plugin_command_bg(executable, arg_string);

  /**
   * @param {string} path
   * @returns {string}
   */
  function path_expand(path);

  /**
   * @param {string} path
   * @param {number} flag
   * @returns {bool}
   */
  function path_test(path, flag);

  /**
   * @param {string} filename
   * @returns {integer}
   */
  function get_file_mtime(filename);

  /**
   * @param {string} arg1
   * @param {number} arg2
   * @returns {bool}
   */
  function set_file_mtime(arg1, arg2);

  /** @returns {table} */
  function get_input_mappings();

  /** @returns {table} */
  function get_general_config();

  /** @returns {table} */
  function get_config();

  /** @param {table} config */
  function set_config(config);

  /** @param {string} signal_str */
  function signal(signal_str);

  /**
   * @param {number} index
   * @param {bool} stack_previous
   * @param {bool} reload
   */
  function set_display(index, stack_previous, reload);

  /**
   * @param {number} index
   * @param {bool} stack_previous
   */
  function set_display(index, stack_previous);

  /** @param {number} index */
  function set_display(index);

  /**
   * @param {string} text
   * @param {number} index_offset
   * @param {number} filter_offset
   * @returns {string}
   */
  function get_text(text, index_offset, filter_offset);

  /**
   * @param {string} text
   * @param {number} index_offset
   * @returns {string}
   */
  function get_text(text, index_offset);

  /**
   * @param {string} text
   * @returns {string}
   */
  function get_text(text);

  /** @type {any} */
  displays = null,

  /** @type {any} */
  monitors = null,

  /** @type {any} */
  layout = null,

  /** @type {any} */
  list = null,

  /** @type {any} */
  overlay = null,

  /** @type {any} */
  ambient_sound = null,

  /** @type {any} */
  image_cache = null,

  /** @type {any} */
  plugin = null,

  /** @type {any} */
  obj = null,

  /** @type {any} */
  nv = null,

  /** @type {any} */
  script_dir = null,

  /** @type {any} */
  script_file = null,

  /** @type {any} */
  loader_dir = null,

  /** @type {any} */
  module_dir = null,

  /** @type {any} */
  module_file = null,
}

/** @returns {any} */
function zip_extract_file(...);

/** @returns {any} */
function zip_get_dir(...);

/**
 * @param {number} x
 * @returns {integer}
 */
function sign(x);

/**
 * @param {number} x
 * @returns {integer}
 */
function round(x);

/**
 * @param {number} x
 * @returns {integer}
 */
function round2(x);

/**
 * @param {number} x
 * @returns {integer}
 */
function floor2(x);

/**
 * @param {number} x
 * @returns {integer}
 */
function ceil2(x);

/**
 * @param {number} x
 * @returns {float}
 */
function fract(x);

/**
 * @param {number} x
 * @param {number} min
 * @param {number} max
 * @returns {float}
 */
function clamp(x, min, max);

/**
 * @param {number} a
 * @param {number} b
 * @returns {float}
 */
function min(a, b);

/**
 * @param {number} a
 * @param {number} b
 * @returns {float}
 */
function max(a, b);

/**
 * @param {number} a
 * @param {number} b
 * @param {number} x
 * @returns {float}
 */
function mix(a, b, x);

/**
 * @param {number} min
 * @param {number} max
 * @returns {float}
 */
function randomf(min, max);

/**
 * @param {number} min
 * @param {number} max
 * @returns {integer}
 */
function random(min, max);

/**
 * @param {number} v
 * @param {number} m
 * @returns {float}
 */
function modulo(v, m);

/**
 * @param {number} v
 * @param {number} m
 * @returns {float}
 */
function wrap(v, m);

/**
 * @param {number} x
 * @param {number} y
 * @returns {float}
 */
function hypot(x, y);

/**
 * @param {number} r
 * @returns {float}
 */
function degrees(r);

/**
 * @param {number} d
 * @returns {float}
 */
function radians(d);

/**
 * @param {number} x
 * @returns {float}
 */
function exp2(x);

/**
 * @param {number} x
 * @returns {float}
 */
function log2(x);

/**
 * @param {number} a
 * @param {number} b
 * @param {number} m
 * @returns {float}
 */
function short(a, b, m);

/**
 * @param {number} a
 * @param {number} b
 * @param {number} m
 * @param {number} x
 * @returns {float}
 */
function mix_short(a, b, m, x);

/** @returns {any} */
function join(...);

/** @returns {string} */
function get_clipboard();

/** @param {string} value */
function set_clipboard(value);

/**
 * @param {any} object
 * @returns {string}
 */
function json_stringify(object);

/**
 * @param {string} string
 * @returns {any}
 */
function json_parse(string);

fs <- {
  /**
   * @param {string} path
   * @returns {string}
   */
  function path_expand(path);

  /**
   * @param {string} path
   * @param {number} flag
   * @returns {bool}
   */
  function path_test(path, flag);

  /**
   * @param {string} filename
   * @returns {integer}
   */
  function get_file_mtime(filename);

  /**
   * @param {string} arg1
   * @param {number} arg2
   * @returns {bool}
   */
  function set_file_mtime(arg1, arg2);

  /**
   * @param {string} src_file
   * @param {string} dst_file
   * @returns {bool}
   */
  function copy_file(src_file, dst_file);

  /**
   * @param {string} src_file
   * @returns {string}
   */
  function read_file(src_file);

  /**
   * @param {string} dst_file
   * @param {string} contents
   * @returns {bool}
   */
  function write_file(dst_file, contents);

  /**
   * @param {string} dst_file
   * @param {string} contents
   * @returns {bool}
   */
  function append_file(dst_file, contents);

  /**
   * @param {string} folder
   * @returns {array}
   */
  function get_dir(folder);

  /**
   * @param {string} folder
   * @returns {bool}
   */
  function make_dir(folder);
}

ease <- {
  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function linear(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_quad(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_cubic(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_quart(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_quint(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_sine(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_expo(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_expo2(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_circ(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @param {number} p
   * @returns {float}
   */
  function in_elastic2(t, b, c, d, p);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_elastic2(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @param {number} a
   * @param {number} p
   * @returns {float}
   */
  function in_elastic(t, b, c, d, a, p);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_elastic(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @param {number} s
   * @returns {float}
   */
  function in_back(t, b, c, d, s);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_back(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_back2(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_bounce(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @param {number} p
   * @returns {float}
   */
  function in_bounce2(t, b, c, d, p);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_bounce2(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_quad(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_cubic(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_quart(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_quint(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_sine(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_expo(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_expo2(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_circ(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @param {number} p
   * @returns {float}
   */
  function out_elastic2(t, b, c, d, p);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_elastic2(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @param {number} a
   * @param {number} p
   * @returns {float}
   */
  function out_elastic(t, b, c, d, a, p);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_elastic(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @param {number} s
   * @returns {float}
   */
  function out_back(t, b, c, d, s);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_back(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_back2(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_bounce(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @param {number} p
   * @returns {float}
   */
  function out_bounce2(t, b, c, d, p);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_bounce2(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_out_quad(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_out_cubic(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_out_quart(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_out_quint(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_out_sine(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_out_expo(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_out_expo2(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_out_circ(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @param {number} p
   * @returns {float}
   */
  function in_out_elastic2(t, b, c, d, p);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_out_elastic2(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @param {number} a
   * @param {number} p
   * @returns {float}
   */
  function in_out_elastic(t, b, c, d, a, p);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_out_elastic(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @param {number} s
   * @returns {float}
   */
  function in_out_back(t, b, c, d, s);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_out_back(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_out_back2(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_out_bounce(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @param {number} p
   * @returns {float}
   */
  function in_out_bounce2(t, b, c, d, p);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function in_out_bounce2(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_in_quad(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_in_cubic(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_in_quart(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_in_quint(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_in_sine(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_in_expo(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_in_expo2(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_in_circ(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @param {number} p
   * @returns {float}
   */
  function out_in_elastic2(t, b, c, d, p);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_in_elastic2(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @param {number} a
   * @param {number} p
   * @returns {float}
   */
  function out_in_elastic(t, b, c, d, a, p);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_in_elastic(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @param {number} s
   * @returns {float}
   */
  function out_in_back(t, b, c, d, s);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_in_back(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_in_back2(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_in_bounce(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @param {number} p
   * @returns {float}
   */
  function out_in_bounce2(t, b, c, d, p);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @returns {float}
   */
  function out_in_bounce2(t, b, c, d);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @param {number} s
   * @returns {float}
   */
  function steps(t, b, c, d, s);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @param {number} s
   * @param {number} jump
   * @returns {float}
   */
  function steps(t, b, c, d, s, jump);

  /**
   * @param {number} t
   * @param {number} b
   * @param {number} c
   * @param {number} d
   * @param {number} x1
   * @param {number} y1
   * @param {number} x2
   * @param {number} y2
   * @returns {float}
   */
  function cubic_bezier(t, b, c, d, x1, y1, x2, y2);
}
