dofile("lib/goods.nut")
dofile("lib/events.nut")
local Text = dofile("lib/text.nut")

const TAX = 2
enum Size { SMALL, LARGE, SMALL_AGAIN = 0 }

function show(row) { print(Text.pad(row.label, 8) + row.hp + "\n") }
show({ label = "a", hp = 1 })
show({ label = "b", hp = 2 })
show({ label = "c", hp = 3 })
show({ label = "d", hp = 4 })
show({ label = "e", hp = 5 })

local stock = [Good({ price = 3 }), Crate({ price = 10, count = 4 }), Service(7)]
local sum = 0, dearest = null
foreach (good in stock) {
    local cost = good.total() + TAX
    if (dearest == null || cost > dearest.total())
        dearest = good
    if (cost % 2 == 0) continue
    sum += cost
}
print(sum + " " + dearest.describe() + " " + Size.LARGE + "\n")

local bus = Bus()
local till = { takings = 0, function onSale(amount) { takings += amount } }
bus.subscribe(till)
bus.fire("Sale", 5)
bus.send(till, "onSale", 6)
print(till.takings + " " + ("takings" in till) + " " + till["takings"] + "\n")

::counter <- 0
function next() { return ++::counter }
print(counter + next() * next() + counter + "\n");
[1, 2].apply(@(n) print(n + next()))
print(compilestring("return next()")() + "\n")

function steps(limit) {
    for (local i = 0; i < limit; i++) {
        local square = i * i
        yield square
    }
}
foreach (step in steps(4)) print(step + " ")

function makeCounter() {
    local count = 0
    local bump = function() { count++ }
    bump()
    count += 10
    bump()
    return count
}

function attempt(table) {
    local stage = 1
    try {
        stage = 2
        local probe = table.missing
        stage = 3
    } catch (error) {
        print("caught ")
    }
    return stage
}

function grade(score) {
    local spare = 1;
    (score > 90 ? print : print)("grading ")
    switch (score / 10) {
        case 9:
            return "top"
        case 8:
            score += 1
            break
        default:
            score = 0
    }
    while (score > 80) score -= 7
    return score
    print("never")
}
print(makeCounter() + " " + attempt({}) + " " + grade(95) + " " + grade(85) + "\n")
print(Text.banner() + "\n")

dofile("lib/codes.nut")
print(Codes.encode() + OldCodes.encode() + Shortcuts.twice() + "\n")
