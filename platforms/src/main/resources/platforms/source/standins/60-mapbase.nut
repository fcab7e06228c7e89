// What Mapbase alone has.

if (!scurry.declared("CHL2_Player")) return

local lib = scurry.lib
local clamp = @(value, low, high) value < low ? low : value > high ? high : value
local remap = @(value, a, b, c, d) a == b ? (value >= b ? d : c) : c + (d - c) * (value - a) / (b - a).tofloat()
local wrap = function(degrees) {
  local turned = degrees % 360.0
  return turned > 180 ? turned - 360 : turned < -180 ? turned + 360 : turned
}
local approach = @(target, value, speed) value + clamp(target - value, -speed, speed)

local listeners = []
local stopListening = function(test) {
  foreach (listener in clone listeners) {
    if (test(listener)) game.remove(listeners, listener)
  }
}
local nextListener = 1

game.eventSinks.append(function(event, params) {
  foreach (listener in clone listeners) {
    if (listener.event == event) listener.callback.call(game.root, params)
  }
})

game.implement(null, {
  clamp = clamp
  min = @(a, b) a < b ? a : b
  max = @(a, b) a > b ? a : b
  Lerp = @(fraction, from, to) from + (to - from) * fraction
  FLerp = @(from, to, start, end, x) remap(x, start, end, from, to)
  RemapVal = remap
  RemapValClamped = @(value, a, b, c, d) remap(clamp(value, a < b ? a : b, a < b ? b : a), a, b, c, d)
  SimpleSpline = @(x) x * x * (3.0 - 2 * x)
  Approach = approach
  ApproachAngle = @(target, value, speed) approach(value + wrap(target - value), value, lib.fabs(speed))
  AngleNormalize = wrap
  AngleDiff = @(a, b) wrap(a - b)
  AngleDistance = @(a, b) wrap(a - b)

  ScreenWidth = @() 1920
  ScreenHeight = @() 1080
  XRES = @(x) (x * 3).tointeger()
  YRES = @(y) (y * 2.25).tointeger()
  IsServer = @() game.root.SERVER_DLL == 1
  IsClient = @() game.root.CLIENT_DLL == 1

  // An entity in the map may have any key.
  function SaveEntityKVToTable(entity, result) {
    foreach (key, value in game.stateOf(entity).keys) result[key] <- value
    if (game.stateOf(entity).isFromMap) scurry.delegate(result, { _get = @(key) "1" })
  }

  function ListenToGameEvent(event, callback, context) {
    listeners.append({ id = nextListener, event = event, callback = callback, context = context })
    return nextListener++
  }
  function StopListeningToGameEvent(id) {
    stopListening(@(listener) listener.id == id)
    return true
  }
  function StopListeningToAllGameEvents(context) {
    stopListening(@(listener) listener.context == context)
  }
})

local assign = function(vector, from) {
  foreach (axis in ["x", "y", "z"]) vector[axis] = from[axis].tofloat()
  return vector
}
local spread = @(value) lib.type(value) == "instance" ? value : { x = value, y = value, z = value }
local combine = @(a, b, operation) assign(a, { x = operation(a.x, b.x), y = operation(a.y, b.y), z = operation(a.z, b.z) })

game.implement("Vector", {
  Set = @(x, y = 0, z = 0) assign(this, lib.type(x) == "instance" ? x : { x = x, y = y, z = z })
  FromKVString = @(text) assign(this, game.toVector(text))
  Add = @(other) combine(this, other, @(a, b) a + b)
  Subtract = @(other) combine(this, other, @(a, b) a - b)
  Multiply = @(factor) combine(this, spread(factor), @(a, b) a * b)
  Divide = @(divisor) combine(this, spread(divisor), @(a, b) a / b)
  DistTo = @(other) game.distance(this, other)
  DistToSqr = @(other) lib.pow(game.distance(this, other), 2)
  IsEqualTo = @(other, tolerance = 0) game.distance(this, other) <= tolerance
  Normalized = @() game.sum(game.vector(), this, 1.0 / (game.length(this) || 1))
  WithinAABox = @(mins, maxs) this.x >= mins.x && this.x <= maxs.x && this.y >= mins.y && this.y <= maxs.y
    && this.z >= mins.z && this.z <= maxs.z
})

game.entityMethods({
  function SetThinkFunction(name, delay) {
    game.setThink(this, name, delay)
  }

  function SetContextThink(context, think, delay) {
    local state = game.stateOf(this)
    local run = state["think " + context] <- {}
    game.repeat(delay, function() {
      if (!think || state["think " + context] != run || !state.isValid) return null
      local wait = think.call(game.root, state.entity)
      return wait != null && wait >= 0 ? wait : null
    })
  }
})

game.implement("CSteamAPI", { GetSteam2ID = @() "STEAM_0:1:0" })
game.implement("IVGui", { CreatePanel = @(type, parent, name) scurry.make(scurry.declared(type) ? type : "Panel") })

// A file that draws runs on the client, and any other on the server.
local DRAWING = "vgui surface input XRES YRES ScreenWidth SetHudElementVisible CurrentViewOrigin"
if (game.uses(scurry.file, DRAWING) && !game.uses(scurry.file, "SERVER_DLL")) {
  game.root.SERVER_DLL = 0
  game.root.CLIENT_DLL = 1
}
