// Its layout runs first, and loads the module.
print(Badge(margin).label.x + "\n") // expect: 8
// expect note: stand-ins for Attract-Mode
