class Good {
    price = 0
    static unit = "coin"

    constructor(given) {
        foreach (key, value in given) this[key] = value
    }

    function total() { return price }

    function describe() {
        local worth = total()
        return worth + " " + unit
    }
}

class Crate extends Good {
    count = 1

    function total() {
        local each = base.total()
        return each * count
    }
}

// No relative of Good, but used in its place.
class Service {
    hours = 0
    constructor(hours) { this.hours = hours }
    function total() { return hours * 3 }
    function describe() { return hours + " hours" }
}
