// What every Source game has. Written by ./bench import-source.

/** A position or direction in the world, in units of about an inch. Z points up. */
class Vector {
  /** @type {float} */
  x = null

  /** @type {float} */
  y = null

  /** @type {float} */
  z = null

  /**
   * Makes a vector. Parts that are left out are 0.
   * @param {float} x
   * @param {float} y
   * @param {float} z
   */
  constructor(x = 0.0, y = 0.0, z = 0.0);

  /**
   * @param {Vector|QAngle} other
   * @returns {Vector}
   */
  function _add(other);

  /**
   * @param {Vector|QAngle} other
   * @returns {Vector}
   */
  function _sub(other);

  /**
   * @param {float} other
   * @returns {Vector}
   */
  function _mul(other);

  /** @returns {Vector} */
  function _unm();

  /**
   * @param {any} previous
   * @returns {any}
   */
  function _nexti(previous);

  /** @returns {string} */
  function _tostring();

  /** @returns {string} */
  function _typeof();

  /**
   * Returns a vector at right angles to this one and the other.
   * @param {Vector} factor
   * @returns {Vector}
   */
  function Cross(factor);

  /**
   * Returns the dot product: for unit vectors, the cosine of the angle between them.
   * @param {Vector} factor
   * @returns {float}
   */
  function Dot(factor);

  /**
   * Returns the vector's length.
   * @returns {float}
   */
  function Length();

  /**
   * Returns the square of the length, which is cheaper for comparing distances.
   * @returns {float}
   */
  function LengthSqr();

  /**
   * Returns the length, leaving out the height.
   * @returns {float}
   */
  function Length2D();

  /** @returns {float} */
  function Length2DSqr();

  /**
   * Scales this vector to length 1, and returns the length that it had.
   * @returns {float}
   */
  function Norm();

  /**
   * Returns the parts as "x y z", the form of a key value.
   * @returns {string}
   */
  function ToKVString();
}

/** Anything in the world. */
class CBaseEntity {
  /**
   * Calls a function of the entity's scope whenever an output fires.
   * @param {string<Output>} output
   * @param {string<function>} function_name
   */
  function ConnectOutput(output, function_name);

  /**
   * Undoes ConnectOutput.
   * @param {string<Output>} output
   * @param {string<function>} function_name
   */
  function DisconnectOutput(output, function_name);

  /**
   * Returns the first entity parented to this one, or null. NextMovePeer gives the others.
   * @returns {CBaseEntity|null}
   */
  function FirstMoveChild();

  /**
   * Returns the middle of its box in the world.
   * @returns {Vector}
   */
  function GetCenter();

  /**
   * Returns its kind, such as "player" or "prop_dynamic".
   * @returns {string<Classname>}
   */
  function GetClassname();

  /**
   * Returns the unit vector in which it faces.
   * @returns {Vector}
   */
  function GetForwardVector();

  /**
   * Returns its health.
   * @returns {integer}
   */
  function GetHealth();

  /**
   * Returns its full health.
   * @returns {integer}
   */
  function GetMaxHealth();

  /**
   * Returns its model's path.
   * @returns {string}
   */
  function GetModelName();

  /**
   * Returns the entity that it is parented to, or null.
   * @returns {CBaseEntity|null}
   */
  function GetMoveParent();

  /**
   * Returns its targetname, which may be empty.
   * @returns {string}
   */
  function GetName();

  /**
   * Returns its position in the world.
   * @returns {Vector}
   */
  function GetOrigin();

  /** @returns {string} */
  function GetPreTemplateName();

  /** @returns {CBaseEntity|null} */
  function GetRootMoveParent();

  /**
   * Returns the key of its scope in the root table.
   * @returns {string}
   */
  function GetScriptId();

  /**
   * Returns its own table, or null if it has none yet. ValidateScriptScope makes one.
   * @returns {table|null}
   */
  function GetScriptScope();

  /**
   * Whether the entity still exists. No other method may be called once it doesn't.
   * @returns {bool}
   */
  function IsValid();

  /**
   * Returns the next entity with the same parent, or null.
   * @returns {CBaseEntity|null}
   */
  function NextMovePeer();

  /**
   * Loads a model so that entities can use it.
   * @param {string} model_name
   */
  function PrecacheModel(model_name);

  /**
   * Loads a sound so that it can be played.
   * @param {string} sound_script
   */
  function PrecacheScriptSound(sound_script);

  /**
   * Turns it to face in a direction.
   * @param {Vector} forward
   */
  function SetForwardVector(forward);

  /**
   * Sets its health, without hurting or killing it.
   * @param {integer} health
   */
  function SetHealth(health);

  /**
   * Sets its full health.
   * @param {integer} health
   */
  function SetMaxHealth(health);

  /**
   * Changes its model to one that is precached.
   * @param {string|null} model_name
   */
  function SetModel(model_name);

  /**
   * Gives it a table of its own, if it has none.
   * @returns {bool}
   */
  function ValidateScriptScope();

  /** @returns {string} */
  function _tostring();

  /**
   * Sets a key value to a number.
   * @param {string} key
   * @param {float} value
   * @returns {bool}
   */
  function __KeyValueFromFloat(key, value);

  /**
   * Sets a key value to an integer.
   * @param {string} key
   * @param {integer} value
   * @returns {bool}
   */
  function __KeyValueFromInt(key, value);

  /**
   * Sets a key value to a text.
   * @param {string} key
   * @param {string} value
   * @returns {bool}
   */
  function __KeyValueFromString(key, value);

  /**
   * Sets a key value to a vector.
   * @param {string} key
   * @param {Vector} value
   * @returns {bool}
   */
  function __KeyValueFromVector(key, value);

  /**
   * Returns its pitch, yaw and roll.
   * @returns {Vector}
   */
  function GetAngles();

  /**
   * Returns its velocity, in units a second.
   * @returns {Vector}
   */
  function GetVelocity();

  /**
   * Turns it to a rotation.
   * @param {float} pitch
   * @param {float} yaw
   * @param {float} roll
   */
  function SetAngles(pitch, yaw, roll);

  /**
   * Teleports it to a position.
   * @param {Vector} origin
   */
  function SetOrigin(origin);

  /**
   * Sets its velocity, in units a second.
   * @param {Vector} velocity
   */
  function SetVelocity(velocity);
}

/** An entity with a model that can be animated. */
class CBaseAnimating extends CBaseEntity {
  /**
   * Returns where an attachment point is in the world.
   * @param {integer} id
   * @returns {Vector}
   */
  function GetAttachmentOrigin(id);

  /** @returns {bool} */
  function IsSequenceFinished();

  /**
   * Returns the number of an attachment point, or 0.
   * @param {string} name
   * @returns {integer}
   */
  function LookupAttachment(name);

  /**
   * @param {integer} id
   * @param {integer} value
   */
  function SetBodygroup(id, value);
}

class CBaseFlex extends CBaseAnimating {}

class CBaseCombatCharacter extends CBaseFlex {}

class CBasePlayer extends CBaseCombatCharacter {}

class CEnvEntityMaker extends CBaseEntity {
  function SpawnEntity();

  /** @param {CBaseEntity} entity */
  function SpawnEntityAtEntityOrigin(entity);

  /**
   * Spawns the maker's template at a position and rotation.
   * @param {Vector} origin
   * @param {Vector} orientation
   */
  function SpawnEntityAtLocation(origin, orientation);

  /** @param {string} targetname */
  function SpawnEntityAtNamedEntityOrigin(targetname);
}

class CEntities {
  /**
   * Returns the next entity of a class after the previous one, or null. Begin with null. The name may end in *.
   * @param {CBaseEntity|null} previous
   * @param {string<Classname>} classname
   * @returns {Classname[classname]|null}
   */
  function FindByClassname(previous, classname);

  /**
   * Returns the entity of a class that is nearest to a point, within a radius.
   * @param {string<Classname>} classname
   * @param {Vector} center
   * @param {float} radius
   * @returns {Classname[classname]|null}
   */
  function FindByClassnameNearest(classname, center, radius);

  /**
   * Returns the next entity of a class within a radius. Begin with null.
   * @param {CBaseEntity|null} previous
   * @param {string<Classname>} classname
   * @param {Vector} center
   * @param {float} radius
   * @returns {Classname[classname]|null}
   */
  function FindByClassnameWithin(previous, classname, center, radius);

  /**
   * Returns the next entity with a model. Begin with null.
   * @param {CBaseEntity|null} previous
   * @param {string} model_name
   * @returns {CBaseEntity|null}
   */
  function FindByModel(previous, model_name);

  /**
   * Returns the next entity of a targetname after the previous one, or null. Begin with null. The name may end in *.
   * @param {CBaseEntity|null} previous
   * @param {string} targetname
   * @returns {CBaseEntity|null}
   */
  function FindByName(previous, targetname);

  /**
   * Returns the entity of a targetname that is nearest to a point, within a radius.
   * @param {string} targetname
   * @param {Vector} center
   * @param {float} radius
   * @returns {CBaseEntity|null}
   */
  function FindByNameNearest(targetname, center, radius);

  /**
   * Returns the next entity of a targetname within a radius. Begin with null.
   * @param {CBaseEntity|null} previous
   * @param {string} targetname
   * @param {Vector} center
   * @param {float} radius
   * @returns {CBaseEntity|null}
   */
  function FindByNameWithin(previous, targetname, center, radius);

  /**
   * @param {CBaseEntity|null} previous
   * @param {string} target
   * @returns {CBaseEntity|null}
   */
  function FindByTarget(previous, target);

  /**
   * Returns the next entity within a radius. Begin with null.
   * @param {CBaseEntity|null} previous
   * @param {Vector} center
   * @param {float} radius
   * @returns {CBaseEntity|null}
   */
  function FindInSphere(previous, center, radius);

  /**
   * Returns the first entity, which is the world.
   * @returns {CBaseEntity}
   */
  function First();

  /**
   * Returns the entity after another, or null.
   * @param {CBaseEntity|null} previous
   * @returns {CBaseEntity|null}
   */
  function Next(previous);
}

class CSimpleCallChainer {
  /** @type {array} */
  chains = null

  /** @type {bool} */
  exact_match = null

  /** @type {string} */
  prefix = null

  /** @type {table|null} */
  scope = null

  /**
   * @param {string} function_prefix
   * @param {table|null} scope
   * @param {bool} exactMatch
   */
  constructor(function_prefix, scope = null, exactMatch = false);

  function PostScriptExecute();

  /** @returns {bool} */
  function Call(...);
}

class CCallChainer {
  /** @type {table} */
  chains = null

  /** @type {string} */
  prefix = null

  /** @type {table|null} */
  scope = null

  /**
   * @param {string} function_prefix
   * @param {table|null} scope
   */
  constructor(function_prefix, scope = null);

  function PostScriptExecute();

  /**
   * @param {string} event
   * @returns {bool}
   */
  function Call(event, ...);
}

/**
 * Finds and creates entities.
 * @type {CEntities}
 */
Entities <- null

/**
 * The entity whose script this is.
 * @scoped
 * @type {CBaseEntity}
 */
self <- null

/**
 * The entity that began the chain of inputs being handled, often a player.
 * @scoped
 * @type {CBaseEntity|null}
 */
activator <- null

/**
 * The entity that sent the input being handled.
 * @scoped
 * @type {CBaseEntity|null}
 */
caller <- null

/**
 * Throws if the value is false.
 * @param {any} value
 * @param {any} message
 */
function Assert(value, message = null);

/**
 * Draws a box for the host to see, for some seconds.
 * @param {Vector} origin
 * @param {Vector} min
 * @param {Vector} max
 * @param {integer} r
 * @param {integer} g
 * @param {integer} b
 * @param {integer} alpha
 * @param {float} duration
 */
function DebugDrawBox(origin, min, max, r, g, b, alpha, duration);

/**
 * Draws a line for the host to see, for some seconds.
 * @param {Vector} start
 * @param {Vector} end
 * @param {integer} red
 * @param {integer} green
 * @param {integer} blue
 * @param {bool} z_test
 * @param {float} time
 */
function DebugDrawLine(start, end, red, green, blue, z_test, time);

/**
 * Queues an input for the entities of a name, with the activator and caller given.
 * @param {string} target
 * @param {string<Input>} action
 * @param {string|null} value
 * @param {float} delay
 * @param {CBaseEntity|any} activator
 * @param {CBaseEntity|any} caller
 */
function DoEntFire(target, action, value, delay, activator, caller);

/**
 * Queues an input for the entities of a name, with the activator and caller given.
 * @param {string} target
 * @param {"RunScriptCode"} action
 * @param {string<code>} value
 * @param {float} delay
 * @param {CBaseEntity|any} activator
 * @param {CBaseEntity|any} caller
 */
function DoEntFire(target, action, value, delay, activator, caller);

/**
 * Queues an input for the entities of a name, with the activator and caller given.
 * @param {string} target
 * @param {"CallScriptFunction"} action
 * @param {string<function>} value
 * @param {float} delay
 * @param {CBaseEntity|any} activator
 * @param {CBaseEntity|any} caller
 */
function DoEntFire(target, action, value, delay, activator, caller);

/**
 * Runs another script in the given scope.
 * @param {string<script>} file
 * @param {table|class|instance|null} scope
 * @returns {bool}
 */
function DoIncludeScript(file, scope);

/**
 * @param {string|null} suffix
 * @returns {string}
 */
function DoUniqueString(suffix);

/**
 * @param {any} symbol_or_table
 * @param {any} item_if_symbol
 * @param {string|null} description_if_symbol
 */
function Document(symbol_or_table, item_if_symbol = null, description_if_symbol = null);

/**
 * Queues an input for the entities of a name or class. It arrives after the delay, and never before this script returns.
 * @param {any} target
 * @param {string<Input>} action
 * @param {any} value
 * @param {float} delay
 * @param {CBaseEntity|null} activator
 */
function EntFire(target, action, value = null, delay = 0.0, activator = null);

/**
 * Queues an input for the entities of a name or class. It arrives after the delay, and never before this script returns.
 * @param {any} target
 * @param {"RunScriptCode"} action
 * @param {string<code>} value
 * @param {float} delay
 * @param {CBaseEntity|null} activator
 */
function EntFire(target, action, value = null, delay = 0.0, activator = null);

/**
 * Queues an input for the entities of a name or class. It arrives after the delay, and never before this script returns.
 * @param {any} target
 * @param {"CallScriptFunction"} action
 * @param {string<function>} value
 * @param {float} delay
 * @param {CBaseEntity|null} activator
 */
function EntFire(target, action, value = null, delay = 0.0, activator = null);

/**
 * Returns the seconds that the last tick took.
 * @returns {float}
 */
function FrameTime();

/**
 * Runs another script, whose path starts at scripts/vscripts, in a scope: by default the caller's.
 * @param {string<script>} file
 * @param {table|class|instance|null} scope
 * @returns {bool}
 */
function IncludeScript(file, scope = null);

/**
 * Prints to the console, with no line break.
 * @param {any} message
 */
function Msg(message);

/**
 * Returns a random number between two others.
 * @param {float} min
 * @param {float} max
 * @returns {float}
 */
function RandomFloat(min, max);

/**
 * Returns a random integer. Both ends of the range can come up.
 * @param {integer} min
 * @param {integer} max
 * @returns {integer}
 */
function RandomInt(min, max);

/**
 * Runs a console command as the host.
 * @param {string} command
 */
function SendToConsole(command);

/** @param {string} message */
function ShowMessage(message);

/**
 * Returns the seconds since the map began. It stays the same throughout a tick.
 * @returns {float}
 */
function Time();

/**
 * Returns a string that no earlier call has returned.
 * @param {any} suffix
 * @returns {string}
 */
function UniqueString(suffix = "");

/**
 * @param {any} name
 * @param {table} outer
 * @returns {table}
 */
function VSquirrel_OnCreateScope(name, outer);

/** @param {table} scope */
function VSquirrel_OnReleaseScope(scope);

/**
 * @param {integer} indentation
 * @param {table} scope
 */
function __DumpScope(indentation, scope);

/**
 * @param {function} script
 * @param {table|null} scope
 */
function __ReplaceClosures(script, scope);

/**
 * Returns the `developer` convar: above 0 while debugging.
 * @returns {integer}
 */
function developer();

/**
 * Prints a line to the console.
 * @param {any} message
 */
function printl(message);

/** @param {any} message */
function realPrint(message);

/**
 * Called once the entity's script has run: the time to precache models and sounds.
 * @callback
 */
function Precache();

/**
 * Called after the entity has spawned, when the rest of the map is there too.
 * @callback
 */
function OnPostSpawn();

/**
 * Called before a template spawns an entity. Returns key values to apply to it.
 * @callback
 * @param {string<Classname>} classname
 * @param {string} name
 * @returns {table|null}
 */
function PreSpawnInstance(classname, name);

/**
 * Called after a template has spawned its entities, which it passes by name.
 * @callback
 * @param {table<string, CBaseEntity>} entities
 */
function PostSpawn(entities);

/**
 * Called on the Use input; returning false stops it. Any input has such a hook, named Input<Name>.
 * @callback
 * @returns {bool}
 */
function InputUse();

/**
 * @callback
 * @returns {bool}
 */
function InputFireUser1();

/**
 * @callback
 * @returns {bool}
 */
function InputFireUser2();

/**
 * @callback
 * @returns {bool}
 */
function InputFireUser3();

/**
 * @callback
 * @returns {bool}
 */
function InputFireUser4();
