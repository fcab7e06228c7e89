// The two libraries with which mods change the game's classes: Modern Hooks, and the older mod_hooks.
/** @partial */

/** Modern Hooks. */
Hooks <- {
  ID = "mod_modern_hooks"
  Name = "Modern Hooks"
  Version = "0.6.0"
  DebugMode = false

  /** The stages of the queue, in order. Hooks are in force from `AfterHooks` on. */
  QueueBucket = {
    First = 0, VeryEarly = 1, Early = 2, Normal = 3, Late = 4, VeryLate = 5, Last = 6,
    AfterHooks = 7, FirstWorldInit = 8
  }

  /**
   * Makes a mod known. Its version is a text such as "1.2.0".
   * @param {string} id
   * @param {string} version
   * @param {string} name
   * @returns {HooksMod}
   */
  function register(id, version, name, metaData = null);

  /**
   * Whether that mod is installed.
   * @returns {bool}
   */
  function hasMod(id);

  /**
   * The installed mod with that ID.
   * @returns {HooksMod}
   */
  function getMod(id);

  /**
   * The installed mods, by their IDs.
   * @returns {table<string, HooksMod>}
   */
  function getMods();

  /**
   * Adds a script below ui/ to the interface.
   * @param {string} path
   */
  function registerJS(path);

  /**
   * Adds a script to the interface, after the others.
   * @param {string} path
   */
  function registerLateJS(path);

  /**
   * Adds a style sheet below ui/ to the interface.
   * @param {string} path
   */
  function registerCSS(path);

  /** Logs a line. */
  function inform(text);

  /** Logs a warning. */
  function warn(text);

  /** Logs an error, and shows it to the player. */
  function error(text);

  /** Shows an error, and throws it. */
  function errorAndThrow(text);

  /** Shows an error after which the player can only quit. */
  function errorAndQuit(text);
}

/**
 * A mod, as Modern Hooks knows it.
 * @typedef
 */
class HooksMod {
  /** @returns {string} */
  function getID();

  /** @returns {string} */
  function getName();

  /** @returns {any} */
  function getVersion();

  /** @returns {string} */
  function getVersionString();

  /** @returns {table} */
  function getMetaData();

  /** Names the mods that must be installed, as in "mod_msu >= 1.2.0". */
  function require(...);

  /** Names the mods that must not be installed. */
  function conflictWith(...);

  /** `queue(order..., function[, bucket])` runs a function once all mods are known; ">id" is after that mod, "<id" before. */
  function queue(...);

  /**
   * Changes a class: `q.name = @(__original) function() {...}` wraps a method, and `q.name <- ...` adds one.
   * @param {string<script>|string<GameScript>} path
   * @param {function} callback
   */
  function hook(path, callback);

  /**
   * Like `hook`, for a class and each of its descendants.
   * @param {string<script>|string<GameScript>} path
   * @param {function} callback
   */
  function hookTree(path, callback);

  /**
   * Passes a class's own table to a function.
   * @param {string<script>|string<GameScript>} path
   * @param {function} callback
   */
  function rawHook(path, callback);

  /**
   * Like `rawHook`, for a class and each of its descendants.
   * @param {string<script>|string<GameScript>} path
   * @param {function} callback
   */
  function rawHookTree(path, callback);
}

/**
 * Makes a mod known to mod_hooks.
 * @param {string} id
 */
function mods_registerMod(id, version, name = null, extra = null);

/**
 * The installed mod with that ID.
 * @returns {{ Name: string, FriendlyName: string, Version: float }|null}
 */
function mods_getRegisteredMod(id);

/**
 * The installed mods.
 * @returns {table[]}
 */
function mods_getRegisteredMods();

/**
 * Runs a function once all mods are known. The order lists "id", "!id", ">id" and "<id".
 * @param {string|null} order
 * @param {function} callback
 */
function mods_queue(id, order, callback);

/** Runs what `mods_queue` was given. mod_hooks calls it itself. */
function _mods_runQueue();

/**
 * Passes a class's table to a function. The path starts below scripts/.
 * @param {string<script>} path
 * @param {function} callback
 */
function mods_hookExactClass(path, callback);

/**
 * Passes each direct child of a class to a function.
 * @param {string<script>} path
 * @param {function} callback
 */
function mods_hookBaseClass(path, callback);

/**
 * Passes each direct child of a class to a function.
 * @param {string<script>} path
 * @param {function} callback
 */
function mods_hookChildren(path, callback);

/**
 * Passes each descendant of a class to a function.
 * @param {string<script>} path
 * @param {function} callback
 */
function mods_hookDescendants(path, callback);

/**
 * Passes each new object of a class to a function.
 * @param {string<script>} path
 * @param {function} callback
 */
function mods_hookNewObject(path, callback, once = false);

/**
 * Passes the first new object of a class to a function.
 * @param {string<script>} path
 * @param {function} callback
 */
function mods_hookNewObjectOnce(path, callback);

/**
 * Passes the new objects and the children of a class to a function.
 * @param {string<script>} path
 * @param {function} callback
 */
function mods_hookClass(path, callback, isAbstract = false, childrenOnly = true);

/** Listens for an event, such as "new" or "inherit". */
function mods_addHook(name, callback = null);

/** Stops listening. */
function mods_removeHook(name, callback);

/**
 * Calls the listeners until one returns something.
 * @returns {any}
 */
function mods_callHook(name, ...);

/**
 * A member, from the object or its ancestors.
 * @returns {any}
 */
function mods_getMember(object, name);

/** Replaces a member where it is defined. */
function mods_override(object, name, value);

/** Adds a member to that ancestor. */
function mods_addMember(object, className, name, value);

/**
 * A field of `m`, from the object or its ancestors.
 * @returns {any}
 */
function mods_getField(object, name);

/** Replaces a field of `m` where it is defined. */
function mods_overrideField(object, name, value);

/** Adds a field to that ancestor's `m`. */
function mods_addField(object, className, name, value);

/**
 * The object, or its ancestor, with that class name.
 * @returns {table|null}
 */
function mods_isClass(object, className);

/**
 * The ancestor with that class name, or else the object.
 * @returns {table}
 */
function mods_getClassForOverride(object, className);

/** Adds a script below ui/mods/ to the interface. */
function mods_registerJS(path);

/** Adds a style sheet below ui/mods/ to the interface. */
function mods_registerCSS(path);
