// The math library. Angles are in radians.

/**
 * Returns the absolute value as an integer, dropping any fraction. For floats, use `fabs`.
 * @param {integer|float} x
 * @returns {integer}
 */
function abs(x);

/**
 * Returns the absolute value as a float.
 * @param {integer|float} x
 * @returns {float}
 */
function fabs(x);

/**
 * Rounds down to a whole number, which is still a float.
 * @param {integer|float} x
 * @returns {float}
 */
function floor(x);

/**
 * Rounds up to a whole number, which is still a float.
 * @param {integer|float} x
 * @returns {float}
 */
function ceil(x);

/**
 * Returns the square root.
 * @param {integer|float} x
 * @returns {float}
 */
function sqrt(x);

/**
 * Raises a number to a power.
 * @param {integer|float} x
 * @param {integer|float} exponent
 * @returns {float}
 */
function pow(x, exponent);

/**
 * Raises e to a power.
 * @param {integer|float} x
 * @returns {float}
 */
function exp(x);

/**
 * Returns the natural logarithm.
 * @param {integer|float} x
 * @returns {float}
 */
function log(x);

/**
 * Returns the logarithm to base 10.
 * @param {integer|float} x
 * @returns {float}
 */
function log10(x);

/**
 * Returns the sine of an angle.
 * @param {integer|float} radians
 * @returns {float}
 */
function sin(radians);

/**
 * Returns the cosine of an angle.
 * @param {integer|float} radians
 * @returns {float}
 */
function cos(radians);

/**
 * Returns the tangent of an angle.
 * @param {integer|float} radians
 * @returns {float}
 */
function tan(radians);

/**
 * Returns the angle from -PI/2 to PI/2 that has this sine.
 * @param {integer|float} x
 * @returns {float}
 */
function asin(x);

/**
 * Returns the angle from 0 to PI that has this cosine.
 * @param {integer|float} x
 * @returns {float}
 */
function acos(x);

/**
 * Returns the angle from -PI/2 to PI/2 that has this tangent.
 * @param {integer|float} x
 * @returns {float}
 */
function atan(x);

/**
 * Returns the angle from -PI to PI between the x axis and the point (x, y).
 * @param {integer|float} y
 * @param {integer|float} x
 * @returns {float}
 */
function atan2(y, x);

/**
 * Returns a pseudo-random integer from 0 to RAND_MAX. The series is the same in every run, unless
 * `srand` changes it.
 * @returns {integer}
 */
function rand();

/**
 * Starts the series of `rand` afresh from a seed.
 * @param {integer} seed
 */
function srand(seed);

/**
 * Half a turn, in radians.
 * @type {float}
 */
PI <- 3.14159265;

/**
 * The largest result of `rand`. It is only 32767 in hosts built for Windows.
 * @type {integer}
 */
RAND_MAX <- 2147483647;
