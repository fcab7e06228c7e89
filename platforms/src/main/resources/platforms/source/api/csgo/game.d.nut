// What CS:GO adds. Written by ./bench import-source.

/** Anything in the world. */
class CBaseEntity {
  /** Removes the entity at the end of the tick. */
  function Destroy();

  /**
   * Plays a precached sound from the entity.
   * @param {string} soundName
   */
  function EmitSound(soundName);

  /**
   * Returns where its eyes are.
   * @returns {Vector}
   */
  function EyePosition();

  /** @returns {Vector} */
  function GetAngularVelocity();

  /**
   * Returns the upper corner of its box, from its origin.
   * @returns {Vector}
   */
  function GetBoundingMaxs();

  /** @returns {Vector} */
  function GetBoundingMaxsOriented();

  /**
   * Returns the lower corner of its box, from its origin.
   * @returns {Vector}
   */
  function GetBoundingMins();

  /** @returns {Vector} */
  function GetBoundingMinsOriented();

  /**
   * Returns the unit vector to its right, despite the name.
   * @returns {Vector}
   */
  function GetLeftVector();

  /**
   * Returns the entity that owns it, such as a rocket's shooter, or null.
   * @returns {CBaseEntity|null}
   */
  function GetOwner();

  /**
   * @param {string} soundName
   * @param {string} actorModel
   * @returns {float}
   */
  function GetSoundDuration(soundName, actorModel);

  /**
   * Returns its team's number.
   * @returns {integer}
   */
  function GetTeam();

  /**
   * Returns the unit vector that points up from it.
   * @returns {Vector}
   */
  function GetUpVector();

  /** @param {string} sound */
  function PrecacheSoundScript(sound);

  /**
   * Moves it to a position in the world.
   * @param {Vector} origin
   */
  function SetAbsOrigin(origin);

  /**
   * @param {float} pitch
   * @param {float} roll
   * @param {float} yaw
   */
  function SetAngularVelocity(pitch, roll, yaw);

  /**
   * Sets the entity that owns it, with which it won't collide.
   * @param {CBaseEntity|null} owner
   */
  function SetOwner(owner);

  /**
   * Sets the corners of its box, from its origin.
   * @param {Vector} mins
   * @param {Vector} maxes
   */
  function SetSize(mins, maxes);

  /**
   * Sets its team's number.
   * @param {integer} team
   */
  function SetTeam(team);

  /**
   * Stops a sound that the entity is playing.
   * @param {string} soundName
   */
  function StopSound(soundName);

  /**
   * Returns its place in the list of entities. Players come first, from 1.
   * @returns {integer}
   */
  function entindex();

  /** @returns {CScriptKeyValues|null} */
  function GetModelKeyValues();
}

/** An entity with a model that can be animated. */
class CBaseAnimating extends CBaseEntity {
  /**
   * @param {integer} attachIndex
   * @returns {Vector}
   */
  function GetAttachmentAngles(attachIndex);
}

class CBaseFlex extends CBaseAnimating {
  /** @returns {CBaseEntity|null} */
  function GetCurrentScene();

  /**
   * @param {integer} index
   * @returns {CBaseEntity|null}
   */
  function GetSceneByIndex(index);
}

class CBasePlayer extends CBaseCombatCharacter {
  /** @returns {bool} */
  function IsNoclipping();
}

class CBaseMultiplayerPlayer extends CBasePlayer {}

class CTriggerCamera extends CBaseEntity {
  /** @returns {integer} */
  function GetFov();

  /**
   * @param {integer} fov
   * @param {float} rate
   */
  function SetFov(fov, rate);
}

class CSceneEntity extends CBaseEntity {
  /** @returns {float} */
  function EstimateLength();

  /** @returns {bool} */
  function IsPaused();

  /** @returns {bool} */
  function IsPlayingBack();
}

class CFuncTrackTrain extends CBaseEntity {
  /**
   * @param {float} delay
   * @param {float} speed
   * @returns {Vector}
   */
  function GetFuturePosition(delay, speed);
}

class CGameCoopMissionManager extends CBaseEntity {
  /** @returns {integer} */
  function GetWaveNumber();
}

class CScriptKeyValues {
  /**
   * @param {string} name
   * @returns {bool}
   */
  function GetKeyBool(name);

  /**
   * @param {string} name
   * @returns {float}
   */
  function GetKeyFloat(name);

  /**
   * @param {string} name
   * @returns {integer}
   */
  function GetKeyInt(name);

  /**
   * @param {string} name
   * @returns {string}
   */
  function GetKeyString(name);

  /**
   * @param {string} name
   * @returns {bool}
   */
  function IsKeyEmpty(name);

  function ReleaseKeyValues();

  /**
   * @param {string} name
   * @returns {CScriptKeyValues|null}
   */
  function FindKey(name);

  /** @returns {CScriptKeyValues|null} */
  function GetFirstSubKey();

  /** @returns {CScriptKeyValues|null} */
  function GetNextKey();
}

class CEntities {
  /**
   * Creates an entity without spawning it.
   * @param {string<Classname>} classname
   * @returns {Classname[classname]|null}
   */
  function CreateByClassname(classname);
}

/**
 * Spawns a prop with a model at a position.
 * @param {string} classname
 * @param {Vector} origin
 * @param {string} modelName
 * @param {integer} activityIndex
 * @returns {CBaseEntity|null}
 */
function CreateProp(classname, origin, modelName, activityIndex);

/**
 * Creates an entity that plays a scene file.
 * @param {string} filename
 * @returns {CBaseEntity|null}
 */
function CreateSceneEntity(filename);

/**
 * @param {Vector} origin
 * @param {Vector} mins
 * @param {Vector} maxes
 * @param {Vector} angles
 * @param {integer} r
 * @param {integer} g
 * @param {integer} b
 * @param {integer} a
 * @param {float} duration
 */
function DebugDrawBoxAngles(origin, mins, maxes, angles, r, g, b, a, duration);

/**
 * Plays a particle effect once.
 * @param {string} particleName
 * @param {Vector} origin
 * @param {Vector} angles
 */
function DispatchParticleEffect(particleName, origin, angles);

/** @returns {integer} */
function GetDeveloperLevel();

/** @returns {integer} */
function GetMapIndexInPlayOrder();

/**
 * Returns the map's name.
 * @returns {string}
 */
function GetMapName();

/** @returns {bool} */
function LoopSinglePlayerMaps();

/**
 * @param {string} achievement
 * @param {integer} playerIndex
 */
function RecordAchievementEvent(achievement, playerIndex);

/** @returns {bool} */
function ScriptIsLocalPlayerUsingController();

/**
 * Shows text in the centre of every player's screen.
 * @param {string} message
 */
function ScriptPrintMessageCenterAll(message);

/**
 * @param {string} message
 * @param {string} param1
 * @param {string} param2
 * @param {string} param3
 */
function ScriptPrintMessageCenterAllWithParams(message, param1, param2, param3);

/**
 * @param {integer} team
 * @param {string} message
 */
function ScriptPrintMessageCenterTeam(team, message);

/**
 * Writes a line in every player's chat.
 * @param {string} message
 */
function ScriptPrintMessageChatAll(message);

/**
 * @param {integer} team
 * @param {string} message
 */
function ScriptPrintMessageChatTeam(team, message);

/**
 * Runs a command in the server's console.
 * @param {string} command
 */
function SendToConsoleServer(command);

/**
 * Finds how far a straight line gets before it meets something.
 * @param {Vector} start
 * @param {Vector} end
 * @param {CBaseEntity|null} entToIgnore
 * @returns {float}
 */
function TraceLine(start, end, entToIgnore);

/**
 * @param {Vector} start
 * @param {Vector} end
 * @param {CBaseEntity|null} entToIgnore
 * @returns {float}
 */
function TraceLinePlayersIncluded(start, end, entToIgnore);

/**
 * Queues an input for one entity.
 * @param {CBaseEntity|null} target
 * @param {string<Input>} action
 * @param {string} value
 * @param {float} delay
 * @param {CBaseEntity|any} activator
 * @param {CBaseEntity|any} caller
 */
function EntFireByHandle(target, action, value, delay, activator, caller);

/**
 * Queues an input for one entity.
 * @param {CBaseEntity|null} target
 * @param {"RunScriptCode"} action
 * @param {string<code>} value
 * @param {float} delay
 * @param {CBaseEntity|any} activator
 * @param {CBaseEntity|any} caller
 */
function EntFireByHandle(target, action, value, delay, activator, caller);

/**
 * Queues an input for one entity.
 * @param {CBaseEntity|null} target
 * @param {"CallScriptFunction"} action
 * @param {string<function>} value
 * @param {float} delay
 * @param {CBaseEntity|any} activator
 * @param {CBaseEntity|any} caller
 */
function EntFireByHandle(target, action, value, delay, activator, caller);

/**
 * @param {CBaseEntity|null} target
 * @param {string<Input>} action
 * @param {string} value
 * @param {float} delay
 * @param {CBaseEntity|any} activator
 * @param {CBaseEntity|any} caller
 */
function DoEntFireByInstanceHandle(target, action, value, delay, activator, caller);

/**
 * @param {CBaseEntity|null} target
 * @param {"RunScriptCode"} action
 * @param {string<code>} value
 * @param {float} delay
 * @param {CBaseEntity|any} activator
 * @param {CBaseEntity|any} caller
 */
function DoEntFireByInstanceHandle(target, action, value, delay, activator, caller);

/**
 * @param {CBaseEntity|null} target
 * @param {"CallScriptFunction"} action
 * @param {string<function>} value
 * @param {float} delay
 * @param {CBaseEntity|any} activator
 * @param {CBaseEntity|any} caller
 */
function DoEntFireByInstanceHandle(target, action, value, delay, activator, caller);

/**
 * @param {string} pattern
 * @param {bool} exact
 */
function PrintHelp(pattern = "*", exact = false);

function ScriptCoopCollectBonusCoin();

/** @param {float} seconds */
function ScriptCoopExtendRoundDurationTime(seconds);

/** @param {integer} count */
function ScriptCoopGiveC4sToCTs(count);

/** @returns {integer} */
function ScriptCoopMissionGetMissionNumber();

function ScriptCoopMissionRespawnDeadPlayers();

/** @param {bool} enabled */
function ScriptCoopMissionSetDeadPlayerRespawnEnabled(enabled);

/**
 * @param {float} seconds
 * @param {bool} increment_wave
 */
function ScriptCoopMissionSetNextRespawnIn(seconds, increment_wave);

/** @param {integer} count */
function ScriptCoopMissionSpawnFirstEnemies(count);

/** @param {integer} count */
function ScriptCoopMissionSpawnNextWave(count);

function ScriptCoopResetRoundStartTime();

/** @param {integer} quota */
function ScriptCoopSetBotQuotaAndRefreshSpawns(quota);

/** @param {bool} enabled */
function ScriptCoopToggleEntityOutlineHighlights(enabled);

/** @returns {integer} */
function ScriptGetBestTrainingCourseTime();

/** @returns {integer} */
function ScriptGetGameMode();

/** @returns {integer} */
function ScriptGetGameType();

/** @returns {bool} */
function ScriptGetPlayerCompletedTraining();

/** @returns {integer} */
function ScriptGetRoundsPlayed();

/** @returns {integer} */
function ScriptGetValveTrainingCourseTime();

function ScriptHighlightAmmoCounter();

/** @returns {bool} */
function ScriptIsWarmupPeriod();

/** @param {integer} time */
function ScriptSetBestTrainingCourseTime(time);

/** @param {bool} hidden */
function ScriptSetMiniScoreHidden(hidden);

/** @param {bool} completed */
function ScriptSetPlayerCompletedTraining(completed);

/** @param {bool} hidden */
function ScriptSetRadarHidden(hidden);

function ScriptShowExitDoorMsg();
function ScriptShowFinishMsgBox();
function ScriptTrainingGivePlayerAmmo();
