IncludeScript("no_such_library") // expect error: it is not in the project
