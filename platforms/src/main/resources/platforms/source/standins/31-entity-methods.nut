// The methods that read and change an entity's state.

local bodies = {}
local propsOf = game.propsOf

// Backs a getter and a setter, each of which may have several names, with a netprop.
game.netprop <- function(into, prop, getters, setters, initial = 0) {
  local copy = @(value) scurry.lib.type(value) == "instance" && "x" in value ? game.copy(value) : value
  foreach (name in game.words(getters)) into[name] <- @() copy(game.get(propsOf(this), prop, initial))
  foreach (name in game.words(setters)) into[name] <- function(value, ...) { propsOf(this)[prop] <- copy(value) }
}

// Likewise for a set of bits.
game.flags <- function(into, prop, add, remove, test = null) {
  local bits = @(entity) game.get(propsOf(entity), prop, 0)
  into[add] <- function(flags) { propsOf(this)[prop] <- bits(this) | flags }
  into[remove] <- function(flags) { propsOf(this)[prop] <- bits(this) & ~flags }
  if (test) into[test] <- @(flags) (bits(this) & flags) != 0
}

local ZERO = { x = 0, y = 0, z = 0 }
game.netprop(bodies, "m_iClassname", "GetClassname", "")
game.netprop(bodies, "m_iName", "GetName GetPreTemplateName", "SetName")
game.netprop(bodies, "m_ModelName", "GetModelName", "SetModel SetModelSimple")
game.netprop(bodies, "m_iHealth", "GetHealth", "SetHealth")
game.netprop(bodies, "m_iMaxHealth", "GetMaxHealth", "SetMaxHealth")
game.netprop(bodies, "m_iTeamNum", "GetTeam", "SetTeam ForceChangeTeam")
game.netprop(bodies, "m_hOwnerEntity", "GetOwner GetOwnerEntity", "SetOwner")
game.netprop(bodies, "m_hMoveParent", "GetMoveParent", "")
game.netprop(bodies, "m_vecOrigin", "GetLocalOrigin", "SetLocalOrigin")
game.netprop(bodies, "m_vecVelocity", "GetVelocity GetAbsVelocity GetLocalVelocity", "SetVelocity SetAbsVelocity")
game.netprop(bodies, "m_vecMins", "GetBoundingMins GetBoundingMinsOriented GetPlayerMins", "")
game.netprop(bodies, "m_vecMaxs", "GetBoundingMaxs GetBoundingMaxsOriented GetPlayerMaxs", "")
game.netprop(bodies, "m_MoveType", "GetMoveType", "SetMoveType")
game.netprop(bodies, "m_nSolidType", "GetSolid", "SetSolid")
game.netprop(bodies, "m_CollisionGroup", "GetCollisionGroup", "SetCollisionGroup")
game.netprop(bodies, "m_flGravity", "GetGravity", "SetGravity", 1.0)
game.netprop(bodies, "m_flFriction", "GetFriction", "SetFriction", 1.0)
game.netprop(bodies, "m_flModelScale", "GetModelScale", "SetModelScale", 1.0)
game.netprop(bodies, "m_flPlaybackRate", "GetPlaybackRate", "SetPlaybackRate", 1.0)
game.netprop(bodies, "m_flCycle", "GetCycle", "SetCycle", 0.0)
game.netprop(bodies, "m_nSequence", "GetSequence", "SetSequence ResetSequence")
game.netprop(bodies, "m_nSkin", "GetSkin", "SetSkin")
game.netprop(bodies, "m_nWaterLevel", "GetWaterLevel", "SetWaterLevel")
game.netprop(bodies, "m_iClip1", "Clip1 GetClip1", "SetClip1", 6)
game.netprop(bodies, "m_hActiveWeapon", "GetActiveWeapon", "Weapon_Switch SetActiveWeapon", null)
game.netprop(bodies, "m_szNetname", "GetPlayerName", "", "")
game.netprop(bodies, "m_nButtons", "GetButtonMask GetButtons", "")
game.netprop(bodies, "m_fFlags", "GetFlags", "")
game.netprop(bodies, "m_iEFlags", "GetEFlags", "SetEFlags")
game.flags(bodies, "m_fFlags", "AddFlag", "RemoveFlag")
game.flags(bodies, "m_iEFlags", "AddEFlags", "RemoveEFlags", "IsEFlagSet")
game.flags(bodies, "m_usSolidFlags", "AddSolidFlags", "RemoveSolidFlags", "IsSolidFlagSet")
game.entityMethods(bodies)

local indexOf = @() game.stateOf(this).index
local moveTo = function(origin) { game.moveTo(this, origin) }
local kill = function() { game.kill(game.stateOf(this).entity) }
local anglesOf = @() game.angles(game.anglesOf(this))
local rightOf = @() game.axes(game.anglesOf(this)).right
local isAlive = @(entity) game.get(propsOf(entity), "m_lifeState", 0) == 0
local turnTo = function(first, yaw = 0, roll = 0) {
  game.turnTo(this, scurry.lib.type(first) == "instance" ? first : game.vector(first, yaw, roll))
}
local eyesOf = @() game.sum(game.originOf(this), game.get(propsOf(this), "m_vecViewOffset", ZERO))

game.entityMethods({
  entindex = indexOf
  GetEntityIndex = indexOf
  IsValid = @() game.stateOf(this).isValid
  IsPlayer = @() game.isPlayer(game.stateOf(this).entity)
  IsAlive = @() isAlive(this)
  IsDead = @() !isAlive(this)
  Kill = kill
  Destroy = kill

  GetOrigin = @() game.originOf(this)
  SetOrigin = moveTo
  SetAbsOrigin = moveTo
  EyePosition = eyesOf
  Weapon_ShootPosition = eyesOf
  GetCenter = @() game.sum(game.originOf(this), game.sum(propsOf(this).m_vecMins, propsOf(this).m_vecMaxs), 0.5)

  // TF2 alone has both kinds, and there GetAngles gives a Vector.
  GetAngles = @() "GetAbsAngles" in this ? game.anglesOf(this) : anglesOf.call(this)
  GetAbsAngles = anglesOf
  EyeAngles = anglesOf
  LocalEyeAngles = anglesOf
  GetLocalAngles = @() game.angles(propsOf(this).m_angRotation)
  SetAngles = turnTo
  SetAbsAngles = turnTo
  SnapEyeAngles = turnTo
  GetForwardVector = @() game.axes(game.anglesOf(this)).forward
  GetLeftVector = rightOf
  GetRightVector = rightOf
  GetUpVector = @() game.axes(game.anglesOf(this)).up

  function SetLocalAngles(angles) {
    propsOf(this).m_angRotation = game.copy(angles)
  }
  function SetForwardVector(direction) {
    game.turnTo(this, game.facing(direction))
  }
  function SetSize(mins, maxs) {
    propsOf(this).m_vecMins = game.copy(mins)
    propsOf(this).m_vecMaxs = game.copy(maxs)
  }
  function ApplyAbsVelocityImpulse(impulse) {
    propsOf(this).m_vecVelocity = game.sum(propsOf(this).m_vecVelocity, impulse)
  }
  function SetParent(parent, ...) {
    game.setParent(this, parent)
  }
  function GetRootMoveParent() {
    local top = game.stateOf(this).entity
    while (propsOf(top).m_hMoveParent) top = propsOf(top).m_hMoveParent
    return top
  }
  FirstMoveChild = @() game.get(game.childrenOf(game.stateOf(this).entity), 0)
  function NextMovePeer() {
    local parent = propsOf(this).m_hMoveParent
    local peers = parent ? game.childrenOf(parent) : []
    local place = game.indexOf(peers, game.stateOf(this).entity)
    return place == null ? null : game.get(peers, place + 1)
  }
  function _tostring() {
    local props = propsOf(this)
    local name = props.m_iName == "" ? "" : ": " + props.m_iName
    return "([" + game.stateOf(this).index + "] " + props.m_iClassname + name + ")"
  }
})
