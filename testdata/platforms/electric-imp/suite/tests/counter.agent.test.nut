class CounterTest extends ImpTestCase {
    _start = null

    function setUp() {
        _start = 21
    }

    function testAssertions() {
        assertEqual(42, twice(_start))
        assertDeepEqual({ a = [1, 2] }, { a = [1, 2] })
        assertThrowsError(@() undeclared(), this)
        info(assertThrowsError(assertDeepEqual, this, [{ a = [1] }, { a = [2] }]))
    }

    function testPromisesOutlastTheUsualStretch() {
        local slow = Promise(@(resolve, reject) imp.wakeup(90, @() resolve(1)))
        local recovered = Promise.reject("no").fail(@(reason) 2)
        return Promise.all([slow, @() recovered]).then((@(values) assertDeepEqual([1, 2], values)).bindenv(this))
    }
}

// expect:   at 'a.0', expected 1, got 2
// expect: ok   CounterTest.testAssertions
// expect: ok   CounterTest.testPromisesOutlastTheUsualStretch
// expect: 2 tests, 0 failed
