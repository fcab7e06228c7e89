local mod = ::Hooks.register("mod_heavy", "1.0.0", "Heavy")

mod.queue(function() {
    mod.hook("scripts/skills/skill", function(q) {
        q.getCost = @(__original) function() { return __original() * 10 }
        q.m.IsHeavy <- true
    })
    mod.hookTree("scripts/skills/actives/throw_nut", function(q) {
        q.describe = @(__original) function() { return __original() + "!" }
    })
})

mod.queue(function() {
    local one = ::new("scripts/skills/actives/throw_nut")
    one.m.Uses.push(1)
    ::logInfo(one.describe() + " " + one.m.IsHeavy + " " + one.m.Range) // expect: throw, costs 31! true 4
    ::logInfo(::new("scripts/skills/actives/throw_nut").m.Uses.len()) // expect: 0

    ::new("scripts/skills/actives/split")
    ::logInfo(split("a b", " ").len()) // expect: 2

    mod.hook("scripts/skills/skill", @(q) q.getPrice = @(__original) function() {})
    ::new("scripts/skills/skill")
}, ::Hooks.QueueBucket.AfterHooks)

// expect note: ui.nut, which doesn't compile
// expect error: cannot hook 'getPrice'
