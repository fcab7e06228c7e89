// Coordinates, directions and slopes.

local api = game.api, abs = scurry.lib.abs
local coord = api.coord, coord3d = api.coord3d, dir = api.dir, slope = api.slope

local flat = @(c) c.x + "," + c.y
local solid = @(c) c.x + "," + c.y + "," + c.z
local heightOf = @(c) "z" in c ? c.z : 0
local link = @(place, text) "<a href='(" + place + ")'>" + text + "</a>"

game.distance <- @(a, b) abs(a.x - b.x) + abs(a.y - b.y)
game.keyOf <- flat

local directionOf = game.directionOf <- @(offset) (offset.y < 0 ? dir.north : offset.y > 0 ? dir.south : 0)
  | (offset.x < 0 ? dir.west : offset.x > 0 ? dir.east : 0)

scurry.implement({ coord_to_string = flat, coord3d_to_string = solid, coord_to_dir = directionOf })

scurry.implement("coord", {
  function constructor(x, y) {
    this.x = x
    this.y = y
  }

  _add = @(other) coord(x + other.x, y + other.y),
  _sub = @(other) coord(x - other.x, y - other.y),
  _mul = @(factor) coord(x * factor, y * factor),
  _div = @(divisor) coord(x / divisor, y / divisor),
  _unm = @() coord(-x, -y),
  _typeof = @() "coord",
  _tostring = @() flat(this),
  _save = @() "coord(" + x + ", " + y + ")",
  href = @(text) link(x + ", " + y, text),
  to_dir = @() directionOf(this),
})

game.placeAt <- function(x, y, z) {
  this.x = x
  this.y = y
  this.z = z
}

scurry.implement("coord3d", {
  ["constructor"] = game.placeAt,
  _add = @(other) coord3d(x + other.x, y + other.y, z + heightOf(other)),
  _sub = @(other) coord3d(x - other.x, y - other.y, z - heightOf(other)),
  _mul = @(factor) coord3d(x * factor, y * factor, z * factor),
  _div = @(divisor) coord3d(x / divisor, y / divisor, z / divisor),
  _unm = @() coord3d(-x, -y, -z),
  _typeof = @() "coord3d",
  _tostring = @() solid(this),
  _save = @() "coord3d(" + x + ", " + y + ", " + z + ")",
  href = @(text) link(x + ", " + y + ", " + z, text),
})

foreach (name, describe in {
  factory_x = flat, square_x = flat, city_x = flat, map_object_x = flat, tile_x = solid, schedule_entry_x = solid,
  player_x = @(player) player.nr, halt_x = @(halt) halt.id, line_x = @(line) line.id, convoy_x = @(convoy) convoy.id,
}) {
  local label = name + "@", place = describe
  scurry.implement(name, { _tostring = @() label + place(this) })
}

local count = @(d) (d & 1) + (d >> 1 & 1) + (d >> 2 & 1) + (d >> 3 & 1)
local isStraight = @(d) d != 0 && ((d & dir.northsouth) == d || (d & dir.eastwest) == d)
local turned = @(d) (d << 2 | d >> 2) & dir.all

game.backward <- @(d) count(d) == 1 || count(d) == 2 ? turned(d) : ~d & dir.all
game.stepOf <- @(d) coord((d >> 1 & 1) - (d >> 3 & 1), (d >> 2 & 1) - (d & 1))

// A way that leads in a direction climbs the slope that is named for the opposite one.
local slopes = { [dir.north] = slope.south, [dir.east] = slope.west, [dir.south] = slope.north, [dir.west] = slope.east }

scurry.implement("dir", {
  is_single = @(d) count(d) == 1,
  is_twoway = @(d) count(d) == 2,
  is_threeway = @(d) count(d) > 2,
  is_curve = @(d) count(d) == 2 && !isStraight(d),
  is_straight = isStraight,
  double = @(d) isStraight(d) ? d | turned(d) : dir.none,
  backward = game.backward,
  to_coord = game.stepOf,
  to_slope = @(d) d in slopes ? slopes[d] : slope.flat,
})

scurry.implement("slope", {
  function to_dir(shape) {
    foreach (d, single in slopes) {
      if (shape == single || shape == 2 * single) return d
    }
    return dir.none
  }
})
