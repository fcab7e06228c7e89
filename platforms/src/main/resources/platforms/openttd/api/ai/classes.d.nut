// Written by `./bench import-openttd`. Do not edit.

/** Adds up what commands cost, for as long as a variable holds it. */
class AIAccounting {
  constructor();

  /**
   * Returns the cost of the commands since it was made or reset.
   * @returns {integer}
   */
  function GetCosts();

  /** Starts counting from zero again. */
  function ResetCosts();
}

/** Airports and their types. */
class AIAirport {
  static AT_SMALL = 0
  static AT_LARGE = 1
  static AT_METROPOLITAN = 3
  static AT_INTERNATIONAL = 4
  static AT_COMMUTER = 5
  static AT_INTERCON = 7
  static AT_HELIPORT = 2
  static AT_HELISTATION = 8
  static AT_HELIDEPOT = 6
  static AT_INVALID = 254
  static PT_HELICOPTER = 0
  static PT_SMALL_PLANE = 1
  static PT_BIG_PLANE = 3
  static PT_INVALID = -1

  /**
   * Tells whether this type of airport can be built today.
   * @param {integer} type
   * @returns {bool}
   */
  static function IsValidAirportType(type);

  /**
   * @param {integer} type
   * @returns {bool}
   */
  static function IsAirportInformationAvailable(type);

  /**
   * Returns what this type of airport costs to build, without clearing the land.
   * @param {integer} type
   * @returns {integer}
   */
  static function GetPrice(type);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsHangarTile(tile);

  /**
   * Tells whether a tile is part of an airport.
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsAirportTile(tile);

  /**
   * Returns the size of this type of airport along the x axis, in tiles.
   * @param {integer} type
   * @returns {integer}
   */
  static function GetAirportWidth(type);

  /**
   * Returns the size of this type of airport along the y axis, in tiles.
   * @param {integer} type
   * @returns {integer}
   */
  static function GetAirportHeight(type);

  /**
   * Returns how many tiles beyond its edge this type of airport serves.
   * @param {integer} type
   * @returns {integer}
   */
  static function GetAirportCoverageRadius(type);

  /**
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetNumHangars(tile);

  /**
   * Returns the tile of an airport's first hangar, where aircraft are bought.
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetHangarOfAirport(tile);

  /**
   * Builds an airport whose northern corner is at `tile`.
   * @param {integer} tile
   * @param {integer} type
   * @param {integer} station_id
   * @returns {bool}
   */
  static function BuildAirport(tile, type, station_id);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function RemoveAirport(tile);

  /**
   * Returns the `AT_` type of the airport on a tile.
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetAirportType(tile);

  /**
   * Returns how much noise an airport here would add to its nearest town.
   * @param {integer} tile
   * @param {integer} type
   * @returns {integer}
   */
  static function GetNoiseLevelIncrease(tile, type);

  /**
   * Returns the town that would suffer the noise of an airport here.
   * @param {integer} tile
   * @param {integer} type
   * @returns {integer}
   */
  static function GetNearestTown(tile, type);

  /**
   * @param {integer} type
   * @returns {integer}
   */
  static function GetMaintenanceCostFactor(type);

  /**
   * @param {integer} type
   * @returns {integer}
   */
  static function GetMonthlyMaintenanceCost(type);

  /**
   * @param {integer} type
   * @returns {integer}
   */
  static function GetAirportNumHelipads(type);
}

/** Random numbers that are safe in a network game. */
class AIBase {
  /**
   * Returns a random 32-bit number.
   * @returns {integer}
   */
  static function Rand();

  /**
   * A valuator that gives each item a random value.
   * @param {integer} unused_param
   * @returns {integer}
   */
  static function RandItem(unused_param);

  /**
   * Returns a random number from 0 up to, but not including, `max`.
   * @param {integer} max
   * @returns {integer}
   */
  static function RandRange(max);

  /**
   * @param {integer} unused_param
   * @param {integer} max
   * @returns {integer}
   */
  static function RandRangeItem(unused_param, max);

  /**
   * Returns true `out` times in `max`.
   * @param {integer} out
   * @param {integer} max
   * @returns {bool}
   */
  static function Chance(out, max);

  /**
   * @param {integer} unused_param
   * @param {integer} out
   * @param {integer} max
   * @returns {bool}
   */
  static function ChanceItem(unused_param, out, max);
}

/** What stations and waypoints have in common. */
class AIBaseStation {
  static STATION_NEW = 65533
  static STATION_JOIN_ADJACENT = 65534
  static STATION_INVALID = 65535

  /**
   * @param {integer} station_id
   * @returns {bool}
   */
  static function IsValidBaseStation(station_id);

  /**
   * Returns a station's name.
   * @param {integer} station_id
   * @returns {string|null}
   */
  static function GetName(station_id);

  /**
   * Renames a station. Names must be unique.
   * @param {integer} station_id
   * @param {string|null} name
   * @returns {bool}
   */
  static function SetName(station_id, name);

  /**
   * Returns the tile under a station's name sign, which need not be part of it.
   * @param {integer} station_id
   * @returns {integer}
   */
  static function GetLocation(station_id);

  /**
   * @param {integer} station_id
   * @returns {integer}
   */
  static function GetConstructionDate(station_id);
}

/** Bridges and their types. */
class AIBridge {
  static ERR_BRIDGE_BASE = 1024
  static ERR_BRIDGE_TYPE_UNAVAILABLE = 1025
  static ERR_BRIDGE_CANNOT_END_IN_WATER = 1026
  static ERR_BRIDGE_HEADS_NOT_ON_SAME_HEIGHT = 1027

  /**
   * @param {integer} bridge_type
   * @returns {bool}
   */
  static function IsValidBridge(bridge_type);

  /**
   * Tells whether a tile is the ramp of a bridge.
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsBridgeTile(tile);

  /**
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetBridgeType(tile);

  /**
   * @param {integer} bridge_type
   * @param {integer} vehicle_type
   * @returns {string|null}
   */
  static function GetName(bridge_type, vehicle_type);

  /**
   * @deprecated Only up to API version 1.8.
   * @param {integer} bridge_type
   * @returns {string|null}
   */
  static function GetName(bridge_type);

  /**
   * Returns the speed limit on this type of bridge.
   * @param {integer} bridge_type
   * @returns {integer}
   */
  static function GetMaxSpeed(bridge_type);

  /**
   * @param {integer} bridge_type
   * @param {integer} length
   * @returns {integer}
   */
  static function GetPrice(bridge_type, length);

  /**
   * @param {integer} bridge_type
   * @returns {integer}
   */
  static function GetMaxLength(bridge_type);

  /**
   * @param {integer} bridge_type
   * @returns {integer}
   */
  static function GetMinLength(bridge_type);

  /**
   * Builds a bridge whose ramps are on `start` and `end`.
   * @param {integer} vehicle_type
   * @param {integer} bridge_type
   * @param {integer} start
   * @param {integer} end
   * @returns {bool}
   */
  static function BuildBridge(vehicle_type, bridge_type, start, end);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function RemoveBridge(tile);

  /**
   * Returns the tile of the ramp opposite this one.
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetOtherBridgeEnd(tile);

  /**
   * @deprecated Only up to API version 14. Use `GetBridgeType`.
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetBridgeID(tile);
}

/** A set of integer items, each with an integer value. It starts sorted by value, highest first. */
class AIList {
  static SORT_BY_VALUE = 0
  static SORT_BY_ITEM = 1
  static SORT_ASCENDING = true
  static SORT_DESCENDING = false
  constructor();

  /**
   * Adds an item with its value, unless the item is there already.
   * @param {integer} item
   * @param {integer} value
   */
  function AddItem(item, value);

  /**
   * Removes an item, if it is there.
   * @param {integer} item
   */
  function RemoveItem(item);

  /** Removes every item. */
  function Clear();

  /**
   * Tells whether the list holds an item.
   * @param {integer} item
   * @returns {bool}
   */
  function HasItem(item);

  /**
   * Starts a walk through the list, and returns the first item, or 0 if there is none.
   * @returns {integer}
   */
  function Begin();

  /**
   * Returns the next item of the walk that `Begin` started.
   * @returns {integer}
   */
  function Next();

  /**
   * Tells whether the list has no items.
   * @returns {bool}
   */
  function IsEmpty();

  /**
   * Tells whether `Next` has gone past the last item.
   * @returns {bool}
   */
  function IsEnd();

  /**
   * Returns the number of items.
   * @returns {integer}
   */
  function Count();

  /**
   * Returns an item's value, or 0 if the item is absent.
   * @param {integer} item
   * @returns {integer}
   */
  function GetValue(item);

  /**
   * Changes an item's value, and tells whether the item is there.
   * @param {integer} item
   * @param {integer} value
   * @returns {bool}
   */
  function SetValue(item, value);

  /**
   * Sets the order: `SORT_BY_VALUE` or `SORT_BY_ITEM`, rising or falling. It ends a walk.
   * @param {integer} sorter
   * @param {bool} ascending
   */
  function Sort(sorter, ascending);

  /**
   * Adds another list's items. Its values win.
   * @param {AIList} list
   */
  function AddList(list);

  /**
   * Exchanges the contents and order of two lists.
   * @param {AIList} list
   */
  function SwapList(list);

  /**
   * Removes the items whose value is greater than this.
   * @param {integer} value
   */
  function RemoveAboveValue(value);

  /**
   * Removes the items whose value is less than this.
   * @param {integer} value
   */
  function RemoveBelowValue(value);

  /**
   * Removes the items whose value lies strictly between the two.
   * @param {integer} start
   * @param {integer} end
   */
  function RemoveBetweenValue(start, end);

  /**
   * Removes the items that have this value.
   * @param {integer} value
   */
  function RemoveValue(value);

  /**
   * Removes this many items from the start of the current order.
   * @param {integer} count
   */
  function RemoveTop(count);

  /**
   * Removes this many items from the end of the current order.
   * @param {integer} count
   */
  function RemoveBottom(count);

  /**
   * Removes the items that another list has.
   * @param {AIList} list
   */
  function RemoveList(list);

  /**
   * Keeps the items whose value is greater than this.
   * @param {integer} value
   */
  function KeepAboveValue(value);

  /**
   * Keeps the items whose value is less than this.
   * @param {integer} value
   */
  function KeepBelowValue(value);

  /**
   * Keeps the items whose value lies strictly between the two.
   * @param {integer} start
   * @param {integer} end
   */
  function KeepBetweenValue(start, end);

  /**
   * Keeps the items that have this value.
   * @param {integer} value
   */
  function KeepValue(value);

  /**
   * Keeps this many items from the start of the current order.
   * @param {integer} count
   */
  function KeepTop(count);

  /**
   * Keeps this many items from the end of the current order.
   * @param {integer} count
   */
  function KeepBottom(count);

  /**
   * Keeps the items that another list also has.
   * @param {AIList} list
   */
  function KeepList(list);

  /**
   * Sets each item's value to what a function returns for it. Further arguments are passed on.
   * @param {function(item: integer, ...): integer|bool} valuator_function
   */
  function Valuate(valuator_function, ...);

  /**
   * @param {any} key
   * @returns {integer}
   */
  function _get(key);

  /**
   * @param {any} key
   * @param {any} value
   */
  function _set(key, value);

  /**
   * @param {any} key
   * @returns {integer|null}
   */
  function _nexti(key);

  /** @param {AIList} original */
  function _cloned(original);

  /**
   * @deprecated Only up to API version 1.0.
   * @returns {bool}
   */
  function HasNext();

  /**
   * @deprecated Only up to API version 1.0. Use `SetValue`.
   * @param {integer} item
   * @param {integer} value
   * @returns {bool}
   */
  function ChangeItem(item, value);
}

/** The types of bridge that can be built today. */
class AIBridgeList extends AIList {
  constructor();
}

/** The types of bridge that can span this many tiles. */
class AIBridgeList_Length extends AIList {
  /** @param {integer} length */
  constructor(length);
}

/** The kinds of cargo. */
class AICargo {
  static CC_PASSENGERS = 1
  static CC_MAIL = 2
  static CC_EXPRESS = 4
  static CC_ARMOURED = 8
  static CC_BULK = 16
  static CC_PIECE_GOODS = 32
  static CC_LIQUID = 64
  static CC_REFRIGERATED = 128
  static CC_HAZARDOUS = 256
  static CC_COVERED = 512
  static CC_OVERSIZED = 1024
  static CC_POWDERIZED = 2048
  static CC_NON_POURABLE = 4096
  static CC_POTABLE = 8192
  static CC_NON_POTABLE = 16384
  static TE_NONE = 0
  static TE_PASSENGERS = 1
  static TE_MAIL = 2
  static TE_GOODS = 3
  static TE_WATER = 4
  static TE_FOOD = 5
  static CT_AUTO_REFIT = 253
  static CT_NO_REFIT = 254
  static CT_INVALID = 255
  static DT_MANUAL = 0
  static DT_ASYMMETRIC = 1
  static DT_SYMMETRIC = 2
  static INVALID_DISTRIBUTION_TYPE = 65535

  /**
   * Tells whether this game has such a cargo.
   * @param {integer} cargo_type
   * @returns {bool}
   */
  static function IsValidCargo(cargo_type);

  /**
   * @param {integer} towneffect_type
   * @returns {bool}
   */
  static function IsValidTownEffect(towneffect_type);

  /**
   * Returns a cargo's name in the player's language.
   * @param {integer} cargo_type
   * @returns {string|null}
   */
  static function GetName(cargo_type);

  /**
   * Returns a cargo's four-letter code, such as `PASS` or `COAL`.
   * @param {integer} cargo_type
   * @returns {string|null}
   */
  static function GetCargoLabel(cargo_type);

  /**
   * Tells whether the weight multiplier for freight trains applies to a cargo.
   * @param {integer} cargo_type
   * @returns {bool}
   */
  static function IsFreight(cargo_type);

  /**
   * Tells whether a cargo belongs to a `CC_` class.
   * @param {integer} cargo_type
   * @param {integer} cargo_class
   * @returns {bool}
   */
  static function HasCargoClass(cargo_type, cargo_class);

  /**
   * Returns the `TE_` way in which deliveries help a town to grow.
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetTownEffect(cargo_type);

  /**
   * Returns the pay for one unit, carried this far in this many days.
   * @param {integer} cargo_type
   * @param {integer} distance
   * @param {integer} days_in_transit
   * @returns {integer}
   */
  static function GetCargoIncome(cargo_type, distance, days_in_transit);

  /**
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetDistributionType(cargo_type);

  /**
   * @param {integer} cargo_type
   * @param {integer} amount
   * @returns {integer}
   */
  static function GetWeight(cargo_type, amount);
}

/** All the kinds of cargo in this game. */
class AICargoList extends AIList {
  constructor();
}

class AICargoList_IndustryAccepting extends AIList {
  /** @param {integer} industry_id */
  constructor(industry_id);
}

class AICargoList_IndustryProducing extends AIList {
  /** @param {integer} industry_id */
  constructor(industry_id);
}

class AICargoList_StationAccepting extends AIList {
  /** @param {integer} station_id */
  constructor(station_id);
}

/** Companies and their money. */
class AICompany {
  static CURRENT_QUARTER = 0
  static EARLIEST_QUARTER = 24
  static COMPANY_FIRST = 0
  static COMPANY_LAST = 15
  static COMPANY_INVALID = -1
  static COMPANY_SELF = 254
  static COMPANY_SPECTATOR = 255
  static GENDER_MALE = 0
  static GENDER_FEMALE = 1
  static GENDER_INVALID = -1
  static LS_DEFAULT = 0
  static LS_STEAM = 1
  static LS_DIESEL = 2
  static LS_ELECTRIC = 3
  static LS_MONORAIL = 4
  static LS_MAGLEV = 5
  static LS_DMU = 6
  static LS_EMU = 7
  static LS_PASSENGER_WAGON_STEAM = 8
  static LS_PASSENGER_WAGON_DIESEL = 9
  static LS_PASSENGER_WAGON_ELECTRIC = 10
  static LS_PASSENGER_WAGON_MONORAIL = 11
  static LS_PASSENGER_WAGON_MAGLEV = 12
  static LS_FREIGHT_WAGON = 13
  static LS_BUS = 14
  static LS_TRUCK = 15
  static LS_PASSENGER_SHIP = 16
  static LS_FREIGHT_SHIP = 17
  static LS_HELICOPTER = 18
  static LS_SMALL_PLANE = 19
  static LS_LARGE_PLANE = 20
  static LS_PASSENGER_TRAM = 21
  static LS_FREIGHT_TRAM = 22
  static LS_INVALID = -1
  static COLOUR_DARK_BLUE = 0
  static COLOUR_PALE_GREEN = 1
  static COLOUR_PINK = 2
  static COLOUR_YELLOW = 3
  static COLOUR_RED = 4
  static COLOUR_LIGHT_BLUE = 5
  static COLOUR_GREEN = 6
  static COLOUR_DARK_GREEN = 7
  static COLOUR_BLUE = 8
  static COLOUR_CREAM = 9
  static COLOUR_MAUVE = 10
  static COLOUR_PURPLE = 11
  static COLOUR_ORANGE = 12
  static COLOUR_BROWN = 13
  static COLOUR_GREY = 14
  static COLOUR_WHITE = 15
  static COLOUR_INVALID = 255

  /**
   * Turns `COMPANY_SELF` into a real id, and that of no company into `COMPANY_INVALID`.
   * @param {integer} company
   * @returns {integer}
   */
  static function ResolveCompanyID(company);

  /**
   * Tells whether this is the company that the script acts for.
   * @param {integer} company
   * @returns {bool}
   */
  static function IsMine(company);

  /**
   * Renames the current company. It fails if the name is taken.
   * @param {string|null} name
   * @returns {bool}
   */
  static function SetName(name);

  /**
   * Returns a company's name.
   * @param {integer} company
   * @returns {string|null}
   */
  static function GetName(company);

  /**
   * @param {string|null} name
   * @returns {bool}
   */
  static function SetPresidentName(name);

  /**
   * @param {integer} company
   * @returns {string|null}
   */
  static function GetPresidentName(company);

  /**
   * @param {integer} gender
   * @returns {bool}
   */
  static function SetPresidentGender(gender);

  /**
   * @param {integer} company
   * @returns {integer}
   */
  static function GetPresidentGender(company);

  /**
   * Borrows or repays so as to owe this much, a multiple of the loan interval.
   * @param {integer} loan
   * @returns {bool}
   */
  static function SetLoanAmount(loan);

  /**
   * Borrows or repays so as to owe the least possible sum not below this one.
   * @param {integer} loan
   * @returns {bool}
   */
  static function SetMinimumLoanAmount(loan);

  /**
   * Returns how much the current company owes.
   * @returns {integer}
   */
  static function GetLoanAmount();

  /**
   * Returns the most that the current company may owe.
   * @returns {integer}
   */
  static function GetMaxLoanAmount();

  /**
   * Returns the step by which a loan can change.
   * @returns {integer}
   */
  static function GetLoanInterval();

  /**
   * Returns a company's cash, borrowed money included.
   * @param {integer} company
   * @returns {integer}
   */
  static function GetBankBalance(company);

  /**
   * @param {integer} company
   * @param {integer} quarter
   * @returns {integer}
   */
  static function GetQuarterlyIncome(company, quarter);

  /**
   * @param {integer} company
   * @param {integer} quarter
   * @returns {integer}
   */
  static function GetQuarterlyExpenses(company, quarter);

  /**
   * @param {integer} company
   * @param {integer} quarter
   * @returns {integer}
   */
  static function GetQuarterlyCargoDelivered(company, quarter);

  /**
   * @param {integer} company
   * @param {integer} quarter
   * @returns {integer}
   */
  static function GetQuarterlyPerformanceRating(company, quarter);

  /**
   * @param {integer} company
   * @param {integer} quarter
   * @returns {integer}
   */
  static function GetQuarterlyCompanyValue(company, quarter);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function BuildCompanyHQ(tile);

  /**
   * @param {integer} company
   * @returns {integer}
   */
  static function GetCompanyHQ(company);

  /**
   * @param {bool} autorenew
   * @returns {bool}
   */
  static function SetAutoRenewStatus(autorenew);

  /**
   * @param {integer} company
   * @returns {bool}
   */
  static function GetAutoRenewStatus(company);

  /**
   * @param {integer} months
   * @returns {bool}
   */
  static function SetAutoRenewMonths(months);

  /**
   * @param {integer} company
   * @returns {integer}
   */
  static function GetAutoRenewMonths(company);

  /**
   * @param {integer} money
   * @returns {bool}
   */
  static function SetAutoRenewMoney(money);

  /**
   * @param {integer} company
   * @returns {integer}
   */
  static function GetAutoRenewMoney(company);

  /**
   * @param {integer} scheme
   * @param {integer} colour
   * @returns {bool}
   */
  static function SetPrimaryLiveryColour(scheme, colour);

  /**
   * @param {integer} scheme
   * @param {integer} colour
   * @returns {bool}
   */
  static function SetSecondaryLiveryColour(scheme, colour);

  /**
   * @param {integer} scheme
   * @returns {integer}
   */
  static function GetPrimaryLiveryColour(scheme);

  /**
   * @param {integer} scheme
   * @returns {integer}
   */
  static function GetSecondaryLiveryColour(scheme);

  /**
   * @deprecated Only up to API version 1.1.
   * @param {integer} company
   * @returns {integer}
   */
  static function GetCompanyValue(company);
}

/** The base of a script's main class. */
class AIController {
  /**
   * Runs the script. It should never return.
   * @callback
   */
  function Start();

  /**
   * Returns the table to keep in a saved game: integers, strings, bools, null, arrays and tables.
   * @callback
   * @returns {table}
   */
  function Save();

  /**
   * Receives what `Save` returned. It is called before `Start`, and may give no commands.
   * @callback
   * @param {integer} version
   * @param {table} data
   */
  function Load(version, data);

  /**
   * Returns how many ticks the script has run for. A day has 74.
   * @returns {integer}
   */
  static function GetTick();

  /**
   * Returns how many operations the script has left in this tick.
   * @returns {integer}
   */
  static function GetOpsTillSuspend();

  /**
   * Returns the value of a setting from `info.nut`, or -1 if there is none.
   * @param {string} name
   * @returns {integer}
   */
  static function GetSetting(name);

  /**
   * Returns the game's version, packed into an integer.
   * @returns {integer}
   */
  static function GetVersion();

  /**
   * Sets how many ticks the script waits after each command.
   * @param {integer} ticks
   */
  static function SetCommandDelay(ticks);

  /**
   * Lets the game run for this many ticks. A day has 74.
   * @param {integer} ticks
   */
  static function Sleep(ticks);

  /**
   * Pauses the game, if the developer tools are on.
   * @param {any} message
   */
  static function Break(message);

  /**
   * @param {bool} error_msg
   * @param {any} message
   */
  static function Print(error_msg, message);
}

/** Dates, which are counts of days from year 0. */
class AIDate {
  static DATE_INVALID = -1

  /**
   * @param {integer} date
   * @returns {bool}
   */
  static function IsValidDate(date);

  /**
   * Returns today's date.
   * @returns {integer}
   */
  static function GetCurrentDate();

  /**
   * Returns a date's year.
   * @param {integer} date
   * @returns {integer}
   */
  static function GetYear(date);

  /**
   * Returns a date's month, from 1.
   * @param {integer} date
   * @returns {integer}
   */
  static function GetMonth(date);

  /**
   * Returns a date's day of the month, from 1.
   * @param {integer} date
   * @returns {integer}
   */
  static function GetDayOfMonth(date);

  /**
   * Returns the date of a year, a month from 1 and a day from 1.
   * @param {integer} year
   * @param {integer} month
   * @param {integer} day_of_month
   * @returns {integer}
   */
  static function GetDate(year, month, day_of_month);
}

/** The tiles of the current company's depots for one kind of transport. */
class AIDepotList extends AIList {
  /** @param {integer} transport_type */
  constructor(transport_type);
}

/** The models of vehicle. */
class AIEngine {
  /**
   * Tells whether the current company can buy this model or owns one.
   * @param {integer} engine_id
   * @returns {bool}
   */
  static function IsValidEngine(engine_id);

  /**
   * Tells whether the current company can buy this model today.
   * @param {integer} engine_id
   * @returns {bool}
   */
  static function IsBuildable(engine_id);

  /**
   * Returns a model's name.
   * @param {integer} engine_id
   * @returns {string|null}
   */
  static function GetName(engine_id);

  /**
   * Returns the cargo that a model carries unless it is refitted.
   * @param {integer} engine_id
   * @returns {integer}
   */
  static function GetCargoType(engine_id);

  /**
   * Tells whether a model carries this cargo, or can be refitted to.
   * @param {integer} engine_id
   * @param {integer} cargo_type
   * @returns {bool}
   */
  static function CanRefitCargo(engine_id, cargo_type);

  /**
   * @param {integer} engine_id
   * @param {integer} cargo_type
   * @returns {bool}
   */
  static function CanPullCargo(engine_id, cargo_type);

  /**
   * Returns how much of its default cargo a model holds, or -1 if none.
   * @param {integer} engine_id
   * @returns {integer}
   */
  static function GetCapacity(engine_id);

  /**
   * Returns a model's best reliability, as a percentage.
   * @param {integer} engine_id
   * @returns {integer}
   */
  static function GetReliability(engine_id);

  /**
   * Returns a model's top speed, in units of about 1 km/h.
   * @param {integer} engine_id
   * @returns {integer}
   */
  static function GetMaxSpeed(engine_id);

  /**
   * Returns what one vehicle of this model costs.
   * @param {integer} engine_id
   * @returns {integer}
   */
  static function GetPrice(engine_id);

  /**
   * @param {integer} engine_id
   * @returns {integer}
   */
  static function GetMaxAge(engine_id);

  /**
   * Returns what one vehicle of this model costs to run for a year.
   * @param {integer} engine_id
   * @returns {integer}
   */
  static function GetRunningCost(engine_id);

  /**
   * Returns a model's power, in hp.
   * @param {integer} engine_id
   * @returns {integer}
   */
  static function GetPower(engine_id);

  /**
   * Returns a model's empty weight, in tonnes.
   * @param {integer} engine_id
   * @returns {integer}
   */
  static function GetWeight(engine_id);

  /**
   * Returns how hard a model can pull, in kN.
   * @param {integer} engine_id
   * @returns {integer}
   */
  static function GetMaxTractiveEffort(engine_id);

  /**
   * @param {integer} engine_id
   * @returns {integer}
   */
  static function GetDesignDate(engine_id);

  /**
   * @param {integer} engine_id
   * @returns {integer}
   */
  static function GetVehicleType(engine_id);

  /**
   * Tells whether a model is a railway wagon.
   * @param {integer} engine_id
   * @returns {bool}
   */
  static function IsWagon(engine_id);

  /**
   * @param {integer} engine_id
   * @param {integer} track_rail_type
   * @returns {bool}
   */
  static function CanRunOnRail(engine_id, track_rail_type);

  /**
   * @param {integer} engine_id
   * @param {integer} track_rail_type
   * @returns {bool}
   */
  static function HasPowerOnRail(engine_id, track_rail_type);

  /**
   * @param {integer} engine_id
   * @param {integer} road_type
   * @returns {bool}
   */
  static function CanRunOnRoad(engine_id, road_type);

  /**
   * @param {integer} engine_id
   * @param {integer} road_type
   * @returns {bool}
   */
  static function HasPowerOnRoad(engine_id, road_type);

  /**
   * @param {integer} engine_id
   * @returns {integer}
   */
  static function GetRoadType(engine_id);

  /**
   * @param {integer} engine_id
   * @returns {integer}
   */
  static function GetRailType(engine_id);

  /**
   * @param {integer} engine_id
   * @returns {AIList}
   */
  static function GetAllRailTypes(engine_id);

  /**
   * @param {integer} engine_id
   * @returns {bool}
   */
  static function IsArticulated(engine_id);

  /**
   * @param {integer} engine_id
   * @returns {integer}
   */
  static function GetPlaneType(engine_id);

  /**
   * @param {integer} engine_id
   * @returns {integer}
   */
  static function GetMaximumOrderDistance(engine_id);
}

/** The models of one `VT_` type that can be bought today. */
class AIEngineList extends AIList {
  /** @param {integer} vehicle_type */
  constructor(vehicle_type);
}

/** Why the last command failed. */
class AIError {
  static ERR_CAT_NONE = 0
  static ERR_CAT_GENERAL = 1
  static ERR_CAT_VEHICLE = 2
  static ERR_CAT_STATION = 3
  static ERR_CAT_BRIDGE = 4
  static ERR_CAT_TUNNEL = 5
  static ERR_CAT_TILE = 6
  static ERR_CAT_SIGN = 7
  static ERR_CAT_RAIL = 8
  static ERR_CAT_ROAD = 9
  static ERR_CAT_ORDER = 10
  static ERR_CAT_MARINE = 11
  static ERR_CAT_WAYPOINT = 12
  static ERR_CAT_BIT_SIZE = 8
  static ERR_NONE = 0
  static ERR_UNKNOWN = 1
  static ERR_PRECONDITION_FAILED = 2
  static ERR_PRECONDITION_STRING_TOO_LONG = 3
  static ERR_PRECONDITION_INVALID_COMPANY = 4
  static ERR_NEWGRF_SUPPLIED_ERROR = 5
  static ERR_GENERAL_BASE = 256
  static ERR_NOT_ENOUGH_CASH = 257
  static ERR_LOCAL_AUTHORITY_REFUSES = 258
  static ERR_ALREADY_BUILT = 259
  static ERR_AREA_NOT_CLEAR = 260
  static ERR_OWNED_BY_ANOTHER_COMPANY = 261
  static ERR_NAME_IS_NOT_UNIQUE = 262
  static ERR_FLAT_LAND_REQUIRED = 263
  static ERR_LAND_SLOPED_WRONG = 264
  static ERR_VEHICLE_IN_THE_WAY = 265
  static ERR_SITE_UNSUITABLE = 266
  static ERR_TOO_CLOSE_TO_EDGE = 267
  static ERR_STATION_TOO_SPREAD_OUT = 268
  static ERR_BRIDGE_TOO_LOW = 269

  /** @returns {integer} */
  static function GetErrorCategory();

  /**
   * Returns the `ERR_` code of the last command.
   * @returns {integer}
   */
  static function GetLastError();

  /**
   * Returns the name of the last command's `ERR_` code.
   * @returns {string|null}
   */
  static function GetLastErrorString();
}

/** Something that happened. Pass it to its own class's `Convert` to learn more. */
class AIEvent {
  static ET_INVALID = 0
  static ET_TEST = 1
  static ET_SUBSIDY_OFFER = 2
  static ET_SUBSIDY_OFFER_EXPIRED = 3
  static ET_SUBSIDY_AWARDED = 4
  static ET_SUBSIDY_EXPIRED = 5
  static ET_ENGINE_PREVIEW = 6
  static ET_COMPANY_NEW = 7
  static ET_COMPANY_IN_TROUBLE = 8
  static ET_COMPANY_ASK_MERGER = 9
  static ET_COMPANY_MERGER = 10
  static ET_COMPANY_BANKRUPT = 11
  static ET_VEHICLE_CRASHED = 12
  static ET_VEHICLE_LOST = 13
  static ET_VEHICLE_WAITING_IN_DEPOT = 14
  static ET_VEHICLE_UNPROFITABLE = 15
  static ET_INDUSTRY_OPEN = 16
  static ET_INDUSTRY_CLOSE = 17
  static ET_ENGINE_AVAILABLE = 18
  static ET_STATION_FIRST_VEHICLE = 19
  static ET_DISASTER_ZEPPELINER_CRASHED = 20
  static ET_DISASTER_ZEPPELINER_CLEARED = 21
  static ET_TOWN_FOUNDED = 22
  static ET_AIRCRAFT_DEST_TOO_FAR = 23
  static ET_ADMIN_PORT = 24
  static ET_WINDOW_WIDGET_CLICK = 25
  static ET_GOAL_QUESTION_ANSWER = 26
  static ET_EXCLUSIVE_TRANSPORT_RIGHTS = 27
  static ET_ROAD_RECONSTRUCTION = 28
  static ET_VEHICLE_AUTOREPLACED = 29
  static ET_STORYPAGE_BUTTON_CLICK = 30
  static ET_STORYPAGE_TILE_SELECT = 31
  static ET_STORYPAGE_VEHICLE_SELECT = 32
  static ET_COMPANY_RENAMED = 33
  static ET_PRESIDENT_RENAMED = 34

  /**
   * Returns the `ET_` kind of this event.
   * @returns {integer}
   */
  function GetEventType();

  /** @deprecated Only up to API version 1.1. Use `ET_INVALID`. */
  static AI_ET_INVALID = 0

  /** @deprecated Only up to API version 1.1. Use `ET_TEST`. */
  static AI_ET_TEST = 1

  /** @deprecated Only up to API version 1.1. Use `ET_SUBSIDY_OFFER`. */
  static AI_ET_SUBSIDY_OFFER = 2

  /** @deprecated Only up to API version 1.1. Use `ET_SUBSIDY_OFFER_EXPIRED`. */
  static AI_ET_SUBSIDY_OFFER_EXPIRED = 3

  /** @deprecated Only up to API version 1.1. Use `ET_SUBSIDY_AWARDED`. */
  static AI_ET_SUBSIDY_AWARDED = 4

  /** @deprecated Only up to API version 1.1. Use `ET_SUBSIDY_EXPIRED`. */
  static AI_ET_SUBSIDY_EXPIRED = 5

  /** @deprecated Only up to API version 1.1. Use `ET_ENGINE_PREVIEW`. */
  static AI_ET_ENGINE_PREVIEW = 6

  /** @deprecated Only up to API version 1.1. Use `ET_COMPANY_NEW`. */
  static AI_ET_COMPANY_NEW = 7

  /** @deprecated Only up to API version 1.1. Use `ET_COMPANY_IN_TROUBLE`. */
  static AI_ET_COMPANY_IN_TROUBLE = 8

  /** @deprecated Only up to API version 1.1. Use `ET_COMPANY_ASK_MERGER`. */
  static AI_ET_COMPANY_ASK_MERGER = 9

  /** @deprecated Only up to API version 1.1. Use `ET_COMPANY_MERGER`. */
  static AI_ET_COMPANY_MERGER = 10

  /** @deprecated Only up to API version 1.1. Use `ET_COMPANY_BANKRUPT`. */
  static AI_ET_COMPANY_BANKRUPT = 11

  /** @deprecated Only up to API version 1.1. Use `ET_VEHICLE_CRASHED`. */
  static AI_ET_VEHICLE_CRASHED = 12

  /** @deprecated Only up to API version 1.1. Use `ET_VEHICLE_LOST`. */
  static AI_ET_VEHICLE_LOST = 13

  /** @deprecated Only up to API version 1.1. Use `ET_VEHICLE_WAITING_IN_DEPOT`. */
  static AI_ET_VEHICLE_WAITING_IN_DEPOT = 14

  /** @deprecated Only up to API version 1.1. Use `ET_VEHICLE_UNPROFITABLE`. */
  static AI_ET_VEHICLE_UNPROFITABLE = 15

  /** @deprecated Only up to API version 1.1. Use `ET_INDUSTRY_OPEN`. */
  static AI_ET_INDUSTRY_OPEN = 16

  /** @deprecated Only up to API version 1.1. Use `ET_INDUSTRY_CLOSE`. */
  static AI_ET_INDUSTRY_CLOSE = 17

  /** @deprecated Only up to API version 1.1. Use `ET_ENGINE_AVAILABLE`. */
  static AI_ET_ENGINE_AVAILABLE = 18

  /** @deprecated Only up to API version 1.1. Use `ET_STATION_FIRST_VEHICLE`. */
  static AI_ET_STATION_FIRST_VEHICLE = 19

  /** @deprecated Only up to API version 1.1. Use `ET_DISASTER_ZEPPELINER_CRASHED`. */
  static AI_ET_DISASTER_ZEPPELINER_CRASHED = 20

  /** @deprecated Only up to API version 1.1. Use `ET_DISASTER_ZEPPELINER_CLEARED`. */
  static AI_ET_DISASTER_ZEPPELINER_CLEARED = 21

  /** @deprecated Only up to API version 1.1. Use `ET_TOWN_FOUNDED`. */
  static AI_ET_TOWN_FOUNDED = 22
}

/** The queue of events. */
class AIEventController {
  /**
   * Tells whether the queue holds an event.
   * @returns {bool}
   */
  static function IsEventWaiting();

  /**
   * Takes the oldest event from the queue.
   * @returns {AIEvent}
   */
  static function GetNextEvent();
}

class AIEventVehicleCrashed extends AIEvent {
  static CRASH_TRAIN = 0
  static CRASH_RV_LEVEL_CROSSING = 1
  static CRASH_RV_UFO = 2
  static CRASH_PLANE_LANDING = 3
  static CRASH_AIRCRAFT_NO_AIRPORT = 4
  static CRASH_FLOODED = 5

  /**
   * @param {AIEvent} instance
   * @returns {AIEventVehicleCrashed}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetVehicleID();

  /** @returns {integer} */
  function GetCrashSite();

  /** @returns {integer} */
  function GetCrashReason();

  /** @returns {integer} */
  function GetVictims();

  /** @returns {integer} */
  function GetVehicleOwner();
}

class AIEventSubsidyOffer extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventSubsidyOffer}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetSubsidyID();
}

class AIEventSubsidyOfferExpired extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventSubsidyOfferExpired}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetSubsidyID();
}

class AIEventSubsidyAwarded extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventSubsidyAwarded}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetSubsidyID();
}

class AIEventSubsidyExpired extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventSubsidyExpired}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetSubsidyID();
}

class AIEventEnginePreview extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventEnginePreview}
   */
  static function Convert(instance);

  /** @returns {string|null} */
  function GetName();

  /** @returns {integer} */
  function GetCargoType();

  /** @returns {integer} */
  function GetCapacity();

  /** @returns {integer} */
  function GetMaxSpeed();

  /** @returns {integer} */
  function GetPrice();

  /** @returns {integer} */
  function GetRunningCost();

  /** @returns {integer} */
  function GetVehicleType();

  /** @returns {bool} */
  function AcceptPreview();
}

class AIEventCompanyNew extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventCompanyNew}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetCompanyID();
}

class AIEventCompanyRenamed extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventCompanyRenamed}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetCompanyID();

  /** @returns {string|null} */
  function GetNewName();
}

class AIEventCompanyInTrouble extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventCompanyInTrouble}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetCompanyID();
}

class AIEventCompanyAskMerger extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventCompanyAskMerger}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetCompanyID();

  /** @returns {integer} */
  function GetValue();

  /** @returns {bool} */
  function AcceptMerger();
}

class AIEventCompanyMerger extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventCompanyMerger}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetOldCompanyID();

  /** @returns {integer} */
  function GetNewCompanyID();
}

class AIEventCompanyBankrupt extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventCompanyBankrupt}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetCompanyID();
}

class AIEventVehicleLost extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventVehicleLost}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetVehicleID();
}

class AIEventVehicleWaitingInDepot extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventVehicleWaitingInDepot}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetVehicleID();
}

class AIEventVehicleUnprofitable extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventVehicleUnprofitable}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetVehicleID();
}

class AIEventIndustryOpen extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventIndustryOpen}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetIndustryID();
}

class AIEventIndustryClose extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventIndustryClose}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetIndustryID();
}

class AIEventEngineAvailable extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventEngineAvailable}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetEngineID();
}

class AIEventStationFirstVehicle extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventStationFirstVehicle}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetStationID();

  /** @returns {integer} */
  function GetVehicleID();
}

class AIEventDisasterZeppelinerCrashed extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventDisasterZeppelinerCrashed}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetStationID();
}

class AIEventDisasterZeppelinerCleared extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventDisasterZeppelinerCleared}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetStationID();
}

class AIEventTownFounded extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventTownFounded}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetTownID();
}

class AIEventAircraftDestTooFar extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventAircraftDestTooFar}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetVehicleID();
}

class AIEventCompanyTown extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventCompanyTown}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetCompanyID();

  /** @returns {integer} */
  function GetTownID();
}

class AIEventExclusiveTransportRights extends AIEventCompanyTown {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventExclusiveTransportRights}
   */
  static function Convert(instance);
}

class AIEventRoadReconstruction extends AIEventCompanyTown {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventRoadReconstruction}
   */
  static function Convert(instance);
}

class AIEventVehicleAutoReplaced extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventVehicleAutoReplaced}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetOldVehicleID();

  /** @returns {integer} */
  function GetNewVehicleID();
}

class AIEventPresidentRenamed extends AIEvent {
  /**
   * @param {AIEvent} instance
   * @returns {AIEventPresidentRenamed}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetCompanyID();

  /** @returns {string|null} */
  function GetNewName();
}

/** Makes commands take effect, for as long as a variable holds it. */
class AIExecMode {
  constructor();
}

/** The game's settings, by their names in `openttd.cfg`. */
class AIGameSettings {
  /**
   * Tells whether this version of the game has such a setting.
   * @param {string<GameSetting>} setting
   * @returns {bool}
   */
  static function IsValid(setting);

  /**
   * Returns a game setting as an integer, or -1 if there is none.
   * @param {string<GameSetting>} setting
   * @returns {integer}
   */
  static function GetValue(setting);

  /**
   * Tells whether the settings forbid AIs this `VT_` type.
   * @param {integer} vehicle_type
   * @returns {bool}
   */
  static function IsDisabledVehicleType(vehicle_type);
}

/** Groups of vehicles. */
class AIGroup {
  static GROUP_ALL = 65533
  static GROUP_DEFAULT = 65534
  static GROUP_INVALID = 65535

  /**
   * @param {integer} group_id
   * @returns {bool}
   */
  static function IsValidGroup(group_id);

  /**
   * Makes a group and returns its id.
   * @param {integer} vehicle_type
   * @param {integer} parent_group_id
   * @returns {integer}
   */
  static function CreateGroup(vehicle_type, parent_group_id);

  /**
   * Makes a group and returns its id.
   * @deprecated Only up to API version 1.8.
   * @param {integer} vehicle_type
   * @returns {integer}
   */
  static function CreateGroup(vehicle_type);

  /**
   * @param {integer} group_id
   * @returns {bool}
   */
  static function DeleteGroup(group_id);

  /**
   * @param {integer} group_id
   * @returns {integer}
   */
  static function GetVehicleType(group_id);

  /**
   * Renames a group.
   * @param {integer} group_id
   * @param {string|null} name
   * @returns {bool}
   */
  static function SetName(group_id, name);

  /**
   * @param {integer} group_id
   * @returns {string|null}
   */
  static function GetName(group_id);

  /**
   * @param {integer} group_id
   * @param {integer} parent_group_id
   * @returns {bool}
   */
  static function SetParent(group_id, parent_group_id);

  /**
   * @param {integer} group_id
   * @returns {integer}
   */
  static function GetParent(group_id);

  /**
   * @param {integer} group_id
   * @param {bool} enable
   * @returns {bool}
   */
  static function EnableAutoReplaceProtection(group_id, enable);

  /**
   * @param {integer} group_id
   * @returns {bool}
   */
  static function GetAutoReplaceProtection(group_id);

  /**
   * @param {integer} group_id
   * @param {integer} engine_id
   * @returns {integer}
   */
  static function GetNumEngines(group_id, engine_id);

  /**
   * Returns how many vehicles a group holds.
   * @param {integer} group_id
   * @param {integer} vehicle_type
   * @returns {integer}
   */
  static function GetNumVehicles(group_id, vehicle_type);

  /**
   * Puts a vehicle in a group.
   * @param {integer} group_id
   * @param {integer} vehicle_id
   * @returns {bool}
   */
  static function MoveVehicle(group_id, vehicle_id);

  /**
   * @param {bool} keep_length
   * @returns {bool}
   */
  static function EnableWagonRemoval(keep_length);

  /** @returns {bool} */
  static function HasWagonRemoval();

  /**
   * @param {integer} group_id
   * @param {integer} engine_id_old
   * @param {integer} engine_id_new
   * @returns {bool}
   */
  static function SetAutoReplace(group_id, engine_id_old, engine_id_new);

  /**
   * @param {integer} group_id
   * @param {integer} engine_id
   * @returns {integer}
   */
  static function GetEngineReplacement(group_id, engine_id);

  /**
   * @param {integer} group_id
   * @param {integer} engine_id
   * @returns {bool}
   */
  static function StopAutoReplace(group_id, engine_id);

  /**
   * @param {integer} group_id
   * @returns {integer}
   */
  static function GetProfitThisYear(group_id);

  /**
   * @param {integer} group_id
   * @returns {integer}
   */
  static function GetProfitLastYear(group_id);

  /**
   * @param {integer} group_id
   * @returns {integer}
   */
  static function GetCurrentUsage(group_id);

  /**
   * @param {integer} group_id
   * @param {integer} colour
   * @returns {bool}
   */
  static function SetPrimaryColour(group_id, colour);

  /**
   * @param {integer} group_id
   * @param {integer} colour
   * @returns {bool}
   */
  static function SetSecondaryColour(group_id, colour);

  /**
   * @param {integer} group_id
   * @returns {integer}
   */
  static function GetPrimaryColour(group_id);

  /**
   * @param {integer} group_id
   * @returns {integer}
   */
  static function GetSecondaryColour(group_id);
}

class AIGroupList extends AIList {
  constructor();

  /** @param {function(item: integer, ...): bool} filter_function */
  constructor(filter_function, ...);
}

/** The industries on the map. */
class AIIndustry {
  static CAS_NOT_ACCEPTED = 0
  static CAS_ACCEPTED = 1
  static CAS_TEMP_REFUSED = 2

  /** @returns {integer} */
  static function GetIndustryCount();

  /**
   * Tells whether this industry exists.
   * @param {integer} industry_id
   * @returns {bool}
   */
  static function IsValidIndustry(industry_id);

  /**
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetIndustryID(tile);

  /**
   * Returns an industry's name.
   * @param {integer} industry_id
   * @returns {string|null}
   */
  static function GetName(industry_id);

  /**
   * @param {integer} industry_id
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function IsCargoAccepted(industry_id, cargo_type);

  /**
   * @param {integer} industry_id
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetStockpiledCargo(industry_id, cargo_type);

  /**
   * Returns how much of a cargo an industry made last month, or -1 if it makes none.
   * @param {integer} industry_id
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetLastMonthProduction(industry_id, cargo_type);

  /**
   * Returns how much of last month's output went to stations.
   * @param {integer} industry_id
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetLastMonthTransported(industry_id, cargo_type);

  /**
   * @param {integer} industry_id
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetLastMonthTransportedPercentage(industry_id, cargo_type);

  /**
   * Returns the tile at an industry's northern corner.
   * @param {integer} industry_id
   * @returns {integer}
   */
  static function GetLocation(industry_id);

  /**
   * @param {integer} industry_id
   * @returns {integer}
   */
  static function GetAmountOfStationsAround(industry_id);

  /**
   * @param {integer} industry_id
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetDistanceManhattanToTile(industry_id, tile);

  /**
   * @param {integer} industry_id
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetDistanceSquareToTile(industry_id, tile);

  /**
   * @param {integer} industry_id
   * @returns {bool}
   */
  static function IsBuiltOnWater(industry_id);

  /**
   * @param {integer} industry_id
   * @returns {bool}
   */
  static function HasHeliport(industry_id);

  /**
   * @param {integer} industry_id
   * @returns {integer}
   */
  static function GetHeliportLocation(industry_id);

  /**
   * @param {integer} industry_id
   * @returns {bool}
   */
  static function HasDock(industry_id);

  /**
   * @param {integer} industry_id
   * @returns {integer}
   */
  static function GetDockLocation(industry_id);

  /**
   * Returns the type of an industry.
   * @param {integer} industry_id
   * @returns {integer}
   */
  static function GetIndustryType(industry_id);

  /**
   * @param {integer} industry_id
   * @returns {integer}
   */
  static function GetExclusiveSupplier(industry_id);

  /**
   * @param {integer} industry_id
   * @returns {integer}
   */
  static function GetExclusiveConsumer(industry_id);
}

/** All the industries, or those that a filter accepts. */
class AIIndustryList extends AIList {
  constructor();

  /** @param {function(item: integer, ...): bool} filter_function */
  constructor(filter_function, ...);
}

/** The industries that take a cargo. */
class AIIndustryList_CargoAccepting extends AIList {
  /** @param {integer} cargo_type */
  constructor(cargo_type);
}

/** The industries that make a cargo. */
class AIIndustryList_CargoProducing extends AIList {
  /** @param {integer} cargo_type */
  constructor(cargo_type);
}

class AIIndustryType {
  static INDUSTRYTYPE_UNKNOWN = 254
  static INDUSTRYTYPE_TOWN = 255

  /**
   * @param {integer} industry_type
   * @returns {bool}
   */
  static function IsValidIndustryType(industry_type);

  /**
   * @param {integer} industry_type
   * @returns {string|null}
   */
  static function GetName(industry_type);

  /**
   * @param {integer} industry_type
   * @returns {AIList}
   */
  static function GetProducedCargo(industry_type);

  /**
   * @param {integer} industry_type
   * @returns {AIList}
   */
  static function GetAcceptedCargo(industry_type);

  /**
   * Tells whether this type produces without being supplied.
   * @param {integer} industry_type
   * @returns {bool}
   */
  static function IsRawIndustry(industry_type);

  /**
   * @param {integer} industry_type
   * @returns {bool}
   */
  static function IsProcessingIndustry(industry_type);

  /**
   * @param {integer} industry_type
   * @returns {bool}
   */
  static function ProductionCanIncrease(industry_type);

  /**
   * @param {integer} industry_type
   * @returns {integer}
   */
  static function GetConstructionCost(industry_type);

  /**
   * @param {integer} industry_type
   * @returns {bool}
   */
  static function CanBuildIndustry(industry_type);

  /**
   * @param {integer} industry_type
   * @returns {bool}
   */
  static function CanProspectIndustry(industry_type);

  /**
   * @param {integer} industry_type
   * @param {integer} tile
   * @returns {bool}
   */
  static function BuildIndustry(industry_type, tile);

  /**
   * @param {integer} industry_type
   * @returns {bool}
   */
  static function ProspectIndustry(industry_type);

  /**
   * @param {integer} industry_type
   * @returns {bool}
   */
  static function IsBuiltOnWater(industry_type);

  /**
   * @param {integer} industry_type
   * @returns {bool}
   */
  static function HasHeliport(industry_type);

  /**
   * @param {integer} industry_type
   * @returns {bool}
   */
  static function HasDock(industry_type);

  /**
   * @param {integer} grfid
   * @param {integer} grf_local_id
   * @returns {integer}
   */
  static function ResolveNewGRFID(grfid, grf_local_id);
}

class AIIndustryTypeList extends AIList {
  constructor();
}

/** The base of the class in `info.nut`, which describes a script to the game. */
class AIInfo {
  /**
   * Returns who wrote the script.
   * @callback
   * @returns {string}
   */
  function GetAuthor();

  /**
   * Returns the name that players see.
   * @callback
   * @returns {string}
   */
  function GetName();

  /**
   * Returns four characters that no other script uses.
   * @callback
   * @returns {string}
   */
  function GetShortName();

  /**
   * Returns a sentence on what the script does.
   * @callback
   * @returns {string}
   */
  function GetDescription();

  /**
   * Returns the script's own version, a positive integer.
   * @callback
   * @returns {integer}
   */
  function GetVersion();

  /**
   * Returns the oldest version of the script whose saved data this one reads.
   * @callback
   * @returns {integer}
   */
  function MinVersionToLoad();

  /**
   * Returns the day of this release, such as "2025-01-31".
   * @callback
   * @returns {string}
   */
  function GetDate();

  /**
   * @callback
   * @returns {bool}
   */
  function UseAsRandomAI();

  /**
   * Returns the name of the controller's class in `main.nut`.
   * @callback
   * @returns {string}
   */
  function CreateInstance();

  /**
   * Returns the version of the API that the script is written for, such as "15".
   * @callback
   * @returns {string}
   */
  function GetAPIVersion();

  /**
   * Returns where players can report a crash.
   * @callback
   * @returns {string}
   */
  function GetURL();

  /**
   * Calls `AddSetting` for each of the script's settings.
   * @callback
   */
  function GetSettings();

  /**
   * Offers the player a setting. Call it from `GetSettings`.
   * @param {ScriptSetting} setting_description
   */
  function AddSetting(setting_description);

  /**
   * Names the values of a setting, with keys such as `_0` and `_1`.
   * @param {string} setting_name
   * @param {table<string, string>} value_names
   */
  function AddLabels(setting_name, value_names);

  static CONFIG_NONE = 0
  static CONFIG_RANDOM = 0
  static CONFIG_BOOLEAN = 2
  static CONFIG_INGAME = 4
  static CONFIG_DEVELOPER = 8
  static AICONFIG_NONE = 0
  static AICONFIG_RANDOM = 0
  static AICONFIG_BOOLEAN = 2
  static AICONFIG_INGAME = 4
}

class AIInfrastructure {
  static INFRASTRUCTURE_RAIL = 0
  static INFRASTRUCTURE_SIGNALS = 1
  static INFRASTRUCTURE_ROAD = 2
  static INFRASTRUCTURE_CANAL = 3
  static INFRASTRUCTURE_STATION = 4
  static INFRASTRUCTURE_AIRPORT = 5

  /**
   * @param {integer} company
   * @param {integer} railtype
   * @returns {integer}
   */
  static function GetRailPieceCount(company, railtype);

  /**
   * @param {integer} company
   * @param {integer} roadtype
   * @returns {integer}
   */
  static function GetRoadPieceCount(company, roadtype);

  /**
   * @param {integer} company
   * @param {integer} infra_type
   * @returns {integer}
   */
  static function GetInfrastructurePieceCount(company, infra_type);

  /**
   * @param {integer} company
   * @param {integer} railtype
   * @returns {integer}
   */
  static function GetMonthlyRailCosts(company, railtype);

  /**
   * @param {integer} company
   * @param {integer} roadtype
   * @returns {integer}
   */
  static function GetMonthlyRoadCosts(company, roadtype);

  /**
   * @param {integer} company
   * @param {integer} infra_type
   * @returns {integer}
   */
  static function GetMonthlyInfrastructureCosts(company, infra_type);
}

/** The script's debug window. */
class AILog {
  /**
   * Writes a line to the debug window.
   * @param {any} message
   */
  static function Info(message);

  /**
   * Writes a line in yellow to the debug window.
   * @param {any} message
   */
  static function Warning(message);

  /**
   * Writes a line in red to the debug window.
   * @param {any} message
   */
  static function Error(message);
}

/** The size of the map, and arithmetic on tiles. A tile is `y * width + x`. */
class AIMap {
  static TILE_INVALID = -1

  /**
   * Tells whether a tile is on the map.
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsValidTile(tile);

  /**
   * Returns the number of tiles on the map.
   * @returns {integer}
   */
  static function GetMapSize();

  /**
   * Returns the map's width, which is also the step from a tile to the next in y.
   * @returns {integer}
   */
  static function GetMapSizeX();

  /**
   * Returns the map's size along the y axis.
   * @returns {integer}
   */
  static function GetMapSizeY();

  /**
   * Returns a tile's x, or -1 if it is off the map.
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetTileX(tile);

  /**
   * Returns a tile's y, or -1 if it is off the map.
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetTileY(tile);

  /**
   * Returns the tile at x and y. It also serves for offsets to add to a tile.
   * @param {integer} x
   * @param {integer} y
   * @returns {integer}
   */
  static function GetTileIndex(x, y);

  /**
   * Returns the distance between two tiles as |dx| + |dy|.
   * @param {integer} tile_from
   * @param {integer} tile_to
   * @returns {integer}
   */
  static function DistanceManhattan(tile_from, tile_to);

  /**
   * Returns the greater of |dx| and |dy| between two tiles.
   * @param {integer} tile_from
   * @param {integer} tile_to
   * @returns {integer}
   */
  static function DistanceMax(tile_from, tile_to);

  /**
   * Returns the square of the straight distance between two tiles.
   * @param {integer} tile_from
   * @param {integer} tile_to
   * @returns {integer}
   */
  static function DistanceSquare(tile_from, tile_to);

  /**
   * Returns how many tiles lie between a tile and the nearest edge.
   * @param {integer} tile
   * @returns {integer}
   */
  static function DistanceFromEdge(tile);
}

/** Docks, canals, locks, buoys and ship depots. */
class AIMarine {
  static ERR_MARINE_BASE = 2816
  static ERR_MARINE_MUST_BE_BUILT_ON_WATER = 2817
  static BT_DOCK = 0
  static BT_DEPOT = 1
  static BT_BUOY = 2
  static BT_LOCK = 3
  static BT_CANAL = 4

  /**
   * Tells whether a tile is part of a ship depot.
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsWaterDepotTile(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsDockTile(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsBuoyTile(tile);

  /**
   * Tells whether a tile is part of a lock.
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsLockTile(tile);

  /**
   * Tells whether a tile is a canal.
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsCanalTile(tile);

  /**
   * @param {integer} tile_from
   * @param {integer} tile_to
   * @returns {bool}
   */
  static function AreWaterTilesConnected(tile_from, tile_to);

  /**
   * @param {integer} tile
   * @param {integer} front
   * @returns {bool}
   */
  static function BuildWaterDepot(tile, front);

  /**
   * @param {integer} tile
   * @param {integer} station_id
   * @returns {bool}
   */
  static function BuildDock(tile, station_id);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function BuildBuoy(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function BuildLock(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function BuildCanal(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function RemoveWaterDepot(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function RemoveDock(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function RemoveBuoy(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function RemoveLock(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function RemoveCanal(tile);

  /**
   * @param {integer} build_type
   * @returns {integer}
   */
  static function GetBuildCost(build_type);
}

class AINewGRFList extends AIList {
  constructor();
}

class AINewGRF {
  /**
   * @param {integer} grfid
   * @returns {bool}
   */
  static function IsLoaded(grfid);

  /**
   * @param {integer} grfid
   * @returns {integer}
   */
  static function GetVersion(grfid);

  /**
   * @param {integer} grfid
   * @returns {string|null}
   */
  static function GetName(grfid);
}

class AIObjectType {
  /**
   * @param {integer} object_type
   * @returns {bool}
   */
  static function IsValidObjectType(object_type);

  /**
   * @param {integer} object_type
   * @returns {string|null}
   */
  static function GetName(object_type);

  /**
   * @param {integer} object_type
   * @returns {integer}
   */
  static function GetViews(object_type);

  /**
   * @param {integer} object_type
   * @param {integer} view
   * @param {integer} tile
   * @returns {bool}
   */
  static function BuildObject(object_type, view, tile);

  /**
   * @param {integer} grfid
   * @param {integer} grf_local_id
   * @returns {integer}
   */
  static function ResolveNewGRFID(grfid, grf_local_id);
}

class AIObjectTypeList extends AIList {
  constructor();
}

/** The orders of vehicles, counted from 0. */
class AIOrder {
  static ERR_ORDER_BASE = 2560
  static ERR_ORDER_TOO_MANY = 2561
  static ERR_ORDER_TOO_FAR_AWAY_FROM_PREVIOUS_DESTINATION = 2562
  static ERR_ORDER_AIRCRAFT_NOT_ENOUGH_RANGE = 2563
  static OF_NONE = 0
  static OF_NON_STOP_INTERMEDIATE = 1
  static OF_NON_STOP_DESTINATION = 2
  static OF_UNLOAD = 4
  static OF_TRANSFER = 8
  static OF_NO_UNLOAD = 16
  static OF_FULL_LOAD = 64
  static OF_FULL_LOAD_ANY = 96
  static OF_NO_LOAD = 128
  static OF_SERVICE_IF_NEEDED = 4
  static OF_STOP_IN_DEPOT = 8
  static OF_GOTO_NEAREST_DEPOT = 256
  static OF_NON_STOP_FLAGS = 3
  static OF_UNLOAD_FLAGS = 28
  static OF_LOAD_FLAGS = 224
  static OF_DEPOT_FLAGS = 268
  static OF_INVALID = 65535
  static OC_LOAD_PERCENTAGE = 0
  static OC_RELIABILITY = 1
  static OC_MAX_RELIABILITY = 7
  static OC_MAX_SPEED = 2
  static OC_AGE = 3
  static OC_REQUIRES_SERVICE = 4
  static OC_UNCONDITIONALLY = 5
  static OC_REMAINING_LIFETIME = 6
  static OC_INVALID = -1
  static CF_EQUALS = 0
  static CF_NOT_EQUALS = 1
  static CF_LESS_THAN = 2
  static CF_LESS_EQUALS = 3
  static CF_MORE_THAN = 4
  static CF_MORE_EQUALS = 5
  static CF_IS_TRUE = 6
  static CF_IS_FALSE = 7
  static CF_INVALID = -1
  static ORDER_CURRENT = 255
  static ORDER_INVALID = -1
  static STOPLOCATION_NEAR = 0
  static STOPLOCATION_MIDDLE = 1
  static STOPLOCATION_FAR = 2
  static STOPLOCATION_INVALID = -1

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @returns {bool}
   */
  static function IsValidVehicleOrder(vehicle_id, order_position);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @returns {bool}
   */
  static function IsGotoStationOrder(vehicle_id, order_position);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @returns {bool}
   */
  static function IsGotoDepotOrder(vehicle_id, order_position);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @returns {bool}
   */
  static function IsGotoWaypointOrder(vehicle_id, order_position);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @returns {bool}
   */
  static function IsConditionalOrder(vehicle_id, order_position);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @returns {bool}
   */
  static function IsVoidOrder(vehicle_id, order_position);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @returns {bool}
   */
  static function IsRefitOrder(vehicle_id, order_position);

  /**
   * @param {integer} vehicle_id
   * @returns {bool}
   */
  static function IsCurrentOrderPartOfOrderList(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @returns {integer}
   */
  static function ResolveOrderPosition(vehicle_id, order_position);

  /**
   * @param {integer} destination
   * @param {integer} order_flags
   * @returns {bool}
   */
  static function AreOrderFlagsValid(destination, order_flags);

  /**
   * @param {integer} condition
   * @param {integer} compare
   * @returns {bool}
   */
  static function IsValidConditionalOrder(condition, compare);

  /**
   * Returns how many orders a vehicle has.
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetOrderCount(vehicle_id);

  /**
   * Returns a tile of the place that an order leads to.
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @returns {integer}
   */
  static function GetOrderDestination(vehicle_id, order_position);

  /**
   * Returns an order's `OF_` flags.
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @returns {integer}
   */
  static function GetOrderFlags(vehicle_id, order_position);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @returns {integer}
   */
  static function GetOrderJumpTo(vehicle_id, order_position);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @returns {integer}
   */
  static function GetOrderCondition(vehicle_id, order_position);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @returns {integer}
   */
  static function GetOrderCompareFunction(vehicle_id, order_position);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @returns {integer}
   */
  static function GetOrderCompareValue(vehicle_id, order_position);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @returns {integer}
   */
  static function GetStopLocation(vehicle_id, order_position);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @returns {integer}
   */
  static function GetOrderRefit(vehicle_id, order_position);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @param {integer} jump_to
   * @returns {bool}
   */
  static function SetOrderJumpTo(vehicle_id, order_position, jump_to);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @param {integer} condition
   * @returns {bool}
   */
  static function SetOrderCondition(vehicle_id, order_position, condition);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @param {integer} compare
   * @returns {bool}
   */
  static function SetOrderCompareFunction(vehicle_id, order_position, compare);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @param {integer} value
   * @returns {bool}
   */
  static function SetOrderCompareValue(vehicle_id, order_position, value);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @param {integer} stop_location
   * @returns {bool}
   */
  static function SetStopLocation(vehicle_id, order_position, stop_location);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @param {integer} refit_cargo
   * @returns {bool}
   */
  static function SetOrderRefit(vehicle_id, order_position, refit_cargo);

  /**
   * Adds a last order to go to the station, depot or waypoint on a tile.
   * @param {integer} vehicle_id
   * @param {integer} destination
   * @param {integer} order_flags
   * @returns {bool}
   */
  static function AppendOrder(vehicle_id, destination, order_flags);

  /**
   * @param {integer} vehicle_id
   * @param {integer} jump_to
   * @returns {bool}
   */
  static function AppendConditionalOrder(vehicle_id, jump_to);

  /**
   * Adds an order before the one at this position.
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @param {integer} destination
   * @param {integer} order_flags
   * @returns {bool}
   */
  static function InsertOrder(vehicle_id, order_position, destination, order_flags);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @param {integer} jump_to
   * @returns {bool}
   */
  static function InsertConditionalOrder(vehicle_id, order_position, jump_to);

  /**
   * Removes an order. Later ones move up.
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @returns {bool}
   */
  static function RemoveOrder(vehicle_id, order_position);

  /**
   * Replaces an order's `OF_` flags.
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @param {integer} order_flags
   * @returns {bool}
   */
  static function SetOrderFlags(vehicle_id, order_position, order_flags);

  /**
   * @param {integer} vehicle_id
   * @param {integer} order_position_move
   * @param {integer} order_position_target
   * @returns {bool}
   */
  static function MoveOrder(vehicle_id, order_position_move, order_position_target);

  /**
   * Makes a vehicle go on with the order at this position.
   * @param {integer} vehicle_id
   * @param {integer} next_order
   * @returns {bool}
   */
  static function SkipToOrder(vehicle_id, next_order);

  /**
   * @param {integer} vehicle_id
   * @param {integer} main_vehicle_id
   * @returns {bool}
   */
  static function CopyOrders(vehicle_id, main_vehicle_id);

  /**
   * Makes a vehicle follow the same list of orders as another.
   * @param {integer} vehicle_id
   * @param {integer} main_vehicle_id
   * @returns {bool}
   */
  static function ShareOrders(vehicle_id, main_vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @returns {bool}
   */
  static function UnshareOrders(vehicle_id);

  /**
   * @param {integer} vehicle_type
   * @param {integer} origin_tile
   * @param {integer} dest_tile
   * @returns {integer}
   */
  static function GetOrderDistance(vehicle_type, origin_tile, dest_tile);

  /**
   * @deprecated Only up to API version 0.7.
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @param {integer} order_flags
   * @returns {bool}
   */
  static function ChangeOrder(vehicle_id, order_position, order_flags);

  /** @deprecated Only up to API version 1.1. Use `OF_NONE`. */
  static AIOF_NONE = 0

  /** @deprecated Only up to API version 1.1. Use `OF_NON_STOP_INTERMEDIATE`. */
  static AIOF_NON_STOP_INTERMEDIATE = 1

  /** @deprecated Only up to API version 1.1. Use `OF_NON_STOP_DESTINATION`. */
  static AIOF_NON_STOP_DESTINATION = 2

  /** @deprecated Only up to API version 1.1. Use `OF_UNLOAD`. */
  static AIOF_UNLOAD = 4

  /** @deprecated Only up to API version 1.1. Use `OF_TRANSFER`. */
  static AIOF_TRANSFER = 8

  /** @deprecated Only up to API version 1.1. Use `OF_NO_UNLOAD`. */
  static AIOF_NO_UNLOAD = 16

  /** @deprecated Only up to API version 1.1. Use `OF_FULL_LOAD`. */
  static AIOF_FULL_LOAD = 64

  /** @deprecated Only up to API version 1.1. Use `OF_FULL_LOAD_ANY`. */
  static AIOF_FULL_LOAD_ANY = 96

  /** @deprecated Only up to API version 1.1. Use `OF_NO_LOAD`. */
  static AIOF_NO_LOAD = 128

  /** @deprecated Only up to API version 1.1. Use `OF_SERVICE_IF_NEEDED`. */
  static AIOF_SERVICE_IF_NEEDED = 4

  /** @deprecated Only up to API version 1.1. Use `OF_STOP_IN_DEPOT`. */
  static AIOF_STOP_IN_DEPOT = 8

  /** @deprecated Only up to API version 1.1. Use `OF_GOTO_NEAREST_DEPOT`. */
  static AIOF_GOTO_NEAREST_DEPOT = 256

  /** @deprecated Only up to API version 1.1. Use `OF_NON_STOP_FLAGS`. */
  static AIOF_NON_STOP_FLAGS = 3

  /** @deprecated Only up to API version 1.1. Use `OF_UNLOAD_FLAGS`. */
  static AIOF_UNLOAD_FLAGS = 28

  /** @deprecated Only up to API version 1.1. Use `OF_LOAD_FLAGS`. */
  static AIOF_LOAD_FLAGS = 224

  /** @deprecated Only up to API version 1.1. Use `OF_DEPOT_FLAGS`. */
  static AIOF_DEPOT_FLAGS = 268

  /** @deprecated Only up to API version 1.1. Use `OF_INVALID`. */
  static AIOF_INVALID = 65535
}

/** A queue of any values, which gives back the lowest priority first. */
class AIPriorityQueue {
  /**
   * @param {any} item
   * @param {integer} priority
   * @returns {bool}
   */
  function Insert(item, priority);

  /** @returns {any} */
  function Pop();

  /** @returns {any} */
  function Peek();

  /**
   * @param {any} item
   * @returns {bool}
   */
  function Exists(item);

  function Clear();

  /** @returns {bool} */
  function IsEmpty();

  /** @returns {integer} */
  function Count();
}

/** Track, signals, railway stations and depots. */
class AIRail {
  static ERR_RAIL_BASE = 2048
  static ERR_CROSSING_ON_ONEWAY_ROAD = 2049
  static ERR_UNSUITABLE_TRACK = 2050
  static ERR_RAILTYPE_DISALLOWS_CROSSING = 2051
  static RAILTYPE_INVALID = -1
  static RAILTRACK_NE_SW = 1
  static RAILTRACK_NW_SE = 2
  static RAILTRACK_NW_NE = 4
  static RAILTRACK_SW_SE = 8
  static RAILTRACK_NW_SW = 16
  static RAILTRACK_NE_SE = 32
  static RAILTRACK_INVALID = 255
  static SIGNALTYPE_NORMAL = 0
  static SIGNALTYPE_ENTRY = 1
  static SIGNALTYPE_EXIT = 2
  static SIGNALTYPE_COMBO = 3
  static SIGNALTYPE_PBS = 4
  static SIGNALTYPE_PBS_ONEWAY = 5
  static SIGNALTYPE_TWOWAY = 8
  static SIGNALTYPE_NORMAL_TWOWAY = 8
  static SIGNALTYPE_ENTRY_TWOWAY = 9
  static SIGNALTYPE_EXIT_TWOWAY = 10
  static SIGNALTYPE_COMBO_TWOWAY = 11
  static SIGNALTYPE_NONE = 255
  static BT_TRACK = 0
  static BT_SIGNAL = 1
  static BT_DEPOT = 2
  static BT_STATION = 3
  static BT_WAYPOINT = 4

  /**
   * Returns the name of a type of track.
   * @param {integer} rail_type
   * @returns {string|null}
   */
  static function GetName(rail_type);

  /**
   * Tells whether a tile has track. Depots, bridges and tunnels don't count.
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsRailTile(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsLevelCrossingTile(tile);

  /**
   * Tells whether a tile is a railway depot.
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsRailDepotTile(tile);

  /**
   * Tells whether a tile is a railway platform.
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsRailStationTile(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsRailWaypointTile(tile);

  /**
   * @param {integer} rail_type
   * @returns {bool}
   */
  static function IsRailTypeAvailable(rail_type);

  /**
   * Returns the type of track that building commands use.
   * @returns {integer}
   */
  static function GetCurrentRailType();

  /**
   * Chooses the type of track for later building commands.
   * @param {integer} rail_type
   */
  static function SetCurrentRailType(rail_type);

  /**
   * @param {integer} engine_rail_type
   * @param {integer} track_rail_type
   * @returns {bool}
   */
  static function TrainCanRunOnRail(engine_rail_type, track_rail_type);

  /**
   * Tells whether an engine made for one type of track has power on another.
   * @param {integer} engine_rail_type
   * @param {integer} track_rail_type
   * @returns {bool}
   */
  static function TrainHasPowerOnRail(engine_rail_type, track_rail_type);

  /**
   * Returns the type of the track on a tile.
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetRailType(tile);

  /**
   * Changes the track in a rectangle to another type.
   * @param {integer} start_tile
   * @param {integer} end_tile
   * @param {integer} convert_to
   * @returns {bool}
   */
  static function ConvertRailType(start_tile, end_tile, convert_to);

  /**
   * @param {integer} depot
   * @returns {integer}
   */
  static function GetRailDepotFrontTile(depot);

  /**
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetRailStationDirection(tile);

  /**
   * Builds a depot whose door faces `front`.
   * @param {integer} tile
   * @param {integer} front
   * @returns {bool}
   */
  static function BuildRailDepot(tile, front);

  /**
   * Builds a station whose northern corner is at `tile`.
   * @param {integer} tile
   * @param {integer} direction
   * @param {integer} num_platforms
   * @param {integer} platform_length
   * @param {integer} station_id
   * @returns {bool}
   */
  static function BuildRailStation(tile, direction, num_platforms, platform_length, station_id);

  /**
   * @param {integer} tile
   * @param {integer} direction
   * @param {integer} num_platforms
   * @param {integer} platform_length
   * @param {integer} station_id
   * @param {integer} cargo_type
   * @param {integer} source_industry
   * @param {integer} goal_industry
   * @param {integer} distance
   * @param {bool} source_station
   * @returns {bool}
   */
  static function BuildNewGRFRailStation(tile, direction, num_platforms, platform_length, station_id, cargo_type, source_industry, goal_industry, distance, source_station);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function BuildRailWaypoint(tile);

  /**
   * @param {integer} tile
   * @param {integer} tile2
   * @param {bool} keep_rail
   * @returns {bool}
   */
  static function RemoveRailWaypointTileRectangle(tile, tile2, keep_rail);

  /**
   * @param {integer} tile
   * @param {integer} tile2
   * @param {bool} keep_rail
   * @returns {bool}
   */
  static function RemoveRailStationTileRectangle(tile, tile2, keep_rail);

  /**
   * Returns the `RAILTRACK_` pieces on a tile, as bits.
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetRailTracks(tile);

  /**
   * Lays one `RAILTRACK_` piece on a tile.
   * @param {integer} tile
   * @param {integer} rail_track
   * @returns {bool}
   */
  static function BuildRailTrack(tile, rail_track);

  /**
   * @param {integer} tile
   * @param {integer} rail_track
   * @returns {bool}
   */
  static function RemoveRailTrack(tile, rail_track);

  /**
   * Tells whether track on `tile` leads from one neighbour to another.
   * @param {integer} from
   * @param {integer} tile
   * @param {integer} to
   * @returns {bool}
   */
  static function AreTilesConnected(from, tile, to);

  /**
   * Lays a straight or diagonal run of track from `tile` to just before `to`.
   * @param {integer} from
   * @param {integer} tile
   * @param {integer} to
   * @returns {bool}
   */
  static function BuildRail(from, tile, to);

  /**
   * Takes up a run of track, given as for `BuildRail`.
   * @param {integer} from
   * @param {integer} tile
   * @param {integer} to
   * @returns {bool}
   */
  static function RemoveRail(from, tile, to);

  /**
   * Returns the `SIGNALTYPE_` of the signal that faces `front`.
   * @param {integer} tile
   * @param {integer} front
   * @returns {integer}
   */
  static function GetSignalType(tile, front);

  /**
   * Puts a signal on a tile, facing trains that come from `front`.
   * @param {integer} tile
   * @param {integer} front
   * @param {integer} signal
   * @returns {bool}
   */
  static function BuildSignal(tile, front, signal);

  /**
   * @param {integer} tile
   * @param {integer} front
   * @returns {bool}
   */
  static function RemoveSignal(tile, front);

  /**
   * @param {integer} railtype
   * @param {integer} build_type
   * @returns {integer}
   */
  static function GetBuildCost(railtype, build_type);

  /**
   * Returns the speed limit of a type of track, or 0 if it has none.
   * @param {integer} railtype
   * @returns {integer}
   */
  static function GetMaxSpeed(railtype);

  /**
   * @param {integer} railtype
   * @returns {integer}
   */
  static function GetMaintenanceCostFactor(railtype);

  /**
   * @deprecated Only up to API version 0.7.
   * @param {integer} tile
   * @returns {bool}
   */
  static function RemoveRailWaypoint(tile);

  /**
   * @deprecated Only up to API version 0.7.
   * @param {integer} tile
   * @param {integer} tile2
   * @returns {bool}
   */
  static function RemoveRailStationTileRect(tile, tile2);

  /** @deprecated Only up to API version 1.0. */
  static ERR_NONUNIFORM_STATIONS_DISABLED = 65535
}

class AIRailTypeList extends AIList {
  constructor();
}

/** Roads, tramways, their stops and depots. */
class AIRoad {
  static ERR_ROAD_BASE = 2304
  static ERR_ROAD_WORKS_IN_PROGRESS = 2305
  static ERR_ROAD_DRIVE_THROUGH_WRONG_DIRECTION = 2306
  static ERR_ROAD_CANNOT_BUILD_ON_TOWN_ROAD = 2307
  static ERR_ROAD_ONE_WAY_ROADS_CANNOT_HAVE_JUNCTIONS = 2308
  static ERR_ROADTYPE_DISALLOWS_CROSSING = 2309
  static ERR_UNSUITABLE_ROAD = 2310
  static ROADTYPE_ROAD = 0
  static ROADTYPE_TRAM = 1
  static ROADTYPE_INVALID = -1
  static ROADTRAMTYPES_ROAD = 1
  static ROADTRAMTYPES_TRAM = 2
  static ROADVEHTYPE_BUS = 0
  static ROADVEHTYPE_TRUCK = 1
  static BT_ROAD = 0
  static BT_DEPOT = 1
  static BT_BUS_STOP = 2
  static BT_TRUCK_STOP = 3

  /**
   * Returns the name of a type of road.
   * @param {integer} road_type
   * @returns {string|null}
   */
  static function GetName(road_type);

  /**
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetRoadVehicleTypeForCargo(cargo_type);

  /**
   * Tells whether a tile has road. Drive-through stops count; depots, bridges and tunnels don't.
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsRoadTile(tile);

  /**
   * Tells whether a tile is a road depot.
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsRoadDepotTile(tile);

  /**
   * Tells whether a tile is a bus or lorry stop.
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsRoadStationTile(tile);

  /**
   * Tells whether a tile is a stop on the road.
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsDriveThroughRoadStationTile(tile);

  /**
   * @param {integer} road_type
   * @returns {bool}
   */
  static function IsRoadTypeAvailable(road_type);

  /**
   * Returns the type of road that building commands use.
   * @returns {integer}
   */
  static function GetCurrentRoadType();

  /**
   * Chooses the type of road for later commands. Call it before building any.
   * @param {integer} road_type
   */
  static function SetCurrentRoadType(road_type);

  /**
   * @param {integer} engine_road_type
   * @param {integer} road_road_type
   * @returns {bool}
   */
  static function RoadVehCanRunOnRoad(engine_road_type, road_road_type);

  /**
   * @param {integer} engine_road_type
   * @param {integer} road_road_type
   * @returns {bool}
   */
  static function RoadVehHasPowerOnRoad(engine_road_type, road_road_type);

  /**
   * @param {integer} start_tile
   * @param {integer} end_tile
   * @param {integer} road_type
   * @returns {bool}
   */
  static function ConvertRoadType(start_tile, end_tile, road_type);

  /**
   * @param {integer} tile
   * @param {integer} road_type
   * @returns {bool}
   */
  static function HasRoadType(tile, road_type);

  /**
   * Tells whether a vehicle can drive from a tile to its neighbour.
   * @param {integer} tile_from
   * @param {integer} tile_to
   * @returns {bool}
   */
  static function AreRoadTilesConnected(tile_from, tile_to);

  /**
   * @param {integer} slope
   * @param {integer[]} existing
   * @param {integer} start
   * @param {integer} end
   * @returns {integer}
   */
  static function CanBuildConnectedRoadParts(slope, existing, start, end);

  /**
   * @param {integer} tile
   * @param {integer} start
   * @param {integer} end
   * @returns {integer}
   */
  static function CanBuildConnectedRoadPartsHere(tile, start, end);

  /**
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetNeighbourRoadCount(tile);

  /**
   * @param {integer} depot
   * @returns {integer}
   */
  static function GetRoadDepotFrontTile(depot);

  /**
   * Returns the tile that a stop's entrance faces.
   * @param {integer} station
   * @returns {integer}
   */
  static function GetRoadStationFrontTile(station);

  /**
   * @param {integer} station
   * @returns {integer}
   */
  static function GetDriveThroughBackTile(station);

  /**
   * Builds a straight road from the middle of one tile to the middle of another.
   * @param {integer} start
   * @param {integer} end
   * @returns {bool}
   */
  static function BuildRoad(start, end);

  /**
   * @param {integer} start
   * @param {integer} end
   * @returns {bool}
   */
  static function BuildOneWayRoad(start, end);

  /**
   * @param {integer} start
   * @param {integer} end
   * @returns {bool}
   */
  static function BuildRoadFull(start, end);

  /**
   * @param {integer} start
   * @param {integer} end
   * @returns {bool}
   */
  static function BuildOneWayRoadFull(start, end);

  /**
   * Builds a depot whose door faces `front`.
   * @param {integer} tile
   * @param {integer} front
   * @returns {bool}
   */
  static function BuildRoadDepot(tile, front);

  /**
   * Builds a bay stop whose entrance faces `front`.
   * @param {integer} tile
   * @param {integer} front
   * @param {integer} road_veh_type
   * @param {integer} station_id
   * @returns {bool}
   */
  static function BuildRoadStation(tile, front, road_veh_type, station_id);

  /**
   * Builds a stop on the road, along the axis through `front`.
   * @param {integer} tile
   * @param {integer} front
   * @param {integer} road_veh_type
   * @param {integer} station_id
   * @returns {bool}
   */
  static function BuildDriveThroughRoadStation(tile, front, road_veh_type, station_id);

  /**
   * @param {integer} start
   * @param {integer} end
   * @returns {bool}
   */
  static function RemoveRoad(start, end);

  /**
   * @param {integer} start
   * @param {integer} end
   * @returns {bool}
   */
  static function RemoveRoadFull(start, end);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function RemoveRoadDepot(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function RemoveRoadStation(tile);

  /**
   * @param {integer} roadtype
   * @param {integer} build_type
   * @returns {integer}
   */
  static function GetBuildCost(roadtype, build_type);

  /**
   * @param {integer} roadtype
   * @returns {integer}
   */
  static function GetRoadTramType(roadtype);

  /**
   * @param {integer} road_type
   * @returns {integer}
   */
  static function GetMaxSpeed(road_type);

  /**
   * @param {integer} roadtype
   * @returns {integer}
   */
  static function GetMaintenanceCostFactor(roadtype);
}

/** The types of road, tramway or both that can be built today. */
class AIRoadTypeList extends AIList {
  /** @param {integer} rtts */
  constructor(rtts);
}

class AISign {
  static ERR_SIGN_BASE = 1792
  static ERR_SIGN_TOO_MANY_SIGNS = 1793

  /**
   * @param {integer} sign_id
   * @returns {bool}
   */
  static function IsValidSign(sign_id);

  /**
   * @param {integer} sign_id
   * @param {string|null} name
   * @returns {bool}
   */
  static function SetName(sign_id, name);

  /**
   * Returns a sign's text.
   * @param {integer} sign_id
   * @returns {string|null}
   */
  static function GetName(sign_id);

  /**
   * @param {integer} sign_id
   * @returns {integer}
   */
  static function GetLocation(sign_id);

  /**
   * Puts a sign on a tile and returns its id.
   * @param {integer} location
   * @param {string|null} name
   * @returns {integer}
   */
  static function BuildSign(location, name);

  /**
   * Removes a sign.
   * @param {integer} sign_id
   * @returns {bool}
   */
  static function RemoveSign(sign_id);

  /**
   * @deprecated Only up to API version 0.7.
   * @returns {integer}
   */
  static function GetMaxSignID();
}

class AISignList extends AIList {
  constructor();

  /** @param {function(item: integer, ...): bool} filter_function */
  constructor(filter_function, ...);
}

/** Stations of every kind. */
class AIStation extends AIBaseStation {
  static ERR_STATION_BASE = 768
  static ERR_STATION_TOO_CLOSE_TO_ANOTHER_STATION = 769
  static ERR_STATION_TOO_MANY_STATIONS = 770
  static ERR_STATION_TOO_MANY_STATIONS_IN_TOWN = 771
  static STATION_TRAIN = 1
  static STATION_TRUCK_STOP = 2
  static STATION_BUS_STOP = 4
  static STATION_AIRPORT = 8
  static STATION_DOCK = 16
  static STATION_ANY = 31

  /**
   * Tells whether this station exists and the current company may use it.
   * @param {integer} station_id
   * @returns {bool}
   */
  static function IsValidStation(station_id);

  /**
   * Returns the station that a tile is part of.
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetStationID(tile);

  /**
   * Returns how much of a cargo waits at a station.
   * @param {integer} station_id
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetCargoWaiting(station_id, cargo_type);

  /**
   * @param {integer} station_id
   * @param {integer} from_station_id
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetCargoWaitingFrom(station_id, from_station_id, cargo_type);

  /**
   * @param {integer} station_id
   * @param {integer} via_station_id
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetCargoWaitingVia(station_id, via_station_id, cargo_type);

  /**
   * @param {integer} station_id
   * @param {integer} from_station_id
   * @param {integer} via_station_id
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetCargoWaitingFromVia(station_id, from_station_id, via_station_id, cargo_type);

  /**
   * @param {integer} station_id
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetCargoPlanned(station_id, cargo_type);

  /**
   * @param {integer} station_id
   * @param {integer} from_station_id
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetCargoPlannedFrom(station_id, from_station_id, cargo_type);

  /**
   * @param {integer} station_id
   * @param {integer} via_station_id
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetCargoPlannedVia(station_id, via_station_id, cargo_type);

  /**
   * @param {integer} station_id
   * @param {integer} from_station_id
   * @param {integer} via_station_id
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetCargoPlannedFromVia(station_id, from_station_id, via_station_id, cargo_type);

  /**
   * @param {integer} station_id
   * @param {integer} cargo_type
   * @returns {bool}
   */
  static function HasCargoRating(station_id, cargo_type);

  /**
   * Returns a station's rating for a cargo, as a percentage.
   * @param {integer} station_id
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetCargoRating(station_id, cargo_type);

  /**
   * Returns how many tiles beyond its edge a `STATION_` type serves. Not for airports.
   * @param {integer} station_type
   * @returns {integer}
   */
  static function GetCoverageRadius(station_type);

  /**
   * @param {integer} station_id
   * @returns {integer}
   */
  static function GetStationCoverageRadius(station_id);

  /**
   * @param {integer} station_id
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetDistanceManhattanToTile(station_id, tile);

  /**
   * @param {integer} station_id
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetDistanceSquareToTile(station_id, tile);

  /**
   * @param {integer} station_id
   * @param {integer} town_id
   * @returns {bool}
   */
  static function IsWithinTownInfluence(station_id, town_id);

  /**
   * Tells whether a station has a part of this `STATION_` type.
   * @param {integer} station_id
   * @param {integer} station_type
   * @returns {bool}
   */
  static function HasStationType(station_id, station_type);

  /**
   * @param {integer} station_id
   * @param {integer} road_type
   * @returns {bool}
   */
  static function HasRoadType(station_id, road_type);

  /**
   * @param {integer} station_id
   * @returns {integer}
   */
  static function GetNearestTown(station_id);

  /**
   * @param {integer} station_id
   * @returns {bool}
   */
  static function IsAirportClosed(station_id);

  /**
   * @param {integer} station_id
   * @returns {bool}
   */
  static function OpenCloseAirport(station_id);
}

/** The current company's stations that have a part of this `STATION_` type. */
class AIStationList extends AIList {
  /** @param {integer} station_type */
  constructor(station_type);
}

class AIStationList_Cargo extends AIList {
  static CS_BY_FROM = 0
  static CS_VIA_BY_FROM = 1
  static CS_BY_VIA = 2
  static CS_FROM_BY_VIA = 3
  static CM_WAITING = 0
  static CM_PLANNED = 1

  /**
   * @param {integer} mode
   * @param {integer} selector
   * @param {integer} station_id
   * @param {integer} cargo
   * @param {integer} other_station
   */
  constructor(mode, selector, station_id, cargo, other_station);
}

class AIStationList_CargoWaiting extends AIStationList_Cargo {
  /**
   * @param {integer} selector
   * @param {integer} station_id
   * @param {integer} cargo
   * @param {integer} other_station
   */
  constructor(selector, station_id, cargo, other_station);
}

class AIStationList_CargoPlanned extends AIStationList_Cargo {
  /**
   * @param {integer} selector
   * @param {integer} station_id
   * @param {integer} cargo
   * @param {integer} other_station
   */
  constructor(selector, station_id, cargo, other_station);
}

class AIStationList_CargoWaitingByFrom extends AIStationList_CargoWaiting {
  /**
   * @param {integer} station_id
   * @param {integer} cargo
   */
  constructor(station_id, cargo);
}

class AIStationList_CargoWaitingViaByFrom extends AIStationList_CargoWaiting {
  /**
   * @param {integer} station_id
   * @param {integer} cargo
   * @param {integer} via
   */
  constructor(station_id, cargo, via);
}

class AIStationList_CargoWaitingByVia extends AIStationList_CargoWaiting {
  /**
   * @param {integer} station_id
   * @param {integer} cargo
   */
  constructor(station_id, cargo);
}

class AIStationList_CargoWaitingFromByVia extends AIStationList_CargoWaiting {
  /**
   * @param {integer} station_id
   * @param {integer} cargo
   * @param {integer} from
   */
  constructor(station_id, cargo, from);
}

class AIStationList_CargoPlannedByFrom extends AIStationList_CargoPlanned {
  /**
   * @param {integer} station_id
   * @param {integer} cargo
   */
  constructor(station_id, cargo);
}

class AIStationList_CargoPlannedViaByFrom extends AIStationList_CargoPlanned {
  /**
   * @param {integer} station_id
   * @param {integer} cargo
   * @param {integer} via
   */
  constructor(station_id, cargo, via);
}

class AIStationList_CargoPlannedByVia extends AIStationList_CargoPlanned {
  /**
   * @param {integer} station_id
   * @param {integer} cargo
   */
  constructor(station_id, cargo);
}

class AIStationList_CargoPlannedFromByVia extends AIStationList_CargoPlanned {
  /**
   * @param {integer} station_id
   * @param {integer} cargo
   * @param {integer} from
   */
  constructor(station_id, cargo, from);
}

class AIStationList_Vehicle extends AIList {
  /** @param {integer} vehicle_id */
  constructor(vehicle_id);
}

class AISubsidy {
  static SPT_INDUSTRY = 0
  static SPT_TOWN = 1
  static SPT_INVALID = 255

  /**
   * @param {integer} subsidy_id
   * @returns {bool}
   */
  static function IsValidSubsidy(subsidy_id);

  /**
   * @param {integer} subsidy_id
   * @returns {bool}
   */
  static function IsAwarded(subsidy_id);

  /**
   * @param {integer} subsidy_id
   * @returns {integer}
   */
  static function GetAwardedTo(subsidy_id);

  /**
   * @param {integer} subsidy_id
   * @returns {integer}
   */
  static function GetExpireDate(subsidy_id);

  /**
   * @param {integer} subsidy_id
   * @returns {integer}
   */
  static function GetCargoType(subsidy_id);

  /**
   * @param {integer} subsidy_id
   * @returns {integer}
   */
  static function GetSourceType(subsidy_id);

  /**
   * @param {integer} subsidy_id
   * @returns {integer}
   */
  static function GetSourceIndex(subsidy_id);

  /**
   * @param {integer} subsidy_id
   * @returns {integer}
   */
  static function GetDestinationType(subsidy_id);

  /**
   * @param {integer} subsidy_id
   * @returns {integer}
   */
  static function GetDestinationIndex(subsidy_id);

  /**
   * @deprecated Only up to API version 0.7.
   * @param {integer} subsidy_id
   * @returns {bool}
   */
  static function SourceIsTown(subsidy_id);

  /**
   * @deprecated Only up to API version 0.7.
   * @param {integer} subsidy_id
   * @returns {integer}
   */
  static function GetSource(subsidy_id);

  /**
   * @deprecated Only up to API version 0.7.
   * @param {integer} subsidy_id
   * @returns {bool}
   */
  static function DestinationIsTown(subsidy_id);

  /**
   * @deprecated Only up to API version 0.7.
   * @param {integer} subsidy_id
   * @returns {integer}
   */
  static function GetDestination(subsidy_id);
}

class AISubsidyList extends AIList {
  constructor();

  /** @param {function(item: integer, ...): bool} filter_function */
  constructor(filter_function, ...);
}

/** Makes commands only tell whether they would succeed, for as long as a variable holds it. */
class AITestMode {
  constructor();
}

/** The land and what stands on it. */
class AITile {
  static ERR_TILE_BASE = 1536
  static ERR_TILE_TOO_HIGH = 1537
  static ERR_TILE_TOO_LOW = 1538
  static ERR_AREA_ALREADY_FLAT = 1539
  static ERR_EXCAVATION_WOULD_DAMAGE = 1540
  static ERR_LIMIT_REACHED = 1541
  static CORNER_W = 0
  static CORNER_S = 1
  static CORNER_E = 2
  static CORNER_N = 3
  static CORNER_INVALID = 255
  static SLOPE_FLAT = 0
  static SLOPE_W = 1
  static SLOPE_S = 2
  static SLOPE_E = 4
  static SLOPE_N = 8
  static SLOPE_STEEP = 16
  static SLOPE_NW = 9
  static SLOPE_SW = 3
  static SLOPE_SE = 6
  static SLOPE_NE = 12
  static SLOPE_EW = 5
  static SLOPE_NS = 10
  static SLOPE_ELEVATED = 15
  static SLOPE_NWS = 11
  static SLOPE_WSE = 7
  static SLOPE_SEN = 14
  static SLOPE_ENW = 13
  static SLOPE_STEEP_W = 27
  static SLOPE_STEEP_S = 23
  static SLOPE_STEEP_E = 30
  static SLOPE_STEEP_N = 29
  static SLOPE_INVALID = 65535
  static TRANSPORT_RAIL = 0
  static TRANSPORT_ROAD = 1
  static TRANSPORT_WATER = 2
  static TRANSPORT_AIR = 3
  static TRANSPORT_INVALID = -1
  static BT_FOUNDATION = 0
  static BT_TERRAFORM = 1
  static BT_BUILD_TREES = 2
  static BT_CLEAR_GRASS = 3
  static BT_CLEAR_ROUGH = 4
  static BT_CLEAR_ROCKY = 5
  static BT_CLEAR_FIELDS = 6
  static BT_CLEAR_HOUSE = 7
  static BT_CLEAR_WATER = 8
  static TERRAIN_NORMAL = 0
  static TERRAIN_DESERT = 1
  static TERRAIN_RAINFOREST = 2
  static TERRAIN_SNOW = 3

  /**
   * Tells whether a tile holds nothing that building would not clear by itself.
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsBuildable(tile);

  /**
   * Tells whether every tile of a rectangle is buildable.
   * @param {integer} tile
   * @param {integer} width
   * @param {integer} height
   * @returns {bool}
   */
  static function IsBuildableRectangle(tile, width, height);

  /**
   * Tells whether a tile is open sea.
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsSeaTile(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsRiverTile(tile);

  /**
   * Tells whether a tile is sea, river or canal, and not shore.
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsWaterTile(tile);

  /**
   * Tells whether a tile is shore.
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsCoastTile(tile);

  /**
   * Tells whether a tile is part of any station.
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsStationTile(tile);

  /**
   * @param {integer} slope
   * @returns {bool}
   */
  static function IsSteepSlope(slope);

  /**
   * @param {integer} slope
   * @returns {bool}
   */
  static function IsHalftileSlope(slope);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function HasTreeOnTile(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsFarmTile(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsRockTile(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsRoughTile(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsSnowTile(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsDesertTile(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsHouseTile(tile);

  /**
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetTerrainType(tile);

  /**
   * Returns a tile's `SLOPE_`: a bit for each raised corner.
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetSlope(tile);

  /**
   * Returns the slope with high and low corners exchanged.
   * @param {integer} slope
   * @returns {integer}
   */
  static function GetComplementSlope(slope);

  /**
   * Returns the height of a tile's lowest corner.
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetMinHeight(tile);

  /**
   * Returns the height of a tile's highest corner.
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetMaxHeight(tile);

  /**
   * Returns the height of one `CORNER_` of a tile.
   * @param {integer} tile
   * @param {integer} corner
   * @returns {integer}
   */
  static function GetCornerHeight(tile, corner);

  /**
   * Returns the company that owns a tile, or `COMPANY_INVALID`.
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetOwner(tile);

  /**
   * Tells whether a tile carries a `TRANSPORT_` kind, on bridges and in stations too.
   * @param {integer} tile
   * @param {integer} transport_type
   * @returns {bool}
   */
  static function HasTransportType(tile, transport_type);

  /**
   * Returns how well a station here would accept a cargo. It takes 8 to accept it at all.
   * @param {integer} tile
   * @param {integer} cargo_type
   * @param {integer} width
   * @param {integer} height
   * @param {integer} radius
   * @returns {integer}
   */
  static function GetCargoAcceptance(tile, cargo_type, width, height, radius);

  /**
   * Returns how many sources of a cargo a station here would reach.
   * @param {integer} tile
   * @param {integer} cargo_type
   * @param {integer} width
   * @param {integer} height
   * @param {integer} radius
   * @returns {integer}
   */
  static function GetCargoProduction(tile, cargo_type, width, height, radius);

  /**
   * Returns the distance between two tiles as |dx| + |dy|.
   * @param {integer} tile_from
   * @param {integer} tile_to
   * @returns {integer}
   */
  static function GetDistanceManhattanToTile(tile_from, tile_to);

  /**
   * @param {integer} tile_from
   * @param {integer} tile_to
   * @returns {integer}
   */
  static function GetDistanceSquareToTile(tile_from, tile_to);

  /**
   * Raises the corners that the `SLOPE_` bits name.
   * @param {integer} tile
   * @param {integer} slope
   * @returns {bool}
   */
  static function RaiseTile(tile, slope);

  /**
   * Lowers the corners that the `SLOPE_` bits name.
   * @param {integer} tile
   * @param {integer} slope
   * @returns {bool}
   */
  static function LowerTile(tile, slope);

  /**
   * Brings a rectangle to the height of its first corner.
   * @param {integer} start_tile
   * @param {integer} end_tile
   * @returns {bool}
   */
  static function LevelTiles(start_tile, end_tile);

  /**
   * Clears whatever stands on a tile.
   * @param {integer} tile
   * @returns {bool}
   */
  static function DemolishTile(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function PlantTree(tile);

  /**
   * @param {integer} tile
   * @param {integer} width
   * @param {integer} height
   * @returns {bool}
   */
  static function PlantTreeRectangle(tile, width, height);

  /**
   * @param {integer} tile
   * @param {integer} town_id
   * @returns {bool}
   */
  static function IsWithinTownInfluence(tile, town_id);

  /**
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetTownAuthority(tile);

  /**
   * Returns the town nearest to a tile.
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetClosestTown(tile);

  /**
   * @param {integer} build_type
   * @returns {integer}
   */
  static function GetBuildCost(build_type);

  /**
   * @deprecated Only up to API version 0.7.
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetHeight(tile);
}

/** A list of tiles, empty at first. */
class AITileList extends AIList {
  /**
   * Adds every tile between two opposite corners.
   * @param {integer} tile_from
   * @param {integer} tile_to
   */
  function AddRectangle(tile_from, tile_to);

  /**
   * Adds one tile, if it is on the map.
   * @param {integer} tile
   */
  function AddTile(tile);

  /**
   * Removes every tile between two opposite corners.
   * @param {integer} tile_from
   * @param {integer} tile_to
   */
  function RemoveRectangle(tile_from, tile_to);

  /** @param {integer} tile */
  function RemoveTile(tile);
}

/** The tiles from which a station of this radius could deliver to an industry. */
class AITileList_IndustryAccepting extends AITileList {
  /**
   * @param {integer} industry_id
   * @param {integer} radius
   */
  constructor(industry_id, radius);
}

/** The tiles from which a station of this radius would get an industry's output. */
class AITileList_IndustryProducing extends AITileList {
  /**
   * @param {integer} industry_id
   * @param {integer} radius
   */
  constructor(industry_id, radius);
}

/** The tiles of a station's parts of this `STATION_` type. */
class AITileList_StationType extends AITileList {
  /**
   * @param {integer} station_id
   * @param {integer} station_type
   */
  constructor(station_id, station_type);
}

class AITileList_StationCoverage extends AITileList {
  /** @param {integer} station_id */
  constructor(station_id);
}

/** The towns on the map. */
class AITown {
  static TOWN_ACTION_ADVERTISE_SMALL = 0
  static TOWN_ACTION_ADVERTISE_MEDIUM = 1
  static TOWN_ACTION_ADVERTISE_LARGE = 2
  static TOWN_ACTION_ROAD_REBUILD = 3
  static TOWN_ACTION_BUILD_STATUE = 4
  static TOWN_ACTION_FUND_BUILDINGS = 5
  static TOWN_ACTION_BUY_RIGHTS = 6
  static TOWN_ACTION_BRIBE = 7
  static TOWN_RATING_NONE = 0
  static TOWN_RATING_APPALLING = 1
  static TOWN_RATING_VERY_POOR = 2
  static TOWN_RATING_POOR = 3
  static TOWN_RATING_MEDIOCRE = 4
  static TOWN_RATING_GOOD = 5
  static TOWN_RATING_VERY_GOOD = 6
  static TOWN_RATING_EXCELLENT = 7
  static TOWN_RATING_OUTSTANDING = 8
  static TOWN_RATING_INVALID = -1
  static ROAD_LAYOUT_ORIGINAL = 0
  static ROAD_LAYOUT_BETTER_ROADS = 1
  static ROAD_LAYOUT_2x2 = 2
  static ROAD_LAYOUT_3x3 = 3
  static ROAD_LAYOUT_RANDOM = 4
  static ROAD_LAYOUT_INVALID = -1
  static TOWN_SIZE_SMALL = 0
  static TOWN_SIZE_MEDIUM = 1
  static TOWN_SIZE_LARGE = 2
  static TOWN_SIZE_INVALID = -1
  static TOWN_GROWTH_NONE = 65535
  static TOWN_GROWTH_NORMAL = 65536

  /** @returns {integer} */
  static function GetTownCount();

  /**
   * Tells whether this town exists.
   * @param {integer} town_id
   * @returns {bool}
   */
  static function IsValidTown(town_id);

  /**
   * Returns a town's name.
   * @param {integer} town_id
   * @returns {string|null}
   */
  static function GetName(town_id);

  /**
   * Returns how many people live in a town.
   * @param {integer} town_id
   * @returns {integer}
   */
  static function GetPopulation(town_id);

  /**
   * @param {integer} town_id
   * @returns {integer}
   */
  static function GetHouseCount(town_id);

  /**
   * Returns the tile at a town's centre.
   * @param {integer} town_id
   * @returns {integer}
   */
  static function GetLocation(town_id);

  /**
   * @param {integer} town_id
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetLastMonthProduction(town_id, cargo_type);

  /**
   * @param {integer} town_id
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetLastMonthSupplied(town_id, cargo_type);

  /**
   * @param {integer} town_id
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetLastMonthTransportedPercentage(town_id, cargo_type);

  /**
   * @param {integer} town_id
   * @param {integer} towneffect_id
   * @returns {integer}
   */
  static function GetLastMonthReceived(town_id, towneffect_id);

  /**
   * @param {integer} town_id
   * @param {integer} towneffect_id
   * @returns {integer}
   */
  static function GetCargoGoal(town_id, towneffect_id);

  /**
   * @param {integer} town_id
   * @returns {integer}
   */
  static function GetGrowthRate(town_id);

  /**
   * @param {integer} town_id
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetDistanceManhattanToTile(town_id, tile);

  /**
   * @param {integer} town_id
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetDistanceSquareToTile(town_id, tile);

  /**
   * @param {integer} town_id
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsWithinTownInfluence(town_id, tile);

  /**
   * @param {integer} town_id
   * @returns {bool}
   */
  static function HasStatue(town_id);

  /**
   * @param {integer} town_id
   * @returns {bool}
   */
  static function IsCity(town_id);

  /**
   * @param {integer} town_id
   * @returns {integer}
   */
  static function GetRoadReworkDuration(town_id);

  /**
   * @param {integer} town_id
   * @returns {integer}
   */
  static function GetFundBuildingsDuration(town_id);

  /**
   * @param {integer} town_id
   * @returns {integer}
   */
  static function GetExclusiveRightsCompany(town_id);

  /**
   * @param {integer} town_id
   * @returns {integer}
   */
  static function GetExclusiveRightsDuration(town_id);

  /**
   * @param {integer} town_id
   * @param {integer} town_action
   * @returns {bool}
   */
  static function IsActionAvailable(town_id, town_action);

  /**
   * @param {integer} town_id
   * @param {integer} town_action
   * @returns {bool}
   */
  static function PerformTownAction(town_id, town_action);

  /**
   * @param {integer} tile
   * @param {integer} size
   * @param {bool} city
   * @param {integer} layout
   * @param {string|null} name
   * @returns {bool}
   */
  static function FoundTown(tile, size, city, layout, name);

  /**
   * Returns a town's `TOWN_RATING_` opinion of a company.
   * @param {integer} town_id
   * @param {integer} company_id
   * @returns {integer}
   */
  static function GetRating(town_id, company_id);

  /**
   * Returns how much more airport noise a town will bear.
   * @param {integer} town_id
   * @returns {integer}
   */
  static function GetAllowedNoise(town_id);

  /**
   * @param {integer} town_id
   * @returns {integer}
   */
  static function GetRoadLayout(town_id);

  /**
   * @deprecated Only up to API version 0.7.
   * @param {integer} town_id
   * @param {integer} cargo_id
   * @returns {integer}
   */
  static function GetMaxProduction(town_id, cargo_id);

  /**
   * @deprecated Only up to API version 1.1. Use `GetLastMonthSupplied`.
   * @param {integer} town_id
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetLastMonthTransported(town_id, cargo_type);
}

/** All the towns, or those that a filter accepts. */
class AITownList extends AIList {
  constructor();

  /** @param {function(item: integer, ...): bool} filter_function */
  constructor(filter_function, ...);
}

class AITownEffectList extends AIList {
  constructor();
}

class AITunnel {
  static ERR_TUNNEL_BASE = 1280
  static ERR_TUNNEL_CANNOT_BUILD_ON_WATER = 1281
  static ERR_TUNNEL_START_SITE_UNSUITABLE = 1282
  static ERR_TUNNEL_ANOTHER_TUNNEL_IN_THE_WAY = 1283
  static ERR_TUNNEL_END_SITE_UNSUITABLE = 1284

  /**
   * Tells whether a tile is the mouth of a tunnel.
   * @param {integer} tile
   * @returns {bool}
   */
  static function IsTunnelTile(tile);

  /**
   * Returns where a tunnel from this tile comes out, or would.
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetOtherTunnelEnd(tile);

  /**
   * Digs a tunnel into the slope on a tile.
   * @param {integer} vehicle_type
   * @param {integer} start
   * @returns {bool}
   */
  static function BuildTunnel(vehicle_type, start);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function RemoveTunnel(tile);
}

/** Trains, road vehicles, ships and aircraft. */
class AIVehicle {
  static ERR_VEHICLE_BASE = 512
  static ERR_VEHICLE_TOO_MANY = 513
  static ERR_VEHICLE_NOT_AVAILABLE = 514
  static ERR_VEHICLE_BUILD_DISABLED = 515
  static ERR_VEHICLE_WRONG_DEPOT = 516
  static ERR_VEHICLE_CANNOT_SEND_TO_DEPOT = 517
  static ERR_VEHICLE_CANNOT_START_STOP = 518
  static ERR_VEHICLE_CANNOT_TURN = 519
  static ERR_VEHICLE_CANNOT_REFIT = 520
  static ERR_VEHICLE_IS_DESTROYED = 521
  static ERR_VEHICLE_NOT_IN_DEPOT = 522
  static ERR_VEHICLE_IN_FLIGHT = 523
  static ERR_VEHICLE_NO_POWER = 524
  static ERR_VEHICLE_TOO_LONG = 525
  static VT_RAIL = 0
  static VT_ROAD = 1
  static VT_WATER = 2
  static VT_AIR = 3
  static VT_INVALID = 255
  static VS_RUNNING = 0
  static VS_STOPPED = 1
  static VS_IN_DEPOT = 2
  static VS_AT_STATION = 3
  static VS_BROKEN = 4
  static VS_CRASHED = 5
  static VS_INVALID = 255
  static VEHICLE_INVALID = 1048575

  /**
   * Tells whether this vehicle exists and is the current company's.
   * @param {integer} vehicle_id
   * @returns {bool}
   */
  static function IsValidVehicle(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @returns {bool}
   */
  static function IsPrimaryVehicle(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetNumWagons(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @param {string|null} name
   * @returns {bool}
   */
  static function SetName(vehicle_id, name);

  /**
   * Returns a vehicle's name.
   * @param {integer} vehicle_id
   * @returns {string|null}
   */
  static function GetName(vehicle_id);

  /**
   * Returns the tile that a vehicle is on.
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetLocation(vehicle_id);

  /**
   * Returns a vehicle's model.
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetEngineType(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @param {integer} wagon
   * @returns {integer}
   */
  static function GetWagonEngineType(vehicle_id, wagon);

  /**
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetUnitNumber(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetAge(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @param {integer} wagon
   * @returns {integer}
   */
  static function GetWagonAge(vehicle_id, wagon);

  /**
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetMaxAge(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetAgeLeft(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetCurrentSpeed(vehicle_id);

  /**
   * Returns the `VS_` state of a vehicle.
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetState(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetRunningCost(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetProfitThisYear(vehicle_id);

  /**
   * Returns a vehicle's income less its running costs, for last year.
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetProfitLastYear(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetCurrentValue(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetVehicleType(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetRoadType(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @returns {bool}
   */
  static function IsInDepot(vehicle_id);

  /**
   * Tells whether a vehicle stands stopped in a depot, as it must to be sold.
   * @param {integer} vehicle_id
   * @returns {bool}
   */
  static function IsStoppedInDepot(vehicle_id);

  /**
   * Buys a vehicle in a depot and returns its id. Test that with `IsValidVehicle`.
   * @param {integer} depot
   * @param {integer} engine_id
   * @returns {integer}
   */
  static function BuildVehicle(depot, engine_id);

  /**
   * @param {integer} depot
   * @param {integer} engine_id
   * @param {integer} cargo
   * @returns {integer}
   */
  static function BuildVehicleWithRefit(depot, engine_id, cargo);

  /**
   * @param {integer} depot
   * @param {integer} engine_id
   * @param {integer} cargo
   * @returns {integer}
   */
  static function GetBuildWithRefitCapacity(depot, engine_id, cargo);

  /**
   * Buys a copy of a vehicle, with its orders, and returns its id.
   * @param {integer} depot
   * @param {integer} vehicle_id
   * @param {bool} share_orders
   * @returns {integer}
   */
  static function CloneVehicle(depot, vehicle_id, share_orders);

  /**
   * @param {integer} source_vehicle_id
   * @param {integer} source_wagon
   * @param {integer} dest_vehicle_id
   * @param {integer} dest_wagon
   * @returns {bool}
   */
  static function MoveWagon(source_vehicle_id, source_wagon, dest_vehicle_id, dest_wagon);

  /**
   * @param {integer} source_vehicle_id
   * @param {integer} source_wagon
   * @param {integer} dest_vehicle_id
   * @param {integer} dest_wagon
   * @returns {bool}
   */
  static function MoveWagonChain(source_vehicle_id, source_wagon, dest_vehicle_id, dest_wagon);

  /**
   * @param {integer} vehicle_id
   * @param {integer} cargo
   * @returns {integer}
   */
  static function GetRefitCapacity(vehicle_id, cargo);

  /**
   * Converts a vehicle in a depot to carry another cargo.
   * @param {integer} vehicle_id
   * @param {integer} cargo
   * @returns {bool}
   */
  static function RefitVehicle(vehicle_id, cargo);

  /**
   * Sells a vehicle that is stopped in a depot.
   * @param {integer} vehicle_id
   * @returns {bool}
   */
  static function SellVehicle(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @param {integer} wagon
   * @returns {bool}
   */
  static function SellWagon(vehicle_id, wagon);

  /**
   * Sells a wagon and all those behind it.
   * @param {integer} vehicle_id
   * @param {integer} wagon
   * @returns {bool}
   */
  static function SellWagonChain(vehicle_id, wagon);

  /**
   * Sends a vehicle to stop in the nearest depot, or calls that off.
   * @param {integer} vehicle_id
   * @returns {bool}
   */
  static function SendVehicleToDepot(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @returns {bool}
   */
  static function SendVehicleToDepotForServicing(vehicle_id);

  /**
   * Starts a stopped vehicle, or stops a running one.
   * @param {integer} vehicle_id
   * @returns {bool}
   */
  static function StartStopVehicle(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @returns {bool}
   */
  static function ReverseVehicle(vehicle_id);

  /**
   * Returns how much of a cargo a vehicle holds, wagons included.
   * @param {integer} vehicle_id
   * @param {integer} cargo
   * @returns {integer}
   */
  static function GetCapacity(vehicle_id, cargo);

  /**
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetLength(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @param {integer} cargo
   * @returns {integer}
   */
  static function GetCargoLoad(vehicle_id, cargo);

  /**
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetGroupID(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @returns {bool}
   */
  static function IsArticulated(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @returns {bool}
   */
  static function HasSharedOrders(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetReliability(vehicle_id);

  /**
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetMaximumOrderDistance(vehicle_id);

  /**
   * @deprecated Only up to API version 0.7.
   * @param {integer} vehicle_id
   * @param {integer} order_position
   * @returns {bool}
   */
  static function SkipToVehicleOrder(vehicle_id, order_position);
}

/** The current company's vehicles, or those that a filter accepts. */
class AIVehicleList extends AIList {
  constructor();

  /** @param {function(item: integer, ...): bool} filter_function */
  constructor(filter_function, ...);
}

/** The vehicles whose orders include a station. */
class AIVehicleList_Station extends AIList {
  /** @param {integer} station_id */
  constructor(station_id);

  /**
   * @param {integer} station_id
   * @param {integer} vehicle_type
   */
  constructor(station_id, vehicle_type);
}

class AIVehicleList_Waypoint extends AIList {
  /** @param {integer} waypoint_id */
  constructor(waypoint_id);
}

class AIVehicleList_Depot extends AIList {
  /** @param {integer} tile */
  constructor(tile);
}

class AIVehicleList_SharedOrders extends AIList {
  /** @param {integer} vehicle_id */
  constructor(vehicle_id);
}

class AIVehicleList_Group extends AIList {
  /** @param {integer} group_id */
  constructor(group_id);
}

class AIVehicleList_DefaultGroup extends AIList {
  /** @param {integer} vehicle_type */
  constructor(vehicle_type);
}

class AIWaypoint extends AIBaseStation {
  static ERR_WAYPOINT_BASE = 3072
  static ERR_WAYPOINT_TOO_CLOSE_TO_ANOTHER_WAYPOINT = 3073
  static ERR_WAYPOINT_ADJOINS_MULTIPLE_WAYPOINTS = 3074
  static WAYPOINT_RAIL = 1
  static WAYPOINT_BUOY = 16
  static WAYPOINT_ANY = 17

  /**
   * @param {integer} waypoint_id
   * @returns {bool}
   */
  static function IsValidWaypoint(waypoint_id);

  /**
   * @param {integer} tile
   * @returns {integer}
   */
  static function GetWaypointID(tile);

  /**
   * @param {integer} waypoint_id
   * @param {integer} waypoint_type
   * @returns {bool}
   */
  static function HasWaypointType(waypoint_id, waypoint_type);

  /** @deprecated Only up to API version 0.7. */
  static WAYPOINT_INVALID = 65535
}

class AIWaypointList extends AIList {
  /** @param {integer} waypoint_type */
  constructor(waypoint_type);
}

class AIWaypointList_Vehicle extends AIList {
  /** @param {integer} vehicle_id */
  constructor(vehicle_id);
}

/** The base of the class in `library.nut`, which describes a library to the game. */
class AILibrary {
  /**
   * @callback
   * @returns {string}
   */
  function GetAuthor();

  /**
   * @callback
   * @returns {string}
   */
  function GetName();

  /**
   * @callback
   * @returns {string}
   */
  function GetShortName();

  /**
   * @callback
   * @returns {string}
   */
  function GetDescription();

  /**
   * @callback
   * @returns {integer}
   */
  function GetVersion();

  /**
   * @callback
   * @returns {string}
   */
  function GetDate();

  /**
   * Returns the name of the class in `main.nut` that `import` hands out.
   * @callback
   * @returns {string}
   */
  function CreateInstance();

  /**
   * @callback
   * @returns {string}
   */
  function GetAPIVersion();

  /**
   * @callback
   * @returns {string}
   */
  function GetURL();

  /**
   * Returns the part before the dot in the name that scripts import.
   * @callback
   * @returns {string}
   */
  function GetCategory();
}

/** @deprecated Only up to API version 1.0. Use `AIList`. */
class AIAbstractList extends AIList {}
