// The server's ticks. What is due at one tick runs in the order in which it was queued.

local lib = scurry.lib
local queued = {}

// Rounding must not move a moment to the neighbouring tick.
local SLACK = 0.02

game.tick <- 1.0 / 64

game.ticks <- @() (scurry.now() / game.tick + SLACK).tointeger()

game.time <- @() game.ticks() * game.tick

// Actions that keep queueing others with no delay must still let time pass.
local MOST_PASSES = 16

local runTick = function(tick) {
  for (local pass = 0; pass < MOST_PASSES && queued[tick].len(); pass++) {
    local actions = queued[tick]
    for (local left = actions.len(); left > 0; left--) actions.remove(0)()
  }
  foreach (action in delete queued[tick]) game.later(game.tick, action)
}

game.later <- function(seconds, action) {
  local ticks = seconds > 1000000 ? 1000000 / game.tick : seconds / game.tick
  local due = game.ticks() + (ticks > 0 ? lib.ceil(ticks - SLACK).tointeger() : 0)
  if (!(due in queued)) {
    queued[due] <- []
    local wait = due * game.tick - scurry.now()
    scurry.after(wait > 0 ? wait : 0, @() runTick(due))
  }
  queued[due].append(action)
}

// Runs an action after a delay, and again after the seconds that it returns, until those are null.
game.repeat <- function(seconds, action) {
  game.later(seconds > game.tick ? seconds : game.tick, function() {
    local next = action()
    if (next != null) game.repeat(next, action)
  })
}

game.implement(null, {
  Time = @() game.time()
  FrameTime = @() game.tick
  IntervalPerTick = @() game.tick
  GetFrameCount = @() game.ticks()

  function LocalTime(result) {
    local date = lib.date()
    local fields = {
      second = date.sec, minute = date.min, hour = date.hour, day = date.day, month = date.month + 1,
      year = date.year, dayofweek = date.wday, dayofyear = date.yday, daylightsavings = 0
    }
    foreach (key, value in fields) result[key] <- value
  }
})
