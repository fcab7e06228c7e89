// Pays health for each kill, and more for ending a streak.
// In the map, name this file in the Entity Scripts of a logic_script.

const REWARD = 25
const REWARD_PER_STREAK_KILL = 10
const SOUND = "Item.Materialize"

streaks <- {}

function Precache() {
  PrecacheScriptSound(SOUND)
}

function StreakOf(player) {
  return player in streaks ? streaks[player] : 0
}

function OnGameEvent_player_death(params) {
  local victim = GetPlayerFromUserID(params.userid)
  local killer = GetPlayerFromUserID(params.attacker)
  local bounty = REWARD + StreakOf(victim) * REWARD_PER_STREAK_KILL
  streaks[victim] <- 0
  if (killer == null || killer == victim) return

  streaks[killer] <- StreakOf(killer) + 1
  killer.SetHealth(killer.GetHealth() + bounty)
  killer.AddCondEx(Constants.ETFCond.TF_COND_SPEED_BOOST, 3.0, null)
  EmitSoundOnClient(SOUND, killer)

  local name = NetProps.GetPropString(killer, "m_szNetname")
  ClientPrint(null, Constants.EHudNotify.HUD_PRINTTALK, name + " collects " + bounty + " health")
}

function OnGameEvent_teamplay_round_start(params) {
  streaks.clear()
}

__CollectGameEventCallbacks(this)
