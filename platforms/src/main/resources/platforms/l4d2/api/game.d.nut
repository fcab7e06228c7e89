// What Left 4 Dead 2 adds. Written by ./bench import-source.

/** A rotation as pitch, yaw and roll, in degrees. */
class QAngle {
  /** @type {float} */
  x = null

  /** @type {float} */
  y = null

  /** @type {float} */
  z = null

  /**
   * Makes a rotation. Parts that are left out are 0.
   * @param {float} pitch
   * @param {float} yaw
   * @param {float} roll
   */
  constructor(pitch = 0.0, yaw = 0.0, roll = 0.0);

  /**
   * @param {QAngle|Vector} other
   * @returns {QAngle}
   */
  function _add(other);

  /**
   * @param {QAngle|Vector} other
   * @returns {QAngle}
   */
  function _sub(other);

  /**
   * @param {float} other
   * @returns {QAngle}
   */
  function _mul(other);

  /**
   * @param {any} previous
   * @returns {any}
   */
  function _nexti(previous);

  /**
   * Returns the unit vector in which these angles face.
   * @returns {Vector}
   */
  function Forward();

  /**
   * Returns the unit vector to the right, despite its name.
   * @returns {Vector}
   */
  function Left();

  /**
   * Returns how far it looks down, in degrees.
   * @returns {float}
   */
  function Pitch();

  /** @returns {float} */
  function Roll();

  /** @returns {string} */
  function ToKVString();

  /** @returns {Quaternion} */
  function ToQuat();

  /**
   * Returns the unit vector that points up from these angles.
   * @returns {Vector}
   */
  function Up();

  /**
   * Returns how far it has turned to the left, in degrees.
   * @returns {float}
   */
  function Yaw();

  /** @returns {string} */
  function _tostring();

  /** @returns {string} */
  function _typeof();
}

class Vector2D {
  /** @type {float} */
  x = null

  /** @type {float} */
  y = null

  /**
   * @param {float} x
   * @param {float} y
   */
  constructor(x = 0.0, y = 0.0);

  /**
   * @param {Vector2D} other
   * @returns {Vector2D}
   */
  function _add(other);

  /**
   * @param {Vector2D} other
   * @returns {Vector2D}
   */
  function _sub(other);

  /**
   * @param {float} other
   * @returns {Vector2D}
   */
  function _mul(other);

  /**
   * @param {Vector2D} factor
   * @returns {float}
   */
  function Dot(factor);

  /** @returns {float} */
  function Length();

  /** @returns {float} */
  function LengthSqr();

  /** @returns {float} */
  function Norm();

  /** @returns {string} */
  function ToKVString();

  /** @returns {string} */
  function _tostring();

  /** @returns {string} */
  function _typeof();
}

class Vector4D {
  /** @type {float} */
  x = null

  /** @type {float} */
  y = null

  /** @type {float} */
  z = null

  /** @type {float} */
  w = null

  /**
   * @param {float} x
   * @param {float} y
   * @param {float} z
   * @param {float} w
   */
  constructor(x = 0.0, y = 0.0, z = 0.0, w = 0.0);

  /**
   * @param {Vector4D} other
   * @returns {Vector4D}
   */
  function _add(other);

  /**
   * @param {Vector4D} other
   * @returns {Vector4D}
   */
  function _sub(other);

  /**
   * @param {float} other
   * @returns {Vector4D}
   */
  function _mul(other);

  /**
   * @param {Vector4D} factor
   * @returns {float}
   */
  function Dot(factor);

  /** @returns {float} */
  function Length();

  /** @returns {float} */
  function LengthSqr();

  /** @returns {float} */
  function Norm();

  /** @returns {string} */
  function ToKVString();

  /** @returns {string} */
  function _tostring();

  /** @returns {string} */
  function _typeof();
}

/** A rotation as four numbers. */
class Quaternion {
  /** @type {float} */
  x = null

  /** @type {float} */
  y = null

  /** @type {float} */
  z = null

  /** @type {float} */
  w = null

  /**
   * @param {float} x
   * @param {float} y
   * @param {float} z
   * @param {float} w
   */
  constructor(x = 0.0, y = 0.0, z = 0.0, w = 0.0);

  /**
   * @param {Quaternion} other
   * @returns {Quaternion}
   */
  function _add(other);

  /**
   * @param {Quaternion} other
   * @returns {Quaternion}
   */
  function _sub(other);

  /**
   * @param {float} other
   * @returns {Quaternion}
   */
  function _mul(other);

  /**
   * @param {Quaternion} factor
   * @returns {float}
   */
  function Dot(factor);

  /** @returns {Quaternion} */
  function Invert();

  /** @returns {float} */
  function Norm();

  /**
   * @param {float} pitch
   * @param {float} yaw
   * @param {float} roll
   */
  function SetPitchYawRoll(pitch, yaw, roll);

  /** @returns {string} */
  function ToKVString();

  /** @returns {QAngle} */
  function ToQAngle();

  /** @returns {string} */
  function _tostring();

  /** @returns {string} */
  function _typeof();
}

/** A position or direction in the world, in units of about an inch. Z points up. */
class Vector {
  /**
   * Returns a copy multiplied by a number.
   * @param {float} factor
   * @returns {Vector}
   */
  function Scale(factor);
}

/** Anything in the world. */
class CBaseEntity {
  /**
   * Adds to its velocity.
   * @param {Vector} impulse
   */
  function ApplyAbsVelocityImpulse(impulse);

  /** @param {Vector} impulse */
  function ApplyLocalAngularVelocityImpulse(impulse);

  /** @returns {Vector} */
  function GetBaseVelocity();

  /** @returns {any} */
  function GetEntityHandle();

  /**
   * Returns its place in the list of entities.
   * @returns {integer}
   */
  function GetEntityIndex();

  /** @returns {QAngle} */
  function GetLocalAngles();

  /**
   * Returns its position from its parent.
   * @returns {Vector}
   */
  function GetLocalOrigin();

  /** @returns {Vector} */
  function GetLocalVelocity();

  /**
   * Whether it is a player, human or bot.
   * @returns {bool}
   */
  function IsPlayer();

  /** Removes the entity at the end of the tick. */
  function Kill();

  /** @param {float} friction */
  function SetFriction(friction);

  /** @param {float} gravity */
  function SetGravity(gravity);

  /**
   * Sets its rotation from its parent's.
   * @param {QAngle} angles
   */
  function SetLocalAngles(angles);

  /**
   * Sets its position from its parent.
   * @param {Vector} origin
   */
  function SetLocalOrigin(origin);

  /**
   * Hurts it.
   * @param {float} damage
   * @param {integer} damage_type
   * @param {CBaseEntity|null} attacker
   */
  function TakeDamage(damage, damage_type, attacker);

  /**
   * Hurts it, with a weapon and a force.
   * @param {CBaseEntity|null} inflictor
   * @param {CBaseEntity|null} attacker
   * @param {CBaseEntity|null} weapon
   * @param {Vector} damage_force
   * @param {Vector} damage_position
   * @param {float} damage
   * @param {integer} damage_type
   */
  function TakeDamageEx(inflictor, attacker, weapon, damage_force, damage_position, damage, damage_type);

  /**
   * Returns its pitch, yaw and roll.
   * @returns {QAngle}
   */
  function GetAngles();

  /**
   * @param {string} name
   * @returns {string|float|null}
   */
  function GetContext(name);

  /** @returns {QAngle} */
  function GetLocalAngularVelocity();

  /** @returns {CBaseEntity|null} */
  function GetOwnerEntity();

  /**
   * @param {float} duration
   * @param {float} friction
   */
  function OverrideFriction(duration, friction);

  /**
   * Turns it to a rotation.
   * @param {QAngle} angles
   */
  function SetAngles(angles);

  /**
   * Stores a text for the response rules, for some seconds or with -1 for good.
   * @param {string} name
   * @param {string} value
   * @param {float} duration
   */
  function SetContext(name, value, duration);

  /**
   * @param {string} name
   * @param {float} value
   * @param {float} duration
   */
  function SetContextNum(name, value, duration);
}

/** An entity with a model that can be animated. */
class CBaseAnimating extends CBaseEntity {
  /**
   * @param {string} name
   * @returns {integer}
   */
  function FindBodygroupByName(name);

  /**
   * @param {integer} id
   * @returns {QAngle}
   */
  function GetAttachmentAngles(id);

  /**
   * @param {integer} id
   * @returns {integer}
   */
  function GetAttachmentBone(id);

  /**
   * @param {integer} id
   * @returns {integer}
   */
  function GetBodygroup(id);

  /**
   * @param {integer} id
   * @returns {string}
   */
  function GetBodygroupName(id);

  /**
   * @param {integer} group
   * @param {integer} part
   * @returns {string}
   */
  function GetBodygroupPartName(group, part);

  /**
   * @param {integer} id
   * @returns {QAngle}
   */
  function GetBoneAngles(id);

  /**
   * @param {integer} id
   * @returns {Vector}
   */
  function GetBoneOrigin(id);

  /** @returns {float} */
  function GetModelScale();

  /** @returns {integer} */
  function GetSequence();

  /**
   * @param {integer} id
   * @returns {string}
   */
  function GetSequenceActivityName(id);

  /**
   * @param {integer} id
   * @returns {float}
   */
  function GetSequenceDuration(id);

  /**
   * @param {integer} id
   * @returns {string}
   */
  function GetSequenceName(id);

  /**
   * @param {string} activity
   * @returns {integer}
   */
  function LookupActivity(activity);

  /**
   * @param {string} bone
   * @returns {integer}
   */
  function LookupBone(bone);

  /**
   * Returns the number of an animation, or -1.
   * @param {string} name
   * @returns {integer}
   */
  function LookupSequence(name);

  /** @param {integer} id */
  function ResetSequence(id);

  /**
   * Resizes its model, over some seconds.
   * @param {float} scale
   * @param {float} change_duration
   */
  function SetModelScale(scale, change_duration);

  /**
   * @param {integer} id
   * @param {float} value
   * @returns {float}
   */
  function SetPoseParameter(id, value);

  /** @param {integer} id */
  function SetSequence(id);
}

class CBaseFlex extends CBaseAnimating {
  /**
   * @param {string} scene_file
   * @param {float} delay
   * @returns {float}
   */
  function PlayScene(scene_file, delay);

  /** @returns {CBaseEntity|null} */
  function GetCurrentScene();

  /**
   * @param {integer} index
   * @returns {CBaseEntity|null}
   */
  function GetSceneByIndex(index);
}

class CBaseCombatCharacter extends CBaseFlex {
  /** @returns {TerrorNavArea|null} */
  function GetLastKnownArea();
}

/** A survivor or a special infected, human or bot. */
class CTerrorPlayer extends CBasePlayer {
  /** @param {string<Classname>} classname */
  function DropItem(classname);

  function Extinguish();

  /**
   * Returns the direction in which the player looks.
   * @returns {QAngle}
   */
  function EyeAngles();

  /**
   * Returns where the player's eyes are.
   * @returns {Vector}
   */
  function EyePosition();

  /**
   * Returns the weapon in hand, or null.
   * @returns {CTerrorWeapon|null}
   */
  function GetActiveWeapon();

  /** @returns {float} */
  function GetAliveDuration();

  /**
   * Returns the buttons that are held, as IN_ flags.
   * @returns {integer}
   */
  function GetButtonMask();

  /**
   * Returns a survivor's temporary health.
   * @returns {float}
   */
  function GetHealthBuffer();

  /** @returns {string} */
  function GetNetworkIDString();

  /**
   * Returns the player's name.
   * @returns {string}
   */
  function GetPlayerName();

  /**
   * Returns the ID by which events name the player.
   * @returns {integer}
   */
  function GetPlayerUserId();

  /** @returns {integer} */
  function GetSenseFlags();

  /** @returns {CTerrorPlayer|null} */
  function GetSpecialInfectedDominatingMe();

  /** @returns {integer} */
  function GetSurvivorSlot();

  /**
   * Returns the kind of infected (ZOMBIE_), or 9 for a survivor.
   * @returns {integer}
   */
  function GetZombieType();

  /** @param {integer} amount */
  function GiveAmmo(amount);

  /**
   * Gives an item, named as for the `give` command.
   * @param {string} name
   */
  function GiveItem(name);

  /**
   * @param {string} name
   * @param {integer} skin
   */
  function GiveItemWithSkin(name, skin);

  /** @param {integer} upgrade */
  function GiveUpgrade(upgrade);

  /**
   * @param {integer} team
   * @returns {bool}
   */
  function HasEverBeenInjured(team);

  function HitWithVomit();

  /** @returns {bool} */
  function IsAdrenalineActive();

  /**
   * Whether the player is dead, and past dying.
   * @returns {bool}
   */
  function IsDead();

  /** @returns {bool} */
  function IsDominatedBySpecialInfected();

  /**
   * Whether the player has just died.
   * @returns {bool}
   */
  function IsDying();

  /** @returns {bool} */
  function IsFiringWeapon();

  /** @returns {bool} */
  function IsGettingUp();

  /** @returns {bool} */
  function IsGhost();

  /**
   * Whether the survivor hangs from a ledge.
   * @returns {bool}
   */
  function IsHangingFromLedge();

  /** @returns {bool} */
  function IsImmobilized();

  /** @returns {bool} */
  function IsInCombat();

  /**
   * Whether the player is down and needs help.
   * @returns {bool}
   */
  function IsIncapacitated();

  /** @returns {bool} */
  function IsIT();

  /** @returns {bool} */
  function IsOnFire();

  /** @returns {bool} */
  function IsOnThirdStrike();

  /** @returns {bool} */
  function IsStaggering();

  /** @returns {bool} */
  function IsSuppressingFallingDamage();

  /**
   * Whether the player is a survivor.
   * @returns {bool}
   */
  function IsSurvivor();

  /** @param {integer} upgrade */
  function RemoveUpgrade(upgrade);

  function ReviveByDefib();
  function ReviveFromIncap();

  /**
   * Sets a survivor's temporary health.
   * @param {float} health
   */
  function SetHealthBuffer(health);

  /** @param {integer} count */
  function SetReviveCount(count);

  /** @param {integer} flags */
  function SetSenseFlags(flags);

  /** @param {QAngle} angles */
  function SnapEyeAngles(angles);

  /** @param {Vector} from */
  function Stagger(from);

  /**
   * @param {string<Classname>} classname
   * @returns {bool}
   */
  function SwitchToItem(classname);

  /**
   * @param {float} radius
   * @returns {Vector}
   */
  function TryGetPathableLocationWithin(radius);

  /** @param {float} duration */
  function UseAdrenaline(duration);
}

class CTerrorWeapon extends CBaseAnimating {
  /**
   * Returns the ammunition in its clip.
   * @returns {integer}
   */
  function Clip1();

  /** @returns {integer} */
  function Clip2();

  /** @returns {integer} */
  function GetDefaultClip1();

  /** @returns {integer} */
  function GetDefaultClip2();

  /** @returns {integer} */
  function GetMaxClip1();

  /** @returns {integer} */
  function GetMaxClip2();

  /** @param {integer} amount */
  function SetClip1(amount);

  /** @param {integer} amount */
  function SetClip2(amount);

  function GiveDefaultAmmo();

  /** @returns {bool} */
  function Reload();
}

class CBaseTrigger extends CBaseEntity {
  function Disable();
  function Enable();

  /**
   * @param {CBaseEntity} entity
   * @returns {bool}
   */
  function IsTouching(entity);
}

class CEnvEntityMaker extends CBaseEntity {
  /**
   * Spawns the maker's template at a position and rotation.
   * @param {Vector} origin
   * @param {Vector|QAngle} orientation
   */
  function SpawnEntityAtLocation(origin, orientation);
}

class CPointScriptTemplate extends CBaseEntity {
  /**
   * @param {string<Classname>} classname
   * @param {table} keyvalues
   */
  function AddTemplate(classname, keyvalues);

  /**
   * @param {table} group
   * @param {table} spawn
   */
  function SetGroupSpawnTables(group, spawn);
}

class CPointScriptUseTarget extends CBaseEntity {
  /** @param {bool} show */
  function CanShowBuildPanel(show);

  /** @returns {string} */
  function GetUseModelName();

  /** @param {float} time */
  function SetProgressBarCurrentProgress(time);

  /** @param {float} time */
  function SetProgressBarFinishTime(time);

  /**
   * Sets the smaller text below that.
   * @param {string} text
   */
  function SetProgressBarSubText(text);

  /**
   * Sets the text that a player sees when looking at it.
   * @param {string} text
   */
  function SetProgressBarText(text);

  function StopUse();
}

class CInfoItemPosition extends CBaseEntity {
  /** @returns {integer} */
  function GetGroup();

  /** @returns {integer} */
  function GetRarity();

  /**
   * @param {integer} index
   * @returns {string}
   */
  function GetReplaceParm(index);
}

class CDirector {
  /** @returns {bool} */
  function AreAllSurvivorsInBattlefield();

  /** @returns {bool} */
  function AreAllSurvivorsInFinaleArea();

  /** @returns {bool} */
  function AreTeamsFlipped();

  /** @returns {bool} */
  function HasAnySurvivorLeftSafeArea();

  /** @returns {bool} */
  function IsAnySurvivorBypassingTank();

  /** @returns {bool} */
  function IsAnySurvivorInCombat();

  /** @returns {bool} */
  function IsAnySurvivorInExitCheckpoint();

  /** @returns {bool} */
  function IsAnySurvivorInStartArea();

  /** @returns {bool} */
  function IsFinale();

  /** @returns {bool} */
  function IsFinaleEscapeInProgress();

  /** @returns {bool} */
  function IsFinaleVehicleReady();

  /** @returns {bool} */
  function IsFinaleWon();

  /** @returns {bool} */
  function IsFirstMapInScenario();

  /** @returns {bool} */
  function IsL4D1Campaign();

  /** @returns {bool} */
  function IsPlayingIntro();

  /** @returns {bool} */
  function IsPlayingOnConsole();

  /** @returns {bool} */
  function IsSessionStartMap();

  /** @returns {bool} */
  function IsSinglePlayerGame();

  /** @returns {bool} */
  function IsTankInPlay();

  /** @returns {bool} */
  function IsValid();

  function ClearCachedBotQueries();
  function ForceNextStage();
  function L4D1SurvivorGiveItem();
  function PlayMegaMobWarningSounds();

  /** Lets the next mob come as soon as it can. */
  function ResetMobTimer();

  function ResetSpecialTimers();
  function WarpAllSurvivorsToBattlefield();
  function WarpAllSurvivorsToCheckpoint();
  function WarpAllSurvivorsToFinale();

  /** @returns {float} */
  function GetAveragedSurvivorSpan();

  /** @returns {float} */
  function GetAveragedSurvivorSpeed();

  /** @returns {float} */
  function GetFurthestSurvivorFlow();

  /** @returns {float} */
  function GetHoldoutCooldownEndTime();

  /** @returns {float} */
  function GetTotalElapsedMissionTime();

  /** @returns {integer} */
  function GetCommonInfectedCount();

  /** @returns {integer} */
  function GetMapNumber();

  /** @returns {integer} */
  function GetMissionWipes();

  /** @returns {integer} */
  function GetPendingMobCount();

  /** @returns {integer} */
  function GetSurvivorSet();

  /**
   * Returns the name of the mode or mutation.
   * @returns {string}
   */
  function GetGameMode();

  /**
   * Returns the mode that this one is built on, such as "coop".
   * @returns {string}
   */
  function GetGameModeBase();

  /**
   * Returns the map's name.
   * @returns {string}
   */
  function GetMapName();

  /** @returns {CTerrorPlayer|null} */
  function GetHighestFlowSurvivor();

  /** @returns {CTerrorPlayer|null} */
  function GetLowestFlowSurvivor();

  /** @returns {CTerrorPlayer|null} */
  function GetRandomSurvivor();

  /**
   * @param {Vector} origin
   * @returns {CBaseEntity|null}
   */
  function GetClosestActivePipeBomb(origin);

  /**
   * @param {CBaseCombatCharacter} character
   * @returns {CBaseCombatCharacter|null}
   */
  function GetClosestCharacterWhoIsIT(character);

  /**
   * @param {Vector} origin
   * @param {bool} include_incapacitated
   * @param {bool} include_on_rescue_vehicle
   * @returns {CTerrorPlayer|null}
   */
  function GetClosestSurvivor(origin, include_incapacitated, include_on_rescue_vehicle);

  /**
   * @param {integer} zombie_type
   * @returns {float}
   */
  function GetTimeSinceSpecialZombieKilled(zombie_type);

  /**
   * @param {Vector} origin
   * @returns {bool}
   */
  function IsLocationFoggedToSurvivors(origin);

  /** @param {CBaseEntity} entity */
  function RegisterForbiddenTarget(entity);

  /** @param {float} time */
  function SetHoldoutCooldownEndTime(time);

  /** @param {CBaseEntity} entity */
  function UnregisterForbiddenTarget(entity);
}

class CNavMesh {
  /** @param {table} result */
  function GetAllAreas(result);

  /**
   * @param {integer} bits
   * @param {table} result
   */
  function GetAreasWithAttributes(bits, result);

  /** @returns {integer} */
  function GetNavAreaCount();

  /**
   * @param {Vector} origin
   * @param {float} radius
   * @param {table} result
   */
  function GetNavAreasInRadius(origin, radius, result);

  /**
   * @param {CBaseEntity} entity
   * @param {table} result
   */
  function GetNavAreasOverlappingEntityExtent(entity, result);

  /** @param {table} result */
  function GetObstructingEntities(result);

  /** @param {CBaseEntity} entity */
  function RegisterAvoidanceObstacle(entity);

  /** @param {CBaseEntity} entity */
  function UnregisterAvoidanceObstacle(entity);

  /**
   * @param {Vector} start
   * @param {Vector} end
   * @param {TerrorNavArea|null} ignore
   * @returns {CNavLadder|null}
   */
  function FindLadderAlongRay(start, end, ignore);

  /**
   * @param {Vector} start
   * @param {Vector} end
   * @param {TerrorNavArea|null} ignore
   * @returns {TerrorNavArea|null}
   */
  function FindNavAreaAlongRay(start, end, ignore);

  /** @param {table} result */
  function GetAllLadders(result);

  /**
   * @param {integer} id
   * @returns {CNavLadder|null}
   */
  function GetLadderByID(id);

  /** @returns {integer} */
  function GetLadderCount();

  /**
   * @param {Vector} origin
   * @param {float} beneath
   * @returns {TerrorNavArea|null}
   */
  function GetNavArea(origin, beneath);

  /**
   * @param {integer} id
   * @returns {TerrorNavArea|null}
   */
  function GetNavAreaByID(id);

  /**
   * @param {TerrorNavArea|null} start
   * @param {TerrorNavArea|null} end
   * @param {Vector} goal
   * @param {float} max_length
   * @param {integer} team
   * @param {bool} ignore_blockers
   * @param {table} result
   * @returns {bool}
   */
  function GetNavAreasFromBuildPath(start, end, goal, max_length, team, ignore_blockers, result);

  /**
   * @param {Vector} origin
   * @param {float} max_distance
   * @param {bool} check_sight
   * @param {bool} check_ground
   * @returns {TerrorNavArea|null}
   */
  function GetNearestNavArea(origin, max_distance, check_sight, check_ground);

  /**
   * @param {TerrorNavArea|null} start
   * @param {TerrorNavArea|null} end
   * @param {Vector} goal
   * @param {float} max_length
   * @param {integer} team
   * @param {bool} ignore_blockers
   * @returns {bool}
   */
  function NavAreaBuildPath(start, end, goal, max_length, team, ignore_blockers);

  /**
   * @param {TerrorNavArea} start
   * @param {TerrorNavArea} end
   * @param {float} max_length
   * @returns {float}
   */
  function NavAreaTravelDistance(start, end, max_length);

  function UnblockRescueVehicleNav();
}

class TerrorNavArea {
  /**
   * @param {Vector} point
   * @returns {integer}
   */
  function ComputeDirection(point);

  /**
   * @param {Vector} point
   * @returns {bool}
   */
  function ContainsOrigin(point);

  /** @returns {Vector} */
  function FindRandomSpot();

  /**
   * @param {integer} dir
   * @param {table} result
   */
  function GetAdjacentAreas(dir, result);

  /**
   * @param {integer} dir
   * @returns {integer}
   */
  function GetAdjacentCount(dir);

  /** @returns {integer} */
  function GetAttributes();

  /** @returns {float} */
  function GetAvoidanceObstacleHeight();

  /** @returns {Vector} */
  function GetCenter();

  /**
   * @param {integer} dir
   * @returns {Vector}
   */
  function GetCorner(dir);

  /**
   * @param {Vector} pos
   * @returns {float}
   */
  function GetDistanceSquaredToPoint(pos);

  /** @returns {CBaseAnimating|null} */
  function GetDoor();

  /** @returns {CBaseAnimating|null} */
  function GetElevator();

  /** @param {table} result */
  function GetElevatorAreas(result);

  /** @returns {integer} */
  function GetID();

  /**
   * @param {integer} dir
   * @param {table} result
   */
  function GetIncomingConnections(dir, result);

  /** @returns {integer} */
  function GetParentHow();

  /** @returns {string|null} */
  function GetPlaceName();

  /**
   * @param {integer} team
   * @returns {integer}
   */
  function GetPlayerCount(team);

  /** @returns {float} */
  function GetSizeX();

  /** @returns {float} */
  function GetSizeY();

  /**
   * @param {Vector} pos
   * @returns {float}
   */
  function GetZ(pos);

  /**
   * @param {integer} bits
   * @returns {bool}
   */
  function HasAttributes(bits);

  /**
   * @param {float} max_height
   * @returns {bool}
   */
  function HasAvoidanceObstacle(max_height);

  /**
   * @param {integer} team
   * @param {bool} affects_flow
   * @returns {bool}
   */
  function IsBlocked(team, affects_flow);

  /** @returns {bool} */
  function IsBottleneck();

  /**
   * @param {integer} team
   * @returns {bool}
   */
  function IsCompletelyVisibleToTeam(team);

  /** @returns {bool} */
  function IsDamaging();

  /** @returns {bool} */
  function IsDegenerate();

  /**
   * @param {integer} dir
   * @returns {bool}
   */
  function IsEdge(dir);

  /** @returns {bool} */
  function IsFlat();

  /**
   * @param {Vector} pos
   * @param {float} tolerance
   * @returns {bool}
   */
  function IsOverlappingOrigin(pos, tolerance);

  /**
   * @param {integer} team
   * @returns {bool}
   */
  function IsPotentiallyVisibleToTeam(team);

  /** @returns {bool} */
  function IsRoughlySquare();

  /** @returns {bool} */
  function IsUnderwater();

  /** @returns {bool} */
  function IsValidForWanderingPopulation();

  /**
   * @param {Vector} point
   * @returns {bool}
   */
  function IsVisible(point);

  /** @param {integer} team */
  function MarkAsBlocked(team);

  /** @param {float} duration */
  function MarkAsDamaging(duration);

  /** @param {float} height */
  function MarkObstacleToAvoid(height);

  /** @param {integer} bits */
  function RemoveAttributes(bits);

  /** @param {integer} dir */
  function RemoveOrthogonalConnections(dir);

  /** @param {integer} bits */
  function SetAttributes(bits);

  /** @param {string} name */
  function SetPlaceName(name);

  function UnblockArea();

  /**
   * @param {TerrorNavArea} area
   * @param {integer} dir
   */
  function AddIncomingConnection(area, dir);

  /**
   * @param {TerrorNavArea} area
   * @param {integer} dir
   */
  function ConnectTo(area, dir);

  /** @param {CNavLadder} ladder */
  function ConnectToLadder(ladder);

  /**
   * @param {TerrorNavArea} area
   * @returns {bool}
   */
  function Contains(area);

  /**
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   * @param {float} duration
   * @param {bool} no_depth_test
   */
  function DebugDrawFilled(r, g, b, a, duration, no_depth_test);

  /** @param {TerrorNavArea} area */
  function Disconnect(area);

  /** @param {CNavLadder} ladder */
  function DisconnectLadder(ladder);

  /**
   * @param {integer} dir
   * @param {integer} n
   * @returns {TerrorNavArea|null}
   */
  function GetAdjacentArea(dir, n);

  /**
   * @param {integer} dir
   * @param {table} result
   */
  function GetLadders(dir, result);

  /** @returns {TerrorNavArea|null} */
  function GetParent();

  /**
   * @param {integer} dir
   * @returns {TerrorNavArea|null}
   */
  function GetRandomAdjacentArea(dir);

  /** @returns {integer} */
  function GetSpawnAttributes();

  /** @returns {float} */
  function GetTimeSinceCleared();

  /**
   * @param {integer} bits
   * @returns {bool}
   */
  function HasSpawnAttributes(bits);

  /**
   * @param {CTerrorPlayer} player
   * @returns {bool}
   */
  function IsCleared(player);

  /**
   * @param {TerrorNavArea} area
   * @param {integer} dir
   * @returns {bool}
   */
  function IsConnected(area, dir);

  /**
   * @param {CNavLadder} ladder
   * @param {integer} dir
   * @returns {bool}
   */
  function IsConnectedLadder(ladder, dir);

  /**
   * @param {TerrorNavArea} area
   * @returns {bool}
   */
  function IsCoplanar(area);

  /**
   * @param {TerrorNavArea} area
   * @returns {bool}
   */
  function IsOverlapping(area);

  /** @returns {bool} */
  function IsSpawningAllowed();

  /** @returns {bool} */
  function IsValid();

  /** @param {CTerrorPlayer} player */
  function MarkAreaCleared(player);

  function MarkAreaNotCleared();

  /** @param {integer} bits */
  function RemoveSpawnAttributes(bits);

  /** @param {integer} bits */
  function SetSpawnAttributes(bits);
}

class CNavLadder {
  /** @param {TerrorNavArea} area */
  function ConnectTo(area);

  /** @param {TerrorNavArea} area */
  function Disconnect(area);

  /** @returns {TerrorNavArea|null} */
  function GetBottomArea();

  /** @returns {Vector} */
  function GetBottomOrigin();

  /** @returns {integer} */
  function GetDir();

  /** @returns {integer} */
  function GetID();

  /** @returns {CBaseEntity|null} */
  function GetLadderEntity();

  /** @returns {float} */
  function GetLength();

  /**
   * @param {float} height
   * @returns {Vector}
   */
  function GetPosAtHeight(height);

  /** @returns {TerrorNavArea|null} */
  function GetTopArea();

  /** @returns {Vector} */
  function GetTopOrigin();

  /** @returns {float} */
  function GetWidth();

  /**
   * @param {TerrorNavArea} area
   * @param {integer} dir
   * @returns {bool}
   */
  function IsConnected(area, dir);

  /**
   * @param {CBaseEntity|null} ignore
   * @returns {bool}
   */
  function IsInUse(ignore);

  /**
   * @param {integer} team
   * @returns {bool}
   */
  function IsUsableByTeam(team);

  /** @returns {bool} */
  function IsValid();
}

class CNetPropManager {
  /**
   * Returns the length of an array property, or -1.
   * @param {CBaseEntity} entity
   * @param {string<IntProp>|string<FloatProp>|string<BoolProp>|string<StringProp>|string<VectorProp>|string<EntityProp>} property_name
   * @returns {integer}
   */
  function GetPropArraySize(entity, property_name);

  /**
   * Reads a property that holds an entity.
   * @param {CBaseEntity} entity
   * @param {string<EntityProp>} property_name
   * @returns {CBaseEntity|null}
   */
  function GetPropEntity(entity, property_name);

  /**
   * Reads one element of an array of entities.
   * @param {CBaseEntity} entity
   * @param {string<EntityProp>} property_name
   * @param {integer} array_element
   * @returns {CBaseEntity|null}
   */
  function GetPropEntityArray(entity, property_name, array_element);

  /**
   * Reads a float property.
   * @param {CBaseEntity} entity
   * @param {string<FloatProp>} property_name
   * @returns {float}
   */
  function GetPropFloat(entity, property_name);

  /**
   * @param {CBaseEntity} entity
   * @param {string<FloatProp>} property_name
   * @param {integer} array_element
   * @returns {float}
   */
  function GetPropFloatArray(entity, property_name, array_element);

  /**
   * Reads an integer property.
   * @param {CBaseEntity} entity
   * @param {string<IntProp>|string<BoolProp>} property_name
   * @returns {integer}
   */
  function GetPropInt(entity, property_name);

  /**
   * Reads one element of an array of integers.
   * @param {CBaseEntity} entity
   * @param {string<IntProp>} property_name
   * @param {integer} array_element
   * @returns {integer}
   */
  function GetPropIntArray(entity, property_name, array_element);

  /**
   * Reads a string property.
   * @param {CBaseEntity} entity
   * @param {string<StringProp>} property_name
   * @returns {string}
   */
  function GetPropString(entity, property_name);

  /**
   * Reads one element of an array of strings.
   * @param {CBaseEntity} entity
   * @param {string<StringProp>} property_name
   * @param {integer} array_element
   * @returns {string}
   */
  function GetPropStringArray(entity, property_name, array_element);

  /**
   * @param {CBaseEntity} entity
   * @param {string<IntProp>|string<FloatProp>|string<BoolProp>|string<StringProp>|string<VectorProp>|string<EntityProp>} property_name
   * @returns {string|null}
   */
  function GetPropType(entity, property_name);

  /**
   * Reads a vector property.
   * @param {CBaseEntity} entity
   * @param {string<VectorProp>} property_name
   * @returns {Vector}
   */
  function GetPropVector(entity, property_name);

  /**
   * @param {CBaseEntity} entity
   * @param {string<VectorProp>} property_name
   * @param {integer} array_element
   * @returns {Vector}
   */
  function GetPropVectorArray(entity, property_name, array_element);

  /**
   * Whether an entity has a property.
   * @param {CBaseEntity} entity
   * @param {string<IntProp>|string<FloatProp>|string<BoolProp>|string<StringProp>|string<VectorProp>|string<EntityProp>} property_name
   * @returns {bool}
   */
  function HasProp(entity, property_name);

  /**
   * Writes a property that holds an entity.
   * @param {CBaseEntity} entity
   * @param {string<EntityProp>} property_name
   * @param {CBaseEntity|null} value
   */
  function SetPropEntity(entity, property_name, value);

  /**
   * @param {CBaseEntity} entity
   * @param {string<EntityProp>} property_name
   * @param {CBaseEntity|null} value
   * @param {integer} array_element
   */
  function SetPropEntityArray(entity, property_name, value, array_element);

  /**
   * Writes a float property.
   * @param {CBaseEntity} entity
   * @param {string<FloatProp>} property_name
   * @param {float} value
   */
  function SetPropFloat(entity, property_name, value);

  /**
   * @param {CBaseEntity} entity
   * @param {string<FloatProp>} property_name
   * @param {float} value
   * @param {integer} array_element
   */
  function SetPropFloatArray(entity, property_name, value, array_element);

  /**
   * Writes an integer property.
   * @param {CBaseEntity} entity
   * @param {string<IntProp>|string<BoolProp>} property_name
   * @param {integer} value
   */
  function SetPropInt(entity, property_name, value);

  /**
   * Writes one element of an array of integers.
   * @param {CBaseEntity} entity
   * @param {string<IntProp>} property_name
   * @param {integer} value
   * @param {integer} array_element
   */
  function SetPropIntArray(entity, property_name, value, array_element);

  /**
   * Writes a string property.
   * @param {CBaseEntity} entity
   * @param {string<StringProp>} property_name
   * @param {string|null} value
   */
  function SetPropString(entity, property_name, value);

  /**
   * Writes one element of an array of strings.
   * @param {CBaseEntity} entity
   * @param {string<StringProp>} property_name
   * @param {string|null} value
   * @param {integer} array_element
   */
  function SetPropStringArray(entity, property_name, value, array_element);

  /**
   * Writes a vector property.
   * @param {CBaseEntity} entity
   * @param {string<VectorProp>} property_name
   * @param {Vector} value
   */
  function SetPropVector(entity, property_name, value);

  /**
   * @param {CBaseEntity} entity
   * @param {string<VectorProp>} property_name
   * @param {Vector} value
   * @param {integer} array_element
   */
  function SetPropVectorArray(entity, property_name, value, array_element);
}

class CScriptEntityOutputs {
  /**
   * Makes an output of an entity send an input. With -1 it fires any number of times.
   * @param {CBaseEntity} entity
   * @param {string<Output>} output
   * @param {string} target
   * @param {string<Input>} input
   * @param {string|null} parameter
   * @param {float} delay
   * @param {integer} times_to_fire
   */
  function AddOutput(entity, output, target, input, parameter, delay, times_to_fire);

  /**
   * Makes an output of an entity send an input. With -1 it fires any number of times.
   * @param {CBaseEntity} entity
   * @param {string<Output>} output
   * @param {string} target
   * @param {"RunScriptCode"} input
   * @param {string<code>} parameter
   * @param {float} delay
   * @param {integer} times_to_fire
   */
  function AddOutput(entity, output, target, input, parameter, delay, times_to_fire);

  /**
   * Makes an output of an entity send an input. With -1 it fires any number of times.
   * @param {CBaseEntity} entity
   * @param {string<Output>} output
   * @param {string} target
   * @param {"CallScriptFunction"} input
   * @param {string<function>} parameter
   * @param {float} delay
   * @param {integer} times_to_fire
   */
  function AddOutput(entity, output, target, input, parameter, delay, times_to_fire);

  /**
   * @param {CBaseEntity} entity
   * @param {string<Output>} output_name
   * @returns {integer}
   */
  function GetNumElements(entity, output_name);

  /**
   * @param {CBaseEntity} entity
   * @param {string<Output>} output_name
   * @param {table} result
   * @param {integer} array_element
   */
  function GetOutputTable(entity, output_name, result, array_element);

  /**
   * @param {CBaseEntity} entity
   * @param {string<Output>} output_name
   * @returns {bool}
   */
  function HasAction(entity, output_name);

  /**
   * @param {CBaseEntity} entity
   * @param {string<Output>} output_name
   * @returns {bool}
   */
  function HasOutput(entity, output_name);

  /**
   * @param {CBaseEntity} entity
   * @param {string<Output>} output
   * @param {string} target
   * @param {string<Input>} input
   * @param {string|null} parameter
   */
  function RemoveOutput(entity, output, target, input, parameter);

  /**
   * @param {CBaseEntity} entity
   * @param {string<Output>} output
   * @param {string} target
   * @param {"RunScriptCode"} input
   * @param {string<code>} parameter
   */
  function RemoveOutput(entity, output, target, input, parameter);

  /**
   * @param {CBaseEntity} entity
   * @param {string<Output>} output
   * @param {string} target
   * @param {"CallScriptFunction"} input
   * @param {string<function>} parameter
   */
  function RemoveOutput(entity, output, target, input, parameter);
}

class CScriptResponseCriteria {
  /**
   * @param {CBaseEntity} entity
   * @param {table} result
   */
  function GetTable(entity, result);

  /**
   * Returns one of the facts that an entity's speech depends on.
   * @param {CBaseEntity} entity
   * @param {string} name
   * @returns {string}
   */
  function GetValue(entity, name);

  /**
   * @param {CBaseEntity} entity
   * @param {string} name
   * @returns {bool}
   */
  function HasCriterion(entity, name);
}

class CConvars {
  /**
   * @param {string<ClientConvar>} name
   * @param {integer} entindex
   * @returns {string}
   */
  function GetClientConvarValue(name, entindex);

  /**
   * Returns a console variable as a float.
   * @param {string<Convar>} name
   * @returns {float|null}
   */
  function GetFloat(name);

  /**
   * Returns a console variable as a string.
   * @param {string<Convar>} name
   * @returns {string|null}
   */
  function GetStr(name);

  /**
   * Sets a console variable.
   * @param {string<Convar>} name
   * @param {any} value
   */
  function SetValue(name, value);
}

class Decider {
  /**
   * @param {any} rule
   * @returns {bool}
   */
  function AddRule(rule);

  /**
   * @param {table} query
   * @param {float} leeway
   * @returns {array}
   */
  function FindAllMatches(query, leeway);

  /**
   * @param {table} query
   * @returns {any}
   */
  function FindBestMatch(query);
}

/**
 * Reads and sets console variables.
 * @type {CConvars}
 */
Convars <- null

/**
 * Lists and edits entities' outputs.
 * @type {CScriptEntityOutputs}
 */
EntityOutputs <- null

/**
 * The areas that bots walk on.
 * @type {CNavMesh}
 */
NavMesh <- null

/**
 * Reads and writes entities' internal properties by name.
 * @type {CNetPropManager}
 */
NetProps <- null

/** @type {table} */
GameEventCallbacks <- null

/** @type {table} */
ScriptEventCallbacks <- null

/**
 * The AI that paces a campaign.
 * @type {CDirector}
 */
Director <- null

/** @type {CScriptResponseCriteria} */
ResponseCriteria <- null

/**
 * The outermost of the director's script scopes.
 * @type {{ DirectorOptions: table, MapScript: { LocalScript: table, ChallengeScript: table } }}
 */
DirectorScript <- null

/**
 * The scope of the map's script, and of the scripted mode's functions.
 * @type {table}
 */
g_MapScript <- null

/**
 * The scope of the game mode's script.
 * @type {table}
 */
g_ModeScript <- null

/**
 * A table for scripts' own use, which each round starts afresh.
 * @type {table}
 */
g_RoundState <- null

/** @type {table} */
g_rr <- null

/**
 * @scoped
 * @type {array}
 */
SessionSpawns <- null

/**
 * The mode's MutationState, merged with the map's MapState.
 * @scoped
 * @type {table}
 */
SessionState <- null

/**
 * @scoped
 * @type {integer}
 */
PlayerUsingMe <- null

/**
 * Calls a function of the entity's scope again and again, waiting the seconds that it returns (0.1 if none). Null stops it.
 * @param {CBaseEntity} entity
 * @param {string<function>|null} function_name
 */
function AddThinkToEnt(entity, function_name);

/**
 * Forgets the event listeners of every script.
 * @deprecated
 */
function ClearGameEventCallbacks();

/**
 * @param {Vector} origin
 * @param {Vector} min
 * @param {Vector} max
 * @param {QAngle} direction
 * @param {Vector} rgb
 * @param {integer} alpha
 * @param {float} duration
 */
function DebugDrawBoxAngles(origin, min, max, direction, rgb, alpha, duration);

/**
 * @param {Vector} center
 * @param {Vector} min
 * @param {Vector} max
 * @param {Vector} forward
 * @param {Vector} rgb
 * @param {float} alpha
 * @param {float} duration
 */
function DebugDrawBoxDirection(center, min, max, forward, rgb, alpha, duration);

/**
 * @param {Vector} center
 * @param {Vector} rgb
 * @param {float} alpha
 * @param {float} radius
 * @param {bool} ztest
 * @param {float} duration
 */
function DebugDrawCircle(center, rgb, alpha, radius, ztest, duration);

function DebugDrawClear();

/**
 * @param {Vector} start
 * @param {Vector} end
 * @param {Vector} rgb
 * @param {bool} ztest
 * @param {float} duration
 */
function DebugDrawLine_vCol(start, end, rgb, ztest, duration);

/**
 * @param {float} x
 * @param {float} y
 * @param {integer} line_offset
 * @param {string} text
 * @param {integer} r
 * @param {integer} g
 * @param {integer} b
 * @param {integer} a
 * @param {float} duration
 */
function DebugDrawScreenTextLine(x, y, line_offset, text, r, g, b, a, duration);

/**
 * @param {Vector} origin
 * @param {string} text
 * @param {bool} use_view_check
 * @param {float} duration
 */
function DebugDrawText(origin, text, use_view_check, duration);

/** @param {any} object */
function DumpObject(object);

/**
 * @param {string} sound_name
 * @param {float} volume
 * @param {integer} soundlevel
 * @param {integer} pitch
 * @param {CBaseEntity} entity
 */
function EmitAmbientSoundOn(sound_name, volume, soundlevel, pitch, entity);

/**
 * Plays a sound from an entity.
 * @param {string} sound_script
 * @param {CBaseEntity} entity
 */
function EmitSoundOn(sound_script, entity);

/**
 * Plays a sound that only one player hears.
 * @param {string} sound_script
 * @param {CBaseEntity} player
 */
function EmitSoundOnClient(sound_script, player);

/**
 * Returns the entity at an index, or null.
 * @param {integer} entindex
 * @returns {CBaseEntity|null}
 */
function EntIndexToHScript(entindex);

/**
 * Returns the text of a file in the game's folder for script data, or null.
 * @param {string} file
 * @returns {string|null}
 */
function FileToString(file);

/**
 * Tells the listeners of an event that it has happened.
 * @param {string<GameEvent>} name
 * @param {table} params
 * @returns {bool}
 */
function FireGameEvent(name, params);

/**
 * @param {string} name
 * @param {any} params
 */
function FireScriptEvent(name, params);

/** @returns {integer} */
function GetFrameCount();

/**
 * @param {string} model_name
 * @returns {integer}
 */
function GetModelIndex(model_name);

/**
 * @param {string} sound_name
 * @param {string|null} actor_model_name
 * @returns {float}
 */
function GetSoundDuration(sound_name, actor_model_name);

/**
 * Whether the server runs without a host player.
 * @returns {bool}
 */
function IsDedicatedServer();

/**
 * Whether a model is loaded for use.
 * @param {string} model_name
 * @returns {bool}
 */
function IsModelPrecached(model_name);

/**
 * @param {string} sound_name
 * @returns {bool}
 */
function IsSoundPrecached(sound_name);

/** @param {table} result */
function LocalTime(result);

/**
 * Loads what an entity with these key values would need.
 * @param {table} keyvalues
 * @returns {bool}
 */
function PrecacheEntityFromTable(keyvalues);

/**
 * Loads a sound file so that it can be played.
 * @param {string} sound_name
 * @returns {bool}
 */
function PrecacheSound(sound_name);

/** @param {string<GameEvent>} event_name */
function RegisterScriptGameEventListener(event_name);

/**
 * Returns one rotation followed by another.
 * @param {QAngle} initial
 * @param {QAngle} rotation
 * @returns {QAngle}
 */
function RotateOrientation(initial, rotation);

/**
 * Returns a point turned about another.
 * @param {Vector} origin
 * @param {QAngle} rotation
 * @param {Vector} input
 * @returns {Vector}
 */
function RotatePosition(origin, rotation, input);

/**
 * Writes in the chat as a player.
 * @param {CBaseEntity|null} player
 * @param {string} message
 * @param {bool} team_only
 */
function Say(player, message, team_only);

/**
 * Fades a player's view to or from a colour.
 * @param {CBaseEntity|null} player
 * @param {integer} red
 * @param {integer} green
 * @param {integer} blue
 * @param {integer} alpha
 * @param {float} fade_time
 * @param {float} fade_hold
 * @param {integer} flags
 */
function ScreenFade(player, red, green, blue, alpha, fade_time, fade_hold, flags);

/**
 * Shakes the view of the players near a point.
 * @param {Vector} center
 * @param {float} amplitude
 * @param {float} frequency
 * @param {float} duration
 * @param {float} radius
 * @param {integer} command
 * @param {bool} air_shake
 */
function ScreenShake(center, amplitude, frequency, duration, radius, command, air_shake);

/** @param {string} command */
function SendToServerConsole(command);

/**
 * Creates an entity, gives it key values and spawns it.
 * @param {string<Classname>} classname
 * @param {table} keyvalues
 * @returns {Classname[classname]|null}
 */
function SpawnEntityFromTable(classname, keyvalues);

/**
 * @param {table} groups
 * @returns {bool}
 */
function SpawnEntityGroupFromTable(groups);

/**
 * @param {string} sound_name
 * @param {CBaseEntity} entity
 */
function StopAmbientSoundOn(sound_name, entity);

/**
 * Stops a sound that an entity is playing.
 * @param {string} sound_script
 * @param {CBaseEntity} entity
 */
function StopSoundOn(sound_script, entity);

/**
 * Saves text as a file in the game's folder for script data.
 * @param {string} file
 * @param {string} content
 */
function StringToFile(file, content);

/**
 * @param {table} scope
 * @param {string} prefix
 * @param {string} table_name
 * @param {function|null} register
 */
function __CollectEventCallbacks(scope, prefix, table_name, register);

/**
 * Makes a table's OnGameEvent_, OnScriptEvent_ and OnScriptHook_ functions listen.
 * @param {table} scope
 */
function __CollectGameEventCallbacks(scope);

/**
 * @param {string} event
 * @param {any} params
 * @param {string} prefix
 * @param {string} table_name
 * @param {bool} warn_if_missing
 */
function __RunEventCallbacks(event, params, prefix, table_name, warn_if_missing);

/**
 * @param {string<GameEvent>} event
 * @param {table} params
 */
function __RunGameEventCallbacks(event, params);

/** @param {table} scope */
function AddToScriptHelp(scope);

/**
 * Shows text to one player, or with null to all, in the chat, the console or the screen's centre.
 * @param {CTerrorPlayer|null} player
 * @param {integer} destination
 * @param {string} message
 */
function ClientPrint(player, destination, message);

/**
 * Orders a bot to attack, move, retreat or act by itself again.
 * @param {{ cmd: integer, bot: CBaseEntity, target?: CBaseEntity, pos?: Vector }} command
 * @returns {bool}
 */
function CommandABot(command);

/** @param {table} scope */
function ConnectOutputs(scope);

/** @param {Vector} location */
function DropFire(location);

/** @param {Vector} location */
function DropSpit(location);

/**
 * Returns the entity of a name or index.
 * @param {integer|string} index_or_name
 * @returns {CBaseEntity|null}
 */
function Ent(index_or_name);

/**
 * @param {integer|string} index_or_name
 * @param {string<function>|function} callback
 */
function EntCall(index_or_name, callback);

/** @returns {CBaseTrigger|null} */
function FindRescueAreaTrigger();

/**
 * @param {CTerrorPlayer} player
 * @returns {string}
 */
function GetCharacterDisplayName(player);

/**
 * @param {CTerrorPlayer} player
 * @returns {float}
 */
function GetCurrentFlowDistanceForPlayer(player);

/**
 * @param {CTerrorPlayer} player
 * @returns {float}
 */
function GetCurrentFlowPercentForPlayer(player);

/**
 * Returns the director options in force.
 * @returns {table}
 */
function GetDirectorOptions();

/** @returns {string} */
function GetDifficultyString();

/**
 * @param {Vector} position
 * @returns {float}
 */
function GetFlowDistanceForPosition(position);

/**
 * @param {Vector} position
 * @param {bool} flag
 * @returns {float}
 */
function GetFlowPercentForPosition(position, flag);

/**
 * @param {CBaseEntity} player
 * @returns {float}
 */
function GetFriction(player);

/** @param {table} result */
function GetInfectedStats(result);

/**
 * Fills a table with a player's items, under slot0 to slot5.
 * @param {CTerrorPlayer} player
 * @param {table} result
 */
function GetInvTable(player, result);

/**
 * Returns the player who hosts the game, or null on a dedicated server.
 * @returns {CTerrorPlayer|null}
 */
function GetListenServerHost();

/**
 * @param {CBaseEntity} entity
 * @returns {Vector}
 */
function GetPhysAngularVelocity(entity);

/**
 * @param {CBaseEntity} entity
 * @returns {Vector}
 */
function GetPhysVelocity(entity);

/**
 * @param {integer} character
 * @returns {CTerrorPlayer|null}
 */
function GetPlayerFromCharacter(character);

/**
 * Returns the player with a user ID, such as an event's `userid`, or null.
 * @param {integer} userid
 * @returns {CTerrorPlayer|null}
 */
function GetPlayerFromUserID(userid);

/**
 * @param {integer} timer
 * @param {integer} command
 * @param {float} value
 */
function HUDManageTimers(timer, command, value);

/**
 * Moves and sizes a slot of the HUD, in fractions of the screen.
 * @param {integer} slot
 * @param {float} x
 * @param {float} y
 * @param {float} width
 * @param {float} height
 */
function HUDPlace(slot, x, y, width, height);

/**
 * @param {integer} timer
 * @returns {float}
 */
function HUDReadTimer(timer);

/**
 * Shows the HUD that a table describes.
 * @param {table} layout
 */
function HUDSetLayout(layout);

/**
 * Whether the game controls a player.
 * @param {CBaseEntity} player
 * @returns {bool}
 */
function IsPlayerABot(player);

/**
 * @param {any} container
 * @param {any} key
 * @returns {bool}
 */
function IsWeakref(container, key);

/**
 * @param {CTerrorPlayer} player
 * @param {CBaseEntity} entity
 */
function PickupObject(player, entity);

/**
 * Returns the player at an entity index, or null if that slot is empty.
 * @param {integer} index
 * @returns {CTerrorPlayer|null}
 */
function PlayerInstanceFromIndex(index);

/**
 * Loads a model so that entities can use it, and returns its index.
 * @param {string|null} model
 * @returns {integer}
 */
function PrecacheModel(model);

/**
 * @param {CBaseEntity} entity
 * @param {string} concept
 * @param {float} delay
 * @param {string} criteria
 */
function QueueSpeak(entity, concept, delay, criteria);

/**
 * @param {integer} flags
 * @param {CBaseEntity|null} infected
 */
function ReapplyInfectedFlags(flags, infected = null);

/**
 * @param {any} func
 * @param {string} name
 * @param {any} signature
 * @param {string} description
 */
function RegisterFunctionDocumentation(func, name, signature, description);

/**
 * @param {string} name
 * @param {table} result
 */
function RestoreTable(name, result);

/**
 * @param {string} name
 * @returns {any}
 */
function RetrieveNativeSignature(name);

/**
 * @param {CBaseEntity|null} victim
 * @param {float} range
 */
function RushVictim(victim, range);

/**
 * Keeps a table's contents for the next round or map.
 * @param {string} name
 * @param {table} contents
 */
function SaveTable(name, contents);

/**
 * @param {CTerrorPlayer} bot
 * @param {string} name
 * @param {string} value
 */
function SetFakeClientConVarValue(bot, name, value);

/** @param {integer} count */
function SetScavengeItemsGoal(count);

/** @param {integer} count */
function SetScavengeItemsRemaining(count);

/**
 * Finds how far a straight line gets before it meets something.
 * @param {{ start: Vector, end: Vector, mask?: integer, ignore?: CBaseEntity, pos?: Vector, fraction?: float, hit?: bool, enthit?: CBaseEntity, startsolid?: bool }} trace
 * @returns {bool}
 */
function TraceLine(trace);

/**
 * Spawns an infected of a type.
 * @param {{ type: integer, pos?: Vector, ang?: QAngle }} spawn
 * @returns {bool}
 */
function ZSpawn(spawn);

/**
 * @param {any} rule
 * @returns {bool}
 */
function rr_AddDecisionRule(rule);

/**
 * @param {CBaseEntity} entity
 * @param {any} response
 * @returns {bool}
 */
function rr_CommitAIResponse(entity, response);

/** @returns {table<string, CBaseEntity>} */
function rr_GetResponseTargets();

/**
 * @param {CBaseEntity} entity
 * @param {table} query
 * @returns {any}
 */
function rr_QueryBestResponse(entity, query);

function BeginScriptDebug();
function EndScriptDebug();
function ClearSavedTables();
function ForceScavengeStart();
function ForceSurvivalStart();
function ForceVersusStart();
function ReloadMOTD();
function StartAssault();

/** @returns {float} */
function GetAverageSurvivorFlowDistance();

/** @returns {float} */
function GetMaxFlowDistance();

/** @returns {integer} */
function GetDifficulty();

/** @returns {integer} */
function GetScavengeItemsGoal();

/** @returns {integer} */
function GetScavengeItemsRemaining();

/** @returns {bool} */
function HasConfigurableDifficultySetting();

/** @returns {bool} */
function HasPlayerControlledZombies();

/** @returns {bool} */
function IsMissionFinalMap();

/**
 * @param {string} source_name
 * @param {table} source
 * @param {string} target_name
 * @param {table} target
 */
function AddDefaultsToArray(source_name, source, target_name, target);

/**
 * @param {string} source_name
 * @param {table} source
 * @param {string} target_name
 * @param {table} target
 */
function AddDefaultsToTable(source_name, source, target_name, target);

/**
 * @param {integer} level
 * @param {any} stages
 * @param {any} info
 * @returns {any}
 */
function CheckForSpecialStage(level, stages, info);

/**
 * Gives the map's script a callback, unless it has its own.
 * @param {string} name
 * @param {function} fallback
 */
function CheckOrSetMapCallback(name, fallback);

function ClearStartBox();

/** @param {table} options */
function ClearoutStart(options);

/**
 * @param {string} target_name
 * @param {Vector} position
 * @param {string} text
 * @param {table|table[]|null} hint
 * @param {function|null} callback
 */
function CreateHintOn(target_name, position, text, hint, callback = null);

/**
 * @param {string} name
 * @param {Vector} position
 * @param {table|null} keyvalues
 * @param {function|null} callback
 */
function CreateHintTarget(name, position, keyvalues, callback);

/**
 * @param {CBaseEntity|null} entity
 * @param {Vector} offset
 * @param {string} name
 * @param {bool} start_active
 * @param {table|null} overrides
 */
function CreateParticleSystemAt(entity, offset, name, start_active = true, overrides = null);

/**
 * Spawns one entity from key values that include its class name.
 * @param {table} keyvalues
 * @param {CBaseEntity|null} at
 * @returns {CBaseEntity|null}
 */
function CreateSingleSimpleEntityFromTable(keyvalues, at = null);

/** @param {string} text */
function CreateTickerOnlyHUD(text = "");

/**
 * @param {any} contents
 * @param {string} prefix
 */
function DeepPrintTable(contents, prefix = "");

/**
 * @param {table} source
 * @returns {table}
 */
function DuplicateTable(source);

/**
 * Returns a registered entity group.
 * @param {string} name
 * @returns {any}
 */
function GetEntityGroup(name);

/**
 * @param {table} overrides
 * @param {table} target
 */
function InjectTable(overrides, target);

function MergeSessionOptionTables();
function MergeSessionSpawnTables();
function MergeSessionStateTables();

/**
 * Names a group of entities so that the scripted mode can spawn it.
 * @param {string} name
 * @param {table} group
 */
function RegisterEntityGroup(name, group);

/** @param {array} rules */
function SanitizeMap(rules);

/** @returns {table} */
function ScriptMode_AddCriteria();

/**
 * @param {string} mode
 * @param {string} map
 * @returns {bool}
 */
function ScriptMode_Init(mode, map);

/**
 * @param {string} mode
 * @param {string} map
 */
function ScriptMode_OnActivate(mode, map);

/**
 * @param {string} mode
 * @param {string} map
 * @returns {bool}
 */
function ScriptMode_OnGameplayStart(mode, map);

/**
 * @param {integer} reason
 * @param {string} next_map
 */
function ScriptMode_OnShutdown(reason, next_map);

/**
 * @param {string<function>} name
 * @returns {bool}
 */
function ScriptMode_SystemCall(name);

/** @param {function} poll */
function ScriptedMode_AddSlowPoll(poll);

/** @param {function} update */
function ScriptedMode_AddUpdate(update);

/** @param {function} callback */
function ScriptedMode_CallNextUpdate(callback);

/**
 * @param {function} poll
 * @returns {bool}
 */
function ScriptedMode_RemoveSlowPoll(poll);

/**
 * @param {function} update
 * @returns {bool}
 */
function ScriptedMode_RemoveUpdate(update);

/**
 * @param {string} name
 * @param {Vector} position
 * @param {Vector|QAngle} angles
 */
function SpawnMeleeWeapon(name, position, angles);

/**
 * @param {any} group
 * @param {table} options
 */
function SpawnMultiple(group, options);

/**
 * @param {any} group
 * @param {CBaseEntity|null} at
 * @param {Vector|null} position
 * @param {QAngle|null} angles
 */
function SpawnSingle(group, at = null, position = null, angles = null);

/**
 * @param {any} group
 * @param {Vector} position
 * @param {QAngle} angles
 */
function SpawnSingleAt(group, position, angles);

/**
 * @param {any} group
 * @param {CBaseEntity} at
 */
function SpawnSingleOn(group, at);

/**
 * @param {string} center_name
 * @param {bool} floating
 * @param {number} width
 * @param {number} depth
 * @param {string|null} model
 * @param {number} gap
 * @returns {CBaseEntity|null}
 */
function SpawnStartBox(center_name, floating = true, width = 384, depth = 384, model = null, gap = 12);

/**
 * @param {table} stage
 * @param {table|null} defaults
 */
function StageInfo_Execute(stage, defaults = null);

/**
 * @param {string} text
 * @param {string} delimiter
 * @returns {Vector}
 */
function StringToVector(text, delimiter);

/**
 * @param {string} name
 * @returns {bool}
 */
function TeleportPlayersToStartPoints(name);

/**
 * @param {table} layout
 * @param {string} text
 * @param {bool} blink
 */
function Ticker_AddToHud(layout, text, blink = false);

function Ticker_Hide();

/**
 * Shows a new text in the HUD's ticker.
 * @param {string} text
 * @param {number} timeout
 */
function Ticker_NewStr(text, timeout = -1);

/** @param {bool} blink */
function Ticker_SetBlink(blink);

/** @param {number} seconds */
function Ticker_SetBlinkTime(seconds);

/** @param {number} seconds */
function Ticker_SetTimeout(seconds);

/**
 * @param {number} seconds
 * @returns {string}
 */
function TimeToDisplayString(seconds);

/**
 * @callback
 * @param {table} criteria
 */
function AddCriteria(criteria);

/**
 * @callback
 * @param {CTerrorPlayer} basher
 * @param {CBaseEntity} bashee
 * @returns {integer}
 */
function AllowBash(basher, bashee);

/**
 * @callback
 * @param {string<Classname>} classname
 * @returns {bool}
 */
function AllowFallenSurvivorItem(classname);

/**
 * Called before any damage, which it may change, or forbid by returning false.
 * @callback
 * @param {{ Attacker: CBaseEntity|null, Victim: CBaseEntity, Inflictor: CBaseEntity|null, DamageDone: float, DamageType: integer, Location: Vector, Weapon: CTerrorWeapon|null }} damage
 * @returns {bool}
 */
function AllowTakeDamage(damage);

/**
 * @callback
 * @param {string<Classname>} classname
 * @returns {bool}
 */
function AllowWeaponSpawn(classname);

/**
 * @callback
 * @param {integer} query
 * @param {CBaseEntity} entity
 * @param {bool} fallback
 * @returns {bool}
 */
function BotQuery(query, entity, fallback);

/**
 * @callback
 * @param {CBaseEntity} entity
 * @returns {bool}
 */
function CanPickupObject(entity);

/**
 * @callback
 * @param {string<Classname>} classname
 * @returns {string|integer}
 */
function ConvertWeaponSpawn(classname);

/**
 * @callback
 * @param {integer} zombie_type
 * @returns {integer}
 */
function ConvertZombieClass(zombie_type);

/**
 * @callback
 * @returns {integer}
 */
function EndScriptedMode();

/**
 * @callback
 * @param {integer} index
 * @returns {string|integer}
 */
function GetDefaultItem(index);

/** @callback */
function GetNextStage();

/**
 * Called with each line of chat.
 * @callback
 * @param {string} message
 * @param {CTerrorPlayer|null} speaker
 * @returns {bool}
 */
function InterceptChat(message, speaker);

/** @callback */
function OnActivate();

/**
 * @callback
 * @param {integer} number
 * @param {integer} type
 */
function OnBeginCustomFinaleStage(number, type);

/**
 * @callback
 * @returns {string}
 */
function OnEntText();

/**
 * Called in a mode or map script when play begins.
 * @callback
 */
function OnGameplayStart();

/** @callback */
function OnShutdown();

/** @callback */
function OnUseFinished();

/**
 * @callback
 * @returns {bool}
 */
function OnUseStart();

/**
 * @callback
 * @param {float} seconds_used
 */
function OnUseStop(seconds_used);

/** @callback */
function SetupModeHUD();

/**
 * @callback
 * @param {string<Classname>} classname
 * @returns {bool}
 */
function ShouldAvoidItem(classname);

/**
 * @callback
 * @param {integer} index
 * @returns {bool}
 */
function ShouldPlayBossMusic(index);

/**
 * Called about once a second in a mode, map or director script.
 * @callback
 */
function Update();

/**
 * @callback
 * @param {CTerrorPlayer} player
 * @param {string} argument
 */
function UserConsoleCommand(player, argument);

ALLOW_BASH_ALL <- 0
ALLOW_BASH_PUSHONLY <- 1
ALLOW_BASH_NONE <- 2
BOT_CANT_SEE <- 1
BOT_CANT_HEAR <- 2
BOT_CANT_FEEL <- 4
BOT_CMD_ATTACK <- 0
BOT_CMD_MOVE <- 1
BOT_CMD_RETREAT <- 2
BOT_CMD_RESET <- 3
BOT_QUERY_NOTARGET <- 1
DMG_BULLET <- 2
DMG_BURN <- 8
DMG_BLAST <- 64
DMG_MELEE <- 2097152
DMG_STUMBLE <- 33554432
DMG_BLAST_SURFACE <- 134217728
DMG_BUCKSHOT <- 536870912
DMG_HEADSHOT <- 1073741824
FINALE_GAUNTLET_1 <- 0
FINALE_HORDE_ATTACK_1 <- 1
FINALE_HALFTIME_BOSS <- 2
FINALE_GAUNTLET_2 <- 3
FINALE_HORDE_ATTACK_2 <- 4
FINALE_FINAL_BOSS <- 5
FINALE_HORDE_ESCAPE <- 6
FINALE_CUSTOM_PANIC <- 7
FINALE_CUSTOM_TANK <- 8
FINALE_CUSTOM_SCRIPTED <- 9
FINALE_CUSTOM_DELAY <- 10
FINALE_CUSTOM_CLEAROUT <- 11
FINALE_GAUNTLET_START <- 12
FINALE_GAUNTLET_HORDE <- 13
FINALE_GAUNTLET_HORDE_BONUSTIME <- 14
FINALE_GAUNTLET_BOSS_INCOMING <- 15
FINALE_GAUNTLET_BOSS <- 16
FINALE_GAUNTLET_ESCAPE <- 17
HUD_LEFT_TOP <- 0
HUD_LEFT_BOT <- 1
HUD_MID_TOP <- 2
HUD_MID_BOT <- 3
HUD_RIGHT_TOP <- 4
HUD_RIGHT_BOT <- 5
HUD_TICKER <- 6
HUD_FAR_LEFT <- 7
HUD_FAR_RIGHT <- 8
HUD_MID_BOX <- 9
HUD_SCORE_TITLE <- 10
HUD_SCORE_1 <- 11
HUD_SCORE_2 <- 12
HUD_SCORE_3 <- 13
HUD_SCORE_4 <- 14
HUD_FLAG_PRESTR <- 1
HUD_FLAG_POSTSTR <- 2
HUD_FLAG_BEEP <- 4
HUD_FLAG_BLINK <- 8
HUD_FLAG_AS_TIME <- 16
HUD_FLAG_COUNTDOWN_WARN <- 32
HUD_FLAG_NOBG <- 64
HUD_FLAG_ALLOWNEGTIMER <- 128
HUD_FLAG_ALIGN_LEFT <- 256
HUD_FLAG_ALIGN_CENTER <- 512
HUD_FLAG_ALIGN_RIGHT <- 768
HUD_FLAG_TEAM_SURVIVORS <- 1024
HUD_FLAG_TEAM_INFECTED <- 2048
HUD_FLAG_TEAM_MASK <- 3072
HUD_FLAG_NOTVISIBLE <- 16384
HUD_PRINTNOTIFY <- 1
HUD_PRINTCONSOLE <- 2
HUD_PRINTTALK <- 3
HUD_PRINTCENTER <- 4
HUD_SPECIAL_TIMER0 <- 0
HUD_SPECIAL_TIMER1 <- 1
HUD_SPECIAL_TIMER2 <- 2
HUD_SPECIAL_TIMER3 <- 3
HUD_SPECIAL_COOLDOWN <- 4
HUD_SPECIAL_ROUNDTIME <- 5
HUD_SPECIAL_MAPNAME <- 6
HUD_SPECIAL_MODENAME <- 7
IN_ATTACK <- 1
IN_JUMP <- 2
IN_DUCK <- 4
IN_FORWARD <- 8
IN_BACK <- 16
IN_USE <- 32
IN_CANCEL <- 64
IN_LEFT <- 512
IN_RIGHT <- 1024
IN_ATTACK2 <- 2048
IN_RELOAD <- 8192
INFECTED_FLAG_CANT_SEE_SURVIVORS <- 8192
INFECTED_FLAG_CANT_HEAR_SURVIVORS <- 16384
INFECTED_FLAG_CANT_FEEL_SURVIVORS <- 32768
SCENARIO_RESTART <- 0
SCENARIO_SURVIVORS_DEAD <- 1
SCRIPT_SHUTDOWN_MANUAL <- 0
SCRIPT_SHUTDOWN_ROUND_RESTART <- 1
SCRIPT_SHUTDOWN_TEAM_SWAP <- 2
SCRIPT_SHUTDOWN_LEVEL_TRANSITION <- 3
SCRIPT_SHUTDOWN_EXIT_GAME <- 4
SCRIPTED_SPAWN_FINALE <- 0
SCRIPTED_SPAWN_SURVIVORS <- 1
SCRIPTED_SPAWN_BATTLEFIELD <- 2
SCRIPTED_SPAWN_POSITIONAL <- 3
SPAWN_FINALE <- 0
SPAWN_SURVIVORS <- 1
SPAWN_BATTLEFIELD <- 2
SPAWN_POSITIONAL <- 3
SPAWN_NO_PREFERENCE <- -1
SPAWN_ANYWHERE <- 0
SPAWN_BEHIND_SURVIVORS <- 1
SPAWN_NEAR_IT_VICTIM <- 2
SPAWN_SPECIALS_IN_FRONT_OF_SURVIVORS <- 3
SPAWN_SPECIALS_ANYWHERE <- 4
SPAWN_FAR_AWAY_FROM_SURVIVORS <- 5
SPAWN_ABOVE_SURVIVORS <- 6
SPAWN_IN_FRONT_OF_SURVIVORS <- 7
SPAWN_VERSUS_FINALE_DISTANCE <- 8
SPAWN_LARGE_VOLUME <- 9
SPAWN_NEAR_POSITION <- 10
SPAWNDIR_N <- 1
SPAWNDIR_NE <- 2
SPAWNDIR_E <- 4
SPAWNDIR_SE <- 8
SPAWNDIR_S <- 16
SPAWNDIR_SW <- 32
SPAWNDIR_W <- 64
SPAWNDIR_NW <- 128
STAGE_PANIC <- 0
STAGE_TANK <- 1
STAGE_DELAY <- 2
STAGE_CLEAROUT <- 4
STAGE_SETUP <- 5
STAGE_ESCAPE <- 7
STAGE_RESULTS <- 8
STAGE_NONE <- 9
TIMER_DISABLE <- 0
TIMER_COUNTUP <- 1
TIMER_COUNTDOWN <- 2
TIMER_STOP <- 3
TIMER_SET <- 4
TRACE_MASK_ALL <- -1
TRACE_MASK_VISION <- 33579073
TRACE_MASK_VISIBLE_AND_NPCS <- 33579137
TRACE_MASK_PLAYER_SOLID <- 33636363
TRACE_MASK_NPC_SOLID <- 33701899
TRACE_MASK_SHOT <- 1174421507
UPGRADE_INCENDIARY_AMMO <- 0
UPGRADE_EXPLOSIVE_AMMO <- 1
UPGRADE_LASER_SIGHT <- 2
ZOMBIE_NORMAL <- 0
ZOMBIE_SMOKER <- 1
ZOMBIE_BOOMER <- 2
ZOMBIE_HUNTER <- 3
ZOMBIE_SPITTER <- 4
ZOMBIE_JOCKEY <- 5
ZOMBIE_CHARGER <- 6
ZOMBIE_WITCH <- 7
ZOMBIE_TANK <- 8
ZSPAWN_MOB <- 10
ZSPAWN_WITCHBRIDE <- 11
ZSPAWN_MUDMEN <- 12

/** @type {{ SPAWN: integer, NOSPAWN: integer, TARGETSPAWN: integer }} */
SPAWN_FLAGS <- null

/**
 * @scoped
 * @type {{ A_CustomFinale1?: number, A_CustomFinale10?: number, A_CustomFinale11?: number, A_CustomFinale12?: number, A_CustomFinale13?: number, A_CustomFinale14?: number, A_CustomFinale2?: number, A_CustomFinale3?: number, A_CustomFinale4?: number, A_CustomFinale5?: number, A_CustomFinale6?: number, A_CustomFinale7?: number, A_CustomFinale8?: number, A_CustomFinale9?: number, A_CustomFinaleMusic13?: string, A_CustomFinaleMusic5?: string, A_CustomFinaleMusic7?: string, A_CustomFinaleValue1?: number|string, A_CustomFinaleValue10?: number, A_CustomFinaleValue11?: number, A_CustomFinaleValue12?: number, A_CustomFinaleValue13?: number, A_CustomFinaleValue14?: number, A_CustomFinaleValue2?: number, A_CustomFinaleValue3?: number, A_CustomFinaleValue4?: number, A_CustomFinaleValue5?: number|string, A_CustomFinaleValue6?: number, A_CustomFinaleValue7?: number|string, A_CustomFinaleValue8?: number, A_CustomFinaleValue9?: number, A_CustomFinale_StageCount?: number, ActiveChallenge?: number, AddToSpawnTimer?: number, AllowCrescendoEvents?: number, AllowWitchesInCheckpoints?: number, AlwaysAllowWanderers?: bool|number, BehindSurvivorsSpawnDistance?: number, BileMobSize?: number, BoomerLimit?: number, BridgeSpan?: number, ChargerLimit?: number, CommonLimit?: number, CommonLimitMax?: number, CustomTankKiteDistance?: number, DisallowThreatType?: number, DominatorLimit?: number, EnforceFinaleNavSpawnRules?: number, EscapeSpawnTanks?: bool, FallenSurvivorPotentialQuantity?: number, FallenSurvivorSpawnChance?: number, GasCansOnBacks?: bool, GauntletMovementBonus?: number, GauntletMovementBonusMax?: number, GauntletMovementThreshold?: number, GauntletMovementTimerLength?: number, HordeEscapeCommonLimit?: number, HunterLimit?: number, IgnoreNavThreatAreas?: number, IntensityRelaxThreshold?: number, JockeyLimit?: number, JournalString?: string, LockTempo?: bool|number, MaxSpecials?: number, MegaMobMaxSize?: number, MegaMobMinSize?: number, MegaMobSize?: number, MinimumStageTime?: number, MobMaxPending?: number, MobMaxSize?: number, MobMinSize?: number, MobRechargeRate?: number, MobSpawnMaxTime?: number, MobSpawnMinTime?: number, MobSpawnSize?: number, MobSpawnSizeMax?: number, MobSpawnSizeMin?: number, MusicDynamicMobScanStopSize?: number, MusicDynamicMobSpawnSize?: number, MusicDynamicMobStopSize?: number, NoMobSpawns?: bool, NumReservedWanderers?: number, OnChangeFinaleMusic?: string, PanicForever?: bool, PanicWavePauseMax?: number, PanicWavePauseMin?: number, PausePanicWhenRelaxing?: bool, PreTankMobMax?: number, PreferredMobDirection?: number, PreferredMobPositionRange?: number, PreferredSpecialDirection?: number, ProhibitBosses?: bool|number, RelaxMaxFlowTravel?: number, RelaxMaxInterval?: number, RelaxMinInterval?: number, ScavengeScoreBonusTime?: number, ShouldAllowMobsWithTank?: bool, ShouldAllowSpecialsWithTank?: bool, ShouldConstrainLargeVolumeSpawn?: bool, ShouldIgnoreClearStateForSpawn?: bool, SmokerLimit?: number, SpawnSetRadius?: number, SpawnSetRule?: number, SpecialInfectedAssault?: number, SpecialInitialSpawnDelayMax?: number, SpecialInitialSpawnDelayMin?: number, SpecialRespawnInterval?: number, SpitterLimit?: number, SurvivalSetupTime?: number, SurvivorMaxIncapacitatedCount?: number, SustainPeakMaxTime?: number, SustainPeakMinTime?: number, TankHitDamageModifierCoop?: number, TankLimit?: number, TankRunSpawnDelay?: number, TempHealthDecayRate?: number, WanderingZombieDensityModifier?: number, WitchLimit?: number, ZombieDiscardRange?: number, ZombieDontClear?: number, ZombieSpawnInFog?: bool|number, ZombieSpawnRange?: number, ZombieTankHealth?: number, cm_AggressiveSpecials?: bool|number, cm_AllowPillConversion?: number, cm_AllowSurvivorRescue?: number, cm_AutoReviveFromSpecialIncap?: number, cm_AutoSpawnInfectedGhosts?: number, cm_BaseCommonAttackDamage?: number, cm_BaseSpecialLimit?: number, cm_CommonLimit?: number, cm_DominatorLimit?: number, cm_FirstManOut?: number, cm_HeadshotOnly?: number, cm_HealingGnome?: number, cm_InfiniteFuel?: number, cm_MaxSpecials?: number, cm_NoSurvivorBots?: number, cm_ProhibitBosses?: bool|number, cm_ShouldEscortHumanPlayers?: number, cm_ShouldHurry?: number, cm_SingleScavengeCluster?: number, cm_SpecialRespawnInterval?: number, cm_SpecialSlotCountdownTime?: number, cm_TankLimit?: number, cm_TankRun?: number, cm_TempHealthOnly?: number, cm_VIPTarget?: number, cm_WanderingZombieDensityModifier?: number, cm_WitchLimit?: number }|table}
 */
DirectorOptions <- null

/**
 * @scoped
 * @type {{ A_CustomFinale1?: number, A_CustomFinale10?: number, A_CustomFinale11?: number, A_CustomFinale12?: number, A_CustomFinale13?: number, A_CustomFinale14?: number, A_CustomFinale2?: number, A_CustomFinale3?: number, A_CustomFinale4?: number, A_CustomFinale5?: number, A_CustomFinale6?: number, A_CustomFinale7?: number, A_CustomFinale8?: number, A_CustomFinale9?: number, A_CustomFinaleMusic13?: string, A_CustomFinaleMusic5?: string, A_CustomFinaleMusic7?: string, A_CustomFinaleValue1?: number|string, A_CustomFinaleValue10?: number, A_CustomFinaleValue11?: number, A_CustomFinaleValue12?: number, A_CustomFinaleValue13?: number, A_CustomFinaleValue14?: number, A_CustomFinaleValue2?: number, A_CustomFinaleValue3?: number, A_CustomFinaleValue4?: number, A_CustomFinaleValue5?: number|string, A_CustomFinaleValue6?: number, A_CustomFinaleValue7?: number|string, A_CustomFinaleValue8?: number, A_CustomFinaleValue9?: number, A_CustomFinale_StageCount?: number, ActiveChallenge?: number, AddToSpawnTimer?: number, AllowCrescendoEvents?: number, AllowWitchesInCheckpoints?: number, AlwaysAllowWanderers?: bool|number, BehindSurvivorsSpawnDistance?: number, BileMobSize?: number, BoomerLimit?: number, BridgeSpan?: number, ChargerLimit?: number, CommonLimit?: number, CommonLimitMax?: number, CustomTankKiteDistance?: number, DisallowThreatType?: number, DominatorLimit?: number, EnforceFinaleNavSpawnRules?: number, EscapeSpawnTanks?: bool, FallenSurvivorPotentialQuantity?: number, FallenSurvivorSpawnChance?: number, GasCansOnBacks?: bool, GauntletMovementBonus?: number, GauntletMovementBonusMax?: number, GauntletMovementThreshold?: number, GauntletMovementTimerLength?: number, HordeEscapeCommonLimit?: number, HunterLimit?: number, IgnoreNavThreatAreas?: number, IntensityRelaxThreshold?: number, JockeyLimit?: number, JournalString?: string, LockTempo?: bool|number, MaxSpecials?: number, MegaMobMaxSize?: number, MegaMobMinSize?: number, MegaMobSize?: number, MinimumStageTime?: number, MobMaxPending?: number, MobMaxSize?: number, MobMinSize?: number, MobRechargeRate?: number, MobSpawnMaxTime?: number, MobSpawnMinTime?: number, MobSpawnSize?: number, MobSpawnSizeMax?: number, MobSpawnSizeMin?: number, MusicDynamicMobScanStopSize?: number, MusicDynamicMobSpawnSize?: number, MusicDynamicMobStopSize?: number, NoMobSpawns?: bool, NumReservedWanderers?: number, OnChangeFinaleMusic?: string, PanicForever?: bool, PanicWavePauseMax?: number, PanicWavePauseMin?: number, PausePanicWhenRelaxing?: bool, PreTankMobMax?: number, PreferredMobDirection?: number, PreferredMobPositionRange?: number, PreferredSpecialDirection?: number, ProhibitBosses?: bool|number, RelaxMaxFlowTravel?: number, RelaxMaxInterval?: number, RelaxMinInterval?: number, ScavengeScoreBonusTime?: number, ShouldAllowMobsWithTank?: bool, ShouldAllowSpecialsWithTank?: bool, ShouldConstrainLargeVolumeSpawn?: bool, ShouldIgnoreClearStateForSpawn?: bool, SmokerLimit?: number, SpawnSetRadius?: number, SpawnSetRule?: number, SpecialInfectedAssault?: number, SpecialInitialSpawnDelayMax?: number, SpecialInitialSpawnDelayMin?: number, SpecialRespawnInterval?: number, SpitterLimit?: number, SurvivalSetupTime?: number, SurvivorMaxIncapacitatedCount?: number, SustainPeakMaxTime?: number, SustainPeakMinTime?: number, TankHitDamageModifierCoop?: number, TankLimit?: number, TankRunSpawnDelay?: number, TempHealthDecayRate?: number, WanderingZombieDensityModifier?: number, WitchLimit?: number, ZombieDiscardRange?: number, ZombieDontClear?: number, ZombieSpawnInFog?: bool|number, ZombieSpawnRange?: number, ZombieTankHealth?: number, cm_AggressiveSpecials?: bool|number, cm_AllowPillConversion?: number, cm_AllowSurvivorRescue?: number, cm_AutoReviveFromSpecialIncap?: number, cm_AutoSpawnInfectedGhosts?: number, cm_BaseCommonAttackDamage?: number, cm_BaseSpecialLimit?: number, cm_CommonLimit?: number, cm_DominatorLimit?: number, cm_FirstManOut?: number, cm_HeadshotOnly?: number, cm_HealingGnome?: number, cm_InfiniteFuel?: number, cm_MaxSpecials?: number, cm_NoSurvivorBots?: number, cm_ProhibitBosses?: bool|number, cm_ShouldEscortHumanPlayers?: number, cm_ShouldHurry?: number, cm_SingleScavengeCluster?: number, cm_SpecialRespawnInterval?: number, cm_SpecialSlotCountdownTime?: number, cm_TankLimit?: number, cm_TankRun?: number, cm_TempHealthOnly?: number, cm_VIPTarget?: number, cm_WanderingZombieDensityModifier?: number, cm_WitchLimit?: number }|table}
 */
MutationOptions <- null

/**
 * @scoped
 * @type {{ A_CustomFinale1?: number, A_CustomFinale10?: number, A_CustomFinale11?: number, A_CustomFinale12?: number, A_CustomFinale13?: number, A_CustomFinale14?: number, A_CustomFinale2?: number, A_CustomFinale3?: number, A_CustomFinale4?: number, A_CustomFinale5?: number, A_CustomFinale6?: number, A_CustomFinale7?: number, A_CustomFinale8?: number, A_CustomFinale9?: number, A_CustomFinaleMusic13?: string, A_CustomFinaleMusic5?: string, A_CustomFinaleMusic7?: string, A_CustomFinaleValue1?: number|string, A_CustomFinaleValue10?: number, A_CustomFinaleValue11?: number, A_CustomFinaleValue12?: number, A_CustomFinaleValue13?: number, A_CustomFinaleValue14?: number, A_CustomFinaleValue2?: number, A_CustomFinaleValue3?: number, A_CustomFinaleValue4?: number, A_CustomFinaleValue5?: number|string, A_CustomFinaleValue6?: number, A_CustomFinaleValue7?: number|string, A_CustomFinaleValue8?: number, A_CustomFinaleValue9?: number, A_CustomFinale_StageCount?: number, ActiveChallenge?: number, AddToSpawnTimer?: number, AllowCrescendoEvents?: number, AllowWitchesInCheckpoints?: number, AlwaysAllowWanderers?: bool|number, BehindSurvivorsSpawnDistance?: number, BileMobSize?: number, BoomerLimit?: number, BridgeSpan?: number, ChargerLimit?: number, CommonLimit?: number, CommonLimitMax?: number, CustomTankKiteDistance?: number, DisallowThreatType?: number, DominatorLimit?: number, EnforceFinaleNavSpawnRules?: number, EscapeSpawnTanks?: bool, FallenSurvivorPotentialQuantity?: number, FallenSurvivorSpawnChance?: number, GasCansOnBacks?: bool, GauntletMovementBonus?: number, GauntletMovementBonusMax?: number, GauntletMovementThreshold?: number, GauntletMovementTimerLength?: number, HordeEscapeCommonLimit?: number, HunterLimit?: number, IgnoreNavThreatAreas?: number, IntensityRelaxThreshold?: number, JockeyLimit?: number, JournalString?: string, LockTempo?: bool|number, MaxSpecials?: number, MegaMobMaxSize?: number, MegaMobMinSize?: number, MegaMobSize?: number, MinimumStageTime?: number, MobMaxPending?: number, MobMaxSize?: number, MobMinSize?: number, MobRechargeRate?: number, MobSpawnMaxTime?: number, MobSpawnMinTime?: number, MobSpawnSize?: number, MobSpawnSizeMax?: number, MobSpawnSizeMin?: number, MusicDynamicMobScanStopSize?: number, MusicDynamicMobSpawnSize?: number, MusicDynamicMobStopSize?: number, NoMobSpawns?: bool, NumReservedWanderers?: number, OnChangeFinaleMusic?: string, PanicForever?: bool, PanicWavePauseMax?: number, PanicWavePauseMin?: number, PausePanicWhenRelaxing?: bool, PreTankMobMax?: number, PreferredMobDirection?: number, PreferredMobPositionRange?: number, PreferredSpecialDirection?: number, ProhibitBosses?: bool|number, RelaxMaxFlowTravel?: number, RelaxMaxInterval?: number, RelaxMinInterval?: number, ScavengeScoreBonusTime?: number, ShouldAllowMobsWithTank?: bool, ShouldAllowSpecialsWithTank?: bool, ShouldConstrainLargeVolumeSpawn?: bool, ShouldIgnoreClearStateForSpawn?: bool, SmokerLimit?: number, SpawnSetRadius?: number, SpawnSetRule?: number, SpecialInfectedAssault?: number, SpecialInitialSpawnDelayMax?: number, SpecialInitialSpawnDelayMin?: number, SpecialRespawnInterval?: number, SpitterLimit?: number, SurvivalSetupTime?: number, SurvivorMaxIncapacitatedCount?: number, SustainPeakMaxTime?: number, SustainPeakMinTime?: number, TankHitDamageModifierCoop?: number, TankLimit?: number, TankRunSpawnDelay?: number, TempHealthDecayRate?: number, WanderingZombieDensityModifier?: number, WitchLimit?: number, ZombieDiscardRange?: number, ZombieDontClear?: number, ZombieSpawnInFog?: bool|number, ZombieSpawnRange?: number, ZombieTankHealth?: number, cm_AggressiveSpecials?: bool|number, cm_AllowPillConversion?: number, cm_AllowSurvivorRescue?: number, cm_AutoReviveFromSpecialIncap?: number, cm_AutoSpawnInfectedGhosts?: number, cm_BaseCommonAttackDamage?: number, cm_BaseSpecialLimit?: number, cm_CommonLimit?: number, cm_DominatorLimit?: number, cm_FirstManOut?: number, cm_HeadshotOnly?: number, cm_HealingGnome?: number, cm_InfiniteFuel?: number, cm_MaxSpecials?: number, cm_NoSurvivorBots?: number, cm_ProhibitBosses?: bool|number, cm_ShouldEscortHumanPlayers?: number, cm_ShouldHurry?: number, cm_SingleScavengeCluster?: number, cm_SpecialRespawnInterval?: number, cm_SpecialSlotCountdownTime?: number, cm_TankLimit?: number, cm_TankRun?: number, cm_TempHealthOnly?: number, cm_VIPTarget?: number, cm_WanderingZombieDensityModifier?: number, cm_WitchLimit?: number }|table}
 */
MapOptions <- null

/**
 * The director options in force, merged from the mode's and the map's.
 * @scoped
 * @type {{ A_CustomFinale1?: number, A_CustomFinale10?: number, A_CustomFinale11?: number, A_CustomFinale12?: number, A_CustomFinale13?: number, A_CustomFinale14?: number, A_CustomFinale2?: number, A_CustomFinale3?: number, A_CustomFinale4?: number, A_CustomFinale5?: number, A_CustomFinale6?: number, A_CustomFinale7?: number, A_CustomFinale8?: number, A_CustomFinale9?: number, A_CustomFinaleMusic13?: string, A_CustomFinaleMusic5?: string, A_CustomFinaleMusic7?: string, A_CustomFinaleValue1?: number|string, A_CustomFinaleValue10?: number, A_CustomFinaleValue11?: number, A_CustomFinaleValue12?: number, A_CustomFinaleValue13?: number, A_CustomFinaleValue14?: number, A_CustomFinaleValue2?: number, A_CustomFinaleValue3?: number, A_CustomFinaleValue4?: number, A_CustomFinaleValue5?: number|string, A_CustomFinaleValue6?: number, A_CustomFinaleValue7?: number|string, A_CustomFinaleValue8?: number, A_CustomFinaleValue9?: number, A_CustomFinale_StageCount?: number, ActiveChallenge?: number, AddToSpawnTimer?: number, AllowCrescendoEvents?: number, AllowWitchesInCheckpoints?: number, AlwaysAllowWanderers?: bool|number, BehindSurvivorsSpawnDistance?: number, BileMobSize?: number, BoomerLimit?: number, BridgeSpan?: number, ChargerLimit?: number, CommonLimit?: number, CommonLimitMax?: number, CustomTankKiteDistance?: number, DisallowThreatType?: number, DominatorLimit?: number, EnforceFinaleNavSpawnRules?: number, EscapeSpawnTanks?: bool, FallenSurvivorPotentialQuantity?: number, FallenSurvivorSpawnChance?: number, GasCansOnBacks?: bool, GauntletMovementBonus?: number, GauntletMovementBonusMax?: number, GauntletMovementThreshold?: number, GauntletMovementTimerLength?: number, HordeEscapeCommonLimit?: number, HunterLimit?: number, IgnoreNavThreatAreas?: number, IntensityRelaxThreshold?: number, JockeyLimit?: number, JournalString?: string, LockTempo?: bool|number, MaxSpecials?: number, MegaMobMaxSize?: number, MegaMobMinSize?: number, MegaMobSize?: number, MinimumStageTime?: number, MobMaxPending?: number, MobMaxSize?: number, MobMinSize?: number, MobRechargeRate?: number, MobSpawnMaxTime?: number, MobSpawnMinTime?: number, MobSpawnSize?: number, MobSpawnSizeMax?: number, MobSpawnSizeMin?: number, MusicDynamicMobScanStopSize?: number, MusicDynamicMobSpawnSize?: number, MusicDynamicMobStopSize?: number, NoMobSpawns?: bool, NumReservedWanderers?: number, OnChangeFinaleMusic?: string, PanicForever?: bool, PanicWavePauseMax?: number, PanicWavePauseMin?: number, PausePanicWhenRelaxing?: bool, PreTankMobMax?: number, PreferredMobDirection?: number, PreferredMobPositionRange?: number, PreferredSpecialDirection?: number, ProhibitBosses?: bool|number, RelaxMaxFlowTravel?: number, RelaxMaxInterval?: number, RelaxMinInterval?: number, ScavengeScoreBonusTime?: number, ShouldAllowMobsWithTank?: bool, ShouldAllowSpecialsWithTank?: bool, ShouldConstrainLargeVolumeSpawn?: bool, ShouldIgnoreClearStateForSpawn?: bool, SmokerLimit?: number, SpawnSetRadius?: number, SpawnSetRule?: number, SpecialInfectedAssault?: number, SpecialInitialSpawnDelayMax?: number, SpecialInitialSpawnDelayMin?: number, SpecialRespawnInterval?: number, SpitterLimit?: number, SurvivalSetupTime?: number, SurvivorMaxIncapacitatedCount?: number, SustainPeakMaxTime?: number, SustainPeakMinTime?: number, TankHitDamageModifierCoop?: number, TankLimit?: number, TankRunSpawnDelay?: number, TempHealthDecayRate?: number, WanderingZombieDensityModifier?: number, WitchLimit?: number, ZombieDiscardRange?: number, ZombieDontClear?: number, ZombieSpawnInFog?: bool|number, ZombieSpawnRange?: number, ZombieTankHealth?: number, cm_AggressiveSpecials?: bool|number, cm_AllowPillConversion?: number, cm_AllowSurvivorRescue?: number, cm_AutoReviveFromSpecialIncap?: number, cm_AutoSpawnInfectedGhosts?: number, cm_BaseCommonAttackDamage?: number, cm_BaseSpecialLimit?: number, cm_CommonLimit?: number, cm_DominatorLimit?: number, cm_FirstManOut?: number, cm_HeadshotOnly?: number, cm_HealingGnome?: number, cm_InfiniteFuel?: number, cm_MaxSpecials?: number, cm_NoSurvivorBots?: number, cm_ProhibitBosses?: bool|number, cm_ShouldEscortHumanPlayers?: number, cm_ShouldHurry?: number, cm_SingleScavengeCluster?: number, cm_SpecialRespawnInterval?: number, cm_SpecialSlotCountdownTime?: number, cm_TankLimit?: number, cm_TankRun?: number, cm_TempHealthOnly?: number, cm_VIPTarget?: number, cm_WanderingZombieDensityModifier?: number, cm_WitchLimit?: number }|table}
 */
SessionOptions <- null
