// Vectors of two, three and four parts.

local lib = scurry.lib
local Vector = scurry.declared("Vector")

game.vector <- function(x = 0.0, y = 0.0, z = 0.0) {
  local made = Vector.instance()
  made.x = x.tofloat()
  made.y = y.tofloat()
  made.z = z.tofloat()
  return made
}

game.copy <- @(v) game.vector(v.x, v.y, v.z)
game.sum <- @(a, b, scale = 1.0) game.vector(a.x + b.x * scale, a.y + b.y * scale, a.z + b.z * scale)
game.length <- @(v) lib.sqrt(v.x * v.x + v.y * v.y + v.z * v.z)
game.distance <- @(a, b) game.length(game.sum(a, b, -1.0))

// Reads a key value such as "0 90 0".
game.toVector <- function(value) {
  if (lib.type(value) == "instance") return game.copy(value)
  local parts = game.words(game.replace(value.tostring(), ",", " "))
  parts.resize(3, 0)
  return game.vector(game.number(parts[0]), game.number(parts[1]), game.number(parts[2]))
}

// Gives a class of numbers on some axes its arithmetic and its texts.
game.defineTuple <- function(name, axes, label) {
  local type = scurry.declared(name)
  local build = function(part) {
    local made = type.instance()
    foreach (axis in axes) made[axis] = part(axis).tofloat()
    return made
  }
  local dot = function(a, b) {
    local total = 0.0
    foreach (axis in axes) total += a[axis] * b[axis]
    return total
  }
  local text = function(tuple, form, separator) {
    local result = ""
    foreach (axis in axes) result += (result == "" ? "" : separator) + lib.format(form, tuple[axis].tofloat())
    return result
  }
  local scaled = @(tuple, factor) build(@(axis) tuple[axis] * factor)

  game.implement(name, {
    ["constructor"] = function(...) {
      foreach (i, axis in axes) this[axis] = i < vargv.len() && vargv[i] != null ? vargv[i].tofloat() : 0.0
    },
    function _add(other) {
      local own = this
      return build(@(axis) own[axis] + other[axis])
    }
    function _sub(other) {
      local own = this
      return build(@(axis) own[axis] - other[axis])
    }
    function _nexti(previous) {
      local next = previous == null ? 0 : game.indexOf(axes, previous) + 1
      return next < axes.len() ? axes[next] : null
    }
    function Norm() {
      local length = lib.sqrt(dot(this, this))
      if (length > 0) foreach (axis in axes) this[axis] /= length
      return length
    }
    _mul = @(factor) scaled(this, factor)
    _div = @(divisor) scaled(this, 1.0 / divisor)
    _unm = @() scaled(this, -1.0)
    _typeof = @() name
    _tostring = @() "(" + label + " : (" + text(this, "%f", ", ") + "))"
    Scale = @(factor) scaled(this, factor)
    Dot = @(other) dot(this, other)
    Length = @() lib.sqrt(dot(this, this))
    LengthSqr = @() dot(this, this)
    ToKVString = @() text(this, "%g", " ")
  })
}

game.defineTuple("Vector", ["x", "y", "z"], "vector")
game.defineTuple("Vector2D", ["x", "y"], "vector2d")
game.defineTuple("Vector4D", ["x", "y", "z", "w"], "vector4d")

game.implement("Vector", {
  Cross = @(v) game.vector(this.y * v.z - this.z * v.y, this.z * v.x - this.x * v.z, this.x * v.y - this.y * v.x)
  Length2D = @() lib.sqrt(this.x * this.x + this.y * this.y)
  Length2DSqr = @() (this.x * this.x + this.y * this.y).tofloat()
})
