// What only an agent has.

/**
 * The agent's link to its device.
 * @partial
 */
device <- {
    /**
     * Names the function that takes the device's messages of that name.
     * @param {string} name
     * @param {function(data: any)|null} callback
     */
    function on(name, callback);

    /**
     * Sends the device a copy of some data, and returns 0 if it went.
     * @param {string} name
     * @param {any} data
     * @returns {integer}
     */
    function send(name, data);

    /**
     * Whether the device is online.
     * @returns {bool}
     */
    function isconnected();

    /**
     * Names a function to call when the device comes online.
     * @param {function()|null} callback
     */
    function onconnect(callback);

    /**
     * Names a function to call when the device goes offline.
     * @param {function()|null} callback
     */
    function ondisconnect(callback);

    /**
     * The device's identity and state.
     * @returns {{ id: string, isconnected: bool, ipaddress: string }}
     */
    function info();
}

server <- {
    /**
     * Keeps a copy of a table across restarts, and returns 0 if it did.
     * @param {table} data
     * @param {integer} format
     * @returns {integer}
     */
    function save(data, format = 1);

    /**
     * A copy of the table that was saved last, or an empty one.
     * @returns {table}
     */
    function load();
}

/**
 * A request that is ready to be sent.
 * @typedef
 */
class HttpRequest {
    /**
     * Sends it, and waits for the response.
     * @returns {{ statuscode: integer, headers: table<string, string>, body: string }}
     */
    function sendsync();

    /**
     * Sends it, and later calls a function with the response.
     * @param {function(response: { statuscode: integer, headers: table<string, string>, body: string })} done
     * @param {function(data: string)|null} stream
     * @param {number} timeout
     */
    function sendasync(done, stream = null, timeout = null);

    /** Gives up on a request that is under way. */
    function cancel();

    /**
     * Chooses how the server's certificate is checked.
     * @param {integer} options
     */
    function setvalidation(options);
}

/**
 * The answer to a request that came in.
 * @typedef
 */
class HttpResponse {
    /**
     * Adds a header.
     * @param {string} name
     * @param {any} value
     */
    function header(name, value);

    /**
     * Sends the answer.
     * @param {integer} status
     * @param {any} body
     * @returns {integer}
     */
    function send(status, body);
}

/**
 * Digests.
 * @typedef
 */
class HttpHash {
    /**
     * The MD5 digest.
     * @param {string|blob} data
     * @returns {blob}
     */
    function md5(data);

    /**
     * The SHA-1 digest.
     * @param {string|blob} data
     * @returns {blob}
     */
    function sha1(data);

    /**
     * The SHA-256 digest.
     * @param {string|blob} data
     * @returns {blob}
     */
    function sha256(data);

    /**
     * The SHA-512 digest.
     * @param {string|blob} data
     * @returns {blob}
     */
    function sha512(data);

    /**
     * The HMAC with SHA-1.
     * @param {string|blob} data
     * @param {string|blob} key
     * @returns {blob}
     */
    function hmacsha1(data, key);

    /**
     * The HMAC with SHA-256.
     * @param {string|blob} data
     * @param {string|blob} key
     * @returns {blob}
     */
    function hmacsha256(data, key);

    /**
     * The HMAC with SHA-512.
     * @param {string|blob} data
     * @param {string|blob} key
     * @returns {blob}
     */
    function hmacsha512(data, key);
}

/**
 * Requests in both directions, and the encodings that they use.
 * @partial
 */
http <- {
    /**
     * Prepares a GET request.
     * @param {string} url
     * @param {table} headers
     * @returns {HttpRequest}
     */
    function get(url, headers = null);

    /**
     * Prepares a POST request.
     * @param {string} url
     * @param {table} headers
     * @param {string|blob} body
     * @returns {HttpRequest}
     */
    function post(url, headers, body);

    /**
     * Prepares a PUT request.
     * @param {string} url
     * @param {table} headers
     * @param {string|blob} body
     * @returns {HttpRequest}
     */
    function put(url, headers, body);

    /**
     * Prepares a DELETE request.
     * @param {string} url
     * @param {table} headers
     * @returns {HttpRequest}
     */
    function httpdelete(url, headers = null);

    /**
     * Prepares a request with any method.
     * @param {string} method
     * @param {string} url
     * @param {table} headers
     * @param {string|blob|null} body
     * @returns {HttpRequest}
     */
    function request(method, url, headers, body = null);

    /**
     * Names the function that answers requests to the agent's URL.
     * @param {function(request: { method: string, path: string, query: table<string, string>, headers: table<string, string>, body: string }, response: HttpResponse)|null} callback
     */
    function onrequest(callback);

    /**
     * The URL at which this agent takes requests.
     * @returns {string}
     */
    function agenturl();

    /**
     * A value as JSON.
     * @param {any} value
     * @param {table} options
     * @returns {string}
     */
    function jsonencode(value, options = null);

    /**
     * The value of some JSON. It throws if that is malformed.
     * @param {string} text
     * @returns {any}
     */
    function jsondecode(text);

    /**
     * Bytes as Base64.
     * @param {string|blob} data
     * @returns {string}
     */
    function base64encode(data);

    /**
     * The bytes of some Base64.
     * @param {string} text
     * @returns {blob}
     */
    function base64decode(text);

    /**
     * A table as a query string.
     * @param {table} fields
     * @returns {string}
     */
    function urlencode(fields);

    /**
     * The fields of a query string.
     * @param {string} query
     * @returns {table<string, string>}
     */
    function urldecode(query);

    /**
     * Digests.
     * @type {HttpHash}
     */
    hash = null,
}

/** A streaming request waits for ever. */
const NO_TIMEOUT = 0;
