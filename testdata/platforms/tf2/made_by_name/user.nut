printl(Shop.size) // expect: 3
