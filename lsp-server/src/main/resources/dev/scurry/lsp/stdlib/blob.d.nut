// The blob library: binary data in memory.

/** What blobs and files share: bytes, and a position at which to read and write. */
class stream {
    /**
     * Reads one number. Throws if too few bytes remain.
     * @param {integer} kind 'c' or 'b' for a signed or unsigned byte, 's' or 'w' for 16 bits
     *     signed or unsigned, 'i' for 32 bits, 'l' for a whole integer, 'f' or 'd' for a float of
     *     32 or 64 bits
     * @returns {integer|float}
     */
    function readn(kind);

    /**
     * Writes one number.
     * @param {integer|float} value
     * @param {integer} kind 'c' or 'b' for a signed or unsigned byte, 's' or 'w' for 16 bits
     *     signed or unsigned, 'i' for 32 bits, 'l' for a whole integer, 'f' or 'd' for a float of
     *     32 or 64 bits
     */
    function writen(value, kind);

    /**
     * Reads up to `size` bytes into a new blob. Throws if no byte remains.
     * @param {integer} size
     * @returns {blob}
     */
    function readblob(size);

    /**
     * Writes all the bytes of a blob, and returns their number.
     * @param {blob} data
     * @returns {integer}
     */
    function writeblob(data);

    /**
     * Moves the position. Returns 0, or -1 if it can't go there.
     * @param {integer} offset
     * @param {integer} origin 'b' to count from the beginning, 'c' from the current position, 'e'
     *     from the end
     * @returns {integer}
     */
    function seek(offset, origin = 'b');

    /**
     * Returns the position, in bytes from the beginning.
     * @returns {integer}
     */
    function tell();

    /**
     * Returns the size in bytes.
     * @returns {integer}
     */
    function len();

    /**
     * Returns 1 if the position is at the end, and else null.
     * @returns {integer|null}
     */
    function eos();

    /**
     * Sends on what has been written. Returns 1, or null if that fails.
     * @returns {integer|null}
     */
    function flush();
}

/**
 * A buffer that grows as it is written to. Indexing and `foreach` give its bytes, from 0 to 255.
 */
class blob extends stream {
    /**
     * Makes a blob that holds `size` zero bytes.
     * @param {integer} size
     */
    constructor(size = 0);

    /**
     * Cuts the blob to a size, or makes room for that many bytes.
     * @param {integer} size
     */
    function resize(size);

    /** Reverses the byte order of each 16-bit unit. */
    function swap2();

    /** Reverses the byte order of each 32-bit unit. */
    function swap4();

    // dialects:
    /**
     * Reads up to `size` bytes as a string.
     * @param {integer} size
     * @returns {string}
     */
    function readstring(size);

    // dialects:
    /**
     * Writes the bytes of a string, and returns their number.
     * @param {string} text
     * @returns {integer}
     */
    function writestring(text);

    // dialects:
    /**
     * Returns all the bytes as a string.
     * @returns {string}
     */
    function tostring();
}

/**
 * Returns the bits of a float as an integer.
 * @param {float} value
 * @returns {integer}
 */
function castf2i(value);

/**
 * Returns the float that has these bits.
 * @param {integer} bits
 * @returns {float}
 */
function casti2f(bits);

/**
 * Reverses the byte order of a 16-bit integer.
 * @param {integer} value
 * @returns {integer}
 */
function swap2(value);

/**
 * Reverses the byte order of a 32-bit integer.
 * @param {integer} value
 * @returns {integer}
 */
function swap4(value);

/**
 * Reverses the byte order of a float.
 * @param {float} value
 * @returns {float}
 */
function swapfloat(value);
