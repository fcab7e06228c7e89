local mod = ::MSU.Class.Mod("mod_acorn", "1.0.0", "Acorn")
mod.ModSettings.addPage("General").addRangeSetting("Count", 3, 1, 9, 1)
print(::getModSetting("mod_acorn", "Count").getValue() + "\n") // expect: 3
print(::MSU.Class.WeightedContainer([[0, "never"], [2, "always"]]).roll() + "\n") // expect: always

local object = { name = "oak" }
local weak = ::MSU.asWeakTableRef(object)
print(weak.name + " " + ::MSU.isEqual(weak, object) + " " + ::MSU.isNull(weak) + "\n") // expect: oak true false
