// What the game adds to the root table of every script.

/**
 * Runs a script in the root table. The path starts at the calling file's folder.
 * @param {string<script>} path
 */
function require(path);

/**
 * Loads a library, and makes its class known as `alias` unless that is empty.
 * @param {string<Library>} library
 * @param {string<global>} alias
 * @param {integer} version
 * @returns {class<Library[library]>}
 */
function import(library, alias, version);

/**
 * Returns the lesser of two integers. It takes no floats.
 * @param {integer} a
 * @param {integer} b
 * @returns {integer}
 */
function min(a, b);

/**
 * Returns the greater of two integers. It takes no floats.
 * @param {integer} a
 * @param {integer} b
 * @returns {integer}
 */
function max(a, b);

/**
 * Chooses whether errors that the script catches are reported too.
 * @param {bool} enabled
 */
function notifyallexceptions(enabled);

/**
 * Makes a library known to the game. Call it at the end of `library.nut`.
 * @param {instance} info
 */
function RegisterLibrary(info);

/**
 * What `AddSetting` takes.
 * @typedef
 */
class ScriptSetting {
  /** The name for `GetSetting`. */
  name = ""

  /** What the player reads. */
  description = ""

  /** The least value, unless it is a `CONFIG_BOOLEAN`. */
  min_value = 0

  /** The greatest value, unless it is a `CONFIG_BOOLEAN`. */
  max_value = 0

  /** The value until the player changes it. */
  default_value = 0

  /** How much each click changes it. */
  step_size = 1

  /** A sum of `CONFIG_` flags. */
  flags = 0

  /** The default of a script that is older than `default_value`. */
  medium_value = 0

  /** @deprecated Ignored since version 14. */
  easy_value = 0

  /** @deprecated Ignored since version 14. */
  hard_value = 0

  /** @deprecated Ignored since version 14. */
  custom_value = 0

  /** @deprecated Ignored since version 14. */
  random_deviation = 0
}
