IncludeScript("shared/stocks")
printl(CountPlayers() > 0) // expect: true
EntFireByHandel(null, "Kill", "", 0, null, null) // expect error: misspelling of 'EntFireByHandle'
