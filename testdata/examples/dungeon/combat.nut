::Combat <- {}

/**
 * Lets two units strike in turn until one falls.
 * @param {Unit} attacker strikes first
 * @param {Unit} defender
 * @returns {Unit} the winner
 */
function Combat::duel(attacker, defender) {
    defender.hurt(attacker.strength)
    return defender.isAlive() ? duel(defender, attacker) : attacker
}
