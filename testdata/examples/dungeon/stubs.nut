// Stand-ins for what the game supplies, so that trap.nut runs without it.
dofile("units.nut")

function PlayersNear(x, y) {
    return [Hero("Hazel", 30, 7), Hero("Rowan", 9, 4)]
}

function Announce(text) {
    print("[game] " + text + "\n")
}
