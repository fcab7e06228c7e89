// The public libraries that scripts import most. They are no part of the game, so these exist only as types.

/** @typedef */
Library <- {
  ["queue.binary_heap"] = LibraryQueue,
  ["queue.fibonacci_heap"] = LibraryQueue,
  ["queue.priority_queue"] = LibraryQueue,
  ["graph.aystar"] = LibraryAyStar,
  ["pathfinder.road"] = LibraryPathfinder,
  ["pathfinder.rail"] = LibraryPathfinder,
}

/**
 * A queue that gives back the lowest priority first.
 * @typedef
 * @partial
 */
class LibraryQueue {
  /**
   * Adds an item.
   * @param {any} item
   * @param {number} priority
   */
  function Insert(item, priority);

  /**
   * Takes the item with the lowest priority, or gives null.
   * @returns {any}
   */
  function Pop();

  /**
   * Returns the item that `Pop` would take.
   * @returns {any}
   */
  function Peek();

  /** @returns {integer} */
  function Count();

  /**
   * @param {any} item
   * @returns {bool}
   */
  function Exists(item);
}

/**
 * The last step of a path. Its parents lead back to the start.
 * @typedef
 * @partial
 */
class LibraryPath {
  /** @returns {integer} */
  function GetTile();

  /** @returns {integer} */
  function GetDirection();

  /** @returns {LibraryPath|null} */
  function GetParent();

  /** @returns {integer} */
  function GetCost();

  /** @returns {integer} */
  function GetLength();
}

/**
 * An A* search, steered by callbacks. Each gets `owner` as its first argument.
 * @typedef
 * @partial
 */
class LibraryAyStar {
  constructor(owner, cost_callback, estimate_callback, neighbours_callback, check_direction_callback);

  /**
   * Starts a search from pairs of a tile and a direction.
   * @param {array} sources
   * @param {array} goals
   * @param {integer[]} ignored_tiles
   */
  function InitializePath(sources, goals, ignored_tiles = []);

  /**
   * Searches for so many steps, or to the end with -1. Returns false if it needs more, and null if there is no path.
   * @param {integer} iterations
   * @returns {LibraryPath|bool|null}
   */
  function FindPath(iterations);
}

/**
 * Finds where to build a road or a railway.
 * @typedef
 * @partial
 */
class LibraryPathfinder {
  /**
   * What each kind of step costs, such as `cost.turn` and `cost.max_cost`.
   * @type {table<string, integer>}
   */
  cost = null

  /**
   * Starts a search. Roads take tiles; railways take pairs of a tile and the one beyond it.
   * @param {array} sources
   * @param {array} goals
   * @param {integer[]} ignored_tiles
   */
  function InitializePath(sources, goals, ignored_tiles = []);

  /**
   * Searches for so many steps, or to the end with -1. Returns false if it needs more, and null if there is no path.
   * @param {integer} iterations
   * @returns {LibraryPath|bool|null}
   */
  function FindPath(iterations);
}
