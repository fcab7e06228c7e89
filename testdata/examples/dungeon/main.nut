// Set a breakpoint and press F5. In a terminal, from this folder: scurry run main.nut
dofile("units.nut")
dofile("combat.nut")

local hero = Hero("Hazel", 30, 7)
local monsters = [Unit("Rat", 8, 2), Unit("Goblin", 20, 5), Unit("Troll", 25, 6)]

foreach (monster in monsters) {
    local winner = Combat.duel(hero, monster)
    print(monster.name + ": " + winner.name + " wins with " + winner.health + " health\n")
}
