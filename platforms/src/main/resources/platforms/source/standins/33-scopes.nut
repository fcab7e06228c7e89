// Script scopes and think functions.

local lib = scurry.lib
local root = game.root
local DEFAULT_THINK_SECONDS = 0.1
local serial = 0

game.uniqueString <- @(suffix) lib.format("_%x_%s", ++serial, suffix || "")

game.releaseScope <- @(scope) root.VSquirrel_OnReleaseScope(scope)

// The script of an entity in the map may define anything.
local openDelegate = function() {
  local anything = scurry.make("any")
  return {
    _get = @(key) key in root ? root[key] : anything[key]
    _set = @(key, value) this.rawset(key, value)
  }
}

game.scopeOf <- function(entity) {
  local state = game.stateOf(entity)
  if (!state.scope) {
    local name = state.props.m_iName == "" ? state.props.m_iClassname : state.props.m_iName
    // Scripts replace this function to hear of new entities.
    state.scope = root.VSquirrel_OnCreateScope(game.uniqueString(name), root)
    state.scope.self <- state.entity
    if (state.isFromMap) scurry.delegate(state.scope, openDelegate())
  }
  return state.scope
}

// Calls a function of a scope if the scope itself has it.
game.callIfDefined <- function(scope, name, ...) {
  if (!scope || !scope.rawin(name) || !game.isFunction(scope[name])) return null
  vargv.insert(0, scope)
  return scope[name].acall(vargv)
}

// The function that a name means to an entity: its own, or else a global one.
game.functionOf <- function(entity, name) {
  local scope = game.scopeOf(entity)
  try {
    return game.isFunction(scope[name]) ? scope[name] : null
  } catch (missing) {
    return null
  }
}

game.runCode <- @(code, scope, origin) lib.compilestring(code, origin).call(scope)

game.setThink <- function(entity, name, seconds = 0) {
  local state = game.stateOf(entity)
  local think = state.think = name && name != "" ? { name = name } : null
  state.props.m_iszScriptThinkFunction <- name || ""
  game.repeat(seconds, function() {
    local body = think && state.think == think ? game.functionOf(entity, name) : null
    if (!body || state.props.m_iszScriptThinkFunction == "") return null
    local wait = body.call(state.scope)
    return lib.type(wait) == "integer" || lib.type(wait) == "float" ? wait : DEFAULT_THINK_SECONDS
  })
}

game.entityMethods({
  function ValidateScriptScope() {
    game.scopeOf(this)
    return true
  }
  function TerminateScriptScope() {
    local state = game.stateOf(this)
    if (state.scope) game.releaseScope(state.scope)
    state.scope = null
  }
  GetScriptScope = @() game.stateOf(this).isFromMap ? game.scopeOf(this) : game.stateOf(this).scope
  GetOrCreatePrivateScriptScope = @() game.scopeOf(this)
  GetScriptId = @() game.get(game.stateOf(this).scope || {}, "__vname", "")
  GetScriptThinkFunc = @() game.get(game.propsOf(this), "m_iszScriptThinkFunction", "")
})

game.implement(null, {
  function VSquirrel_OnCreateScope(name, outer) {
    if (!(name in outer)) outer[name] <- scurry.delegate({ __vname = name, __vrefs = 0 }, outer)
    outer[name].__vrefs++
    return outer[name]
  }
  function VSquirrel_OnReleaseScope(scope) {
    if ("__vname" in scope && --scope.__vrefs <= 0 && scope.__vname in root) delete root[scope.__vname]
  }
  function AddThinkToEnt(entity, name) {
    if (entity) game.setThink(entity, name)
  }
  UniqueString = @(suffix = "") game.uniqueString(suffix.tostring())
  DoUniqueString = @(suffix) game.uniqueString(suffix)
})
