// What only a device has, beside its hardware.

/** The device's link to its agent. */
agent <- {
    /**
     * Names the function that takes the agent's messages of that name.
     * @param {string} name
     * @param {function(data: any)|null} callback
     */
    function on(name, callback);

    /**
     * Sends the agent a copy of some data, and returns 0 if it went.
     * @param {string} name
     * @param {any} data
     * @returns {integer}
     */
    function send(name, data);
}

/**
 * The network interfaces.
 * @typedef
 * @partial
 */
class ImpNet {
    /**
     * The state of each interface.
     * @returns {{ active: integer, interface: table[], ipv4: table }}
     */
    function info();
}

imp <- {
    /**
     * Calls a function once, when nothing else is left to do.
     * @param {function()|null} callback
     */
    function onidle(callback);

    /**
     * Powers down, and starts the script afresh after a time.
     * @param {number} seconds
     */
    function deepsleepfor(seconds);

    /**
     * Powers down until a time of day.
     * @param {integer} hour
     * @param {integer} minute
     * @param {integer} second
     * @param {integer} day
     */
    function deepsleepuntil(hour, minute, second = 0, day = null);

    /**
     * Keeps the optical set-up switched on, or lets it lapse.
     * @param {bool} isOn
     */
    function enableblinkup(isOn);

    /**
     * Trades the radio's speed for power.
     * @param {bool} isOn
     */
    function setpowersave(isOn);

    /**
     * Whether the radio saves power.
     * @returns {bool}
     */
    function getpowersave();

    /**
     * Resizes the buffer for outgoing data, and returns its old size.
     * @param {integer} bytes
     * @returns {integer}
     */
    function setsendbuffersize(bytes);

    /**
     * The MAC address, as twelve hexadecimal digits.
     * @returns {string}
     */
    function getmacaddress();

    /**
     * The MAC address of the access point.
     * @returns {string}
     */
    function getbssid();

    /**
     * The name of the wireless network.
     * @returns {string}
     */
    function getssid();

    /**
     * The wireless channel.
     * @returns {integer}
     */
    function getchannel();

    /**
     * The strength of the signal, in dBm.
     * @returns {integer}
     */
    function rssi();

    /**
     * The strength of the signal, in dBm.
     * @returns {integer}
     */
    function getrssi();

    /**
     * The wireless networks in reach.
     * @param {function(networks: table[])} callback
     * @returns {{ ssid: string, bssid: string, channel: integer, rssi: integer, open: bool }[]}
     */
    function scanwifinetworks(callback = null);

    /**
     * The kind of imp.
     * @returns {{ type: string }}
     */
    function info();

    /** Restarts the imp. */
    function reset();

    /**
     * Registers with the planner of the first releases.
     * @deprecated
     * @param {string} name
     * @param {array} inputs
     * @param {array} outputs
     * @param {table} settings
     */
    function configure(name, inputs, outputs, settings = null);

    /**
     * The network interfaces.
     * @type {ImpNet}
     */
    net = null,
}

server <- {
    /**
     * Goes online, and calls a function with the outcome.
     * @param {function(status: integer)|null} callback
     * @param {number} timeout
     */
    function connect(callback = null, timeout = null);

    /** Goes offline. */
    function disconnect();

    /**
     * Whether the device is online.
     * @returns {bool}
     */
    function isconnected();

    /**
     * Waits until all outgoing data has arrived, and returns 0 if it has.
     * @param {number} timeout
     * @returns {integer}
     */
    function flush(timeout);

    /**
     * Chooses what happens when sending fails.
     * @param {integer} onError
     * @param {integer} waitFor
     * @param {number} timeout
     */
    function setsendtimeoutpolicy(onError, waitFor, timeout);

    /**
     * Names a function to call when the connection is lost.
     * @param {function(reason: integer)|null} callback
     */
    function onunexpecteddisconnect(callback);

    /**
     * Names a function to call when an update is waiting.
     * @param {function(reason: integer)|null} callback
     */
    function onshutdown(callback);

    /**
     * Tells the cloud, and then powers down for a time.
     * @param {number} seconds
     */
    function sleepfor(seconds);

    /**
     * Tells the cloud, and then powers down until a time of day.
     * @param {integer} hour
     * @param {integer} minute
     * @param {integer} second
     * @param {integer} day
     */
    function sleepuntil(hour, minute, second = 0, day = null);

    /**
     * Shows a text in the planner of the first releases.
     * @deprecated
     * @param {any} text
     */
    function show(text);
}

/** No public source gives the values from here on, so these are only distinct. */
const ANALOG_IN = 4096;
const ANALOG_OUT = 4352;
const PWM_OUT = 4608;
const PWM_OUT_STEPS = 4864;
const PULSE_COUNTER = 5120;
const PTPG_OUT_ACTIVE_HIGH = 5376;
const PTPG_OUT_ACTIVE_LOW = 5632;
const NORMALISE = 1;
const A_LAW_COMPRESS = 2;
const A_LAW_DECOMPRESS = 2;
const AUDIO = 4;
const WAKEREASON_PIN1 = 3;
const WAKEREASON_PINW = 3;
const NO_IP_ADDRESS = 2;
const CONFIG_WIFI = 1;
const CONFIG_STATIC_NETWORK = 2;
const CONFIG_PROXY = 4;
const CONFIG_ALL = 7;
const PROXY_TYPE_HTTP = 1;
const BLINKUP_FAST = 1;
const BLINKUP_ACTIVEHIGH = 2;
const SUNDAY = 0;
const MONDAY = 1;
const TUESDAY = 2;
const WEDNESDAY = 3;
const THURSDAY = 4;
const FRIDAY = 5;
const SATURDAY = 6;
const I2C_12 = 1;
const I2C_89 = 2;
const SPI_189 = 3;
const SPI_257 = 4;
const UART_12 = 5;
const UART_57 = 6;
const UART_1289 = 7;
