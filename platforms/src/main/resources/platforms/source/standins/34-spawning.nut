// Key values, and the spawning of entities.

local lib = scurry.lib
local TEXTS = { targetname = "m_iName", classname = "m_iClassname", model = "m_ModelName" }
local INTEGERS = {
  health = "m_iHealth", max_health = "m_iMaxHealth", teamnum = "m_iTeamNum", skin = "m_nSkin",
  solid = "m_nSolidType", spawnflags = "m_spawnflags", movetype = "m_MoveType", rendermode = "m_nRenderMode",
  effects = "m_fEffects", hammerid = "m_iHammerID"
}
local VECTORS = { origin = "m_vecOrigin", angles = "m_angRotation", mins = "m_vecMins", maxs = "m_vecMaxs" }

game.setKey <- function(entity, written, value) {
  local state = game.stateOf(entity), key = written.tostring().tolower()
  if (value == null) return
  if (key in TEXTS) {
    state.props[TEXTS[key]] = value.tostring()
    game.markKnown(TEXTS[key], value.tostring())
  } else if (key in INTEGERS) {
    state.props[INTEGERS[key]] <- game.integer(value)
  } else if (key in VECTORS) {
    state.props[VECTORS[key]] = game.toVector(value)
  } else if (key == "connections" && lib.type(value) == "table") {
    foreach (output, actions in value) {
      foreach (action in actions) game.addWrittenOutput(entity, output, action)
    }
  } else if (lib.type(value) == "string" && (game.startsWith(key, "on") || game.startsWith(key, "out"))) {
    // "OnTrigger#2" lets a table give one output twice.
    game.addWrittenOutput(entity, game.split(key, "#")[0], value)
  }
  state.keys[key] <- value
}

// Runs an entity's scripts in its own table, and then the callbacks that each of them defined.
game.runEntityScripts <- function(entity, paths, beforeCallbacks = null) {
  local scope = game.scopeOf(entity)
  local chains = { Precache = [], OnPostSpawn = [] }
  foreach (path in paths) {
    game.runFile(path, scope)
    foreach (name, chain in chains) {
      if (scope.rawin(name) && game.indexOf(chain, scope[name]) == null) chain.append(scope[name])
    }
  }
  game.afterEntityScripts(scope)
  if (beforeCallbacks) beforeCallbacks()
  foreach (precache in chains.Precache) precache.call(scope)
  game.later(0, function() {
    foreach (onPostSpawn in chains.OnPostSpawn) onPostSpawn.call(scope)
  })
}

game.afterEntityScripts <- function(scope) {}

game.GROUP_SIZE <- 16

// A logic_script's keys Group00 to Group15 name the entities that its script gets.
local groupOf = function(keys) {
  local group = []
  for (local i = 0; i < game.GROUP_SIZE; i++) {
    local name = game.get(keys, lib.format("group%02d", i), "")
    if (name == "") continue
    group.resize(i)
    group.append(game.get(game.entitiesWith("m_iName", name), 0) || game.fromMap("info_target", name))
  }
  return group
}

game.spawn <- function(entity) {
  local keys = game.stateOf(entity).keys
  local parents = "parentname" in keys ? game.entitiesWith("m_iName", game.split(keys.parentname.tostring(), ",")[0]) : []
  if (parents.len()) game.setParent(entity, parents[0])
  local classname = game.propsOf(entity).m_iClassname
  if (game.get(keys, "vscripts", "") != "" || classname == "point_script_template") game.scopeOf(entity)
  local group = classname == "logic_script" ? groupOf(keys) : []
  if (group.len()) game.scopeOf(entity).EntityGroup <- group
  local paths = []
  foreach (name in game.words(game.get(keys, "vscripts", ""))) {
    local path = scurry.resolve(name)
    if (path) paths.append(path)
    else scurry.note("an entity's script is not in the project: " + name)
  }
  if (paths.len()) game.runEntityScripts(entity, paths)
  if ("thinkfunction" in keys) game.setThink(entity, keys.thinkfunction)
  if (!game.integer(game.get(keys, "startdisabled", 0))) game.restartTimer(entity)
  return entity
}

game.createWith <- function(classname, keyvalues) {
  local entity = game.create(classname)
  game.setKey(entity, "classname", classname)
  foreach (key, value in keyvalues || {}) game.setKey(entity, key, value)
  return entity
}

local spawnWith = @(classname, keyvalues) game.spawn(game.createWith(classname, keyvalues))
local setKey = function(key, value) {
  game.setKey(this, key, value)
  return true
}
local keyOf = @(key) game.get(game.stateOf(this).keys, key.tolower(), "").tostring()
local spawnSelf = function() { game.spawn(game.stateOf(this).entity) }
local spawnGiven = function(entity) { game.spawn(entity) }

local bodies = { DispatchSpawn = spawnSelf, Spawn = spawnSelf, GetKeyValue = keyOf, GetKeyValueString = keyOf }
foreach (type in ["Float", "Int", "String", "Vector"]) {
  bodies["KeyValueFrom" + type] <- setKey
  bodies["__KeyValueFrom" + type] <- setKey
}
game.entityMethods(bodies)

game.implement("CEntities", {
  CreateByClassname = @(classname) game.createWith(classname, null)
  DispatchSpawn = spawnGiven
})

game.implement(null, {
  SpawnEntityFromTable = spawnWith
  CreateEntityByName = spawnWith
  DispatchSpawn = spawnGiven
  CreateProp = @(classname, origin, model, activity) spawnWith(classname, { origin = origin, model = model })
  CreateSceneEntity = @(scene) game.create("instanced_scripted_scene", scurry.declared("CSceneEntity"))

  // All are made before any spawns, so that they can name each other as parents.
  function SpawnEntityGroupFromTable(group) {
    local made = []
    foreach (member in group) {
      foreach (classname, keyvalues in member) made.append(game.createWith(classname, keyvalues))
    }
    foreach (entity in made) game.spawn(entity)
    return true
  }
})
