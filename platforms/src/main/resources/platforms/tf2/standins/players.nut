// What players, bots and weapons remember: conditions, attributes and tags.

local part = game.partOf
local FOREVER = -1

// Each holds its value and the time at which it ends.
local setUntil = function(table, key, value, seconds) {
  table[key] <- { value = value, end = seconds > 0 ? game.time() + seconds : FOREVER }
}
local current = function(table, key) {
  local entry = game.get(table, key)
  return entry && (entry.end == FOREVER || entry.end > game.time()) ? entry : null
}
local remover = @(name) function(key) { part(this, name).rawdelete(key) }

local addAttribute = function(name, value, seconds) {
  setUntil(part(this, "attributes"), name, value.tofloat(), seconds)
}
local getAttribute = function(name, fallback) {
  local entry = current(part(this, "attributes"), name)
  return entry ? entry.value : fallback.tofloat()
}
local addCondition = function(condition, seconds = FOREVER) {
  setUntil(part(this, "conditions"), condition, true, seconds)
}
local respawn = function() {
  local props = game.propsOf(this)
  props.m_iClass = game.get(props, "m_iDesiredPlayerClass") || props.m_iClass
  game.respawn(game.stateOf(this).entity)
}

local bodies = {
  AddAttribute = addAttribute
  AddCustomAttribute = addAttribute
  GetAttribute = getAttribute
  GetCustomAttribute = getAttribute
  RemoveAttribute = remover("attributes")
  RemoveCustomAttribute = remover("attributes")

  AddCond = addCondition
  AddCondEx = addCondition
  SetCondDuration = addCondition
  RemoveCond = remover("conditions")
  RemoveCondEx = remover("conditions")
  InCond = @(condition) current(part(this, "conditions"), condition) != null
  function GetCondDuration(condition) {
    local entry = current(part(this, "conditions"), condition)
    return !entry ? 0.0 : entry.end == FOREVER ? -1.0 : entry.end - game.time()
  }

  function AddBotTag(tag) {
    part(this, "tags")[tag] <- true
  }
  function ClearAllBotTags() {
    part(this, "tags").clear()
  }
  function GetAllBotTags(result) {
    local count = 0
    foreach (tag, unused in part(this, "tags")) result[count++] <- tag
  }
  RemoveBotTag = remover("tags")
  HasBotTag = @(tag) tag in part(this, "tags")
  IsBotOfType = @(type) type == this.GetBotType()
  GetBotType = @() game.isBot(this) ? scurry.declared("Constants").EBotType.TF_BOT_TYPE : 0

  ForceRespawn = respawn
  ForceRegenerateAndRespawn = respawn
  IsMeleeWeapon = @() game.get(game.stateOf(this), "slot") == 2
  function Weapon_Equip(weapon) {
    game.setProp(weapon, "m_hOwnerEntity", game.stateOf(this).entity)
    game.setProp(weapon, "m_hOwner", game.stateOf(this).entity)
  }
}

game.netprop(bodies, "m_iClass", "GetPlayerClass", "SetPlayerClass")
game.netprop(bodies, "m_nCurrency", "GetCurrency", "SetCurrency")
game.netprop(bodies, "m_bIsMiniBoss", "IsMiniBoss", "SetIsMiniBoss", false)
game.netprop(bodies, "m_iHideHUD", "GetHudHideFlags", "SetHudHideFlags")
game.netprop(bodies, "m_hHealingTarget", "GetHealTarget", "", null)
game.netprop(bodies, "m_hDisguiseTarget", "GetDisguiseTarget", "", null)
game.netprop(bodies, "m_hGrapplingHookTarget", "GetGrapplingHookTarget", "SetGrapplingHookTarget", null)
game.flags(bodies, "m_iHideHUD", "AddHudHideFlags", "RemoveHudHideFlags")
game.flags(bodies, "m_attributeFlags", "AddBotAttribute", "RemoveBotAttribute", "HasBotAttribute")
game.entityMethods(bodies)
