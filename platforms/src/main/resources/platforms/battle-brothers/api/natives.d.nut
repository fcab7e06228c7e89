// The engine's own objects, which no script defines. Only what mods use most is here.
/** @partial */

/**
 * An object of the class that a script defines.
 * @typedef
 */
class GameObject {
  /** Its fields, with those of its parents. @type {any} */
  m = null

  /** Its script's name. @type {string} */
  ClassName = null

  /** @type {integer} */
  ClassNameHash = null

  /** The name of its parent's class, and of the slot that holds the parent. @type {string} */
  SuperName = null
}

/** @typedef */
class Entity {
  /**
   * A number that no other entity has.
   * @returns {integer}
   */
  function getID();

  /**
   * The tile that it stands on.
   * @returns {Tile}
   */
  function getTile();

  /**
   * Where it is drawn.
   * @returns {Vec}
   */
  function getPos();

  /**
   * Adds a layer to its picture.
   * @returns {Sprite}
   */
  function addSprite(name);

  /**
   * The layer of its picture with that name.
   * @returns {Sprite}
   */
  function getSprite(name);

  /**
   * Whether its picture has that layer.
   * @returns {bool}
   */
  function hasSprite(name);

  /**
   * The ID of its side.
   * @returns {integer}
   */
  function getFaction();

  /**
   * Whether it is on the battlefield.
   * @returns {bool}
   */
  function isPlacedOnMap();

  /**
   * Whether the fog of war hides it.
   * @returns {bool}
   */
  function isHiddenToPlayer();

  /** Shifts a layer of its picture. */
  function setSpriteOffset(name, offset);
}

/** @typedef */
class WorldEntity {
  /**
   * A number that no other entity has.
   * @returns {integer}
   */
  function getID();

  /**
   * The tile that it stands on.
   * @returns {Tile}
   */
  function getTile();

  /**
   * Where it is drawn.
   * @returns {Vec}
   */
  function getPos();

  /**
   * Adds a layer to its picture.
   * @returns {Sprite}
   */
  function addSprite(name);

  /**
   * The layer of its picture with that name.
   * @returns {Sprite}
   */
  function getSprite(name);

  /**
   * Whether its picture has that layer.
   * @returns {bool}
   */
  function hasSprite(name);
}

/**
 * A hexagon of the battlefield or the map.
 * @typedef
 */
class Tile {
  /** @type {integer} */
  ID = null

  /** Its height. @type {integer} */
  Level = null

  /** @type {integer} */
  Type = null

  /** @type {bool} */
  IsEmpty = null

  /** @type {bool} */
  IsOccupiedByActor = null

  /** @type {bool} */
  IsVisibleForPlayer = null

  /** @type {Vec} */
  Pos = null

  /** @type {Vec} */
  Coords = null

  /** @type {Vec} */
  SquareCoords = null

  /**
   * What stands on it.
   * @returns {Actor}
   */
  function getEntity();

  /**
   * How many steps away another is.
   * @param {Tile} other
   * @returns {integer}
   */
  function getDistanceTo(other);

  /**
   * One of `Const.Direction`.
   * @param {Tile} other
   * @returns {integer}
   */
  function getDirectionTo(other);

  /**
   * Whether the map goes on in that direction.
   * @returns {bool}
   */
  function hasNextTile(direction);

  /**
   * Its neighbour in that direction.
   * @returns {Tile}
   */
  function getNextTile(direction);

  /**
   * Whether both are one place.
   * @returns {bool}
   */
  function isSameTileAs(other);

  /**
   * Puts a decoration on it.
   * @returns {Sprite}
   */
  function spawnDetail(brush, ...);
}

/**
 * One layer of an entity's picture.
 * @typedef
 */
class Sprite {
  /** @type {bool} */
  Visible = null

  /** @type {bool} */
  HasBrush = null

  /** @type {Color} */
  Color = null

  /** @type {float} */
  Saturation = null

  /** @type {float} */
  Scale = null

  /** @type {integer} */
  Alpha = null

  /** Shows the picture with that name. */
  function setBrush(name);

  /**
   * The picture that it shows.
   * @returns {{ Name: string }}
   */
  function getBrush();

  /** Shows nothing. */
  function resetBrush();

  /** Mirrors it, or undoes that. */
  function setHorizontalFlipping(isFlipped);

  /** Makes it lighter or darker. */
  function setBrightness(factor);

  /** Tints it at random, by up to so much. */
  function varyColor(red, green, blue);

  /** Changes its saturation at random, by up to so much. */
  function varySaturation(amount);
}

/**
 * A list of characters.
 * @typedef
 */
class Roster {
  /**
   * Everyone in it.
   * @returns {Player[]}
   */
  function getAll();

  /**
   * How many it has.
   * @returns {integer}
   */
  function getSize();

  /**
   * Adds a new character of a script's class.
   * @param {string<script>|string<GameScript>} path
   * @returns {GameScript[path]}
   */
  function create(path);

  /** Adds a character. */
  function add(character);

  /** Takes a character out. */
  function remove(character);
}

/**
 * The battle's log.
 * @typedef
 */
class EventLog {
  /** Adds a line, with a gap before it. */
  function log(text);

  /** Adds a line right below the last. */
  function logEx(text);
}

/**
 * A point.
 * @typedef
 */
class Vec {
  /** @type {float} */
  X = null

  /** @type {float} */
  Y = null
}

/**
 * A colour.
 * @typedef
 */
class Color {
  /** @type {integer} */
  R = null

  /** @type {integer} */
  G = null

  /** @type {integer} */
  B = null

  /** @type {integer} */
  A = null
}

/**
 * Stands for an object without keeping it alive. `isNull()` says whether it is gone, and `get()` gives it.
 * @template T
 * @param {T} target
 * @returns {T}
 */
function WeakTableRef(target);

/** The background music. */
Music <- {
  /** Plays these from now on. */
  function setTrackList(tracks, fadeTime, ...);
}

String <- {
  /**
   * A text with each `old` replaced.
   * @returns {string}
   */
  function replace(text, old, replacement);
}

/**
 * A setting of any mod that uses MSU.
 * @returns {MSU.Class.AbstractSetting}
 */
function getModSetting(modID, settingID);
