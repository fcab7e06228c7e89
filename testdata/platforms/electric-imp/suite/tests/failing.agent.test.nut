class FailingTest extends ImpTestCase {
    function testNeverEnds() {
        return Promise(function(resolve, reject) {})
    }

    function testWrong() {
        assertEqual(5, twice(2), "wanted %s, not %s")
    }
}

// expect: FAIL FailingTest.testNeverEnds: no result after 100 s
// expect: FAIL FailingTest.testWrong: wanted 5, not 4
// expect: 2 tests, 2 failed
// expect error: some tests failed
