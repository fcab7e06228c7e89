print(::Math.max(1.9, 1) + " " + ::Math.minf(2, 3.5) + " " + ::Math.rand(3, 3) + " " + (0x7fffffff + 1) + "\n") // expect: 1 2 3 -2147483648
print(::Const.ItemSlot.Offhand + " " + ::String.replace("a-b-c", "-", "+") + "\n") // expect: 1 a+b+c
print((::World.Assets.getBusinessReputation() > 0) + "\n") // expect: true
::Time.scheduleEvent(::TimeUnit.Virtual, 2500, @(tag) ::logInfo(tag + ::Time.getVirtualTimeF().tointeger()), "after ")
// expect: after 2
