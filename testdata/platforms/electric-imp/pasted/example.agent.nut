server.log(Store("key").count() + 1) // expect: 2
// expect note: guessed from their use: Store
