local logo = fe.add_image("logo.png", 10, 20, 300, 100)
logo.set_pos(5, 6)
logo.set_rgb(1, 2, 3)
print(logo.x + " " + logo.width + " " + logo.blue + " " + logo.alpha + "\n") // expect: 5 300 3 255
print(fe.add_clone(logo).file_name + "\n") // expect: logo.png

local title = fe.add_surface(200, 50).add_text("[Title]", 0, 0, 200, 50)
title.set_bg_rgb(9, 9, 9)
print(title.bg_alpha + " " + (title instanceof fe.Text) + " " + fe.obj.len() + "\n") // expect: 255 true 3

fe.add_image("logo.png", 10)
// expect error: wrong number of parameters
