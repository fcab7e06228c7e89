// A game's frame: many small functions, each lukewarm. The arguments are a scale and a count of rules.
local ruleCount = vargv[1].tointeger()
local frameCount = 3000000 * vargv[0].tointeger() / ruleCount

class Unit {
    x = 0.0; y = 0.0; hp = 100; state = 0; tags = null
    constructor() { tags = { seen = 0 } }
    function near(o, r) { local dx = x - o.x; local dy = y - o.y; return dx * dx + dy * dy < r * r }
}

local rules = []
for (local k = 0; k < ruleCount; k++) {
    rules.append(compilestring(format(@"return function(u, foe, frame) {
        local speed = %d * 0.25
        if (u.near(foe, %d)) { u.hp -= 2; u.state = %d } else { u.x += speed; u.y -= speed / 2 }
        if (u.hp < %d) { u.hp = 100; u.tags.seen++ }
        if (fabs(u.x) > 50) { u.x = 0.0; u.y = 0.0 }
        if (frame %% %d == 0) u.tags.seen += abs(u.state - 1)
        return u.hp + u.state
    }", k % 7 + 1, k % 13 + 3, k % 4, k % 20, k % 5 + 2))())
}

local u = Unit(), foe = Unit(), sum = 0
for (local frame = 0; frame < frameCount; frame++) foreach (rule in rules) sum += rule(u, foe, frame)
print(sum + " " + u.tags.seen + "\n")
