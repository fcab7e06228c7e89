// Each curve is given once, easing in from 0 to 1. The other three forms are made by mirroring it.
// The optional strengths and periods keep their defaults.

local lib = scurry.lib
local power = @(exponent) @(x) lib.pow(x, exponent)
local exponential = @(x) x == 0 ? 0.0 : lib.pow(2, 10 * (x - 1))
local back = @(x) x * x * (2.70158 * x - 1.70158)
local elastic = @(x) x == 0 ? 0.0 : exponential(x) * lib.cos((x - 1) * 2 * lib.PI / 0.3)

// Parabolas that each span half of the next, and touch the floor between them.
local function bounce(x) {
    local at = (1 - x) * 2.75
    local middle = at < 1 ? 0 : at < 2 ? 1.5 : at < 2.5 ? 2.25 : 2.625
    local half = at < 1 ? 1 : at < 2 ? 0.5 : at < 2.5 ? 0.25 : 0.125
    return half * half - (at - middle) * (at - middle)
}

local curves = {
    quad = power(2)
    cubic = power(3)
    quart = power(4)
    quint = power(5)
    sine = @(x) 1 - lib.cos(x * lib.PI / 2)
    circ = @(x) 1 - lib.sqrt(1 - x * x)
    expo = exponential
    expo2 = exponential
    back = back
    back2 = back
    bounce = bounce
    bounce2 = bounce
    elastic = elastic
    elastic2 = elastic
}

local mirrored = @(curve) @(x) 1 - curve(1 - x)
local joined = @(first, second) @(x) x < 0.5 ? first(2 * x) / 2 : 0.5 + second(2 * x - 1) / 2
local scaled = @(curve) @(t, b, c, d) b + c * curve(t.tofloat() / d)

// One coordinate of a cubic Bezier curve from 0 to 1.
local bezier = @(s, first, second) 3 * s * (1 - s) * ((1 - s) * first + s * second) + s * s * s

local functions = {
    linear = scaled(@(x) x)

    function steps(t, b, c, d, count, jump = Jump.End) {
        local done = lib.floor(t.tofloat() / d * count) + (jump == Jump.Start || jump == Jump.Both ? 1 : 0)
        local jumps = count + (jump == Jump.Both ? 1 : jump == Jump.None ? -1 : 0)
        return b + c * (done >= jumps ? 1.0 : done / jumps)
    }

    function cubic_bezier(t, b, c, d, x1, y1, x2, y2) {
        local s = 0.5
        for (local step = 0.25; step > 0.000001; step /= 2)
            s += bezier(s, x1, x2) < t.tofloat() / d ? step : -step
        return b + c * bezier(s, y1, y2)
    }
}

foreach (name, curve in curves) {
    functions["in_" + name] <- scaled(curve)
    functions["out_" + name] <- scaled(mirrored(curve))
    functions["in_out_" + name] <- scaled(joined(curve, mirrored(curve)))
    functions["out_in_" + name] <- scaled(joined(mirrored(curve), curve))
}
scurry.implement("ease", functions)
