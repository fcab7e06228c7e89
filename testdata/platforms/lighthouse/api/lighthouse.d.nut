// A made-up game, which shows that a folder is all that a platform needs.

const MAX_SHIPS = 8
enum Weather { CALM, STORM = 5, FOG }

/** @typedef */
ShipKind <- { ["tug"] = Ship, ["ferry"] = Ferry }

class Ship {
    /** @type {string} */
    name = null

    /** @type {Cargo} */
    cargo = null

    /** @returns {float} */
    function GetSpeed();

    /** @param {float} knots */
    function SetSpeed(knots = 3);

    /** @returns {Ship|null} */
    function GetTowed();

    /** @returns {bool} */
    function IsDocked();
}

class Ferry extends Ship {
    /** @returns {{ adults: integer, pets: string[] }} */
    function GetPassengers();
}

class Cargo {
    /** @type {integer} */
    tons = null
}

Harbour <- {
    /**
     * @param {Ship|null} after
     * @param {string<ShipKind>} kind
     * @returns {ShipKind[kind]|null}
     */
    function Find(after, kind);

    /** @param {string} text */
    function Signal(text);

    /**
     * @param {integer} count
     * @param {Ship} ship
     */
    function Signal(count, ship = null);

    /** @returns {any} */
    function GetMystery();
}

/** @param {string<script>} path */
function Use(path);

/**
 * @param {float} seconds
 * @param {function()} callback
 */
function Later(seconds, callback);

/** @param {float} seconds */
function Wait(seconds);

/**
 * @callback
 * @param {Ferry} ship
 */
function OnArrival(ship);

/** @callback */
function OnDusk();
