// What Team Fortress 2 adds. Written by ./bench import-source.

/** Anything in the world. */
class CBaseEntity {
  /**
   * Handles an input at once, where EntFire would queue it.
   * @param {string<Input>} input
   * @param {string|null} param
   * @param {CBaseEntity|any} activator
   * @param {CBaseEntity|any} caller
   * @returns {bool}
   */
  function AcceptInput(input, param, activator, caller);

  /**
   * Handles an input at once, where EntFire would queue it.
   * @param {"RunScriptCode"} input
   * @param {string<code>} param
   * @param {CBaseEntity|any} activator
   * @param {CBaseEntity|any} caller
   * @returns {bool}
   */
  function AcceptInput(input, param, activator, caller);

  /**
   * Handles an input at once, where EntFire would queue it.
   * @param {"CallScriptFunction"} input
   * @param {string<function>} param
   * @param {CBaseEntity|any} activator
   * @param {CBaseEntity|any} caller
   * @returns {bool}
   */
  function AcceptInput(input, param, activator, caller);

  /**
   * Sets engine flags (EFL_).
   * @param {integer} flags
   */
  function AddEFlags(flags);

  /**
   * Sets state flags (FL_).
   * @param {integer} flags
   */
  function AddFlag(flags);

  /** @param {integer} flags */
  function AddSolidFlags(flags);

  /**
   * Adds to its velocity.
   * @param {Vector} impulse
   */
  function ApplyAbsVelocityImpulse(impulse);

  /** @param {Vector} impulse */
  function ApplyLocalAngularVelocityImpulse(impulse);

  /**
   * @param {Vector} impulse
   * @returns {bool}
   */
  function BecomeRagdollOnClient(impulse);

  function ClearFlags();
  function ClearSolidFlags();

  /** Removes the entity at the end of the tick. */
  function Destroy();

  /** Hides the entity. */
  function DisableDraw();

  /** Spawns an entity that was only created. */
  function DispatchSpawn();

  /**
   * Plays a precached sound from the entity.
   * @param {string} sound_name
   */
  function EmitSound(sound_name);

  /** Shows the entity again. */
  function EnableDraw();

  /**
   * Returns its place in the list of entities. Players come first, from 1.
   * @returns {integer}
   */
  function entindex();

  /**
   * Returns the direction in which it looks.
   * @returns {QAngle}
   */
  function EyeAngles();

  /**
   * Returns where its eyes are.
   * @returns {Vector}
   */
  function EyePosition();

  /**
   * Returns its rotation in the world.
   * @returns {QAngle}
   */
  function GetAbsAngles();

  /**
   * Returns its velocity in the world, in units a second.
   * @returns {Vector}
   */
  function GetAbsVelocity();

  /**
   * Returns its pitch, yaw and roll.
   * @deprecated
   * @returns {Vector}
   */
  function GetAngles();

  /** @returns {Vector} */
  function GetAngularVelocity();

  /** @returns {Vector} */
  function GetBaseVelocity();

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

  /** @returns {integer} */
  function GetEFlags();

  /**
   * Returns its state flags (FL_).
   * @returns {integer}
   */
  function GetFlags();

  /** @returns {any} */
  function GetEntityHandle();

  /**
   * Returns its place in the list of entities.
   * @returns {integer}
   */
  function GetEntityIndex();

  /** @returns {float} */
  function GetFriction();

  /** @returns {float} */
  function GetGravity();

  /**
   * Returns the unit vector to its right, despite the name.
   * @deprecated
   * @returns {Vector}
   */
  function GetLeftVector();

  /** @returns {QAngle} */
  function GetLocalAngles();

  /**
   * Returns its position from its parent.
   * @returns {Vector}
   */
  function GetLocalOrigin();

  /** @returns {Vector} */
  function GetLocalVelocity();

  /** @returns {CScriptKeyValues} */
  function GetModelKeyValues();

  /** @returns {integer} */
  function GetMoveType();

  /**
   * Returns the entity that owns it, such as a rocket's shooter, or null.
   * @returns {CBaseEntity|null}
   */
  function GetOwner();

  /** @returns {Vector} */
  function GetPhysAngularVelocity();

  /** @returns {Vector} */
  function GetPhysVelocity();

  /** @returns {Vector} */
  function GetRightVector();

  /** @returns {string} */
  function GetScriptThinkFunc();

  /** @returns {integer} */
  function GetSolid();

  /**
   * @param {string} sound_name
   * @param {string|null} actor_model_name
   * @returns {float}
   */
  function GetSoundDuration(sound_name, actor_model_name);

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

  /**
   * Returns its velocity, in units a second.
   * @deprecated
   * @returns {Vector}
   */
  function GetVelocity();

  /** @returns {integer} */
  function GetWaterLevel();

  /** @returns {integer} */
  function GetWaterType();

  /**
   * Whether it is alive.
   * @returns {bool}
   */
  function IsAlive();

  /**
   * Whether an engine flag (EFL_) is set.
   * @param {integer} flag
   * @returns {bool}
   */
  function IsEFlagSet(flag);

  /**
   * Whether it is a player, human or bot.
   * @returns {bool}
   */
  function IsPlayer();

  /** @returns {bool} */
  function IsSolid();

  /**
   * @param {integer} flag
   * @returns {bool}
   */
  function IsSolidFlagSet(flag);

  /**
   * Sets a key value to a number.
   * @param {string} key
   * @param {float} value
   * @returns {bool}
   */
  function KeyValueFromFloat(key, value);

  /**
   * Sets a key value to an integer.
   * @param {string} key
   * @param {integer} value
   * @returns {bool}
   */
  function KeyValueFromInt(key, value);

  /**
   * Sets a key value to a text.
   * @param {string} key
   * @param {string} value
   * @returns {bool}
   */
  function KeyValueFromString(key, value);

  /**
   * Sets a key value to a vector.
   * @param {string} key
   * @param {Vector} value
   * @returns {bool}
   */
  function KeyValueFromVector(key, value);

  /** Removes the entity at the end of the tick. */
  function Kill();

  /** @returns {QAngle} */
  function LocalEyeAngles();

  /** @param {string} sound_script */
  function PrecacheSoundScript(sound_script);

  /** @param {integer} flags */
  function RemoveEFlags(flags);

  /**
   * Clears state flags (FL_).
   * @param {integer} flags
   */
  function RemoveFlag(flags);

  /** @param {integer} flags */
  function RemoveSolidFlags(flags);

  /**
   * Turns it to a rotation in the world.
   * @param {QAngle} angles
   */
  function SetAbsAngles(angles);

  /**
   * Sets its velocity in the world.
   * @param {Vector} velocity
   */
  function SetAbsVelocity(velocity);

  /**
   * Moves it to a position in the world.
   * @param {Vector} origin
   */
  function SetAbsOrigin(origin);

  /**
   * Turns it to a rotation.
   * @deprecated
   * @param {float} pitch
   * @param {float} yaw
   * @param {float} roll
   */
  function SetAngles(pitch, yaw, roll);

  /**
   * @param {float} pitch
   * @param {float} yaw
   * @param {float} roll
   */
  function SetAngularVelocity(pitch, yaw, roll);

  /**
   * Chooses which kinds of thing it collides with.
   * @param {integer} group
   */
  function SetCollisionGroup(group);

  /** @param {bool} toggle */
  function SetDrawEnabled(toggle);

  /** @param {integer} flags */
  function SetEFlags(flags);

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
   * Chooses how it moves, and what it does on a collision.
   * @param {integer} movetype
   * @param {integer} movecollide
   */
  function SetMoveType(movetype, movecollide);

  /**
   * Teleports it to a position.
   * @deprecated
   * @param {Vector} origin
   */
  function SetOrigin(origin);

  /**
   * Sets the entity that owns it, with which it won't collide.
   * @param {CBaseEntity|null} entity
   */
  function SetOwner(entity);

  /** @param {Vector} angular_velocity */
  function SetPhysAngularVelocity(angular_velocity);

  /** @param {Vector} velocity */
  function SetPhysVelocity(velocity);

  /**
   * Sets the corners of its box, from its origin.
   * @param {Vector} mins
   * @param {Vector} maxs
   */
  function SetSize(mins, maxs);

  /**
   * Chooses the shape that it collides with (SOLID_).
   * @param {integer} solid
   */
  function SetSolid(solid);

  /** @param {integer} flags */
  function SetSolidFlags(flags);

  /**
   * Sets its team's number.
   * @param {integer} team
   */
  function SetTeam(team);

  /**
   * Sets its velocity, in units a second.
   * @deprecated
   * @param {Vector} velocity
   */
  function SetVelocity(velocity);

  /** @param {integer} water_level */
  function SetWaterLevel(water_level);

  /** @param {integer} water_type */
  function SetWaterType(water_type);

  /**
   * Stops a sound that the entity is playing.
   * @param {string} sound_name
   */
  function StopSound(sound_name);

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
   * Hurts it, with a weapon, a force and a special kind of kill.
   * @param {CBaseEntity|null} inflictor
   * @param {CBaseEntity|null} attacker
   * @param {CBaseEntity|null} weapon
   * @param {Vector} damage_force
   * @param {Vector} damage_position
   * @param {float} damage
   * @param {integer} damage_type
   * @param {integer} custom_damage_type
   */
  function TakeDamageCustom(inflictor, attacker, weapon, damage_force, damage_position, damage, damage_type, custom_damage_type);

  /**
   * Changes its position, rotation and velocity, or some of them, in one step.
   * @param {bool} use_origin
   * @param {Vector} origin
   * @param {bool} use_angles
   * @param {QAngle} angles
   * @param {bool} use_velocity
   * @param {Vector} velocity
   */
  function Teleport(use_origin, origin, use_angles, angles, use_velocity, velocity);

  function TerminateScriptScope();

  /** @param {integer} flags */
  function ToggleFlag(flags);
}

/** An entity with a model that can be animated. */
class CBaseAnimating extends CBaseEntity {
  /** @param {CBaseAnimating} entity */
  function DispatchAnimEvents(entity);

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
  function GetCycle();

  /** @returns {float} */
  function GetModelScale();

  /** @returns {float} */
  function GetPlaybackRate();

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

  /** @returns {integer} */
  function GetSkin();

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
   * @param {string} name
   * @returns {integer}
   */
  function LookupPoseParameter(name);

  /**
   * Returns the number of an animation, or -1.
   * @param {string} name
   * @returns {integer}
   */
  function LookupSequence(name);

  /** @param {integer} id */
  function ResetSequence(id);

  /** @param {float} cycle */
  function SetCycle(cycle);

  /**
   * Changes its model, precaching that if need be.
   * @param {string|null} model_name
   */
  function SetModelSimple(model_name);

  /**
   * Resizes its model, over some seconds.
   * @param {float} scale
   * @param {float} change_duration
   */
  function SetModelScale(scale, change_duration);

  /** @param {float} rate */
  function SetPlaybackRate(rate);

  /**
   * @param {integer} id
   * @param {float} value
   * @returns {float}
   */
  function SetPoseParameter(id, value);

  /** @param {integer} id */
  function SetSequence(id);

  /** @param {integer} index */
  function SetSkin(index);

  function StopAnimation();
  function StudioFrameAdvance();

  /** @param {float} dt */
  function StudioFrameAdvanceManual(dt);
}

class CBaseCombatWeapon extends CBaseAnimating {
  /** @returns {bool} */
  function CanBeSelected();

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

  /** @returns {string} */
  function GetName();

  /** @returns {integer} */
  function GetPosition();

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

  /**
   * Returns its slot, from 0 for the primary weapon.
   * @returns {integer}
   */
  function GetSlot();

  /** @returns {integer} */
  function GetSubType();

  /** @returns {integer} */
  function GetWeaponFlags();

  /** @returns {integer} */
  function GetWeight();

  /** @returns {bool} */
  function HasAnyAmmo();

  /** @returns {bool} */
  function HasPrimaryAmmo();

  /** @returns {bool} */
  function HasSecondaryAmmo();

  /** @returns {bool} */
  function IsAllowedToSwitch();

  /** @returns {bool} */
  function IsMeleeWeapon();

  function PrimaryAttack();
  function SecondaryAttack();

  /** @param {integer} amount */
  function SetClip1(amount);

  /** @param {integer} amount */
  function SetClip2(amount);

  /** @param {string|null} model_name */
  function SetCustomViewModel(model_name);

  /** @param {integer} model_index */
  function SetCustomViewModelModelIndex(model_index);

  /** @param {integer} subtype */
  function SetSubType(subtype);

  /** @returns {bool} */
  function UsesClipsForAmmo1();

  /** @returns {bool} */
  function UsesClipsForAmmo2();

  /** @returns {bool} */
  function UsesPrimaryAmmo();

  /** @returns {bool} */
  function UsesSecondaryAmmo();

  /** @returns {bool} */
  function VisibleInWeaponSelection();
}

class CTFWeaponBase extends CBaseCombatWeapon {
  /**
   * Gives the weapon an attribute.
   * @param {string<Attribute>} name
   * @param {float} value
   * @param {float} duration
   */
  function AddAttribute(name, value, duration);

  /**
   * Returns an attribute's value, or the default if the weapon lacks it.
   * @param {string<Attribute>} name
   * @param {float} default_value
   * @returns {float}
   */
  function GetAttribute(name, default_value);

  /**
   * Takes an added attribute away.
   * @param {string<Attribute>} name
   */
  function RemoveAttribute(name);

  /** Makes changed attributes take effect on the owner. */
  function ReapplyProvision();
}

class CBaseFlex extends CBaseAnimating {
  /**
   * @param {string} scene_file
   * @param {float} delay
   * @returns {float}
   */
  function PlayScene(scene_file, delay);
}

class CBaseCombatCharacter extends CBaseFlex {
  /** @returns {CTFNavArea|null} */
  function GetLastKnownArea();
}

class CBasePlayer extends CBaseCombatCharacter {
  /** @returns {bool} */
  function GetForceLocalDraw();

  /** @returns {Vector} */
  function GetPlayerMaxs();

  /** @returns {Vector} */
  function GetPlayerMins();

  /** @returns {string} */
  function GetScriptOverlayMaterial();

  /** @returns {bool} */
  function IsNoclipping();

  /** @param {bool} toggle */
  function SetForceLocalDraw(toggle);

  /** @param {string|null} material */
  function SetScriptOverlayMaterial(material);

  /** @param {QAngle} angles */
  function SnapEyeAngles(angles);

  /** @param {QAngle} angle_offset */
  function ViewPunch(angle_offset);

  /** @param {float} tolerance */
  function ViewPunchReset(tolerance);
}

class CEconEntity extends CBaseAnimating {
  /**
   * Gives the item an attribute.
   * @param {string<Attribute>} name
   * @param {float} value
   * @param {float} duration
   */
  function AddAttribute(name, value, duration);

  /**
   * @param {string<Attribute>} name
   * @param {float} default_value
   * @returns {float}
   */
  function GetAttribute(name, default_value);

  /** @param {string<Attribute>} name */
  function RemoveAttribute(name);

  function ReapplyProvision();
}

class CBaseMultiplayerPlayer extends CBasePlayer {}

/** A player, human or bot. */
class CTFPlayer extends CBaseMultiplayerPlayer {
  /**
   * Puts the player in a condition (TF_COND_) until it is removed.
   * @param {integer} cond
   */
  function AddCond(cond);

  /**
   * Puts the player in a condition (TF_COND_) for some seconds, or with -1 until it is removed.
   * @param {integer} cond
   * @param {float} duration
   * @param {CBaseEntity|null} provider
   */
  function AddCondEx(cond, duration, provider);

  /** @param {integer} amount */
  function AddCurrency(amount);

  /**
   * Gives the player an attribute for some seconds, or with -1 for this life.
   * @param {string<Attribute>} name
   * @param {float} value
   * @param {float} duration
   */
  function AddCustomAttribute(name, value, duration);

  /** @param {integer} flags */
  function AddHudHideFlags(flags);

  /**
   * @param {float} impulse
   * @returns {bool}
   */
  function ApplyPunchImpulseX(impulse);

  /** @param {float} duration */
  function BleedPlayer(duration);

  /**
   * @param {float} duration
   * @param {integer} damage
   * @param {bool} endless
   * @param {integer} custom_damage_type
   */
  function BleedPlayerEx(duration, damage, endless, custom_damage_type);

  function CancelTaunt();

  /** @returns {bool} */
  function CanAirDash();

  /** @returns {bool} */
  function CanBeDebuffed();

  /** @returns {bool} */
  function CanBreatheUnderwater();

  /** @returns {bool} */
  function CanDuck();

  /** @returns {bool} */
  function CanGetWet();

  /** @returns {bool} */
  function CanJump();

  /** @returns {bool} */
  function CanPlayerMove();

  function ClearCustomModelRotation();
  function ClearSpells();
  function ClearTauntAttack();
  function DoTauntAttack();

  /** @param {bool} silent */
  function DropFlag(silent);

  /**
   * @param {bool} apply_force
   * @param {integer} team
   */
  function DropRune(apply_force, team);

  function EndLongTaunt();

  /** @param {CBaseEntity} entity */
  function EquipWearableViewModel(entity);

  function ExtinguishPlayerBurning();
  function FiringTalk();

  /**
   * @param {integer} team
   * @param {bool} full_team_switch
   */
  function ForceChangeTeam(team, full_team_switch);

  function ForceRegenerateAndRespawn();

  /** Respawns the player now. */
  function ForceRespawn();

  /**
   * Returns the weapon in hand, or null.
   * @returns {CTFWeaponBase|null}
   */
  function GetActiveWeapon();

  /** @returns {integer} */
  function GetBackstabs();

  /** @returns {integer} */
  function GetBonusPoints();

  /** @returns {integer} */
  function GetBotType();

  /** @returns {integer} */
  function GetBuildingsDestroyed();

  /** @returns {integer} */
  function GetCaptures();

  /** @returns {Vector} */
  function GetClassEyeHeight();

  /**
   * @param {integer} cond
   * @returns {float}
   */
  function GetCondDuration(cond);

  /**
   * @param {string<Attribute>} name
   * @param {float} default_value
   * @returns {float}
   */
  function GetCustomAttribute(name, default_value);

  /** @returns {integer} */
  function GetCurrency();

  /** @returns {float} */
  function GetCurrentTauntMoveSpeed();

  /** @returns {integer} */
  function GetDefenses();

  /** @returns {integer} */
  function GetDisguiseAmmoCount();

  /** @returns {CTFPlayer|null} */
  function GetDisguiseTarget();

  /** @returns {integer} */
  function GetDisguiseTeam();

  /** @returns {integer} */
  function GetDominations();

  /** @returns {CBaseEntity|null} */
  function GetGrapplingHookTarget();

  /** @returns {integer} */
  function GetHeadshots();

  /** @returns {integer} */
  function GetHealPoints();

  /** @returns {CBaseEntity|null} */
  function GetHealTarget();

  /** @returns {integer} */
  function GetHudHideFlags();

  /** @returns {integer} */
  function GetInvulns();

  /** @returns {integer} */
  function GetKillAssists();

  /** @returns {CTFWeaponBase|null} */
  function GetLastWeapon();

  /** @returns {float} */
  function GetNextChangeClassTime();

  /** @returns {float} */
  function GetNextChangeTeamTime();

  /** @returns {float} */
  function GetNextRegenTime();

  /**
   * Returns the player's class (TF_CLASS_).
   * @returns {integer}
   */
  function GetPlayerClass();

  /** @returns {float} */
  function GetRageMeter();

  /** @returns {integer} */
  function GetResupplyPoints();

  /** @returns {integer} */
  function GetRevenge();

  /** @returns {float} */
  function GetScoutHypeMeter();

  /** @returns {float} */
  function GetSpyCloakMeter();

  /** @returns {integer} */
  function GetTeleports();

  /** @returns {float} */
  function GetTauntAttackTime();

  /** @returns {float} */
  function GetTauntRemoveTime();

  /** @returns {float} */
  function GetVehicleReverseTime();

  /** @returns {float} */
  function GetTimeSinceCalledForMedic();

  /**
   * @param {bool} remove
   * @param {bool} refund
   */
  function GrantOrRemoveAllUpgrades(remove, refund);

  /** @returns {bool} */
  function HasItem();

  /** @param {integer} taunt_slot */
  function HandleTauntCommand(taunt_slot);

  /** @returns {bool} */
  function InAirDueToExplosion();

  /** @returns {bool} */
  function InAirDueToKnockback();

  /**
   * Whether the player is in a condition (TF_COND_).
   * @param {integer} cond
   * @returns {bool}
   */
  function InCond(cond);

  /** @returns {bool} */
  function IsAirDashing();

  /** @returns {bool} */
  function IsAllowedToRemoveTaunt();

  /** @returns {bool} */
  function IsAllowedToTaunt();

  /**
   * Whether it is a bot of a kind. TF_BOT_TYPE is that of the game's own.
   * @param {integer} type
   * @returns {bool}
   */
  function IsBotOfType(type);

  /** @returns {bool} */
  function IsCallingForMedic();

  /** @returns {bool} */
  function IsCarryingRune();

  /** @returns {bool} */
  function IsControlStunned();

  /** @returns {bool} */
  function IsCritBoosted();

  /** @returns {bool} */
  function IsFakeClient();

  /** @returns {bool} */
  function IsFireproof();

  /** @returns {bool} */
  function IsFullyInvisible();

  /** @returns {bool} */
  function IsHypeBuffed();

  /** @returns {bool} */
  function IsImmuneToPushback();

  /** @returns {bool} */
  function IsInspecting();

  /** @returns {bool} */
  function IsInvulnerable();

  /** @returns {bool} */
  function IsJumping();

  /**
   * Whether it is a giant in Mann vs. Machine.
   * @returns {bool}
   */
  function IsMiniBoss();

  /** @returns {bool} */
  function IsParachuteEquipped();

  /** @returns {bool} */
  function IsPlacingSapper();

  /** @returns {bool} */
  function IsRageDraining();

  /** @returns {bool} */
  function IsRegenerating();

  /** @returns {bool} */
  function IsSapping();

  /** @returns {bool} */
  function IsSnared();

  /** @returns {bool} */
  function IsStealthed();

  /** @returns {bool} */
  function IsTaunting();

  /** @returns {bool} */
  function IsUsingActionSlot();

  /** @returns {bool} */
  function IsViewingCYOAPDA();

  /** @param {bool} refill_health_ammo */
  function Regenerate(refill_health_ammo);

  /** @param {bool} explode */
  function RemoveAllObjects(explode);

  /**
   * Takes the player out of a condition.
   * @param {integer} cond
   */
  function RemoveCond(cond);

  /**
   * Takes the player out of a condition, if so asked even one that has time left.
   * @param {integer} cond
   * @param {bool} ignore_duration
   */
  function RemoveCondEx(cond, ignore_duration);

  /** @param {integer} amount */
  function RemoveCurrency(amount);

  /**
   * Takes an added attribute away.
   * @param {string<Attribute>} name
   */
  function RemoveCustomAttribute(name);

  function RemoveDisguise();

  /** @param {integer} flags */
  function RemoveHudHideFlags(flags);

  function RemoveInvisibility();
  function RemoveTeleportEffect();
  function ResetScores();
  function RollRareSpell();

  /**
   * @param {integer} cond
   * @param {float} duration
   */
  function SetCondDuration(cond, duration);

  /** @param {integer} amount */
  function SetCurrency(amount);

  /** @param {float} speed */
  function SetCurrentTauntMoveSpeed(speed);

  /** @param {string|null} model_name */
  function SetCustomModel(model_name);

  /** @param {Vector} offset */
  function SetCustomModelOffset(offset);

  /** @param {bool} toggle */
  function SetCustomModelRotates(toggle);

  /** @param {QAngle} angles */
  function SetCustomModelRotation(angles);

  /** @param {bool} toggle */
  function SetCustomModelVisibleToSelf(toggle);

  /** @param {string|null} model_name */
  function SetCustomModelWithClassAnimations(model_name);

  /** @param {integer} count */
  function SetDisguiseAmmoCount(count);

  /** @param {integer} toggle */
  function SetForcedTauntCam(toggle);

  /**
   * @param {CBaseEntity|null} entity
   * @param {bool} bleed
   */
  function SetGrapplingHookTarget(entity, bleed);

  /** @param {integer} flags */
  function SetHudHideFlags(flags);

  /** @param {bool} toggle */
  function SetIsMiniBoss(toggle);

  /** @param {float} time */
  function SetNextChangeClassTime(time);

  /** @param {float} time */
  function SetNextChangeTeamTime(time);

  /** @param {float} time */
  function SetNextRegenTime(time);

  /** @param {integer} class_index */
  function SetPlayerClass(class_index);

  /** @param {float} percent */
  function SetRageMeter(percent);

  /** @param {integer} result */
  function SetRPSResult(result);

  /** @param {float} percent */
  function SetScoutHypeMeter(percent);

  /** @param {float} percent */
  function SetSpyCloakMeter(percent);

  /** @param {float} time */
  function SetVehicleReverseTime(time);

  /** @param {bool} toggle */
  function SetUseBossHealthBar(toggle);

  /** @param {bool} remove_prop */
  function StopTaunt(remove_prop);

  /**
   * @param {float} duration
   * @param {float} move_speed_reduction
   * @param {integer} flags
   * @param {CBaseEntity|null} attacker
   */
  function StunPlayer(duration, move_speed_reduction, flags, attacker);

  /**
   * @param {integer} taunt_index
   * @param {integer} taunt_concept
   */
  function Taunt(taunt_index, taunt_concept);

  /** @returns {bool} */
  function TryToPickupBuilding();

  /** @param {integer} skin */
  function UpdateSkin(skin);

  /**
   * @param {integer} cond
   * @returns {bool}
   */
  function WasInCond(cond);

  /**
   * @param {CTFWeaponBase} weapon
   * @returns {bool}
   */
  function Weapon_CanUse(weapon);

  /** @param {CTFWeaponBase} weapon */
  function Weapon_Equip(weapon);

  /** @param {CTFWeaponBase} weapon */
  function Weapon_SetLast(weapon);

  /** @returns {Vector} */
  function Weapon_ShootPosition();

  /**
   * Makes the player take a weapon in hand.
   * @param {CTFWeaponBase} weapon
   */
  function Weapon_Switch(weapon);
}

class CTFBot extends CTFPlayer {
  /** @param {integer} attribute */
  function AddBotAttribute(attribute);

  /** @param {string} tag */
  function AddBotTag(tag);

  /** @param {integer} flags */
  function AddWeaponRestriction(flags);

  function ClearAllBotAttributes();
  function ClearAllBotTags();
  function ClearAllWeaponRestrictions();
  function ClearAttentionFocus();

  /** @param {integer} flags */
  function ClearBehaviorFlag(flags);

  /**
   * @param {CBaseEntity} threat
   * @param {float} delay
   */
  function DelayedThreatNotice(threat, delay);

  function DisbandCurrentSquad();

  /**
   * @param {float} max_distance
   * @returns {CTFNavArea|null}
   */
  function FindVantagePoint(max_distance);

  /** @param {string} item_name */
  function GenerateAndWearItem(item_name);

  /** @returns {CBaseEntity|null} */
  function GetActionPoint();

  /** @param {table} result */
  function GetAllBotTags(result);

  /** @returns {CTFNavArea|null} */
  function GetHomeArea();

  /** @returns {integer} */
  function GetDifficulty();

  /** @returns {float} */
  function GetMaxVisionRangeOverride();

  /** @returns {integer} */
  function GetMission();

  /** @returns {CBaseEntity|null} */
  function GetMissionTarget();

  /** @returns {CBaseEntity|null} */
  function GetNearestKnownSappableTarget();

  /** @returns {integer} */
  function GetPrevMission();

  /** @returns {CTFNavArea|null} */
  function GetSpawnArea();

  /** @returns {float} */
  function GetSquadFormationError();

  /**
   * @param {integer} attribute
   * @returns {bool}
   */
  function HasBotAttribute(attribute);

  /**
   * @param {string} tag
   * @returns {bool}
   */
  function HasBotTag(tag);

  /**
   * @param {integer} mission
   * @returns {bool}
   */
  function HasMission(mission);

  /**
   * @param {integer} flags
   * @returns {bool}
   */
  function HasWeaponRestriction(flags);

  /** @returns {bool} */
  function IsAmmoFull();

  /** @returns {bool} */
  function IsAmmoLow();

  /** @returns {bool} */
  function IsAttentionFocused();

  /**
   * @param {CBaseEntity} entity
   * @returns {bool}
   */
  function IsAttentionFocusedOn(entity);

  /**
   * @param {integer} flags
   * @returns {bool}
   */
  function IsBehaviorFlagSet(flags);

  /**
   * @param {integer} difficulty
   * @returns {bool}
   */
  function IsDifficulty(difficulty);

  /** @returns {bool} */
  function IsInASquad();

  /** @returns {bool} */
  function IsOnAnyMission();

  /**
   * @param {CBaseEntity} weapon
   * @returns {bool}
   */
  function IsWeaponRestricted(weapon);

  function LeaveSquad();

  /** @param {float} duration */
  function PressAltFireButton(duration = -1.0);

  /** @param {float} duration */
  function PressFireButton(duration = -1.0);

  /** @param {float} duration */
  function PressSpecialFireButton(duration = -1.0);

  /** @param {integer} attribute */
  function RemoveBotAttribute(attribute);

  /** @param {string} tag */
  function RemoveBotTag(tag);

  /** @param {integer} flags */
  function RemoveWeaponRestriction(flags);

  /** @param {CBaseEntity|null} entity */
  function SetActionPoint(entity);

  /** @param {CBaseEntity|null} entity */
  function SetAttentionFocus(entity);

  /**
   * @param {float} min_time
   * @param {float} max_time
   */
  function SetAutoJump(min_time, max_time);

  /** @param {integer} flags */
  function SetBehaviorFlag(flags);

  /** @param {integer} difficulty */
  function SetDifficulty(difficulty);

  /** @param {CTFNavArea|null} area */
  function SetHomeArea(area);

  /** @param {float} range */
  function SetMaxVisionRangeOverride(range);

  /**
   * @param {integer} mission
   * @param {bool} reset_behavior
   */
  function SetMission(mission, reset_behavior);

  /** @param {CBaseEntity|null} entity */
  function SetMissionTarget(entity);

  /** @param {integer} mission */
  function SetPrevMission(mission);

  /** @param {float} scale */
  function SetScaleOverride(scale);

  /** @param {bool} toggle */
  function SetShouldQuickBuild(toggle);

  /** @param {float} coefficient */
  function SetSquadFormationError(coefficient);

  /** @returns {bool} */
  function ShouldAutoJump();

  /** @returns {bool} */
  function ShouldQuickBuild();

  function UpdateDelayedThreatNotices();
  function ClearImmobileStatus();

  /** @param {bool} toggle */
  function FlagForUpdate(toggle);

  /** @returns {INextBotComponent} */
  function GetBodyInterface();

  /** @returns {integer} */
  function GetBotId();

  /** @returns {float} */
  function GetImmobileDuration();

  /** @returns {float} */
  function GetImmobileSpeedThreshold();

  /** @returns {INextBotComponent} */
  function GetIntentionInterface();

  /** @returns {ILocomotion} */
  function GetLocomotionInterface();

  /** @returns {integer} */
  function GetTickLastUpdate();

  /** @returns {INextBotComponent} */
  function GetVisionInterface();

  /**
   * @param {CBaseEntity} entity
   * @returns {bool}
   */
  function IsEnemy(entity);

  /** @returns {bool} */
  function IsFlaggedForUpdate();

  /**
   * @param {CBaseEntity} entity
   * @returns {bool}
   */
  function IsFriend(entity);

  /** @returns {bool} */
  function IsImmobile();
}

class CConvars {
  /**
   * @param {string<Convar>} name
   * @returns {bool|null}
   */
  function GetBool(name);

  /**
   * @param {string<ClientConvar>} name
   * @param {integer} entindex
   * @returns {string}
   */
  function GetClientConvarValue(name, entindex);

  /**
   * Returns a console variable as an integer.
   * @param {string<Convar>} name
   * @returns {integer|null}
   */
  function GetInt(name);

  /**
   * Returns a console variable as a string.
   * @param {string<Convar>} name
   * @returns {string|null}
   */
  function GetStr(name);

  /**
   * Returns a console variable as a float.
   * @param {string<Convar>} name
   * @returns {float|null}
   */
  function GetFloat(name);

  /**
   * @param {string<Convar>} name
   * @returns {bool}
   */
  function IsConVarOnAllowList(name);

  /**
   * Sets a console variable.
   * @param {string<Convar>} name
   * @param {any} value
   */
  function SetValue(name, value);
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
   * @param {CBaseEntity} entity
   */
  function DispatchSpawn(entity);
}

class CTFNavArea {
  /**
   * @param {CTFNavArea} area
   * @param {integer} dir
   */
  function AddIncomingConnection(area, dir);

  /** @param {integer} bits */
  function ClearAttributeTF(bits);

  /**
   * @param {CTFNavArea} to
   * @param {integer} dir
   * @param {Vector} close_pos
   * @returns {Vector}
   */
  function ComputeClosestPointInPortal(to, dir, close_pos);

  /**
   * @param {Vector} point
   * @returns {integer}
   */
  function ComputeDirection(point);

  /**
   * @param {CTFNavArea} area
   * @param {integer} dir
   */
  function ConnectTo(area, dir);

  /**
   * @param {CTFNavArea} area
   * @returns {bool}
   */
  function Contains(area);

  /**
   * @param {Vector} point
   * @returns {bool}
   */
  function ContainsOrigin(point);

  /**
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   * @param {float} duration
   * @param {bool} no_depth_test
   * @param {float} margin
   */
  function DebugDrawFilled(r, g, b, a, duration, no_depth_test, margin);

  /** @param {CTFNavArea} area */
  function Disconnect(area);

  /** @returns {Vector} */
  function FindRandomSpot();

  /**
   * @param {integer} dir
   * @param {integer} n
   * @returns {CTFNavArea|null}
   */
  function GetAdjacentArea(dir, n);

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

  /** @returns {CTFNavArea|null} */
  function GetParent();

  /** @returns {integer} */
  function GetParentHow();

  /** @returns {string|null} */
  function GetPlaceName();

  /**
   * @param {integer} team
   * @returns {integer}
   */
  function GetPlayerCount(team);

  /**
   * @param {integer} dir
   * @returns {CTFNavArea|null}
   */
  function GetRandomAdjacentArea(dir);

  /** @returns {float} */
  function GetSizeX();

  /** @returns {float} */
  function GetSizeY();

  /** @returns {float} */
  function GetTravelDistanceToBombTarget();

  /**
   * @param {Vector} pos
   * @returns {float}
   */
  function GetZ(pos);

  /**
   * @param {integer} bits
   * @returns {bool}
   */
  function HasAttributeTF(bits);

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

  /**
   * @param {CTFNavArea} area
   * @param {integer} dir
   * @returns {bool}
   */
  function IsConnected(area, dir);

  /**
   * @param {CTFNavArea} area
   * @returns {bool}
   */
  function IsCoplanar(area);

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
   * @param {CTFNavArea} area
   * @returns {bool}
   */
  function IsOverlapping(area);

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

  /**
   * @param {integer} team
   * @returns {bool}
   */
  function IsReachableByTeam(team);

  /** @returns {bool} */
  function IsRoughlySquare();

  /** @returns {bool} */
  function IsTFMarked();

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
  function SetAttributeTF(bits);

  /** @param {integer} bits */
  function SetAttributes(bits);

  /** @param {string} name */
  function SetPlaceName(name);

  function TFMark();
  function UnblockArea();
}

class CNavMesh {
  /**
   * @param {Vector} start_pos
   * @param {Vector} end_pos
   * @param {CTFNavArea|null} ignore_area
   * @returns {CTFNavArea|null}
   */
  function FindNavAreaAlongRay(start_pos, end_pos, ignore_area);

  /** @param {table} result */
  function GetAllAreas(result);

  /**
   * @param {integer} bits
   * @param {table} result
   */
  function GetAreasWithAttributes(bits, result);

  /**
   * @param {Vector} origin
   * @param {float} beneath
   * @returns {CTFNavArea|null}
   */
  function GetNavArea(origin, beneath);

  /**
   * @param {integer} area_id
   * @returns {CTFNavArea|null}
   */
  function GetNavAreaByID(area_id);

  /** @returns {integer} */
  function GetNavAreaCount();

  /**
   * @param {CTFNavArea} start_area
   * @param {CTFNavArea} end_area
   * @param {Vector} goal_pos
   * @param {float} max_path_length
   * @param {integer} team
   * @param {bool} ignore_nav_blockers
   * @param {table} result
   * @returns {bool}
   */
  function GetNavAreasFromBuildPath(start_area, end_area, goal_pos, max_path_length, team, ignore_nav_blockers, result);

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

  /**
   * @param {Vector} origin
   * @param {float} max_distance
   * @param {bool} check_los
   * @param {bool} check_ground
   * @returns {CTFNavArea|null}
   */
  function GetNearestNavArea(origin, max_distance, check_los, check_ground);

  /** @param {table} result */
  function GetObstructingEntities(result);

  /**
   * @param {CTFNavArea} start_area
   * @param {CTFNavArea} end_area
   * @param {Vector} goal_pos
   * @param {float} max_path_length
   * @param {integer} team
   * @param {bool} ignore_nav_blockers
   * @returns {bool}
   */
  function NavAreaBuildPath(start_area, end_area, goal_pos, max_path_length, team, ignore_nav_blockers);

  /**
   * @param {CTFNavArea} start_area
   * @param {CTFNavArea} end_area
   * @param {float} max_path_length
   * @returns {float}
   */
  function NavAreaTravelDistance(start_area, end_area, max_path_length);

  /** @param {CBaseEntity} entity */
  function RegisterAvoidanceObstacle(entity);

  /** @param {CBaseEntity} entity */
  function UnregisterAvoidanceObstacle(entity);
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
   * Reads a property as a bool.
   * @param {CBaseEntity} entity
   * @param {string<BoolProp>} property_name
   * @returns {bool}
   */
  function GetPropBool(entity, property_name);

  /**
   * @param {CBaseEntity} entity
   * @param {string<BoolProp>} property_name
   * @param {integer} array_element
   * @returns {bool}
   */
  function GetPropBoolArray(entity, property_name, array_element);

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
   * @param {CBaseEntity} entity
   * @param {string<IntProp>|string<FloatProp>|string<BoolProp>|string<StringProp>|string<VectorProp>|string<EntityProp>} property_name
   * @param {integer} array_element
   * @param {table} result
   * @returns {bool}
   */
  function GetPropInfo(entity, property_name, array_element, result);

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
   * @param {CBaseEntity} entity
   * @param {integer} prop_type
   * @param {table} result
   */
  function GetTable(entity, prop_type, result);

  /**
   * Whether an entity has a property.
   * @param {CBaseEntity} entity
   * @param {string<IntProp>|string<FloatProp>|string<BoolProp>|string<StringProp>|string<VectorProp>|string<EntityProp>} property_name
   * @returns {bool}
   */
  function HasProp(entity, property_name);

  /**
   * Writes a property as a bool.
   * @param {CBaseEntity} entity
   * @param {string<BoolProp>} property_name
   * @param {bool} value
   */
  function SetPropBool(entity, property_name, value);

  /**
   * @param {CBaseEntity} entity
   * @param {string<BoolProp>} property_name
   * @param {bool} value
   * @param {integer} array_element
   */
  function SetPropBoolArray(entity, property_name, value, array_element);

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

class CScriptKeyValues {
  /**
   * @param {string} key
   * @returns {CScriptKeyValues|null}
   */
  function FindKey(key);

  /** @returns {CScriptKeyValues|null} */
  function GetFirstSubKey();

  /**
   * @param {string} key
   * @returns {bool}
   */
  function GetKeyBool(key);

  /**
   * @param {string} key
   * @returns {float}
   */
  function GetKeyFloat(key);

  /**
   * @param {string} key
   * @returns {integer}
   */
  function GetKeyInt(key);

  /**
   * @param {string} key
   * @returns {string}
   */
  function GetKeyString(key);

  /** @returns {CScriptKeyValues|null} */
  function GetNextKey();

  /**
   * @param {string} key
   * @returns {bool}
   */
  function IsKeyEmpty(key);

  /** @returns {bool} */
  function IsValid();

  function ReleaseKeyValues();
}

class CPlayerVoiceListener {
  /**
   * @param {integer} player_index
   * @returns {float}
   */
  function GetPlayerSpeechDuration(player_index);

  /**
   * @param {integer} player_index
   * @returns {bool}
   */
  function IsPlayerSpeaking(player_index);
}

class CFuncTrackTrain extends CBaseEntity {
  /**
   * @param {float} x
   * @param {float} speed
   * @returns {Vector}
   */
  function GetFuturePosition(x, speed);
}

class CSceneEntity extends CBaseEntity {
  /** @param {integer} index */
  function AddBroadcastTeamTarget(index);

  /** @returns {float} */
  function EstimateLength();

  /**
   * @param {string} reference
   * @returns {CBaseEntity|null}
   */
  function FindNamedEntity(reference);

  /** @returns {bool} */
  function IsPaused();

  /** @returns {bool} */
  function IsPlayingBack();

  /**
   * @param {string} scene_name
   * @param {string} scene
   * @returns {bool}
   */
  function LoadSceneFromString(scene_name, scene);

  /** @param {integer} index */
  function RemoveBroadcastTeamTarget(index);
}

class NextBotCombatCharacter extends CBaseCombatCharacter {
  function ClearImmobileStatus();

  /** @param {bool} toggle */
  function FlagForUpdate(toggle);

  /** @returns {INextBotComponent} */
  function GetBodyInterface();

  /** @returns {integer} */
  function GetBotId();

  /** @returns {float} */
  function GetImmobileDuration();

  /** @returns {float} */
  function GetImmobileSpeedThreshold();

  /** @returns {INextBotComponent} */
  function GetIntentionInterface();

  /** @returns {ILocomotion} */
  function GetLocomotionInterface();

  /** @returns {integer} */
  function GetTickLastUpdate();

  /** @returns {INextBotComponent} */
  function GetVisionInterface();

  /**
   * @param {CBaseEntity} entity
   * @returns {bool}
   */
  function IsEnemy(entity);

  /** @returns {bool} */
  function IsFlaggedForUpdate();

  /**
   * @param {CBaseEntity} entity
   * @returns {bool}
   */
  function IsFriend(entity);

  /** @returns {bool} */
  function IsImmobile();
}

class CTFBaseBoss extends NextBotCombatCharacter {
  /** @param {bool} toggle */
  function SetResolvePlayerCollisions(toggle);
}

class INextBotComponent {
  /** @returns {bool} */
  function ComputeUpdateInterval();

  /** @returns {float} */
  function GetUpdateInterval();

  function Reset();
}

class ILocomotion extends INextBotComponent {
  /**
   * @param {Vector} goal
   * @param {float} goal_weight
   */
  function Approach(goal, goal_weight);

  /** @param {string} reason */
  function ClearStuckStatus(reason);

  /**
   * @param {Vector} goal_pos
   * @param {Vector} goal_forward
   * @param {CBaseEntity} obstacle
   * @returns {bool}
   */
  function ClimbUpToLedge(goal_pos, goal_forward, obstacle);

  /** @returns {bool} */
  function ComputeUpdateInterval();

  /** @param {Vector} pos */
  function DriveTo(pos);

  /** @param {Vector} target */
  function FaceTowards(target);

  /**
   * @param {Vector} from
   * @param {Vector} to
   * @returns {float}
   */
  function FractionPotentialGap(from, to);

  /**
   * @param {Vector} from
   * @param {Vector} to
   * @param {bool} immediately
   * @returns {float}
   */
  function FractionPotentiallyTraversable(from, to, immediately);

  /** @returns {float} */
  function GetDeathDropHeight();

  /** @returns {float} */
  function GetDesiredSpeed();

  /** @returns {Vector} */
  function GetFeet();

  /** @returns {CBaseEntity|null} */
  function GetGround();

  /** @returns {Vector} */
  function GetGroundMotionVector();

  /** @returns {Vector} */
  function GetGroundNormal();

  /** @returns {float} */
  function GetGroundSpeed();

  /** @returns {float} */
  function GetMaxAcceleration();

  /** @returns {float} */
  function GetMaxDeceleration();

  /** @returns {float} */
  function GetMaxJumpHeight();

  /** @returns {Vector} */
  function GetMotionVector();

  /** @returns {float} */
  function GetRunSpeed();

  /** @returns {float} */
  function GetSpeed();

  /** @returns {float} */
  function GetSpeedLimit();

  /** @returns {float} */
  function GetStepHeight();

  /** @returns {float} */
  function GetStuckDuration();

  /** @returns {float} */
  function GetTraversableSlopeLimit();

  /** @returns {float} */
  function GetUpdateInterval();

  /** @returns {Vector} */
  function GetVelocity();

  /** @returns {float} */
  function GetWalkSpeed();

  /**
   * @param {Vector} from
   * @param {Vector} to
   * @returns {float}
   */
  function HasPotentialGap(from, to);

  /** @returns {bool} */
  function IsAbleToClimb();

  /** @returns {bool} */
  function IsAbleToJumpAcrossGaps();

  /**
   * @param {CTFNavArea} area
   * @returns {bool}
   */
  function IsAreaTraversable(area);

  /** @returns {bool} */
  function IsAttemptingToMove();

  /** @returns {bool} */
  function IsClimbingOrJumping();

  /** @returns {bool} */
  function IsClimbingUpToLedge();

  /**
   * @param {CBaseEntity} entity
   * @param {bool} immediately
   * @returns {bool}
   */
  function IsEntityTraversable(entity, immediately);

  /**
   * @param {Vector} pos
   * @param {Vector} forward
   * @returns {bool}
   */
  function IsGap(pos, forward);

  /** @returns {bool} */
  function IsJumpingAcrossGap();

  /** @returns {bool} */
  function IsOnGround();

  /**
   * @param {Vector} from
   * @param {Vector} to
   * @param {bool} immediately
   * @returns {float}
   */
  function IsPotentiallyTraversable(from, to, immediately);

  /** @returns {bool} */
  function IsRunning();

  /** @returns {bool} */
  function IsScrambling();

  /** @returns {bool} */
  function IsStuck();

  function Jump();

  /**
   * @param {Vector} goal_pos
   * @param {Vector} goal_forward
   */
  function JumpAcrossGap(goal_pos, goal_forward);

  /** @param {CBaseEntity} ground */
  function OnLandOnGround(ground);

  /** @param {CBaseEntity} ground */
  function OnLeaveGround(ground);

  function Reset();
  function Run();

  /** @param {float} speed */
  function SetDesiredSpeed(speed);

  /** @param {float} limit */
  function SetSpeedLimit(limit);

  function Stop();
  function Walk();
}

/** A position or direction in the world, in units of about an inch. Z points up. */
class Vector {
  /**
   * Returns a copy multiplied by a number.
   * @param {float} factor
   * @returns {Vector}
   */
  function Scale(factor);

  /** @returns {string} */
  function tostring();
}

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
 * Spawns a prop with a model at a position.
 * @param {string<Classname>} classname
 * @param {Vector} origin
 * @param {string} model_name
 * @param {integer} activity
 * @returns {CBaseAnimating|null}
 */
function CreateProp(classname, origin, model_name, activity);

/**
 * Creates an entity that plays a scene file.
 * @param {string} scene
 * @returns {CBaseAnimating|null}
 */
function CreateSceneEntity(scene);

/**
 * Plays a particle effect once.
 * @param {string} name
 * @param {Vector} origin
 * @param {Vector} direction
 */
function DispatchParticleEffect(name, origin, direction);

/**
 * @param {string} sound_name
 * @param {float} volume
 * @param {integer} soundlevel
 * @param {integer} pitch
 * @param {CBaseEntity} entity
 */
function EmitAmbientSoundOn(sound_name, volume, soundlevel, pitch, entity);

/**
 * @param {string} sound_name
 * @param {CBaseEntity} entity
 */
function StopAmbientSoundOn(sound_name, entity);

/**
 * Plays a sound, with its volume, pitch, place and hearers set by a table.
 * @param {{ sound_name: string, channel?: integer, volume?: float, sound_level?: integer, flags?: integer, pitch?: integer, special_dsp?: integer, origin?: Vector, delay?: float, sound_time?: float, entity?: CBaseEntity, speaker_entity?: CBaseEntity, filter_type?: integer, filter_param?: integer }} params
 */
function EmitSoundEx(params);

/**
 * Plays a sound from an entity.
 * @param {string} sound_script
 * @param {CBaseEntity} entity
 */
function EmitSoundOn(sound_script, entity);

/**
 * Stops a sound that an entity is playing.
 * @param {string} sound_script
 * @param {CBaseEntity} entity
 */
function StopSoundOn(sound_script, entity);

/**
 * Plays a sound that only one player hears.
 * @param {string} sound_script
 * @param {CBaseEntity} player
 */
function EmitSoundOnClient(sound_script, player);

/**
 * Queues an input for one entity.
 * @param {CBaseEntity} entity
 * @param {string<Input>} action
 * @param {string|null} value
 * @param {float} delay
 * @param {CBaseEntity|any} activator
 * @param {CBaseEntity|any} caller
 */
function EntFireByHandle(entity, action, value, delay, activator, caller);

/**
 * Queues an input for one entity.
 * @param {CBaseEntity} entity
 * @param {"RunScriptCode"} action
 * @param {string<code>} value
 * @param {float} delay
 * @param {CBaseEntity|any} activator
 * @param {CBaseEntity|any} caller
 */
function EntFireByHandle(entity, action, value, delay, activator, caller);

/**
 * Queues an input for one entity.
 * @param {CBaseEntity} entity
 * @param {"CallScriptFunction"} action
 * @param {string<function>} value
 * @param {float} delay
 * @param {CBaseEntity|any} activator
 * @param {CBaseEntity|any} caller
 */
function EntFireByHandle(entity, action, value, delay, activator, caller);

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
 * @param {table} params
 * @returns {bool}
 */
function FireScriptHook(name, params);

/** @returns {integer} */
function GetDeveloperLevel();

/** @returns {integer} */
function GetFrameCount();

/**
 * @param {function} func
 * @param {string} prefix
 * @returns {string|null}
 */
function GetFunctionSignature(func, prefix);

/**
 * Returns the player who hosts the game, or null on a dedicated server.
 * @returns {CTFPlayer|null}
 */
function GetListenServerHost();

/**
 * Returns the map's name.
 * @returns {string}
 */
function GetMapName();

/**
 * @param {string} model_name
 * @returns {integer}
 */
function GetModelIndex(model_name);

/**
 * @deprecated
 * @param {CBaseEntity} entity
 * @returns {Vector}
 */
function GetPhysAngularVelocity(entity);

/**
 * @deprecated
 * @param {CBaseEntity} entity
 * @returns {Vector}
 */
function GetPhysVelocity(entity);

/**
 * Returns the player with a user ID, such as an event's `userid`, or null.
 * @param {integer} userid
 * @returns {CTFPlayer|null}
 */
function GetPlayerFromUserID(userid);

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

/**
 * Whether the game controls a player.
 * @param {CTFPlayer} player
 * @returns {bool}
 */
function IsPlayerABot(player);

/** @param {table} result */
function LocalTime(result);

/**
 * Returns the number of player slots, as a float.
 * @returns {float}
 */
function MaxClients();

/**
 * Returns the player at an entity index, or null if that slot is empty.
 * @param {integer} index
 * @returns {CTFPlayer|null}
 */
function PlayerInstanceFromIndex(index);

/**
 * Loads what an entity with these key values would need.
 * @param {table} keyvalues
 * @returns {bool}
 */
function PrecacheEntityFromTable(keyvalues);

/**
 * Loads a model so that entities can use it, and returns its index.
 * @param {string} model_name
 * @returns {integer}
 */
function PrecacheModel(model_name);

/**
 * Loads a sound, or all the files of a sound script's entry.
 * @param {string} sound_name
 * @returns {bool}
 */
function PrecacheScriptSound(sound_name);

/**
 * Loads a sound file so that it can be played.
 * @param {string} sound_name
 * @returns {bool}
 */
function PrecacheSound(sound_name);

/** @param {string<GameEvent>} event_name */
function RegisterScriptGameEventListener(event_name);

/** @param {string} name */
function RegisterScriptHookListener(name);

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

/** @returns {bool} */
function ScriptHooksEnabled();

/**
 * Sends an event through the game, so that clients get it too.
 * @param {string<GameEvent>} event_name
 * @param {table} params
 * @returns {bool}
 */
function SendGlobalGameEvent(event_name, params);

/** @param {string} command */
function SendToServerConsole(command);

/**
 * Runs a command in the server's console.
 * @param {string} command
 */
function SendToConsoleServer(command);

/**
 * @param {CTFBot} bot
 * @param {string<ClientConvar>} cvar
 * @param {string} value
 */
function SetFakeClientConVarValue(bot, cvar, value);

/** @param {string} texture */
function SetSkyboxTexture(texture);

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
 * Saves text as a file in the game's folder for script data.
 * @param {string} file
 * @param {string} content
 */
function StringToFile(file, content);

/**
 * Finds how far a straight line gets before it meets something.
 * @param {Vector} start
 * @param {Vector} end
 * @param {CBaseEntity|null} ignore
 * @returns {float}
 */
function TraceLine(start, end, ignore);

/**
 * @param {Vector} start
 * @param {Vector} end
 * @param {CBaseEntity|null} ignore
 * @returns {float}
 */
function TraceLinePlayersIncluded(start, end, ignore);

/**
 * Traces a line, and tells what it hit and where.
 * @param {{ start: Vector, end: Vector, mask?: integer, ignore?: CBaseEntity, pos?: Vector, fraction?: float, hit?: bool, enthit?: CBaseEntity, startsolid?: bool, allsolid?: bool, startpos?: Vector, endpos?: Vector, plane_normal?: Vector, plane_dist?: float, surface_name?: string, surface_flags?: integer, surface_props?: integer }} params
 * @returns {bool}
 */
function TraceLineEx(params);

/**
 * Sweeps a box along a line, and tells what it hit and where.
 * @param {{ start: Vector, end: Vector, hullmin: Vector, hullmax: Vector, mask?: integer, ignore?: CBaseEntity, pos?: Vector, fraction?: float, hit?: bool, enthit?: CBaseEntity, startsolid?: bool, allsolid?: bool, startpos?: Vector, endpos?: Vector, plane_normal?: Vector, plane_dist?: float, surface_name?: string, surface_flags?: integer, surface_props?: integer }} params
 * @returns {bool}
 */
function TraceHull(params);

/**
 * Makes a table's OnGameEvent_, OnScriptEvent_ and OnScriptHook_ functions listen.
 * @param {table} scope
 */
function __CollectGameEventCallbacks(scope);

/** @returns {bool} */
function AllowThirdPersonCamera();

/** @returns {bool} */
function ArePlayersInHell();

/** @returns {bool} */
function FlagsMayBeCapped();

/** @param {integer} state */
function ForceEnableUpgrades(state);

/** @param {integer} state */
function ForceEscortPushLogic(state);

/** @returns {bool} */
function GameModeUsesCurrency();

/** @returns {bool} */
function GameModeUsesMiniBosses();

/** @returns {bool} */
function GameModeUsesUpgrades();

/**
 * @param {integer} class_number
 * @returns {integer}
 */
function GetClassLimit(class_number);

/** @returns {float} */
function GetGravityMultiplier();

/** @returns {bool} */
function GetMannVsMachineAlarmStatus();

/** @returns {bool} */
function GetOvertimeAllowedForCTF();

/**
 * Returns the stage that the round is in (GR_STATE_).
 * @returns {integer}
 */
function GetRoundState();

/** @returns {integer} */
function GetStopWatchState();

/** @returns {integer} */
function GetWinningTeam();

/** @returns {bool} */
function HaveStopWatchWinner();

/** @returns {bool} */
function InMatchStartCountdown();

/** @returns {bool} */
function InOvertime();

/** @returns {bool} */
function IsAttackDefenseMode();

/** @returns {bool} */
function IsBirthday();

/** @returns {bool} */
function IsCompetitiveMode();

/** @returns {bool} */
function IsDefaultGameMode();

/**
 * @param {integer} holiday
 * @returns {bool}
 */
function IsHolidayActive(holiday);

/**
 * @param {integer} holiday
 * @returns {bool}
 */
function IsHolidayMap(holiday);

/** @returns {bool} */
function IsInArenaMode();

/** @returns {bool} */
function IsInKothMode();

/** @returns {bool} */
function IsInMedievalMode();

/** @returns {bool} */
function IsInWaitingForPlayers();

/** @returns {bool} */
function IsMannVsMachineMode();

/** @returns {bool} */
function IsMannVsMachineRespecEnabled();

/** @returns {bool} */
function IsMatchTypeCasual();

/** @returns {bool} */
function IsMatchTypeCompetitive();

/** @returns {bool} */
function IsPasstimeMode();

/** @returns {bool} */
function IsPowerupMode();

/** @returns {bool} */
function IsPVEModeActive();

/** @returns {bool} */
function IsQuickBuildTime();

/** @returns {bool} */
function IsTruceActive();

/** @returns {bool} */
function IsUsingGrapplingHook();

/** @returns {bool} */
function IsUsingSpells();

/** @returns {bool} */
function MapHasMatchSummaryStage();

/** @returns {bool} */
function MatchmakingShouldUseStopwatchMode();

/**
 * @param {integer} team
 * @returns {bool}
 */
function PlayerReadyStatus_ArePlayersOnTeamReady(team);

/** @returns {bool} */
function PlayerReadyStatus_HaveMinPlayersToEnable();

function PlayerReadyStatus_ResetState();

/** @returns {bool} */
function PlayersAreOnMatchSummaryStage();

/** @returns {bool} */
function PointsMayBeCaptured();

/** @param {float} multiplier */
function SetGravityMultiplier(multiplier);

/** @param {bool} status */
function SetMannVsMachineAlarmStatus(status);

/** @param {bool} state */
function SetOvertimeAllowedForCTF(state);

/** @param {bool} state */
function SetPlayersInHell(state);

/** @param {bool} state */
function SetUsingSpells(state);

/** @returns {bool} */
function UsePlayerReadyStatusMode();

/**
 * Shows text to one player, or with null to all, in the chat, the console or the screen's centre.
 * @param {CTFPlayer|null} player
 * @param {integer} destination
 * @param {string} message
 */
function ClientPrint(player, destination, message);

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
 * Prints to the console as `format` would put it, with no line break.
 * @param {string} format
 */
function printf(format, ...);

/**
 * Writes in the chat as a player.
 * @param {CBaseEntity|null} player
 * @param {string} message
 * @param {bool} team_only
 */
function Say(player, message, team_only);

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

/** @type {CPlayerVoiceListener} */
PlayerVoiceListener <- null

/** @type {table} */
Documentation <- null

/** @type {table} */
GameEventCallbacks <- null

print_indent <- 0

/** @type {table} */
PublishedHelp <- null

/** @type {table} */
ScriptEventCallbacks <- null

/** @type {table} */
ScriptHookCallbacks <- null

/** The game's enums and flags, grouped in tables. */
Constants <- {
  EBotType = {
    TF_BOT_TYPE = 1337,
  },

  ECollisionGroup = {
    COLLISION_GROUP_NONE = 0,
    COLLISION_GROUP_DEBRIS = 1,
    COLLISION_GROUP_DEBRIS_TRIGGER = 2,
    COLLISION_GROUP_INTERACTIVE_DEBRIS = 3,
    COLLISION_GROUP_INTERACTIVE = 4,
    COLLISION_GROUP_PLAYER = 5,
    COLLISION_GROUP_BREAKABLE_GLASS = 6,
    COLLISION_GROUP_VEHICLE = 7,
    COLLISION_GROUP_PLAYER_MOVEMENT = 8,
    COLLISION_GROUP_NPC = 9,
    COLLISION_GROUP_IN_VEHICLE = 10,
    COLLISION_GROUP_WEAPON = 11,
    COLLISION_GROUP_VEHICLE_CLIP = 12,
    COLLISION_GROUP_PROJECTILE = 13,
    COLLISION_GROUP_DOOR_BLOCKER = 14,
    COLLISION_GROUP_PASSABLE_DOOR = 15,
    COLLISION_GROUP_DISSOLVING = 16,
    COLLISION_GROUP_PUSHAWAY = 17,
    COLLISION_GROUP_NPC_ACTOR = 18,
    COLLISION_GROUP_NPC_SCRIPTED = 19,
    LAST_SHARED_COLLISION_GROUP = 20,
  },

  ECritType = {
    CRIT_NONE = 0,
    CRIT_MINI = 1,
    CRIT_FULL = 2,
  },

  EHitGroup = {
    HITGROUP_GENERIC = null,
    HITGROUP_HEAD = 1,
    HITGROUP_CHEST = 2,
    HITGROUP_STOMACH = 3,
    HITGROUP_LEFTARM = 4,
    HITGROUP_RIGHTARM = 5,
    HITGROUP_LEFTLEG = 6,
    HITGROUP_RIGHTLEG = 7,
    HITGROUP_GEAR = 10,
  },

  EHoliday = {
    kHoliday_None = 0,
    kHoliday_TFBirthday = 1,
    kHoliday_Halloween = 2,
    kHoliday_Christmas = 3,
    kHoliday_CommunityUpdate = 4,
    kHoliday_EOTL = 5,
    kHoliday_Valentines = 6,
    kHoliday_MeetThePyro = 7,
    kHoliday_FullMoon = 8,
    kHoliday_HalloweenOrFullMoon = 9,
    kHoliday_HalloweenOrFullMoonOrValentines = 10,
    kHoliday_AprilFools = 11,
    kHoliday_Soldier = 12,
    kHoliday_Summer = 13,
    kHolidayCount = 14,
  },

  EHudNotify = {
    HUD_PRINTNOTIFY = 1,
    HUD_PRINTCONSOLE = 2,
    HUD_PRINTTALK = 3,
    HUD_PRINTCENTER = 4,
  },

  EMoveCollide = {
    MOVECOLLIDE_DEFAULT = 0,
    MOVECOLLIDE_FLY_BOUNCE = 1,
    MOVECOLLIDE_FLY_CUSTOM = 2,
    MOVECOLLIDE_FLY_SLIDE = 3,
    MOVECOLLIDE_MAX_BITS = 3,
    MOVECOLLIDE_COUNT = 4,
  },

  EMoveType = {
    MOVETYPE_NONE = 0,
    MOVETYPE_ISOMETRIC = 1,
    MOVETYPE_WALK = 2,
    MOVETYPE_STEP = 3,
    MOVETYPE_FLY = 4,
    MOVETYPE_FLYGRAVITY = 5,
    MOVETYPE_VPHYSICS = 6,
    MOVETYPE_PUSH = 7,
    MOVETYPE_NOCLIP = 8,
    MOVETYPE_LADDER = 9,
    MOVETYPE_OBSERVER = 10,
    MOVETYPE_CUSTOM = 11,
    MOVETYPE_LAST = 11,
  },

  ENavCornerType = {
    NORTH_WEST = 0,
    NORTH_EAST = 1,
    SOUTH_EAST = 2,
    SOUTH_WEST = 3,
    NUM_CORNERS = 4,
  },

  ENavDirType = {
    NORTH = 0,
    EAST = 1,
    SOUTH = 2,
    WEST = 3,
    NUM_DIRECTIONS = 4,
  },

  ENavRelativeDirType = {
    FORWARD = 0,
    RIGHT = 1,
    BACKWARD = 2,
    LEFT = 3,
    UP = 4,
    DOWN = 5,
    NUM_RELATIVE_DIRECTIONS = 6,
  },

  ENavTraverseType = {
    GO_NORTH = 0,
    GO_EAST = 1,
    GO_SOUTH = 2,
    GO_WEST = 3,
    GO_LADDER_UP = 4,
    GO_LADDER_DOWN = 5,
    GO_JUMP = 6,
    GO_ELEVATOR_UP = 7,
    GO_ELEVATOR_DOWN = 8,
    NUM_TRAVERSE_TYPES = 9,
  },

  ERenderFx = {
    kRenderFxNone = 0,
    kRenderFxPulseSlow = 1,
    kRenderFxPulseFast = 2,
    kRenderFxPulseSlowWide = 3,
    kRenderFxPulseFastWide = 4,
    kRenderFxFadeSlow = 5,
    kRenderFxFadeFast = 6,
    kRenderFxSolidSlow = 7,
    kRenderFxSolidFast = 8,
    kRenderFxStrobeSlow = 9,
    kRenderFxStrobeFast = 10,
    kRenderFxStrobeFaster = 11,
    kRenderFxFlickerSlow = 12,
    kRenderFxFlickerFast = 13,
    kRenderFxNoDissipation = 14,
    kRenderFxDistort = 15,
    kRenderFxHologram = 16,
    kRenderFxExplode = 17,
    kRenderFxGlowShell = 18,
    kRenderFxClampMinScale = 19,
    kRenderFxEnvRain = 20,
    kRenderFxEnvSnow = 21,
    kRenderFxSpotlight = 22,
    kRenderFxRagdoll = 23,
    kRenderFxPulseFastWider = 24,
    kRenderFxMax = 25,
  },

  ERenderMode = {
    kRenderNormal = 0,
    kRenderTransColor = 1,
    kRenderTransTexture = 2,
    kRenderGlow = 3,
    kRenderTransAlpha = 4,
    kRenderTransAdd = 5,
    kRenderEnvironmental = 6,
    kRenderTransAddFrameBlend = 7,
    kRenderTransAlphaAdd = 8,
    kRenderWorldGlow = 9,
    kRenderNone = 10,
    kRenderModeCount = 11,
  },

  ERoundState = {
    GR_STATE_INIT = 0,
    GR_STATE_PREGAME = 1,
    GR_STATE_STARTGAME = 2,
    GR_STATE_PREROUND = 3,
    GR_STATE_RND_RUNNING = 4,
    GR_STATE_TEAM_WIN = 5,
    GR_STATE_RESTART = 6,
    GR_STATE_STALEMATE = 7,
    GR_STATE_GAME_OVER = 8,
    GR_NUM_ROUND_STATES = 11,
  },

  EScriptRecipientFilter = {
    RECIPIENT_FILTER_DEFAULT = 0,
    RECIPIENT_FILTER_PAS_ATTENUATION = 1,
    RECIPIENT_FILTER_PAS = 2,
    RECIPIENT_FILTER_PVS = 3,
    RECIPIENT_FILTER_SINGLE_PLAYER = 4,
    RECIPIENT_FILTER_GLOBAL = 5,
    RECIPIENT_FILTER_TEAM = 6,
  },

  ESolidType = {
    SOLID_NONE = 0,
    SOLID_BSP = 1,
    SOLID_BBOX = 2,
    SOLID_OBB = 3,
    SOLID_OBB_YAW = 4,
    SOLID_CUSTOM = 5,
    SOLID_VPHYSICS = 6,
    SOLID_LAST = 7,
  },

  ESpectatorMode = {
    OBS_MODE_NONE = 0,
    OBS_MODE_DEATHCAM = 1,
    OBS_MODE_FREEZECAM = 2,
    OBS_MODE_FIXED = 3,
    OBS_MODE_IN_EYE = 4,
    OBS_MODE_CHASE = 5,
    OBS_MODE_POI = 6,
    OBS_MODE_ROAMING = 7,
    NUM_OBSERVER_MODES = 8,
  },

  EStopwatchState = {
    STOPWATCH_CAPTURE_TIME_NOT_SET = 0,
    STOPWATCH_RUNNING = 1,
    STOPWATCH_OVERTIME = 2,
  },

  ETFBotDifficultyType = {
    EASY = 0,
    NORMAL = 1,
    HARD = 2,
    EXPERT = 3,
    NUM_DIFFICULTY_LEVELS = 4,
    UNDEFINED = -1,
  },

  ETFClass = {
    TF_CLASS_UNDEFINED = 0,
    TF_CLASS_SCOUT = 1,
    TF_CLASS_SNIPER = 2,
    TF_CLASS_SOLDIER = 3,
    TF_CLASS_DEMOMAN = 4,
    TF_CLASS_MEDIC = 5,
    TF_CLASS_HEAVYWEAPONS = 6,
    TF_CLASS_PYRO = 7,
    TF_CLASS_SPY = 8,
    TF_CLASS_ENGINEER = 9,
    TF_CLASS_CIVILIAN = 10,
    TF_CLASS_COUNT_ALL = 11,
    TF_CLASS_RANDOM = 12,
  },

  ETFCond = {
    TF_COND_AIMING = 0,
    TF_COND_ZOOMED = 1,
    TF_COND_DISGUISING = 2,
    TF_COND_DISGUISED = 3,
    TF_COND_STEALTHED = 4,
    TF_COND_INVULNERABLE = 5,
    TF_COND_TELEPORTED = 6,
    TF_COND_TAUNTING = 7,
    TF_COND_INVULNERABLE_WEARINGOFF = 8,
    TF_COND_STEALTHED_BLINK = 9,
    TF_COND_SELECTED_TO_TELEPORT = 10,
    TF_COND_CRITBOOSTED = 11,
    TF_COND_TMPDAMAGEBONUS = 12,
    TF_COND_FEIGN_DEATH = 13,
    TF_COND_PHASE = 14,
    TF_COND_STUNNED = 15,
    TF_COND_OFFENSEBUFF = 16,
    TF_COND_SHIELD_CHARGE = 17,
    TF_COND_DEMO_BUFF = 18,
    TF_COND_ENERGY_BUFF = 19,
    TF_COND_RADIUSHEAL = 20,
    TF_COND_HEALTH_BUFF = 21,
    TF_COND_BURNING = 22,
    TF_COND_HEALTH_OVERHEALED = 23,
    TF_COND_URINE = 24,
    TF_COND_BLEEDING = 25,
    TF_COND_DEFENSEBUFF = 26,
    TF_COND_MAD_MILK = 27,
    TF_COND_MEGAHEAL = 28,
    TF_COND_REGENONDAMAGEBUFF = 29,
    TF_COND_MARKEDFORDEATH = 30,
    TF_COND_NOHEALINGDAMAGEBUFF = 31,
    TF_COND_SPEED_BOOST = 32,
    TF_COND_CRITBOOSTED_PUMPKIN = 33,
    TF_COND_CRITBOOSTED_USER_BUFF = 34,
    TF_COND_CRITBOOSTED_DEMO_CHARGE = 35,
    TF_COND_SODAPOPPER_HYPE = 36,
    TF_COND_CRITBOOSTED_FIRST_BLOOD = 37,
    TF_COND_CRITBOOSTED_BONUS_TIME = 38,
    TF_COND_CRITBOOSTED_CTF_CAPTURE = 39,
    TF_COND_CRITBOOSTED_ON_KILL = 40,
    TF_COND_CANNOT_SWITCH_FROM_MELEE = 41,
    TF_COND_DEFENSEBUFF_NO_CRIT_BLOCK = 42,
    TF_COND_REPROGRAMMED = 43,
    TF_COND_CRITBOOSTED_RAGE_BUFF = 44,
    TF_COND_DEFENSEBUFF_HIGH = 45,
    TF_COND_SNIPERCHARGE_RAGE_BUFF = 46,
    TF_COND_DISGUISE_WEARINGOFF = 47,
    TF_COND_MARKEDFORDEATH_SILENT = 48,
    TF_COND_DISGUISED_AS_DISPENSER = 49,
    TF_COND_SAPPED = 50,
    TF_COND_INVULNERABLE_HIDE_UNLESS_DAMAGED = 51,
    TF_COND_INVULNERABLE_USER_BUFF = 52,
    TF_COND_HALLOWEEN_BOMB_HEAD = 53,
    TF_COND_HALLOWEEN_THRILLER = 54,
    TF_COND_RADIUSHEAL_ON_DAMAGE = 55,
    TF_COND_CRITBOOSTED_CARD_EFFECT = 56,
    TF_COND_INVULNERABLE_CARD_EFFECT = 57,
    TF_COND_MEDIGUN_UBER_BULLET_RESIST = 58,
    TF_COND_MEDIGUN_UBER_BLAST_RESIST = 59,
    TF_COND_MEDIGUN_UBER_FIRE_RESIST = 60,
    TF_COND_MEDIGUN_SMALL_BULLET_RESIST = 61,
    TF_COND_MEDIGUN_SMALL_BLAST_RESIST = 62,
    TF_COND_MEDIGUN_SMALL_FIRE_RESIST = 63,
    TF_COND_STEALTHED_USER_BUFF = 64,
    TF_COND_MEDIGUN_DEBUFF = 65,
    TF_COND_STEALTHED_USER_BUFF_FADING = 66,
    TF_COND_BULLET_IMMUNE = 67,
    TF_COND_BLAST_IMMUNE = 68,
    TF_COND_FIRE_IMMUNE = 69,
    TF_COND_PREVENT_DEATH = 70,
    TF_COND_MVM_BOT_STUN_RADIOWAVE = 71,
    TF_COND_HALLOWEEN_SPEED_BOOST = 72,
    TF_COND_HALLOWEEN_QUICK_HEAL = 73,
    TF_COND_HALLOWEEN_GIANT = 74,
    TF_COND_HALLOWEEN_TINY = 75,
    TF_COND_HALLOWEEN_IN_HELL = 76,
    TF_COND_HALLOWEEN_GHOST_MODE = 77,
    TF_COND_MINICRITBOOSTED_ON_KILL = 78,
    TF_COND_OBSCURED_SMOKE = 79,
    TF_COND_PARACHUTE_ACTIVE = 80,
    TF_COND_BLASTJUMPING = 81,
    TF_COND_HALLOWEEN_KART = 82,
    TF_COND_HALLOWEEN_KART_DASH = 83,
    TF_COND_BALLOON_HEAD = 84,
    TF_COND_MELEE_ONLY = 85,
    TF_COND_SWIMMING_CURSE = 86,
    TF_COND_FREEZE_INPUT = 87,
    TF_COND_HALLOWEEN_KART_CAGE = 88,
    TF_COND_DONOTUSE_0 = 89,
    TF_COND_RUNE_STRENGTH = 90,
    TF_COND_RUNE_HASTE = 91,
    TF_COND_RUNE_REGEN = 92,
    TF_COND_RUNE_RESIST = 93,
    TF_COND_RUNE_VAMPIRE = 94,
    TF_COND_RUNE_REFLECT = 95,
    TF_COND_RUNE_PRECISION = 96,
    TF_COND_RUNE_AGILITY = 97,
    TF_COND_GRAPPLINGHOOK = 98,
    TF_COND_GRAPPLINGHOOK_SAFEFALL = 99,
    TF_COND_GRAPPLINGHOOK_LATCHED = 100,
    TF_COND_GRAPPLINGHOOK_BLEEDING = 101,
    TF_COND_AFTERBURN_IMMUNE = 102,
    TF_COND_RUNE_KNOCKOUT = 103,
    TF_COND_RUNE_IMBALANCE = 104,
    TF_COND_CRITBOOSTED_RUNE_TEMP = 105,
    TF_COND_PASSTIME_INTERCEPTION = 106,
    TF_COND_SWIMMING_NO_EFFECTS = 107,
    TF_COND_PURGATORY = 108,
    TF_COND_RUNE_KING = 109,
    TF_COND_RUNE_PLAGUE = 110,
    TF_COND_RUNE_SUPERNOVA = 111,
    TF_COND_PLAGUE = 112,
    TF_COND_KING_BUFFED = 113,
    TF_COND_TEAM_GLOWS = 114,
    TF_COND_KNOCKED_INTO_AIR = 115,
    TF_COND_COMPETITIVE_WINNER = 116,
    TF_COND_COMPETITIVE_LOSER = 117,
    TF_COND_HEALING_DEBUFF = 118,
    TF_COND_PASSTIME_PENALTY_DEBUFF = 119,
    TF_COND_GRAPPLED_TO_PLAYER = 120,
    TF_COND_GRAPPLED_BY_PLAYER = 121,
    TF_COND_PARACHUTE_DEPLOYED = 122,
    TF_COND_GAS = 123,
    TF_COND_BURNING_PYRO = 124,
    TF_COND_ROCKETPACK = 125,
    TF_COND_LOST_FOOTING = 126,
    TF_COND_AIR_CURRENT = 127,
    TF_COND_HALLOWEEN_HELL_HEAL = 128,
    TF_COND_POWERUPMODE_DOMINANT = 129,
    TF_COND_IMMUNE_TO_PUSHBACK = 130,
    TF_COND_INVALID = -1,
  },

  ETFDmgCustom = {
    TF_DMG_CUSTOM_NONE = 0,
    TF_DMG_CUSTOM_HEADSHOT = 1,
    TF_DMG_CUSTOM_BACKSTAB = 2,
    TF_DMG_CUSTOM_BURNING = 3,
    TF_DMG_WRENCH_FIX = 4,
    TF_DMG_CUSTOM_MINIGUN = 5,
    TF_DMG_CUSTOM_SUICIDE = 6,
    TF_DMG_CUSTOM_TAUNTATK_HADOUKEN = 7,
    TF_DMG_CUSTOM_BURNING_FLARE = 8,
    TF_DMG_CUSTOM_TAUNTATK_HIGH_NOON = 9,
    TF_DMG_CUSTOM_TAUNTATK_GRAND_SLAM = 10,
    TF_DMG_CUSTOM_PENETRATE_MY_TEAM = 11,
    TF_DMG_CUSTOM_PENETRATE_ALL_PLAYERS = 12,
    TF_DMG_CUSTOM_TAUNTATK_FENCING = 13,
    TF_DMG_CUSTOM_PENETRATE_NONBURNING_TEAMMATE = 14,
    TF_DMG_CUSTOM_TAUNTATK_ARROW_STAB = 15,
    TF_DMG_CUSTOM_TELEFRAG = 16,
    TF_DMG_CUSTOM_BURNING_ARROW = 17,
    TF_DMG_CUSTOM_FLYINGBURN = 18,
    TF_DMG_CUSTOM_PUMPKIN_BOMB = 19,
    TF_DMG_CUSTOM_DECAPITATION = 20,
    TF_DMG_CUSTOM_TAUNTATK_GRENADE = 21,
    TF_DMG_CUSTOM_BASEBALL = 22,
    TF_DMG_CUSTOM_CHARGE_IMPACT = 23,
    TF_DMG_CUSTOM_TAUNTATK_BARBARIAN_SWING = 24,
    TF_DMG_CUSTOM_AIR_STICKY_BURST = 25,
    TF_DMG_CUSTOM_DEFENSIVE_STICKY = 26,
    TF_DMG_CUSTOM_PICKAXE = 27,
    TF_DMG_CUSTOM_ROCKET_DIRECTHIT = 28,
    TF_DMG_CUSTOM_TAUNTATK_UBERSLICE = 29,
    TF_DMG_CUSTOM_PLAYER_SENTRY = 30,
    TF_DMG_CUSTOM_STANDARD_STICKY = 31,
    TF_DMG_CUSTOM_SHOTGUN_REVENGE_CRIT = 32,
    TF_DMG_CUSTOM_TAUNTATK_ENGINEER_GUITAR_SMASH = 33,
    TF_DMG_CUSTOM_BLEEDING = 34,
    TF_DMG_CUSTOM_GOLD_WRENCH = 35,
    TF_DMG_CUSTOM_CARRIED_BUILDING = 36,
    TF_DMG_CUSTOM_COMBO_PUNCH = 37,
    TF_DMG_CUSTOM_TAUNTATK_ENGINEER_ARM_KILL = 38,
    TF_DMG_CUSTOM_FISH_KILL = 39,
    TF_DMG_CUSTOM_TRIGGER_HURT = 40,
    TF_DMG_CUSTOM_DECAPITATION_BOSS = 41,
    TF_DMG_CUSTOM_STICKBOMB_EXPLOSION = 42,
    TF_DMG_CUSTOM_AEGIS_ROUND = 43,
    TF_DMG_CUSTOM_FLARE_EXPLOSION = 44,
    TF_DMG_CUSTOM_BOOTS_STOMP = 45,
    TF_DMG_CUSTOM_PLASMA = 46,
    TF_DMG_CUSTOM_PLASMA_CHARGED = 47,
    TF_DMG_CUSTOM_PLASMA_GIB = 48,
    TF_DMG_CUSTOM_PRACTICE_STICKY = 49,
    TF_DMG_CUSTOM_EYEBALL_ROCKET = 50,
    TF_DMG_CUSTOM_HEADSHOT_DECAPITATION = 51,
    TF_DMG_CUSTOM_TAUNTATK_ARMAGEDDON = 52,
    TF_DMG_CUSTOM_FLARE_PELLET = 53,
    TF_DMG_CUSTOM_CLEAVER = 54,
    TF_DMG_CUSTOM_CLEAVER_CRIT = 55,
    TF_DMG_CUSTOM_SAPPER_RECORDER_DEATH = 56,
    TF_DMG_CUSTOM_MERASMUS_PLAYER_BOMB = 57,
    TF_DMG_CUSTOM_MERASMUS_GRENADE = 58,
    TF_DMG_CUSTOM_MERASMUS_ZAP = 59,
    TF_DMG_CUSTOM_MERASMUS_DECAPITATION = 60,
    TF_DMG_CUSTOM_CANNONBALL_PUSH = 61,
    TF_DMG_CUSTOM_TAUNTATK_ALLCLASS_GUITAR_RIFF = 62,
    TF_DMG_CUSTOM_THROWABLE = 63,
    TF_DMG_CUSTOM_THROWABLE_KILL = 64,
    TF_DMG_CUSTOM_SPELL_TELEPORT = 65,
    TF_DMG_CUSTOM_SPELL_SKELETON = 66,
    TF_DMG_CUSTOM_SPELL_MIRV = 67,
    TF_DMG_CUSTOM_SPELL_METEOR = 68,
    TF_DMG_CUSTOM_SPELL_LIGHTNING = 69,
    TF_DMG_CUSTOM_SPELL_FIREBALL = 70,
    TF_DMG_CUSTOM_SPELL_MONOCULUS = 71,
    TF_DMG_CUSTOM_SPELL_BLASTJUMP = 72,
    TF_DMG_CUSTOM_SPELL_BATS = 73,
    TF_DMG_CUSTOM_SPELL_TINY = 74,
    TF_DMG_CUSTOM_KART = 75,
    TF_DMG_CUSTOM_GIANT_HAMMER = 76,
    TF_DMG_CUSTOM_RUNE_REFLECT = 77,
    TF_DMG_CUSTOM_DRAGONS_FURY_IGNITE = 78,
    TF_DMG_CUSTOM_DRAGONS_FURY_BONUS_BURNING = 79,
    TF_DMG_CUSTOM_SLAP_KILL = 80,
    TF_DMG_CUSTOM_CROC = 81,
    TF_DMG_CUSTOM_TAUNTATK_GASBLAST = 82,
    TF_DMG_CUSTOM_AXTINGUISHER_BOOSTED = 83,
    TF_DMG_CUSTOM_KRAMPUS_MELEE = 84,
    TF_DMG_CUSTOM_KRAMPUS_RANGED = 85,
    TF_DMG_CUSTOM_TAUNTATK_TRICKSHOT = 86,
    TF_DMG_CUSTOM_NUTCRACKER = 87,
    TF_DMG_CUSTOM_END = 88,
  },

  ETFTeam = {
    TEAM_UNASSIGNED = null,
    TEAM_SPECTATOR = 1,
    TF_TEAM_PVE_DEFENDERS = 2,
    TF_TEAM_RED = 2,
    TF_TEAM_BLUE = 3,
    TF_TEAM_PVE_INVADERS = 3,
    TF_TEAM_COUNT = 4,
    TF_TEAM_PVE_INVADERS_GIANTS = 4,
    TEAM_ANY = -2,
    TEAM_INVALID = -1,
  },

  Math = {
    Zero = 0,
    Epsilon = 1.19209e-07,
    GoldenRatio = 1.61803,
    One = 1,
    Sqrt2 = 1.41421,
    Sqrt3 = 1.73205,
    E = 2.71828,
    Pi = 3.14159,
    Tau = 6.28319,
  },

  Server = {
    ConstantNamingConvention = "Constants are named as follows: F -> flags, E -> enums, (nothing) -> random values/constants",
    DIST_EPSILON = 0.03125,
    MAX_PLAYERS = 101,
    MAX_EDICTS = 2048,
  },

  FButtons = {
    IN_ATTACK = 1,
    IN_JUMP = 2,
    IN_DUCK = 4,
    IN_FORWARD = 8,
    IN_BACK = 16,
    IN_USE = 32,
    IN_CANCEL = 64,
    IN_LEFT = 128,
    IN_RIGHT = 256,
    IN_MOVELEFT = 512,
    IN_MOVERIGHT = 1024,
    IN_ATTACK2 = 2048,
    IN_RUN = 4096,
    IN_RELOAD = 8192,
    IN_ALT1 = 16384,
    IN_ALT2 = 32768,
    IN_SCORE = 65536,
    IN_SPEED = 131072,
    IN_WALK = 262144,
    IN_ZOOM = 524288,
    IN_WEAPON1 = 1048576,
    IN_WEAPON2 = 2097152,
    IN_BULLRUSH = 4194304,
    IN_GRENADE1 = 8388608,
    IN_GRENADE2 = 16777216,
    IN_ATTACK3 = 33554432,
  },

  FContents = {
    CONTENTS_EMPTY = null,
    CONTENTS_SOLID = 1,
    CONTENTS_WINDOW = 2,
    CONTENTS_AUX = 4,
    CONTENTS_GRATE = 8,
    CONTENTS_SLIME = 16,
    CONTENTS_WATER = 32,
    CONTENTS_BLOCKLOS = 64,
    CONTENTS_OPAQUE = 128,
    LAST_VISIBLE_CONTENTS = 128,
    ALL_VISIBLE_CONTENTS = 255,
    CONTENTS_TESTFOGVOLUME = 256,
    CONTENTS_UNUSED = 512,
    CONTENTS_UNUSED6 = 1024,
    CONTENTS_TEAM1 = 2048,
    CONTENTS_TEAM2 = 4096,
    CONTENTS_IGNORE_NODRAW_OPAQUE = 8192,
    CONTENTS_MOVEABLE = 16384,
    CONTENTS_AREAPORTAL = 32768,
    CONTENTS_PLAYERCLIP = 65536,
    CONTENTS_MONSTERCLIP = 131072,
    CONTENTS_CURRENT_0 = 262144,
    CONTENTS_CURRENT_90 = 524288,
    CONTENTS_CURRENT_180 = 1048576,
    CONTENTS_CURRENT_270 = 2097152,
    CONTENTS_CURRENT_UP = 4194304,
    CONTENTS_CURRENT_DOWN = 8388608,
    CONTENTS_ORIGIN = 16777216,
    CONTENTS_MONSTER = 33554432,
    CONTENTS_DEBRIS = 67108864,
    CONTENTS_DETAIL = 134217728,
    CONTENTS_TRANSLUCENT = 268435456,
    CONTENTS_LADDER = 536870912,
    CONTENTS_HITBOX = 1073741824,
  },

  FDmgType = {
    DMG_GENERIC = null,
    DMG_CRUSH = 1,
    DMG_BULLET = 2,
    DMG_SLASH = 4,
    DMG_BURN = 8,
    DMG_VEHICLE = 16,
    DMG_FALL = 32,
    DMG_BLAST = 64,
    DMG_CLUB = 128,
    DMG_SHOCK = 256,
    DMG_SONIC = 512,
    DMG_ENERGYBEAM = 1024,
    DMG_PREVENT_PHYSICS_FORCE = 2048,
    DMG_NEVERGIB = 4096,
    DMG_ALWAYSGIB = 8192,
    DMG_DROWN = 16384,
    DMG_PARALYZE = 32768,
    DMG_NERVEGAS = 65536,
    DMG_POISON = 131072,
    DMG_RADIATION = 262144,
    DMG_DROWNRECOVER = 524288,
    DMG_ACID = 1048576,
    DMG_SLOWBURN = 2097152,
    DMG_REMOVENORAGDOLL = 4194304,
    DMG_PHYSGUN = 8388608,
    DMG_PLASMA = 16777216,
    DMG_AIRBOAT = 33554432,
    DMG_DISSOLVE = 67108864,
    DMG_BLAST_SURFACE = 134217728,
    DMG_DIRECT = 268435456,
    DMG_BUCKSHOT = 536870912,
  },

  FEntityEffects = {
    EF_BONEMERGE = 1,
    EF_BRIGHTLIGHT = 2,
    EF_DIMLIGHT = 4,
    EF_NOINTERP = 8,
    EF_MAX_BITS = 10,
    EF_NOSHADOW = 16,
    EF_NODRAW = 32,
    EF_NORECEIVESHADOW = 64,
    EF_BONEMERGE_FASTCULL = 128,
    EF_ITEM_BLINK = 256,
    EF_PARENT_ANIMATES = 512,
  },

  FEntityEFlags = {
    EFL_KILLME = 1,
    EFL_DORMANT = 2,
    EFL_NOCLIP_ACTIVE = 4,
    EFL_SETTING_UP_BONES = 8,
    EFL_HAS_PLAYER_CHILD = 16,
    EFL_KEEP_ON_RECREATE_ENTITIES = 16,
    EFL_DIRTY_SHADOWUPDATE = 32,
    EFL_NOTIFY = 64,
    EFL_FORCE_CHECK_TRANSMIT = 128,
    EFL_BOT_FROZEN = 256,
    EFL_SERVER_ONLY = 512,
    EFL_NO_AUTO_EDICT_ATTACH = 1024,
    EFL_DIRTY_ABSTRANSFORM = 2048,
    EFL_DIRTY_ABSVELOCITY = 4096,
    EFL_DIRTY_ABSANGVELOCITY = 8192,
    EFL_DIRTY_SURROUNDING_COLLISION_BOUNDS = 16384,
    EFL_DIRTY_SPATIAL_PARTITION = 32768,
    EFL_FORCE_ALLOW_MOVEPARENT = 65536,
    EFL_IN_SKYBOX = 131072,
    EFL_USE_PARTITION_WHEN_NOT_SOLID = 262144,
    EFL_TOUCHING_FLUID = 524288,
    EFL_IS_BEING_LIFTED_BY_BARNACLE = 1048576,
    EFL_NO_ROTORWASH_PUSH = 2097152,
    EFL_NO_THINK_FUNCTION = 4194304,
    EFL_NO_GAME_PHYSICS_SIMULATION = 8388608,
    EFL_CHECK_UNTOUCH = 16777216,
    EFL_DONTBLOCKLOS = 33554432,
    EFL_DONTWALKON = 67108864,
    EFL_NO_DISSOLVE = 134217728,
    EFL_NO_MEGAPHYSCANNON_RAGDOLL = 268435456,
    EFL_NO_WATER_VELOCITY_CHANGE = 536870912,
    EFL_NO_PHYSCANNON_INTERACTION = 1073741824,
    EFL_NO_DAMAGE_FORCES = 2147483648,
  },

  FHideHUD = {
    HIDEHUD_WEAPONSELECTION = 1,
    HIDEHUD_FLASHLIGHT = 2,
    HIDEHUD_ALL = 4,
    HIDEHUD_HEALTH = 8,
    HIDEHUD_PLAYERDEAD = 16,
    HIDEHUD_BITCOUNT = 18,
    HIDEHUD_NEEDSUIT = 32,
    HIDEHUD_MISCSTATUS = 64,
    HIDEHUD_CHAT = 128,
    HIDEHUD_CROSSHAIR = 256,
    HIDEHUD_VEHICLE_CROSSHAIR = 512,
    HIDEHUD_INVEHICLE = 1024,
    HIDEHUD_BONUS_PROGRESS = 2048,
    HIDEHUD_BUILDING_STATUS = 4096,
    HIDEHUD_CLOAK_AND_FEIGN = 8192,
    HIDEHUD_PIPES_AND_CHARGE = 16384,
    HIDEHUD_METAL = 32768,
    HIDEHUD_TARGET_ID = 65536,
    HIDEHUD_MATCH_STATUS = 131072,
  },

  FNavAttributeType = {
    NAV_MESH_INVALID = 0,
    NAV_MESH_CROUCH = 1,
    NAV_MESH_JUMP = 2,
    NAV_MESH_PRECISE = 4,
    NAV_MESH_NO_JUMP = 8,
    NAV_MESH_STOP = 16,
    NAV_MESH_RUN = 32,
    NAV_MESH_WALK = 64,
    NAV_MESH_AVOID = 128,
    NAV_MESH_TRANSIENT = 256,
    NAV_MESH_DONT_HIDE = 512,
    NAV_MESH_STAND = 1024,
    NAV_MESH_NO_HOSTAGES = 2048,
    NAV_MESH_STAIRS = 4096,
    NAV_MESH_NO_MERGE = 8192,
    NAV_MESH_OBSTACLE_TOP = 16384,
    NAV_MESH_CLIFF = 32768,
    NAV_MESH_FIRST_CUSTOM = 65536,
    NAV_MESH_LAST_CUSTOM = 67108864,
    NAV_MESH_FUNC_COST = 536870912,
    NAV_MESH_HAS_ELEVATOR = 1073741824,
    NAV_MESH_NAV_BLOCKER = 2147483648,
  },

  FPlayer = {
    FL_ONGROUND = 1,
    FL_DUCKING = 2,
    FL_ANIMDUCKING = 4,
    FL_WATERJUMP = 8,
    PLAYER_FLAG_BITS = 11,
    FL_ONTRAIN = 16,
    FL_INRAIN = 32,
    FL_FROZEN = 64,
    FL_ATCONTROLS = 128,
    FL_CLIENT = 256,
    FL_FAKECLIENT = 512,
    FL_INWATER = 1024,
    FL_FLY = 2048,
    FL_SWIM = 4096,
    FL_CONVEYOR = 8192,
    FL_NPC = 16384,
    FL_GODMODE = 32768,
    FL_NOTARGET = 65536,
    FL_AIMTARGET = 131072,
    FL_PARTIALGROUND = 262144,
    FL_STATICPROP = 524288,
    FL_GRAPHED = 1048576,
    FL_GRENADE = 2097152,
    FL_STEPMOVEMENT = 4194304,
    FL_DONTTOUCH = 8388608,
    FL_BASEVELOCITY = 16777216,
    FL_WORLDBRUSH = 33554432,
    FL_OBJECT = 67108864,
    FL_KILLME = 134217728,
    FL_ONFIRE = 268435456,
    FL_DISSOLVING = 536870912,
    FL_TRANSRAGDOLL = 1073741824,
    FL_UNBLOCKABLE_BY_PLAYER = 2147483648,
  },

  FSolid = {
    FSOLID_CUSTOMRAYTEST = 1,
    FSOLID_CUSTOMBOXTEST = 2,
    FSOLID_NOT_SOLID = 4,
    FSOLID_TRIGGER = 8,
    FSOLID_MAX_BITS = 10,
    FSOLID_NOT_STANDABLE = 16,
    FSOLID_VOLUME_CONTENTS = 32,
    FSOLID_FORCE_WORLD_ALIGNED = 64,
    FSOLID_USE_TRIGGER_BOUNDS = 128,
    FSOLID_ROOT_PARENT_ALIGNED = 256,
    FSOLID_TRIGGER_TOUCH_DEBRIS = 512,
  },

  FSurf = {
    SURF_LIGHT = 1,
    SURF_SKY2D = 2,
    SURF_SKY = 4,
    SURF_WARP = 8,
    SURF_TRANS = 16,
    SURF_NOPORTAL = 32,
    SURF_TRIGGER = 64,
    SURF_NODRAW = 128,
    SURF_HINT = 256,
    SURF_SKIP = 512,
    SURF_NOLIGHT = 1024,
    SURF_BUMPLIGHT = 2048,
    SURF_NOSHADOWS = 4096,
    SURF_NODECALS = 8192,
    SURF_NOCHOP = 16384,
    SURF_HITBOX = 32768,
  },

  FTaunts = {
    TAUNT_BASE_WEAPON = 0,
    TAUNT_MISC_ITEM = 1,
    TAUNT_SHOW_ITEM = 2,
    TAUNT_LONG = 3,
    TAUNT_SPECIAL = 4,
  },

  FTFBotAttributeType = {
    REMOVE_ON_DEATH = 1,
    AGGRESSIVE = 2,
    IS_NPC = 4,
    SUPPRESS_FIRE = 8,
    DISABLE_DODGE = 16,
    BECOME_SPECTATOR_ON_DEATH = 32,
    QUOTA_MANANGED = 64,
    RETAIN_BUILDINGS = 128,
    SPAWN_WITH_FULL_CHARGE = 256,
    ALWAYS_CRIT = 512,
    IGNORE_ENEMIES = 1024,
    HOLD_FIRE_UNTIL_FULL_RELOAD = 2048,
    PRIORITIZE_DEFENSE = 4096,
    ALWAYS_FIRE_WEAPON = 8192,
    TELEPORT_TO_HINT = 16384,
    MINIBOSS = 32768,
    USE_BOSS_HEALTH_BAR = 65536,
    IGNORE_FLAG = 131072,
    AUTO_JUMP = 262144,
    AIR_CHARGE_ONLY = 524288,
    PREFER_VACCINATOR_BULLETS = 1048576,
    PREFER_VACCINATOR_BLAST = 2097152,
    PREFER_VACCINATOR_FIRE = 4194304,
    BULLET_IMMUNE = 8388608,
    BLAST_IMMUNE = 16777216,
    FIRE_IMMUNE = 33554432,
    PARACHUTE = 67108864,
    PROJECTILE_SHIELD = 134217728,
  },

  FTFNavAttributeType = {
    TF_NAV_INVALID = 0,
    TF_NAV_BLOCKED = 1,
    TF_NAV_SPAWN_ROOM_RED = 2,
    TF_NAV_SPAWN_ROOM_BLUE = 4,
    TF_NAV_SPAWN_ROOM_EXIT = 8,
    TF_NAV_HAS_AMMO = 16,
    TF_NAV_HAS_HEALTH = 32,
    TF_NAV_CONTROL_POINT = 64,
    TF_NAV_BLUE_SENTRY_DANGER = 128,
    TF_NAV_RED_SENTRY_DANGER = 256,
    TF_NAV_BLUE_SETUP_GATE = 2048,
    TF_NAV_RED_SETUP_GATE = 4096,
    TF_NAV_BLOCKED_AFTER_POINT_CAPTURE = 8192,
    TF_NAV_BLOCKED_UNTIL_POINT_CAPTURE = 16384,
    TF_NAV_BLUE_ONE_WAY_DOOR = 32768,
    TF_NAV_RED_ONE_WAY_DOOR = 65536,
    TF_NAV_WITH_SECOND_POINT = 131072,
    TF_NAV_WITH_THIRD_POINT = 262144,
    TF_NAV_WITH_FOURTH_POINT = 524288,
    TF_NAV_WITH_FIFTH_POINT = 1048576,
    TF_NAV_SNIPER_SPOT = 2097152,
    TF_NAV_SENTRY_SPOT = 4194304,
    TF_NAV_ESCAPE_ROUTE = 8388608,
    TF_NAV_ESCAPE_ROUTE_VISIBLE = 16777216,
    TF_NAV_NO_SPAWNING = 33554432,
    TF_NAV_RESCUE_CLOSET = 67108864,
    TF_NAV_BOMB_CAN_DROP_HERE = 134217728,
    TF_NAV_DOOR_NEVER_BLOCKS = 268435456,
    TF_NAV_DOOR_ALWAYS_BLOCKS = 536870912,
    TF_NAV_UNBLOCKABLE = 1073741824,
    TF_NAV_PERSISTENT_ATTRIBUTES = 1988098048,
  },
}

/** @type {integer[]} */
ScriptDebugDefaultWatchColor <- null

ScriptDebugDrawTextEnabled <- true
ScriptDebugDrawWatchesEnabled <- true
ScriptDebugInDebugDraw <- false

/** @type {array} */
ScriptDebugText <- null

ScriptDebugTextIndent <- 0

/** @type {table} */
ScriptDebugTextFilters <- null

/** @type {table} */
ScriptDebugTraces <- null

ScriptDebugTraceAllOn <- false

/** @type {array} */
ScriptDebugWatches <- null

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

/**
 * @param {string} name
 * @param {any} params
 */
function FireScriptEvent(name, params);

/**
 * @param {table} scope
 * @param {string} prefix
 * @param {string} table_name
 * @param {function|null} register
 */
function __CollectEventCallbacks(scope, prefix, table_name, register);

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

/**
 * @param {string} event
 * @param {table} params
 */
function __RunScriptHookCallbacks(event, params);

/**
 * Called before an entity takes damage. Changing a field changes the damage.
 * @callback
 * @param {{ const_entity: CBaseEntity, inflictor: CBaseEntity|null, weapon: CTFWeaponBase|null, attacker: CBaseEntity|null, damage: float, max_damage: float, damage_bonus: float, damage_bonus_provider: CBaseEntity|null, const_base_damage: float, damage_force: Vector, damage_for_force_calc: float, damage_position: Vector, reported_position: Vector, damage_type: integer, damage_custom: integer, damage_stats: integer, force_friendly_fire: bool, ammo_type: integer, player_penetration_count: integer, damaged_other_players: integer, crit_type: integer, early_out: bool }} params
 */
function OnScriptHook_OnTakeDamage(params);
