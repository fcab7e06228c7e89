function connect(player, from, to) {
  local ends = [tile_x(from.x - 1, from.y, 0), tile_x(to.x - 1, to.y, 0)]
  local first = @(type) building_desc_x.get_available_stations(type, wt_road, {})[0]
  assert(command_x.build_way(player, ends[0], ends[1], way_desc_x.get_default_way_desc(wt_road), false) == null)
  foreach (end in ends) command_x.build_station(player, end, first(building_desc_x.station))
  local yard = ends[0].get_neighbour(wt_road, ends[0].get_way_dirs(wt_road))
  command_x.build_depot(player, yard, first(building_desc_x.depot))

  player.create_line(wt_road)
  local line = player.get_line_list()[0], depot = yard.get_depot()
  line.change_schedule(player, schedule_x(wt_road, ends.map(@(end) schedule_entry_x(end, 0, 0))))
  depot.append_vehicle(player, convoy_x(0), vehicle_desc_x.get_available_vehicles(wt_road)[0])
  depot.get_convoy_list()[0].set_line(player, line)
  depot.start_all_convoys(player)
  return line
}
