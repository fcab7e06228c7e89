printl(strip(FileToString("rules.txt"))) // expect: no spies
StringToFile("rules.txt", "anything goes")
printl(FileToString("rules.txt")) // expect: anything goes
printl(FileToString("../main.nut") == null) // expect: true
