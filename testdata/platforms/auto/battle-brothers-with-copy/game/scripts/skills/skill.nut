this.skill <- {
    m = { Uses = [], Cost = this.Const.Nuts.Weight },
    function getCost() { return this.m.Cost }
    function describe() { return "costs " + this.getCost() }
}
