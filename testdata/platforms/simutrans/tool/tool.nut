function init(player) {
  print("init") // expect: init
  return true
}

function mark_tiles(player, start, end) {
  mark_tile(end)
  print("mark") // expect: mark
}

function do_work(player, start, end, keys) {
  print(end - start) // expect: 4,0,0
  return "Too short" // expect note: the tool answered: Too short
}

function exit(player) {
  print("exit") // expect: exit
}
