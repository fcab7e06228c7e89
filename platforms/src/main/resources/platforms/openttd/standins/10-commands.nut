// Commands: their errors, their costs, and the modes that they run in.

local lib = scurry.lib

// Nested objects of one kind. The game ends a mode when the last reference to its object goes, so the innermost that is
// still held applies.
game.scopes <- function(outermost) {
  local stack = [{ value = outermost }]
  local function innermost() {
    while (stack.len() > 1 && !scurry.isHeld(stack.top().object)) stack.pop()
    return stack.top()
  }
  return {
    innermost = innermost,
    function open(object, value) {
      innermost()
      stack.append({ object = object, value = value })
    }
  }
}

local testing = game.scopes(false)
local hurrying = game.scopes(false)
local costs = game.scopes(0)

game.implement("TestMode", { new = @() testing.open(this, true) })
game.implement("ExecMode", { new = @() testing.open(this, false) })
game.implement("AsyncMode", { new = @(isOn) hurrying.open(this, isOn) })
game.implement("Accounting", {
  new = @() costs.open(this, 0),
  GetCosts = @() costs.innermost().value,
  ResetCosts = function() { costs.innermost().value = 0 },
})

local codes = {}
local names = {}
foreach (owner in ["Error", "Bridge", "Marine", "Order", "Rail", "Road", "Sign", "Station", "Tile", "Tunnel", "Vehicle"]) {
  foreach (name, code in game.api(owner)) {
    if (name.find("ERR_") == 0 && name.find("ERR_CAT_") == null) {
      codes[name] <- code
      names[code] <- name
    }
  }
}

local lastError = codes.ERR_NONE

game.fail <- function(error = "ERR_PRECONDITION_FAILED") {
  lastError = codes[error]
  return false
}

game.implement("Error", {
  GetLastError = @() lastError,
  GetLastErrorString = @() names[lastError],
  GetErrorCategory = @() lastError >> game.api("Error").ERR_CAT_BIT_SIZE,
})

// An error may skip the end of `withoutWaiting`, so the flag is only a reason to look at the stack.
local mayBeForbidden = false

local function withoutWaiting(action) {
  local before = mayBeForbidden
  mayBeForbidden = true
  local result = action()
  mayBeForbidden = before
  return result
}

game.withoutWaiting <- withoutWaiting

game.checkMayWait <- function(what) {
  if (!mayBeForbidden) return
  for (local level = 1, frame; (frame = lib.getstackinfos(level)) != null; level++) {
    if (frame.func == "withoutWaiting") {
      throw "the game allows no " + what + " while a script loads, nor in its constructor, Save, Load or a valuator"
    }
  }
  mayBeForbidden = false
}

game.commandDelay <- 1

// Pays for a command and carries it out, unless it is only being tested.
game.command <- function(cost, effect = null) {
  game.checkMayWait("command")
  local isTest = testing.innermost().value
  local company = game.company()
  if (!isTest && company != null && cost > 0 && cost > company.cash) return game.fail("ERR_NOT_ENOUGH_CASH")
  costs.innermost().value += cost
  lastError = codes.ERR_NONE
  if (isTest) return true
  if (company != null) company.cash -= cost
  if (effect != null) effect()
  if (!hurrying.innermost().value) game.wait(game.commandDelay)
  return true
}

// A command that makes something answers with its id; when it is only tested, with 0.
game.create <- function(cost, invalid, make) {
  local id = 0
  return game.command(cost, @() id = make().id) ? id : invalid
}

// The body of a command that stores its argument in a field of the thing.
game.setter <- @(field) @(thing, value) game.command(0, @() thing[field] = value)

// For commands that succeed and leave no trace in this world.
game.accept <- function(name, commands) {
  local bodies = {}
  foreach (command in commands) bodies[command] <- @() game.command(0)
  game.implement(name, bodies)
}
