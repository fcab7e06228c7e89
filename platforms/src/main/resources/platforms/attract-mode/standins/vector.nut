// Vec2 is replaced whole, as its `len` and `angle` are computed and a declared field can't be.

local lib = scurry.lib
local Vec2 = null

Vec2 = class {
    x = 0.0
    y = 0.0

    constructor(across = 0, down = 0) {
        x = across.tofloat()
        y = down.tofloat()
    }

    function _get(name) {
        if (name == "len")
            return lib.sqrt(dot(this))
        if (name == "angle")
            return lib.atan2(y, x)
        throw null
    }

    function _set(name, value) {
        if (name != "len" && name != "angle")
            throw null
        local moved = Vec2(name == "len" ? value : _get("len"), name == "angle" ? value : _get("angle")).cartesian()
        x = moved.x
        y = moved.y
    }

    _add = @(other) Vec2(x + other.x, y + other.y)
    _sub = @(other) Vec2(x - other.x, y - other.y)
    _mul = @(factor) Vec2(x * factor, y * factor)
    _div = @(divisor) Vec2(x / divisor, y / divisor)
    _unm = @() Vec2(-x, -y)
    _tostring = @() lib.format("%.3f, %.3f", x, y)
    componentMul = @(other) Vec2(x * other.x, y * other.y)
    componentDiv = @(other) Vec2(x / other.x, y / other.y)
    dot = @(other) x * other.x + y * other.y
    cross = @(other) x * other.y - y * other.x
    lengthSquared = @() dot(this)
    distance = @(other) (other - this).len
    angleTo = @(other) lib.atan2(cross(other), dot(other))
    polar = @() Vec2(_get("len"), _get("angle"))
    cartesian = @() Vec2(x * lib.cos(y), x * lib.sin(y))
    normalize = @() dot(this) == 0 ? Vec2() : this / _get("len")
    perpendicular = @() Vec2(-y, x)
    projectedOnto = @(axis) axis * (dot(axis) / axis.dot(axis))
    mix = @(other, share) this + (other - this) * share
}

::Vec2 = Vec2
