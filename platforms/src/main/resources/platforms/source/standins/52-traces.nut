// Traces. The world is a floor at height 0, and nothing else stops one.

game.fractionToFloor <- @(start, end) start.z >= 0 && end.z < 0 ? start.z / (start.z - end.z) : 1.0

local fillTrace = function(trace) {
  if (!("start" in trace) || !("end" in trace)) return false
  local fraction = trace.fraction <- game.fractionToFloor(trace.start, trace.end)
  trace.pos <- game.sum(trace.start, game.sum(trace.end, trace.start, -1.0), fraction)
  trace.endpos <- game.copy(trace.pos)
  trace.startpos <- game.copy(trace.start)
  if (trace.hit <- fraction < 1) {
    local surface = {
      enthit = game.atIndex(0), plane_normal = game.vector(0, 0, 1), plane_dist = 0.0,
      surface_name = "floor", surface_flags = 0, surface_props = 0
    }
    foreach (key, value in surface) trace[key] <- value
  }
  return true
}

// Some games take a table to fill, and others two points.
local traceLine = @(first, end = null) end ? game.fractionToFloor(first, end) : fillTrace(first)
game.implement(null, { TraceLine = traceLine, TraceLinePlayersIncluded = traceLine })
if (!scurry.declared("CGameTrace")) game.implement(null, { TraceLineEx = fillTrace, TraceHull = fillTrace })
