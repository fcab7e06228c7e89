print(GRAVITY) // expect: 9.5
