// It is the project's, and nothing has loaded it.
Helper()
// expect error: the index 'Helper' does not exist
