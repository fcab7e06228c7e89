// The names of these files alone are no sign of a game.
print("AIMap" in this || "tile_x" in this) // expect: false
