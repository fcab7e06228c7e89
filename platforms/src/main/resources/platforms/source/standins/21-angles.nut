// Rotations. Angles are pitch (down), yaw (left) and roll, in degrees.

local lib = scurry.lib
local RADIANS = lib.PI / 180
local QAngle = scurry.declared("QAngle")
local Quaternion = scurry.declared("Quaternion")

// The games without QAngle keep angles in a Vector.
game.angles <- function(v) {
  if (!QAngle) return game.copy(v)
  local made = QAngle.instance()
  made.x = v.x.tofloat()
  made.y = v.y.tofloat()
  made.z = v.z.tofloat()
  return made
}

game.axes <- function(angles) {
  local sp = lib.sin(angles.x * RADIANS), cp = lib.cos(angles.x * RADIANS)
  local sy = lib.sin(angles.y * RADIANS), cy = lib.cos(angles.y * RADIANS)
  local sr = lib.sin(angles.z * RADIANS), cr = lib.cos(angles.z * RADIANS)
  return {
    forward = game.vector(cp * cy, cp * sy, 0 - sp)
    right = game.vector(cr * sy - sr * sp * cy, 0 - cr * cy - sr * sp * sy, 0 - sr * cp)
    up = game.vector(cr * sp * cy + sr * sy, cr * sp * sy - sr * cy, cr * cp)
  }
}

game.facing <- function(direction) {
  local level = lib.sqrt(direction.x * direction.x + direction.y * direction.y)
  local pitch = lib.atan2(0 - direction.z, level) / RADIANS
  local yaw = lib.atan2(direction.y, direction.x) / RADIANS
  return game.vector(pitch < 0 ? pitch + 360 : pitch, yaw < 0 ? yaw + 360 : yaw, 0)
}

game.rotate <- function(point, angles) {
  local axes = game.axes(angles)
  local ahead = game.sum(game.vector(), axes.forward, point.x)
  return game.sum(game.sum(ahead, axes.right, -point.y), axes.up, point.z)
}

game.unrotate <- function(point, angles) {
  local axes = game.axes(angles)
  local along = @(axis) point.x * axis.x + point.y * axis.y + point.z * axis.z
  return game.vector(along(axes.forward), 0 - along(axes.right), along(axes.up))
}

local quaternionOf = function(angles) {
  local half = RADIANS / 2
  local sp = lib.sin(angles.x * half), cp = lib.cos(angles.x * half)
  local sy = lib.sin(angles.y * half), cy = lib.cos(angles.y * half)
  local sr = lib.sin(angles.z * half), cr = lib.cos(angles.z * half)
  return {
    x = sr * cp * cy - cr * sp * sy, y = cr * sp * cy + sr * cp * sy,
    z = cr * cp * sy - sr * sp * cy, w = cr * cp * cy + sr * sp * sy
  }
}

local anglesOf = function(q) {
  local sine = 2 * (q.w * q.y - q.x * q.z)
  return game.angles({
    x = lib.asin(sine > 1 ? 1 : sine < -1 ? -1 : sine) / RADIANS
    y = lib.atan2(2 * (q.w * q.z + q.x * q.y), 1 - 2 * (q.y * q.y + q.z * q.z)) / RADIANS
    z = lib.atan2(2 * (q.w * q.x + q.y * q.z), 1 - 2 * (q.x * q.x + q.y * q.y)) / RADIANS
  })
}

local product = @(a, b) {
  x = a.w * b.x + a.x * b.w + a.y * b.z - a.z * b.y
  y = a.w * b.y - a.x * b.z + a.y * b.w + a.z * b.x
  z = a.w * b.z + a.x * b.y - a.y * b.x + a.z * b.w
  w = a.w * b.w - a.x * b.x - a.y * b.y - a.z * b.z
}

local fill = function(quaternion, parts) {
  foreach (axis, value in parts) quaternion[axis] = value
  return quaternion
}

game.defineTuple("QAngle", ["x", "y", "z"], "QAngle")
game.defineTuple("Quaternion", ["x", "y", "z", "w"], "Quaternion")

game.implement("QAngle", {
  Forward = @() game.axes(this).forward
  // The game's Left points to the right.
  Left = @() game.axes(this).right
  Up = @() game.axes(this).up
  Pitch = @() this.x
  Yaw = @() this.y
  Roll = @() this.z
  ToQuat = @() fill(Quaternion.instance(), quaternionOf(this))
})

game.implement("Quaternion", {
  function Invert() {
    local size = this.x * this.x + this.y * this.y + this.z * this.z + this.w * this.w
    local parts = { x = -this.x / size, y = -this.y / size, z = -this.z / size, w = this.w / size }
    return fill(Quaternion.instance(), parts)
  }
  function SetPitchYawRoll(pitch, yaw, roll) {
    fill(this, quaternionOf({ x = pitch, y = yaw, z = roll }))
  }
  ToQAngle = @() anglesOf(this)
})

game.implement(null, {
  RotatePosition = @(origin, angles, point) game.sum(origin, game.rotate(game.sum(point, origin, -1.0), angles))
  RotateOrientation = @(first, second) anglesOf(product(quaternionOf(first), quaternionOf(second)))
  AngleVectors = @(angles) game.axes(angles).forward
  VectorAngles = @(direction) game.facing(direction)
})
