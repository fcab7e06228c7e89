// The players. Each one's user ID is its entity index.

game.maxPlayers <- 24

// The games that derive from this one replace these.
game.roster <- scurry.side == "csgo" ? [{ team = 2 }, { team = 3 }] : [{ team = 0 }]
if (scurry.side == "mapbase") game.roster[0].type <- "CHL2_Player"
game.equip <- function(player, entry) {}

game.giveWeapon <- function(player, classname, slot, type = null) {
  local weapon = game.create(classname, type)
  game.setProp(weapon, "m_hOwnerEntity", player)
  game.setProp(weapon, "m_hOwner", player)
  game.setProp(weapon, "m_iTeamNum", game.propsOf(player).m_iTeamNum)
  game.setProp(weapon, "m_hMoveParent", player)
  game.stateOf(weapon).slot <- slot
  game.setProp(player, "m_hMyWeapons", weapon, slot)
  if (slot == 0) game.setProp(player, "m_hActiveWeapon", weapon)
  return weapon
}

local FL_ONGROUND = 1, MOVETYPE_WALK = 2

local addPlayer = function(entry, index) {
  local player = game.create("player", "type" in entry ? scurry.declared(entry.type) : null, index)
  game.stateOf(player).isBot <- game.get(entry, "isBot", false)
  local health = game.get(entry, "health", 100)
  local props = {
    m_szNetname = game.get(entry, "name", "Player" + index), m_iTeamNum = entry.team,
    m_szNetworkIDString = game.isBot(player) ? "BOT" : "[U:1:" + index + "]",
    m_iHealth = health, m_iMaxHealth = health, m_fFlags = FL_ONGROUND, m_MoveType = MOVETYPE_WALK,
    m_hGroundEntity = game.atIndex(0), m_vecOrigin = game.vector(index * 128, 0, 0),
    m_vecViewOffset = game.vector(0, 0, 64), m_vecMins = game.vector(-16, -16, 0), m_vecMaxs = game.vector(16, 16, 72)
  }
  foreach (name, value in props) game.setProp(player, name, value)
  game.equip(player, entry)
  return player
}

local arePlayersIn = false

// Players wait until a script could see one, as until then it can add fields to their class.
game.admitPlayers <- function() {
  if (arePlayersIn) return
  arePlayersIn = true
  foreach (i, entry in game.roster) addPlayer(entry, i + 1)
}

game.later(0, game.admitPlayers)

game.isBot <- @(player) player != null && game.get(game.stateOf(player), "isBot", false)

game.player <- @(index) index != null && index >= 1 && index <= game.maxPlayers ? game.atIndex(index) : null

local first = @() game.player(1)

game.implement(null, {
  GetPlayerFromUserID = game.player
  GetPlayerByUserID = game.player
  GetPlayerByIndex = game.player
  PlayerInstanceFromIndex = game.player
  GetPlayer = first
  GetListenServerHost = first
  GetPlayerCount = @() game.roster.len()
  IsPlayerABot = game.isBot
  MaxClients = @() game.maxPlayers.tofloat()
  MaxPlayers = @() game.roster.len()
})

game.implement("CEntities", { GetLocalPlayer = first })

game.entityMethods({
  GetPlayerUserId = @() game.stateOf(this).index
  GetUserID = @() game.stateOf(this).index
  GetNetworkIDString = @() game.get(game.propsOf(this), "m_szNetworkIDString", "")
  IsFakeClient = @() game.isBot(this)
  GetSlot = @() game.get(game.stateOf(this), "slot", 0)
})
