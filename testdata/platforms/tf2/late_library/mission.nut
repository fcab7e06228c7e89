::Prices <- { hat = 5 }
printl(PriceOf("hat")) // expect: 5
