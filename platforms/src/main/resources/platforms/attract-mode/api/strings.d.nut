// Written by `./bench import-attract-mode`. The words are in tools/src/main/resources/importers.

/** @typedef */
FeToken <- [
  "[Name]", "[Title]", "[Emulator]", "[CloneOf]", "[Year]", "[Manufacturer]", "[Category]", "[Players]", "[Rotation]",
  "[Control]", "[Status]", "[DisplayCount]", "[DisplayType]", "[AltRomname]", "[AltTitle]", "[Extra]", "[Buttons]",
  "[Series]", "[Language]", "[Region]", "[Rating]", "[Favourite]", "[Tags]", "[PlayedCount]", "[PlayedTime]",
  "[PlayedLast]", "[PlayedSession]", "[PlayedLongest]", "[Score]", "[Votes]", "[FileIsAvailable]", "[Shuffle]",
  "[DisplayName]", "[ListTitle]", "[FilterName]", "[ListFilterName]", "[ListSize]", "[ListEntry]", "[Search]",
  "[TitleLetter]", "[TitleFull]", "[SortName]", "[SortValue]", "[System]", "[SystemN]", "[Overview]", "[TagList]",
  "[FavouriteStar]", "[FavouriteStarAlt]", "[FavouriteHeart]", "[FavouriteHeartAlt]", "[PlayedAgo]", "[ScoreStar]",
  "[ScoreStarAlt]",
]

/** @typedef */
FeSignal <- [
  "back", "up", "down", "left", "right", "select", "prev_game", "next_game", "prev_page", "next_page", "prev_letter",
  "next_letter", "prev_favourite", "next_favourite", "prev_filter", "next_filter", "prev_display", "next_display",
  "random_game", "replay_last_game", "filters_menu", "displays_menu", "add_tags", "add_favourite", "configure",
  "layout_options", "plugin_options", "prev_layout", "next_layout", "reload_layout", "reload_config", "reset_window",
  "exit", "exit_to_desktop", "toggle_fullscreen", "toggle_movie", "toggle_mute", "toggle_rotate_left",
  "toggle_rotate_right", "toggle_flip", "intro", "screen_saver", "screenshot", "insert_game", "edit_game", "custom1",
  "custom2", "custom3", "custom4", "custom5", "custom6", "custom7", "custom8", "custom9", "custom10", "toggle_layout",
]

/** @typedef */
FeInput <- [
  "back", "up", "down", "left", "right", "select", "prev_game", "next_game", "prev_page", "next_page", "prev_letter",
  "next_letter", "prev_favourite", "next_favourite", "prev_filter", "next_filter", "prev_display", "next_display",
  "random_game", "replay_last_game", "filters_menu", "displays_menu", "add_tags", "add_favourite", "configure",
  "layout_options", "plugin_options", "prev_layout", "next_layout", "reload_layout", "reload_config", "reset_window",
  "exit", "exit_to_desktop", "toggle_fullscreen", "toggle_movie", "toggle_mute", "toggle_rotate_left",
  "toggle_rotate_right", "toggle_flip", "intro", "screen_saver", "screenshot", "insert_game", "edit_game", "custom1",
  "custom2", "custom3", "custom4", "custom5", "custom6", "custom7", "custom8", "custom9", "custom10", "A", "B", "C",
  "D", "E", "F", "G", "H", "I", "J", "K", "L", "M", "N", "O", "P", "Q", "R", "S", "T", "U", "V", "W", "X", "Y", "Z",
  "Num0", "Num1", "Num2", "Num3", "Num4", "Num5", "Num6", "Num7", "Num8", "Num9", "Escape", "LControl", "LShift",
  "LAlt", "LSystem", "RControl", "RShift", "RAlt", "RSystem", "Menu", "LBracket", "RBracket", "Semicolon", "Comma",
  "Period", "Quote", "Slash", "Backslash", "Tilde", "Equal", "Dash", "Space", "Return", "Backspace", "Tab", "PageUp",
  "PageDown", "End", "Home", "Insert", "Delete", "Add", "Subtract", "Multiply", "Divide", "Left", "Right", "Up", "Down",
  "Numpad0", "Numpad1", "Numpad2", "Numpad3", "Numpad4", "Numpad5", "Numpad6", "Numpad7", "Numpad8", "Numpad9", "F1",
  "F2", "F3", "F4", "F5", "F6", "F7", "F8", "F9", "F10", "F11", "F12", "F13", "F14", "F15", "Pause", "Mouse Up",
  "Mouse Down", "Mouse Left", "Mouse Right", "Mouse WheelUp", "Mouse WheelDown", "Mouse LeftButton",
  "Mouse RightButton", "Mouse MiddleButton", "Mouse ExtraButton1", "Mouse ExtraButton2", "Joy0 Zpos", "Joy0 Zneg",
  "Joy0 Rpos", "Joy0 Rneg", "Joy0 Upos", "Joy0 Uneg", "Joy0 Vpos", "Joy0 Vneg", "Joy0 PovXpos", "Joy0 PovXneg",
  "Joy0 PovYpos", "Joy0 PovYneg", "Joy0 Up", "Joy0 Down", "Joy0 Left", "Joy0 Right", "Joy0 Button0", "Joy0 Button1",
  "Joy0 Button2", "Joy0 Button3", "Joy0 Button4", "Joy0 Button5", "Joy0 Button6", "Joy0 Button7", "Joy0 Button8",
  "Joy0 Button9", "Joy0 Button10", "Joy0 Button11", "Joy0 Button12", "Joy0 Button13", "Joy0 Button14", "Joy0 Button15",
  "Joy1 Zpos", "Joy1 Zneg", "Joy1 Rpos", "Joy1 Rneg", "Joy1 Upos", "Joy1 Uneg", "Joy1 Vpos", "Joy1 Vneg",
  "Joy1 PovXpos", "Joy1 PovXneg", "Joy1 PovYpos", "Joy1 PovYneg", "Joy1 Up", "Joy1 Down", "Joy1 Left", "Joy1 Right",
  "Joy1 Button0", "Joy1 Button1", "Joy1 Button2", "Joy1 Button3", "Joy1 Button4", "Joy1 Button5", "Joy1 Button6",
  "Joy1 Button7", "Joy1 Button8", "Joy1 Button9", "Joy1 Button10", "Joy1 Button11", "Joy1 Button12", "Joy1 Button13",
  "Joy1 Button14", "Joy1 Button15", "toggle_layout",
]

/** @typedef */
FeSetting <- [
  "language", "custom_language", "exit_command", "exit_message", "ui_font_size", "ui_color", "screen_saver_timeout",
  "displays_menu_exit", "hide_brackets", "group_clones", "startup_mode", "prefix_mode", "quick_menu",
  "confirm_favourites", "confirm_exit", "mouse_threshold", "joystick_threshold", "window_mode", "screen_rotation",
  "anti_aliasing", "anisotropic", "filter_wrap_mode", "layout_preview", "custom_overlay", "track_usage",
  "multiple_monitors", "smooth_images", "selection_max_step", "selection_delay_ms", "selection_speed_ms",
  "move_mouse_on_launch", "scrape_snaps", "scrape_marquees", "scrape_flyers", "scrape_wheels", "scrape_fanart",
  "scrape_videos", "scrape_overview", "thegamesdb_key", "screenscraper_user", "screenscraper_pass", "power_saving",
  "check_for_updates", "hide_console", "video_decoder", "menu_prompt", "menu_layout", "image_cache_mbytes",
  "default_font", "font_path",
]
