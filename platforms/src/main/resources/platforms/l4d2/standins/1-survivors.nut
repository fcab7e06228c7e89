// Four survivors, of whom three are bots, and a hunter.

local SURVIVORS = 2, INFECTED = 3, HUNTER = 3, SURVIVOR = 9
local NAMES = ["Nick", "Rochelle", "Coach", "Ellis"]
local MODELS = ["gambler", "producer", "coach", "mechanic"]

game.tick = 1.0 / 30
game.maxPlayers = 18
game.mapName = "c1m1_stand_in"

game.roster = []
foreach (i, name in NAMES) {
  local model = "models/survivors/survivor_" + MODELS[i] + ".mdl"
  game.roster.append({ team = SURVIVORS, name = name, isBot = i > 0, zombie = SURVIVOR, character = i, model = model })
  game.playerNames["!" + name.tolower()] <- i + 1
}
game.roster.append({
  team = INFECTED, name = "Hunter", isBot = true, zombie = HUNTER, character = 8, health = 250,
  model = "models/infected/hunter.mdl"
})

game.equip = function(player, entry) {
  game.setProp(player, "m_zombieClass", entry.zombie)
  game.setProp(player, "m_survivorCharacter", entry.character)
  game.setProp(player, "m_ModelName", entry.model)
  game.setProp(player, "m_hViewModel", game.create("predicted_viewmodel"))
  local weapons = entry.team == SURVIVORS ? ["weapon_smg", "weapon_pistol"] : ["weapon_hunter_claw"]
  foreach (slot, classname in weapons) game.giveWeapon(player, classname, slot, scurry.declared("CTerrorWeapon"))
  if (entry.team == INFECTED) game.setProp(player, "m_customAbility", game.create("ability_lunge"))
}

game.round.opening = ["round_start_pre_entity", "round_start", "round_start_post_nav"]
game.round.joining = ["player_connect", "player_connect_full", "player_activate", "player_first_spawn"]
game.round.playing = ["player_left_start_area", "player_left_safe_area"]
game.usualFields.attacker = game.usualFields.attackerentid = game.roster.len()

local isSurvivor = @(player) game.propsOf(player).m_iTeamNum == SURVIVORS
local characterOf = @(player) game.get(game.propsOf(player), "m_survivorCharacter", 0)
local first = @() game.player(1)
local setContext = function(name, value) { game.partOf(this, "contexts")[name] <- value }

local bodies = {
  IsSurvivor = @() isSurvivor(this)
  GetSurvivorSlot = @() characterOf(this)
  SetContext = setContext
  SetContextNum = setContext
  GetContext = @(name) game.get(game.partOf(this, "contexts"), name)
}
game.netprop(bodies, "m_zombieClass", "GetZombieType", "")
game.netprop(bodies, "m_healthBuffer", "GetHealthBuffer", "SetHealthBuffer", 0.0)
game.netprop(bodies, "m_pounceAttacker", "GetSpecialInfectedDominatingMe", "", null)
game.entityMethods(bodies)

game.implement("CDirector", {
  GetMapName = @() game.mapName
  GetGameMode = @() game.modeName
  GetGameModeBase = @() "coop"
  GetSurvivorSet = @() 2
  IsValid = @() true
  GetClosestSurvivor = first
  GetHighestFlowSurvivor = first
  GetLowestFlowSurvivor = first
  GetRandomSurvivor = first
})

// Most criteria are numbers, which scripts convert.
game.implement("CScriptResponseCriteria", { GetValue = @(entity, name) "0" })
game.implement("Decider", { AddRule = @(rule) true })

game.implement(null, {
  GetPlayerFromCharacter = @(character) character >= 0 && character < NAMES.len() ? game.player(character + 1) : null
  GetCharacterDisplayName = @(player) isSurvivor(player) ? NAMES[characterOf(player)] : ""
  GetDifficultyString = @() "Normal"
  rr_AddDecisionRule = @(rule) true

  function GetInvTable(player, result) {
    foreach (child in game.childrenOf(player)) {
      if ("slot" in game.stateOf(child)) result["slot" + game.stateOf(child).slot] <- child
    }
  }
  function GetInfectedStats(result) {
    foreach (kind, count in { Commons = 0, Specials = 1, Tanks = 0, Witches = 0 }) result[kind] <- count
  }
  function rr_GetResponseTargets() {
    local targets = {}
    foreach (i, model in MODELS) targets[model] <- game.player(i + 1)
    return targets
  }
})

game.filterDamage = function(victim, attacker, amount, type) {
  local damage = {
    Attacker = attacker, Inflictor = attacker, Victim = victim, DamageDone = amount, DamageType = type,
    Location = game.originOf(victim), Weapon = attacker && game.get(game.propsOf(attacker), "m_hActiveWeapon")
  }
  local hooks = game.modeScope.rawin("AllowTakeDamage") ? game.modeScope : game.mapScope
  return game.callIfDefined(hooks, "AllowTakeDamage", damage) == false ? null : damage.DamageDone
}
