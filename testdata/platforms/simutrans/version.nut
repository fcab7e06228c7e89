// Scenarios take it apart, and count on the form that the game gives it.
print(get_version_number()) // expect: 124.5.1 Nightly
