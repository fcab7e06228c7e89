// A short round, which sends the commonest events: players join and spawn, and one shoots another.

// The events that open a round; that each player causes before having a team, on joining one and on spawning;
// and that follow those.
game.round <- {
  opening = ["round_start"]
  arriving = []
  joining = ["player_connect", "player_activate"]
  spawning = ["player_spawn"]
  playing = []
}

local sendFor = function(index, events) {
  local props = game.propsOf(game.player(index))
  local own = { index = index, team = props.m_iTeamNum, name = props.m_szNetname, networkid = props.m_szNetworkIDString }
  foreach (event in events) {
    local given = { userid = index }
    foreach (key, value in game.fieldsOf(event)) {
      if (key in own) given[key] <- own[key]
    }
    game.sendEvent(event, given)
  }
}

local arrive = function(index) {
  local props = game.propsOf(game.player(index)), team = props.m_iTeamNum
  props.m_iTeamNum = 0
  sendFor(index, game.round.arriving)
  props.m_iTeamNum = props.m_iTeamNum || team
}

game.respawn <- function(player) {
  local props = game.propsOf(player)
  props.m_iHealth = props.m_iMaxHealth
  props.m_lifeState <- 0
  sendFor(game.stateOf(player).index, game.round.spawning)
}

// A game's script hook may change the amount, or forbid the damage with null.
game.filterDamage <- @(victim, attacker, amount, type) amount

local LIFE_DEAD = 2, RESPAWN_SECONDS = 2

game.damage <- function(victim, attacker, amount, type) {
  local props = game.propsOf(victim)
  if (game.get(props, "m_lifeState", 0) != 0) return
  amount = game.filterDamage(victim, attacker, amount.tofloat(), type)
  if (!amount) return
  props.m_iHealth -= amount.tointeger()
  if (!game.isPlayer(victim)) return
  local index = game.stateOf(victim).index
  local ids = { userid = index, attacker = attacker && game.isPlayer(attacker) ? game.stateOf(attacker).index : 0 }
  local hurt = game.fieldsOf("player_hurt", ids)
  foreach (key in ["damageamount", "dmg_health"]) {
    if (key in hurt) hurt[key] = amount.tointeger()
  }
  hurt.health <- props.m_iHealth > 0 ? props.m_iHealth : 0
  game.sendEvent("player_hurt", hurt)
  if (props.m_iHealth > 0) return
  props.m_lifeState <- LIFE_DEAD
  game.sendEvent("player_death", ids)
  game.later(RESPAWN_SECONDS, @() game.respawn(victim))
}

local takeDamage = function(inflictor, attacker, weapon, force, position, amount, type, ...) {
  game.damage(game.stateOf(this).entity, attacker, amount, type)
}

game.entityMethods({
  TakeDamageEx = takeDamage
  TakeDamageCustom = takeDamage

  // Mapbase's takes a CTakeDamageInfo alone, and does no damage here.
  function TakeDamage(amount, type = null, attacker = null) {
    if (type != null) game.damage(game.stateOf(this).entity, attacker, amount, type)
  }
})

local DMG_BULLET = 2
local isPlaying = false

game.SECONDS_TO_SPAWN <- 0.3

game.playRound <- function() {
  if (isPlaying) return
  isPlaying = true
  game.later(0.1, function() {
    foreach (event in game.round.opening) game.sendEvent(event)
  })
  game.later(0.15, function() {
    foreach (i, entry in game.roster) arrive(i + 1)
  })
  game.later(0.2, function() {
    foreach (i, entry in game.roster) sendFor(i + 1, game.round.joining)
    foreach (i, entry in game.roster) sendFor(i + 1, game.round.spawning)
  })
  game.later(1, @() sendFor(1, game.round.playing))
  // One who asks for a call of their own wants no others.
  if (game.roster.len() < 2 || scurry.call) return
  local shoot = @(amount) game.damage(game.player(1), game.player(game.usualFields.attacker), amount, DMG_BULLET)
  game.later(2, @() shoot(25))
  game.later(3, @() shoot(game.propsOf(game.player(1)).m_iHealth))
}
