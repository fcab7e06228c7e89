// Ticks and dates, the controller, the log and settings.

const SECONDS_PER_TICK = 0.027
const TICKS_PER_DAY = 74
const OPERATIONS_PER_TICK = 10000
const LAST_YEAR = 5000000

// Release 15.2, packed as the game packs it.
const VERSION = 0x1F286D64

local ticks = @() scurry.now() / SECONDS_PER_TICK
local daysBeforeMonth = [0, 31, 60, 91, 121, 152, 182, 213, 244, 274, 305, 335]
local isLeap = @(year) year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)

local function dateOf(year, month, day) {
  local leapDays = (year + 3) / 4 - (year + 99) / 100 + (year + 399) / 400
  local inLeapYear = daysBeforeMonth[month - 1] + day - 1
  return year * 365 + leapDays + inLeapYear - (inLeapYear >= daysBeforeMonth[2] && !isLeap(year) ? 1 : 0)
}

local function partsOf(date) {
  if (date < 0) return null
  local year = date * 400 / 146097 + 1, month = 12
  while (dateOf(year, 1, 1) > date) year--
  while (dateOf(year, month, 1) > date) month--
  return { year = year, month = month, day = date - dateOf(year, month, 1) + 1 }
}

game.firstDay <- dateOf(game.settings["game_creation.starting_year"], 1, 1)
game.today <- @() game.firstDay + ticks().tointeger() / TICKS_PER_DAY
game.afterDays <- @(days, action) scurry.after(days * TICKS_PER_DAY * SECONDS_PER_TICK, action)

// To the start of a tick, and a little beyond so that rounding can't leave it short.
game.wait <- @(count) scurry.sleep((ticks().tointeger() + count + 0.01 - ticks()) * SECONDS_PER_TICK)

// What happens at the start of each month. Each action gets the month's number.
game.monthly <- []

game.startCalendar <- function() {
  local today = partsOf(game.today()), month = today.month % 12 + 1
  local first = dateOf(month == 1 ? today.year + 1 : today.year, month, 1)
  game.afterDays(first - game.today(), function() {
    foreach (action in game.monthly) action(month)
    game.startCalendar()
  })
}

game.implementFor("Date", partsOf, -1, {
  GetYear = @(date) date.year,
  GetMonth = @(date) date.month,
  GetDayOfMonth = @(date) date.day,
})

game.implement("Date", {
  IsValidDate = @(date) date >= 0,
  GetCurrentDate = game.today,
  GetSystemTime = @() scurry.lib.time(),

  function GetDate(year, month, day) {
    local isValid = year >= 0 && year <= LAST_YEAR && month >= 1 && month <= 12 && day >= 1 && day <= 31
    return isValid ? dateOf(year, month, day) : -1
  }
})

local logger = @(label) function(message) { scurry.lib.print(label + message + "\n") }
local info = logger(""), warning = logger("warning: "), error = logger("error: ")

game.implement("Log", { Info = info, Warning = warning, Error = error })

// In the game, each call makes a line of the log.
::print = info

// The script's own settings, from its info.nut.
game.scriptSettings <- {}

game.implement("Controller", {
  GetTick = @() ticks().tointeger() + 1,
  GetOpsTillSuspend = @() ((ticks().tointeger() + 1 - ticks()) * OPERATIONS_PER_TICK).tointeger(),
  GetSetting = @(name) name in game.scriptSettings ? game.scriptSettings[name] : -1,
  GetVersion = @() VERSION,
  Break = @(message) warning("Break: " + message),
  Print = @(isError, message) isError ? error(message) : info(message),
  SetCommandDelay = function(count) { if (count > 0) game.commandDelay = count },

  function Sleep(count) {
    game.checkMayWait("Sleep")
    if (count <= 0) warning("Sleep takes 1 tick or more, and was given " + count)
    game.wait(game.max(count, 1))
    // The game leaves a stale value as the result, and scripts loop on it: `while (Sleep(1))`.
    return true
  }
})

// A setting may also go by the part of its name after the dot.
local function settingNamed(name) {
  if (name in game.settings) return name
  foreach (known, _ in game.settings) {
    if (known.slice(known.find(".") + 1) == name) return known
  }
  return null
}

game.implementFor("GameSettings", settingNamed, -1, { GetValue = @(name) game.settings[name] })
game.implementFor("GameSettings", settingNamed, false, {
  IsValid = @(name) true,
  SetValue = @(name, value) game.command(0, @() game.settings[name] = value),
})
game.answer("GameSettings", { IsDisabledVehicleType = false })
game.answer("Game", { IsPaused = false, IsMultiplayer = false, GetLandscape = 0 })
game.accept("Game", ["Pause", "Unpause"])
