// Written by `./bench import-attract-mode`. The words are in tools/src/main/resources/importers.

/** The frontend: what a script draws, plays and reacts to. */
fe <- {
  /**
   * The filters of the current display.
   * @type {FeFilter[]}
   */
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
   * Draws a picture or a video from a file, on top of what is there.
   * @param {string<FeToken>} name
   * @param {number} x
   * @param {number} y
   * @param {number} w
   * @param {number} h
   * @returns {FeImage}
   */
  function add_image(name, x, y, w, h);

  /**
   * Draws a picture or a video from a file, on top of what is there.
   * @param {string<FeToken>} name
   * @param {number} x
   * @param {number} y
   * @returns {FeImage}
   */
  function add_image(name, x, y);

  /**
   * Draws a picture or a video from a file, on top of what is there.
   * @param {string<FeToken>} name
   * @returns {FeImage}
   */
  function add_image(name);

  /**
   * Draws the selected game's art of one kind, such as "snap" or "wheel", and follows the selection.
   * @param {string} label
   * @param {number} x
   * @param {number} y
   * @param {number} w
   * @param {number} h
   * @returns {FeImage}
   */
  function add_artwork(label, x, y, w, h);

  /**
   * Draws the selected game's art of one kind, such as "snap" or "wheel", and follows the selection.
   * @param {string} label
   * @param {number} x
   * @param {number} y
   * @returns {FeImage}
   */
  function add_artwork(label, x, y);

  /**
   * Draws the selected game's art of one kind, such as "snap" or "wheel", and follows the selection.
   * @param {string} label
   * @returns {FeImage}
   */
  function add_artwork(label);

  /**
   * Draws an image a second time, sharing its texture.
   * @param {FeImage} img
   * @returns {FeImage}
   */
  function add_clone(img);

  /**
   * Draws a label. Tokens such as [Title] follow the selection, and [!name] calls a function.
   * @param {string<FeToken>|number|bool} msg
   * @param {number} x
   * @param {number} y
   * @param {number} w
   * @param {number} h
   * @returns {FeText}
   */
  function add_text(msg, x, y, w, h);

  /**
   * Draws the list of games.
   * @param {number} x
   * @param {number} y
   * @param {number} w
   * @param {number} h
   * @returns {FeListBox}
   */
  function add_listbox(x, y, w, h);

  /**
   * Draws a filled rectangle. Plus only.
   * @param {number} x
   * @param {number} y
   * @param {number} w
   * @param {number} h
   * @returns {FeRectangle}
   */
  function add_rectangle(x, y, w, h);

  /**
   * Makes an image that other objects are drawn on, so that they move and fade together.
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
   * Makes an image that other objects are drawn on, so that they move and fade together.
   * @param {number} x
   * @param {number} y
   * @param {number} w
   * @param {number} h
   * @returns {FeImage}
   */
  function add_surface(x, y, w, h);

  /**
   * Makes an image that other objects are drawn on, so that they move and fade together.
   * @param {number} w
   * @param {number} h
   * @returns {FeImage}
   */
  function add_surface(w, h);

  /**
   * Loads a sound, which starts when its `playing` is set.
   * @param {string} arg1
   * @param {bool} arg2
   * @returns {FeSound}
   */
  function add_sound(arg1, arg2);

  /**
   * Loads a sound, which starts when its `playing` is set.
   * @param {string} name
   * @returns {FeSound}
   */
  function add_sound(name);

  /**
   * Opens a track that is streamed. Plus only.
   * @param {string} name
   * @returns {FeMusic}
   */
  function add_music(name);

  /**
   * Compiles a GLSL shader from files.
   * @param {Shader} type
   * @param {string} file1
   * @param {string} file2
   * @returns {FeShader}
   */
  function add_shader(type, file1, file2);

  /**
   * Compiles a GLSL shader from files.
   * @param {Shader} type
   * @param {string} file1
   * @returns {FeShader}
   */
  function add_shader(type, file1);

  /**
   * Compiles a GLSL shader from files.
   * @param {Shader} type
   * @returns {FeShader}
   */
  function add_shader(type);

  /**
   * Compiles a GLSL shader from its source text. Plus only.
   * @param {Shader} type
   * @param {string} shader1
   * @param {string} shader2
   * @returns {FeShader}
   */
  function compile_shader(type, shader1, shader2);

  /**
   * Compiles a GLSL shader from its source text. Plus only.
   * @param {Shader} type
   * @param {string} shader1
   * @returns {FeShader}
   */
  function compile_shader(type, shader1);

  /**
   * Compiles a GLSL shader from its source text. Plus only.
   * @param {Shader} type
   * @returns {FeShader}
   */
  function compile_shader(type);

  /**
   * Has `function(time: integer)` called on each frame, with the layout's age in milliseconds.
   * @param {string<function>} function_name
   */
  function add_ticks_callback(function_name);

  /**
   * Has `function(time: integer)` called on each frame, with the layout's age in milliseconds.
   * @param {any} environment
   * @param {string<function>} function_name
   */
  function add_ticks_callback(environment, function_name);

  /**
   * Has `function(type: Transition, value: integer, time: integer): bool` called at each change, and on each frame while it returns true.
   * @param {string<function>} function_name
   */
  function add_transition_callback(function_name);

  /**
   * Has `function(type: Transition, value: integer, time: integer): bool` called at each change, and on each frame while it returns true.
   * @param {any} environment
   * @param {string<function>} function_name
   */
  function add_transition_callback(environment, function_name);

  /**
   * Has `function(signal: string): bool` called for each command; true stops the frontend from acting on it.
   * @param {string<function>} function_name
   */
  function add_signal_handler(function_name);

  /**
   * Has `function(signal: string): bool` called for each command; true stops the frontend from acting on it.
   * @param {any} environment
   * @param {string<function>} function_name
   */
  function add_signal_handler(environment, function_name);

  /**
   * Undoes `add_signal_handler`.
   * @param {string<function>} function_name
   */
  function remove_signal_handler(function_name);

  /**
   * Undoes `add_signal_handler`.
   * @param {any} environment
   * @param {string<function>} function_name
   */
  function remove_signal_handler(environment, function_name);

  /**
   * Whether a key, a button or the control for a command is held down.
   * @param {string<FeInput>} input_id
   * @returns {bool}
   */
  function get_input_state(input_id);

  /**
   * Where a joystick's axis or the mouse is.
   * @param {string<FeInput>} input_id
   * @returns {float}
   */
  function get_input_pos(input_id);

  /**
   * Runs a script, with its path starting at `fe.script_dir`. False if there is none.
   * @param {string<script>} name
   * @returns {bool}
   */
  function do_nut(name);

  /**
   * Runs `modules/NAME.nut` or `modules/NAME/module.nut`. False if there is none.
   * @param {string<script>} name
   * @returns {bool}
   */
  function load_module(name);

  /**
   * Prints a line. Plus only.
   * @param {any} text
   */
  function log(text);

  /**
   * Downloads to a file. Plus only.
   * @param {string} url
   * @param {string} file_path
   * @returns {bool}
   */
  function get_url(url, file_path);

  /**
   * One fact about the selected game, or about one so many places or filters away.
   * @param {Info} id
   * @returns {string}
   */
  function game_info(id);

  /**
   * One fact about the selected game, or about one so many places or filters away.
   * @param {Info} id
   * @param {number} index_offset
   * @returns {string}
   */
  function game_info(id, index_offset);

  /**
   * One fact about the selected game, or about one so many places or filters away.
   * @param {Info} id
   * @param {number} index_offset
   * @param {number} filter_offset
   * @returns {string}
   */
  function game_info(id, index_offset, filter_offset);

  /**
   * One fact about the selected game, or about one so many places or filters away. Plus only.
   * @param {Info} id
   * @returns {string}
   */
  function get_game_info(id);

  /**
   * One fact about the selected game, or about one so many places or filters away. Plus only.
   * @param {Info} id
   * @param {number} index_offset
   * @returns {string}
   */
  function get_game_info(id, index_offset);

  /**
   * One fact about the selected game, or about one so many places or filters away. Plus only.
   * @param {Info} id
   * @param {number} index_offset
   * @param {number} filter_offset
   * @returns {string}
   */
  function get_game_info(id, index_offset, filter_offset);

  /**
   * Changes one fact about a game. Plus only.
   * @param {Info} id
   * @param {string|number} value
   * @returns {bool}
   */
  function set_game_info(id, value);

  /**
   * Changes one fact about a game. Plus only.
   * @param {Info} id
   * @param {string|number} value
   * @param {number} index_offset
   * @returns {bool}
   */
  function set_game_info(id, value, index_offset);

  /**
   * Changes one fact about a game. Plus only.
   * @param {Info} id
   * @param {string|number} value
   * @param {number} index_offset
   * @param {number} filter_offset
   * @returns {bool}
   */
  function set_game_info(id, value, index_offset, filter_offset);

  /**
   * The path of a game's art of one kind; empty if it has none.
   * @param {string} label
   * @param {number} index_offset
   * @param {number} filter_offset
   * @param {Art} flags
   * @returns {string}
   */
  function get_art(label, index_offset, filter_offset, flags);

  /**
   * The path of a game's art of one kind; empty if it has none.
   * @param {string} label
   * @param {number} index_offset
   * @param {number} filter_offset
   * @returns {string}
   */
  function get_art(label, index_offset, filter_offset);

  /**
   * The path of a game's art of one kind; empty if it has none.
   * @param {string} label
   * @param {number} index_offset
   * @returns {string}
   */
  function get_art(label, index_offset);

  /**
   * The path of a game's art of one kind; empty if it has none.
   * @param {string} label
   * @returns {string}
   */
  function get_art(label);

  /**
   * Runs a program and waits for it. The callback gets its output, line by line.
   * @param {string} executable
   * @param {string} arg_string
   * @param {any} environment
   * @param {string<function>} callback_function
   * @returns {bool}
   */
  function plugin_command(executable, arg_string, environment, callback_function);

  /**
   * Runs a program and waits for it. The callback gets its output, line by line.
   * @param {string} executable
   * @param {string} arg_string
   * @param {string<function>} callback_function
   * @returns {bool}
   */
  function plugin_command(executable, arg_string, callback_function);

  /**
   * Runs a program and waits for it. The callback gets its output, line by line.
   * @param {string} executable
   * @param {string} arg_string
   * @returns {bool}
   */
  function plugin_command(executable, arg_string);

  /**
   * Starts a program without waiting.
   * @param {string} executable
   * @param {string} arg_string
   * @returns {bool}
   */
  function plugin_command_bg(executable, arg_string);

  /**
   * A path with `~`, `$HOME` and the like replaced.
   * @param {string} path
   * @returns {string}
   */
  function path_expand(path);

  /**
   * Whether a path is of that kind.
   * @param {string} path
   * @param {PathTest} flag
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
   * The controls that give each command. Plus only.
   * @returns {table<string, string[]>}
   */
  function get_input_mappings();

  /**
   * The frontend's own settings. Plus only.
   * @returns {table<string, string>}
   */
  function get_general_config();

  /**
   * The user's choice, as a string, for each member of the script's `UserConfig` class.
   * @returns {table<string, string>}
   */
  function get_config();

  /**
   * Saves new choices for the script's `UserConfig`. Plus only.
   * @param {table} config
   */
  function set_config(config);

  /**
   * Queues a command, as if the user had given it.
   * @param {string<FeSignal>} signal_str
   */
  function signal(signal_str);

  /**
   * Switches to another of `fe.displays`.
   * @param {number} index
   * @param {bool} stack_previous
   * @param {bool} reload
   */
  function set_display(index, stack_previous, reload);

  /**
   * Switches to another of `fe.displays`.
   * @param {number} index
   * @param {bool} stack_previous
   */
  function set_display(index, stack_previous);

  /**
   * Switches to another of `fe.displays`.
   * @param {number} index
   */
  function set_display(index);

  /**
   * A text with its tokens filled in.
   * @param {string<FeToken>} text
   * @param {number} index_offset
   * @param {number} filter_offset
   * @returns {string}
   */
  function get_text(text, index_offset, filter_offset);

  /**
   * A text with its tokens filled in.
   * @param {string<FeToken>} text
   * @param {number} index_offset
   * @returns {string}
   */
  function get_text(text, index_offset);

  /**
   * A text with its tokens filled in.
   * @param {string<FeToken>} text
   * @returns {string}
   */
  function get_text(text);

  /**
   * Each display: a list of games with its layout.
   * @type {FeDisplay[]}
   */
  displays = null,

  /**
   * The screens. The layout is on the first.
   * @type {FeMonitor[]}
   */
  monitors = null,

  /**
   * The size, font and rotation of the layout, and its clock.
   * @type {FeLayoutGlobals}
   */
  layout = null,

  /**
   * The list of games that is showing, and the selection in it.
   * @type {FeCurrentList}
   */
  list = null,

  /**
   * The frontend's menus and dialogs.
   * @type {FeOverlay}
   */
  overlay = null,

  /**
   * The track that plays behind everything.
   * @type {FeMusic}
   */
  ambient_sound = null,

  /**
   * The pictures that are kept in memory.
   * @type {FeImageCache}
   */
  image_cache = null,

  /**
   * Where each plugin puts its object, under its name.
   * @type {table}
   */
  plugin = null,

  /**
   * What has been drawn on the first monitor, from the back to the front.
   * @type {FePresentable[]}
   */
  obj = null,

  /**
   * A table of plain values that outlasts the layout and the frontend.
   * @type {table}
   */
  nv = null,

  /**
   * The folder of the layout or plugin that is running, with a slash at its end.
   * @type {string}
   */
  script_dir = null,

  /**
   * The file's name of the layout or plugin that is running.
   * @type {string}
   */
  script_file = null,

  /** @type {string} */
  loader_dir = null,

  /**
   * The folder of the module that was loaded last.
   * @type {string}
   */
  module_dir = null,

  /** @type {string} */
  module_file = null,
}

/**
 * `zip_extract_file(archive, name)` reads one file of an archive.
 * @returns {blob}
 */
function zip_extract_file(...);

/**
 * `zip_get_dir(archive)` lists the files in an archive.
 * @returns {string[]}
 */
function zip_get_dir(...);

/**
 * @param {number} x
 * @returns {integer}
 */
function sign(x);

/**
 * The nearest integer. Plus only.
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
 * The nearest value to `x` from `min` to `max`, as a float. Plus only.
 * @param {number} x
 * @param {number} min
 * @param {number} max
 * @returns {float}
 */
function clamp(x, min, max);

/**
 * The lesser, as a float. Plus only.
 * @param {number} a
 * @param {number} b
 * @returns {float}
 */
function min(a, b);

/**
 * The greater, as a float. Plus only.
 * @param {number} a
 * @param {number} b
 * @returns {float}
 */
function max(a, b);

/**
 * The value that is the share `x` of the way from `a` to `b`. Plus only.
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
 * An integer from `min` to `max`, both included. Plus only.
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

/**
 * `join(array, delimiter)` makes one string of the elements. Plus only.
 * @returns {string}
 */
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

/** Files and folders. Plus only. */
fs <- {
  /**
   * A path with `~`, `$HOME` and the like replaced.
   * @param {string} path
   * @returns {string}
   */
  function path_expand(path);

  /**
   * Whether a path is of that kind.
   * @param {string} path
   * @param {PathTest} flag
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
   * The names in a folder.
   * @param {string} folder
   * @returns {string[]}
   */
  function get_dir(folder);

  /**
   * @param {string} folder
   * @returns {bool}
   */
  function make_dir(folder);
}

/** Curves for animation: each gives the value at time `t` of a change from `b` by `c` that lasts `d`. Plus only. */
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
