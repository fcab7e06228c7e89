Greetings.To("you") // expect error: the index 'Greetings' does not exist
IncludeScript("lib/greetings")
