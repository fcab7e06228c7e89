IncludeScript("lib/greetinsg") // expect error: did you mean greetings.nut?
