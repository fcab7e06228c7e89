// A match of two people and a bot.

local RED = 2, BLUE = 3
local constants = scurry.declared("Constants")
local classes = constants.ETFClass

game.tick = 0.015
game.mapName = "cp_stand_in"

// A weapon is its class name and its item definition.
game.roster = [
  {
    team = RED, playerClass = classes.TF_CLASS_SOLDIER, health = 200
    weapons = [["tf_weapon_rocketlauncher", 18], ["tf_weapon_shotgun_soldier", 10], ["tf_weapon_shovel", 6]]
  },
  {
    team = BLUE, playerClass = classes.TF_CLASS_SCOUT, health = 125
    weapons = [["tf_weapon_scattergun", 13], ["tf_weapon_pistol_scout", 23], ["tf_weapon_bat", 0]]
  },
  {
    team = BLUE, playerClass = classes.TF_CLASS_HEAVYWEAPONS, health = 300, type = "CTFBot", isBot = true
    weapons = [["tf_weapon_minigun", 15], ["tf_weapon_shotgun_hwg", 11], ["tf_weapon_fists", 5]]
  }
]

game.equip = function(player, entry) {
  game.setProp(player, "m_iClass", entry.playerClass)
  foreach (slot, weapon in entry.weapons) {
    local made = game.giveWeapon(player, weapon[0], slot, scurry.declared("CTFWeaponBase"))
    game.setProp(made, "m_iItemDefinitionIndex", weapon[1])
  }
  local viewModel = game.create("tf_viewmodel")
  game.setProp(player, "m_hViewModel", viewModel)
  game.setProp(viewModel, "m_hMoveParent", player)
}

game.fixtures.append(function() {
  game.setKey(game.create("ai_network"), "targetname", "BigNet")
  game.setProp(game.create("tf_gamerules"), "m_iRoundState", constants.ERoundState.GR_STATE_RND_RUNNING)
  local objectives = game.create("tf_objective_resource")
  foreach (name in ["m_nMannVsMachineWaveCount", "m_nMannVsMachineMaxWaveCount"]) game.setProp(objectives, name, 1)
  local manager = game.create("tf_player_manager")
  foreach (i, entry in game.roster) game.setProp(manager, "m_iUserID", i + 1, i + 1)
})

game.round.opening = ["scorestats_accumulated_update", "teamplay_round_start"]
game.round.arriving = ["player_connect", "player_initial_spawn", "player_spawn"]
game.round.joining = ["player_activate", "player_team"]
game.round.spawning = ["post_inventory_application", "player_spawn"]
game.round.playing = ["teamplay_round_active", "teamplay_setup_finished"]
game.usualFields["class"] <- classes.TF_CLASS_SOLDIER

local damageBy = function(victim, attacker, amount, type) {
  local params = scurry.arguments("OnScriptHook_OnTakeDamage")[0]
  foreach (key, value in params) {
    if (typeof value == "integer") params[key] = 0
  }
  params.const_entity = victim
  params.attacker = params.inflictor = attacker
  params.weapon = attacker && game.get(game.propsOf(attacker), "m_hActiveWeapon")
  params.damage = params.max_damage = params.const_base_damage = amount
  params.damage_bonus = 0.0
  params.damage_bonus_provider = null
  params.damage_type = type
  params.damage_position = game.originOf(victim)
  return params
}

game.callArguments.OnScriptHook_OnTakeDamage <- @()
  [damageBy(game.player(1), game.player(2), 25.0, constants.FDmgType.DMG_BULLET)]

game.filterDamage = function(victim, attacker, amount, type) {
  local params = damageBy(victim, attacker, amount, type)
  game.root.__RunScriptHookCallbacks("OnTakeDamage", params)
  return params.early_out ? null : params.damage
}

game.implement(null, {
  GetRoundState = @() constants.ERoundState.GR_STATE_RND_RUNNING
  GetWinningTeam = @() 0
  ScriptHooksEnabled = @() true
})
