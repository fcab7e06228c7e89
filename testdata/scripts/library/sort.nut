function sorted(list) {
    list.sort()
    return list
}
function sortedBy(list, comparison) {
    list.sort(comparison)
    return list
}

show(sorted([3, -1, 2, 2])) // expect: [-1,2,2,3]
show(sorted([2.5, null, 1, 3])) // expect: [null,1,2.5f,3]
show(sorted(["pear", "Plum", "apple"])) // expect: ["Plum","apple","pear"]
outcome(function() { return ::sorted([1, "a"]) })
// expect 2.2: !"comparsion between '1' and 'a'"
// expect 3.0-3.2: !"comparison between '1' and 'a'"

// The sort is not stable. Equal elements end up where the C interpreter puts them.
show(sortedBy(["b1", "a1", "b2", "a2", "b3", "a3"], function(x, y) { return x[0] - y[0] }))
// expect: ["a1","a3","a2","b3","b2","b1"]

// A float result loses its fraction, so these all count as equal.
show(sortedBy([0.1, 0.2, 0.3], function(x, y) { return x - y })) // expect: [0.2f,0.3f,0.1f]

outcome(function() { return ::sortedBy([2, 1, 3], function(x, y) { return x > y }) })
// expect 2.2-3.1: !"numeric value expected as return value of the compare function"
// expect 3.2: [1,3,2]
outcome(function() { return ::sortedBy([2, 1], function(x, y) { throw "my text" }) })
// expect: !"my text"
outcome(function() { return ::sortedBy([2, 1], function(x, y) { throw 5 }) })
// expect: !"compare func failed"
