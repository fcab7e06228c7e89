local array = [1, "two" 3.0, [4]]
show([array[0], array[1], array[3][0], array.len()]) // expect: [1,"two",4,4]

array[0] += 10
show(array) // expect: [11,"two",3f,[4]]

// A float index loses its fraction.
show(array[1.9]) // expect: "two"

// An array never grows by assignment.
outcome(function() { return [1][1] }) // expect: !"the index '1' does not exist"
outcome(function() { return [1][-1] }) // expect: !"the index '-1' does not exist"
outcome(function() { ([1])[1] = 2 }) // expect: !"the index '1' does not exist"
outcome(function() { ([1])[1] <- 2 }) // expect: !"indexing array with integer"
outcome(function() { ([1]).name = 2 })
// expect 2.2: !"the index 'name' does not exist"
// expect 3.0-3.2: !"indexing array with string"
