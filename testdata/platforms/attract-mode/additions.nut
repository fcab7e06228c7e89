print((1700000001).tofloat().tointeger() + "\n") // expect: 1700000001
print(clamp(7, 0, 5) + " " + round(-1.5) + " " + modulo(-1, 3) + " " + short(350, 10, 360) + "\n") // expect: 5 -1 2 20
print(join([1, "b", 3], "-") + "\n") // expect: 1-b-3
print(ease.out_cubic(1, 0, 1, 10) + " " + ease.in_out_quad(5, 10, 10, 10) + " " + ease.out_bounce(1, 0, 1, 1) + "\n") // expect: 0.271 15 1
print((Vec2(1, 2) + Vec2(2, 2)).len + "\n") // expect: 5
print(json_stringify(json_parse(@"{ ""a"": [1, -2.5, true, null, ""x\u0041\n""] }")) + "\n") // expect: {"a":[1,-2.5,true,null,"xA\n"]}

// A loop that waits for the layout's clock ends.
while (fe.layout.time < 20) {}

// Older layouts have classes with the names of newer enums.
class Grid {}
