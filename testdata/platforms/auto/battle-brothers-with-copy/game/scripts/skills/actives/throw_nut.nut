this.throw_nut <- this.inherit("scripts/skills/skill", {
    m = { Range = 4 },
    function create() { this.m.Cost = 3 }
    function getCost() { return this.skill.getCost() + 1 }
    function describe() { return "throw, " + this.skill.describe() }
})
