foreach (unit in [1, 2]) {}
print(unit)
// expect note: it is a local that is out of scope
// expect error: the index 'unit' does not exist
