// Players and their money, which is counted in hundredths of a credit.

local api = game.api

game.ownNumber <- game.entry.kind == "ai" ? 2 : 0

local players = game.players <- {}

local function join(number, name) {
  players[number] <- { name = name, cash = 50000000 }
  return true
}

join(0, "human player")
join(1, "public service")
if (game.ownNumber != 0) join(game.ownNumber, "player 1")

local find = @(player) player.nr in players ? players[player.nr] : null

game.pay <- function(player, cost) {
  if (player != null && find(player) != null) find(player).cash -= cost
}

local months = @(value) scurry.lib.array(12, value)

scurry.implement("player_x", {
  function constructor(number) { this.nr = number instanceof api.player_x ? number.nr : number }
  self = @() api.player_x(game.ownNumber),
  is_valid = @() find(this) != null,
  get_headquarter_pos = @() api.coord(-1, -1),
  get_headquarter_level = @() 0,
})

// The saved game of a scenario may have any player.
local function findOrJoin(player) {
  local isPossible = game.obliges && typeof player.nr == "integer" && player.nr >= 0 && player.nr <= api.player_all
  if (isPossible && find(player) == null) join(player.nr, "player " + (player.nr - 1))
  return find(player)
}

game.implementFor("player_x", findOrJoin, {
  get_name = @(player) player.name,
  set_name = function(player, name) { player.name = "" + name },
  book_cash = function(player, amount) { player.cash += amount },
  get_current_cash = @(player) player.cash / 100.0,
  get_current_net_wealth = @(player) player.cash,
  get_current_maintenance = @(player) 0,
  get_cash = @(player) months(player.cash / 100),
  get_net_wealth = @(player) months(player.cash / 100),
})
game.history("player_x", "construction vehicle_maint new_vehicles income maintenance assets profit operating_profit margin")
game.history("player_x", "transported powerline transported_pax transported_mail transported_goods convoys way_tolls")

scurry.implement("world", {
  get_player = @(number) number in players ? api.player_x(number) : null,
  create_player = @(number) !(number in players) && join(number, "player " + (number - 1)),
  remove_player = @(player) players.rawdelete(player.nr) != null,
})
