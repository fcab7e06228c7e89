// What `move` starts. Every ease but the linear one is played as a cubic that slows down.

local running = []

local function advance(animation, milliseconds) {
    local own = scurry.state(animation)
    if (animation.to != own.to) {
        own.from = own.object[own.property]
        own.to = animation.to
        animation.time = 0.0
        animation.running = true
    }
    if (!animation.running)
        return
    animation.time += milliseconds
    local share = animation.time >= animation.duration ? 1.0 : animation.time / animation.duration
    local eased = animation.ease == Ease.Linear ? share : 1 - scurry.lib.pow(1 - share, 3)
    own.object[own.property] = own.from + (own.to - own.from) * eased
    animation.running = share < 1
}

game.animate <- function(milliseconds) {
    foreach (animation in running)
        advance(animation, milliseconds)
}

scurry.implement("FePresentable", {
    function move(property, to = null, duration = 1000, ease = Ease.Inertia) {
        local animations = scurry.state(this)
        if (!(property in animations)) {
            local animation = scurry.make("FeAnimation")
            local own = scurry.state(animation)
            own.object <- this
            own.property <- property
            own.from <- this[property]
            own.to <- this[property]
            animation.to = own.to
            animation.duration = 1000
            animation.ease = Ease.Inertia
            animations[property] <- animation
            running.append(animation)
            game.needFrames()
        }
        local animation = animations[property]
        if (to != null) {
            animation.to = to
            animation.duration = duration
            animation.ease = ease
            animation.running = true
        }
        return animation
    }
})
