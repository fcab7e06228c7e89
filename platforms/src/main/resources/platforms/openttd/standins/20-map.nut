// The map: its arithmetic, and the shape of the land. It is a plain with two hills, and sea along one edge.

const SIZE = 128
const SHORE = 112
const TERRAFORM_COST = 20

local abs = scurry.lib.abs
local map = game.map <- { size = SIZE }

map.at <- @(x, y) y * SIZE + x
map.isValid <- @(tile) tile > SIZE && tile < SIZE * (SIZE - 1) && (tile + 1) % SIZE > 1
map.dx <- @(a, b) abs(a % SIZE - b % SIZE)
map.dy <- @(a, b) abs(a / SIZE - b / SIZE)
map.distance <- @(a, b) abs(a % SIZE - b % SIZE) + abs(a / SIZE - b / SIZE)
map.distanceSquare <- @(a, b) map.dx(a, b) * map.dx(a, b) + map.dy(a, b) * map.dy(a, b)

// The four sides of a tile, as steps: north-east, south-east, south-west and north-west.
map.steps <- [-1, SIZE, 1, -SIZE]
map.opposite <- @(side) side ^ 2

// The side of a tile that faces another in its row or column, or null.
map.sideTowards <- function(tile, other) {
  if (!map.isValid(tile) || !map.isValid(other) || tile == other) return null
  if (tile / SIZE == other / SIZE) return other < tile ? 0 : 2
  return tile % SIZE != other % SIZE ? null : other > tile ? 1 : 3
}

// The tiles of a rectangle and of a margin round it, as far as they are on the map.
map.area <- function(corner, width, height, margin = 0) {
  local tiles = [], left = corner % SIZE, top = corner / SIZE
  for (local y = game.max(1, top - margin); y < top + height + margin && y < SIZE - 1; y++) {
    for (local x = game.max(1, left - margin); x < left + width + margin && x < SIZE - 1; x++) tiles.append(y * SIZE + x)
  }
  return tiles
}

map.between <- function(a, b) {
  if (!map.isValid(a) || !map.isValid(b)) return []
  local corner = map.at(game.min(a % SIZE, b % SIZE), game.min(a / SIZE, b / SIZE))
  return map.area(corner, map.dx(a, b) + 1, map.dy(a, b) + 1)
}

local isValid = map.isValid
local measuring = @(measure) @(a, b) isValid(a) && isValid(b) ? measure(a, b) : -1

game.implement("Map", {
  IsValidTile = isValid,
  GetMapSize = @() SIZE * SIZE,
  GetMapSizeX = @() SIZE,
  GetMapSizeY = @() SIZE,
  GetTileX = @(tile) isValid(tile) ? tile % SIZE : -1,
  GetTileY = @(tile) isValid(tile) ? tile / SIZE : -1,
  GetTileIndex = map.at,
  DistanceManhattan = measuring(map.distance),
  DistanceSquare = measuring(map.distanceSquare),
  DistanceMax = measuring(@(a, b) game.max(map.dx(a, b), map.dy(a, b))),

  function DistanceFromEdge(tile) {
    local x = tile % SIZE, y = tile / SIZE
    return isValid(tile) ? game.min(game.min(x, y), SIZE - 1 - game.max(x, y)) : -1
  }
})

game.implement("TileList", {
  AddTile = function(tile) { if (isValid(tile)) game.itemsOf(this).add(tile, 0) },
  RemoveTile = function(tile) { game.itemsOf(this).remove(tile) },
  AddRectangle = @(a, b) game.fill(this, map.between(a, b)),
  RemoveRectangle = function(a, b) { foreach (tile in map.between(a, b)) game.itemsOf(this).remove(tile) },
})

// The height of each tile's northern corner. A tile's corners are in the order of their bits in a slope: W, S, E, N.
local heights = scurry.lib.array(SIZE * SIZE, 1)
local corners = [1, SIZE + 1, SIZE, 0]

for (local y = 0; y < SIZE; y++) {
  for (local x = SHORE; x < SIZE; x++) heights[map.at(x, y)] = 0
}
foreach (hill in [map.at(10, 60), map.at(60, 112)]) {
  foreach (point in map.area(hill, 5, 5)) heights[point] = 2
}

// Written out, as scripts ask these of every tile.
map.lowest <- function(tile) {
  local north = heights[tile], west = heights[tile + 1], east = heights[tile + SIZE], south = heights[tile + SIZE + 1]
  local upper = north < west ? north : west, lower = east < south ? east : south
  return upper < lower ? upper : lower
}

map.highest <- function(tile) {
  local north = heights[tile], west = heights[tile + 1], east = heights[tile + SIZE], south = heights[tile + SIZE + 1]
  local upper = north > west ? north : west, lower = east > south ? east : south
  return upper > lower ? upper : lower
}

map.slope <- function(tile) {
  local low = map.lowest(tile), slope = 0
  foreach (i, corner in corners) {
    if (heights[tile + corner] > low) slope = slope | 1 << i
    if (heights[tile + corner] > low + 1) slope = slope | 16
  }
  return slope
}

// Adds a corner's new height to a plan, and those of its neighbours, which may differ from it by one at most.
local plan
plan = function(changes, point, height) {
  changes[point] <- height
  foreach (step in map.steps) {
    local other = point + step
    if (other < 0 || other >= heights.len()) continue
    local difference = (other in changes ? changes[other] : heights[other]) - height
    if (abs(difference) > 1) plan(changes, other, height + difference / abs(difference))
  }
}

local function reshape(points, heightOf) {
  local changes = {}
  foreach (point in points) {
    if (heightOf(point) < 0) return game.fail("ERR_TILE_TOO_LOW")
    if (heightOf(point) != heights[point]) plan(changes, point, heightOf(point))
  }
  if (changes.len() == 0) return game.fail("ERR_AREA_ALREADY_FLAT")
  foreach (point, _ in changes) {
    foreach (corner in corners) {
      if (point - corner in game.built) return game.fail("ERR_AREA_NOT_CLEAR")
    }
  }
  return game.command(changes.len() * TERRAFORM_COST, function() {
    foreach (point, height in changes) heights[point] = height
  })
}

local moving = @(change) function(tile, slope) {
  local points = []
  foreach (i, corner in corners) {
    if (slope & 1 << i) points.append(tile + corner)
  }
  return isValid(tile) ? reshape(points, @(point) heights[point] + change) : game.fail()
}

game.implement("Tile", {
  GetSlope = @(tile) isValid(tile) ? map.slope(tile) : 0xFFFF,
  GetMinHeight = @(tile) isValid(tile) ? map.lowest(tile) : -1,
  GetMaxHeight = @(tile) isValid(tile) ? map.highest(tile) : -1,
  GetCornerHeight = @(tile, corner) isValid(tile) && corner >= 0 && corner < 4 ? heights[tile + corners[corner]] : -1,
  GetComplementSlope = @(slope) slope >= 0 && slope < 16 ? slope ^ 15 : 0xFFFF,
  IsSteepSlope = @(slope) slope < 256 && (slope & 16) != 0,
  IsHalftileSlope = @(slope) slope < 256 && (slope & 32) != 0,
  GetDistanceManhattanToTile = measuring(map.distance),
  GetDistanceSquareToTile = measuring(map.distanceSquare),
  RaiseTile = moving(1),
  LowerTile = moving(-1),
  LevelTiles = @(a, b) isValid(a) && isValid(b) ? reshape(map.between(a, b), @(point) heights[a]) : game.fail(),
})
