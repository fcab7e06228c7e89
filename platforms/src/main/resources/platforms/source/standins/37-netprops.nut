// NetProps. A property that nothing has set is zero, empty or null.

local lib = scurry.lib
local ARRAY_SIZE = 8
local TYPES = { Int = "integer", Bool = "bool", Float = "float", String = "string", Vector = "Vector", Entity = "instance" }

local SAME = {
  m_vecAbsOrigin = "m_vecOrigin", m_angAbsRotation = "m_angRotation", m_vecAbsVelocity = "m_vecVelocity",
  moveparent = "m_hMoveParent", m_pParent = "m_hMoveParent", movetype = "m_MoveType"
}

local keyOf = function(name, index) {
  // A property of an embedded table can be named with or without that table's name.
  local parts = game.split(name, ".")
  local key = game.get(SAME, parts.top(), parts.top())
  return index ? key + "[" + index + "]" : key
}

local isInstance = @(value) lib.type(value) == "instance"
local CONVERSIONS = {
  Int = @(value) isInstance(value) ? ("x" in value ? -1 : game.stateOf(value).index) : game.integer(value)
  Bool = @(value) !!value
  Float = @(value) game.number(value)
  String = @(value) lib.type(value) == "string" ? value : ""
  Vector = @(value) isInstance(value) && "x" in value ? game.copy(value) : game.vector()
  Entity = @(value) isInstance(value) && !("x" in value) && game.stateOf(value).isValid ? value : null
}

game.setProp <- function(entity, name, value, index = 0) {
  game.propsOf(entity)[keyOf(name, index)] <- value
}

local sets = {}
local typeOf = function(entity, name) {
  foreach (kind, type in TYPES) {
    if (!(kind in sets)) sets[kind] <- scurry.strings(kind + "Prop")
    if (name in sets[kind]) return type
  }
  return entity && keyOf(name, 0) in game.propsOf(entity) ? "integer" : null
}

local bodies = {
  GetPropType = typeOf
  HasProp = @(entity, name) typeOf(entity, name) != null
  GetPropArraySize = @(entity, name) ARRAY_SIZE
}

foreach (kind, conversion in CONVERSIONS) {
  local convert = conversion
  local get = @(entity, name, index = 0) convert(entity ? game.get(game.propsOf(entity), keyOf(name, index)) : null)
  local set = function(entity, name, value, index = 0) {
    if (entity) game.setProp(entity, name, convert(value), index)
  }
  foreach (suffix in ["", "Array"]) {
    bodies["GetProp" + kind + suffix] <- get
    bodies["SetProp" + kind + suffix] <- set
  }
}

game.implement("CNetPropManager", bodies)
