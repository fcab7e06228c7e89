// What Portal 2 adds. Written by ./bench import-source.

class StorageScope {
  /** @param {string} key */
  function Clear(key);

  function ClearAll();

  /**
   * @param {string} key
   * @returns {float}
   */
  function GetFloat(key);

  /**
   * @param {string} key
   * @returns {integer}
   */
  function GetInt(key);

  /**
   * @param {string} key
   * @returns {string}
   */
  function GetString(key);

  /**
   * @param {string} key
   * @returns {Vector}
   */
  function GetVector(key);

  /**
   * @param {string} key
   * @param {float} value
   */
  function SetFloat(key, value);

  /**
   * @param {string} key
   * @param {integer} value
   */
  function SetInt(key, value);

  /**
   * @param {string} key
   * @param {string} value
   */
  function SetString(key, value);

  /**
   * @param {string} key
   * @param {Vector} value
   */
  function SetVector(key, value);
}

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
   * Returns the direction in which it looks.
   * @returns {Vector}
   */
  function EyeAngles();

  /** @returns {Vector} */
  function EyeLocalAngles();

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

  /** @returns {integer} */
  function GetCollisionGroup();

  /** @returns {float} */
  function GetElasticity();

  /** @returns {float} */
  function GetFriction();

  /** @returns {float} */
  function GetGravity();

  /**
   * @param {string} name
   * @returns {bool}
   */
  function GetKeyValueBool(name);

  /**
   * @param {string} name
   * @returns {float}
   */
  function GetKeyValueFloat(name);

  /**
   * @param {string} name
   * @returns {integer}
   */
  function GetKeyValueInt(name);

  /**
   * @param {string} name
   * @returns {string}
   */
  function GetKeyValueString(name);

  /**
   * Returns the unit vector to its right, despite the name.
   * @returns {Vector}
   */
  function GetLeftVector();

  /** @returns {CScriptKeyValues|null} */
  function GetModelKeyValues();

  /** @returns {integer} */
  function GetMoveCollide();

  /** @returns {integer} */
  function GetMoveType();

  /** @returns {string} */
  function GetNamespace();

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

  /** @returns {bool} */
  function IsBSPModel();

  /** @returns {bool} */
  function IsFloating();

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
   * Chooses which kinds of thing it collides with.
   * @param {integer} group
   */
  function SetCollisionGroup(group);

  /** @param {float} elasticity */
  function SetElasticity(elasticity);

  /** @param {float} friction */
  function SetFriction(friction);

  /** @param {float} gravity */
  function SetGravity(gravity);

  /** @param {integer} moveCollide */
  function SetMoveCollide(moveCollide);

  /**
   * Chooses how it moves, and what it does on a collision.
   * @param {integer} moveType
   */
  function SetMoveType(moveType);

  /**
   * Sets the entity that owns it, with which it won't collide.
   * @param {CBaseEntity|null} owner
   */
  function SetOwner(owner);

  /** @param {CBaseEntity|null} parent */
  function SetParent(parent);

  /**
   * @param {CBaseEntity|null} parent
   * @param {integer} attachmentIndex
   */
  function SetParentWithAttachment(parent, attachmentIndex);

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

  function Spawn();

  /**
   * Stops a sound that the entity is playing.
   * @param {string} soundName
   */
  function StopSound(soundName);

  /**
   * Changes its position, rotation and velocity, or some of them, in one step.
   * @param {Vector} origin
   * @param {Vector} angles
   */
  function Teleport(origin, angles);

  /**
   * Returns its place in the list of entities. Players come first, from 1.
   * @returns {integer}
   */
  function entindex();
}

/** An entity with a model that can be animated. */
class CBaseAnimating extends CBaseEntity {
  /**
   * @param {string} name
   * @returns {integer}
   */
  function FindBodygroupByName(name);

  /**
   * @param {integer} attachIndex
   * @returns {Vector}
   */
  function GetAttachmentAngles(attachIndex);

  /**
   * @param {integer} group
   * @returns {integer}
   */
  function GetBodygroup(group);

  /**
   * @param {integer} group
   * @returns {integer}
   */
  function GetBodygroupCount(group);

  /**
   * @param {integer} group
   * @returns {string}
   */
  function GetBodygroupName(group);

  /**
   * @param {integer} group
   * @param {integer} part
   * @returns {string}
   */
  function GetBodygroupPartName(group, part);

  /** @returns {integer} */
  function GetBoneCount();

  /**
   * @param {integer} bone
   * @returns {Vector}
   */
  function GetBonePosition(bone);

  /**
   * @param {integer} bone
   * @returns {Vector}
   */
  function GetBoneRotation(bone);

  /** @returns {integer} */
  function GetNumBodyGroups();

  /** @returns {integer} */
  function GetObjectScaleLevel();

  /** @returns {float} */
  function GetPlaybackRate();

  /**
   * @param {integer} parameter
   * @returns {float}
   */
  function GetPoseParameter(parameter);

  /**
   * @param {integer} parameter
   * @returns {float}
   */
  function GetPoseParameterMax(parameter);

  /**
   * @param {integer} parameter
   * @returns {float}
   */
  function GetPoseParameterMin(parameter);

  /** @returns {integer} */
  function GetSequence();

  /**
   * @param {integer} sequence
   * @returns {string}
   */
  function GetSequenceActivityName(sequence);

  /** @returns {integer} */
  function GetSequenceCount();

  /**
   * @param {integer} sequence
   * @returns {float}
   */
  function GetSequenceCycleRate(sequence);

  /**
   * @param {integer} sequence
   * @returns {float}
   */
  function GetSequenceDuration(sequence);

  /**
   * @param {integer} sequence
   * @returns {string}
   */
  function GetSequenceName(sequence);

  /** @returns {integer} */
  function GetSkin();

  /** @returns {bool} */
  function IsActivityFinished();

  /**
   * @param {integer} sequence
   * @returns {bool}
   */
  function IsSequenceLooped(sequence);

  /**
   * @param {integer} sequence
   * @returns {bool}
   */
  function IsValidSequence(sequence);

  /**
   * @param {string} activity
   * @returns {integer}
   */
  function LookupActivity(activity);

  /**
   * @param {string} parameter
   * @returns {integer}
   */
  function LookupPoseParameter(parameter);

  /** @param {float} playbackRate */
  function SetPlaybackRate(playbackRate);

  /**
   * @param {integer} parameter
   * @param {float} value
   * @returns {float}
   */
  function SetPoseParameter(parameter, value);

  /** @param {integer} sequence */
  function SetSequence(sequence);

  /** @param {integer} skin */
  function SetSkin(skin);

  /**
   * @param {string} LookupSequence
   * @returns {integer}
   */
  function sequence(LookupSequence);
}

class CLinkedPortalDoor extends CBaseAnimating {
  /** @returns {CBaseEntity|null} */
  function GetPartnerInstance();

  /** @returns {string} */
  function GetPartnername();
}

class CBasePortal extends CBaseAnimating {
  /** @returns {float} */
  function GetHalfHeight();

  /** @returns {float} */
  function GetHalfWidth();

  /** @returns {CBaseEntity|null} */
  function GetPartner();

  /** @returns {integer} */
  function GetPortalNumber();

  /** @returns {bool} */
  function IsActive();

  /** @returns {bool} */
  function IsMobile();

  /** @returns {bool} */
  function IsOpen();
}

class CEntities {
  /**
   * Creates an entity without spawning it.
   * @param {string<Classname>} classname
   * @returns {Classname[classname]|null}
   */
  function CreateByClassname(classname);

  /**
   * Spawns an entity that was only created.
   * @param {CBaseEntity|null} ent
   */
  function DispatchSpawn(ent);

  /**
   * @param {integer} index
   * @returns {CBaseEntity|null}
   */
  function GetByIndex(index);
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
  function ClearActiveWeapon();

  /** @returns {CBaseEntity|null} */
  function GetActiveWeapon();

  /**
   * @param {integer} type
   * @returns {integer}
   */
  function GetAmmoCount(type);

  /** @returns {integer} */
  function GetButtons();

  /** @returns {string} */
  function GetPlayerName();

  /** @returns {CBaseEntity|null} */
  function GetVehicle();

  /**
   * @param {integer} index
   * @returns {CBaseEntity|null}
   */
  function GetWeapon(index);

  /** @returns {integer} */
  function GetWeaponCount();

  /** @returns {bool} */
  function IsDead();

  /** @returns {bool} */
  function IsInAVehicle();

  /** @returns {bool} */
  function IsNoclipping();

  /** @returns {bool} */
  function IsPlayerUnderwater();

  /** @param {CBaseEntity|null} weapon */
  function SetActiveWeapon(weapon);

  /**
   * @param {integer} type
   * @param {integer} count
   */
  function SetAmmoCount(type, count);
}

class CPanoramaScreen extends CBaseEntity {
  /** @param {string} className */
  function AddCSSClass(className);

  /** @param {string} className */
  function RemoveCSSClass(className);

  /** @param {string} script */
  function RunJSScript(script);

  /** @param {bool} active */
  function SetActive(active);
}

class CBaseCombatWeapon extends CBaseAnimating {
  /** @param {Vector} velocity */
  function Drop(velocity);

  /** @returns {integer} */
  function GetClip1();

  /** @returns {integer} */
  function GetClip2();

  /** @returns {float} */
  function GetFireRate();

  /** @returns {integer} */
  function GetMaxClip1();

  /** @returns {integer} */
  function GetMaxClip2();

  /** @returns {string} */
  function GetName();

  /** @returns {integer} */
  function GetPrimaryAmmoCount();

  /** @returns {integer} */
  function GetPrimaryAmmoType();

  /** @returns {string} */
  function GetPrintName();

  /** @returns {integer} */
  function GetSecondaryAmmoCount();

  /** @returns {integer} */
  function GetSecondaryAmmoType();

  /** @returns {bool} */
  function Lower();

  /** @returns {bool} */
  function Ready();

  /** @returns {bool} */
  function UsesClipsForAmmo1();

  /** @returns {bool} */
  function UsesClipsForAmmo2();
}

class CFuncTrackTrain extends CBaseEntity {
  /**
   * @param {float} delay
   * @param {float} speed
   * @returns {Vector}
   */
  function GetFuturePosition(delay, speed);
}

class ScriptStorageMgr {
  /**
   * @param {string} name
   * @returns {StorageScope}
   */
  function CreateScope(name);
}

class CBaseMultiplayerPlayer extends CBasePlayer {}

class CPortal_Player extends CBaseMultiplayerPlayer {
  /** @returns {integer} */
  function GetWheatleyMonitorDestructionCount();

  function IncWheatleyMonitorDestructionCount();
  function TurnOffPotatos();
  function TurnOnPotatos();
}

class CPointViewControl extends CBaseEntity {
  /** @returns {integer} */
  function GetFov();

  /**
   * @param {integer} fov
   * @param {float} rate
   */
  function SetFov(fov, rate);
}

class CWeaponPaintGun extends CBaseCombatWeapon {
  /** @param {integer} paintType */
  function ActivatePaint(paintType);

  /** @param {bool} forward */
  function CyclePaintPower(forward);

  function DeactivateAllPaints();

  /** @param {integer} paintType */
  function DeactivatePaint(paintType);

  /** @returns {integer} */
  function GetCurrentPaint();

  /** @returns {integer} */
  function GetPaintCount();

  /** @returns {bool} */
  function HasAnyPaintPower();

  /**
   * @param {integer} paintType
   * @returns {bool}
   */
  function HasPaintPower(paintType);

  /** @param {integer} paintType */
  function SetCurrentPaint(paintType);
}

class CPropPhysicsPaintable extends CBaseAnimating {
  /** @returns {integer} */
  function GetPaint();

  /** @returns {integer} */
  function GetPaintedSkin();

  /** @returns {integer} */
  function GetUnPaintedSkin();
}

class CSceneManager extends CBaseEntity {
  /**
   * @param {CBaseEntity|null} actor
   * @returns {bool}
   */
  function IsSceneRunning(actor);
}

class CSceneEntity extends CBaseEntity {
  /** @param {integer} team */
  function AddBroadcastTeamTarget(team);

  /** @returns {float} */
  function EstimateLength();

  /**
   * @param {string} name
   * @returns {CBaseEntity|null}
   */
  function FindNamedEntity(name);

  /** @returns {bool} */
  function IsPaused();

  /** @returns {bool} */
  function IsPlayingBack();

  /**
   * @param {string} filename
   * @param {string} sceneData
   * @returns {bool}
   */
  function LoadSceneFromString(filename, sceneData);

  /** @param {integer} team */
  function RemoveBroadcastTeamTarget(team);
}

class CPropLinkedPortalDoor extends CBaseAnimating {
  /** @returns {CBaseEntity|null} */
  function GetPartnerInstance();

  /** @returns {string} */
  function GetPartnername();
}

class CPropWeightedCube extends CBaseAnimating {
  /** @returns {integer} */
  function GetCubeBehavior();

  /** @returns {integer} */
  function GetCubeShape();

  /** @returns {CBaseEntity|null} */
  function GetLaser();

  /** @returns {integer} */
  function GetPaint();

  /** @returns {CBaseEntity|null} */
  function GetPartner();

  /** @returns {bool} */
  function IsEmissionLocked();

  /** @returns {bool} */
  function IsPressingButton();
}

class CPropPortal extends CBasePortal {
  function Fizzle();

  /** @returns {CBaseEntity|null} */
  function GetFiredByPlayer();

  /** @returns {integer} */
  function GetLinkageGroupID();

  /**
   * @param {Vector} origin
   * @param {Vector} angles
   */
  function NewLocation(origin, angles);

  /**
   * @param {float} halfWidth
   * @param {float} halfHeight
   */
  function Resize(halfWidth, halfHeight);

  /** @param {bool} state */
  function SetActivatedState(state);

  /** @param {integer} groupID */
  function SetLinkageGroupID(groupID);
}

class CScriptKeyValues {
  function Clear();
  function Dump();

  /**
   * @param {string} name
   * @param {bool} create
   * @returns {CScriptKeyValues|null}
   */
  function FindKey(name, create = false);

  /** @returns {CScriptKeyValues|null} */
  function GetFirstSubKey();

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

  /** @returns {CScriptKeyValues|null} */
  function GetNextKey();

  /**
   * @param {string} name
   * @returns {bool}
   */
  function IsKeyEmpty(name);

  function ReleaseKeyValues();

  /**
   * @param {string} name
   * @param {bool} value
   */
  function SetKeyBool(name, value);

  /**
   * @param {string} name
   * @param {float} value
   */
  function SetKeyFloat(name, value);

  /**
   * @param {string} name
   * @param {integer} value
   */
  function SetKeyInt(name, value);

  /**
   * @param {string} name
   * @param {string} value
   */
  function SetKeyString(name, value);
}

class CTakeDamageInfo {
  /** @param {float} additional */
  function AddDamage(additional);

  /** @param {integer} extraDamageType */
  function AddDamageType(extraDamageType);

  /** @returns {bool} */
  function BaseDamageIsValid();

  /** @returns {string} */
  function GetAmmoName();

  /** @returns {integer} */
  function GetAmmoType();

  /** @returns {CBaseEntity|null} */
  function GetAttacker();

  /** @returns {float} */
  function GetBaseDamage();

  /** @returns {float} */
  function GetDamage();

  /** @returns {integer} */
  function GetDamageCustom();

  /** @returns {Vector} */
  function GetDamageForce();

  /** @returns {Vector} */
  function GetDamagePosition();

  /** @returns {integer} */
  function GetDamageStats();

  /** @returns {integer} */
  function GetDamageType();

  /** @returns {integer} */
  function GetDamagedOtherPlayers();

  /** @returns {CBaseEntity|null} */
  function GetInflictor();

  /** @returns {float} */
  function GetMaxDamage();

  /** @returns {Vector} */
  function GetReportedPosition();

  /** @returns {CBaseEntity|null} */
  function GetWeapon();

  /** @param {float} factor */
  function ScaleDamage(factor);

  /** @param {float} factor */
  function ScaleDamageForce(factor);

  /** @param {integer} ammoType */
  function SetAmmoType(ammoType);

  /** @param {CBaseEntity|null} attacker */
  function SetAttacker(attacker);

  /** @param {float} damage */
  function SetDamage(damage);

  /** @param {integer} custType */
  function SetDamageCustom(custType);

  /** @param {Vector} force */
  function SetDamageForce(force);

  /** @param {Vector} position */
  function SetDamagePosition(position);

  /** @param {integer} stats */
  function SetDamageStats(stats);

  /** @param {integer} damageType */
  function SetDamageType(damageType);

  /** @param {integer} count */
  function SetDamagedOtherPlayers(count);

  /** @param {CBaseEntity|null} inflictor */
  function SetInflictor(inflictor);

  /** @param {float} maxDamage */
  function SetMaxDamage(maxDamage);

  /** @param {Vector} position */
  function SetReportedPosition(position);

  /** @param {CBaseEntity|null} weapon */
  function SetWeapon(weapon);

  /** @param {float} remove */
  function SubtractDamage(remove);
}

class CPlayerVoiceListener {
  /**
   * @param {integer} playerIndex
   * @returns {float}
   */
  function GetPlayerSpeechDuration(playerIndex);

  /**
   * @param {integer} playerIndex
   * @returns {bool}
   */
  function IsPlayerSpeaking(playerIndex);
}

class CPlaytestManager {
  function BeginPlaytest();
  function EndPlaytest();
}

class CBaseFilter extends CBaseEntity {
  /**
   * @param {CBaseEntity|null} caller
   * @param {CTakeDamageInfo} info
   * @returns {bool}
   */
  function PassesDamageFilter(caller, info);

  /**
   * @param {CBaseEntity|null} caller
   * @param {CBaseEntity|null} target
   * @returns {bool}
   */
  function PassesFilter(caller, target);
}

class CGameTrace {
  /** @returns {bool} */
  function DidHit();

  /** @returns {bool} */
  function DidHitNonWorldEntity();

  /** @returns {bool} */
  function DidHitWorld();

  /** @returns {integer} */
  function GetContents();

  /** @returns {Vector} */
  function GetEndPos();

  /** @returns {CBaseEntity|null} */
  function GetEntity();

  /** @returns {integer} */
  function GetEntityIndex();

  /** @returns {float} */
  function GetFraction();

  /** @returns {Vector} */
  function GetImpactNormal();

  /** @returns {Vector} */
  function GetStartPos();
}

class CLight extends CBaseEntity {
  /** @returns {float} */
  function GetInnerAngle();

  /** @returns {Vector} */
  function GetLightForwardDirection();

  /** @returns {float} */
  function GetOuterAngle();

  /** @returns {float} */
  function GetRadiusOverride();

  /** @returns {integer} */
  function GetShadowSize();

  /** @returns {bool} */
  function GetState();

  /** @param {string} cookie */
  function SetCookieTexture(cookie);

  /** @param {integer} frame */
  function SetCookieTextureFrame(frame);

  /** @param {float} angle */
  function SetInnerAngle(angle);

  /**
   * @param {Vector} color
   * @param {float} scale
   */
  function SetLightColor(color, scale);

  /**
   * @param {float} constant
   * @param {float} linear
   * @param {float} quadratic
   */
  function SetLightFalloffCLQ(constant, linear, quadratic);

  /**
   * @param {float} fiftyPercent
   * @param {float} zeroPercent
   */
  function SetLightFalloffD50D0(fiftyPercent, zeroPercent);

  /** @param {float} angle */
  function SetOuterAngle(angle);

  /** @param {string} pattern */
  function SetPattern(pattern);

  /** @param {float} radius */
  function SetRadiusOverride(radius);

  /** @param {integer} size */
  function SetShadowSize(size);

  /** @param {float} _ */
  function SetVolumetricDensity(_);

  /** @param {float} _ */
  function SetVolumetricLightScale(_);

  function Toggle();
  function TurnOff();
  function TurnOn();
}

class COBBVolumeFog extends CBaseEntity {
  /** @returns {float} */
  function GetDensity();

  /** @returns {Vector} */
  function GetEmissiveColor();

  /** @returns {Vector} */
  function GetHalfSize();

  /** @returns {float} */
  function GetPhase();

  /** @returns {Vector} */
  function GetScatteringColor();

  /** @param {float} _ */
  function SetDensity(_);

  /** @param {Vector} _ */
  function SetEmissiveColor(_);

  /** @param {Vector} _ */
  function SetHalfSize(_);

  /** @param {float} _ */
  function SetPhase(_);

  /** @param {Vector} _ */
  function SetScatteringColor(_);

  function Toggle();
  function TurnOff();
  function TurnOn();
}

/** @param {integer} paintType */
function ActivatePaint(paintType);

/**
 * @param {integer} branch
 * @param {string} levelName
 */
function AddBranchLevelName(branch, levelName);

/** @param {string} name */
function AddCoopCreditsName(name);

/**
 * @param {string<Classname>} classname
 * @param {table} keyvalues
 * @returns {Classname[classname]|null}
 */
function CreateEntityByName(classname, keyvalues);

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
 * @returns {CSceneEntity}
 */
function CreateSceneEntity(filename);

function DeactivateAllPaints();

/** @param {integer} paintType */
function DeactivatePaint(paintType);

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
 * @param {integer} entityID
 * @param {integer} textOffset
 * @param {string} text
 * @param {float} duration
 * @param {integer} r
 * @param {integer} g
 * @param {integer} b
 * @param {integer} a
 */
function DebugDrawEntityText(entityID, textOffset, text, duration, r, g, b, a);

/**
 * @param {Vector} origin
 * @param {integer} textOffset
 * @param {string} text
 * @param {float} duration
 * @param {integer} r
 * @param {integer} g
 * @param {integer} b
 * @param {integer} a
 */
function DebugDrawEntityTextAtPosition(origin, textOffset, text, duration, r, g, b, a);

/** @param {Vector} origin */
function DebugDrawGrid(origin);

/**
 * @param {float} x
 * @param {float} y
 * @param {string} text
 * @param {integer} r
 * @param {integer} g
 * @param {integer} b
 * @param {integer} a
 * @param {float} duration
 */
function DebugDrawScreenText(x, y, text, r, g, b, a, duration);

/**
 * @param {Vector} origin
 * @param {string} text
 * @param {bool} viewCheck
 * @param {float} duration
 */
function DebugDrawText(origin, text, viewCheck, duration);

/**
 * @param {Vector} p1
 * @param {Vector} p2
 * @param {Vector} p3
 * @param {integer} r
 * @param {integer} g
 * @param {integer} b
 * @param {integer} a
 * @param {bool} noDepthTest
 * @param {float} duration
 */
function DebugDrawTri(p1, p2, p3, r, g, b, a, noDepthTest, duration);

/**
 * Plays a particle effect once.
 * @param {string} particleName
 * @param {Vector} origin
 * @param {Vector} angles
 */
function DispatchParticleEffect(particleName, origin, angles);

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
 * @param {integer} linkage
 * @param {integer} number
 * @returns {CPropPortal|null}
 */
function FindPortalByID(linkage, number);

/** @returns {integer} */
function GetBluePlayerIndex();

/**
 * @param {integer} branch
 * @returns {integer}
 */
function GetCoopBranchLevelIndex(branch);

/** @returns {integer} */
function GetCoopSectionIndex();

/** @returns {integer} */
function GetDeveloperLevel();

/** @returns {integer} */
function GetHighestActiveBranch();

/** @returns {integer} */
function GetMapIndexInPlayOrder();

/**
 * Returns the map's name.
 * @returns {string}
 */
function GetMapName();

/** @returns {integer} */
function GetNumMapsPlayed();

/** @returns {integer} */
function GetOrangePlayerIndex();

/**
 * Returns the player, in a game for one.
 * @returns {CPortal_Player|null}
 */
function GetPlayer();

/**
 * @param {integer} index
 * @returns {CPortal_Player|null}
 */
function GetPlayerByIndex(index);

/** @returns {integer} */
function GetPlayerCount();

/**
 * @param {integer} player
 * @returns {float}
 */
function GetPlayerSilenceDuration(player);

function GivePlayerPaintgun();
function GivePlayerPortalgun();

/** @returns {bool} */
function IsCoOp();

/**
 * @param {integer} branch
 * @param {integer} level
 * @returns {bool}
 */
function IsLevelComplete(branch, level);

/** @returns {bool} */
function IsMultiplayer();

/**
 * @param {integer} player
 * @param {integer} branch
 * @param {integer} level
 * @returns {bool}
 */
function IsPlayerLevelComplete(player, branch, level);

/** @returns {bool} */
function LoopSinglePlayerMaps();

/** @param {string} mapName */
function MarkMapComplete(mapName);

/** @param {string} movieName */
function PrecacheMovie(movieName);

/**
 * @param {string} achievement
 * @param {integer} playerIndex
 */
function RecordAchievementEvent(achievement, playerIndex);

function RequestMapRating();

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
 * @param {string} message
 * @param {float} holdTime
 */
function ScriptShowHudMessageAll(message, holdTime);

/**
 * @param {string} url
 * @returns {bool}
 */
function ScriptSteamShowURL(url);

/**
 * Runs a command in the server's console.
 * @param {string} command
 */
function SendToConsoleServer(command);

/**
 * @param {string} eventName
 * @param {string} payload
 */
function SendToPanorama(eventName, payload);

/**
 * @param {string} layer
 * @param {string} mixGroup
 * @param {float} factor
 */
function SetDucking(layer, mixGroup, factor);

/** @returns {integer} */
function SetMapAsPlayed();

/**
 * Sweeps a box along a line, and tells what it hit and where.
 * @param {Vector} start
 * @param {Vector} end
 * @param {Vector} mins
 * @param {Vector} maxs
 * @param {integer} mask
 * @param {CBaseEntity|null} ignore
 * @param {integer} collision_group
 * @returns {CGameTrace}
 */
function TraceHull(start, end, mins, maxs, mask, ignore, collision_group);

/**
 * Finds how far a straight line gets before it meets something.
 * @param {Vector} start
 * @param {Vector} end
 * @param {CBaseEntity|null} entToIgnore
 * @returns {float}
 */
function TraceLine(start, end, entToIgnore);

/**
 * Traces a line, and tells what it hit and where.
 * @param {Vector} start
 * @param {Vector} end
 * @param {integer} mask
 * @param {any} ignore
 * @param {integer} collision_group
 * @returns {CGameTrace}
 */
function TraceLineEx(start, end, mask, ignore, collision_group);

/**
 * @param {Vector} start
 * @param {Vector} end
 * @param {CBaseEntity|null} entToIgnore
 * @returns {float}
 */
function TraceLinePlayersIncluded(start, end, entToIgnore);

/**
 * @param {Vector} start
 * @param {Vector} end
 * @param {integer} mask
 * @param {any} ignore
 * @param {integer} collision_group
 * @param {bool} transform
 * @returns {CGameTrace}
 */
function TracePortalLine(start, end, mask, ignore, collision_group, transform);

/** @returns {bool} */
function TryDLC1InstalledOrCatch();

function UpgradePlayerPaintgun();
function UpgradePlayerPortalgun();
function UpgradePlayerPotatogun();

class CTriggerCamera extends CBaseEntity {
  /** @returns {integer} */
  function GetFov();

  /**
   * @param {integer} fov
   * @param {float} rate
   */
  function SetFov(fov, rate);
}

/** @type {CPlayerVoiceListener} */
PlayerVoiceListener <- null

/** @type {ScriptStorageMgr} */
Storage <- null

/**
 * The player, in a game for one.
 * @scoped
 * @type {CPortal_Player}
 */
player <- null

/**
 * @scoped
 * @type {CBaseEntity}
 */
owninginstance <- null

/**
 * @param {string} pattern
 * @param {bool} exact
 */
function PrintHelp(pattern = "*", exact = false);
