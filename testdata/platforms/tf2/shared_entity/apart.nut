// The project itself keeps these two apart.
IncludeScript("parts/holder", {})
IncludeScript("parts/asker", {}) // expect error: the index 'secret' does not exist
