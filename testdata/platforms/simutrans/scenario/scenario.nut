// flags: --seconds 5
map.file = "valley.sve"
scenario.api = "*"

function start() {
  // Whatever a scenario names is there.
  local works = factory_x(300, 200), goal = ttext("Deliver {amount} to {place}")
  goal.amount = works.input.Stahl.get_consumed()[0] + 5
  goal.place = "{amount} " + city_x(310, 180).get_pos()
  gui.add_message(player_x(0), goal) // expect: Bring 5 t to {amount} 310,180
  print(square_x(5, 5).get_halt().name + " " + player_x(7).get_cash()[0]) // expect: Stop 1 500000
  print(is_tool_allowed(0, tool_add_city, wt_all, null)) // expect: false
}

function is_scenario_completed(player) {
  return player == 0 && world.get_time().ticks > 1000 ? 100 : 0 // expect note: player 0 has won the scenario
}

function get_info_text(player) {
  local text = ttextfile("info.txt")
  text.name = "mayor"
  print(text) // expect: Welcome, mayor!
  return text
}
