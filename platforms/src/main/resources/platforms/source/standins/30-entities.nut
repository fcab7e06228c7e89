// The entities that exist. An entity's state is a table of its netprops, so that methods, key values and
// NetProps all agree.

local classOf = scurry.strings("Classname")
local entities = []
local hasFixtures = false
local nextIndex = 128

local CLASSES = game.words("CBaseEntity CBaseAnimating CBaseFlex CBaseCombatCharacter CBasePlayer CEconEntity "
  + "CBaseCombatWeapon CTFWeaponBase CTerrorWeapon CTFPlayer CTFBot CTerrorPlayer CPortal_Player CHL2_Player "
  + "CEnvEntityMaker CBaseTrigger CPointScriptUseTarget CPointScriptTemplate CFuncTrackTrain CSceneEntity "
  + "NextBotCombatCharacter CTFBaseBoss CPropPortal CLinkedPortalDoor CAI_BaseNPC CGameCoopMissionManager "
  + "CInfoItemPosition CTriggerCamera")

// Each makes some of what is there before any script runs. They wait until an entity is first looked for, as
// Squirrel 2 lets a script add methods to a class only while it has no instance.
game.fixtures <- [@() game.create("worldspawn", null, 0)]

game.entities <- function() {
  if (!hasFixtures) {
    hasFixtures = true
    foreach (fixture in game.fixtures) fixture()
  }
  return entities
}

local newState = @(entity, classname, index) {
  entity = entity, index = index, isValid = true, isFromMap = false, scope = null, think = null,
  keys = {}, outputs = {},
  props = {
    m_iClassname = classname, m_iName = "", m_ModelName = "", m_iHealth = 0, m_iMaxHealth = 0, m_iTeamNum = 0,
    m_vecOrigin = game.vector(), m_angRotation = game.vector(), m_vecVelocity = game.vector(),
    m_vecMins = game.vector(), m_vecMaxs = game.vector(), m_hMoveParent = null, m_hOwnerEntity = null
  }
}

// An entity that a function without a body answered with gets its state here, and is in no search.
game.stateOf <- function(entity) {
  local held = scurry.state(entity)
  if (!("state" in held)) held.state <- newState(entity, "info_target", nextIndex++)
  return held.state
}

game.propsOf <- @(entity) game.stateOf(entity).props

// A table of the entity's state, made when first wanted.
game.partOf <- function(entity, name) {
  local state = game.stateOf(entity)
  return name in state ? state[name] : state[name] <- {}
}

game.create <- function(classname, type = null, index = null) {
  // Mapbase gives classes of their own to many entities that other games leave plain.
  local typeName = scurry.side == "mapbase" && classname != "worldspawn" ? null : game.get(classOf, classname)
  type = type || (typeName && scurry.declared(typeName)) || game.unknownClass()
  local entity = type.instance()
  local state = scurry.state(entity).state <- newState(entity, classname, index == null ? nextIndex++ : index)
  local place = entities.len()
  while (place > 0 && entities[place - 1].index > state.index) place--
  entities.insert(place, state)
  return entity
}

// Of an entity in the map we know no class, so it answers to the methods of all.
local unknownClass = null
game.unknownClass <- function() {
  local CBaseAnimating = scurry.declared("CBaseAnimating")
  return unknownClass = unknownClass || class extends CBaseAnimating {
    function _get(name) {
      foreach (className in CLASSES) {
        local type = scurry.declared(className)
        if (type && name in type) return game.methodAs(this, type, name)
      }
      throw null
    }
  }
}

game.methodAs <- function(entity, type, name) {
  local twin = type.instance()
  scurry.state(twin).state <- game.stateOf(entity)
  return function(...) {
    vargv.insert(0, twin)
    return type[name].acall(vargv)
  }
}

game.childrenOf <- function(entity) {
  local children = []
  foreach (state in game.entities()) {
    if (state.props.m_hMoveParent == entity) children.append(state.entity)
  }
  return children
}

// Searches lose it at once, but its handle is good until the end of the tick.
game.kill <- function(entity) {
  local state = game.stateOf(entity)
  if (state.index == 0 || game.isPlayer(entity)) return
  game.remove(game.entities(), state)
  state.think = null
  foreach (child in game.childrenOf(entity)) game.kill(child)
  game.later(game.tick, function() {
    if (state.isValid && state.scope) game.releaseScope(state.scope)
    state.isValid = false
  })
}

game.isPlayer <- @(entity) entity instanceof scurry.declared("CBasePlayer")

// Gives bodies to methods of entities, in whichever classes this game declares them.
game.entityMethods <- function(bodies) {
  foreach (className in CLASSES) {
    if (scurry.declared(className)) game.implement(className, bodies)
  }
}

game.originOf <- function(entity) {
  local props = game.propsOf(entity), parent = props.m_hMoveParent
  if (!parent) return game.copy(props.m_vecOrigin)
  return game.sum(game.originOf(parent), game.rotate(props.m_vecOrigin, game.anglesOf(parent)))
}

// Adding the angles is exact while parents only turn about the vertical.
game.anglesOf <- function(entity) {
  local props = game.propsOf(entity), parent = props.m_hMoveParent
  return parent ? game.sum(game.anglesOf(parent), props.m_angRotation) : game.copy(props.m_angRotation)
}

game.moveTo <- function(entity, origin) {
  local props = game.propsOf(entity), parent = props.m_hMoveParent
  props.m_vecOrigin = parent
    ? game.unrotate(game.sum(origin, game.originOf(parent), -1.0), game.anglesOf(parent))
    : game.copy(origin)
}

game.turnTo <- function(entity, angles) {
  local props = game.propsOf(entity), parent = props.m_hMoveParent
  props.m_angRotation = parent ? game.sum(angles, game.anglesOf(parent), -1.0) : game.copy(angles)
}

game.setParent <- function(entity, parent) {
  for (local above = parent; above; above = game.propsOf(above).m_hMoveParent) {
    if (above == entity) return
  }
  local origin = game.originOf(entity), angles = game.anglesOf(entity)
  game.propsOf(entity).m_hMoveParent = parent
  game.moveTo(entity, origin)
  game.turnTo(entity, angles)
}
