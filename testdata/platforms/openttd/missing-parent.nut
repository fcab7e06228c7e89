import("Library.Engines", "Engines", 1)

class Fleet extends Engines {
  function Describe() {
    return AIMap.GetMapSizeX() + " " + (GetAge(0) + 1)
  }
}

print(Fleet.GetTopSpeed(0) * 2) // expect: 2
print(Fleet().Describe()) // expect: 128 2
// expect note: the library library.engines is a stand-in
