print(max(2, 3) + " " + sqrt(16)) // expect: 3 4
foreach (name in ["format", "rand", "getroottable", "GSMap"]) print(name in this)
// expect: false
// expect: false
// expect: false
// expect: false
AILog.Info(min(1.5, 2)) // expect error: parameter 1 has an invalid type 'float' ; expected: 'integer'
