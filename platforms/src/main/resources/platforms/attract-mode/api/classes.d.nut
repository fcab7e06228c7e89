// Written by `./bench import-attract-mode`. The words are in tools/src/main/resources/importers.

/** A regular expression in ECMAScript's syntax. Plus only. */
class regexp2 {
  /** @param {string} arg1 */
  constructor(arg1);

  /**
   * @param {string} arg1
   * @param {string} arg2
   */
  constructor(arg1, arg2);

  /**
   * @param {string} str
   * @param {number} start
   * @returns {{ begin: integer, end: integer }[]|null}
   */
  function capture(str, start);

  /**
   * @param {string} str
   * @returns {{ begin: integer, end: integer }[]|null}
   */
  function capture(str);

  /**
   * @param {string} str
   * @param {number} start
   * @returns {{ begin: integer, end: integer }|null}
   */
  function search(str, start);

  /**
   * @param {string} str
   * @returns {{ begin: integer, end: integer }|null}
   */
  function search(str);

  /**
   * @param {string} str
   * @returns {bool}
   */
  function match(str);
}

/** A point or direction in the plane. Plus only. */
class Vec2 {
  constructor();

  /**
   * @param {number} arg1
   * @param {number} arg2
   */
  constructor(arg1, arg2);

  x = 0.0
  y = 0.0
  len = 0.0
  angle = 0.0

  /**
   * @param {Vec2} arg1
   * @returns {Vec2}
   */
  function _add(arg1);

  /**
   * @param {Vec2} arg1
   * @returns {Vec2}
   */
  function _sub(arg1);

  /**
   * @param {number} arg1
   * @returns {Vec2}
   */
  function _mul(arg1);

  /**
   * @param {number} arg1
   * @returns {Vec2}
   */
  function _div(arg1);

  /**
   * @param {Vec2} arg1
   * @returns {bool}
   */
  function _cmp(arg1);

  /** @returns {Vec2} */
  function _unm();

  /** @returns {string} */
  function _tostring();

  /**
   * @param {Vec2} v
   * @returns {Vec2}
   */
  function componentMul(v);

  /**
   * @param {Vec2} v
   * @returns {Vec2}
   */
  function componentDiv(v);

  /** @returns {Vec2} */
  function polar();

  /** @returns {Vec2} */
  function cartesian();

  /** @returns {Vec2} */
  function normalize();

  /** @returns {Vec2} */
  function perpendicular();

  /**
   * @param {Vec2} v
   * @returns {Vec2}
   */
  function projectedOnto(v);

  /**
   * @param {Vec2} v
   * @param {number} x
   * @returns {Vec2}
   */
  function mix(v, x);

  /** @returns {float} */
  function lengthSquared();

  /**
   * @param {Vec2} v
   * @returns {float}
   */
  function angleTo(v);

  /**
   * @param {Vec2} v
   * @returns {float}
   */
  function distance(v);

  /**
   * @param {Vec2} v
   * @returns {float}
   */
  function dot(v);

  /**
   * @param {Vec2} v
   * @returns {float}
   */
  function cross(v);
}

/** @typedef */
class FeAnimation {
  to = 0.0
  duration = 0.0
  time = 0.0
  ease = 0
  mass = 0.0
  period = 0.0
  amplitude = 0.0
  strength = 0.0
  x1 = 0.0
  y1 = 0.0
  x2 = 0.0
  y2 = 0.0
  steps = 0.0
  jump = 0
  play_count = 1.0
  direction = 0
  running = false
}

/**
 * Anything that is drawn.
 * @typedef
 */
class FePresentable {
  /** Whether it is drawn. */
  visible = true

  /** Its left edge, in the layout's coordinates. */
  x = 0.0

  /** Its top edge, in the layout's coordinates. */
  y = 0.0

  width = 0.0
  height = 0.0
  rotation = 0.0
  red = 255
  green = 255
  blue = 255

  /** From 0, unseen, to 255, solid. */
  alpha = 255

  /** How many places from the selection its game is. */
  index_offset = 0

  /** How many filters from the current one its game is. */
  filter_offset = 0

  /**
   * The shader that draws it.
   * @type {FeShader}
   */
  shader = null

  /** What has a higher one is drawn in front. */
  zorder = 0

  magic = false
  type = 0
  grid = 0
  grid_uniform = true
  pixel_snap = false

  /**
   * Sets the colour, each part from 0 to 255.
   * @param {number} r
   * @param {number} g
   * @param {number} b
   */
  function set_rgb(r, g, b);

  /**
   * Sets the colour, each part from 0 to 255.
   * @param {number} r
   * @param {number} g
   * @param {number} b
   * @param {number} a
   */
  function set_rgb(r, g, b, a);

  /**
   * Moves it, and with four arguments resizes it.
   * @param {number} x
   * @param {number} y
   */
  function set_pos(x, y);

  /**
   * Moves it, and with four arguments resizes it.
   * @param {number} x
   * @param {number} y
   * @param {number} width
   * @param {number} height
   */
  function set_pos(x, y, width, height);

  /**
   * `move(property[, to, milliseconds, ease])` animates a property, and returns the animation. Plus only.
   * @returns {FeAnimation}
   */
  function move(...);

  /** @type {table} */
  static __getTable = null

  /** @type {table} */
  static __setTable = null
}

/**
 * A picture, a video, a game's art or a surface.
 * @typedef
 */
class FeImage extends FePresentable {
  auto_width = true
  auto_height = true
  origin_x = 0.0
  origin_y = 0.0
  transform_origin = 0
  transform_origin_x = 0.0
  transform_origin_y = 0.0
  crop = true
  fit = 0
  fit_anchor = 0
  fit_anchor_x = 0.5
  fit_anchor_y = 0.5
  fit_x = 0.0
  fit_y = 0.0
  fit_width = 0.0
  fit_height = 0.0
  anchor = 0
  origin = 0
  rotation_origin = 0
  anchor_x = 0.0
  anchor_y = 0.0
  rotation_origin_x = 0.0
  rotation_origin_y = 0.0
  skew_x = 0.0
  skew_y = 0.0
  pinch_x = 0.0
  pinch_y = 0.0

  /** The picture's own width in pixels. */
  texture_width = 0

  /** The picture's own height in pixels. */
  texture_height = 0

  subimg_x = 0.0
  subimg_y = 0.0
  subimg_width = 0.0
  subimg_height = 0.0
  force_aspect_ratio = 0.0
  sample_aspect_ratio = 0.0
  movie_enabled = false

  /** A sum of `Vid` values. */
  video_flags = 0

  video_playing = false
  video_duration = 0
  video_time = 0

  /** Whether the picture keeps its shape within the width and height. */
  preserve_aspect_ratio = false

  /** The file that it shows. Setting it loads another. */
  file_name = ""

  /** The `Transition` at which art follows the selection. */
  trigger = 0

  smooth = false
  blend_mode = 0
  mipmap = false
  volume = 0.0
  pan = 0.0
  vu = 0.0
  vu_left = 0.0
  vu_right = 0.0

  /** @type {float[]} */
  fft = null

  /** @type {float[]} */
  fft_left = null

  /** @type {float[]} */
  fft_right = null

  fft_bands = 32
  padding_left = 0
  padding_right = 0
  padding_top = 0
  padding_bottom = 0
  border_left = 0
  border_right = 0
  border_top = 0
  border_bottom = 0
  border_scale = 1.0

  /**
   * Sets the point that `x` and `y` place, from 0 to 1 across it. Plus only.
   * @param {number} x
   * @param {number} y
   */
  function set_anchor(x, y);

  /**
   * @param {number} x
   * @param {number} y
   */
  function set_fit_anchor(x, y);

  /**
   * @param {number} x
   * @param {number} y
   */
  function set_transform_origin(x, y);

  /**
   * @param {number} x
   * @param {number} y
   */
  function set_origin(x, y);

  /**
   * @param {number} x
   * @param {number} y
   */
  function set_rotation_origin(x, y);

  /**
   * @param {number} left
   * @param {number} top
   * @param {number} right
   * @param {number} bottom
   */
  function set_border(left, top, right, bottom);

  /**
   * @param {number} left
   * @param {number} top
   * @param {number} right
   * @param {number} bottom
   */
  function set_padding(left, top, right, bottom);

  /**
   * Trades pictures with another image, with no loading.
   * @param {FeImage} other_img
   */
  function swap(other_img);

  /**
   * Sets `index_offset` and keeps the picture.
   * @param {number} io
   */
  function rawset_index_offset(io);

  /** @param {number} fo */
  function rawset_filter_offset(fo);

  /** @returns {bool} */
  function fix_masked_image();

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

  clear = false
  repeat = false
  redraw = false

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
   * @param {string} arg1
   * @param {string} arg2
   */
  function load_from_archive(arg1, arg2);
}

/**
 * A label.
 * @typedef
 */
class FeText extends FePresentable {
  /** What it says, with any tokens. */
  msg = ""

  msg_wrapped = ""
  transform_origin = 0
  transform_origin_x = 0.0
  transform_origin_y = 0.0
  anchor = 0
  rotation_origin = 0
  anchor_x = 0.0
  anchor_y = 0.0
  rotation_origin_x = 0.0
  rotation_origin_y = 0.0
  bg_red = 0
  bg_green = 0
  bg_blue = 0
  bg_alpha = 0
  bg_outline_red = 0
  bg_outline_green = 0
  bg_outline_blue = 0
  bg_outline_alpha = 0
  outline_red = 0
  outline_green = 0
  outline_blue = 0
  outline_alpha = 255
  charsize = 0.0

  /** The height of its letters; -1 fits them to the label. */
  char_size = -1.0

  glyph_size = 0.0
  char_spacing = 1.0
  line_spacing = 1.0
  line_height = 0.0
  style = 0
  justify = 0

  /** One of `Align`. */
  align = 0;

  ["case"] = 0;
  word_wrap = false
  first_line_hint = 0
  lines = 0
  lines_total = 0
  msg_width = 0.0
  msg_height = 0.0
  font = ""
  nomargin = false
  margin = -1.0
  outline = 0.0
  bg_outline = 0.0

  /**
   * @param {number} x
   * @param {number} y
   */
  function set_transform_origin(x, y);

  /**
   * @param {number} x
   * @param {number} y
   */
  function set_anchor(x, y);

  /**
   * @param {number} x
   * @param {number} y
   */
  function set_rotation_origin(x, y);

  /**
   * @param {number} index
   * @returns {float}
   */
  function get_cursor_pos(index);

  /**
   * Sets the colour behind the text.
   * @param {number} r
   * @param {number} g
   * @param {number} b
   */
  function set_bg_rgb(r, g, b);

  /**
   * Sets the colour behind the text.
   * @param {number} r
   * @param {number} g
   * @param {number} b
   * @param {number} a
   */
  function set_bg_rgb(r, g, b, a);

  /**
   * @param {number} r
   * @param {number} g
   * @param {number} b
   */
  function set_bg_outline_rgb(r, g, b);

  /**
   * @param {number} r
   * @param {number} g
   * @param {number} b
   * @param {number} a
   */
  function set_bg_outline_rgb(r, g, b, a);

  /**
   * @param {number} r
   * @param {number} g
   * @param {number} b
   */
  function set_outline_rgb(r, g, b);

  /**
   * @param {number} r
   * @param {number} g
   * @param {number} b
   * @param {number} a
   */
  function set_outline_rgb(r, g, b, a);
}

/**
 * The list of games, as rows of text.
 * @typedef
 */
class FeListBox extends FePresentable {
  transform_origin = 0
  transform_origin_x = 0.0
  transform_origin_y = 0.0
  anchor = 0
  rotation_origin = 0
  anchor_x = 0.0
  anchor_y = 0.0
  rotation_origin_x = 0.0
  rotation_origin_y = 0.0
  bg_red = 0
  bg_green = 0
  bg_blue = 0
  bg_alpha = 0
  sel_red = 255
  sel_green = 255
  sel_blue = 0
  sel_alpha = 255
  selbg_red = 0
  selbg_green = 0
  selbg_blue = 0
  selbg_alpha = 0
  sel_bg_red = 0
  sel_bg_green = 0
  sel_bg_blue = 255
  sel_bg_alpha = 255
  outline = 0.0
  outline_red = 0
  outline_green = 0
  outline_blue = 0
  outline_alpha = 255
  sel_outline = 0.0
  sel_outline_red = 0
  sel_outline_green = 0
  sel_outline_blue = 0
  sel_outline_alpha = 255
  rows = 11
  list_align = 0
  list_size = 0
  charsize = 0.0
  char_size = -1.0
  glyph_size = 0.0
  char_spacing = 1.0
  style = 0
  justify = 0
  align = 0;
  ["case"] = 0;
  sel_style = 0
  sel_mode = 0
  sel_margin = 0
  sel_row = 0
  sel_y = 0.0
  row_height = 0.0
  font = ""
  nomargin = false
  margin = -1.0

  /** What each row says, with tokens. Empty means the title. */
  format_string = ""

  /**
   * @param {number} x
   * @param {number} y
   */
  function set_transform_origin(x, y);

  /**
   * @param {number} x
   * @param {number} y
   */
  function set_anchor(x, y);

  /**
   * @param {number} x
   * @param {number} y
   */
  function set_rotation_origin(x, y);

  /**
   * Sets the colour behind the rows.
   * @param {number} r
   * @param {number} g
   * @param {number} b
   */
  function set_bg_rgb(r, g, b);

  /**
   * Sets the colour behind the rows.
   * @param {number} r
   * @param {number} g
   * @param {number} b
   * @param {number} a
   */
  function set_bg_rgb(r, g, b, a);

  /**
   * Sets the colour of the selected row's text.
   * @param {number} r
   * @param {number} g
   * @param {number} b
   */
  function set_sel_rgb(r, g, b);

  /**
   * Sets the colour of the selected row's text.
   * @param {number} r
   * @param {number} g
   * @param {number} b
   * @param {number} a
   */
  function set_sel_rgb(r, g, b, a);

  /**
   * Sets the colour behind the selected row.
   * @param {number} r
   * @param {number} g
   * @param {number} b
   */
  function set_selbg_rgb(r, g, b);

  /**
   * Sets the colour behind the selected row.
   * @param {number} r
   * @param {number} g
   * @param {number} b
   * @param {number} a
   */
  function set_selbg_rgb(r, g, b, a);

  /**
   * @param {number} r
   * @param {number} g
   * @param {number} b
   */
  function set_sel_bg_rgb(r, g, b);

  /**
   * @param {number} r
   * @param {number} g
   * @param {number} b
   * @param {number} a
   */
  function set_sel_bg_rgb(r, g, b, a);

  /**
   * @param {number} r
   * @param {number} g
   * @param {number} b
   */
  function set_outline_rgb(r, g, b);

  /**
   * @param {number} r
   * @param {number} g
   * @param {number} b
   * @param {number} a
   */
  function set_outline_rgb(r, g, b, a);

  /**
   * @param {number} r
   * @param {number} g
   * @param {number} b
   */
  function set_sel_outline_rgb(r, g, b);

  /**
   * @param {number} r
   * @param {number} g
   * @param {number} b
   * @param {number} a
   */
  function set_sel_outline_rgb(r, g, b, a);
}

/**
 * A filled rectangle, perhaps with an outline and round corners.
 * @typedef
 */
class FeRectangle extends FePresentable {
  origin_x = 0.0
  origin_y = 0.0
  transform_origin = 0
  transform_origin_x = 0.0
  transform_origin_y = 0.0
  anchor = 0
  origin = 0
  rotation_origin = 0
  anchor_x = 0.0
  anchor_y = 0.0
  rotation_origin_x = 0.0
  rotation_origin_y = 0.0
  outline = 0.0
  outline_red = 255
  outline_green = 255
  outline_blue = 255
  outline_alpha = 255
  corner_points = 12
  corner_radius_x = 0.0
  corner_radius_y = 0.0
  corner_radius = 0.0

  /**
   * @param {number} x
   * @param {number} y
   */
  function set_corner_radius(x, y);

  corner_ratio_x = 0.0
  corner_ratio_y = 0.0
  corner_ratio = 0.0

  /**
   * @param {number} x
   * @param {number} y
   */
  function set_corner_ratio(x, y);

  blend_mode = 0

  /**
   * @param {number} r
   * @param {number} g
   * @param {number} b
   */
  function set_outline_rgb(r, g, b);

  /**
   * @param {number} r
   * @param {number} g
   * @param {number} b
   * @param {number} a
   */
  function set_outline_rgb(r, g, b, a);

  /**
   * @param {number} x
   * @param {number} y
   */
  function set_transform_origin(x, y);

  /**
   * @param {number} x
   * @param {number} y
   */
  function set_anchor(x, y);

  /**
   * @param {number} x
   * @param {number} y
   */
  function set_origin(x, y);

  /**
   * @param {number} x
   * @param {number} y
   */
  function set_rotation_origin(x, y);
}

/** @typedef */
class FeLayoutGlobals {
  /** The width that coordinates count in. It starts as the screen's. */
  width = 0.0

  /** The height that coordinates count in. It starts as the screen's. */
  height = 0.0

  aspect_ratio = 0.0
  grid = 0
  grid_uniform = true
  pixel_snap = false
  grid_offset_x = 0.0
  grid_offset_y = 0.0
  font = ""
  orient = 0
  base_rotation = 0
  toggle_rotation = 0
  page_size = 0
  preserve_aspect_ratio = false
  crop = true

  /**
   * The layout's age in milliseconds.
   * @scoped
   */
  time = 0

  frame_time = 0.0
  mouse_pointer = false

  /** Draws a frame now, in the midst of long work. Plus only. */
  function redraw();

  /**
   * @param {number} x
   * @param {number} y
   */
  function set_grid_offset(x, y);

  /**
   * Like `fe.nv`, for this layout alone. Plus only.
   * @type {table}
   */
  nv = null
}

/** @typedef */
class FeCurrentList {
  name = ""
  display_index = 0

  /** The selection's place in the list. Setting it selects another game. */
  index = 0

  filter_index = 0
  search_rule = ""

  /** How many games the list has. */
  size = 0

  clones_list = false

  /** @type {string[]} */
  tags = null

  filter = ""
  sort_by = 0
  reverse_order = false
  list_limit = 0
}

/** @typedef */
class FeOverlay {
  is_up = false
  list_index = 0
  list_size = 0

  /**
   * @param {FeText} caption_text
   * @param {FeListBox} options_listbox
   */
  function set_custom_controls(caption_text, options_listbox);

  /** @param {FeText} caption_text */
  function set_custom_controls(caption_text);

  function set_custom_controls();
  function clear_custom_controls();

  /**
   * Lets the user pick from a list, and returns the index.
   * @param {array} options
   * @param {string} title
   * @param {number} default_sel
   * @param {number} cancel_sel
   * @returns {integer}
   */
  function list_dialog(options, title, default_sel, cancel_sel);

  /**
   * Lets the user pick from a list, and returns the index.
   * @param {array} options
   * @param {string} title
   * @param {number} default_sel
   * @returns {integer}
   */
  function list_dialog(options, title, default_sel);

  /**
   * Lets the user pick from a list, and returns the index.
   * @param {array} options
   * @param {string} title
   * @returns {integer}
   */
  function list_dialog(options, title);

  /**
   * Lets the user pick from a list, and returns the index.
   * @param {array} options
   * @returns {integer}
   */
  function list_dialog(options);

  /**
   * Lets the user type a text, and returns it.
   * @param {string} msg
   * @param {string} text
   * @returns {string}
   */
  function edit_dialog(msg, text);

  /**
   * Shows a message until the next frame.
   * @param {any} msg
   * @param {string} footer_msg
   * @returns {bool}
   */
  function splash_message(msg, footer_msg);

  /**
   * Shows a message until the next frame.
   * @param {any} msg
   * @returns {bool}
   */
  function splash_message(msg);
}

/** @typedef */
class FeSound {
  file_name = ""
  playing = false
  rewind = true

  /** @type {Status} */
  status = null

  status_msg = ""
  loop = false
  pitch = 1.0
  x = 0.0
  y = 0.0
  z = 0.0
  duration = 0
  time = 0
  volume = 0.0
  pan = 0.0

  /**
   * @param {string} arg1
   * @returns {string}
   */
  function get_metadata(arg1);

  /**
   * @param {string} arg1
   * @param {string} arg2
   */
  function load_from_archive(arg1, arg2);
}

/** @typedef */
class FeMusic {
  file_name = ""
  playing = false
  rewind = true

  /** @type {Status} */
  status = null

  status_msg = ""
  loop = false
  pitch = 1.0
  x = 0.0
  y = 0.0
  z = 0.0
  duration = 0
  time = 0
  volume = 0.0
  pan = 0.0
  vu = 0.0
  vu_left = 0.0
  vu_right = 0.0

  /** @type {float[]} */
  fft = null

  /** @type {float[]} */
  fft_left = null

  /** @type {float[]} */
  fft_right = null

  fft_bands = 32

  /**
   * @param {string} tag
   * @returns {string}
   */
  function get_metadata(tag);
}

/**
 * A GLSL program that draws an object.
 * @typedef
 */
class FeShader {
  /** @type {Shader} */
  type = null

  /**
   * Sets a uniform of one to four floats.
   * @param {string} name
   * @param {number|bool} f
   */
  function set_param(name, f);

  /**
   * Sets a uniform of one to four floats.
   * @param {string} name
   * @param {number} f1
   * @param {number} f2
   */
  function set_param(name, f1, f2);

  /**
   * Sets a uniform of one to four floats.
   * @param {string} name
   * @param {number} f1
   * @param {number} f2
   * @param {number} f3
   */
  function set_param(name, f1, f2, f3);

  /**
   * Sets a uniform of one to four floats.
   * @param {string} name
   * @param {number} f1
   * @param {number} f2
   * @param {number} f3
   * @param {number} f4
   */
  function set_param(name, f1, f2, f3, f4);

  /**
   * Points a sampler at an image, or else at the object that is being drawn.
   * @param {string} name
   */
  function set_texture_param(name);

  /**
   * Points a sampler at an image, or else at the object that is being drawn.
   * @param {string} name
   * @param {FeImage} image
   */
  function set_texture_param(name, image);
}

/** @typedef */
class FeDisplay {
  name = ""
  layout = ""
  romlist = ""
  in_cycle = false
  in_menu = false
}

/** @typedef */
class FeFilter {
  name = ""
  index = 0
  size = 0
  sort_by = 0
  reverse_order = false
  list_limit = 0
}

/** @typedef */
class FePresentableParent {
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
}

/** @typedef */
class FeMonitor extends FePresentableParent {
  num = 0
  width = 0
  height = 0
}

/** @typedef */
class FeImageCache {
  max_size = 0
  size = 0
  count = 0

  /** @param {string} name */
  function add_image(name);

  /**
   * @param {number} pos
   * @returns {string}
   */
  function name_at(pos);

  /**
   * @param {number} pos
   * @returns {integer}
   */
  function size_at(pos);

  bg_load = false
}
