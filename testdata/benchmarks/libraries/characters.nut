// needs: battle-brothers-stdlib (Suor/battle-brothers-stdlib)
dofile("battle-brothers-stdlib/tests/mocks.nut", true)
::include <- @(script) dofile("battle-brothers-stdlib/" + script + ".nut", true)
::include("scripts/config/!stdlib")

class Skills {
    all = null
    constructor() { all = [] }
    function hasSkill(id) { return false }
    function add(skill) { all.push(skill) }
    function getAllSkillsOfType(type) { return all }
}

class Background {
    function getNameOnly() { return "Farmhand" }
    function getExcludedTalents() { return [Const.Attributes.RangedSkill] }
    function isUntalented() { return false }
    function isExcluded(id) { return id == "trait.greedy" }

    function onChangeAttributes() {
        return {
            Hitpoints = [12, 10], Bravery = [-2, -3], Stamina = [10, 20], Initiative = [0, 0],
            MeleeSkill = [2, 4], RangedSkill = [0, 0], MeleeDefense = [0, 1], RangedDefense = [0, 0]
        }
    }
}

function recruit() {
    return {
        m = { Level = 1, LevelUps = 0, Attributes = [], Talents = array(8, 0), Skills = Skills() }
        function getName() { return "Hans" }
        function getSkills() { return m.Skills }
        function getBackground() { return Background() }
        function fillAttributeLevelUpValues(amount, most = false, least = false) {}
    }
}

local sum = 0
std.rng.reset(1)
for (local round = 0; round < 105000 * vargv[0].tointeger(); round++) {
    local man = recruit()
    std.Player.rerollTalents(man, 3, { weighted = round % 2 == 0, excluded = "relaxed" })
    std.Player.addTraits(man, 1 + round % 3)
    sum += std.Array.sum(man.m.Talents) + man.getSkills().all.len()
}
print(sum + "\n")
