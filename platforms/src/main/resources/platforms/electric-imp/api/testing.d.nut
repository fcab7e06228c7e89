// What the test tool, impt, gives a test file.

/**
 * Each method whose name starts with "test" is a test. One may return a Promise.
 * @partial
 */
class ImpTestCase {
    /**
     * How many assertions were made.
     * @type {integer}
     */
    assertions = null;

    /**
     * Runs before the first test.
     * @callback
     */
    function setUp();

    /**
     * Runs after the last test.
     * @callback
     */
    function tearDown();

    /**
     * Fails unless the condition holds.
     * @param {any} condition
     * @param {any} message
     */
    function assertTrue(condition, message = null);

    /**
     * Fails unless two values are equal.
     * @param {any} expected
     * @param {any} actual
     * @param {any} message
     */
    function assertEqual(expected, actual, message = null);

    /**
     * Fails unless a value is above a bound.
     * @param {any} actual
     * @param {any} bound
     * @param {any} message
     */
    function assertGreater(actual, bound, message = null);

    /**
     * Fails unless a value is below a bound.
     * @param {any} actual
     * @param {any} bound
     * @param {any} message
     */
    function assertLess(actual, bound, message = null);

    /**
     * Fails if two numbers differ by more than a tolerance.
     * @param {number} expected
     * @param {number} actual
     * @param {number} tolerance
     * @param {any} message
     */
    function assertClose(expected, actual, tolerance, message = null);

    /**
     * Fails unless a value is within a range.
     * @param {any} actual
     * @param {any} lowest
     * @param {any} highest
     * @param {any} message
     */
    function assertBetween(actual, lowest, highest, message = null);

    /**
     * Fails unless two values have equal contents.
     * @param {any} expected
     * @param {any} actual
     * @param {any} message
     */
    function assertDeepEqual(expected, actual, message = null);

    /**
     * Fails unless a call throws, and returns what it threw.
     * @param {any} action
     * @param {any} context
     * @param {array} arguments
     * @param {any} message
     * @returns {any}
     */
    function assertThrowsError(action, context, arguments = [], message = null);

    /**
     * Adds a line to the report.
     * @param {any} message
     */
    function info(message = "");

    /**
     * Asks the test tool to run a shell command.
     * @param {string} command
     */
    function runCommand(command = "");
}
