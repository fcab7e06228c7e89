/** Anything that can fight. */
class Unit {
    name = null
    health = 0
    strength = 0

    constructor(name, health, strength) {
        this.name = name
        this.health = health
        this.strength = strength
    }

    function isAlive() {
        return health > 0
    }

    /**
     * Takes health away, down to zero.
     * @param {integer} damage
     */
    function hurt(damage) {
        health = damage < health ? health - damage : 0
    }
}

/** A unit that carries potions. */
class Hero extends Unit {
    potions = 1

    /** Drinks a potion when badly hurt. */
    function hurt(damage) {
        base.hurt(damage)
        if (isAlive() && health < 10 && potions > 0) {
            potions--
            health += 15
        }
    }
}
