local place = coord3d(3, 4, 1) + coord(1, 1) * 2
print(place + " " + typeof place + " " + -coord(1, 2)) // expect: 5,6,1 coord3d -1,-2
print(place.href("here")) // expect: <a href='(5, 6, 1)'>here</a>
print(tile_x(1, 2, 0) + " " + player_x(0).name) // expect: tile_x@1,2,0 human player
print(dir.backward(dir.northeast) == dir.southwest && dir.double(dir.west) == dir.eastwest) // expect: true
print(coord(0, -5).to_dir() == dir.north && dir.is_curve(dir.southeast)) // expect: true
print(dir.to_coord(dir.west) + " " + (slope.to_dir(dir.to_slope(dir.east)) == dir.east)) // expect: -1,0 true
print(integer_to_string(-1234567) + " " + double_to_string(1234.5, 2)) // expect: -1,234,567 1,234.50

persistent.places <- [coord(1, 2), "a \"b\""]
local code = save()
persistent = null
compilestring(code)()
print(persistent.places[0].y + " " + persistent.places[1]) // expect: 2 a "b"
player_x(0).nickname // expect error: the index 'nickname' does not exist
