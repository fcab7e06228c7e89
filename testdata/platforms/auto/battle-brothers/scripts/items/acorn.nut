// flags: --call describe
this.acorn <- this.inherit("scripts/items/weapons/weapon", {
    m = {},
    function create() {
        this.weapon.create()
        this.m.ID = "weapon.acorn"
        this.m.Value = ::Acorn.Price
    }

    function describe() {
        this.logInfo(this.getID() + " " + this.m.Value + " " + this.isKindOf(this, "weapon"))
    }
})
// expect: weapon.acorn 10 true
// expect note: stand-ins for Battle Brothers
