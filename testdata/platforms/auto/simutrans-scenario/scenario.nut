// flags: --seconds 1
// expect note: Simutrans
map.file = "valley.sve"

function start() {
  print(coord(1, 2)) // expect: 1,2
}
