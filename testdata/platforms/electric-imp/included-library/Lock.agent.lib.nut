server.log("alone") // expect: alone
