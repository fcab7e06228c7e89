// A point_script_template spawns the entities that a script has given it.

if (!scurry.declared("CPointScriptTemplate")) return

local templatesOf = function(entity) {
  local state = game.stateOf(entity)
  return "templates" in state ? state.templates : state.templates <- []
}

game.implement("CPointScriptTemplate", {
  function AddTemplate(classname, keyvalues) {
    templatesOf(this).append({ classname = classname, keyvalues = clone keyvalues })
  }
})

// Scripts supply their own `__EntityMakerResult` to hear of each entity through `_newslot`.
game.inputs.forcespawn <- function(entity, value, activator, caller) {
  if (!templatesOf(entity).len()) return
  local scope = game.scopeOf(entity), made = []
  foreach (template in templatesOf(entity)) made.append(game.createWith(template.classname, template.keyvalues))
  local result = game.get(scope, "__EntityMakerResult") || {}
  foreach (each in made) result[game.propsOf(game.spawn(each)).m_iName] <- each
  game.callIfDefined(scope, "PostSpawn", result)
}
