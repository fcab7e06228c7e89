// flags: --seconds 40
include("routes")

local player = null, isBuilt = false

function start(number) {
  player = player_x(number)
  print("playing " + number) // expect: playing 2
}

function step() {
  if (isBuilt) return
  isBuilt = true
  foreach (factory in factory_list_x()) {
    if (!("Kohle" in factory.output)) continue
    local line = connect(player, factory, factory.get_consumers()[0])
    print(line.get_convoy_list().get_count() + " " + line.get_schedule().entries[1].get_halt(player).get_factory_list()[0].name)
  } // expect: 1 Power station
}

function new_month() {
  print(get_month_name(world.get_time().month)) // expect: February
}
