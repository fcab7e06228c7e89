// What Mapbase adds. Written by ./bench import-source.

/** Anything in the world. */
class CBaseEntity {
  /** @returns {Vector} */
  function GetRightVector();

  /**
   * Returns its team's number.
   * @returns {integer}
   */
  function GetTeam();

  /**
   * Returns the unit vector to its right, despite the name.
   * @returns {Vector}
   */
  function GetLeftVector();

  /** @returns {integer} */
  function GetTeamNumber();

  /**
   * Returns the unit vector that points up from it.
   * @returns {Vector}
   */
  function GetUpVector();

  /** @returns {any} */
  function GetOrCreatePrivateScriptScope();

  /**
   * Stops a sound that the entity is playing.
   * @param {string} soundname
   */
  function StopSound(soundname);

  /**
   * Plays a precached sound from the entity.
   * @param {string} soundname
   */
  function EmitSound(soundname);

  /** @param {string} soundname */
  function PrecacheSoundScript(soundname);

  /**
   * @param {string} soundname
   * @param {string} actormodel
   * @returns {float}
   */
  function GetSoundDuration(soundname, actormodel);

  /**
   * Returns its position from its parent.
   * @returns {Vector}
   */
  function GetLocalOrigin();

  /**
   * Sets its position from its parent.
   * @param {Vector} origin
   */
  function SetLocalOrigin(origin);

  /** @returns {Vector} */
  function GetLocalAngles();

  /**
   * Sets its rotation from its parent's.
   * @param {Vector} angles
   */
  function SetLocalAngles(angles);

  /**
   * Returns where its eyes are.
   * @returns {Vector}
   */
  function EyePosition();

  /**
   * Returns the direction in which it looks.
   * @returns {Vector}
   */
  function EyeAngles();

  /**
   * Sets the corners of its box, from its origin.
   * @param {Vector} vecMin
   * @param {Vector} vecMax
   */
  function SetSize(vecMin, vecMax);

  /**
   * Returns the lower corner of its box, from its origin.
   * @returns {Vector}
   */
  function GetBoundingMins();

  /**
   * Returns the upper corner of its box, from its origin.
   * @returns {Vector}
   */
  function GetBoundingMaxs();

  /** @returns {any} */
  function EntityToWorldTransform();

  /** @returns {any} */
  function GetPhysicsObject();

  /**
   * @param {integer} nSolidType
   * @param {integer} nSolidFlags
   * @param {bool} createAsleep
   */
  function PhysicsInitNormal(nSolidType, nSolidFlags, createAsleep);

  function PhysicsDestroyObject();

  /** @returns {integer} */
  function GetWaterLevel();

  /**
   * @param {any} hParent
   * @param {string} szAttachment
   */
  function SetParent(hParent, szAttachment);

  /**
   * @param {any} hBaseEntity
   * @param {bool} bBoneMerge
   */
  function FollowEntity(hBaseEntity, bBoneMerge);

  function StopFollowingEntity();

  /** @returns {bool} */
  function IsFollowingEntity();

  /** @returns {any} */
  function GetFollowedEntity();

  /**
   * Returns the entity that owns it, such as a rocket's shooter, or null.
   * @returns {CBaseEntity|null}
   */
  function GetOwner();

  /**
   * Sets the entity that owns it, with which it won't collide.
   * @param {any} pOwner
   */
  function SetOwner(pOwner);

  /** @returns {any} */
  function GetGroundEntity();

  /** @param {any} hGroundEnt */
  function SetGroundEntity(hGroundEnt);

  /** @returns {Vector} */
  function GetRenderColorVector();

  /** @returns {integer} */
  function GetRenderColorR();

  /** @returns {integer} */
  function GetRenderColorG();

  /** @returns {integer} */
  function GetRenderColorB();

  /** @returns {integer} */
  function GetRenderAlpha();

  /** @param {Vector} vecColor */
  function SetRenderColorVector(vecColor);

  /**
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   */
  function SetRenderColor(r, g, b);

  /** @param {integer} iVal */
  function SetRenderColorR(iVal);

  /** @param {integer} iVal */
  function SetRenderColorG(iVal);

  /** @param {integer} iVal */
  function SetRenderColorB(iVal);

  /** @param {integer} iVal */
  function SetRenderAlpha(iVal);

  /** @returns {integer} */
  function GetRenderMode();

  /** @param {integer} nRenderMode */
  function SetRenderMode(nRenderMode);

  /** @returns {integer} */
  function GetEffects();

  /** @param {integer} nEffects */
  function AddEffects(nEffects);

  /** @param {integer} nEffects */
  function RemoveEffects(nEffects);

  function ClearEffects();

  /** @param {integer} nEffects */
  function SetEffects(nEffects);

  /**
   * @param {integer} nEffects
   * @returns {bool}
   */
  function IsEffectActive(nEffects);

  /**
   * Returns its state flags (FL_).
   * @returns {integer}
   */
  function GetFlags();

  /**
   * Sets state flags (FL_).
   * @param {integer} flags
   */
  function AddFlag(flags);

  /**
   * Clears state flags (FL_).
   * @param {integer} flagsToRemove
   */
  function RemoveFlag(flagsToRemove);

  /** @returns {integer} */
  function GetEFlags();

  /**
   * Sets engine flags (EFL_).
   * @param {integer} nEFlagMask
   */
  function AddEFlags(nEFlagMask);

  /** @param {integer} nEFlagMask */
  function RemoveEFlags(nEFlagMask);

  /** @returns {integer} */
  function GetMoveType();

  /**
   * Chooses how it moves, and what it does on a collision.
   * @param {integer} iMoveType
   */
  function SetMoveType(iMoveType);

  /** @returns {integer} */
  function GetCollisionGroup();

  /**
   * Chooses which kinds of thing it collides with.
   * @param {integer} collisionGroup
   */
  function SetCollisionGroup(collisionGroup);

  /** @returns {integer} */
  function GetSolidFlags();

  /** @param {integer} flags */
  function AddSolidFlags(flags);

  /** @param {integer} flags */
  function RemoveSolidFlags(flags);

  /**
   * Whether it is a player, human or bot.
   * @returns {bool}
   */
  function IsPlayer();

  /** @returns {bool} */
  function IsNPC();

  /** @returns {bool} */
  function IsWeapon();

  /** @returns {bool} */
  function IsWorld();

  /** Removes the entity at the end of the tick. */
  function Destroy();

  /**
   * Returns its place in the list of entities. Players come first, from 1.
   * @returns {integer}
   */
  function entindex();

  /**
   * Calls a function after a delay, and again after the seconds that it returns. Each context has one.
   * @param {string} context
   * @param {function|null} think
   * @param {float} delay
   */
  function SetContextThink(context, think, delay);

  /** @returns {string} */
  function GetDebugName();

  /** @param {string} newTarget */
  function SetName(newTarget);

  /**
   * Moves it to a position in the world.
   * @param {Vector} absOrigin
   */
  function SetAbsOrigin(absOrigin);

  /**
   * Turns it to a rotation in the world.
   * @param {Vector} absAngles
   */
  function SetAbsAngles(absAngles);

  /**
   * @param {Vector} vecOrigin
   * @param {Vector} angAngles
   */
  function SetOriginAngles(vecOrigin, angAngles);

  /**
   * @param {Vector} vecOrigin
   * @param {Vector} angAngles
   * @param {Vector} vecVelocity
   */
  function SetOriginAnglesVelocity(vecOrigin, angAngles, vecVelocity);

  /**
   * Adds to its velocity.
   * @param {Vector} vecImpulse
   */
  function ApplyAbsVelocityImpulse(vecImpulse);

  /** @param {integer} angImpulse */
  function ApplyLocalAngularVelocityImpulse(angImpulse);

  /**
   * @param {Vector} posSrc
   * @param {bool} bNoisy
   * @returns {Vector}
   */
  function BodyTarget(posSrc, bNoisy);

  /**
   * @param {Vector} posSrc
   * @returns {Vector}
   */
  function HeadTarget(posSrc);

  /**
   * @param {float} pitchVel
   * @param {float} yawVel
   * @param {float} rollVel
   */
  function SetAngularVelocity(pitchVel, yawVel, rollVel);

  /** @returns {Vector} */
  function GetAngularVelocity();

  /**
   * Sets its team's number.
   * @param {integer} iTeamNum
   */
  function SetTeam(iTeamNum);

  /** @returns {any} */
  function GetModelKeyValues();

  function Activate();

  /**
   * @param {Vector} vecSpot
   * @returns {bool}
   */
  function IsVisible(vecSpot);

  /**
   * @param {any} pEntity
   * @returns {bool}
   */
  function IsEntVisible(pEntity);

  /**
   * @param {Vector} vecSpot
   * @param {integer} traceMask
   * @returns {bool}
   */
  function IsVisibleWithMask(vecSpot, traceMask);

  /**
   * Hurts it.
   * @param {any} pInfo
   * @returns {integer}
   */
  function TakeDamage(pInfo);

  /** @param {any} pInfo */
  function FireBullets(pInfo);

  /**
   * @param {float} flHealth
   * @param {integer} bitsDamageType
   * @returns {integer}
   */
  function TakeHealth(flHealth, bitsDamageType);

  /**
   * Whether it is alive.
   * @returns {bool}
   */
  function IsAlive();

  /**
   * @param {string} name
   * @returns {string}
   */
  function GetContext(name);

  /**
   * @param {string} name
   * @param {string} value
   * @param {float} duration
   */
  function AddContext(name, value, duration);

  /**
   * @param {string} name
   * @returns {float}
   */
  function GetContextExpireTime(name);

  /** @returns {integer} */
  function GetContextCount();

  /**
   * @param {integer} index
   * @returns {any}
   */
  function GetContextIndex(index);

  /** @returns {integer} */
  function Classify();

  /**
   * Handles an input at once, where EntFire would queue it.
   * @param {string} szInputName
   * @param {string} szValue
   * @param {any} hActivator
   * @param {any} hCaller
   * @returns {bool}
   */
  function AcceptInput(szInputName, szValue, hActivator, hCaller);

  /**
   * @param {string} pszOutput
   * @param {any} hActivator
   * @param {any} hCaller
   * @param {string} szValue
   * @param {float} flDelay
   */
  function FireOutput(pszOutput, hActivator, hCaller, szValue, flDelay);

  /**
   * @param {string} pszOutput
   * @returns {float}
   */
  function GetMaxOutputDelay(pszOutput);

  /**
   * @param {string} pszOutputName
   * @param {string} pszTarget
   * @param {string} pszAction
   * @param {string} pszParameter
   * @param {float} flDelay
   * @param {integer} iMaxTimes
   * @returns {bool}
   */
  function AddOutput(pszOutputName, pszTarget, pszAction, pszParameter, flDelay, iMaxTimes);

  /**
   * @param {string} pszKeyName
   * @returns {string}
   */
  function GetKeyValue(pszKeyName);

  /** @returns {Vector} */
  function GetColorVector();

  /** @returns {integer} */
  function GetColorR();

  /** @returns {integer} */
  function GetColorG();

  /** @returns {integer} */
  function GetColorB();

  /** @returns {integer} */
  function GetAlpha();

  /** @param {Vector} vecColor */
  function SetColorVector(vecColor);

  /** @param {integer} iVal */
  function SetColorR(iVal);

  /** @param {integer} iVal */
  function SetColorG(iVal);

  /** @param {integer} iVal */
  function SetColorB(iVal);

  /** @param {integer} iVal */
  function SetAlpha(iVal);

  /** @returns {integer} */
  function GetSpawnFlags();

  /** @param {integer} nFlags */
  function AddSpawnFlags(nFlags);

  /** @param {integer} nFlags */
  function RemoveSpawnFlags(nFlags);

  function ClearSpawnFlags();

  /**
   * @param {integer} nFlags
   * @returns {bool}
   */
  function HasSpawnFlags(nFlags);

  /** @returns {integer} */
  function GetTransmitState();

  /**
   * @param {integer} nFlag
   * @returns {integer}
   */
  function SetTransmitState(nFlag);

  /** @returns {float} */
  function GetGravity();

  /** @param {float} gravity */
  function SetGravity(gravity);

  /** @returns {float} */
  function GetFriction();

  /** @param {float} flFriction */
  function SetFriction(flFriction);

  /** @returns {float} */
  function GetMass();

  /** @param {float} mass */
  function SetMass(mass);

  /** @returns {integer} */
  function GetSolid();

  /**
   * Chooses the shape that it collides with (SOLID_).
   * @param {integer} i
   */
  function SetSolid(i);

  /** @returns {bool} */
  function IsCombatCharacter();

  /**
   * @param {integer} interactionType
   * @param {any} data
   * @param {any} sourceEnt
   * @returns {bool}
   */
  function DispatchInteraction(interactionType, data, sourceEnt);

  /** @returns {integer} */
  function GetTakeDamage();

  /** @param {integer} val */
  function SetTakeDamage(val);

  /**
   * @param {string} szFunc
   * @param {float} flTime
   */
  function SetThinkFunction(szFunc, flTime);

  function StopThinkFunction();

  /**
   * @param {any} hFunc
   * @param {float} time
   */
  function SetThink(hFunc, time);

  function StopThink();

  /**
   * Turns it to a rotation.
   * @param {Vector} angles
   */
  function SetAngles(angles);
}

/** An entity with a model that can be animated. */
class CBaseAnimating extends CBaseEntity {
  /**
   * @param {string} szName
   * @returns {float}
   */
  function GetPoseParameter(szName);

  /**
   * @param {string} szName
   * @param {float} fValue
   */
  function SetPoseParameter(szName, fValue);

  /**
   * @param {integer} iAttachment
   * @returns {Vector}
   */
  function GetAttachmentAngles(iAttachment);

  /**
   * @param {integer} iAttachment
   * @returns {any}
   */
  function GetAttachmentMatrix(iAttachment);

  /**
   * @param {string} szName
   * @returns {integer}
   */
  function LookupBone(szName);

  /**
   * @param {integer} iBone
   * @param {any} hTransform
   */
  function GetBoneTransform(iBone, hTransform);

  /**
   * @param {integer} iBone
   * @param {any} hTransform
   */
  function SetBoneTransform(iBone, hTransform);

  /**
   * @param {any} attachTarget
   * @param {integer} boneIndexAttached
   * @param {Vector} bonePosition
   * @param {Vector} boneAngles
   */
  function AttachEntityToBone(attachTarget, boneIndexAttached, bonePosition, boneAngles);

  /** @param {any} boneAttachment */
  function RemoveBoneAttachment(boneAttachment);

  function DestroyBoneAttachments();

  /** @returns {integer} */
  function GetNumBoneAttachments();

  /**
   * @param {integer} i
   * @returns {any}
   */
  function GetBoneAttachment(i);

  /**
   * @param {integer} iGroup
   * @returns {integer}
   */
  function GetBodygroup(iGroup);

  /**
   * @param {integer} iGroup
   * @returns {string}
   */
  function GetBodygroupName(iGroup);

  /**
   * @param {string} name
   * @returns {integer}
   */
  function FindBodygroupByName(name);

  /**
   * @param {integer} iGroup
   * @returns {integer}
   */
  function GetBodygroupCount(iGroup);

  /** @returns {integer} */
  function GetNumBodyGroups();

  /** @returns {integer} */
  function GetSequence();

  /** @param {integer} nSequence */
  function SetSequence(nSequence);

  /** @returns {bool} */
  function SequenceLoops();

  /**
   * Returns the number of an animation, or -1.
   * @param {string} label
   * @returns {integer}
   */
  function LookupSequence(label);

  /**
   * @param {string} label
   * @returns {integer}
   */
  function LookupActivity(label);

  /**
   * @param {integer} iSequence
   * @returns {string}
   */
  function GetSequenceName(iSequence);

  /**
   * @param {integer} iSequence
   * @returns {string}
   */
  function GetSequenceActivityName(iSequence);

  /**
   * @param {integer} iSequence
   * @returns {float}
   */
  function GetSequenceMoveDist(iSequence);

  /**
   * @param {integer} iSequence
   * @returns {integer}
   */
  function GetSequenceActivity(iSequence);

  /**
   * @param {integer} activity
   * @param {integer} curSequence
   * @returns {integer}
   */
  function SelectWeightedSequence(activity, curSequence);

  /** @returns {float} */
  function GetPlaybackRate();

  /** @param {float} rate */
  function SetPlaybackRate(rate);

  /** @returns {float} */
  function GetCycle();

  /** @param {float} flCycle */
  function SetCycle(flCycle);

  /** @returns {integer} */
  function GetSkin();

  /** @param {integer} iSkin */
  function SetSkin(iSkin);

  /** @returns {integer} */
  function GetForceBone();

  /** @param {integer} iBone */
  function SetForceBone(iBone);

  /** @returns {Vector} */
  function GetRagdollForce();

  /** @param {Vector} vecForce */
  function SetRagdollForce(vecForce);

  /**
   * @param {Vector} force
   * @returns {bool}
   */
  function BecomeRagdollOnClient(force);

  /** @returns {bool} */
  function IsRagdoll();

  /**
   * @param {integer} boneIndex
   * @returns {integer}
   */
  function GetPhysicsBone(boneIndex);

  /** @returns {integer} */
  function GetNumBones();

  /**
   * @param {integer} iSequence
   * @returns {float}
   */
  function SequenceDuration(iSequence);

  /**
   * @param {integer} iSequence
   * @returns {bool}
   */
  function SequenceHasMovement(iSequence);

  /**
   * @param {integer} iSequence
   * @returns {float}
   */
  function GetSequenceMoveYaw(iSequence);

  /**
   * @param {integer} activity
   * @returns {integer}
   */
  function SelectHeaviestSequence(activity);

  /**
   * @param {integer} iSequence
   * @returns {any}
   */
  function GetSequenceKeyValues(iSequence);

  function ResetSequenceInfo();
  function StudioFrameAdvance();

  /** @returns {float} */
  function GetModelScale();

  /**
   * Resizes its model, over some seconds.
   * @param {float} scale
   * @param {float} change_duration
   */
  function SetModelScale(scale, change_duration);

  /**
   * @param {string} pMaterialName
   * @param {float} flStartTime
   * @param {bool} bNPCOnly
   * @param {integer} nDissolveType
   * @param {Vector} vDissolverOrigin
   * @param {integer} iMagnitude
   * @returns {bool}
   */
  function Dissolve(pMaterialName, flStartTime, bNPCOnly, nDissolveType, vDissolverOrigin, iMagnitude);

  /**
   * @param {float} flFlameLifetime
   * @param {bool} bNPCOnly
   * @param {float} flSize
   * @param {bool} bCalledByLevelDesigner
   */
  function Ignite(flFlameLifetime, bNPCOnly, flSize, bCalledByLevelDesigner);

  /**
   * @param {integer} rate
   * @param {integer} floor
   */
  function Scorch(rate, floor);

  /** @returns {bool} */
  function CanBecomeRagdoll();
}

class CClientRagdoll extends CBaseAnimating {
  function FadeOut();

  /**
   * @param {integer} iIndex
   * @returns {any}
   */
  function GetRagdollObject(iIndex);

  /** @returns {integer} */
  function GetRagdollObjectCount();
}

class CBaseFlex extends CBaseAnimating {
  /** @returns {any} */
  function GetCurrentScene();

  /**
   * @param {integer} index
   * @returns {any}
   */
  function GetSceneByIndex(index);

  /** @param {Vector} viewtarget */
  function SetViewtarget(viewtarget);
}

class CBaseCombatCharacter extends CBaseFlex {
  /**
   * @param {integer} iType
   * @returns {integer}
   */
  function GetAmmoCount(iType);

  /**
   * Returns the weapon in hand, or null.
   * @returns {CBaseCombatWeapon|null}
   */
  function GetActiveWeapon();

  /**
   * @param {integer} i
   * @returns {any}
   */
  function GetWeapon(i);

  /** @returns {integer} */
  function WeaponCount();

  /**
   * @param {string} pszWeapon
   * @param {integer} iSubType
   * @returns {any}
   */
  function FindWeapon(pszWeapon, iSubType);

  /** @param {any} hTable */
  function GetAllWeapons(hTable);

  /** @returns {integer} */
  function GetCurrentWeaponProficiency();

  /** @returns {Vector} */
  function ShootPosition();

  /** @param {bool} bDisallowWeaponPickup */
  function DropAllWeapons(bDisallowWeaponPickup);

  /** @param {any} hWeapon */
  function EquipWeapon(hWeapon);

  /** @param {any} hWeapon */
  function DropWeapon(hWeapon);

  /**
   * @param {integer} iCount
   * @param {integer} iAmmoIndex
   * @param {bool} bSuppressSound
   * @returns {integer}
   */
  function GiveAmmo(iCount, iAmmoIndex, bSuppressSound);

  /**
   * @param {integer} iCount
   * @param {integer} iAmmoIndex
   */
  function RemoveAmmo(iCount, iAmmoIndex);

  /**
   * @param {integer} iType
   * @param {integer} iCount
   */
  function SetAmmoCount(iType, iCount);

  function DoMuzzleFlash();

  /**
   * @param {any} hWeapon
   * @param {any} hTarget
   * @returns {Vector}
   */
  function GetAttackSpread(hWeapon, hTarget);

  /**
   * @param {any} hWeapon
   * @param {any} hTarget
   * @returns {float}
   */
  function GetSpreadBias(hWeapon, hTarget);

  /**
   * @param {any} pTarget
   * @returns {integer}
   */
  function GetRelationship(pTarget);

  /**
   * @param {any} pTarget
   * @returns {integer}
   */
  function GetRelationPriority(pTarget);

  /**
   * @param {any} pTarget
   * @param {integer} disposition
   * @param {integer} priority
   */
  function SetRelationship(pTarget, disposition, priority);

  /**
   * @param {integer} classify
   * @param {integer} disposition
   * @param {integer} priority
   */
  function SetClassRelationship(classify, disposition, priority);

  /** @returns {any} */
  function GetVehicleEntity();

  /**
   * @param {Vector} vecSpot
   * @returns {bool}
   */
  function InViewCone(vecSpot);

  /**
   * @param {any} pEntity
   * @returns {bool}
   */
  function EntInViewCone(pEntity);

  /**
   * @param {Vector} vecSpot
   * @returns {bool}
   */
  function InAimCone(vecSpot);

  /**
   * @param {any} pEntity
   * @returns {bool}
   */
  function EntInAimCone(pEntity);

  /** @returns {Vector} */
  function BodyAngles();

  /** @returns {Vector} */
  function BodyDirection2D();

  /** @returns {Vector} */
  function BodyDirection3D();

  /** @returns {Vector} */
  function HeadDirection2D();

  /** @returns {Vector} */
  function HeadDirection3D();

  /** @returns {Vector} */
  function EyeDirection2D();

  /** @returns {Vector} */
  function EyeDirection3D();

  /** @returns {integer} */
  function LastHitGroup();

  function AddGlowEffect();
  function RemoveGlowEffect();

  /** @returns {bool} */
  function IsGlowEffectActive();

  /**
   * @param {float} red
   * @param {float} green
   * @param {float} blue
   * @param {float} alpha
   */
  function SetGlowColor(red, green, blue, alpha);
}

class CPointCommentaryNode extends CBaseAnimating {
  /** @returns {bool} */
  function IsActive();

  /** @returns {string} */
  function GetCommentaryFile();

  /** @param {string} pszNewFile */
  function SetCommentaryFile(pszNewFile);

  /** @returns {string} */
  function GetSpeakers();

  /** @param {string} pszSpeakers */
  function SetSpeakers(pszSpeakers);

  /** @returns {string} */
  function GetPrintName();

  /** @param {string} pszPrintName */
  function SetPrintName(pszPrintName);

  /** @returns {string} */
  function GetFootnote();

  /** @param {string} pszFootnote */
  function SetFootnote(pszFootnote);

  /** @returns {integer} */
  function GetCommentaryType();

  /** @param {integer} iType */
  function SetCommentaryType(iType);

  /** @returns {bool} */
  function IsDisabled();

  /** @param {bool} bDisabled */
  function SetDisabled(bDisabled);

  /** @returns {bool} */
  function HasViewTarget();

  /** @returns {bool} */
  function PreventsMovement();

  /** @returns {bool} */
  function CannotBeStopped();

  function AbortPlaying();
}

class CRopeKeyframe extends CBaseEntity {
  /**
   * @param {integer} index
   * @returns {Vector}
   */
  function GetNodePosition(index);

  /** @returns {integer} */
  function GetNumNodes();

  /** @returns {any} */
  function GetStartEntity();

  /** @returns {any} */
  function GetEndEntity();

  /** @param {float} flHangDist */
  function SetupHangDistance(flHangDist);

  /** @param {integer} slack */
  function SetSlack(slack);

  /** @returns {integer} */
  function GetRopeFlags();

  /** @param {integer} flags */
  function SetRopeFlags(flags);

  /** @param {Vector} vColorMod */
  function SetColorMod(vColorMod);

  /**
   * @param {Vector} vCenter
   * @param {float} flRadius
   * @param {float} flMagnitude
   */
  function ShakeRope(vCenter, flRadius, flMagnitude);

  /** @returns {bool} */
  function AnyPointsMoved();
}

class ISurface {
  /**
   * Plays a sound file on this client.
   * @param {string} sound
   */
  function PlaySound(sound);

  /**
   * Sets the colour for what is drawn next.
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   */
  function SetColor(r, g, b, a);

  /**
   * Fills a rectangle with the current colour.
   * @param {integer} x0
   * @param {integer} y0
   * @param {integer} width
   * @param {integer} height
   */
  function DrawFilledRect(x0, y0, width, height);

  /**
   * Fills a rectangle with the current colour, fading from one opacity to another.
   * @param {integer} x0
   * @param {integer} y0
   * @param {integer} width
   * @param {integer} height
   * @param {integer} a0
   * @param {integer} a1
   * @param {bool} bHorz
   */
  function DrawFilledRectFade(x0, y0, width, height, a0, a1, bHorz);

  /**
   * Draws a rectangle's edges in the current colour.
   * @param {integer} x0
   * @param {integer} y0
   * @param {integer} width
   * @param {integer} height
   * @param {integer} thickness
   */
  function DrawOutlinedRect(x0, y0, width, height, thickness);

  /**
   * @param {integer} x0
   * @param {integer} y0
   * @param {integer} x1
   * @param {integer} y1
   */
  function DrawLine(x0, y0, x1, y1);

  /**
   * @param {integer} x
   * @param {integer} y
   * @param {integer} radius
   * @param {integer} segments
   */
  function DrawOutlinedCircle(x, y, radius, segments);

  /**
   * Sets the colour for the text that is drawn next.
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   */
  function SetTextColor(r, g, b, a);

  /**
   * Sets where the next text is drawn.
   * @param {integer} x
   * @param {integer} y
   */
  function SetTextPos(x, y);

  /** @param {integer} font */
  function SetTextFont(font);

  /**
   * @param {string} text
   * @param {integer} drawType
   */
  function DrawText(text, drawType);

  /**
   * @param {integer} ch
   * @param {integer} drawType
   */
  function DrawUnicodeChar(ch, drawType);

  /**
   * Returns the handle of a font.
   * @param {string} name
   * @param {bool} proportional
   * @param {string} scheme
   * @returns {integer}
   */
  function GetFont(name, proportional, scheme = "");

  /**
   * Returns the width of a text in a font.
   * @param {integer} font
   * @param {string} text
   * @returns {integer}
   */
  function GetTextWidth(font, text);

  /**
   * Returns a font's height in pixels.
   * @param {integer} font
   * @returns {integer}
   */
  function GetFontTall(font);

  /**
   * @param {integer} font
   * @param {integer} ch
   * @returns {integer}
   */
  function GetCharacterWidth(font, ch);

  /**
   * Defines a font under a name.
   * @param {string} name
   * @param {table} properties
   */
  function CreateFont(name, properties);

  /**
   * @param {string} fontFileName
   * @returns {bool}
   */
  function AddCustomFontFile(fontFileName);

  /**
   * @param {string} name
   * @returns {integer}
   */
  function GetTextureID(name);

  /**
   * Loads a texture if need be, and returns its ID.
   * @param {string} name
   * @param {bool} hardware_filter
   * @param {bool} force_reload
   * @param {bool} procedural
   * @returns {integer}
   */
  function ValidateTexture(name, hardware_filter, force_reload = false, procedural = false);

  /**
   * @param {integer} id
   * @param {string} filename
   * @param {bool} hardwareFilter
   */
  function SetTextureFile(id, filename, hardwareFilter);

  /**
   * @param {integer} id
   * @returns {integer}
   */
  function GetTextureWide(id);

  /**
   * @param {integer} id
   * @returns {integer}
   */
  function GetTextureTall(id);

  /**
   * Sets the texture for what is drawn next.
   * @param {integer} id
   */
  function SetTexture(id);

  /**
   * Draws the current texture.
   * @param {integer} x0
   * @param {integer} y0
   * @param {integer} width
   * @param {integer} height
   */
  function DrawTexturedRect(x0, y0, width, height);

  /**
   * @param {integer} x0
   * @param {integer} y0
   * @param {integer} x1
   * @param {integer} y1
   * @param {float} texs0
   * @param {float} text0
   * @param {float} texs1
   * @param {float} text1
   */
  function DrawTexturedSubRect(x0, y0, x1, y1, texs0, text0, texs1, text1);

  /**
   * Draws a texture, tinted with a colour.
   * @param {integer} texture
   * @param {integer} x
   * @param {integer} y
   * @param {integer} wide
   * @param {integer} tall
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   */
  function DrawTexturedBox(texture, x, y, wide, tall, r, g, b, a);

  /**
   * Draws text in a font and colour.
   * @param {integer} font
   * @param {integer} x
   * @param {integer} y
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   * @param {string} text
   */
  function DrawColoredText(font, x, y, r, g, b, a, text);

  /**
   * @param {integer} font
   * @param {integer} x
   * @param {integer} y
   * @param {integer} w
   * @param {integer} h
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   * @param {string} text
   */
  function DrawColoredTextRect(font, x, y, w, h, r, g, b, a, text);

  /**
   * @param {integer} x
   * @param {integer} y
   * @param {integer} w
   * @param {integer} t
   * @param {float} yaw
   */
  function DrawTexturedRectRotated(x, y, w, t, yaw);
}

class IScriptVGUIObject {}

class Panel {
  /** @param {integer} arg1 */
  function Destroy(arg1);

  /** Applies the panel's scheme now, so that later settings are not overwritten. */
  function MakeReadyForUse();

  /** @returns {string} */
  function GetName();

  /**
   * Calls the panel's "OnTick" callback every so many milliseconds.
   * @param {integer} i
   */
  function AddTickSignal(i);

  function RemoveTickSignal();

  /** @returns {any} */
  function GetParent();

  /** @param {any} parent */
  function SetParent(parent);

  /** @param {any} arr */
  function GetChildren(arr);

  /**
   * Returns the panel's distance from its parent's left edge.
   * @returns {integer}
   */
  function GetXPos();

  /**
   * Returns the panel's distance from its parent's top.
   * @returns {integer}
   */
  function GetYPos();

  /**
   * Moves the panel within its parent.
   * @param {integer} x
   * @param {integer} y
   */
  function SetPos(x, y);

  /** @returns {integer} */
  function GetZPos();

  /**
   * Sets which of its siblings the panel is drawn over.
   * @param {integer} i
   */
  function SetZPos(i);

  /**
   * Sets the panel's width and height.
   * @param {integer} w
   * @param {integer} t
   */
  function SetSize(w, t);

  /**
   * Returns the panel's width.
   * @returns {integer}
   */
  function GetWide();

  /** @param {integer} w */
  function SetWide(w);

  /**
   * Returns the panel's height.
   * @returns {integer}
   */
  function GetTall();

  /** @param {integer} t */
  function SetTall(t);

  /** @returns {integer} */
  function GetAlpha();

  /**
   * Sets the panel's opacity, from 0 to 255.
   * @param {integer} i
   */
  function SetAlpha(i);

  /**
   * Shows or hides the panel.
   * @param {bool} i
   */
  function SetVisible(i);

  /**
   * Whether the panel is shown.
   * @returns {bool}
   */
  function IsVisible();

  /**
   * @param {integer} x
   * @param {integer} y
   * @returns {bool}
   */
  function IsWithin(x, y);

  /** @param {bool} i */
  function SetEnabled(i);

  /** @returns {bool} */
  function IsEnabled();

  /**
   * Chooses whether the panel's contents are drawn.
   * @param {bool} i
   */
  function SetPaintEnabled(i);

  /**
   * Chooses whether the panel's background is drawn.
   * @param {bool} i
   */
  function SetPaintBackgroundEnabled(i);

  /** @param {bool} i */
  function SetPaintBorderEnabled(i);

  /** @param {bool} i */
  function SetPostChildPaintEnabled(i);

  /** @param {integer} i */
  function SetPaintBackgroundType(i);

  /**
   * Sets the colour of the panel's text.
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   */
  function SetFgColor(r, g, b, a);

  /**
   * Sets the panel's background colour.
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   */
  function SetBgColor(r, g, b, a);

  /** @param {integer} cursor */
  function SetCursor(cursor);

  /** @returns {bool} */
  function IsCursorOver();

  /** @returns {bool} */
  function HasFocus();

  function RequestFocus();
  function MakePopup();
  function MoveToFront();

  /** @param {bool} i */
  function SetMouseInputEnabled(i);

  /** @param {bool} i */
  function SetKeyBoardInputEnabled(i);

  /**
   * @param {integer} x
   * @param {integer} y
   * @param {integer} wide
   * @param {integer} tall
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   * @param {bool} hollow
   */
  function DrawBox(x, y, wide, tall, r, g, b, a, hollow);

  /**
   * @param {integer} x
   * @param {integer} y
   * @param {integer} wide
   * @param {integer} tall
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   * @param {integer} alpha0
   * @param {integer} alpha1
   * @param {bool} bHorizontal
   * @param {bool} hollow
   */
  function DrawBoxFade(x, y, wide, tall, r, g, b, a, alpha0, alpha1, bHorizontal, hollow);

  /**
   * Sets the function that handles one of the panel's events, such as "Paint".
   * @param {string} cb
   * @param {any} fn
   */
  function SetCallback(cb, fn);
}

class EditablePanel extends Panel {
  /** @param {string} resName */
  function LoadControlSettings(resName);

  /**
   * @param {string} childName
   * @returns {any}
   */
  function FindChildByName(childName);
}

class Label extends Panel {
  /**
   * Sets the label's text.
   * @param {string} text
   */
  function SetText(text);

  /**
   * Sets the label's font.
   * @param {integer} i
   */
  function SetFont(i);

  /** @param {bool} i */
  function SetAllCaps(i);

  /** @param {bool} i */
  function SetWrap(i);

  /** @param {bool} i */
  function SetCenterWrap(i);

  /**
   * Sets where in the label its text stands.
   * @param {integer} i
   */
  function SetContentAlignment(i);

  /**
   * @param {integer} x
   * @param {integer} y
   */
  function SetTextInset(x, y);

  function SizeToContents();

  /** @param {any} control */
  function SetAssociatedControl(control);

  /**
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   * @param {integer} iTextStreamIndex
   */
  function AddColorChange(r, g, b, a, iTextStreamIndex);

  function ClearColorChangeStream();
}

class Button extends Label {
  /** @param {integer} activationType */
  function SetButtonActivationType(activationType);

  /** @returns {bool} */
  function IsArmed();

  /** @param {bool} state */
  function SetArmed(state);

  /** @returns {bool} */
  function IsSelected();

  /** @param {bool} state */
  function SetSelected(state);

  /** @returns {bool} */
  function IsDepressed();

  /** @param {bool} state */
  function ForceDepressed(state);

  /**
   * @param {integer} code
   * @param {bool} state
   */
  function SetMouseClickEnabled(code, state);

  /**
   * @param {integer} code
   * @returns {bool}
   */
  function IsMouseClickEnabled(code);

  /**
   * @param {integer} fr
   * @param {integer} fg
   * @param {integer} fb
   * @param {integer} fa
   * @param {integer} br
   * @param {integer} bg
   * @param {integer} bb
   * @param {integer} ba
   */
  function SetDefaultColor(fr, fg, fb, fa, br, bg, bb, ba);

  /**
   * @param {integer} fr
   * @param {integer} fg
   * @param {integer} fb
   * @param {integer} fa
   * @param {integer} br
   * @param {integer} bg
   * @param {integer} bb
   * @param {integer} ba
   */
  function SetArmedColor(fr, fg, fb, fa, br, bg, bb, ba);

  /**
   * @param {integer} fr
   * @param {integer} fg
   * @param {integer} fb
   * @param {integer} fa
   * @param {integer} br
   * @param {integer} bg
   * @param {integer} bb
   * @param {integer} ba
   */
  function SetSelectedColor(fr, fg, fb, fa, br, bg, bb, ba);

  /**
   * @param {integer} fr
   * @param {integer} fg
   * @param {integer} fb
   * @param {integer} fa
   * @param {integer} br
   * @param {integer} bg
   * @param {integer} bb
   * @param {integer} ba
   */
  function SetDepressedColor(fr, fg, fb, fa, br, bg, bb, ba);

  /** @param {string} sound */
  function SetArmedSound(sound);

  /** @param {string} sound */
  function SetDepressedSound(sound);

  /** @param {string} sound */
  function SetReleasedSound(sound);

  /**
   * @param {string} cb
   * @param {any} fn
   */
  function SetCallback(cb, fn);
}

class ImagePanel extends Panel {
  /**
   * Shows a material in the panel.
   * @param {string} imageName
   * @param {bool} hardwareFilter
   */
  function SetImage(imageName, hardwareFilter);

  /**
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   */
  function SetDrawColor(r, g, b, a);

  /** @param {bool} bTile */
  function SetTileImage(bTile);

  /**
   * Chooses whether the image is stretched to fit.
   * @param {bool} state
   */
  function SetShouldScaleImage(state);

  /** @param {integer} rotation */
  function SetRotation(rotation);
}

class Frame extends Panel {
  /**
   * @param {integer} wide
   * @param {integer} tall
   */
  function SetMinimumSize(wide, tall);

  /** @param {string} titel */
  function SetTitle(titel);

  function Close();

  /** @param {bool} state */
  function SetDeleteSelfOnClose(state);

  /** @param {bool} state */
  function SetMoveable(state);

  /** @param {bool} state */
  function SetSizeable(state);

  /** @param {bool} state */
  function SetCloseButtonVisible(state);

  /** @param {bool} state */
  function SetTitleBarVisible(state);

  /**
   * @param {string} cb
   * @param {any} fn
   */
  function SetCallback(cb, fn);
}

class RichText extends Panel {
  /** @param {string} text */
  function SetText(text);

  /** @param {integer} i */
  function SetFont(i);

  /** @param {string} text */
  function InsertString(text);

  /** @param {bool} bInteractive */
  function SetPanelInteractive(bInteractive);

  /** @param {bool} bInvis */
  function SetUnusedScrollbarInvisible(bInvis);

  function GotoTextStart();
  function GotoTextEnd();

  /** @param {integer} maxChars */
  function SetMaximumCharCount(maxChars);

  /**
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   */
  function InsertColorChange(r, g, b, a);

  /** @returns {integer} */
  function GetNumLines();

  function SetDrawTextOnly();
}

class TextEntry extends Panel {
  /** @param {string} text */
  function SetText(text);

  /** @returns {string} */
  function GetText();

  /** @param {integer} i */
  function SetFont(i);

  /** @param {bool} state */
  function SetEditable(state);

  function GotoTextStart();
  function GotoTextEnd();

  /** @param {string} text */
  function InsertString(text);

  function SelectNone();

  /** @param {bool} state */
  function SetMultiline(state);

  /** @param {bool} state */
  function SetVerticalScrollbar(state);

  /** @param {bool} state */
  function SetCatchEnterKey(state);

  /** @param {integer} maxChars */
  function SetMaximumCharCount(maxChars);

  /** @param {bool} state */
  function SetAllowNumericInputOnly(state);

  /**
   * @param {string} cb
   * @param {any} fn
   */
  function SetCallback(cb, fn);
}

class AvatarImage extends Panel {
  /**
   * @param {string} steam2id
   * @param {integer} eAvatarSize
   */
  function SetPlayer(steam2id, eAvatarSize);

  /**
   * @param {integer} entindex
   * @param {integer} eAvatarSize
   */
  function SetPlayerByIndex(entindex, eAvatarSize);

  /** @param {string} imageName */
  function SetDefaultAvatar(imageName);

  /** @param {bool} state */
  function SetShouldScaleImage(state);
}

class TGAImage extends Panel {
  /**
   * @param {string} imageName
   * @param {bool} hardwareFilter
   */
  function SetImage(imageName, hardwareFilter);

  /**
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   */
  function SetDrawColor(r, g, b, a);

  /** @param {bool} state */
  function SetShouldScaleImage(state);
}

class PNGImage extends Panel {
  /**
   * @param {string} imageName
   * @param {bool} hardwareFilter
   */
  function SetImage(imageName, hardwareFilter);

  /**
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   */
  function SetDrawColor(r, g, b, a);

  /** @param {bool} state */
  function SetShouldScaleImage(state);
}

class IVGui {
  /**
   * Creates a panel of a kind, such as "Label", inside another.
   * @param {string} type
   * @param {any} parent
   * @param {string} name
   * @returns {any}
   */
  function CreatePanel(type, parent, name);

  /** @returns {integer} */
  function GetClientDLLRootPanel();

  /** @returns {integer} */
  function GetHudViewport();

  /**
   * Returns the panel that covers the screen, as a parent for others.
   * @returns {integer}
   */
  function GetRootPanel();
}

class IInput {
  /** @param {any} weapon */
  function MakeWeaponSelection(weapon);

  /**
   * @param {integer} x
   * @param {integer} y
   */
  function SetCursorPos(x, y);

  /**
   * @param {integer} code
   * @returns {integer}
   */
  function GetAnalogValue(code);

  /**
   * @param {integer} code
   * @returns {integer}
   */
  function GetAnalogDelta(code);

  /**
   * @param {integer} code
   * @returns {bool}
   */
  function IsButtonDown(code);

  /**
   * @param {string} key
   * @returns {integer}
   */
  function StringToButtonCode(key);

  /**
   * @param {integer} code
   * @returns {string}
   */
  function ButtonCodeToString(code);

  /**
   * @param {string} bind
   * @returns {string}
   */
  function LookupBinding(bind);

  /**
   * @param {integer} code
   * @returns {string}
   */
  function BindingForKey(code);
}

/**
 * Shows or hides one of the game's own HUD elements.
 * @param {string} name
 * @param {bool} state
 */
function SetHudElementVisible(name, state);

/**
 * Scales a width from a screen 640 wide to this one.
 * @param {float} x
 * @returns {integer}
 */
function XRES(x);

/**
 * Scales a height from a screen 480 high to this one.
 * @param {float} y
 * @returns {integer}
 */
function YRES(y);

/** @param {string} text */
function SetClipboardText(text);

/**
 * @param {integer} x
 * @param {integer} y
 * @returns {Vector}
 */
function ScreenToWorld(x, y);

/**
 * @param {integer} x
 * @param {integer} y
 * @returns {Vector}
 */
function ScreenToRay(x, y);

/**
 * @param {Vector} pos
 * @param {any} out
 * @returns {bool}
 */
function ScreenTransform(pos, out);

class CEntities {
  /** @returns {CHL2_Player|null} */
  function GetLocalPlayer();

  /**
   * Creates an entity without spawning it.
   * @param {string<Classname>} classname
   * @returns {Classname[classname]|null}
   */
  function CreateByClassname(classname);

  function EnableEntityListening();
  function DisableEntityListening();

  /**
   * @param {any} hStartEntity
   * @param {string} szName
   * @param {Vector} vecMins
   * @param {Vector} vecMaxs
   * @returns {any}
   */
  function FindByClassnameWithinBox(hStartEntity, szName, vecMins, vecMaxs);

  /**
   * @param {Vector} origin
   * @param {Vector} facing
   * @param {float} threshold
   * @param {string} classname
   * @returns {any}
   */
  function FindByClassNearestFacing(origin, facing, threshold, classname);

  /**
   * @param {string} szName
   * @param {Vector} vecSrc
   * @param {float} flRadius
   * @returns {any}
   */
  function FindByClassnameNearest2D(szName, vecSrc, flRadius);

  /**
   * @param {string} pszName
   * @param {any} hFunc
   * @param {bool} bCanReturnMultiple
   */
  function AddCustomProcedural(pszName, hFunc, bCanReturnMultiple);

  /** @param {string} pszName */
  function RemoveCustomProcedural(pszName);
}

class CScriptMaterialProxy {
  /**
   * @param {integer} i
   * @returns {string}
   */
  function GetVarString(i);

  /**
   * @param {integer} i
   * @returns {integer}
   */
  function GetVarInt(i);

  /**
   * @param {integer} i
   * @returns {float}
   */
  function GetVarFloat(i);

  /**
   * @param {integer} i
   * @returns {Vector}
   */
  function GetVarVector(i);

  /**
   * @param {integer} i
   * @param {string} value
   */
  function SetVarString(i, value);

  /**
   * @param {integer} i
   * @param {integer} value
   */
  function SetVarInt(i, value);

  /**
   * @param {integer} i
   * @param {float} value
   */
  function SetVarFloat(i, value);

  /**
   * @param {integer} i
   * @param {Vector} value
   */
  function SetVarVector(i, value);

  /**
   * @param {integer} i
   * @returns {string}
   */
  function GetVarName(i);
}

/**
 * Returns the map's name.
 * @returns {string}
 */
function GetMapName();

/** @returns {bool} */
function Con_IsVisible();

/**
 * Returns the screen's width in pixels.
 * @returns {integer}
 */
function ScreenWidth();

/**
 * Returns the screen's height in pixels.
 * @returns {integer}
 */
function ScreenHeight();

/** @returns {bool} */
function IsWindowedMode();

/** @returns {Vector} */
function MainViewOrigin();

/** @returns {Vector} */
function MainViewAngles();

/** @returns {Vector} */
function PrevMainViewOrigin();

/** @returns {Vector} */
function PrevMainViewAngles();

/** @returns {Vector} */
function MainViewForward();

/** @returns {Vector} */
function MainViewRight();

/** @returns {Vector} */
function MainViewUp();

/** @returns {Vector} */
function CurrentViewOrigin();

/** @returns {Vector} */
function CurrentViewAngles();

/** @returns {Vector} */
function CurrentViewForward();

/** @returns {Vector} */
function CurrentViewRight();

/** @returns {Vector} */
function CurrentViewUp();

/**
 * Spawns a prop with a model at a position.
 * @param {string} pszEntityName
 * @param {Vector} vOrigin
 * @param {string} pszModelName
 * @param {integer} iAnim
 * @returns {any}
 */
function CreateProp(pszEntityName, vOrigin, pszModelName, iAnim);

class CBaseAnimatingOverlay extends CBaseAnimating {
  /** @returns {integer} */
  function GetNumAnimOverlays();

  function RemoveAllGestures();

  /**
   * @param {integer} iLayer
   * @returns {bool}
   */
  function IsValidLayer(iLayer);

  /** @returns {bool} */
  function HasActiveLayer();

  /**
   * @param {integer} iLayer
   * @param {float} flKillRate
   * @param {float} flKillDelay
   */
  function RemoveLayer(iLayer, flKillRate, flKillDelay);

  /** @param {integer} iLayer */
  function FastRemoveLayer(iLayer);

  /**
   * @param {string} pszActivity
   * @param {bool} autokill
   * @returns {integer}
   */
  function AddGesture(pszActivity, autokill);

  /**
   * @param {integer} iActivity
   * @param {bool} autokill
   * @returns {integer}
   */
  function AddGestureID(iActivity, autokill);

  /**
   * @param {string} pszSequence
   * @param {bool} autokill
   * @returns {integer}
   */
  function AddGestureSequence(pszSequence, autokill);

  /**
   * @param {integer} iSequence
   * @param {bool} autokill
   * @returns {integer}
   */
  function AddGestureSequenceID(iSequence, autokill);

  /**
   * @param {string} pszActivity
   * @returns {integer}
   */
  function FindGestureLayer(pszActivity);

  /**
   * @param {integer} iActivity
   * @returns {integer}
   */
  function FindGestureLayerByID(iActivity);

  /**
   * @param {integer} iLayer
   * @returns {string}
   */
  function GetLayerActivity(iLayer);

  /**
   * @param {integer} iLayer
   * @returns {integer}
   */
  function GetLayerActivityID(iLayer);

  /**
   * @param {integer} iLayer
   * @returns {integer}
   */
  function GetLayerSequence(iLayer);

  /**
   * @param {integer} iLayer
   * @param {float} flDuration
   */
  function SetLayerDuration(iLayer, flDuration);

  /**
   * @param {integer} iLayer
   * @returns {float}
   */
  function GetLayerDuration(iLayer);

  /**
   * @param {integer} iLayer
   * @param {float} flCycle
   */
  function SetLayerCycle(iLayer, flCycle);

  /**
   * @param {integer} iLayer
   * @returns {float}
   */
  function GetLayerCycle(iLayer);

  /**
   * @param {integer} iLayer
   * @param {float} flPlaybackRate
   */
  function SetLayerPlaybackRate(iLayer, flPlaybackRate);

  /**
   * @param {integer} iLayer
   * @param {float} flWeight
   */
  function SetLayerWeight(iLayer, flWeight);

  /**
   * @param {integer} iLayer
   * @returns {float}
   */
  function GetLayerWeight(iLayer);

  /**
   * @param {integer} iLayer
   * @param {float} flBlendIn
   */
  function SetLayerBlendIn(iLayer, flBlendIn);

  /**
   * @param {integer} iLayer
   * @param {float} flBlendOut
   */
  function SetLayerBlendOut(iLayer, flBlendOut);

  /**
   * @param {integer} iLayer
   * @param {bool} bAutokill
   */
  function SetLayerAutokill(iLayer, bAutokill);

  /**
   * @param {integer} iLayer
   * @param {bool} bLooping
   */
  function SetLayerLooping(iLayer, bLooping);

  /**
   * @param {integer} iLayer
   * @param {bool} bNoRestore
   */
  function SetLayerNoRestore(iLayer, bNoRestore);

  /**
   * @param {integer} iLayer
   * @param {bool} bNoEvents
   */
  function SetLayerNoEvents(iLayer, bNoEvents);
}

class CAI_BaseNPC extends CBaseCombatCharacter {
  /** @returns {any} */
  function GetEnemy();

  /** @param {any} pEnemy */
  function SetEnemy(pEnemy);

  /** @returns {Vector} */
  function GetEnemyLKP();

  /**
   * @param {any} pEnemy
   * @returns {any}
   */
  function FindEnemyMemory(pEnemy);

  /** @returns {float} */
  function GetLastAttackTime();

  /** @returns {float} */
  function GetLastDamageTime();

  /** @returns {float} */
  function GetLastPlayerDamageTime();

  /** @returns {float} */
  function GetLastEnemyTime();

  /** @returns {integer} */
  function GetNPCState();

  /** @param {any} hActivator */
  function Wake(hActivator);

  function Sleep();

  /** @returns {integer} */
  function GetSleepState();

  /** @param {integer} sleepState */
  function SetSleepState(sleepState);

  /** @param {integer} flags */
  function AddSleepFlags(flags);

  /** @param {integer} flags */
  function RemoveSleepFlags(flags);

  /**
   * @param {integer} flags
   * @returns {bool}
   */
  function HasSleepFlags(flags);

  /** @returns {string} */
  function GetHintGroup();

  /** @returns {any} */
  function GetHintNode();

  /** @returns {integer} */
  function CapabilitiesGet();

  /**
   * @param {integer} capability
   * @returns {integer}
   */
  function CapabilitiesAdd(capability);

  /**
   * @param {integer} capability
   * @returns {integer}
   */
  function CapabilitiesRemove(capability);

  function CapabilitiesClear();

  /** @returns {string} */
  function GetActivity();

  /** @returns {integer} */
  function GetActivityID();

  /** @param {string} szActivity */
  function SetActivity(szActivity);

  /** @param {integer} iActivity */
  function SetActivityID(iActivity);

  function ResetActivity();

  /**
   * @param {string} szActivity
   * @returns {integer}
   */
  function TranslateActivity(szActivity);

  /**
   * @param {integer} iActivity
   * @returns {integer}
   */
  function TranslateActivityID(iActivity);

  /**
   * @param {string} pszActivity
   * @returns {string}
   */
  function GetGestureVersionOfActivity(pszActivity);

  /**
   * @param {integer} iActivity
   * @returns {integer}
   */
  function GetGestureVersionOfActivityID(iActivity);

  /**
   * @param {string} pszActivity
   * @returns {string}
   */
  function GetSequenceVersionOfGesture(pszActivity);

  /**
   * @param {integer} iActivity
   * @returns {integer}
   */
  function GetSequenceVersionOfGestureID(iActivity);

  /** @returns {string} */
  function GetSchedule();

  /** @returns {integer} */
  function GetScheduleID();

  /** @param {string} szSchedule */
  function SetSchedule(szSchedule);

  /** @param {integer} iSched */
  function SetScheduleID(iSched);

  /** @returns {string} */
  function GetTask();

  /** @returns {integer} */
  function GetTaskID();

  /** @param {string} szReason */
  function ClearSchedule(szReason);

  /**
   * @param {string} szCondition
   * @returns {bool}
   */
  function HasCondition(szCondition);

  /**
   * @param {integer} iCondition
   * @returns {bool}
   */
  function HasConditionID(iCondition);

  /** @param {string} szCondition */
  function SetCondition(szCondition);

  /** @param {integer} iCondition */
  function SetConditionID(iCondition);

  /** @param {string} szCondition */
  function ClearCondition(szCondition);

  /** @param {integer} iCondition */
  function ClearConditionID(iCondition);

  /** @returns {bool} */
  function IsMoving();

  /** @returns {any} */
  function GetExpresser();

  /** @returns {bool} */
  function IsCommandable();

  /** @returns {bool} */
  function IsInPlayerSquad();

  /** @returns {bool} */
  function IsMedic();

  /** @returns {any} */
  function GetCine();

  /** @returns {integer} */
  function GetScriptState();

  /** @returns {any} */
  function GetSquad();

  /** @returns {bool} */
  function IsInSquad();

  /**
   * @param {string} pszWeaponClassname
   * @returns {integer}
   */
  function NumWeaponsInSquad(pszWeaponClassname);

  /** @returns {bool} */
  function IsCrouching();

  /** @returns {bool} */
  function Crouch();

  /** @returns {bool} */
  function Stand();
}

class CAI_BaseActor extends CAI_BaseNPC {
  /**
   * @param {any} pTarget
   * @param {float} flImportance
   * @param {float} flDuration
   * @param {float} flRamp
   */
  function AddLookTarget(pTarget, flImportance, flDuration, flRamp);

  /**
   * @param {Vector} vecPosition
   * @param {float} flImportance
   * @param {float} flDuration
   * @param {float} flRamp
   */
  function AddLookTargetPos(vecPosition, flImportance, flDuration, flRamp);
}

class CAI_GoalEntity extends CBaseEntity {
  /** @returns {bool} */
  function IsActive();

  /** @returns {integer} */
  function NumActors();
}

class CAI_Hint extends CBaseEntity {
  /** @returns {integer} */
  function GetHintType();

  /** @returns {any} */
  function GetUser();

  /** @returns {string} */
  function GetHintGroup();

  /** @returns {string} */
  function GetHintActivity();

  /** @returns {bool} */
  function IsDisabled();

  /** @returns {bool} */
  function IsLocked();

  /** @returns {integer} */
  function GetNodeId();

  /** @returns {float} */
  function Yaw();

  /** @returns {Vector} */
  function GetDirection();
}

class CAI_Network {
  /** @returns {integer} */
  function NumNodes();

  /**
   * @param {integer} nodeID
   * @returns {Vector}
   */
  function GetNodePosition(nodeID);

  /**
   * @param {integer} nodeID
   * @param {integer} hull
   * @returns {Vector}
   */
  function GetNodePositionWithHull(nodeID, hull);

  /**
   * @param {integer} nodeID
   * @returns {float}
   */
  function GetNodeYaw(nodeID);

  /**
   * @param {Vector} vecPosition
   * @param {bool} bCheckVisibility
   * @returns {integer}
   */
  function NearestNodeToPoint(vecPosition, bCheckVisibility);

  /**
   * @param {any} hNPC
   * @param {Vector} vecPosition
   * @param {bool} bCheckVisibility
   * @returns {integer}
   */
  function NearestNodeToPointForNPC(hNPC, vecPosition, bCheckVisibility);

  /**
   * @param {integer} nodeID
   * @returns {integer}
   */
  function GetNodeType(nodeID);

  /**
   * @param {integer} nodeID
   * @returns {any}
   */
  function GetNodeHint(nodeID);
}

class CAI_Expresser {
  /** @returns {bool} */
  function IsSpeaking();

  /** @returns {bool} */
  function CanSpeak();

  /** @param {float} time */
  function BlockSpeechUntil(time);

  function ForceNotSpeaking();

  /** @returns {integer} */
  function GetVoicePitch();

  /** @param {integer} voicePitch */
  function SetVoicePitch(voicePitch);

  /**
   * @param {integer} arg1
   * @param {float} delay
   * @returns {bool}
   */
  function SpeakRawScene(arg1, delay);

  /**
   * @param {integer} arg1
   * @param {float} delay
   * @returns {bool}
   */
  function SpeakAutoGeneratedScene(arg1, delay);

  /**
   * @param {integer} arg1
   * @param {float} delay
   * @returns {integer}
   */
  function SpeakRawSentence(arg1, delay);

  /**
   * @param {integer} arg1
   * @param {string} modifiers
   * @returns {bool}
   */
  function Speak(arg1, modifiers);
}

class CAI_SquadManager {
  /** @returns {any} */
  function GetFirstSquad();

  /**
   * @param {any} hStart
   * @returns {any}
   */
  function GetNextSquad(hStart);

  /**
   * @param {string} squadName
   * @returns {any}
   */
  function FindSquad(squadName);

  /**
   * @param {string} squadName
   * @returns {any}
   */
  function FindCreateSquad(squadName);

  /** @returns {integer} */
  function NumSquads();
}

class CAI_Squad {
  /** @returns {string} */
  function GetName();

  /**
   * @param {bool} bIgnoreSilentMembers
   * @returns {any}
   */
  function GetFirstMember(bIgnoreSilentMembers);

  /**
   * @param {integer} iIndex
   * @returns {any}
   */
  function GetMember(iIndex);

  /** @returns {any} */
  function GetAnyMember();

  /**
   * @param {bool} bIgnoreSilentMembers
   * @returns {integer}
   */
  function NumMembers(bIgnoreSilentMembers);

  /**
   * @param {any} hNPC
   * @returns {integer}
   */
  function GetSquadIndex(hNPC);

  /**
   * @param {any} hUpdater
   * @param {any} hEnemy
   * @param {Vector} position
   */
  function UpdateEnemyMemory(hUpdater, hEnemy, position);

  /**
   * @param {Vector} vecLocation
   * @param {float} flDist
   * @returns {any}
   */
  function SquadMemberInRange(vecLocation, flDist);

  /**
   * @param {any} hMember
   * @returns {any}
   */
  function NearestSquadMember(hMember);

  /**
   * @param {any} hMember
   * @returns {integer}
   */
  function GetVisibleSquadMembers(hMember);

  /**
   * @param {Vector} vecLocation
   * @returns {any}
   */
  function GetSquadMemberNearestTo(vecLocation);

  /**
   * @param {any} hMember
   * @returns {bool}
   */
  function IsMember(hMember);

  /**
   * @param {any} hLeader
   * @returns {bool}
   */
  function IsLeader(hLeader);

  /** @returns {any} */
  function GetLeader();

  /** @param {any} hNPC */
  function AddToSquad(hNPC);

  /** @param {any} hNPC */
  function RemoveFromSquad(hNPC);

  /**
   * @param {any} hNPC
   * @returns {bool}
   */
  function IsSilentMember(hNPC);

  /**
   * @param {integer} iSlot
   * @param {string} data
   */
  function SetSquadData(iSlot, data);

  /**
   * @param {integer} iSlot
   * @returns {string}
   */
  function GetSquadData(iSlot);
}

class CBaseFilter extends CBaseEntity {
  /**
   * @param {any} pCaller
   * @param {any} pEntity
   * @returns {bool}
   */
  function PassesFilter(pCaller, pEntity);

  /**
   * @param {any} pCaller
   * @param {any} pInfo
   * @returns {bool}
   */
  function PassesDamageFilter(pCaller, pInfo);

  /**
   * @param {any} pCaller
   * @param {any} pInfo
   * @returns {bool}
   */
  function PassesFinalDamageFilter(pCaller, pInfo);

  /**
   * @param {any} pCaller
   * @param {any} pInfo
   * @returns {bool}
   */
  function BloodAllowed(pCaller, pInfo);

  /**
   * @param {any} pCaller
   * @param {any} pInfo
   * @returns {bool}
   */
  function DamageMod(pCaller, pInfo);
}

class CFilterScript extends CBaseFilter {}

class CFourWheelVehiclePhysics {
  /** @param {float} flThrottle */
  function SetThrottle(flThrottle);

  /** @param {float} flMaxThrottle */
  function SetMaxThrottle(flMaxThrottle);

  /** @param {float} flMaxThrottle */
  function SetMaxReverseThrottle(flMaxThrottle);

  /**
   * @param {float} flSteering
   * @param {float} flSteeringRate
   */
  function SetSteering(flSteering, flSteeringRate);

  /** @param {float} flDegrees */
  function SetSteeringDegrees(flDegrees);

  /** @param {float} flAction */
  function SetAction(flAction);

  /** @param {bool} bBrake */
  function SetHandbrake(bBrake);

  /** @param {float} flBoost */
  function SetBoost(flBoost);

  /** @param {bool} bHasBrakePedal */
  function SetHasBrakePedal(bHasBrakePedal);

  /** @param {bool} bDisable */
  function SetDisableEngine(bDisable);

  /** @returns {bool} */
  function IsEngineDisabled();

  function EnableMotion();
  function DisableMotion();

  /** @returns {integer} */
  function GetSpeed();

  /** @returns {integer} */
  function GetMaxSpeed();

  /** @returns {integer} */
  function GetRPM();

  /** @returns {float} */
  function GetThrottle();

  /** @returns {bool} */
  function HasBoost();

  /** @returns {integer} */
  function BoostTimeLeft();

  /** @returns {bool} */
  function IsBoosting();

  /** @returns {float} */
  function GetHLSpeed();

  /** @returns {float} */
  function GetSteering();

  /** @returns {float} */
  function GetSteeringDegrees();
}

class CGlobalState {
  /**
   * @param {string} pGlobalname
   * @returns {integer}
   */
  function GetIndex(pGlobalname);

  /**
   * @param {string} pGlobalname
   * @param {string} pMapName
   * @param {integer} state
   * @returns {integer}
   */
  function AddGlobal(pGlobalname, pMapName, state);

  /**
   * @param {integer} globalIndex
   * @returns {integer}
   */
  function GetState(globalIndex);

  /**
   * @param {integer} globalIndex
   * @param {integer} state
   */
  function SetState(globalIndex, state);

  /**
   * @param {integer} globalIndex
   * @returns {integer}
   */
  function GetCounter(globalIndex);

  /**
   * @param {integer} globalIndex
   * @param {integer} counter
   */
  function SetCounter(globalIndex, counter);

  /**
   * @param {integer} globalIndex
   * @param {integer} delta
   * @returns {integer}
   */
  function AddToCounter(globalIndex, delta);
}

class CAI_ActBusyGoal extends CAI_GoalEntity {
  /**
   * @param {any} hNPC
   * @param {any} hHint
   * @param {bool} bTeleportOnly
   */
  function ForceBusy(hNPC, hHint, bTeleportOnly);

  /**
   * @param {any} hNPC
   * @param {any} hHint
   * @param {bool} bTeleportOnly
   * @param {bool} bVisibleOnly
   * @param {bool} bUseNearestBusy
   * @param {float} flMaxTime
   * @param {integer} activity
   * @param {any} pSeeEntity
   */
  function ForceBusyComplex(hNPC, hHint, bTeleportOnly, bVisibleOnly, bUseNearestBusy, flMaxTime, activity, pSeeEntity);

  /** @param {any} hNPC */
  function StopBusy(hNPC);
}

class CBasePlayer extends CBaseCombatCharacter {
  /** @returns {bool} */
  function IsNoclipping();

  /** @returns {any} */
  function GetExpresser();

  /** @returns {string} */
  function GetPlayerName();

  /** @returns {integer} */
  function GetUserID();

  /** @returns {integer} */
  function GetPlayerUserId();

  /** @returns {string} */
  function GetNetworkIDString();

  /** @returns {integer} */
  function FragCount();

  /** @returns {integer} */
  function DeathCount();

  /** @returns {bool} */
  function IsConnected();

  /** @returns {bool} */
  function IsDisconnecting();

  /** @returns {bool} */
  function IsSuitEquipped();

  /** @returns {integer} */
  function GetArmor();

  /** @param {integer} value */
  function SetArmor(value);

  /** @returns {integer} */
  function FlashlightIsOn();

  function FlashlightTurnOn();
  function FlashlightTurnOff();

  /** @param {integer} nButtons */
  function DisableButtons(nButtons);

  /** @param {integer} nButtons */
  function EnableButtons(nButtons);

  /** @param {integer} nButtons */
  function ForceButtons(nButtons);

  /** @param {integer} nButtons */
  function UnforceButtons(nButtons);

  /** @returns {integer} */
  function GetButtons();

  /** @returns {integer} */
  function GetButtonPressed();

  /** @returns {integer} */
  function GetButtonReleased();

  /** @returns {integer} */
  function GetButtonLast();

  /** @returns {integer} */
  function GetButtonDisabled();

  /** @returns {integer} */
  function GetButtonForced();

  /** @returns {integer} */
  function GetFOV();

  /** @returns {any} */
  function GetFOVOwner();

  /**
   * @param {integer} iFOV
   * @param {float} flRate
   */
  function SetFOV(iFOV, flRate);

  /** @param {Vector} angleOffset */
  function ViewPunch(angleOffset);

  /** @param {float} flTime */
  function SetMuzzleFlashTime(flTime);

  /**
   * @param {string} name
   * @param {integer} fgroup
   * @param {integer} iNoRepeatTime
   */
  function SetSuitUpdate(name, fgroup, iNoRepeatTime);

  /**
   * @param {float} flScale
   * @returns {Vector}
   */
  function GetAutoaimVector(flScale);

  /**
   * @param {float} flScale
   * @param {float} flMaxDist
   * @returns {Vector}
   */
  function GetAutoaimVectorCustomMaxDist(flScale, flMaxDist);

  /** @returns {bool} */
  function ShouldAutoaim();

  /** @returns {Vector} */
  function GetEyeForward();

  /** @returns {Vector} */
  function GetEyeRight();

  /** @returns {Vector} */
  function GetEyeUp();

  /**
   * @param {integer} viewmodelindex
   * @returns {any}
   */
  function GetViewModel(viewmodelindex);

  /** @returns {any} */
  function GetUseEntity();

  /** @returns {any} */
  function GetHeldObject();
}

class CHL2_Player extends CBasePlayer {
  /**
   * @param {float} flPower
   * @returns {bool}
   */
  function RemoveAuxPower(flPower);

  /** @param {float} flPower */
  function AddAuxPower(flPower);

  /** @param {float} flPower */
  function SetAuxPower(flPower);

  /** @returns {float} */
  function GetAuxPower();

  /** @returns {float} */
  function GetFlashlightBattery();

  /**
   * @param {integer} iDeviceID
   * @param {float} flDrainRate
   */
  function InitCustomSuitDevice(iDeviceID, flDrainRate);

  /** @param {integer} iDeviceID */
  function AddCustomSuitDevice(iDeviceID);

  /** @param {integer} iDeviceID */
  function RemoveCustomSuitDevice(iDeviceID);

  /**
   * @param {integer} iDeviceID
   * @returns {bool}
   */
  function IsCustomSuitDeviceActive(iDeviceID);

  /**
   * @param {integer} iSequence
   * @param {float} flBlendIn
   * @param {float} flBlendOut
   * @param {float} flPlaybackRate
   * @param {bool} bHoldAtEnd
   * @param {bool} bOnlyWhenStill
   */
  function AddAnimStateLayer(iSequence, flBlendIn, flBlendOut, flPlaybackRate, bHoldAtEnd, bOnlyWhenStill);
}

class CNPC_Citizen extends CAI_BaseActor {
  /** @returns {bool} */
  function IsAmmoResupplier();

  /** @returns {bool} */
  function CanHeal();

  /** @returns {integer} */
  function GetCitizenType();

  /** @param {integer} iType */
  function SetCitizenType(iType);
}

class CProtoSniper extends CAI_BaseNPC {
  /** @returns {float} */
  function GetBulletSpeed();

  /** @returns {Vector} */
  function GetBulletOrigin();

  function ScopeGlint();

  /**
   * @param {float} flTime
   * @param {bool} fLinear
   * @returns {float}
   */
  function GetPositionParameter(flTime, fLinear);

  /** @returns {bool} */
  function IsSweepingRandomly();

  /**
   * @param {float} flNoise
   * @returns {bool}
   */
  function FindFrustratedShot(flNoise);

  /** @returns {bool} */
  function IsLaserOn();

  /**
   * @param {Vector} vecTarget
   * @param {Vector} vecDeviance
   */
  function LaserOn(vecTarget, vecDeviance);

  function LaserOff();

  /** @returns {Vector} */
  function GetPaintCursor();
}

class CLogicExternalData extends CBaseEntity {
  /** @returns {any} */
  function GetKeyValues();

  /** @returns {any} */
  function GetKeyValueBlock();

  /** @param {any} hKV */
  function SetKeyValues(hKV);

  /** @param {any} hKV */
  function SetKeyValueBlock(hKV);

  function LoadFile();
  function SaveFile();
}

class CRagdollProp extends CBaseAnimating {
  /** @returns {string} */
  function GetSourceClassName();

  /** @param {string} pClassname */
  function SetSourceClassName(pClassname);

  /**
   * @param {string} pszKeyName
   * @param {string} pszValue
   * @returns {bool}
   */
  function HasPhysgunInteraction(pszKeyName, pszValue);

  /**
   * @param {integer} iIndex
   * @returns {any}
   */
  function GetRagdollObject(iIndex);

  /** @returns {integer} */
  function GetRagdollObjectCount();
}

class CBasePropDoor extends CBaseAnimating {
  /** @returns {bool} */
  function IsDoorOpen();

  /** @returns {bool} */
  function IsDoorAjar();

  /** @returns {bool} */
  function IsDoorOpening();

  /** @returns {bool} */
  function IsDoorClosed();

  /** @returns {bool} */
  function IsDoorClosing();

  /** @returns {bool} */
  function IsDoorLocked();

  /** @returns {bool} */
  function IsDoorBlocked();

  /** @returns {any} */
  function GetActivator();

  /**
   * @param {integer} i
   * @returns {any}
   */
  function GetDoorList(i);

  /** @returns {integer} */
  function GetDoorListCount();

  /** @returns {string} */
  function GetFullyOpenSound();

  /** @returns {string} */
  function GetFullyClosedSound();

  /** @returns {string} */
  function GetMovingSound();

  /** @returns {string} */
  function GetLockedSound();

  /** @returns {string} */
  function GetUnlockedSound();

  /**
   * @param {bool} bAutoClose
   * @returns {bool}
   */
  function DoorCanClose(bAutoClose);

  /** @returns {bool} */
  function DoorCanOpen();

  /** @returns {bool} */
  function HasSlaves();
}

class CSceneEntity extends CBaseEntity {
  /** @returns {float} */
  function EstimateLength();

  /** @returns {bool} */
  function IsPlayingBack();

  /** @returns {bool} */
  function IsPaused();

  /** @param {integer} nTeamIndex */
  function AddBroadcastTeamTarget(nTeamIndex);

  /** @param {integer} nTeamIndex */
  function RemoveBroadcastTeamTarget(nTeamIndex);

  /**
   * @param {string} name
   * @returns {any}
   */
  function FindNamedEntity(name);

  /**
   * @param {string} pszFilename
   * @param {string} pszData
   * @returns {bool}
   */
  function LoadSceneFromString(pszFilename, pszData);
}

class CSceneListManager extends CBaseEntity {
  /**
   * @param {integer} iIndex
   * @returns {any}
   */
  function GetScene(iIndex);
}

class CSound {
  /** @returns {bool} */
  function DoesSoundExpire();

  /** @returns {float} */
  function SoundExpirationTime();

  /** @param {Vector} vecOrigin */
  function SetSoundOrigin(vecOrigin);

  /** @returns {Vector} */
  function GetSoundOrigin();

  /** @returns {Vector} */
  function GetSoundReactOrigin();

  /** @returns {bool} */
  function IsSound();

  /** @returns {bool} */
  function IsScent();

  /**
   * @param {integer} nSoundFlags
   * @returns {bool}
   */
  function IsSoundType(nSoundFlags);

  /** @returns {integer} */
  function SoundType();

  /** @returns {integer} */
  function SoundContext();

  /** @returns {integer} */
  function SoundTypeNoContext();

  /** @returns {integer} */
  function Volume();

  /** @returns {float} */
  function OccludedVolume();

  function Reset();

  /** @returns {integer} */
  function SoundChannel();

  /** @returns {bool} */
  function ValidateOwner();

  /** @returns {any} */
  function GetOwner();

  /** @returns {any} */
  function GetTarget();
}

class CBaseTrigger extends CBaseEntity {
  function Enable();
  function Disable();
  function TouchTest();

  /**
   * @param {any} hOther
   * @returns {bool}
   */
  function IsTouching(hOther);

  /** @returns {bool} */
  function UsesFilter();

  /**
   * @param {any} hOther
   * @returns {bool}
   */
  function PassesTriggerFilters(hOther);

  /**
   * @param {string} sClassName
   * @returns {any}
   */
  function GetTouchedEntityOfType(sClassName);

  /**
   * @param {Vector} vecPoint
   * @returns {bool}
   */
  function PointIsWithin(vecPoint);

  /** @param {any} hTable */
  function GetTouchingEntities(hTable);
}

class CTriggerCamera extends CBaseEntity {
  /** @returns {integer} */
  function GetFov();

  /**
   * @param {integer} iFOV
   * @param {float} fovSpeed
   */
  function SetFov(iFOV, fovSpeed);
}

class CPropVehicle extends CBaseAnimating {
  /** @returns {integer} */
  function GetVehicleType();

  /** @returns {any} */
  function GetPhysics();
}

class CPropVehicleDriveable extends CPropVehicle {
  /** @returns {bool} */
  function IsOverturned();

  /** @returns {bool} */
  function IsVehicleBodyInWater();

  function StartEngine();
  function StopEngine();

  /** @returns {bool} */
  function IsEngineOn();

  /** @returns {any} */
  function GetDriver();
}

class CScriptKeyValues {
  /**
   * @param {string} pszName
   * @returns {any}
   */
  function FindKey(pszName);

  /** @returns {any} */
  function GetFirstSubKey();

  /** @returns {any} */
  function GetNextKey();

  /**
   * @param {string} pszName
   * @returns {integer}
   */
  function GetKeyInt(pszName);

  /**
   * @param {string} pszName
   * @returns {float}
   */
  function GetKeyFloat(pszName);

  /**
   * @param {string} pszName
   * @returns {bool}
   */
  function GetKeyBool(pszName);

  /**
   * @param {string} pszName
   * @returns {string}
   */
  function GetKeyString(pszName);

  /**
   * @param {string} pszName
   * @returns {bool}
   */
  function IsKeyEmpty(pszName);

  function ReleaseKeyValues();

  /** @param {any} hTable */
  function TableToSubKeys(hTable);

  /** @param {any} hTable */
  function SubKeysToTable(hTable);

  /**
   * @param {string} pszName
   * @returns {any}
   */
  function FindOrCreateKey(pszName);

  /** @returns {string} */
  function GetName();

  /** @returns {integer} */
  function GetInt();

  /** @returns {float} */
  function GetFloat();

  /** @returns {string} */
  function GetString();

  /** @returns {bool} */
  function GetBool();

  /**
   * @param {string} pszName
   * @param {integer} iValue
   */
  function SetKeyInt(pszName, iValue);

  /**
   * @param {string} pszName
   * @param {float} flValue
   */
  function SetKeyFloat(pszName, flValue);

  /**
   * @param {string} pszName
   * @param {bool} bValue
   */
  function SetKeyBool(pszName, bValue);

  /**
   * @param {string} pszName
   * @param {string} pszValue
   */
  function SetKeyString(pszName, pszValue);

  /** @param {string} pszValue */
  function SetName(pszValue);

  /** @param {integer} iValue */
  function SetInt(iValue);

  /** @param {float} flValue */
  function SetFloat(flValue);

  /** @param {bool} bValue */
  function SetBool(bValue);

  /** @param {string} pszValue */
  function SetString(pszValue);
}

/**
 * Finds how far a straight line gets before it meets something.
 * @param {Vector} vecStart
 * @param {Vector} vecEnd
 * @param {any} entIgnore
 * @returns {float}
 */
function TraceLine(vecStart, vecEnd, entIgnore);

/**
 * Runs a command in the server's console.
 * @param {string} pszCommand
 */
function SendToConsoleServer(pszCommand);

/** @returns {integer} */
function MaxPlayers();

/** @returns {integer} */
function GetLoadType();

/**
 * @param {any} hTarget
 * @param {string} pszAction
 * @param {string} pszValue
 * @param {float} delay
 * @param {any} hActivator
 * @param {any} hCaller
 * @returns {integer}
 */
function DoEntFireByInstanceHandle(hTarget, pszAction, pszValue, delay, hActivator, hCaller);

/**
 * @param {integer} event
 * @returns {bool}
 */
function CancelEntityIOEvent(event);

/**
 * @param {integer} event
 * @returns {float}
 */
function GetEntityIOEventTimeLeft(event);

/**
 * Queues an input for one entity.
 * @param {CBaseEntity|null} target
 * @param {string<Input>} action
 * @param {any} value
 * @param {float} delay
 * @param {CBaseEntity|null} activator
 * @param {CBaseEntity|null} caller
 */
function EntFireByHandle(target, action, value = null, delay = 0.0, activator = null, caller = null);

/**
 * Queues an input for one entity.
 * @param {CBaseEntity|null} target
 * @param {"RunScriptCode"} action
 * @param {string<code>} value
 * @param {float} delay
 * @param {CBaseEntity|null} activator
 * @param {CBaseEntity|null} caller
 */
function EntFireByHandle(target, action, value = null, delay = 0.0, activator = null, caller = null);

/**
 * Queues an input for one entity.
 * @param {CBaseEntity|null} target
 * @param {"CallScriptFunction"} action
 * @param {string<function>} value
 * @param {float} delay
 * @param {CBaseEntity|null} activator
 * @param {CBaseEntity|null} caller
 */
function EntFireByHandle(target, action, value = null, delay = 0.0, activator = null, caller = null);

/**
 * Creates an entity that plays a scene file.
 * @param {string} pszScene
 * @returns {any}
 */
function CreateSceneEntity(pszScene);

class CAmmoDef {
  /**
   * @param {integer} nAmmoIndex
   * @returns {string}
   */
  function Name(nAmmoIndex);

  /**
   * @param {string} psz
   * @returns {integer}
   */
  function Index(psz);

  /**
   * @param {integer} nAmmoIndex
   * @returns {integer}
   */
  function PlrDamage(nAmmoIndex);

  /**
   * @param {integer} nAmmoIndex
   * @returns {integer}
   */
  function NPCDamage(nAmmoIndex);

  /**
   * @param {integer} nAmmoIndex
   * @returns {integer}
   */
  function MaxCarry(nAmmoIndex);

  /**
   * @param {integer} nAmmoIndex
   * @returns {integer}
   */
  function DamageType(nAmmoIndex);

  /**
   * @param {integer} nAmmoIndex
   * @returns {integer}
   */
  function TracerType(nAmmoIndex);

  /**
   * @param {integer} nAmmoIndex
   * @returns {float}
   */
  function DamageForce(nAmmoIndex);

  /**
   * @param {integer} nAmmoIndex
   * @returns {integer}
   */
  function MinSplashSize(nAmmoIndex);

  /**
   * @param {integer} nAmmoIndex
   * @returns {integer}
   */
  function MaxSplashSize(nAmmoIndex);

  /**
   * @param {integer} nAmmoIndex
   * @returns {integer}
   */
  function Flags(nAmmoIndex);

  /** @returns {integer} */
  function GetNumAmmoTypes();
}

class CBaseCombatWeapon extends CBaseAnimating {
  /** @returns {any} */
  function GetOwner();

  /** @param {any} owner */
  function SetOwner(owner);

  /**
   * Returns the ammunition in its clip.
   * @returns {integer}
   */
  function Clip1();

  /** @returns {integer} */
  function Clip2();

  /** @param {integer} ammo */
  function SetClip1(ammo);

  /** @param {integer} ammo */
  function SetClip2(ammo);

  /** @returns {integer} */
  function GetMaxClip1();

  /** @returns {integer} */
  function GetMaxClip2();

  /** @returns {integer} */
  function GetDefaultClip1();

  /** @returns {integer} */
  function GetDefaultClip2();

  /** @returns {bool} */
  function HasAnyAmmo();

  /** @returns {bool} */
  function HasPrimaryAmmo();

  /** @returns {bool} */
  function HasSecondaryAmmo();

  /** @returns {bool} */
  function UsesPrimaryAmmo();

  /** @returns {bool} */
  function UsesSecondaryAmmo();

  function GiveDefaultAmmo();

  /** @returns {bool} */
  function UsesClipsForAmmo1();

  /** @returns {bool} */
  function UsesClipsForAmmo2();

  /** @returns {integer} */
  function GetPrimaryAmmoType();

  /** @returns {integer} */
  function GetSecondaryAmmoType();

  /** @returns {integer} */
  function GetSubType();

  /** @param {integer} iType */
  function SetSubType(iType);

  /** @returns {float} */
  function GetFireRate();

  function AddViewKick();

  /** @returns {string} */
  function GetWorldModel();

  /**
   * @param {integer} arg1
   * @returns {string}
   */
  function GetViewModel(arg1);

  /** @returns {string} */
  function GetDroppedModel();

  /** @returns {integer} */
  function GetWeight();

  /** @returns {string} */
  function GetPrintName();

  /**
   * Returns its slot, from 0 for the primary weapon.
   * @returns {integer}
   */
  function GetSlot();

  /** @returns {integer} */
  function GetPosition();

  /** @returns {bool} */
  function CanBePickedUpByNPCs();

  /** @returns {integer} */
  function CapabilitiesGet();

  /** @returns {bool} */
  function HasWeaponIdleTimeElapsed();

  /** @returns {float} */
  function GetWeaponIdleTime();

  /** @param {float} time */
  function SetWeaponIdleTime(time);

  /** @returns {integer} */
  function WeaponClassify();

  /**
   * @param {integer} sound_type
   * @param {float} soundtime
   */
  function WeaponSound(sound_type, soundtime);

  /** @returns {Vector} */
  function GetBulletSpread();

  /**
   * @param {integer} proficiency
   * @returns {Vector}
   */
  function GetBulletSpreadForProficiency(proficiency);

  /** @returns {integer} */
  function GetPrimaryAttackActivity();

  /** @returns {integer} */
  function GetSecondaryAttackActivity();

  /** @returns {integer} */
  function GetDrawActivity();

  /** @returns {float} */
  function GetDefaultAnimSpeed();

  /**
   * @param {integer} iActivity
   * @returns {bool}
   */
  function SendWeaponAnim(iActivity);

  /** @returns {float} */
  function GetViewModelSequenceDuration();

  /** @returns {bool} */
  function IsViewModelSequenceFinished();

  /** @returns {bool} */
  function FiresUnderwater();

  /** @param {bool} bVal */
  function SetFiresUnderwater(bVal);

  /** @returns {bool} */
  function AltFiresUnderwater();

  /** @param {bool} bVal */
  function SetAltFiresUnderwater(bVal);

  /** @returns {float} */
  function MinRange1();

  /** @param {float} flVal */
  function SetMinRange1(flVal);

  /** @returns {float} */
  function MinRange2();

  /** @param {float} flVal */
  function SetMinRange2(flVal);

  /** @returns {bool} */
  function ReloadsSingly();

  /** @param {bool} bVal */
  function SetReloadsSingly(bVal);

  /** @returns {float} */
  function FireDuration();

  /** @param {float} flVal */
  function SetFireDuration(flVal);

  /** @returns {float} */
  function NextPrimaryAttack();

  /** @param {float} flVal */
  function SetNextPrimaryAttack(flVal);

  /** @returns {float} */
  function NextSecondaryAttack();

  /** @param {float} flVal */
  function SetNextSecondaryAttack(flVal);
}

class CBaseGrenade extends CBaseAnimating {
  /** @returns {Vector} */
  function GetBlastForce();

  /** @returns {float} */
  function GetDamage();

  /** @returns {float} */
  function GetDamageRadius();

  /** @param {float} flDamage */
  function SetDamage(flDamage);

  /** @param {float} flDamageRadius */
  function SetDamageRadius(flDamageRadius);

  /** @returns {any} */
  function GetThrower();

  /** @param {any} hThrower */
  function SetThrower(hThrower);

  /** @returns {any} */
  function GetOriginalThrower();

  /** @returns {float} */
  function GetTimer();

  /** @returns {bool} */
  function HasWarnedAI();

  /** @returns {bool} */
  function IsLive();

  /** @returns {float} */
  function GetWarnAITime();
}

class CGameRules {
  /** @returns {string} */
  function Name();

  /**
   * @param {integer} iDmgType
   * @returns {bool}
   */
  function Damage_IsTimeBased(iDmgType);

  /**
   * @param {integer} iDmgType
   * @returns {bool}
   */
  function Damage_ShouldGibCorpse(iDmgType);

  /**
   * @param {integer} iDmgType
   * @returns {bool}
   */
  function Damage_ShowOnHUD(iDmgType);

  /**
   * @param {integer} iDmgType
   * @returns {bool}
   */
  function Damage_NoPhysicsForce(iDmgType);

  /**
   * @param {integer} iDmgType
   * @returns {bool}
   */
  function Damage_ShouldNotBleed(iDmgType);

  /**
   * @param {integer} collisionGroup0
   * @param {integer} collisionGroup1
   * @returns {bool}
   */
  function ShouldCollide(collisionGroup0, collisionGroup1);

  /** @returns {integer} */
  function DefaultFOV();

  /** @returns {float} */
  function GetDamageMultiplier();

  /** @returns {bool} */
  function IsMultiplayer();

  /** @returns {bool} */
  function InRoundRestart();

  /** @returns {bool} */
  function AllowThirdPersonCamera();

  /** @returns {bool} */
  function IsBonusChallengeTimeBased();

  /**
   * @param {string} pszParticleEffect
   * @returns {bool}
   */
  function AllowMapParticleEffect(pszParticleEffect);

  /** @returns {bool} */
  function AllowWeatherParticles();

  /** @returns {bool} */
  function AllowMapVisionFilterShaders();

  /**
   * @param {string} pchEffectType
   * @param {string} pchEffectName
   * @returns {string}
   */
  function TranslateEffectForVisionFilter(pchEffectType, pchEffectName);

  /**
   * @param {integer} nEntIndex
   * @returns {bool}
   */
  function IsLocalPlayer(nEntIndex);

  /** @returns {bool} */
  function ShouldWarnOfAbandonOnQuit();

  /** @param {bool} forceUpdate */
  function RefreshSkillData(forceUpdate);

  /**
   * @param {integer} iLevel
   * @returns {bool}
   */
  function IsSkillLevel(iLevel);

  /** @returns {integer} */
  function GetSkillLevel();

  /** @param {integer} iLevel */
  function SetSkillLevel(iLevel);

  /** @returns {bool} */
  function AllowFlashlight();

  /** @returns {bool} */
  function IsDeathmatch();

  /** @returns {bool} */
  function IsTeamplay();

  /** @returns {bool} */
  function IsCoOp();

  /** @returns {string} */
  function GetGameDescription();

  /** @returns {bool} */
  function AllowSPRespawn();

  /** @returns {bool} */
  function AllowNPCs();

  /** @returns {string} */
  function GetGameTypeName();

  /** @returns {integer} */
  function GetGameType();
}

class CMapbaseSystem {
  /** @param {string} szScript */
  function AddManifestFile(szScript);

  /** @param {string} szScript */
  function LoadCustomSoundscriptFile(szScript);

  /** @param {string} szScript */
  function LoadCustomLocalizationFile(szScript);

  /** @param {string} szScript */
  function LoadCustomSurfacePropsFile(szScript);

  /** @param {string} szScript */
  function LoadCustomCloseCaptionFile(szScript);

  /** @param {string} szScript */
  function LoadCustomVGUIFile(szScript);

  /** @param {string} szScript */
  function LoadCustomClientSchemeFile(szScript);

  /** @param {string} szScript */
  function LoadCustomHUDAnimationsFile(szScript);

  /** @param {string} szScript */
  function LoadCustomHUDLayoutFile(szScript);

  /** @param {string} szScript */
  function LoadCustomTalkerFile(szScript);

  /** @param {string} szScript */
  function LoadCustomActbusyFile(szScript);

  /** @returns {string} */
  function GetModName();

  /** @returns {bool} */
  function IsCoreMapbase();

  /** @param {string} szScript */
  function LoadSoundscriptFile(szScript);

  /** @param {string} szScript */
  function LoadTalkerFile(szScript);

  /** @param {string} szScript */
  function LoadActbusyFile(szScript);
}

enum IN {
  ATTACK = 1,
  JUMP = 2,
  DUCK = 4,
  FORWARD = 8,
  BACK = 16,
  USE = 32,
  CANCEL = 64,
  LEFT = 128,
  RIGHT = 256,
  MOVELEFT = 512,
  MOVERIGHT = 1024,
  ATTACK2 = 2048,
  RUN = 4096,
  RELOAD = 8192,
  ALT1 = 16384,
  ALT2 = 32768,
  SCORE = 65536,
  SPEED = 131072,
  WALK = 262144,
  ZOOM = 524288,
  WEAPON1 = 1048576,
  WEAPON2 = 2097152,
  BULLRUSH = 4194304,
  GRENADE1 = 8388608,
  GRENADE2 = 16777216,
  ATTACK3 = 33554432,
}

enum RenderMode {
  Normal = 0,
  Color = 1,
  Texture = 2,
  Glow = 3,
  Solid = 4,
  Additive = 5,
  Environmental = 6,
  AdditiveFractionalFrame = 7,
  AlphaAdd = 8,
  WorldSpaceGlow = 9,
  None = 10,
}

enum Hitgroup {
  Generic = 0,
  Head = 1,
  Chest = 2,
  Stomach = 3,
  LeftArm = 4,
  RightArm = 5,
  LeftLeg = 6,
  RightLeg = 7,
  Gear = 10,
}

enum MapLoad {
  NewGame = 0,
  LoadGame = 1,
  Transition = 2,
  Background = 3,
}

SERVER_DLL <- 1
CLIENT_DLL <- 0
function RegisterActivityConstants();
DMG_GENERIC <- 0
DMG_CRUSH <- 1
DMG_BULLET <- 2
DMG_SLASH <- 4
DMG_BURN <- 8
DMG_VEHICLE <- 16
DMG_FALL <- 32
DMG_BLAST <- 64
DMG_CLUB <- 128
DMG_SHOCK <- 256
DMG_SONIC <- 512
DMG_ENERGYBEAM <- 1024
DMG_PREVENT_PHYSICS_FORCE <- 2048
DMG_NEVERGIB <- 4096
DMG_ALWAYSGIB <- 8192
DMG_DROWN <- 16384
DMG_PARALYZE <- 32768
DMG_NERVEGAS <- 65536
DMG_POISON <- 131072
DMG_RADIATION <- 262144
DMG_DROWNRECOVER <- 524288
DMG_ACID <- 1048576
DMG_SLOWBURN <- 2097152
DMG_REMOVENORAGDOLL <- 4194304
DMG_PHYSGUN <- 8388608
DMG_PLASMA <- 16777216
DMG_AIRBOAT <- 33554432
DMG_DISSOLVE <- 67108864
DMG_BLAST_SURFACE <- 134217728
DMG_DIRECT <- 268435456
DMG_BUCKSHOT <- 536870912
COLLISION_GROUP_NONE <- 0
COLLISION_GROUP_DEBRIS <- 1
COLLISION_GROUP_DEBRIS_TRIGGER <- 2
COLLISION_GROUP_INTERACTIVE_DEBRIS <- 3
COLLISION_GROUP_INTERACTIVE <- 4
COLLISION_GROUP_PLAYER <- 5
COLLISION_GROUP_BREAKABLE_GLASS <- 6
COLLISION_GROUP_VEHICLE <- 7
COLLISION_GROUP_PLAYER_MOVEMENT <- 8
COLLISION_GROUP_NPC <- 9
COLLISION_GROUP_IN_VEHICLE <- 10
COLLISION_GROUP_WEAPON <- 11
COLLISION_GROUP_VEHICLE_CLIP <- 12
COLLISION_GROUP_PROJECTILE <- 13
COLLISION_GROUP_DOOR_BLOCKER <- 14
COLLISION_GROUP_PASSABLE_DOOR <- 15
COLLISION_GROUP_DISSOLVING <- 16
COLLISION_GROUP_PUSHAWAY <- 17
COLLISION_GROUP_NPC_ACTOR <- 18
COLLISION_GROUP_NPC_SCRIPTED <- 19
FL_ONGROUND <- 1
FL_DUCKING <- 2
FL_WATERJUMP <- 4
FL_ONTRAIN <- 8
FL_INRAIN <- 16
FL_FROZEN <- 32
FL_ATCONTROLS <- 64
FL_CLIENT <- 128
FL_FAKECLIENT <- 256
FL_INWATER <- 512
FL_FLY <- 1024
FL_SWIM <- 2048
FL_CONVEYOR <- 4096
FL_NPC <- 8192
FL_GODMODE <- 16384
FL_NOTARGET <- 32768
FL_AIMTARGET <- 65536
FL_PARTIALGROUND <- 131072
FL_STATICPROP <- 262144
FL_GRAPHED <- 524288
FL_GRENADE <- 1048576
FL_STEPMOVEMENT <- 2097152
FL_DONTTOUCH <- 4194304
FL_BASEVELOCITY <- 8388608
FL_WORLDBRUSH <- 16777216
FL_OBJECT <- 33554432
FL_KILLME <- 67108864
FL_ONFIRE <- 134217728
FL_DISSOLVING <- 268435456
FL_TRANSRAGDOLL <- 536870912
FL_UNBLOCKABLE_BY_PLAYER <- 1073741824
EFL_KILLME <- 1
EFL_DORMANT <- 2
EFL_NOCLIP_ACTIVE <- 4
EFL_SETTING_UP_BONES <- 8
EFL_KEEP_ON_RECREATE_ENTITIES <- 16
EFL_HAS_PLAYER_CHILD <- 16
EFL_DIRTY_SHADOWUPDATE <- 32
EFL_NOTIFY <- 64
EFL_FORCE_CHECK_TRANSMIT <- 128
EFL_BOT_FROZEN <- 256
EFL_SERVER_ONLY <- 512
EFL_NO_AUTO_EDICT_ATTACH <- 1024
EFL_DIRTY_ABSTRANSFORM <- 2048
EFL_DIRTY_ABSVELOCITY <- 4096
EFL_DIRTY_ABSANGVELOCITY <- 8192
EFL_DIRTY_SURROUNDING_COLLISION_BOUNDS <- 16384
EFL_DIRTY_SPATIAL_PARTITION <- 32768
EFL_PLUGIN_BASED_BOT <- 65536
EFL_IN_SKYBOX <- 131072
EFL_USE_PARTITION_WHEN_NOT_SOLID <- 262144
EFL_TOUCHING_FLUID <- 524288
EFL_IS_BEING_LIFTED_BY_BARNACLE <- 1048576
EFL_NO_ROTORWASH_PUSH <- 2097152
EFL_NO_THINK_FUNCTION <- 4194304
EFL_NO_GAME_PHYSICS_SIMULATION <- 8388608
EFL_CHECK_UNTOUCH <- 16777216
EFL_DONTBLOCKLOS <- 33554432
EFL_DONTWALKON <- 67108864
EFL_NO_DISSOLVE <- 134217728
EFL_NO_MEGAPHYSCANNON_RAGDOLL <- 268435456
EFL_NO_WATER_VELOCITY_CHANGE <- 536870912
EFL_NO_PHYSCANNON_INTERACTION <- 1073741824
EFL_NO_DAMAGE_FORCES <- 2147483648
EF_BONEMERGE <- 1
EF_BRIGHTLIGHT <- 2
EF_DIMLIGHT <- 4
EF_NOINTERP <- 8
EF_NOSHADOW <- 16
EF_NODRAW <- 32
EF_NORECEIVESHADOW <- 64
EF_BONEMERGE_FASTCULL <- 128
EF_ITEM_BLINK <- 256
EF_PARENT_ANIMATES <- 512
SOLID_NONE <- 0
SOLID_BSP <- 1
SOLID_BBOX <- 2
SOLID_OBB <- 3
SOLID_OBB_YAW <- 4
SOLID_CUSTOM <- 5
SOLID_VPHYSICS <- 6
FSOLID_CUSTOMRAYTEST <- 1
FSOLID_CUSTOMBOXTEST <- 2
FSOLID_NOT_SOLID <- 4
FSOLID_TRIGGER <- 8
FSOLID_NOT_STANDABLE <- 16
FSOLID_VOLUME_CONTENTS <- 32
FSOLID_FORCE_WORLD_ALIGNED <- 64
FSOLID_USE_TRIGGER_BOUNDS <- 128
FSOLID_ROOT_PARENT_ALIGNED <- 256
FSOLID_TRIGGER_TOUCH_DEBRIS <- 512
FSOLID_COLLIDE_WITH_OWNER <- 1024
MOVETYPE_NONE <- 0
MOVETYPE_ISOMETRIC <- 1
MOVETYPE_WALK <- 2
MOVETYPE_STEP <- 3
MOVETYPE_FLY <- 4
MOVETYPE_FLYGRAVITY <- 5
MOVETYPE_VPHYSICS <- 6
MOVETYPE_PUSH <- 7
MOVETYPE_NOCLIP <- 8
MOVETYPE_LADDER <- 9
MOVETYPE_OBSERVER <- 10
MOVETYPE_CUSTOM <- 11
AE_TYPE_SERVER <- 1
AE_TYPE_SCRIPTED <- 2
AE_TYPE_SHARED <- 4
AE_TYPE_WEAPON <- 8
AE_TYPE_CLIENT <- 16
AE_TYPE_FACEPOSER <- 32
AE_TYPE_NEWEVENTSYSTEM <- 1024
ROPE_RESIZE <- 1
ROPE_BARBED <- 2
ROPE_COLLIDE <- 4
ROPE_SIMULATE <- 8
ROPE_BREAKABLE <- 16
ROPE_USE_WIND <- 32
ROPE_INITIAL_HANG <- 64
ROPE_PLAYER_WPN_ATTACH <- 128
ROPE_NO_GRAVITY <- 256
ROPE_NUMFLAGS <- 9
CHAN_REPLACE <- -1
CHAN_AUTO <- 0
CHAN_WEAPON <- 1
CHAN_VOICE <- 2
CHAN_ITEM <- 3
CHAN_BODY <- 4
CHAN_STREAM <- 5
CHAN_STATIC <- 6
CHAN_VOICE2 <- 7
CHAN_VOICE_BASE <- 8
VOL_NORM <- 1
PITCH_NORM <- 100
PITCH_LOW <- 95
PITCH_HIGH <- 120
SNDLVL_NONE <- 0
SNDLVL_20dB <- 20
SNDLVL_25dB <- 25
SNDLVL_30dB <- 30
SNDLVL_35dB <- 35
SNDLVL_40dB <- 40
SNDLVL_45dB <- 45
SNDLVL_50dB <- 50
SNDLVL_55dB <- 55
SNDLVL_IDLE <- 60
SNDLVL_60dB <- 60
SNDLVL_65dB <- 65
SNDLVL_STATIC <- 66
SNDLVL_70dB <- 70
SNDLVL_NORM <- 75
SNDLVL_75dB <- 75
SNDLVL_80dB <- 80
SNDLVL_TALKING <- 80
SNDLVL_85dB <- 85
SNDLVL_90dB <- 90
SNDLVL_95dB <- 95
SNDLVL_100dB <- 100
SNDLVL_105dB <- 105
SNDLVL_110dB <- 110
SNDLVL_120dB <- 120
SNDLVL_130dB <- 130
SNDLVL_GUNFIRE <- 140
SNDLVL_140dB <- 140
SNDLVL_150dB <- 150
SNDLVL_180dB <- 180
SND_CHANGE_VOL <- 1
SND_CHANGE_PITCH <- 2
SND_STOP <- 4
SND_SPAWNING <- 8
SND_DELAY <- 16
SND_STOP_LOOPING <- 32
SND_SPEAKER <- 64
SND_SHOULDPAUSE <- 128
SND_IGNORE_PHONEMES <- 256
SND_IGNORE_NAME <- 512
SND_DO_NOT_OVERWRITE_EXISTING_ON_CHANNEL <- 1024
GENDER_NONE <- 0
GENDER_MALE <- 1
GENDER_FEMALE <- 2
SOUND_NONE <- 0
SOUND_COMBAT <- 1
SOUND_WORLD <- 2
SOUND_PLAYER <- 4
SOUND_DANGER <- 8
SOUND_BULLET_IMPACT <- 16
SOUND_CARCASS <- 32
SOUND_MEAT <- 64
SOUND_GARBAGE <- 128
SOUND_THUMPER <- 256
SOUND_BUGBAIT <- 512
SOUND_PHYSICS_DANGER <- 1024
SOUND_DANGER_SNIPERONLY <- 2048
SOUND_MOVE_AWAY <- 4096
SOUND_PLAYER_VEHICLE <- 8192
SOUND_READINESS_LOW <- 16384
SOUND_READINESS_MEDIUM <- 32768
SOUND_READINESS_HIGH <- 65536
SOUND_CONTEXT_FROM_SNIPER <- 1048576
SOUND_CONTEXT_GUNFIRE <- 2097152
SOUND_CONTEXT_MORTAR <- 4194304
SOUND_CONTEXT_COMBINE_ONLY <- 8388608
SOUND_CONTEXT_REACT_TO_SOURCE <- 16777216
SOUND_CONTEXT_EXPLOSION <- 33554432
SOUND_CONTEXT_EXCLUDE_COMBINE <- 67108864
SOUND_CONTEXT_DANGER_APPROACH <- 134217728
SOUND_CONTEXT_ALLIES_ONLY <- 268435456
SOUND_CONTEXT_PLAYER_VEHICLE <- 536870912
SOUND_CONTEXT_OWNER_ALLIES <- 1073741824
ALL_CONTEXTS <- 4293918720
ALL_SCENTS <- 224
ALL_SOUNDS <- 1048351
SOUNDENT_CHANNEL_UNSPECIFIED <- 0
SOUNDENT_CHANNEL_REPEATING <- 1
SOUNDENT_CHANNEL_REPEATED_DANGER <- 2
SOUNDENT_CHANNEL_REPEATED_PHYSICS_DANGER <- 3
SOUNDENT_CHANNEL_WEAPON <- 4
SOUNDENT_CHANNEL_INJURY <- 5
SOUNDENT_CHANNEL_BULLET_IMPACT <- 6
SOUNDENT_CHANNEL_NPC_FOOTSTEP <- 7
SOUNDENT_CHANNEL_SPOOKY_NOISE <- 8
SOUNDENT_CHANNEL_ZOMBINE_GRENADE <- 9
SOUNDENT_VOLUME_MACHINEGUN <- 1500
SOUNDENT_VOLUME_SHOTGUN <- 1500
SOUNDENT_VOLUME_PISTOL <- 500
bits_CAP_MOVE_GROUND <- 1
bits_CAP_MOVE_JUMP <- 2
bits_CAP_MOVE_FLY <- 4
bits_CAP_MOVE_CLIMB <- 8
bits_CAP_MOVE_SWIM <- 16
bits_CAP_MOVE_CRAWL <- 32
bits_CAP_MOVE_SHOOT <- 64
bits_CAP_SKIP_NAV_GROUND_CHECK <- 128
bits_CAP_USE <- 256
bits_CAP_AUTO_DOORS <- 1024
bits_CAP_OPEN_DOORS <- 2048
bits_CAP_TURN_HEAD <- 4096
bits_CAP_WEAPON_RANGE_ATTACK1 <- 8192
bits_CAP_WEAPON_RANGE_ATTACK2 <- 16384
bits_CAP_WEAPON_MELEE_ATTACK1 <- 32768
bits_CAP_WEAPON_MELEE_ATTACK2 <- 65536
bits_CAP_INNATE_RANGE_ATTACK1 <- 131072
bits_CAP_INNATE_RANGE_ATTACK2 <- 262144
bits_CAP_INNATE_MELEE_ATTACK1 <- 524288
bits_CAP_INNATE_MELEE_ATTACK2 <- 1048576
bits_CAP_USE_WEAPONS <- 2097152
bits_CAP_ANIMATEDFACE <- 8388608
bits_CAP_USE_SHOT_REGULATOR <- 16777216
bits_CAP_FRIENDLY_DMG_IMMUNE <- 33554432
bits_CAP_SQUAD <- 67108864
bits_CAP_DUCK <- 134217728
bits_CAP_NO_HIT_PLAYER <- 268435456
bits_CAP_AIM_GUN <- 536870912
bits_CAP_NO_HIT_SQUADMATES <- 1073741824
bits_CAP_SIMPLE_RADIUS_DAMAGE <- 2147483648
bits_CAP_DOORS_GROUP <- 3072
bits_CAP_RANGE_ATTACK_GROUP <- 24576
bits_CAP_MELEE_ATTACK_GROUP <- 98304
CLASS_NONE <- 0
CLASS_PLAYER <- 1
CLASS_PLAYER_ALLY <- 2
CLASS_PLAYER_ALLY_VITAL <- 3
CLASS_ANTLION <- 4
CLASS_BARNACLE <- 5
CLASS_BULLSEYE <- 6
CLASS_CITIZEN_PASSIVE <- 7
CLASS_CITIZEN_REBEL <- 8
CLASS_COMBINE <- 9
CLASS_COMBINE_GUNSHIP <- 10
CLASS_CONSCRIPT <- 11
CLASS_HEADCRAB <- 12
CLASS_MANHACK <- 13
CLASS_METROPOLICE <- 14
CLASS_MILITARY <- 15
CLASS_SCANNER <- 16
CLASS_STALKER <- 17
CLASS_VORTIGAUNT <- 18
CLASS_ZOMBIE <- 19
CLASS_PROTOSNIPER <- 20
CLASS_MISSILE <- 21
CLASS_FLARE <- 22
CLASS_EARTH_FAUNA <- 23
CLASS_HACKED_ROLLERMINE <- 24
CLASS_COMBINE_HUNTER <- 25
CLASS_HUMAN_PASSIVE <- 2
CLASS_HUMAN_MILITARY <- 3
CLASS_ALIEN_MILITARY <- 4
CLASS_ALIEN_MONSTER <- 5
CLASS_ALIEN_PREY <- 6
CLASS_ALIEN_PREDATOR <- 7
CLASS_INSECT <- 8
CLASS_PLAYER_BIOWEAPON <- 3
CLASS_ALIEN_BIOWEAPON <- 4
NUM_AI_CLASSES <- 26
NPC_STATE_INVALID <- -1
NPC_STATE_NONE <- 0
NPC_STATE_IDLE <- 1
NPC_STATE_ALERT <- 2
NPC_STATE_COMBAT <- 3
NPC_STATE_SCRIPT <- 4
NPC_STATE_PLAYDEAD <- 5
NPC_STATE_PRONE <- 6
NPC_STATE_DEAD <- 7
AISS_AWAKE <- 0
AISS_WAITING_FOR_THREAT <- 1
AISS_WAITING_FOR_PVS <- 2
AISS_WAITING_FOR_INPUT <- 3
AI_SLEEP_FLAGS_NONE <- 0
AI_SLEEP_FLAG_AUTO_PVS <- 1
AI_SLEEP_FLAG_AUTO_PVS_AFTER_PVS <- 2
SCRIPT_PLAYING <- 0
SCRIPT_WAIT <- 1
SCRIPT_POST_IDLE <- 2
SCRIPT_CLEANUP <- 3
SCRIPT_WALK_TO_MARK <- 4
SCRIPT_RUN_TO_MARK <- 5
D_ER <- 0
D_HT <- 1
D_FR <- 2
D_LI <- 3
D_NU <- 4
DAMAGE_NO <- 0
DAMAGE_EVENTS_ONLY <- 1
DAMAGE_YES <- 2
DAMAGE_AIM <- 3
GLOBAL_OFF <- 0
GLOBAL_ON <- 1
GLOBAL_DEAD <- 2

enum WeaponSound {
  EMPTY = 0,
  SINGLE = 1,
  SINGLE_NPC = 2,
  WPN_DOUBLE = 3,
  DOUBLE_NPC = 4,
  BURST = 5,
  RELOAD = 6,
  RELOAD_NPC = 7,
  MELEE_MISS = 8,
  MELEE_HIT = 9,
  MELEE_HIT_WORLD = 10,
  SPECIAL1 = 11,
  SPECIAL2 = 12,
  SPECIAL3 = 13,
  TAUNT = 14,
  DEPLOY = 15,
  NUM_SHOOT_SOUND_TYPES = 16,
}

WEPCLASS_INVALID <- 0
WEPCLASS_HANDGUN <- 1
WEPCLASS_RIFLE <- 2
WEPCLASS_SHOTGUN <- 3
WEPCLASS_HEAVY <- 4
WEPCLASS_MELEE <- 5
WEAPON_PROFICIENCY_INVALID <- -1
WEAPON_PROFICIENCY_POOR <- 0
WEAPON_PROFICIENCY_AVERAGE <- 1
WEAPON_PROFICIENCY_GOOD <- 2
WEAPON_PROFICIENCY_VERY_GOOD <- 3
WEAPON_PROFICIENCY_PERFECT <- 4
AUTOAIM_2DEGREES <- 0.0348995
AUTOAIM_5DEGREES <- 0.0871557
AUTOAIM_8DEGREES <- 0.139173
AUTOAIM_10DEGREES <- 0.173648
AUTOAIM_20DEGREES <- 0.349066
AUTOAIM_SCALE_DEFAULT <- 1
AUTOAIM_SCALE_DIRECT_ONLY <- 0

/**
 * @param {string} pszMessage
 * @param {float} flDelay
 * @param {float} flFadeTime
 * @param {float} flLoadTime
 * @param {integer} r
 * @param {integer} g
 * @param {integer} b
 * @returns {any}
 */
function GameOver(pszMessage, flDelay, flFadeTime, flLoadTime, r, g, b);

/** @returns {bool} */
function MegaPhyscannonActive();

/** @param {any} hTarget */
function Pickup_ForcePlayerToDropThisObject(hTarget);

/**
 * @param {any} hPickupControllerEntity
 * @param {any} hHeldObject
 * @returns {float}
 */
function PlayerPickupGetHeldObjectMass(hPickupControllerEntity, hHeldObject);

/**
 * @param {any} hPlayer
 * @returns {any}
 */
function GetPlayerHeldEntity(hPlayer);

/**
 * @param {any} hWeapon
 * @returns {any}
 */
function PhysCannonGetHeldEntity(hWeapon);

class CGameTrace {
  /** @returns {bool} */
  function DidHitWorld();

  /** @returns {bool} */
  function DidHitNonWorldEntity();

  /** @returns {integer} */
  function GetEntityIndex();

  /** @returns {bool} */
  function DidHit();

  /** @returns {float} */
  function FractionLeftSolid();

  /** @returns {integer} */
  function HitGroup();

  /** @returns {integer} */
  function PhysicsBone();

  /** @returns {any} */
  function Entity();

  /** @returns {integer} */
  function HitBox();

  /** @returns {bool} */
  function IsDispSurface();

  /** @returns {bool} */
  function IsDispSurfaceWalkable();

  /** @returns {bool} */
  function IsDispSurfaceBuildable();

  /** @returns {bool} */
  function IsDispSurfaceProp1();

  /** @returns {bool} */
  function IsDispSurfaceProp2();

  /** @returns {Vector} */
  function StartPos();

  /** @returns {Vector} */
  function EndPos();

  /** @returns {float} */
  function Fraction();

  /** @returns {integer} */
  function Contents();

  /** @returns {integer} */
  function DispFlags();

  /** @returns {bool} */
  function AllSolid();

  /** @returns {bool} */
  function StartSolid();

  /** @returns {any} */
  function Surface();

  /** @returns {any} */
  function Plane();

  function Destroy();
}

class surfacedata_t {
  /** @returns {float} */
  function GetFriction();

  /** @returns {float} */
  function GetThickness();

  /** @returns {float} */
  function GetJumpFactor();

  /** @returns {integer} */
  function GetMaterialChar();

  /** @returns {string} */
  function GetSoundStepLeft();

  /** @returns {string} */
  function GetSoundStepRight();

  /** @returns {string} */
  function GetSoundImpactSoft();

  /** @returns {string} */
  function GetSoundImpactHard();

  /** @returns {string} */
  function GetSoundScrapeSmooth();

  /** @returns {string} */
  function GetSoundScrapeRough();

  /** @returns {string} */
  function GetSoundBulletImpact();

  /** @returns {string} */
  function GetSoundRolling();

  /** @returns {string} */
  function GetSoundBreak();

  /** @returns {string} */
  function GetSoundStrain();
}

class csurface_t {
  /** @returns {string} */
  function Name();

  /** @returns {any} */
  function SurfaceProps();
}

class cplane_t {}

class FireBulletsInfo_t {
  /** @returns {integer} */
  function GetShots();

  /** @param {integer} value */
  function SetShots(value);

  /** @returns {Vector} */
  function GetSource();

  /** @param {Vector} value */
  function SetSource(value);

  /** @returns {Vector} */
  function GetDirShooting();

  /** @param {Vector} value */
  function SetDirShooting(value);

  /** @returns {Vector} */
  function GetSpread();

  /** @param {Vector} value */
  function SetSpread(value);

  /** @returns {float} */
  function GetDistance();

  /** @param {float} value */
  function SetDistance(value);

  /** @returns {integer} */
  function GetAmmoType();

  /** @param {integer} value */
  function SetAmmoType(value);

  /** @returns {integer} */
  function GetTracerFreq();

  /** @param {integer} value */
  function SetTracerFreq(value);

  /** @returns {float} */
  function GetDamage();

  /** @param {float} value */
  function SetDamage(value);

  /** @returns {integer} */
  function GetPlayerDamage();

  /** @param {float} value */
  function SetPlayerDamage(value);

  /** @returns {integer} */
  function GetFlags();

  /** @param {float} value */
  function SetFlags(value);

  /** @returns {float} */
  function GetDamageForceScale();

  /** @param {float} value */
  function SetDamageForceScale(value);

  /** @returns {any} */
  function GetAttacker();

  /** @param {any} value */
  function SetAttacker(value);

  /** @returns {any} */
  function GetAdditionalIgnoreEnt();

  /** @param {any} value */
  function SetAdditionalIgnoreEnt(value);

  /** @returns {bool} */
  function GetPrimaryAttack();

  /** @param {bool} value */
  function SetPrimaryAttack(value);
}

class scriptanimevent_t {
  /** @returns {integer} */
  function GetEvent();

  /** @param {integer} nEvent */
  function SetEvent(nEvent);

  /** @returns {string} */
  function GetOptions();

  /** @param {string} pOptions */
  function SetOptions(pOptions);

  /** @returns {float} */
  function GetCycle();

  /** @param {float} flCycle */
  function SetCycle(flCycle);

  /** @returns {float} */
  function GetEventTime();

  /** @param {float} flEventTime */
  function SetEventTime(flEventTime);

  /** @returns {integer} */
  function GetType();

  /** @param {integer} nType */
  function SetType(nType);

  /** @returns {any} */
  function GetSource();

  /** @param {any} hSource */
  function SetSource(hSource);
}

class EmitSound_t {
  /** @returns {integer} */
  function GetChannel();

  /** @param {integer} nChannel */
  function SetChannel(nChannel);

  /** @returns {string} */
  function GetSoundName();

  /** @param {string} pSoundName */
  function SetSoundName(pSoundName);

  /** @returns {float} */
  function GetVolume();

  /** @param {float} flVolume */
  function SetVolume(flVolume);

  /** @returns {integer} */
  function GetSoundLevel();

  /** @param {integer} iSoundLevel */
  function SetSoundLevel(iSoundLevel);

  /** @returns {integer} */
  function GetFlags();

  /** @param {integer} nFlags */
  function SetFlags(nFlags);

  /** @returns {integer} */
  function GetSpecialDSP();

  /** @param {integer} nSpecialDSP */
  function SetSpecialDSP(nSpecialDSP);

  /** @returns {bool} */
  function HasOrigin();

  /** @returns {Vector} */
  function GetOrigin();

  /** @param {Vector} origin */
  function SetOrigin(origin);

  function ClearOrigin();

  /** @returns {float} */
  function GetSoundTime();

  /** @param {float} flSoundTime */
  function SetSoundTime(flSoundTime);

  /** @returns {float} */
  function GetEmitCloseCaption();

  /** @param {bool} bEmitCloseCaption */
  function SetEmitCloseCaption(bEmitCloseCaption);

  /** @returns {float} */
  function GetWarnOnMissingCloseCaption();

  /** @param {bool} bWarnOnMissingCloseCaption */
  function SetWarnOnMissingCloseCaption(bWarnOnMissingCloseCaption);

  /** @returns {float} */
  function GetWarnOnDirectWaveReference();

  /** @param {bool} bWarnOnDirectWaveReference */
  function SetWarnOnDirectWaveReference(bWarnOnDirectWaveReference);

  /** @returns {integer} */
  function GetSpeakerEntity();

  /** @param {integer} nSpeakerEntity */
  function SetSpeakerEntity(nSpeakerEntity);

  /** @returns {integer} */
  function GetSoundScriptHandle();

  /** @param {integer} hSoundScriptHandle */
  function SetSoundScriptHandle(hSoundScriptHandle);
}

class CUserCmd {
  /** @returns {integer} */
  function GetCommandNumber();

  /** @returns {integer} */
  function GetTickCount();

  /** @returns {Vector} */
  function GetViewAngles();

  /** @param {Vector} val */
  function SetViewAngles(val);

  /** @returns {float} */
  function GetForwardMove();

  /** @param {float} val */
  function SetForwardMove(val);

  /** @returns {float} */
  function GetSideMove();

  /** @param {float} val */
  function SetSideMove(val);

  /** @returns {float} */
  function GetUpMove();

  /** @param {float} val */
  function SetUpMove(val);

  /** @returns {integer} */
  function GetButtons();

  /** @param {integer} val */
  function SetButtons(val);

  /** @returns {integer} */
  function GetImpulse();

  /** @param {integer} val */
  function SetImpulse(val);

  /** @returns {integer} */
  function GetWeaponSelect();

  /** @param {integer} val */
  function SetWeaponSelect(val);

  /** @returns {integer} */
  function GetWeaponSubtype();

  /** @param {integer} val */
  function SetWeaponSubtype(val);

  /** @returns {integer} */
  function GetRandomSeed();

  /** @returns {integer} */
  function GetMouseX();

  /** @param {integer} val */
  function SetMouseX(val);

  /** @returns {integer} */
  function GetMouseY();

  /** @param {integer} val */
  function SetMouseY(val);
}

class AI_EnemyInfo_t {
  /** @returns {any} */
  function Enemy();

  /** @param {any} ent */
  function SetEnemy(ent);
}

class IPhysicsObject {
  /** @returns {bool} */
  function IsStatic();

  /** @returns {bool} */
  function IsAsleep();

  /** @returns {bool} */
  function IsTrigger();

  /** @returns {bool} */
  function IsFluid();

  /** @returns {bool} */
  function IsHinged();

  /** @returns {bool} */
  function IsCollisionEnabled();

  /** @returns {bool} */
  function IsGravityEnabled();

  /** @returns {bool} */
  function IsDragEnabled();

  /** @returns {bool} */
  function IsMotionEnabled();

  /** @returns {bool} */
  function IsMoveable();

  /**
   * @param {bool} bExternalOnly
   * @returns {bool}
   */
  function IsAttachedToConstraint(bExternalOnly);

  /** @param {bool} enable */
  function EnableCollisions(enable);

  /** @param {bool} enable */
  function EnableGravity(enable);

  /** @param {bool} enable */
  function EnableDrag(enable);

  /** @param {bool} enable */
  function EnableMotion(enable);

  function Wake();
  function Sleep();

  /** @param {float} mass */
  function SetMass(mass);

  /** @returns {float} */
  function GetMass();

  /** @returns {float} */
  function GetInvMass();

  /** @returns {Vector} */
  function GetInertia();

  /** @returns {Vector} */
  function GetInvInertia();

  /** @param {Vector} inertia */
  function SetInertia(inertia);

  /** @param {Vector} forceVector */
  function ApplyForceCenter(forceVector);

  /**
   * @param {Vector} forceVector
   * @param {Vector} worldPosition
   */
  function ApplyForceOffset(forceVector, worldPosition);

  /** @param {integer} torque */
  function ApplyTorqueCenter(torque);

  /** @returns {string} */
  function GetName();
}

/**
 * Plays a sound from an entity.
 * @param {string} pszSound
 * @param {any} hEnt
 */
function EmitSoundOn(pszSound, hEnt);

/**
 * Plays a sound that only one player hears.
 * @param {string} pszSound
 * @param {any} hEnt
 * @param {any} hPlayer
 */
function EmitSoundOnClient(pszSound, hEnt, hPlayer);

/**
 * Calls a function of the entity's scope again and again, waiting the seconds that it returns (0.1 if none). Null stops it.
 * @param {any} entity
 * @param {string} pszFuncName
 */
function AddThinkToEnt(entity, pszFuncName);

/**
 * Loads what an entity with these key values would need.
 * @param {string} pszClassname
 * @param {any} hKV
 */
function PrecacheEntityFromTable(pszClassname, hKV);

/**
 * Creates an entity, gives it key values and spawns it.
 * @param {string<Classname>} classname
 * @param {table} keyvalues
 * @returns {Classname[classname]|null}
 */
function SpawnEntityFromTable(classname, keyvalues);

/**
 * Returns the entity at an index, or null.
 * @param {integer} entindex
 * @returns {CBaseEntity|null}
 */
function EntIndexToHScript(entindex);

/**
 * @param {integer} pos
 * @param {string} fmt
 */
function NPrint(pos, fmt);

/**
 * @param {integer} pos
 * @param {integer} r
 * @param {integer} g
 * @param {integer} b
 * @param {bool} fixed
 * @param {float} ftime
 * @param {string} fmt
 */
function NXPrint(pos, r, g, b, fixed, ftime, fmt);

/**
 * @param {any} hEnt
 * @param {any} hTable
 */
function SaveEntityKVToTable(hEnt, hTable);

/**
 * @param {string} pszClassname
 * @param {any} hKV
 * @returns {any}
 */
function SpawnEntityFromKeyValues(pszClassname, hKV);

/** @param {any} hEntity */
function DispatchSpawn(hEntity);

/**
 * @param {any} hInflictor
 * @param {any} hAttacker
 * @param {Vector} vecForce
 * @param {Vector} vecDamagePos
 * @param {float} flDamage
 * @param {integer} iDamageType
 * @returns {any}
 */
function CreateDamageInfo(hInflictor, hAttacker, vecForce, vecDamagePos, flDamage, iDamageType);

/** @param {any} hDamageInfo */
function DestroyDamageInfo(hDamageInfo);

/**
 * @param {any} info
 * @param {Vector} vecDir
 * @param {Vector} vecForceOrigin
 * @param {float} flScale
 */
function CalculateExplosiveDamageForce(info, vecDir, vecForceOrigin, flScale);

/**
 * @param {any} info
 * @param {integer} iBulletType
 * @param {Vector} vecBulletDir
 * @param {Vector} vecForceOrigin
 * @param {float} flScale
 */
function CalculateBulletDamageForce(info, iBulletType, vecBulletDir, vecForceOrigin, flScale);

/**
 * @param {any} info
 * @param {Vector} vecMeleeDir
 * @param {Vector} vecForceOrigin
 * @param {float} flScale
 */
function CalculateMeleeDamageForce(info, vecMeleeDir, vecForceOrigin, flScale);

/**
 * @param {any} info
 * @param {Vector} vecForceDir
 * @param {Vector} vecForceOrigin
 * @param {float} flScale
 */
function GuessDamageForce(info, vecForceDir, vecForceOrigin, flScale);

/**
 * @param {integer} cShots
 * @param {Vector} vecSrc
 * @param {Vector} vecDirShooting
 * @param {Vector} vecSpread
 * @param {float} iDamage
 * @param {any} pAttacker
 * @returns {any}
 */
function CreateFireBulletsInfo(cShots, vecSrc, vecDirShooting, vecSpread, iDamage, pAttacker);

/** @param {any} hBulletsInfo */
function DestroyFireBulletsInfo(hBulletsInfo);

/**
 * @param {Vector} vecStart
 * @param {Vector} vecEnd
 * @param {any} entIgnore
 * @param {integer} iMask
 * @param {integer} iCollisionGroup
 * @returns {any}
 */
function TraceLineComplex(vecStart, vecEnd, entIgnore, iMask, iCollisionGroup);

/**
 * @param {Vector} vecStart
 * @param {Vector} vecEnd
 * @param {Vector} hullMin
 * @param {Vector} hullMax
 * @param {any} entIgnore
 * @param {integer} iMask
 * @param {integer} iCollisionGroup
 * @returns {any}
 */
function TraceHullComplex(vecStart, vecEnd, hullMin, hullMax, entIgnore, iMask, iCollisionGroup);

/**
 * @param {any} hPhys
 * @returns {Vector}
 */
function GetPhysVelocity(hPhys);

/**
 * @param {any} hPhys
 * @returns {Vector}
 */
function GetPhysAngVelocity(hPhys);

/**
 * @param {any} hPhys
 * @param {Vector} vecVelocity
 * @param {Vector} vecAngVelocity
 */
function SetPhysVelocity(hPhys, vecVelocity, vecAngVelocity);

/**
 * @param {any} hPhys
 * @param {Vector} vecVelocity
 * @param {Vector} vecAngVelocity
 */
function AddPhysVelocity(hPhys, vecVelocity, vecAngVelocity);

/**
 * @param {any} hPhys1
 * @param {any} hPhys2
 */
function PhysEnableEntityCollisions(hPhys1, hPhys2);

/**
 * @param {any} hPhys1
 * @param {any} hPhys2
 */
function PhysDisableEntityCollisions(hPhys1, hPhys2);

/**
 * Loads a model so that entities can use it, and returns its index.
 * @param {string} model
 * @param {bool} preload
 * @returns {integer}
 */
function PrecacheModel(model, preload = true);

/** @param {string} pMaterialName */
function PrecacheMaterial(pMaterialName);

/** @param {string} pParticleSystemName */
function PrecacheParticleSystem(pParticleSystemName);

/**
 * @param {string<Classname>} classname
 * @param {string} model
 */
function PrecacheOther(classname, model = "");

/**
 * @param {integer} iType
 * @param {Vector} vecOrigin
 * @param {integer} iVolume
 * @param {float} flDuration
 * @param {any} hOwner
 * @param {integer} soundChannelIndex
 * @param {any} hSoundTarget
 */
function InsertAISound(iType, vecOrigin, iVolume, flDuration, hOwner, soundChannelIndex, hSoundTarget);

/** @returns {any} */
function GetActivityName(...);

/**
 * @param {any} hTable
 * @param {integer} listMax
 * @param {Vector} hullMin
 * @param {Vector} hullMax
 * @param {integer} iMask
 */
function EntitiesInBox(hTable, listMax, hullMin, hullMax, iMask);

/**
 * @param {any} hTable
 * @param {integer} listMax
 * @param {Vector} point
 * @param {integer} iMask
 */
function EntitiesAtPoint(hTable, listMax, point, iMask);

/**
 * @param {any} hTable
 * @param {integer} listMax
 * @param {Vector} center
 * @param {float} radius
 * @param {integer} iMask
 */
function EntitiesInSphere(hTable, listMax, center, radius, iMask);

/**
 * @param {any} hTrace
 * @param {string} decalName
 */
function DecalTrace(hTrace, decalName);

/**
 * @param {string} pszParticleName
 * @param {Vector} vecOrigin
 * @param {Vector} vecAngles
 * @param {any} hEntity
 */
function DoDispatchParticleEffect(pszParticleName, vecOrigin, vecAngles, hEntity);

/**
 * @param {any} hStart
 * @param {any} hEnd
 * @param {integer} iStartAttachment
 * @param {integer} iEndAttachment
 * @param {float} ropeWidth
 * @param {string} pMaterialName
 * @param {integer} numSegments
 * @param {integer} ropeFlags
 * @returns {any}
 */
function CreateRope(hStart, hEnd, iStartAttachment, iEndAttachment, ropeWidth, pMaterialName, numSegments, ropeFlags);

/**
 * @param {any} hStart
 * @param {integer} iStartAttachment
 * @param {integer} ropeLength
 * @param {float} ropeWidth
 * @param {string} pMaterialName
 * @param {integer} numSegments
 * @param {bool} initialHang
 * @param {integer} ropeFlags
 * @returns {any}
 */
function CreateRopeWithSecondPointDetached(hStart, iStartAttachment, ropeLength, ropeWidth, pMaterialName, numSegments, initialHang, ropeFlags);

/**
 * @param {any} hParams
 * @param {any} hEnt
 */
function EmitSoundParamsOn(hParams, hEnt);

/**
 * @param {string} pszQuery
 * @param {string} szValue
 * @returns {bool}
 */
function Matcher_Match(pszQuery, szValue);

/**
 * @param {string} pszQuery
 * @param {string} szValue
 * @returns {bool}
 */
function Matcher_NamesMatch(pszQuery, szValue);

/**
 * @param {integer} arg1
 * @returns {bool}
 */
function AppearsToBeANumber(arg1);

/**
 * @param {any} hTarget
 * @param {float} flTimeDelta
 * @returns {Vector}
 */
function PredictedPosition(hTarget, flTimeDelta);

/**
 * Whether the server runs without a host player.
 * @returns {bool}
 */
function IsDedicatedServer();

/** @returns {bool} */
function IsServer();

/** @returns {bool} */
function IsClient();

/** @returns {float} */
function IntervalPerTick();

/** @returns {integer} */
function GetFrameCount();

/** @returns {bool} */
function IsWindows();

/** @returns {bool} */
function IsLinux();

/** @returns {bool} */
function IsOSX();

/** @returns {bool} */
function IsPosix();

class CNetPropManager {
  /**
   * Returns the length of an array property, or -1.
   * @param {any} hEnt
   * @param {string} szProp
   * @returns {integer}
   */
  function GetPropArraySize(hEnt, szProp);

  /**
   * Reads a property that holds an entity.
   * @returns {any}
   */
  function GetPropEntity(...);

  /**
   * Reads one element of an array of entities.
   * @param {any} hEnt
   * @param {string} szProp
   * @param {integer} index
   * @returns {any}
   */
  function GetPropEntityArray(hEnt, szProp, index);

  /**
   * Reads a float property.
   * @returns {any}
   */
  function GetPropFloat(...);

  /**
   * @param {any} hEnt
   * @param {string} szProp
   * @param {integer} index
   * @returns {float}
   */
  function GetPropFloatArray(hEnt, szProp, index);

  /**
   * Reads an integer property.
   * @returns {any}
   */
  function GetPropInt(...);

  /**
   * Reads one element of an array of integers.
   * @param {any} hEnt
   * @param {string} szProp
   * @param {integer} index
   * @returns {integer}
   */
  function GetPropIntArray(hEnt, szProp, index);

  /**
   * Reads a string property.
   * @returns {any}
   */
  function GetPropString(...);

  /**
   * Reads one element of an array of strings.
   * @param {any} hEnt
   * @param {string} szProp
   * @param {integer} index
   * @returns {string}
   */
  function GetPropStringArray(hEnt, szProp, index);

  /**
   * Reads a vector property.
   * @returns {any}
   */
  function GetPropVector(...);

  /**
   * @param {any} hEnt
   * @param {string} szProp
   * @param {integer} index
   * @returns {Vector}
   */
  function GetPropVectorArray(hEnt, szProp, index);

  /**
   * @param {any} hEnt
   * @param {string} szProp
   * @returns {string}
   */
  function GetPropType(hEnt, szProp);

  /**
   * Whether an entity has a property.
   * @param {any} hEnt
   * @param {string} szProp
   * @returns {bool}
   */
  function HasProp(hEnt, szProp);

  /**
   * Writes a property that holds an entity.
   * @returns {any}
   */
  function SetPropEntity(...);

  /**
   * @param {any} hEnt
   * @param {string} szProp
   * @param {any} value
   * @param {integer} index
   */
  function SetPropEntityArray(hEnt, szProp, value, index);

  /**
   * Writes a float property.
   * @returns {any}
   */
  function SetPropFloat(...);

  /**
   * @param {any} hEnt
   * @param {string} szProp
   * @param {float} value
   * @param {integer} index
   */
  function SetPropFloatArray(hEnt, szProp, value, index);

  /**
   * Writes an integer property.
   * @returns {any}
   */
  function SetPropInt(...);

  /**
   * Writes one element of an array of integers.
   * @param {any} hEnt
   * @param {string} szProp
   * @param {integer} value
   * @param {integer} index
   */
  function SetPropIntArray(hEnt, szProp, value, index);

  /**
   * Writes a string property.
   * @returns {any}
   */
  function SetPropString(...);

  /**
   * Writes one element of an array of strings.
   * @param {any} hEnt
   * @param {string} szProp
   * @param {string} value
   * @param {integer} index
   */
  function SetPropStringArray(hEnt, szProp, value, index);

  /**
   * Writes a vector property.
   * @returns {any}
   */
  function SetPropVector(...);

  /**
   * @param {any} hEnt
   * @param {string} szProp
   * @param {Vector} value
   * @param {integer} index
   */
  function SetPropVectorArray(hEnt, szProp, value, index);

  /**
   * @param {any} hEnt
   * @param {string} filename
   */
  function Dump(hEnt, filename);
}

class CLocalize {
  /**
   * @param {string} pszToken
   * @returns {string}
   */
  function GetTokenAsUTF8(pszToken);

  /**
   * @param {string} pszToken
   * @param {string} pszString
   */
  function AddStringAsUTF8(pszToken, pszString);
}

class CNetMsg {
  /**
   * @param {any} hPlayer
   * @param {string} msg
   * @param {bool} bReliable
   */
  function SendUserMessage(hPlayer, msg, bReliable);

  /**
   * @param {any} hEnt
   * @param {bool} bReliable
   */
  function SendEntityMessage(hEnt, bReliable);

  /** @param {string} msg */
  function DispatchUserMessage(msg);

  function Reset();

  /**
   * Begins a message between the server and a client.
   * @param {string} msg
   */
  function Start(msg);

  /**
   * Sets the function that reads the messages of a name.
   * @param {string} msg
   * @param {any} func
   */
  function Receive(msg, func);

  /**
   * @param {string} msg
   * @param {any} func
   */
  function Recieve(msg, func);

  /**
   * Sends the message that has been written.
   * @param {CBasePlayer|null} player
   * @param {bool} reliable
   */
  function Send(player = null, reliable = true);

  /**
   * @param {integer} iValue
   * @param {integer} bits
   */
  function WriteInt(iValue, bits);

  /**
   * @param {integer} iValue
   * @param {integer} bits
   */
  function WriteUInt(iValue, bits);

  /**
   * Adds a byte to the message.
   * @param {integer} iValue
   */
  function WriteByte(iValue);

  /** @param {integer} iValue */
  function WriteChar(iValue);

  /** @param {integer} iValue */
  function WriteShort(iValue);

  /** @param {integer} iValue */
  function WriteWord(iValue);

  /** @param {integer} iValue */
  function WriteLong(iValue);

  /** @param {float} flValue */
  function WriteFloat(flValue);

  /** @param {float} flValue */
  function WriteNormal(flValue);

  /** @param {float} flValue */
  function WriteAngle(flValue);

  /** @param {float} flValue */
  function WriteCoord(flValue);

  /** @param {Vector} rgflValue */
  function WriteVec3Coord(rgflValue);

  /** @param {Vector} rgflValue */
  function WriteVec3Normal(rgflValue);

  /** @param {Vector} rgflValue */
  function WriteAngles(rgflValue);

  /**
   * Adds a string to the message.
   * @param {string} sz
   */
  function WriteString(sz);

  /** @param {bool} bValue */
  function WriteBool(bValue);

  /** @param {any} hEnt */
  function WriteEntity(hEnt);

  /** @param {any} hEnt */
  function WriteEHandle(hEnt);

  /**
   * @param {integer} bits
   * @returns {integer}
   */
  function ReadInt(bits);

  /**
   * @param {integer} bits
   * @returns {integer}
   */
  function ReadUInt(bits);

  /**
   * Reads the next byte of the message.
   * @returns {integer}
   */
  function ReadByte();

  /** @returns {integer} */
  function ReadChar();

  /** @returns {integer} */
  function ReadShort();

  /** @returns {integer} */
  function ReadWord();

  /** @returns {integer} */
  function ReadLong();

  /** @returns {float} */
  function ReadFloat();

  /** @returns {float} */
  function ReadNormal();

  /** @returns {float} */
  function ReadAngle();

  /** @returns {float} */
  function ReadCoord();

  /** @returns {Vector} */
  function ReadVec3Coord();

  /** @returns {Vector} */
  function ReadVec3Normal();

  /** @returns {Vector} */
  function ReadAngles();

  /**
   * Reads the next string of the message.
   * @returns {string}
   */
  function ReadString();

  /** @returns {bool} */
  function ReadBool();

  /** @returns {any} */
  function ReadEntity();

  /** @returns {any} */
  function ReadEHandle();

  /** @returns {integer} */
  function GetNumBitsWritten();
}

class CDebugOverlayScriptHelper {
  /**
   * @param {Vector} origin
   * @param {Vector} mins
   * @param {Vector} maxs
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   * @param {float} flDuration
   */
  function Box(origin, mins, maxs, r, g, b, a, flDuration);

  /**
   * @param {Vector} origin
   * @param {Vector} mins
   * @param {Vector} maxs
   * @param {Vector} forward
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   * @param {float} flDuration
   */
  function BoxDirection(origin, mins, maxs, forward, r, g, b, a, flDuration);

  /**
   * @param {Vector} origin
   * @param {Vector} mins
   * @param {Vector} maxs
   * @param {Vector} angles
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   * @param {float} flDuration
   */
  function BoxAngles(origin, mins, maxs, angles, r, g, b, a, flDuration);

  /**
   * @param {Vector} start
   * @param {Vector} end
   * @param {Vector} mins
   * @param {Vector} maxs
   * @param {Vector} angles
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   * @param {float} flDuration
   */
  function SweptBox(start, end, mins, maxs, angles, r, g, b, a, flDuration);

  /**
   * @param {any} pEntity
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   * @param {float} flDuration
   */
  function EntityBounds(pEntity, r, g, b, a, flDuration);

  /**
   * @param {Vector} origin
   * @param {Vector} target
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {bool} noDepthTest
   * @param {float} flDuration
   */
  function Line(origin, target, r, g, b, noDepthTest, flDuration);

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
  function Triangle(p1, p2, p3, r, g, b, a, noDepthTest, duration);

  /**
   * @param {integer} entityID
   * @param {integer} text_offset
   * @param {string} text
   * @param {float} flDuration
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   */
  function EntityText(entityID, text_offset, text, flDuration, r, g, b, a);

  /**
   * @param {Vector} origin
   * @param {integer} text_offset
   * @param {string} text
   * @param {float} flDuration
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   */
  function EntityTextAtPosition(origin, text_offset, text, flDuration, r, g, b, a);

  /** @param {Vector} vPosition */
  function Grid(vPosition);

  /**
   * @param {Vector} origin
   * @param {string} text
   * @param {float} flDuration
   */
  function Text(origin, text, flDuration);

  /**
   * @param {float} fXpos
   * @param {float} fYpos
   * @param {string} text
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   * @param {float} flDuration
   */
  function ScreenText(fXpos, fYpos, text, r, g, b, a, flDuration);

  /**
   * @param {Vector} position
   * @param {float} size
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {bool} noDepthTest
   * @param {float} flDuration
   */
  function Cross3D(position, size, r, g, b, noDepthTest, flDuration);

  /**
   * @param {Vector} position
   * @param {Vector} angles
   * @param {float} size
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {bool} noDepthTest
   * @param {float} flDuration
   */
  function Cross3DOriented(position, angles, size, r, g, b, noDepthTest, flDuration);

  /**
   * @param {Vector} startPos
   * @param {Vector} endPos
   * @param {float} tickDist
   * @param {integer} tickTextDist
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {bool} noDepthTest
   * @param {float} flDuration
   */
  function DrawTickMarkedLine(startPos, endPos, tickDist, tickTextDist, r, g, b, noDepthTest, flDuration);

  /**
   * @param {Vector} startPos
   * @param {Vector} endPos
   * @param {float} width
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   * @param {bool} noDepthTest
   * @param {float} flDuration
   */
  function HorzArrow(startPos, endPos, width, r, g, b, a, noDepthTest, flDuration);

  /**
   * @param {Vector} startPos
   * @param {float} yaw
   * @param {float} length
   * @param {float} width
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   * @param {bool} noDepthTest
   * @param {float} flDuration
   */
  function YawArrow(startPos, yaw, length, width, r, g, b, a, noDepthTest, flDuration);

  /**
   * @param {Vector} startPos
   * @param {Vector} endPos
   * @param {float} width
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   * @param {bool} noDepthTest
   * @param {float} flDuration
   */
  function VertArrow(startPos, endPos, width, r, g, b, a, noDepthTest, flDuration);

  /**
   * @param {Vector} position
   * @param {Vector} angles
   * @param {float} size
   * @param {bool} noDepthTest
   * @param {float} flDuration
   */
  function Axis(position, angles, size, noDepthTest, flDuration);

  /**
   * @param {Vector} center
   * @param {float} radius
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {bool} noDepthTest
   * @param {float} flDuration
   */
  function Sphere(center, radius, r, g, b, noDepthTest, flDuration);

  /**
   * @param {Vector} position
   * @param {Vector} angles
   * @param {float} radius
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   * @param {bool} bNoDepthTest
   * @param {float} flDuration
   */
  function CircleOriented(position, angles, radius, r, g, b, a, bNoDepthTest, flDuration);

  /**
   * @param {Vector} position
   * @param {Vector} xAxis
   * @param {Vector} yAxis
   * @param {float} radius
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   * @param {bool} bNoDepthTest
   * @param {float} flDuration
   */
  function Circle(position, xAxis, yAxis, radius, r, g, b, a, bNoDepthTest, flDuration);

  /**
   * @param {any} hEntity
   * @param {integer} bit
   */
  function SetDebugBits(hEntity, bit);

  function ClearAllOverlays();
}

class CConvars {
  /**
   * @param {string} name
   * @param {string} pDefaultValue
   * @param {string} helpString
   * @param {integer} flags
   */
  function RegisterConvar(name, pDefaultValue, helpString, flags);

  /**
   * Adds a console command that calls a function.
   * @param {string} name
   * @param {any} fn
   * @param {string} helpString
   * @param {integer} flags
   */
  function RegisterCommand(name, fn, helpString, flags);

  /**
   * @param {string} name
   * @param {any} fn
   */
  function SetCompletionCallback(name, fn);

  /**
   * @param {string} name
   * @param {any} fn
   */
  function SetChangeCallback(name, fn);

  /**
   * Removes a console command that a script added.
   * @param {string} name
   */
  function UnregisterCommand(name);

  /** @returns {any} */
  function GetCommandClient();

  /**
   * @param {integer} index
   * @param {string} cvar
   * @returns {string}
   */
  function GetClientConvarValue(index, cvar);

  /**
   * Returns a console variable as a float.
   * @param {string} pszConVar
   * @returns {float}
   */
  function GetFloat(pszConVar);

  /**
   * Returns a console variable as an integer.
   * @param {string} pszConVar
   * @returns {integer}
   */
  function GetInt(pszConVar);

  /**
   * @param {string} pszConVar
   * @returns {bool}
   */
  function GetBool(pszConVar);

  /**
   * Returns a console variable as a string.
   * @param {string} pszConVar
   * @returns {string}
   */
  function GetStr(pszConVar);

  /**
   * @param {string} pszConVar
   * @returns {string}
   */
  function GetDefaultValue(pszConVar);

  /**
   * @param {string} pszConVar
   * @param {integer} nFlags
   * @returns {bool}
   */
  function IsFlagSet(pszConVar, nFlags);

  /**
   * @param {string} pszConVar
   * @param {float} value
   */
  function SetFloat(pszConVar, value);

  /**
   * @param {string} pszConVar
   * @param {integer} value
   */
  function SetInt(pszConVar, value);

  /**
   * @param {string} pszConVar
   * @param {bool} value
   */
  function SetBool(pszConVar, value);

  /**
   * @param {string} pszConVar
   * @param {string} value
   */
  function SetStr(pszConVar, value);
}

class CEffects {
  /**
   * @param {integer} index
   * @param {Vector} origin
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} exponent
   * @param {float} radius
   * @param {float} die
   * @param {float} decay
   * @param {integer} style
   * @param {integer} flags
   */
  function DynamicLight(index, origin, r, g, b, exponent, radius, die, decay, style, flags);

  /**
   * @param {Vector} pos
   * @param {float} scale
   * @param {integer} radius
   * @param {integer} magnitude
   * @param {integer} flags
   */
  function Explosion(pos, scale, radius, magnitude, flags);

  /**
   * @param {Vector} pos
   * @param {integer} nMagnitude
   * @param {integer} nTrailLength
   * @param {Vector} pDir
   */
  function Sparks(pos, nMagnitude, nTrailLength, pDir);

  /**
   * @param {Vector} pos
   * @param {Vector} dir
   */
  function MetalSparks(pos, dir);

  /**
   * @param {Vector} pos
   * @param {Vector} dir
   * @param {float} size
   * @param {float} speed
   */
  function Dust(pos, dir, size, speed);

  /**
   * @param {Vector} mins
   * @param {Vector} maxs
   * @param {float} height
   * @param {integer} modelindex
   * @param {integer} count
   * @param {float} speed
   */
  function Bubbles(mins, maxs, height, modelindex, count, speed);

  /**
   * @param {Vector} pos
   * @param {Vector} dir
   * @param {float} scale
   * @param {integer} modelIndex
   * @param {integer} rendermode
   * @param {integer} renderfx
   * @param {integer} brightness
   * @param {float} life
   * @param {integer} flags
   */
  function Sprite(pos, dir, scale, modelIndex, rendermode, renderfx, brightness, life, flags);

  /**
   * @param {Vector} vecOrigin
   * @param {Vector} vecVelocity
   * @param {Vector} vecAccel
   * @param {integer} modelindex
   * @param {integer} lifetime
   * @param {any} pOwner
   * @param {string} pszImpactEffect
   * @param {string} pszParticleEffect
   */
  function ClientProjectile(vecOrigin, vecVelocity, vecAccel, modelindex, lifetime, pOwner, pszImpactEffect, pszParticleEffect);
}

class CGlowObjectManager {
  /**
   * @param {any} hEntity
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   * @param {integer} a
   * @param {bool} bRenderWhenOccluded
   * @param {bool} bRenderWhenUnoccluded
   * @returns {integer}
   */
  function Register(hEntity, r, g, b, a, bRenderWhenOccluded, bRenderWhenUnoccluded);

  /** @param {integer} nGlowObjectHandle */
  function Unregister(nGlowObjectHandle);

  /**
   * @param {integer} nGlowObjectHandle
   * @param {any} hEntity
   */
  function SetEntity(nGlowObjectHandle, hEntity);

  /**
   * @param {integer} nGlowObjectHandle
   * @param {integer} r
   * @param {integer} g
   * @param {integer} b
   */
  function SetColor(nGlowObjectHandle, r, g, b);

  /**
   * @param {integer} nGlowObjectHandle
   * @param {integer} a
   */
  function SetAlpha(nGlowObjectHandle, a);

  /**
   * @param {integer} nGlowObjectHandle
   * @param {bool} bRenderWhenOccluded
   * @param {bool} bRenderWhenUnoccluded
   */
  function SetRenderFlags(nGlowObjectHandle, bRenderWhenOccluded, bRenderWhenUnoccluded);
}

class CSteamAPI {
  /** @returns {string} */
  function GetSteam2ID();

  /** @returns {integer} */
  function GetSecondsSinceComputerActive();

  /** @returns {integer} */
  function GetCurrentBatteryPower();

  /** @returns {string} */
  function GetCurrentGameLanguage();

  /** @returns {string} */
  function GetCurrentBetaName();

  /**
   * @param {integer} nAppID
   * @returns {bool}
   */
  function IsAppInstalled(nAppID);
}

/**
 * Keeps a table's contents for the next round or map.
 * @returns {any}
 */
function SaveTable(...);

/** @returns {any} */
function RestoreTable(...);

/** @returns {any} */
function ClearSavedTable(...);

/**
 * Saves text as a file in the game's folder for script data.
 * @returns {any}
 */
function StringToFile(...);

/**
 * Returns the text of a file in the game's folder for script data, or null.
 * @returns {any}
 */
function FileToString(...);

/** @returns {any} */
function FileExists(...);

/** @returns {any} */
function KeyValuesToFile(...);

/** @returns {any} */
function FileToKeyValues(...);

/**
 * Calls a function at each such event, and returns the listener's ID.
 * @param {string<GameEvent>} event
 * @param {function} callback
 * @param {string} context
 * @returns {integer}
 */
function ListenToGameEvent(event, callback, context);

/** @returns {any} */
function StopListeningToGameEvent(...);

/** @returns {any} */
function StopListeningToAllGameEvents(...);

/**
 * Tells the listeners of an event that it has happened.
 * @param {string} szEvent
 * @param {any} hTable
 */
function FireGameEvent(szEvent, hTable);

/**
 * @param {string} szEvent
 * @param {any} hTable
 */
function FireGameEventLocal(szEvent, hTable);

class CWeaponCustomScripted extends CBaseCombatWeapon {}

class CTakeDamageInfo {
  /** @returns {any} */
  function GetInflictor();

  /** @param {any} pInflictor */
  function SetInflictor(pInflictor);

  /** @returns {any} */
  function GetWeapon();

  /** @param {any} pWeapon */
  function SetWeapon(pWeapon);

  /** @returns {any} */
  function GetAttacker();

  /** @param {any} pAttacker */
  function SetAttacker(pAttacker);

  /** @returns {float} */
  function GetDamage();

  /** @param {float} flDamage */
  function SetDamage(flDamage);

  /** @returns {float} */
  function GetMaxDamage();

  /** @param {float} flMaxDamage */
  function SetMaxDamage(flMaxDamage);

  /** @param {float} flScaleAmount */
  function ScaleDamage(flScaleAmount);

  /** @param {float} flAddAmount */
  function AddDamage(flAddAmount);

  /** @param {float} flSubtractAmount */
  function SubtractDamage(flSubtractAmount);

  /** @returns {float} */
  function GetDamageBonus();

  /** @param {float} flBonus */
  function SetDamageBonus(flBonus);

  /** @returns {float} */
  function GetBaseDamage();

  /** @returns {bool} */
  function BaseDamageIsValid();

  /** @returns {Vector} */
  function GetDamageForce();

  /** @param {Vector} damageForce */
  function SetDamageForce(damageForce);

  /** @param {float} flScaleAmount */
  function ScaleDamageForce(flScaleAmount);

  /** @returns {Vector} */
  function GetDamagePosition();

  /** @param {Vector} damagePosition */
  function SetDamagePosition(damagePosition);

  /** @returns {Vector} */
  function GetReportedPosition();

  /** @param {Vector} reportedPosition */
  function SetReportedPosition(reportedPosition);

  /** @returns {integer} */
  function GetDamageType();

  /** @param {integer} bitsDamageType */
  function SetDamageType(bitsDamageType);

  /** @param {integer} bitsDamageType */
  function AddDamageType(bitsDamageType);

  /** @returns {integer} */
  function GetDamageCustom();

  /** @param {integer} iDamageCustom */
  function SetDamageCustom(iDamageCustom);

  /** @returns {integer} */
  function GetDamageStats();

  /** @param {integer} iDamageStats */
  function SetDamageStats(iDamageStats);

  /** @returns {bool} */
  function IsForceFriendlyFire();

  /** @param {bool} bValue */
  function SetForceFriendlyFire(bValue);

  /** @returns {integer} */
  function GetAmmoType();

  /** @param {integer} iAmmoType */
  function SetAmmoType(iAmmoType);

  /** @returns {string} */
  function GetAmmoName();

  /** @returns {integer} */
  function GetPlayerPenetrationCount();

  /** @param {integer} iPlayerPenetrationCount */
  function SetPlayerPenetrationCount(iPlayerPenetrationCount);

  /** @returns {integer} */
  function GetDamagedOtherPlayers();

  /** @param {integer} iVal */
  function SetDamagedOtherPlayers(iVal);
}

class CGlobalSys {
  /** @returns {string} */
  function GetCommandLine();

  /**
   * @param {string} name
   * @returns {bool}
   */
  function CommandLineCheck(name);

  /**
   * @param {string} name
   * @returns {string}
   */
  function CommandLineCheckStr(name);

  /**
   * @param {string} name
   * @returns {float}
   */
  function CommandLineCheckFloat(name);

  /**
   * @param {string} name
   * @returns {integer}
   */
  function CommandLineCheckInt(name);
}

class Color {
  /**
   * @param {integer} _r
   * @param {integer} _g
   * @param {integer} _b
   * @param {integer} _a
   */
  function SetColor(_r, _g, _b, _a);

  /** @param {integer} color32 */
  function SetRawColor(color32);

  /** @returns {integer} */
  function GetRawColor();

  /** @type {integer} */
  r = null

  /** @type {integer} */
  g = null

  /** @type {integer} */
  b = null

  /** @type {integer} */
  a = null
}

/**
 * @param {integer} r
 * @param {integer} g
 * @param {integer} b
 * @param {string} pszMsg
 */
function printc(r, g, b, pszMsg);

/**
 * @param {integer} r
 * @param {integer} g
 * @param {integer} b
 * @param {string} pszMsg
 */
function printcl(r, g, b, pszMsg);

/** @returns {any} */
function GetCPUUsage(...);

MAPBASE_VER_INT <- 7300
MAX_COORD_FLOAT <- 16384
MAX_TRACE_LENGTH <- 56755.8
CONTENTS_EMPTY <- 0
CONTENTS_SOLID <- 1
CONTENTS_WINDOW <- 2
CONTENTS_AUX <- 4
CONTENTS_GRATE <- 8
CONTENTS_SLIME <- 16
CONTENTS_WATER <- 32
CONTENTS_BLOCKLOS <- 64
CONTENTS_OPAQUE <- 128
CONTENTS_TESTFOGVOLUME <- 256
CONTENTS_TEAM1 <- 2048
CONTENTS_TEAM2 <- 4096
CONTENTS_IGNORE_NODRAW_OPAQUE <- 8192
CONTENTS_MOVEABLE <- 16384
CONTENTS_AREAPORTAL <- 32768
CONTENTS_PLAYERCLIP <- 65536
CONTENTS_MONSTERCLIP <- 131072
CONTENTS_CURRENT_0 <- 262144
CONTENTS_CURRENT_90 <- 524288
CONTENTS_CURRENT_180 <- 1048576
CONTENTS_CURRENT_270 <- 2097152
CONTENTS_CURRENT_UP <- 4194304
CONTENTS_CURRENT_DOWN <- 8388608
CONTENTS_ORIGIN <- 16777216
CONTENTS_MONSTER <- 33554432
CONTENTS_DEBRIS <- 67108864
CONTENTS_DETAIL <- 134217728
CONTENTS_TRANSLUCENT <- 268435456
CONTENTS_LADDER <- 536870912
CONTENTS_HITBOX <- 1073741824
LAST_VISIBLE_CONTENTS <- 128
ALL_VISIBLE_CONTENTS <- 255
MASK_SOLID <- 33570827
MASK_PLAYERSOLID <- 33636363
MASK_NPCSOLID <- 33701899
MASK_WATER <- 16432
MASK_OPAQUE <- 16513
MASK_OPAQUE_AND_NPCS <- 33570945
MASK_BLOCKLOS <- 16449
MASK_BLOCKLOS_AND_NPCS <- 33570881
MASK_VISIBLE <- 24705
MASK_VISIBLE_AND_NPCS <- 33579137
MASK_SHOT <- 1174421507
MASK_SHOT_HULL <- 100679691
MASK_SHOT_PORTAL <- 33570819
MASK_SOLID_BRUSHONLY <- 16395
MASK_PLAYERSOLID_BRUSHONLY <- 81931
MASK_NPCSOLID_BRUSHONLY <- 147467
MASK_NPCWORLDSTATIC <- 131083
MASK_SPLITAREAPORTAL <- 48
FCVAR_NONE <- 0
FCVAR_UNREGISTERED <- 1
FCVAR_DEVELOPMENTONLY <- 2
FCVAR_GAMEDLL <- 4
FCVAR_CLIENTDLL <- 8
FCVAR_HIDDEN <- 16
FCVAR_PROTECTED <- 32
FCVAR_SPONLY <- 64
FCVAR_ARCHIVE <- 128
FCVAR_NOTIFY <- 256
FCVAR_CHEAT <- 16384
FCVAR_USERINFO <- 512
FCVAR_PRINTABLEONLY <- 1024
FCVAR_UNLOGGED <- 2048
FCVAR_NEVER_AS_STRING <- 4096
FCVAR_REPLICATED <- 8192
FCVAR_DEMO <- 65536
FCVAR_DONTRECORD <- 131072
FCVAR_RELOAD_MATERIALS <- 1048576
FCVAR_RELOAD_TEXTURES <- 2097152
FCVAR_NOT_CONNECTED <- 4194304
FCVAR_MATERIAL_SYSTEM_THREAD <- 8388608
FCVAR_ARCHIVE_XBOX <- 16777216
FCVAR_ACCESSIBLE_FROM_THREADS <- 33554432
FCVAR_SERVER_CAN_EXECUTE <- 268435456
FCVAR_SERVER_CANNOT_QUERY <- 536870912
FCVAR_CLIENTCMD_CAN_EXECUTE <- 1073741824

class matrix3x4_t {
  /**
   * @param {Vector} xAxis
   * @param {Vector} yAxis
   * @param {Vector} zAxis
   * @param {Vector} vecOrigin
   */
  function Init(xAxis, yAxis, zAxis, vecOrigin);
}

/** A rotation as four numbers. */
class Quaternion {
  /**
   * @param {float} ix
   * @param {float} iy
   * @param {float} iz
   * @param {float} iw
   */
  function Init(ix, iy, iz, iw);

  /** @type {float} */
  x = null

  /** @type {float} */
  y = null

  /** @type {float} */
  z = null

  /** @type {float} */
  w = null
}

RAD2DEG <- 57.2958
DEG2RAD <- 0.0174533

/**
 * @param {float} target
 * @param {float} value
 * @param {float} speed
 * @returns {float}
 */
function ApproachAngle(target, value, speed);

/**
 * @param {float} destAngle
 * @param {float} srcAngle
 * @returns {float}
 */
function AngleDiff(destAngle, srcAngle);

/**
 * @param {float} angle
 * @returns {float}
 */
function AngleNormalize(angle);

/**
 * @param {float} angle
 * @returns {float}
 */
function AngleNormalizePositive(angle);

/**
 * @param {float} a
 * @param {float} b
 * @param {float} tolerance
 * @returns {bool}
 */
function AnglesAreEqual(a, b, tolerance);

/** @param {any} hMat */
function FreeMatrixInstance(hMat);

/**
 * @param {any} hMat1
 * @param {any} hMat2
 * @param {any} hOut
 */
function ConcatTransforms(hMat1, hMat2, hOut);

/**
 * @param {any} hMat1
 * @param {any} hOut
 */
function MatrixCopy(hMat1, hOut);

/**
 * @param {any} hMat1
 * @param {any} hOut
 */
function MatrixInvert(hMat1, hOut);

/**
 * @param {any} hMat1
 * @param {any} hMat2
 */
function MatricesAreEqual(hMat1, hMat2);

/**
 * @param {any} hMat1
 * @param {integer} column
 * @returns {Vector}
 */
function MatrixGetColumn(hMat1, column);

/**
 * @param {Vector} vecset
 * @param {integer} column
 * @param {any} hMat1
 */
function MatrixSetColumn(vecset, column, hMat1);

/**
 * @param {any} hMat1
 * @param {Vector} angset
 * @param {Vector} vecset
 */
function MatrixAngles(hMat1, angset, vecset);

/**
 * @param {Vector} angset
 * @param {Vector} vecset
 * @param {any} hMat1
 */
function AngleMatrix(angset, vecset, hMat1);

/**
 * @param {Vector} angset
 * @param {Vector} vecset
 * @param {any} hMat1
 */
function AngleIMatrix(angset, vecset, hMat1);

/** @param {any} hMat1 */
function SetIdentityMatrix(hMat1);

/**
 * @param {float} x
 * @param {float} y
 * @param {float} z
 * @param {any} hMat1
 */
function SetScaleMatrix(x, y, z, hMat1);

/**
 * @param {float} flScale
 * @param {any} hMat1
 */
function MatrixScaleBy(flScale, hMat1);

/** @param {any} hMat1 */
function MatrixScaleByZero(hMat1);

/**
 * @param {any} hMat1
 * @returns {Vector}
 */
function MatrixGetTranslation(hMat1);

/**
 * @param {Vector} vecset
 * @param {any} hMat1
 */
function MatrixSetTranslation(vecset, hMat1);

/** @param {any} hQuat */
function FreeQuaternionInstance(hQuat);

/**
 * @param {any} hQuat1
 * @param {any} hQuat2
 * @param {any} hOut
 */
function QuaternionAdd(hQuat1, hQuat2, hOut);

/**
 * @param {any} hMat1
 * @param {any} hQuat1
 */
function MatrixQuaternion(hMat1, hQuat1);

/**
 * @param {any} hQuat1
 * @param {any} hMat1
 */
function QuaternionMatrix(hQuat1, hMat1);

/**
 * @param {any} hQuat1
 * @returns {Vector}
 */
function QuaternionAngles(hQuat1);

/**
 * @param {Vector} angles
 * @returns {Vector}
 */
function AngleVectors(angles);

/**
 * @param {Vector} forward
 * @returns {Vector}
 */
function VectorAngles(forward);

/**
 * @param {Vector} in_
 * @param {any} hMat
 * @returns {Vector}
 */
function VectorRotate(in_, hMat);

/**
 * @param {Vector} in_
 * @param {any} hMat
 * @returns {Vector}
 */
function VectorIRotate(in_, hMat);

/**
 * @param {Vector} in_
 * @param {any} hMat
 * @returns {Vector}
 */
function VectorTransform(in_, hMat);

/**
 * @param {Vector} in_
 * @param {any} hMat
 * @returns {Vector}
 */
function VectorITransform(in_, hMat);

/**
 * @param {Vector} mins
 * @param {Vector} maxs
 * @param {Vector} point
 * @returns {float}
 */
function CalcSqrDistanceToAABB(mins, maxs, point);

/**
 * @param {Vector} mins
 * @param {Vector} maxs
 * @param {Vector} point
 * @returns {Vector}
 */
function CalcClosestPointOnAABB(mins, maxs, point);

/**
 * @param {Vector} point
 * @param {Vector} vLineA
 * @param {Vector} vLineB
 * @returns {float}
 */
function CalcDistanceToLine(point, vLineA, vLineB);

/**
 * @param {Vector} point
 * @param {Vector} vLineA
 * @param {Vector} vLineB
 * @returns {Vector}
 */
function CalcClosestPointOnLine(point, vLineA, vLineB);

/**
 * @param {Vector} point
 * @param {Vector} vLineA
 * @param {Vector} vLineB
 * @returns {float}
 */
function CalcDistanceToLineSegment(point, vLineA, vLineB);

/**
 * @param {Vector} point
 * @param {Vector} vLineA
 * @param {Vector} vLineB
 * @returns {Vector}
 */
function CalcClosestPointOnLineSegment(point, vLineA, vLineB);

/**
 * @param {float} val
 * @param {float} A
 * @param {float} B
 * @param {float} C
 * @param {float} D
 * @returns {float}
 */
function SimpleSplineRemapVal(val, A, B, C, D);

/**
 * @param {float} val
 * @param {float} A
 * @param {float} B
 * @param {float} C
 * @param {float} D
 * @returns {float}
 */
function SimpleSplineRemapValClamped(val, A, B, C, D);

/**
 * @param {float} x
 * @param {float} biasAmt
 * @returns {float}
 */
function Bias(x, biasAmt);

/**
 * @param {float} x
 * @param {float} biasAmt
 * @returns {float}
 */
function Gain(x, biasAmt);

/**
 * @param {float} x
 * @returns {float}
 */
function SmoothCurve(x);

/**
 * @param {float} x
 * @param {float} flPeakPos
 * @param {float} flPeakSharpness
 * @returns {float}
 */
function SmoothCurve_Tweak(x, flPeakPos, flPeakSharpness);

/**
 * @param {float} decayTo
 * @param {float} decayTime
 * @param {float} dt
 * @returns {float}
 */
function ExponentialDecay(decayTo, decayTime, dt);

enum ButtonCode {
  KEY_FIRST = 0,
  KEY_0 = 1,
  KEY_1 = 2,
  KEY_2 = 3,
  KEY_3 = 4,
  KEY_4 = 5,
  KEY_5 = 6,
  KEY_6 = 7,
  KEY_7 = 8,
  KEY_8 = 9,
  KEY_9 = 10,
  KEY_A = 11,
  KEY_B = 12,
  KEY_C = 13,
  KEY_D = 14,
  KEY_E = 15,
  KEY_F = 16,
  KEY_G = 17,
  KEY_H = 18,
  KEY_I = 19,
  KEY_J = 20,
  KEY_K = 21,
  KEY_L = 22,
  KEY_M = 23,
  KEY_N = 24,
  KEY_O = 25,
  KEY_P = 26,
  KEY_Q = 27,
  KEY_R = 28,
  KEY_S = 29,
  KEY_T = 30,
  KEY_U = 31,
  KEY_V = 32,
  KEY_W = 33,
  KEY_X = 34,
  KEY_Y = 35,
  KEY_Z = 36,
  KEY_PAD_0 = 37,
  KEY_PAD_1 = 38,
  KEY_PAD_2 = 39,
  KEY_PAD_3 = 40,
  KEY_PAD_4 = 41,
  KEY_PAD_5 = 42,
  KEY_PAD_6 = 43,
  KEY_PAD_7 = 44,
  KEY_PAD_8 = 45,
  KEY_PAD_9 = 46,
  KEY_PAD_DIVIDE = 47,
  KEY_PAD_MULTIPLY = 48,
  KEY_PAD_MINUS = 49,
  KEY_PAD_PLUS = 50,
  KEY_PAD_ENTER = 51,
  KEY_PAD_DECIMAL = 52,
  KEY_LBRACKET = 53,
  KEY_RBRACKET = 54,
  KEY_SEMICOLON = 55,
  KEY_APOSTROPHE = 56,
  KEY_BACKQUOTE = 57,
  KEY_COMMA = 58,
  KEY_PERIOD = 59,
  KEY_SLASH = 60,
  KEY_BACKSLASH = 61,
  KEY_MINUS = 62,
  KEY_EQUAL = 63,
  KEY_ENTER = 64,
  KEY_SPACE = 65,
  KEY_BACKSPACE = 66,
  KEY_TAB = 67,
  KEY_CAPSLOCK = 68,
  KEY_NUMLOCK = 69,
  KEY_ESCAPE = 70,
  KEY_SCROLLLOCK = 71,
  KEY_INSERT = 72,
  KEY_DELETE = 73,
  KEY_HOME = 74,
  KEY_END = 75,
  KEY_PAGEUP = 76,
  KEY_PAGEDOWN = 77,
  KEY_BREAK = 78,
  KEY_LSHIFT = 79,
  KEY_RSHIFT = 80,
  KEY_LALT = 81,
  KEY_RALT = 82,
  KEY_LCONTROL = 83,
  KEY_RCONTROL = 84,
  KEY_LWIN = 85,
  KEY_RWIN = 86,
  KEY_APP = 87,
  KEY_UP = 88,
  KEY_LEFT = 89,
  KEY_DOWN = 90,
  KEY_RIGHT = 91,
  KEY_F1 = 92,
  KEY_F2 = 93,
  KEY_F3 = 94,
  KEY_F4 = 95,
  KEY_F5 = 96,
  KEY_F6 = 97,
  KEY_F7 = 98,
  KEY_F8 = 99,
  KEY_F9 = 100,
  KEY_F10 = 101,
  KEY_F11 = 102,
  KEY_F12 = 103,
  KEY_CAPSLOCKTOGGLE = 104,
  KEY_NUMLOCKTOGGLE = 105,
  KEY_SCROLLLOCKTOGGLE = 106,
  KEY_LAST = 106,
  MOUSE_FIRST = 107,
  MOUSE_LEFT = 107,
  MOUSE_RIGHT = 108,
  MOUSE_MIDDLE = 109,
  MOUSE_4 = 110,
  MOUSE_5 = 111,
  MOUSE_WHEEL_UP = 112,
  MOUSE_WHEEL_DOWN = 113,
  MOUSE_LAST = 113,
  JOYSTICK_FIRST = 114,
  JOYSTICK_FIRST_BUTTON = 114,
  JOYSTICK_LAST_BUTTON = 145,
  JOYSTICK_FIRST_POV_BUTTON = 146,
  JOYSTICK_LAST_POV_BUTTON = 149,
  JOYSTICK_FIRST_AXIS_BUTTON = 150,
  JOYSTICK_LAST_AXIS_BUTTON = 161,
  JOYSTICK_LAST = 161,
}

enum AnalogCode {
  MOUSE_X = 0,
  MOUSE_Y = 1,
  MOUSE_XY = 2,
  MOUSE_WHEEL = 3,
  JOYSTICK_FIRST_AXIS = 4,
  JOYSTICK_LAST_AXIS = 9,
}

enum CursorCode {
  dc_none = 1,
  dc_arrow = 2,
  dc_ibeam = 3,
  dc_hourglass = 4,
  dc_waitarrow = 5,
  dc_crosshair = 6,
  dc_up = 7,
  dc_sizenwse = 8,
  dc_sizenesw = 9,
  dc_sizewe = 10,
  dc_sizens = 11,
  dc_sizeall = 12,
  dc_no = 13,
  dc_hand = 14,
  dc_blank = 15,
}

enum Alignment {
  northwest = 0,
  north = 1,
  northeast = 2,
  west = 3,
  center = 4,
  east = 5,
  southwest = 6,
  south = 7,
  southeast = 8,
}

/** A position or direction in the world, in units of about an inch. Z points up. */
class Vector {
  /**
   * @param {float} divisor
   * @returns {Vector}
   */
  function _div(divisor);

  /**
   * @param {any} x
   * @param {float} y
   * @param {float} z
   * @returns {Vector}
   */
  function Set(x, y = 0.0, z = 0.0);

  /**
   * Adds another vector to this one, in place.
   * @param {Vector} other
   * @returns {Vector}
   */
  function Add(other);

  /**
   * @param {Vector} other
   * @returns {Vector}
   */
  function Subtract(other);

  /**
   * Multiplies this vector in place.
   * @param {Vector|float} factor
   * @returns {Vector}
   */
  function Multiply(factor);

  /**
   * @param {Vector|float} divisor
   * @returns {Vector}
   */
  function Divide(divisor);

  /**
   * @param {Vector} other
   * @returns {float}
   */
  function DistTo(other);

  /**
   * @param {Vector} other
   * @returns {float}
   */
  function DistToSqr(other);

  /**
   * @param {Vector} other
   * @param {float} tolerance
   * @returns {bool}
   */
  function IsEqualTo(other, tolerance = 0.0);

  /** @returns {Vector} */
  function Normalized();

  /**
   * Returns a copy multiplied by a number.
   * @param {float} factor
   * @returns {Vector}
   */
  function Scale(factor);

  /**
   * @param {Vector} mins
   * @param {Vector} maxs
   * @returns {bool}
   */
  function WithinAABox(mins, maxs);

  /**
   * @param {string} text
   * @returns {Vector}
   */
  function FromKVString(text);
}

class CHooks {
  /**
   * @param {any} scope
   * @param {string} event
   * @param {function} callback
   * @param {string} context
   */
  function Add(scope, event, callback, context);

  /**
   * @param {string} event
   * @param {string} context
   */
  function Remove(event, context);

  /**
   * @param {string} event
   * @param {any} scope
   * @returns {any}
   */
  function Call(event, scope, ...);
}

/** @type {CAmmoDef} */
AmmoDef <- null

/**
 * Reads and sets console variables.
 * @type {CConvars}
 */
Convars <- null

/** @type {CGameRules} */
GameRules <- null

/** @type {CGlobalSys} */
GlobalSys <- null

/** @type {CGlobalState} */
Globals <- null

/** @type {CGlowObjectManager} */
GlowObjectManager <- null

/** @type {CHooks} */
Hooks <- null

/** @type {CLocalize} */
Localize <- null

/** @type {CMapbaseSystem} */
Mapbase <- null

/** @type {CNetMsg} */
NetMsg <- null

/**
 * Reads and writes entities' internal properties by name.
 * @type {CNetPropManager}
 */
NetProps <- null

/** @type {CAI_SquadManager} */
Squads <- null

/** @type {CDebugOverlayScriptHelper} */
debugoverlay <- null

/** @type {CEffects} */
effects <- null

/** @type {IInput} */
input <- null

/** @type {CSteamAPI} */
steam <- null

/** @type {ISurface} */
surface <- null

/** @type {IVGui} */
vgui <- null

/**
 * The player, in a game for one.
 * @scoped
 * @type {CHL2_Player}
 */
player <- null

/**
 * Prints to the console as `format` would put it, with no line break.
 * @param {string} format
 */
function printf(format, ...);

/**
 * @param {float} next
 * @param {float} current
 * @returns {float}
 */
function AngleDistance(next, current);

/**
 * @param {float} target
 * @param {float} value
 * @param {float} speed
 * @returns {float}
 */
function Approach(target, value, speed);

/** @param {table} scope */
function ConnectOutputs(scope);

/**
 * Plays a particle effect once.
 * @param {string} name
 * @param {Vector} origin
 * @param {Vector} angles
 * @param {CBaseEntity|null} entity
 */
function DispatchParticleEffect(name, origin, angles, entity = null);

/**
 * Queues an input for the entities of a name or class. It arrives after the delay, and never before this script returns.
 * @param {any} target
 * @param {string<Input>} action
 * @param {any} value
 * @param {float} delay
 * @param {CBaseEntity|null} activator
 * @param {CBaseEntity|null} caller
 */
function EntFire(target, action, value = null, delay = 0.0, activator = null, caller = null);

/**
 * Queues an input for the entities of a name or class. It arrives after the delay, and never before this script returns.
 * @param {any} target
 * @param {"RunScriptCode"} action
 * @param {string<code>} value
 * @param {float} delay
 * @param {CBaseEntity|null} activator
 * @param {CBaseEntity|null} caller
 */
function EntFire(target, action, value = null, delay = 0.0, activator = null, caller = null);

/**
 * Queues an input for the entities of a name or class. It arrives after the delay, and never before this script returns.
 * @param {any} target
 * @param {"CallScriptFunction"} action
 * @param {string<function>} value
 * @param {float} delay
 * @param {CBaseEntity|null} activator
 * @param {CBaseEntity|null} caller
 */
function EntFire(target, action, value = null, delay = 0.0, activator = null, caller = null);

/**
 * @param {float} from
 * @param {float} to
 * @param {float} start
 * @param {float} end
 * @param {float} x
 * @returns {float}
 */
function FLerp(from, to, start, end, x);

/**
 * @param {integer} index
 * @returns {CHL2_Player|null}
 */
function GetPlayerByIndex(index);

/**
 * @param {integer} userid
 * @returns {CHL2_Player|null}
 */
function GetPlayerByUserID(userid);

/**
 * @param {float} mass
 * @param {float} speed
 * @returns {float}
 */
function ImpulseScale(mass, speed);

/**
 * @param {float} fraction
 * @param {any} from
 * @param {any} to
 * @returns {any}
 */
function Lerp(fraction, from, to);

/**
 * @param {float} value
 * @param {float} a
 * @param {float} b
 * @param {float} c
 * @param {float} d
 * @returns {float}
 */
function RemapVal(value, a, b, c, d);

/**
 * @param {float} value
 * @param {float} a
 * @param {float} b
 * @param {float} c
 * @param {float} d
 * @returns {float}
 */
function RemapValClamped(value, a, b, c, d);

/**
 * @param {float} fraction
 * @returns {float}
 */
function SimpleSpline(fraction);

/**
 * Prints to the console as a warning.
 * @param {any} message
 */
function Warning(message);

/**
 * Returns the value, kept between two others.
 * @param {number} value
 * @param {number} low
 * @param {number} high
 * @returns {number}
 */
function clamp(value, low, high);

/**
 * Returns the greater of two numbers.
 * @param {number} a
 * @param {number} b
 * @returns {number}
 */
function max(a, b);

/**
 * Returns the lesser of two numbers.
 * @param {number} a
 * @param {number} b
 * @returns {number}
 */
function min(a, b);
