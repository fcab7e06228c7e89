// A name that a partial API lacks gets a stand-in that suits its use.
print((GetGold() > 0) + "\n") // expect: true
print(GetTitle().toupper() + "\n") // expect: STAND-IN
print(Weather.Wind.speed * 2 + "\n") // expect: 2
print((Unit().getHealth() >= 1) + "\n") // expect: true
print((MAX_UNITS + 1) + "\n") // expect: 2

class Banner extends Widget {
    function show() {
        return measure() - 1
    }
}
print(Banner().show() + "\n") // expect: 0

// Searches and waits end.
local found = 0
for (local chest = FindChest(null); chest != null; chest = FindChest(chest))
    found++
print(found + "\n") // expect: 1
while (!IsReady()) {}

local unit = Unit()
unit.morale = 7
print(unit.morale + "\n") // expect: 7

function never() {
    NeverCalled()
}

// expect note: guessed from their use: GetGold, GetTitle, Weather, Unit.getHealth, MAX_UNITS, Widget, Widget.measure, FindChest, IsReady, Unit.morale
