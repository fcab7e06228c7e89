// A script for a game, which supplies PlayersNear and Announce.
// Outside the game, from this folder: scurry run --preload stubs.nut trap.nut

const TRAP_DAMAGE = 12

foreach (player in PlayersNear(4, 2)) {
    player.hurt(TRAP_DAMAGE)
    Announce(player.name + (player.isAlive() ? " limps on." : " falls."))
}
