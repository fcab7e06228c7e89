print("still heard\n") // expect: still heard
