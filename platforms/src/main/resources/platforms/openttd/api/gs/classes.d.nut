// Written by `./bench import-openttd`. Do not edit.

/** Adds up what commands cost, for as long as a variable holds it. */
class GSAccounting {
  constructor();

  /**
   * Returns the cost of the commands since it was made or reset.
   * @returns {integer}
   */
  function GetCosts();

  /** Starts counting from zero again. */
  function ResetCosts();
}

class GSAdmin {
  /**
   * Sends a table, as JSON, to the programs on the admin port.
   * @param {table} data
   * @returns {bool}
   */
  static function Send(data);
}

/** Airports and their types. */
class GSAirport {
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

class GSAsyncMode {
  /** @param {bool} asynchronous */
  constructor(asynchronous);
}

/** Random numbers that are safe in a network game. */
class GSBase {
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
class GSBaseStation {
  static STATION_NEW = 65533
  static STATION_JOIN_ADJACENT = 65534
  static STATION_INVALID = 65535

  /**
   * @param {integer} station_id
   * @returns {bool}
   */
  static function IsValidBaseStation(station_id);

  /**
   * @param {integer} station_id
   * @returns {integer}
   */
  static function GetOwner(station_id);

  /**
   * Returns a station's name.
   * @param {integer} station_id
   * @returns {string|null}
   */
  static function GetName(station_id);

  /**
   * Renames a station. Names must be unique.
   * @param {integer} station_id
   * @param {string|GSText|null} name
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
class GSBridge {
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
class GSList {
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
   * @param {GSList} list
   */
  function AddList(list);

  /**
   * Exchanges the contents and order of two lists.
   * @param {GSList} list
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
   * @param {GSList} list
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
   * @param {GSList} list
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

  /** @param {GSList} original */
  function _cloned(original);
}

/** The types of bridge that can be built today. */
class GSBridgeList extends GSList {
  constructor();
}

/** The types of bridge that can span this many tiles. */
class GSBridgeList_Length extends GSList {
  /** @param {integer} length */
  constructor(length);
}

/** The kinds of cargo. */
class GSCargo {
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
class GSCargoList extends GSList {
  constructor();
}

class GSCargoList_IndustryAccepting extends GSList {
  /** @param {integer} industry_id */
  constructor(industry_id);
}

class GSCargoList_IndustryProducing extends GSList {
  /** @param {integer} industry_id */
  constructor(industry_id);
}

class GSCargoList_StationAccepting extends GSList {
  /** @param {integer} station_id */
  constructor(station_id);
}

class GSCargoMonitor {
  /**
   * Returns what a company has brought to a town since the last call.
   * @param {integer} company
   * @param {integer} cargo
   * @param {integer} town_id
   * @param {bool} keep_monitoring
   * @returns {integer}
   */
  static function GetTownDeliveryAmount(company, cargo, town_id, keep_monitoring);

  /**
   * @param {integer} company
   * @param {integer} cargo
   * @param {integer} industry_id
   * @param {bool} keep_monitoring
   * @returns {integer}
   */
  static function GetIndustryDeliveryAmount(company, cargo, industry_id, keep_monitoring);

  /**
   * @param {integer} company
   * @param {integer} cargo
   * @param {integer} town_id
   * @param {bool} keep_monitoring
   * @returns {integer}
   */
  static function GetTownPickupAmount(company, cargo, town_id, keep_monitoring);

  /**
   * @param {integer} company
   * @param {integer} cargo
   * @param {integer} industry_id
   * @param {bool} keep_monitoring
   * @returns {integer}
   */
  static function GetIndustryPickupAmount(company, cargo, industry_id, keep_monitoring);

  static function StopAllMonitoring();
}

class GSClient {
  static CLIENT_INVALID = 0
  static CLIENT_SERVER = 1
  static CLIENT_FIRST = 2

  /**
   * @param {integer} client
   * @returns {integer}
   */
  static function ResolveClientID(client);

  /**
   * @param {integer} client
   * @returns {string|null}
   */
  static function GetName(client);

  /**
   * @param {integer} client
   * @returns {integer}
   */
  static function GetCompany(client);

  /**
   * @param {integer} client
   * @returns {integer}
   */
  static function GetJoinDate(client);
}

class GSClientList extends GSList {
  constructor();
}

class GSClientList_Company extends GSList {
  /** @param {integer} company */
  constructor(company);
}

/** Companies and their money. */
class GSCompany {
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
  static EXPENSES_CONSTRUCTION = 0
  static EXPENSES_NEW_VEHICLES = 1
  static EXPENSES_TRAIN_RUN = 2
  static EXPENSES_ROADVEH_RUN = 3
  static EXPENSES_AIRCRAFT_RUN = 4
  static EXPENSES_SHIP_RUN = 5
  static EXPENSES_PROPERTY = 6
  static EXPENSES_TRAIN_INC = 7
  static EXPENSES_ROADVEH_INC = 8
  static EXPENSES_AIRCRAFT_INC = 9
  static EXPENSES_SHIP_INC = 10
  static EXPENSES_LOAN_INT = 11
  static EXPENSES_OTHER = 12
  static EXPENSES_INVALID = 255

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
   * @param {string|GSText|null} name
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
   * @param {string|GSText|null} name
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
   * @param {integer} company
   * @param {integer} amount
   * @returns {bool}
   */
  static function SetMaxLoanAmountForCompany(company, amount);

  /**
   * @param {integer} company
   * @returns {bool}
   */
  static function ResetMaxLoanAmountForCompany(company);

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
   * Pays money to a company, or takes it if `delta` is negative.
   * @param {integer} company
   * @param {integer} delta
   * @param {integer} expenses_type
   * @param {integer} tile
   * @returns {bool}
   */
  static function ChangeBankBalance(company, delta, expenses_type, tile);

  /**
   * Pays money to a company, or takes it if `delta` is negative.
   * @deprecated Only up to API version 1.10.
   * @param {integer} company
   * @param {integer} delta
   * @param {integer} expenses_type
   * @returns {bool}
   */
  static function ChangeBankBalance(company, delta, expenses_type);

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
}

/** Acts as a company, for as long as a variable holds it. */
class GSCompanyMode {
  /** @param {integer} company */
  constructor(company);

  /** @returns {bool} */
  static function IsValid();

  /** @returns {bool} */
  static function IsDeity();
}

/** The base of a script's main class. */
class GSController {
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
class GSDate {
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

  /** @returns {integer} */
  static function GetSystemTime();
}

/** The tiles of the current company's depots for one kind of transport. */
class GSDepotList extends GSList {
  /** @param {integer} transport_type */
  constructor(transport_type);
}

/** The models of vehicle. */
class GSEngine {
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
   * @returns {GSList}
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

  /**
   * @param {integer} engine_id
   * @param {integer} company_id
   * @returns {bool}
   */
  static function EnableForCompany(engine_id, company_id);

  /**
   * @param {integer} engine_id
   * @param {integer} company_id
   * @returns {bool}
   */
  static function DisableForCompany(engine_id, company_id);
}

/** The models of one `VT_` type that can be bought today. */
class GSEngineList extends GSList {
  /** @param {integer} vehicle_type */
  constructor(vehicle_type);
}

/** Why the last command failed. */
class GSError {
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
class GSEvent {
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
}

/** The queue of events. */
class GSEventController {
  /**
   * Tells whether the queue holds an event.
   * @returns {bool}
   */
  static function IsEventWaiting();

  /**
   * Takes the oldest event from the queue.
   * @returns {GSEvent}
   */
  static function GetNextEvent();
}

class GSEventVehicleCrashed extends GSEvent {
  static CRASH_TRAIN = 0
  static CRASH_RV_LEVEL_CROSSING = 1
  static CRASH_RV_UFO = 2
  static CRASH_PLANE_LANDING = 3
  static CRASH_AIRCRAFT_NO_AIRPORT = 4
  static CRASH_FLOODED = 5

  /**
   * @param {GSEvent} instance
   * @returns {GSEventVehicleCrashed}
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

class GSEventSubsidyOffer extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventSubsidyOffer}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetSubsidyID();
}

class GSEventSubsidyOfferExpired extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventSubsidyOfferExpired}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetSubsidyID();
}

class GSEventSubsidyAwarded extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventSubsidyAwarded}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetSubsidyID();
}

class GSEventSubsidyExpired extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventSubsidyExpired}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetSubsidyID();
}

class GSEventCompanyNew extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventCompanyNew}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetCompanyID();
}

class GSEventCompanyRenamed extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventCompanyRenamed}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetCompanyID();

  /** @returns {string|null} */
  function GetNewName();
}

class GSEventCompanyInTrouble extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventCompanyInTrouble}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetCompanyID();
}

class GSEventCompanyMerger extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventCompanyMerger}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetOldCompanyID();

  /** @returns {integer} */
  function GetNewCompanyID();
}

class GSEventCompanyBankrupt extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventCompanyBankrupt}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetCompanyID();
}

class GSEventIndustryOpen extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventIndustryOpen}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetIndustryID();
}

class GSEventIndustryClose extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventIndustryClose}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetIndustryID();
}

class GSEventStationFirstVehicle extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventStationFirstVehicle}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetStationID();

  /** @returns {integer} */
  function GetVehicleID();
}

class GSEventTownFounded extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventTownFounded}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetTownID();
}

class GSEventAdminPort extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventAdminPort}
   */
  static function Convert(instance);

  /** @returns {any} */
  function GetObject();
}

class GSEventWindowWidgetClick extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventWindowWidgetClick}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetWindowClass();

  /** @returns {integer} */
  function GetWindowNumber();

  /** @returns {integer} */
  function GetWidgetNumber();
}

class GSEventGoalQuestionAnswer extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventGoalQuestionAnswer}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetUniqueID();

  /** @returns {integer} */
  function GetCompany();

  /** @returns {integer} */
  function GetButton();
}

class GSEventCompanyTown extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventCompanyTown}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetCompanyID();

  /** @returns {integer} */
  function GetTownID();
}

class GSEventExclusiveTransportRights extends GSEventCompanyTown {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventExclusiveTransportRights}
   */
  static function Convert(instance);
}

class GSEventRoadReconstruction extends GSEventCompanyTown {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventRoadReconstruction}
   */
  static function Convert(instance);
}

class GSEventStoryPageButtonClick extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventStoryPageButtonClick}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetCompanyID();

  /** @returns {integer} */
  function GetStoryPageID();

  /** @returns {integer} */
  function GetElementID();
}

class GSEventStoryPageTileSelect extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventStoryPageTileSelect}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetCompanyID();

  /** @returns {integer} */
  function GetStoryPageID();

  /** @returns {integer} */
  function GetElementID();

  /** @returns {integer} */
  function GetTile();
}

class GSEventStoryPageVehicleSelect extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventStoryPageVehicleSelect}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetCompanyID();

  /** @returns {integer} */
  function GetStoryPageID();

  /** @returns {integer} */
  function GetElementID();

  /** @returns {integer} */
  function GetVehicleID();
}

class GSEventPresidentRenamed extends GSEvent {
  /**
   * @param {GSEvent} instance
   * @returns {GSEventPresidentRenamed}
   */
  static function Convert(instance);

  /** @returns {integer} */
  function GetCompanyID();

  /** @returns {string|null} */
  function GetNewName();
}

/** Makes commands take effect, for as long as a variable holds it. */
class GSExecMode {
  constructor();
}

class GSGame {
  static LT_TEMPERATE = 0
  static LT_ARCTIC = 1
  static LT_TROPIC = 2
  static LT_TOYLAND = 3

  /** @returns {bool} */
  static function Pause();

  /** @returns {bool} */
  static function Unpause();

  /** @returns {bool} */
  static function IsPaused();

  /** @returns {integer} */
  static function GetLandscape();

  /** @returns {bool} */
  static function IsMultiplayer();
}

/** The game's settings, by their names in `openttd.cfg`. */
class GSGameSettings {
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
   * Changes a game setting.
   * @param {string<GameSetting>} setting
   * @param {integer} value
   * @returns {bool}
   */
  static function SetValue(setting, value);

  /**
   * Tells whether the settings forbid AIs this `VT_` type.
   * @param {integer} vehicle_type
   * @returns {bool}
   */
  static function IsDisabledVehicleType(vehicle_type);
}

class GSGoal {
  static GOAL_INVALID = 65535
  static GT_NONE = 0
  static GT_TILE = 1
  static GT_INDUSTRY = 2
  static GT_TOWN = 3
  static GT_COMPANY = 4
  static GT_STORY_PAGE = 5
  static QT_QUESTION = 0
  static QT_INFORMATION = 1
  static QT_WARNING = 2
  static QT_ERROR = 3
  static BUTTON_CANCEL = 1
  static BUTTON_OK = 2
  static BUTTON_NO = 4
  static BUTTON_YES = 8
  static BUTTON_DECLINE = 16
  static BUTTON_ACCEPT = 32
  static BUTTON_IGNORE = 64
  static BUTTON_RETRY = 128
  static BUTTON_PREVIOUS = 256
  static BUTTON_NEXT = 512
  static BUTTON_STOP = 1024
  static BUTTON_START = 2048
  static BUTTON_GO = 4096
  static BUTTON_CONTINUE = 8192
  static BUTTON_RESTART = 16384
  static BUTTON_POSTPONE = 32768
  static BUTTON_SURRENDER = 65536
  static BUTTON_CLOSE = 131072

  /**
   * @param {integer} goal_id
   * @returns {bool}
   */
  static function IsValidGoal(goal_id);

  /**
   * @param {integer} company
   * @param {integer} type
   * @param {integer} destination
   * @returns {bool}
   */
  static function IsValidGoalDestination(company, type, destination);

  /**
   * Adds a goal for one company, or for all with `COMPANY_INVALID`, and returns its id.
   * @param {integer} company
   * @param {string|GSText|null} goal
   * @param {integer} type
   * @param {integer} destination
   * @returns {integer}
   */
  static function New(company, goal, type, destination);

  /**
   * Removes a goal.
   * @param {integer} goal_id
   * @returns {bool}
   */
  static function Remove(goal_id);

  /**
   * @param {integer} goal_id
   * @param {integer} type
   * @param {integer} destination
   * @returns {bool}
   */
  static function SetDestination(goal_id, type, destination);

  /**
   * Rewords a goal.
   * @param {integer} goal_id
   * @param {string|GSText|null} goal
   * @returns {bool}
   */
  static function SetText(goal_id, goal);

  /**
   * @param {integer} goal_id
   * @param {string|GSText|null} progress
   * @returns {bool}
   */
  static function SetProgress(goal_id, progress);

  /**
   * @param {integer} goal_id
   * @param {bool} complete
   * @returns {bool}
   */
  static function SetCompleted(goal_id, complete);

  /**
   * @param {integer} goal_id
   * @returns {bool}
   */
  static function IsCompleted(goal_id);

  /**
   * Opens a window with buttons. The answer comes as an event.
   * @param {integer} uniqueid
   * @param {integer} company
   * @param {string|GSText|null} question
   * @param {integer} type
   * @param {integer} buttons
   * @returns {bool}
   */
  static function Question(uniqueid, company, question, type, buttons);

  /**
   * @param {integer} uniqueid
   * @param {integer} client
   * @param {string|GSText|null} question
   * @param {integer} type
   * @param {integer} buttons
   * @returns {bool}
   */
  static function QuestionClient(uniqueid, client, question, type, buttons);

  /**
   * @param {integer} uniqueid
   * @returns {bool}
   */
  static function CloseQuestion(uniqueid);
}

/** Groups of vehicles. */
class GSGroup {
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
   * @param {string|GSText|null} name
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

class GSGroupList extends GSList {
  constructor();

  /** @param {function(item: integer, ...): bool} filter_function */
  constructor(filter_function, ...);
}

/** The industries on the map. */
class GSIndustry {
  static CAS_NOT_ACCEPTED = 0
  static CAS_ACCEPTED = 1
  static CAS_TEMP_REFUSED = 2
  static INDCTL_NO_PRODUCTION_DECREASE = 1
  static INDCTL_NO_PRODUCTION_INCREASE = 2
  static INDCTL_NO_CLOSURE = 4
  static INDCTL_EXTERNAL_PROD_LEVEL = 8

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
   * @returns {integer}
   */
  static function GetConstructionDate(industry_id);

  /**
   * @param {integer} industry_id
   * @param {string|GSText|null} text
   * @returns {bool}
   */
  static function SetText(industry_id, text);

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
  static function GetLastProductionYear(industry_id);

  /**
   * @param {integer} industry_id
   * @param {integer} cargo_type
   * @returns {integer}
   */
  static function GetCargoLastAcceptedDate(industry_id, cargo_type);

  /**
   * @param {integer} industry_id
   * @returns {integer}
   */
  static function GetControlFlags(industry_id);

  /**
   * @param {integer} industry_id
   * @param {integer} control_flags
   * @returns {bool}
   */
  static function SetControlFlags(industry_id, control_flags);

  /**
   * @param {integer} industry_id
   * @returns {integer}
   */
  static function GetExclusiveSupplier(industry_id);

  /**
   * @param {integer} industry_id
   * @param {integer} company_id
   * @returns {bool}
   */
  static function SetExclusiveSupplier(industry_id, company_id);

  /**
   * @param {integer} industry_id
   * @returns {integer}
   */
  static function GetExclusiveConsumer(industry_id);

  /**
   * @param {integer} industry_id
   * @param {integer} company_id
   * @returns {bool}
   */
  static function SetExclusiveConsumer(industry_id, company_id);

  /**
   * @param {integer} industry_id
   * @returns {integer}
   */
  static function GetProductionLevel(industry_id);

  /**
   * @param {integer} industry_id
   * @param {integer} prod_level
   * @param {bool} show_news
   * @param {string|GSText|null} custom_news
   * @returns {bool}
   */
  static function SetProductionLevel(industry_id, prod_level, show_news, custom_news);
}

/** All the industries, or those that a filter accepts. */
class GSIndustryList extends GSList {
  constructor();

  /** @param {function(item: integer, ...): bool} filter_function */
  constructor(filter_function, ...);
}

/** The industries that take a cargo. */
class GSIndustryList_CargoAccepting extends GSList {
  /** @param {integer} cargo_type */
  constructor(cargo_type);
}

/** The industries that make a cargo. */
class GSIndustryList_CargoProducing extends GSList {
  /** @param {integer} cargo_type */
  constructor(cargo_type);
}

class GSIndustryType {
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
   * @returns {GSList}
   */
  static function GetProducedCargo(industry_type);

  /**
   * @param {integer} industry_type
   * @returns {GSList}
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

class GSIndustryTypeList extends GSList {
  constructor();
}

/** The base of the class in `info.nut`, which describes a script to the game. */
class GSInfo {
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
  function IsDeveloperOnly();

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
}

class GSInfrastructure {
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

class GSLeagueTable {
  static LEAGUE_TABLE_INVALID = 255
  static LEAGUE_TABLE_ELEMENT_INVALID = 65535
  static LINK_NONE = 0
  static LINK_TILE = 1
  static LINK_INDUSTRY = 2
  static LINK_TOWN = 3
  static LINK_COMPANY = 4
  static LINK_STORY_PAGE = 5

  /**
   * @param {integer} table_id
   * @returns {bool}
   */
  static function IsValidLeagueTable(table_id);

  /**
   * @param {integer} element_id
   * @returns {bool}
   */
  static function IsValidLeagueTableElement(element_id);

  /**
   * @param {string|GSText|null} title
   * @param {string|GSText|null} header
   * @param {string|GSText|null} footer
   * @returns {integer}
   */
  static function New(title, header, footer);

  /**
   * @param {integer} table
   * @param {integer} rating
   * @param {integer} company
   * @param {string|GSText|null} text
   * @param {string|GSText|null} score
   * @param {integer} link_type
   * @param {integer} link_target
   * @returns {integer}
   */
  static function NewElement(table, rating, company, text, score, link_type, link_target);

  /**
   * @param {integer} element
   * @param {integer} company
   * @param {string|GSText|null} text
   * @param {integer} link_type
   * @param {integer} link_target
   * @returns {bool}
   */
  static function UpdateElementData(element, company, text, link_type, link_target);

  /**
   * @param {integer} element
   * @param {integer} rating
   * @param {string|GSText|null} score
   * @returns {bool}
   */
  static function UpdateElementScore(element, rating, score);

  /**
   * @param {integer} element
   * @returns {bool}
   */
  static function RemoveElement(element);
}

/** The script's debug window. */
class GSLog {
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
class GSMap {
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
class GSMarine {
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

class GSNewGRFList extends GSList {
  constructor();
}

class GSNewGRF {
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

class GSNews {
  static NT_ACCIDENT = 2
  static NT_COMPANY_INFO = 4
  static NT_ECONOMY = 7
  static NT_ADVICE = 11
  static NT_ACCEPTANCE = 13
  static NT_SUBSIDIES = 14
  static NT_GENERAL = 15
  static NR_NONE = 0
  static NR_TILE = 1
  static NR_STATION = 2
  static NR_INDUSTRY = 3
  static NR_TOWN = 4

  /**
   * Shows a news item to one company, or to all with `COMPANY_INVALID`.
   * @param {integer} type
   * @param {string|GSText|null} text
   * @param {integer} company
   * @param {integer} ref_type
   * @param {integer} reference
   * @returns {bool}
   */
  static function Create(type, text, company, ref_type, reference);

  /**
   * Shows a news item to one company, or to all with `COMPANY_INVALID`.
   * @deprecated Only up to API version 1.4.
   * @param {integer} type
   * @param {string|GSText|null} text
   * @param {integer} company
   * @returns {bool}
   */
  static function Create(type, text, company);
}

class GSObjectType {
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

class GSObjectTypeList extends GSList {
  constructor();
}

/** The orders of vehicles, counted from 0. */
class GSOrder {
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
}

/** A queue of any values, which gives back the lowest priority first. */
class GSPriorityQueue {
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
class GSRail {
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
}

class GSRailTypeList extends GSList {
  constructor();
}

/** Roads, tramways, their stops and depots. */
class GSRoad {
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
class GSRoadTypeList extends GSList {
  /** @param {integer} rtts */
  constructor(rtts);
}

class GSSign {
  static ERR_SIGN_BASE = 1792
  static ERR_SIGN_TOO_MANY_SIGNS = 1793

  /**
   * @param {integer} sign_id
   * @returns {bool}
   */
  static function IsValidSign(sign_id);

  /**
   * @param {integer} sign_id
   * @param {string|GSText|null} name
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
  static function GetOwner(sign_id);

  /**
   * @param {integer} sign_id
   * @returns {integer}
   */
  static function GetLocation(sign_id);

  /**
   * Puts a sign on a tile and returns its id.
   * @param {integer} location
   * @param {string|GSText|null} name
   * @returns {integer}
   */
  static function BuildSign(location, name);

  /**
   * Removes a sign.
   * @param {integer} sign_id
   * @returns {bool}
   */
  static function RemoveSign(sign_id);
}

class GSSignList extends GSList {
  constructor();

  /** @param {function(item: integer, ...): bool} filter_function */
  constructor(filter_function, ...);
}

/** Stations of every kind. */
class GSStation extends GSBaseStation {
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
class GSStationList extends GSList {
  /** @param {integer} station_type */
  constructor(station_type);
}

class GSStationList_Cargo extends GSList {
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

class GSStationList_CargoWaiting extends GSStationList_Cargo {
  /**
   * @param {integer} selector
   * @param {integer} station_id
   * @param {integer} cargo
   * @param {integer} other_station
   */
  constructor(selector, station_id, cargo, other_station);
}

class GSStationList_CargoPlanned extends GSStationList_Cargo {
  /**
   * @param {integer} selector
   * @param {integer} station_id
   * @param {integer} cargo
   * @param {integer} other_station
   */
  constructor(selector, station_id, cargo, other_station);
}

class GSStationList_CargoWaitingByFrom extends GSStationList_CargoWaiting {
  /**
   * @param {integer} station_id
   * @param {integer} cargo
   */
  constructor(station_id, cargo);
}

class GSStationList_CargoWaitingViaByFrom extends GSStationList_CargoWaiting {
  /**
   * @param {integer} station_id
   * @param {integer} cargo
   * @param {integer} via
   */
  constructor(station_id, cargo, via);
}

class GSStationList_CargoWaitingByVia extends GSStationList_CargoWaiting {
  /**
   * @param {integer} station_id
   * @param {integer} cargo
   */
  constructor(station_id, cargo);
}

class GSStationList_CargoWaitingFromByVia extends GSStationList_CargoWaiting {
  /**
   * @param {integer} station_id
   * @param {integer} cargo
   * @param {integer} from
   */
  constructor(station_id, cargo, from);
}

class GSStationList_CargoPlannedByFrom extends GSStationList_CargoPlanned {
  /**
   * @param {integer} station_id
   * @param {integer} cargo
   */
  constructor(station_id, cargo);
}

class GSStationList_CargoPlannedViaByFrom extends GSStationList_CargoPlanned {
  /**
   * @param {integer} station_id
   * @param {integer} cargo
   * @param {integer} via
   */
  constructor(station_id, cargo, via);
}

class GSStationList_CargoPlannedByVia extends GSStationList_CargoPlanned {
  /**
   * @param {integer} station_id
   * @param {integer} cargo
   */
  constructor(station_id, cargo);
}

class GSStationList_CargoPlannedFromByVia extends GSStationList_CargoPlanned {
  /**
   * @param {integer} station_id
   * @param {integer} cargo
   * @param {integer} from
   */
  constructor(station_id, cargo, from);
}

class GSStationList_Vehicle extends GSList {
  /** @param {integer} vehicle_id */
  constructor(vehicle_id);
}

class GSStoryPage {
  static STORY_PAGE_INVALID = 65535
  static STORY_PAGE_ELEMENT_INVALID = 65535
  static SPET_TEXT = 0
  static SPET_LOCATION = 1
  static SPET_GOAL = 2
  static SPET_BUTTON_PUSH = 3
  static SPET_BUTTON_TILE = 4
  static SPET_BUTTON_VEHICLE = 5
  static SPBF_NONE = 0
  static SPBF_FLOAT_LEFT = 1
  static SPBF_FLOAT_RIGHT = 2
  static SPBC_MOUSE = 0
  static SPBC_ZZZ = 1
  static SPBC_BUOY = 2
  static SPBC_QUERY = 3
  static SPBC_HQ = 4
  static SPBC_SHIP_DEPOT = 5
  static SPBC_SIGN = 6
  static SPBC_TREE = 7
  static SPBC_BUY_LAND = 8
  static SPBC_LEVEL_LAND = 9
  static SPBC_TOWN = 10
  static SPBC_INDUSTRY = 11
  static SPBC_ROCKY_AREA = 12
  static SPBC_DESERT = 13
  static SPBC_TRANSMITTER = 14
  static SPBC_AIRPORT = 15
  static SPBC_DOCK = 16
  static SPBC_CANAL = 17
  static SPBC_LOCK = 18
  static SPBC_RIVER = 19
  static SPBC_AQUEDUCT = 20
  static SPBC_BRIDGE = 21
  static SPBC_RAIL_STATION = 22
  static SPBC_TUNNEL_RAIL = 23
  static SPBC_TUNNEL_ELRAIL = 24
  static SPBC_TUNNEL_MONO = 25
  static SPBC_TUNNEL_MAGLEV = 26
  static SPBC_AUTORAIL = 27
  static SPBC_AUTOELRAIL = 28
  static SPBC_AUTOMONO = 29
  static SPBC_AUTOMAGLEV = 30
  static SPBC_WAYPOINT = 31
  static SPBC_RAIL_DEPOT = 32
  static SPBC_ELRAIL_DEPOT = 33
  static SPBC_MONO_DEPOT = 34
  static SPBC_MAGLEV_DEPOT = 35
  static SPBC_CONVERT_RAIL = 36
  static SPBC_CONVERT_ELRAIL = 37
  static SPBC_CONVERT_MONO = 38
  static SPBC_CONVERT_MAGLEV = 39
  static SPBC_AUTOROAD = 40
  static SPBC_AUTOTRAM = 41
  static SPBC_ROAD_DEPOT = 42
  static SPBC_BUS_STATION = 43
  static SPBC_TRUCK_STATION = 44
  static SPBC_ROAD_TUNNEL = 45
  static SPBC_CLONE_TRAIN = 46
  static SPBC_CLONE_ROADVEH = 47
  static SPBC_CLONE_SHIP = 48
  static SPBC_CLONE_AIRPLANE = 49
  static SPBC_DEMOLISH = 50
  static SPBC_LOWERLAND = 51
  static SPBC_RAISELAND = 52
  static SPBC_PICKSTATION = 53
  static SPBC_BUILDSIGNALS = 54
  static SPBC_DARK_BLUE = 0
  static SPBC_PALE_GREEN = 1
  static SPBC_PINK = 2
  static SPBC_YELLOW = 3
  static SPBC_RED = 4
  static SPBC_LIGHT_BLUE = 5
  static SPBC_GREEN = 6
  static SPBC_DARK_GREEN = 7
  static SPBC_BLUE = 8
  static SPBC_CREAM = 9
  static SPBC_MAUVE = 10
  static SPBC_PURPLE = 11
  static SPBC_ORANGE = 12
  static SPBC_BROWN = 13
  static SPBC_GREY = 14
  static SPBC_WHITE = 15

  /**
   * @param {integer} story_page_id
   * @returns {bool}
   */
  static function IsValidStoryPage(story_page_id);

  /**
   * @param {integer} story_page_element_id
   * @returns {bool}
   */
  static function IsValidStoryPageElement(story_page_element_id);

  /**
   * @param {integer} type
   * @returns {bool}
   */
  static function IsValidStoryPageElementType(type);

  /**
   * Adds a page to the story book and returns its id.
   * @param {integer} company
   * @param {string|GSText|null} title
   * @returns {integer}
   */
  static function New(company, title);

  /**
   * Adds a paragraph, place, goal or button to a page and returns its id.
   * @param {integer} story_page_id
   * @param {integer} type
   * @param {integer} reference
   * @param {string|GSText|null} text
   * @returns {integer}
   */
  static function NewElement(story_page_id, type, reference, text);

  /**
   * @param {integer} story_page_element_id
   * @param {integer} reference
   * @param {string|GSText|null} text
   * @returns {bool}
   */
  static function UpdateElement(story_page_element_id, reference, text);

  /**
   * @param {integer} story_page_id
   * @returns {integer}
   */
  static function GetPageSortValue(story_page_id);

  /**
   * @param {integer} story_page_element_id
   * @returns {integer}
   */
  static function GetPageElementSortValue(story_page_element_id);

  /**
   * @param {integer} story_page_id
   * @returns {integer}
   */
  static function GetCompany(story_page_id);

  /**
   * @param {integer} story_page_id
   * @returns {integer}
   */
  static function GetDate(story_page_id);

  /**
   * @param {integer} story_page_id
   * @param {integer} date
   * @returns {bool}
   */
  static function SetDate(story_page_id, date);

  /**
   * @param {integer} story_page_id
   * @param {string|GSText|null} title
   * @returns {bool}
   */
  static function SetTitle(story_page_id, title);

  /**
   * Opens the story book at a page.
   * @param {integer} story_page_id
   * @returns {bool}
   */
  static function Show(story_page_id);

  /**
   * @param {integer} story_page_id
   * @returns {bool}
   */
  static function Remove(story_page_id);

  /**
   * @param {integer} story_page_element_id
   * @returns {bool}
   */
  static function RemoveElement(story_page_element_id);

  /**
   * @param {integer} colour
   * @returns {bool}
   */
  static function IsValidStoryPageButtonColour(colour);

  /**
   * @param {integer} flags
   * @returns {bool}
   */
  static function IsValidStoryPageButtonFlags(flags);

  /**
   * @param {integer} cursor
   * @returns {bool}
   */
  static function IsValidStoryPageButtonCursor(cursor);

  /**
   * @param {integer} colour
   * @param {integer} flags
   * @returns {integer}
   */
  static function MakePushButtonReference(colour, flags);

  /**
   * @param {integer} colour
   * @param {integer} flags
   * @param {integer} cursor
   * @returns {integer}
   */
  static function MakeTileButtonReference(colour, flags, cursor);

  /**
   * @param {integer} colour
   * @param {integer} flags
   * @param {integer} cursor
   * @param {integer} vehtype
   * @returns {integer}
   */
  static function MakeVehicleButtonReference(colour, flags, cursor, vehtype);
}

class GSStoryPageElementList extends GSList {
  /** @param {integer} story_page_id */
  constructor(story_page_id);
}

class GSStoryPageList extends GSList {
  /** @param {integer} company */
  constructor(company);
}

class GSSubsidy {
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
   * @param {integer} cargo_type
   * @param {integer} from_type
   * @param {integer} from_id
   * @param {integer} to_type
   * @param {integer} to_id
   * @returns {bool}
   */
  static function Create(cargo_type, from_type, from_id, to_type, to_id);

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
}

class GSSubsidyList extends GSList {
  constructor();

  /** @param {function(item: integer, ...): bool} filter_function */
  constructor(filter_function, ...);
}

/** Makes commands only tell whether they would succeed, for as long as a variable holds it. */
class GSTestMode {
  constructor();
}

/**
 * A string from the script's `lang` files, with its parameters. `GSText.STR_NAME` is the string's id.
 * @partial
 */
class GSText {
  /** @param {integer} string */
  constructor(string, ...);

  /**
   * Gives one parameter, counted from 1.
   * @param {integer} parameter
   * @param {any} value
   */
  function SetParam(parameter, value);

  /**
   * Gives the next parameter, and returns this text.
   * @param {any} value
   * @returns {GSText}
   */
  function AddParam(value);

  /**
   * @param {any} key
   * @param {any} value
   */
  function _set(key, value);

  /** @deprecated Only up to API version 14. */
  static SCRIPT_TEXT_MAX_PARAMETERS = 20
}

/** The land and what stands on it. */
class GSTile {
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
}

/** A list of tiles, empty at first. */
class GSTileList extends GSList {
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
class GSTileList_IndustryAccepting extends GSTileList {
  /**
   * @param {integer} industry_id
   * @param {integer} radius
   */
  constructor(industry_id, radius);
}

/** The tiles from which a station of this radius would get an industry's output. */
class GSTileList_IndustryProducing extends GSTileList {
  /**
   * @param {integer} industry_id
   * @param {integer} radius
   */
  constructor(industry_id, radius);
}

/** The tiles of a station's parts of this `STATION_` type. */
class GSTileList_StationType extends GSTileList {
  /**
   * @param {integer} station_id
   * @param {integer} station_type
   */
  constructor(station_id, station_type);
}

class GSTileList_StationCoverage extends GSTileList {
  /** @param {integer} station_id */
  constructor(station_id);
}

/** The towns on the map. */
class GSTown {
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
   * @param {integer} town_id
   * @param {string|GSText|null} name
   * @returns {bool}
   */
  static function SetName(town_id, name);

  /**
   * Sets the extra text in a town's window.
   * @param {integer} town_id
   * @param {string|GSText|null} text
   * @returns {bool}
   */
  static function SetText(town_id, text);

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
   * Sets how much of a kind of cargo a town needs each month to grow.
   * @param {integer} town_id
   * @param {integer} towneffect_id
   * @param {integer} goal
   * @returns {bool}
   */
  static function SetCargoGoal(town_id, towneffect_id, goal);

  /**
   * @param {integer} town_id
   * @param {integer} towneffect_id
   * @returns {integer}
   */
  static function GetCargoGoal(town_id, towneffect_id);

  /**
   * Sets the days between a town's new houses.
   * @param {integer} town_id
   * @param {integer} days_between_town_growth
   * @returns {bool}
   */
  static function SetGrowthRate(town_id, days_between_town_growth);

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
   * @param {integer} town_id
   * @param {integer} houses
   * @returns {bool}
   */
  static function ExpandTown(town_id, houses);

  /**
   * @param {integer} tile
   * @param {integer} size
   * @param {bool} city
   * @param {integer} layout
   * @param {string|GSText|null} name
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
   * @param {integer} town_id
   * @param {integer} company_id
   * @returns {integer}
   */
  static function GetDetailedRating(town_id, company_id);

  /**
   * @param {integer} town_id
   * @param {integer} company_id
   * @param {integer} delta
   * @returns {bool}
   */
  static function ChangeRating(town_id, company_id, delta);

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
}

/** All the towns, or those that a filter accepts. */
class GSTownList extends GSList {
  constructor();

  /** @param {function(item: integer, ...): bool} filter_function */
  constructor(filter_function, ...);
}

class GSTownEffectList extends GSList {
  constructor();
}

class GSTunnel {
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
class GSVehicle {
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
   * @param {string|GSText|null} name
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
   * @param {integer} vehicle_id
   * @returns {integer}
   */
  static function GetOwner(vehicle_id);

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
}

/** The current company's vehicles, or those that a filter accepts. */
class GSVehicleList extends GSList {
  constructor();

  /** @param {function(item: integer, ...): bool} filter_function */
  constructor(filter_function, ...);
}

/** The vehicles whose orders include a station. */
class GSVehicleList_Station extends GSList {
  /** @param {integer} station_id */
  constructor(station_id);

  /**
   * @param {integer} station_id
   * @param {integer} vehicle_type
   */
  constructor(station_id, vehicle_type);
}

class GSVehicleList_Waypoint extends GSList {
  /** @param {integer} waypoint_id */
  constructor(waypoint_id);
}

class GSVehicleList_Depot extends GSList {
  /** @param {integer} tile */
  constructor(tile);
}

class GSVehicleList_SharedOrders extends GSList {
  /** @param {integer} vehicle_id */
  constructor(vehicle_id);
}

class GSVehicleList_Group extends GSList {
  /** @param {integer} group_id */
  constructor(group_id);
}

class GSVehicleList_DefaultGroup extends GSList {
  /** @param {integer} vehicle_type */
  constructor(vehicle_type);
}

class GSViewport {
  /** @param {integer} tile */
  static function ScrollTo(tile);

  /**
   * @param {integer} tile
   * @returns {bool}
   */
  static function ScrollEveryoneTo(tile);

  /**
   * @param {integer} company
   * @param {integer} tile
   * @returns {bool}
   */
  static function ScrollCompanyClientsTo(company, tile);

  /**
   * @param {integer} client
   * @param {integer} tile
   * @returns {bool}
   */
  static function ScrollClientTo(client, tile);
}

class GSWaypoint extends GSBaseStation {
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
}

class GSWaypointList extends GSList {
  /** @param {integer} waypoint_type */
  constructor(waypoint_type);
}

class GSWaypointList_Vehicle extends GSList {
  /** @param {integer} vehicle_id */
  constructor(vehicle_id);
}

class GSWindow {
  static WN_GAME_OPTIONS_AI = 0
  static WN_GAME_OPTIONS_GS = 1
  static WN_GAME_OPTIONS_ABOUT = 2
  static WN_GAME_OPTIONS_NEWGRF_STATE = 3
  static WN_GAME_OPTIONS_GAME_OPTIONS = 4
  static WN_GAME_OPTIONS_GAME_SETTINGS = 5
  static WN_QUERY_STRING = 0
  static WN_QUERY_STRING_SIGN = 1
  static WN_CONFIRM_POPUP_QUERY = 0
  static WN_CONFIRM_POPUP_QUERY_BOOTSTRAP = 1
  static WN_NETWORK_WINDOW_GAME = 0
  static WN_NETWORK_WINDOW_CONTENT_LIST = 1
  static WN_NETWORK_WINDOW_START = 2
  static WN_NETWORK_STATUS_WINDOW_JOIN = 0
  static WN_NETWORK_STATUS_WINDOW_CONTENT_DOWNLOAD = 1
  static WC_NONE = 0
  static WC_MAIN_WINDOW = 0
  static WC_MAIN_TOOLBAR = 1
  static WC_STATUS_BAR = 2
  static WC_BUILD_TOOLBAR = 3
  static WC_SCEN_BUILD_TOOLBAR = 4
  static WC_BUILD_TREES = 5
  static WC_TRANSPARENCY_TOOLBAR = 6
  static WC_BUILD_SIGNAL = 7
  static WC_SMALLMAP = 8
  static WC_ERRMSG = 9
  static WC_TOOLTIPS = 10
  static WC_QUERY_STRING = 11
  static WC_CONFIRM_POPUP_QUERY = 12
  static WC_GOAL_QUESTION = 13
  static WC_SAVELOAD = 14
  static WC_LAND_INFO = 15
  static WC_DROPDOWN_MENU = 16
  static WC_OSK = 17
  static WC_SET_DATE = 18
  static WC_SCRIPT_SETTINGS = 19
  static WC_GRF_PARAMETERS = 20
  static WC_TEXTFILE = 21
  static WC_TOWN_AUTHORITY = 22
  static WC_VEHICLE_DETAILS = 23
  static WC_VEHICLE_REFIT = 24
  static WC_VEHICLE_ORDERS = 25
  static WC_REPLACE_VEHICLE = 26
  static WC_VEHICLE_TIMETABLE = 27
  static WC_COMPANY_COLOUR = 28
  static WC_COMPANY_MANAGER_FACE = 29
  static WC_SELECT_STATION = 30
  static WC_NEWS_WINDOW = 31
  static WC_TOWN_DIRECTORY = 32
  static WC_SUBSIDIES_LIST = 33
  static WC_INDUSTRY_DIRECTORY = 34
  static WC_MESSAGE_HISTORY = 35
  static WC_SIGN_LIST = 36
  static WC_SCRIPT_LIST = 37
  static WC_GOALS_LIST = 38
  static WC_STORY_BOOK = 39
  static WC_STATION_LIST = 40
  static WC_TRAINS_LIST = 41
  static WC_ROADVEH_LIST = 42
  static WC_SHIPS_LIST = 43
  static WC_AIRCRAFT_LIST = 44
  static WC_TOWN_VIEW = 45
  static WC_VEHICLE_VIEW = 46
  static WC_STATION_VIEW = 47
  static WC_VEHICLE_DEPOT = 48
  static WC_WAYPOINT_VIEW = 49
  static WC_INDUSTRY_VIEW = 50
  static WC_COMPANY = 51
  static WC_BUILD_OBJECT = 52
  static WC_BUILD_HOUSE = 53
  static WC_BUILD_VEHICLE = 54
  static WC_BUILD_BRIDGE = 55
  static WC_BUILD_STATION = 56
  static WC_BUS_STATION = 57
  static WC_TRUCK_STATION = 58
  static WC_BUILD_DEPOT = 59
  static WC_BUILD_WAYPOINT = 60
  static WC_FOUND_TOWN = 61
  static WC_BUILD_INDUSTRY = 62
  static WC_SELECT_GAME = 63
  static WC_SCEN_LAND_GEN = 64
  static WC_GENERATE_LANDSCAPE = 65
  static WC_MODAL_PROGRESS = 66
  static WC_NETWORK_WINDOW = 67
  static WC_CLIENT_LIST = 68
  static WC_NETWORK_STATUS_WINDOW = 69
  static WC_NETWORK_ASK_RELAY = 70
  static WC_NETWORK_ASK_SURVEY = 71
  static WC_SEND_NETWORK_MSG = 72
  static WC_INDUSTRY_CARGOES = 73
  static WC_GRAPH_LEGEND = 74
  static WC_FINANCES = 75
  static WC_INCOME_GRAPH = 76
  static WC_OPERATING_PROFIT = 77
  static WC_DELIVERED_CARGO = 78
  static WC_PERFORMANCE_HISTORY = 79
  static WC_COMPANY_VALUE = 80
  static WC_COMPANY_LEAGUE = 81
  static WC_PAYMENT_RATES = 82
  static WC_PERFORMANCE_DETAIL = 83
  static WC_INDUSTRY_PRODUCTION = 84
  static WC_TOWN_CARGO_GRAPH = 85
  static WC_COMPANY_INFRASTRUCTURE = 86
  static WC_BUY_COMPANY = 87
  static WC_ENGINE_PREVIEW = 88
  static WC_MUSIC_WINDOW = 89
  static WC_MUSIC_TRACK_SELECTION = 90
  static WC_GAME_OPTIONS = 91
  static WC_CUSTOM_CURRENCY = 92
  static WC_CHEATS = 93
  static WC_EXTRA_VIEWPORT = 94
  static WC_CONSOLE = 95
  static WC_BOOTSTRAP = 96
  static WC_HIGHSCORE = 97
  static WC_ENDSCREEN = 98
  static WC_SCRIPT_DEBUG = 99
  static WC_NEWGRF_INSPECT = 100
  static WC_SPRITE_ALIGNER = 101
  static WC_LINKGRAPH_LEGEND = 102
  static WC_SAVE_PRESET = 103
  static WC_FRAMERATE_DISPLAY = 104
  static WC_FRAMETIME_GRAPH = 105
  static WC_SCREENSHOT = 106
  static WC_HELPWIN = 107
  static WC_ARCHIPELAGO = 108
  static WC_ARCHIPELAGO_TICKER = 109
  static WC_INVALID = 65535
  static TC_BLUE = 0
  static TC_SILVER = 1
  static TC_GOLD = 2
  static TC_RED = 3
  static TC_PURPLE = 4
  static TC_LIGHT_BROWN = 5
  static TC_ORANGE = 6
  static TC_GREEN = 7
  static TC_YELLOW = 8
  static TC_DARK_GREEN = 9
  static TC_CREAM = 10
  static TC_BROWN = 11
  static TC_WHITE = 12
  static TC_LIGHT_BLUE = 13
  static TC_GREY = 14
  static TC_DARK_BLUE = 15
  static TC_BLACK = 16
  static TC_INVALID = 255
  static NUMBER_ALL = -1
  static WIDGET_ALL = -1

  /**
   * @param {integer} window
   * @param {integer} number
   */
  static function Close(window, number);

  /**
   * @param {integer} window
   * @param {integer} number
   * @returns {bool}
   */
  static function IsOpen(window, number);

  /**
   * @param {integer} window
   * @param {integer} number
   * @param {integer} widget
   * @param {integer} colour
   */
  static function Highlight(window, number, widget, colour);

  static WID_AIC_BACKGROUND = 0
  static WID_AIC_DECREASE_NUMBER = 1
  static WID_AIC_INCREASE_NUMBER = 2
  static WID_AIC_NUMBER = 3
  static WID_AIC_DECREASE_INTERVAL = 4
  static WID_AIC_INCREASE_INTERVAL = 5
  static WID_AIC_INTERVAL = 6
  static WID_AIC_LIST = 7
  static WID_AIC_SCROLLBAR = 8
  static WID_AIC_MOVE_UP = 9
  static WID_AIC_MOVE_DOWN = 10
  static WID_AIC_CHANGE = 11
  static WID_AIC_CONFIGURE = 12
  static WID_AIC_OPEN_URL = 13
  static WID_AIC_TEXTFILE = 14
  static WID_AIC_CONTENT_DOWNLOAD = 17
  static WID_AT_AIRPORT = 0
  static WID_AT_DEMOLISH = 1
  static WID_AP_CLASS_DROPDOWN = 0
  static WID_AP_AIRPORT_LIST = 1
  static WID_AP_SCROLLBAR = 2
  static WID_AP_LAYOUT_NUM = 3
  static WID_AP_LAYOUT_DECREASE = 4
  static WID_AP_LAYOUT_INCREASE = 5
  static WID_AP_AIRPORT_SPRITE = 6
  static WID_AP_EXTRA_TEXT = 7
  static WID_AP_COVERAGE_LABEL = 8
  static WID_AP_BTN_DONTHILIGHT = 9
  static WID_AP_BTN_DOHILIGHT = 10
  static WID_AP_ACCEPTANCE = 11
  static WID_RV_CAPTION = 0
  static WID_RV_SORT_ASCENDING_DESCENDING = 1
  static WID_RV_SHOW_HIDDEN_ENGINES = 2
  static WID_RV_SORT_DROPDOWN = 3
  static WID_RV_LEFT_MATRIX = 4
  static WID_RV_LEFT_SCROLLBAR = 5
  static WID_RV_RIGHT_MATRIX = 6
  static WID_RV_RIGHT_SCROLLBAR = 7
  static WID_RV_LEFT_DETAILS = 8
  static WID_RV_RIGHT_DETAILS = 9
  static WID_RV_START_REPLACE = 10
  static WID_RV_INFO_TAB = 11
  static WID_RV_STOP_REPLACE = 12
  static WID_RV_RAIL_TYPE_DROPDOWN = 13
  static WID_RV_TRAIN_ENGINEWAGON_DROPDOWN = 14
  static WID_RV_TRAIN_WAGONREMOVE_TOGGLE = 15
  static WID_RV_ROAD_TYPE_DROPDOWN = 16
  static WID_BB_BACKGROUND = 0
  static WID_BEM_CAPTION = 0
  static WID_BEM_MESSAGE = 1
  static WID_BEM_QUIT = 2
  static WID_BAFD_QUESTION = 0
  static WID_BAFD_YES = 1
  static WID_BAFD_NO = 2
  static WID_BBS_CAPTION = 0
  static WID_BBS_DROPDOWN_ORDER = 1
  static WID_BBS_DROPDOWN_CRITERIA = 2
  static WID_BBS_BRIDGE_LIST = 3
  static WID_BBS_SCROLLBAR = 4
  static WID_BV_CAPTION = 0
  static WID_BV_SORT_ASCENDING_DESCENDING = 1
  static WID_BV_SORT_DROPDOWN = 2
  static WID_BV_CARGO_FILTER_DROPDOWN = 3
  static WID_BV_FILTER = 4
  static WID_BV_SHOW_HIDDEN_ENGINES = 5
  static WID_BV_LIST = 6
  static WID_BV_SCROLLBAR = 7
  static WID_BV_PANEL = 8
  static WID_BV_BUILD = 9
  static WID_BV_SHOW_HIDE = 10
  static WID_BV_BUILD_SEL = 11
  static WID_BV_RENAME = 12
  static WID_BV_CONFIGURE_BADGES = 13
  static WID_BV_BADGE_FILTER = 14
  static WID_C_NOTE = 0
  static WID_C_PANEL = 1
  static WID_C_SETTINGS = 2
  static WID_C_CAPTION = 0
  static WID_C_FACE = 1
  static WID_C_FACE_TITLE = 2
  static WID_C_DESC_INAUGURATION = 3
  static WID_C_DESC_COLOUR_SCHEME = 4
  static WID_C_DESC_COLOUR_SCHEME_EXAMPLE = 5
  static WID_C_DESC_VEHICLE = 6
  static WID_C_DESC_VEHICLE_COUNTS = 7
  static WID_C_DESC_COMPANY_VALUE = 8
  static WID_C_DESC_INFRASTRUCTURE = 9
  static WID_C_DESC_INFRASTRUCTURE_COUNTS = 10
  static WID_C_SELECT_BUTTONS = 11
  static WID_C_NEW_FACE = 12
  static WID_C_COLOUR_SCHEME = 13
  static WID_C_PRESIDENT_NAME = 14
  static WID_C_COMPANY_NAME = 15
  static WID_C_SELECT_VIEW_BUILD_HQ = 16
  static WID_C_VIEW_HQ = 17
  static WID_C_BUILD_HQ = 18
  static WID_C_SELECT_RELOCATE = 19
  static WID_C_RELOCATE_HQ = 20
  static WID_C_VIEW_INFRASTRUCTURE = 21
  static WID_C_SELECT_GIVE_MONEY = 22
  static WID_C_GIVE_MONEY = 23
  static WID_C_SELECT_HOSTILE_TAKEOVER = 24
  static WID_C_HOSTILE_TAKEOVER = 25
  static WID_C_SELECT_MULTIPLAYER = 26
  static WID_C_COMPANY_JOIN = 27
  static WID_CF_CAPTION = 0
  static WID_CF_TOGGLE_SIZE = 1
  static WID_CF_SEL_PANEL = 2
  static WID_CF_EXPS_CATEGORY = 3
  static WID_CF_EXPS_PRICE1 = 4
  static WID_CF_EXPS_PRICE2 = 5
  static WID_CF_EXPS_PRICE3 = 6
  static WID_CF_TOTAL_PANEL = 7
  static WID_CF_SEL_MAXLOAN = 8
  static WID_CF_BALANCE_VALUE = 9
  static WID_CF_LOAN_VALUE = 10
  static WID_CF_BALANCE_LINE = 11
  static WID_CF_OWN_VALUE = 12
  static WID_CF_INTEREST_RATE = 13
  static WID_CF_MAXLOAN_VALUE = 14
  static WID_CF_SEL_BUTTONS = 15
  static WID_CF_INCREASE_LOAN = 16
  static WID_CF_REPAY_LOAN = 17
  static WID_CF_INFRASTRUCTURE = 18
  static WID_SCL_CAPTION = 0
  static WID_SCL_CLASS_GENERAL = 1
  static WID_SCL_CLASS_RAIL = 2
  static WID_SCL_CLASS_ROAD = 3
  static WID_SCL_CLASS_SHIP = 4
  static WID_SCL_CLASS_AIRCRAFT = 5
  static WID_SCL_GROUPS_RAIL = 6
  static WID_SCL_GROUPS_ROAD = 7
  static WID_SCL_GROUPS_SHIP = 8
  static WID_SCL_GROUPS_AIRCRAFT = 9
  static WID_SCL_SPACER_DROPDOWN = 10
  static WID_SCL_PRI_COL_DROPDOWN = 11
  static WID_SCL_SEC_COL_DROPDOWN = 12
  static WID_SCL_SEC_COL_DROP_SEL = 13
  static WID_SCL_MATRIX = 14
  static WID_SCL_MATRIX_SCROLLBAR = 15
  static WID_SCMF_CAPTION = 0
  static WID_SCMF_TOGGLE_LARGE_SMALL = 1
  static WID_SCMF_SELECT_FACE = 2
  static WID_SCMF_CANCEL = 3
  static WID_SCMF_ACCEPT = 4
  static WID_SCMF_SEL_LOADSAVE = 5
  static WID_SCMF_SEL_PARTS = 6
  static WID_SCMF_SEL_RESIZE = 7
  static WID_SCMF_RANDOM_NEW_FACE = 8
  static WID_SCMF_TOGGLE_LARGE_SMALL_BUTTON = 9
  static WID_SCMF_FACE = 10
  static WID_SCMF_LOAD = 11
  static WID_SCMF_FACECODE = 12
  static WID_SCMF_SAVE = 13
  static WID_SCMF_STYLE = 14
  static WID_SCMF_PARTS = 15
  static WID_SCMF_PARTS_SCROLLBAR = 16
  static WID_CI_CAPTION = 0
  static WID_CI_LIST = 1
  static WID_CI_SCROLLBAR = 2
  static WID_BC_CAPTION = 0
  static WID_BC_FACE = 1
  static WID_BC_QUESTION = 2
  static WID_BC_NO = 3
  static WID_BC_YES = 4
  static WID_C_BACKGROUND = 0
  static WID_SD_DAY = 0
  static WID_SD_MONTH = 1
  static WID_SD_YEAR = 2
  static WID_SD_SET_DATE = 3
  static WID_D_CAPTION = 0
  static WID_D_SELL = 1
  static WID_D_SHOW_SELL_CHAIN = 2
  static WID_D_SELL_CHAIN = 3
  static WID_D_SELL_ALL = 4
  static WID_D_AUTOREPLACE = 5
  static WID_D_MATRIX = 6
  static WID_D_V_SCROLL = 7
  static WID_D_SHOW_H_SCROLL = 8
  static WID_D_H_SCROLL = 9
  static WID_D_BUILD = 10
  static WID_D_CLONE = 11
  static WID_D_LOCATION = 12
  static WID_D_SHOW_RENAME = 13
  static WID_D_RENAME = 14
  static WID_D_VEHICLE_LIST = 15
  static WID_D_STOP_ALL = 16
  static WID_D_START_ALL = 17
  static WID_BDD_BACKGROUND = 0
  static WID_BDD_X = 1
  static WID_BDD_Y = 2
  static WID_BDSW_BACKGROUND = 0
  static WID_BDSW_LT_OFF = 1
  static WID_BDSW_LT_ON = 2
  static WID_BDSW_INFO = 3
  static WID_BDSW_ACCEPTANCE = 4
  static WID_DT_CANAL = 0
  static WID_DT_LOCK = 1
  static WID_DT_DEMOLISH = 2
  static WID_DT_DEPOT = 3
  static WID_DT_STATION = 4
  static WID_DT_BUOY = 5
  static WID_DT_RIVER = 6
  static WID_DT_BUILD_AQUEDUCT = 7
  static WID_DM_ITEMS = 0
  static WID_DM_SHOW_SCROLL = 1
  static WID_DM_SCROLL = 2
  static WID_EP_QUESTION = 0
  static WID_EP_NO = 1
  static WID_EP_YES = 2
  static WID_EM_CAPTION = 0
  static WID_EM_FACE = 1
  static WID_EM_MESSAGE = 2
  static WID_SL_CAPTION = 0
  static WID_SL_SORT_BYNAME = 1
  static WID_SL_SORT_BYDATE = 2
  static WID_SL_FILTER = 3
  static WID_SL_BACKGROUND = 4
  static WID_SL_FILE_BACKGROUND = 5
  static WID_SL_HOME_BUTTON = 6
  static WID_SL_DRIVES_DIRECTORIES_LIST = 7
  static WID_SL_SCROLLBAR = 8
  static WID_SL_CONTENT_DOWNLOAD = 9
  static WID_SL_SAVE_OSK_TITLE = 10
  static WID_SL_DELETE_SELECTION = 11
  static WID_SL_SAVE_GAME = 12
  static WID_SL_CONTENT_DOWNLOAD_SEL = 13
  static WID_SL_DETAILS = 14
  static WID_SL_NEWGRF_INFO = 15
  static WID_SL_LOAD_BUTTON = 16
  static WID_SL_MISSING_NEWGRFS = 17
  static WID_FRW_CAPTION = 0
  static WID_FRW_RATE_GAMELOOP = 1
  static WID_FRW_RATE_DRAWING = 2
  static WID_FRW_RATE_FACTOR = 3
  static WID_FRW_INFO_DATA_POINTS = 4
  static WID_FRW_TIMES_NAMES = 5
  static WID_FRW_TIMES_CURRENT = 6
  static WID_FRW_TIMES_AVERAGE = 7
  static WID_FRW_ALLOCSIZE = 8
  static WID_FRW_SCROLLBAR = 9
  static WID_FGW_CAPTION = 0
  static WID_FGW_GRAPH = 1
  static WID_GSC_BACKGROUND = 0
  static WID_GSC_GSLIST = 1
  static WID_GSC_SETTINGS = 2
  static WID_GSC_SCROLLBAR = 3
  static WID_GSC_CHANGE = 4
  static WID_GSC_OPEN_URL = 5
  static WID_GSC_TEXTFILE = 6
  static WID_GSC_CONTENT_DOWNLOAD = 9
  static WID_GSC_RESET = 10
  static WID_GSC_SETTING_DROPDOWN = -1
  static WID_GL_TEMPERATE = 0
  static WID_GL_ARCTIC = 1
  static WID_GL_TROPICAL = 2
  static WID_GL_TOYLAND = 3
  static WID_GL_MAPSIZE_X_PULLDOWN = 4
  static WID_GL_MAPSIZE_Y_PULLDOWN = 5
  static WID_GL_TOWN_PULLDOWN = 6
  static WID_GL_TOWNNAME_DROPDOWN = 7
  static WID_GL_INDUSTRY_PULLDOWN = 8
  static WID_GL_GENERATE_BUTTON = 9
  static WID_GL_HEIGHTMAP_HEIGHT_DOWN = 10
  static WID_GL_HEIGHTMAP_HEIGHT_TEXT = 11
  static WID_GL_HEIGHTMAP_HEIGHT_UP = 12
  static WID_GL_START_DATE_DOWN = 13
  static WID_GL_START_DATE_TEXT = 14
  static WID_GL_START_DATE_UP = 15
  static WID_GL_SNOW_COVERAGE_DOWN = 16
  static WID_GL_SNOW_COVERAGE_TEXT = 17
  static WID_GL_SNOW_COVERAGE_UP = 18
  static WID_GL_DESERT_COVERAGE_DOWN = 19
  static WID_GL_DESERT_COVERAGE_TEXT = 20
  static WID_GL_DESERT_COVERAGE_UP = 21
  static WID_GL_LANDSCAPE_PULLDOWN = 22
  static WID_GL_HEIGHTMAP_NAME_TEXT = 23
  static WID_GL_HEIGHTMAP_SIZE_TEXT = 24
  static WID_GL_HEIGHTMAP_ROTATION_PULLDOWN = 25
  static WID_GL_TERRAIN_PULLDOWN = 26
  static WID_GL_WATER_PULLDOWN = 27
  static WID_GL_RIVER_PULLDOWN = 28
  static WID_GL_SMOOTHNESS_PULLDOWN = 29
  static WID_GL_VARIETY_PULLDOWN = 30
  static WID_GL_BORDERS_PULLDOWN = 31
  static WID_GL_WATER_NW = 32
  static WID_GL_WATER_NE = 33
  static WID_GL_WATER_SE = 34
  static WID_GL_WATER_SW = 35
  static WID_GL_AI_BUTTON = 36
  static WID_GL_GS_BUTTON = 37
  static WID_GL_NEWGRF_BUTTON = 38
  static WID_GL_CLIMATE_SEL_LABEL = 39
  static WID_GL_CLIMATE_SEL_SELECTOR = 40
  static WID_CS_TEMPERATE = 0
  static WID_CS_ARCTIC = 1
  static WID_CS_TROPICAL = 2
  static WID_CS_TOYLAND = 3
  static WID_CS_EMPTY_WORLD = 4
  static WID_CS_RANDOM_WORLD = 5
  static WID_CS_MAPSIZE_X_PULLDOWN = 6
  static WID_CS_MAPSIZE_Y_PULLDOWN = 7
  static WID_CS_START_DATE_DOWN = 8
  static WID_CS_START_DATE_TEXT = 9
  static WID_CS_START_DATE_UP = 10
  static WID_CS_FLAT_LAND_HEIGHT_DOWN = 11
  static WID_CS_FLAT_LAND_HEIGHT_TEXT = 12
  static WID_CS_FLAT_LAND_HEIGHT_UP = 13
  static WID_GP_PROGRESS_BAR = 0
  static WID_GP_PROGRESS_TEXT = 1
  static WID_GP_ABORT = 2
  static WID_GOAL_CAPTION = 0
  static WID_GOAL_SELECT_BUTTONS = 1
  static WID_GOAL_GLOBAL_BUTTON = 2
  static WID_GOAL_COMPANY_BUTTON = 3
  static WID_GOAL_LIST = 4
  static WID_GOAL_SCROLLBAR = 5
  static WID_GQ_CAPTION = 0
  static WID_GQ_QUESTION = 1
  static WID_GQ_BUTTONS = 2
  static WID_GQ_BUTTON_1 = 3
  static WID_GQ_BUTTON_2 = 4
  static WID_GQ_BUTTON_3 = 5
  static WID_GL_BACKGROUND = 0
  static WID_GL_FIRST_COMPANY = 1
  static WID_GL_LAST_COMPANY = 15
  static WID_GRAPH_KEY_BUTTON = 0
  static WID_GRAPH_BACKGROUND = 1
  static WID_GRAPH_CAPTION = 2
  static WID_GRAPH_GRAPH = 3
  static WID_GRAPH_RESIZE = 4
  static WID_GRAPH_HEADER = 5
  static WID_GRAPH_FOOTER = 6
  static WID_GRAPH_ENABLE_CARGOES = 7
  static WID_GRAPH_DISABLE_CARGOES = 8
  static WID_GRAPH_MATRIX = 9
  static WID_GRAPH_MATRIX_SCROLLBAR = 10
  static WID_GRAPH_RANGE_MATRIX = 11
  static WID_GRAPH_SCALE_MATRIX = 12
  static WID_PHG_DETAILED_PERFORMANCE = 13
  static WID_PRD_SCORE_FIRST = 0
  static WID_PRD_SCORE_LAST = 9
  static WID_PRD_COMPANY_FIRST = 10
  static WID_PRD_COMPANY_LAST = 24
  static WID_GL_CAPTION = 0
  static WID_GL_GROUP_BY_ORDER = 1
  static WID_GL_GROUP_BY_DROPDOWN = 2
  static WID_GL_SORT_BY_ORDER = 3
  static WID_GL_SORT_BY_DROPDOWN = 4
  static WID_GL_FILTER_BY_CARGO = 5
  static WID_GL_LIST_VEHICLE = 6
  static WID_GL_LIST_VEHICLE_SCROLLBAR = 7
  static WID_GL_AVAILABLE_VEHICLES = 8
  static WID_GL_MANAGE_VEHICLES_DROPDOWN = 9
  static WID_GL_STOP_ALL = 10
  static WID_GL_START_ALL = 11
  static WID_GL_ALL_VEHICLES = 12
  static WID_GL_DEFAULT_VEHICLES = 13
  static WID_GL_LIST_GROUP = 14
  static WID_GL_LIST_GROUP_SCROLLBAR = 15
  static WID_GL_CREATE_GROUP = 16
  static WID_GL_DELETE_GROUP = 17
  static WID_GL_RENAME_GROUP = 18
  static WID_GL_LIVERY_GROUP = 19
  static WID_GL_REPLACE_PROTECTION = 20
  static WID_GL_INFO = 21
  static WID_HW_README = 0
  static WID_HW_CHANGELOG = 1
  static WID_HW_KNOWN_BUGS = 2
  static WID_HW_LICENSE = 3
  static WID_HW_FONTS = 4
  static WID_HW_WEBSITE = 5
  static WID_HW_WIKI = 6
  static WID_HW_BUGTRACKER = 7
  static WID_HW_COMMUNITY = 8
  static WID_H_BACKGROUND = 0
  static WID_DPI_SCENARIO_EDITOR_PANE = 0
  static WID_DPI_REMOVE_ALL_INDUSTRIES_WIDGET = 1
  static WID_DPI_CREATE_RANDOM_INDUSTRIES_WIDGET = 2
  static WID_DPI_MATRIX_WIDGET = 3
  static WID_DPI_SCROLLBAR = 4
  static WID_DPI_INFOPANEL = 5
  static WID_DPI_DISPLAY_WIDGET = 6
  static WID_DPI_FUND_WIDGET = 7
  static WID_IV_CAPTION = 0
  static WID_IV_VIEWPORT = 1
  static WID_IV_INFO = 2
  static WID_IV_GOTO = 3
  static WID_IV_DISPLAY = 4
  static WID_IV_GRAPH = 5
  static WID_ID_CAPTION = 0
  static WID_ID_DROPDOWN_ORDER = 1
  static WID_ID_DROPDOWN_CRITERIA = 2
  static WID_ID_FILTER_BY_ACC_CARGO = 3
  static WID_ID_FILTER_BY_PROD_CARGO = 4
  static WID_ID_FILTER = 5
  static WID_ID_INDUSTRY_LIST = 6
  static WID_ID_HSCROLLBAR = 7
  static WID_ID_VSCROLLBAR = 8
  static WID_IC_CAPTION = 0
  static WID_IC_NOTIFY = 1
  static WID_IC_PANEL = 2
  static WID_IC_SCROLLBAR = 3
  static WID_IC_CARGO_DROPDOWN = 4
  static WID_IC_IND_DROPDOWN = 5
  static WID_SGI_GENERATE_GAME = 0
  static WID_SGI_LOAD_GAME = 1
  static WID_SGI_PLAY_SCENARIO = 2
  static WID_SGI_PLAY_HEIGHTMAP = 3
  static WID_SGI_EDIT_SCENARIO = 4
  static WID_SGI_PLAY_NETWORK = 5
  static WID_SGI_BASESET_SELECTION = 6
  static WID_SGI_BASESET = 7
  static WID_SGI_TRANSLATION_SELECTION = 8
  static WID_SGI_TRANSLATION = 9
  static WID_SGI_OPTIONS = 10
  static WID_SGI_HIGHSCORE = 11
  static WID_SGI_HELP = 12
  static WID_SGI_CONTENT_DOWNLOAD = 13
  static WID_SGI_EXIT = 14
  static WID_SGI_ARCHIPELAGO = 15
  static WID_PLT_BACKGROUND = 0
  static WID_SLT_CAPTION = 0
  static WID_SLT_BACKGROUND = 1
  static WID_LGL_CAPTION = 0
  static WID_LGL_SATURATION = 1
  static WID_LGL_SATURATION_FIRST = 2
  static WID_LGL_SATURATION_LAST = 13
  static WID_LGL_COMPANIES = 14
  static WID_LGL_COMPANY_FIRST = 15
  static WID_LGL_COMPANY_LAST = 29
  static WID_LGL_COMPANIES_ALL = 30
  static WID_LGL_COMPANIES_NONE = 31
  static WID_LGL_CARGOES = 32
  static WID_LGL_CARGO_FIRST = 33
  static WID_LGL_CARGO_LAST = 96
  static WID_LGL_CARGOES_ALL = 97
  static WID_LGL_CARGOES_NONE = 98
  static WID_M_VIEWPORT = 0
  static WID_LI_LOCATION = 0
  static WID_LI_BACKGROUND = 1
  static WID_TT_BACKGROUND = 0
  static WID_A_SCROLLING_TEXT = 0
  static WID_A_WEBSITE = 1
  static WID_A_COPYRIGHT = 2
  static WID_QS_CAPTION = 0
  static WID_QS_TEXT = 1
  static WID_QS_DEFAULT = 2
  static WID_QS_DEFAULT_SEL = 3
  static WID_QS_CANCEL = 4
  static WID_QS_OK = 5
  static WID_QS_MOVE = 6
  static WID_QS_MOVE_SEL = 7
  static WID_Q_CAPTION = 0
  static WID_Q_TEXT = 1
  static WID_Q_NO = 2
  static WID_Q_YES = 3
  static WID_TF_CAPTION = 0
  static WID_TF_NAVBACK = 1
  static WID_TF_NAVFORWARD = 2
  static WID_TF_WRAPTEXT = 3
  static WID_TF_JUMPLIST = 4
  static WID_TF_SEL_JUMPLIST = 5
  static WID_TF_BACKGROUND = 6
  static WID_TF_VSCROLLBAR = 7
  static WID_TF_HSCROLLBAR = 8
  static WID_MTS_CAPTION = 0
  static WID_MTS_LIST_LEFT = 1
  static WID_MTS_PLAYLIST = 2
  static WID_MTS_LIST_RIGHT = 3
  static WID_MTS_MUSICSET = 4
  static WID_MTS_ALL = 5
  static WID_MTS_OLD = 6
  static WID_MTS_NEW = 7
  static WID_MTS_EZY = 8
  static WID_MTS_CUSTOM1 = 9
  static WID_MTS_CUSTOM2 = 10
  static WID_MTS_CLEAR = 11
  static WID_M_PREV = 0
  static WID_M_NEXT = 1
  static WID_M_STOP = 2
  static WID_M_PLAY = 3
  static WID_M_SLIDERS = 4
  static WID_M_MUSIC_VOL = 5
  static WID_M_EFFECT_VOL = 6
  static WID_M_BACKGROUND = 7
  static WID_M_TRACK = 8
  static WID_M_TRACK_NR = 9
  static WID_M_TRACK_TITLE = 10
  static WID_M_TRACK_NAME = 11
  static WID_M_SHUFFLE = 12
  static WID_M_PROGRAMME = 13
  static WID_M_ALL = 14
  static WID_M_OLD = 15
  static WID_M_NEW = 16
  static WID_M_EZY = 17
  static WID_M_CUSTOM1 = 18
  static WID_M_CUSTOM2 = 19
  static WID_NC_CLOSE = 0
  static WID_NC_BACKGROUND = 1
  static WID_NC_DESTINATION = 2
  static WID_NC_TEXTBOX = 3
  static WID_NC_SENDBUTTON = 4
  static WID_NCDS_PROGRESS_BAR = 0
  static WID_NCDS_PROGRESS_TEXT = 1
  static WID_NCDS_CANCELOK = 2
  static WID_NCL_BACKGROUND = 0
  static WID_NCL_FILTER_CAPT = 1
  static WID_NCL_FILTER = 2
  static WID_NCL_CHECKBOX = 3
  static WID_NCL_TYPE = 4
  static WID_NCL_NAME = 5
  static WID_NCL_MATRIX = 6
  static WID_NCL_SCROLLBAR = 7
  static WID_NCL_DETAILS = 8
  static WID_NCL_TEXTFILE = 9
  static WID_NCL_SELECT_ALL = 12
  static WID_NCL_SELECT_UPDATE = 13
  static WID_NCL_UNSELECT = 14
  static WID_NCL_OPEN_URL = 15
  static WID_NCL_DOWNLOAD = 16
  static WID_NCL_SEL_ALL_UPDATE = 17
  static WID_NCL_SEARCH_EXTERNAL = 18
  static WID_NG_MAIN = 0
  static WID_NG_CLIENT_LABEL = 1
  static WID_NG_CLIENT = 2
  static WID_NG_FILTER_LABEL = 3
  static WID_NG_FILTER = 4
  static WID_NG_NAME = 5
  static WID_NG_CLIENTS = 6
  static WID_NG_MAPSIZE = 7
  static WID_NG_DATE = 8
  static WID_NG_YEARS = 9
  static WID_NG_INFO = 10
  static WID_NG_MATRIX = 11
  static WID_NG_SCROLLBAR = 12
  static WID_NG_LASTJOINED_LABEL = 13
  static WID_NG_LASTJOINED = 14
  static WID_NG_LASTJOINED_SPACER = 15
  static WID_NG_DETAILS = 16
  static WID_NG_JOIN = 17
  static WID_NG_REFRESH = 18
  static WID_NG_NEWGRF = 19
  static WID_NG_NEWGRF_SEL = 20
  static WID_NG_NEWGRF_MISSING = 21
  static WID_NG_NEWGRF_MISSING_SEL = 22
  static WID_NG_SEARCH_INTERNET = 23
  static WID_NG_SEARCH_LAN = 24
  static WID_NG_ADD = 25
  static WID_NG_START = 26
  static WID_NSS_BACKGROUND = 0
  static WID_NSS_GAMENAME_LABEL = 1
  static WID_NSS_GAMENAME = 2
  static WID_NSS_SETPWD = 3
  static WID_NSS_CONNTYPE_LABEL = 4
  static WID_NSS_CONNTYPE_BTN = 5
  static WID_NSS_CLIENTS_LABEL = 6
  static WID_NSS_CLIENTS_BTND = 7
  static WID_NSS_CLIENTS_TXT = 8
  static WID_NSS_CLIENTS_BTNU = 9
  static WID_NSS_COMPANIES_LABEL = 10
  static WID_NSS_COMPANIES_BTND = 11
  static WID_NSS_COMPANIES_TXT = 12
  static WID_NSS_COMPANIES_BTNU = 13
  static WID_NSS_GENERATE_GAME = 14
  static WID_NSS_LOAD_GAME = 15
  static WID_NSS_PLAY_SCENARIO = 16
  static WID_NSS_PLAY_HEIGHTMAP = 17
  static WID_NSS_CANCEL = 18
  static WID_CL_PANEL = 0
  static WID_CL_SERVER_SELECTOR = 1
  static WID_CL_SERVER_NAME = 2
  static WID_CL_SERVER_NAME_EDIT = 3
  static WID_CL_SERVER_VISIBILITY = 4
  static WID_CL_SERVER_INVITE_CODE = 5
  static WID_CL_SERVER_CONNECTION_TYPE = 6
  static WID_CL_CLIENT_NAME = 7
  static WID_CL_CLIENT_NAME_EDIT = 8
  static WID_CL_MATRIX = 9
  static WID_CL_SCROLLBAR = 10
  static WID_CL_CLIENT_COMPANY_COUNT = 11
  static WID_NJS_PROGRESS_BAR = 0
  static WID_NJS_PROGRESS_TEXT = 1
  static WID_NJS_CANCELOK = 2
  static WID_NAR_CAPTION = 0
  static WID_NAR_TEXT = 1
  static WID_NAR_NO = 2
  static WID_NAR_YES_ONCE = 3
  static WID_NAR_YES_ALWAYS = 4
  static WID_NAS_CAPTION = 0
  static WID_NAS_TEXT = 1
  static WID_NAS_PREVIEW = 2
  static WID_NAS_LINK = 3
  static WID_NAS_NO = 4
  static WID_NAS_YES = 5
  static WID_NGRFI_CAPTION = 0
  static WID_NGRFI_PARENT = 1
  static WID_NGRFI_VEH_PREV = 2
  static WID_NGRFI_VEH_NEXT = 3
  static WID_NGRFI_VEH_CHAIN = 4
  static WID_NGRFI_MAINPANEL = 5
  static WID_NGRFI_SCROLLBAR = 6
  static WID_SA_CAPTION = 0
  static WID_SA_PREVIOUS = 1
  static WID_SA_GOTO = 2
  static WID_SA_NEXT = 3
  static WID_SA_UP = 4
  static WID_SA_LEFT = 5
  static WID_SA_RIGHT = 6
  static WID_SA_DOWN = 7
  static WID_SA_SPRITE = 8
  static WID_SA_OFFSETS_ABS = 9
  static WID_SA_OFFSETS_REL = 10
  static WID_SA_PICKER = 11
  static WID_SA_LIST = 12
  static WID_SA_SCROLLBAR = 13
  static WID_SA_ZOOM = 14
  static WID_SA_ZOOM_LAST = 19
  static WID_SA_RESET_REL = 20
  static WID_SA_CENTRE = 21
  static WID_SA_CROSSHAIR = 22
  static WID_NP_CAPTION = 0
  static WID_NP_SHOW_NUMPAR = 1
  static WID_NP_NUMPAR_DEC = 2
  static WID_NP_NUMPAR_INC = 3
  static WID_NP_NUMPAR = 4
  static WID_NP_NUMPAR_TEXT = 5
  static WID_NP_BACKGROUND = 6
  static WID_NP_SCROLLBAR = 7
  static WID_NP_RESET = 8
  static WID_NP_SHOW_DESCRIPTION = 9
  static WID_NP_DESCRIPTION = 10
  static WID_NP_SETTING_DROPDOWN = -1
  static WID_NS_PRESET_LIST = 0
  static WID_NS_PRESET_SAVE = 1
  static WID_NS_PRESET_DELETE = 2
  static WID_NS_ADD = 3
  static WID_NS_REMOVE = 4
  static WID_NS_MOVE_UP = 5
  static WID_NS_MOVE_DOWN = 6
  static WID_NS_UPGRADE = 7
  static WID_NS_FILTER = 8
  static WID_NS_FILE_LIST = 9
  static WID_NS_SCROLLBAR = 10
  static WID_NS_AVAIL_LIST = 11
  static WID_NS_SCROLL2BAR = 12
  static WID_NS_NEWGRF_INFO_TITLE = 13
  static WID_NS_NEWGRF_INFO = 14
  static WID_NS_OPEN_URL = 15
  static WID_NS_NEWGRF_TEXTFILE = 16
  static WID_NS_SET_PARAMETERS = 19
  static WID_NS_VIEW_PARAMETERS = 20
  static WID_NS_TOGGLE_PALETTE = 21
  static WID_NS_APPLY_CHANGES = 22
  static WID_NS_RESCAN_FILES = 23
  static WID_NS_RESCAN_FILES2 = 24
  static WID_NS_CONTENT_DOWNLOAD = 25
  static WID_NS_CONTENT_DOWNLOAD2 = 26
  static WID_NS_SHOW_REMOVE = 27
  static WID_NS_SHOW_EDIT = 28
  static WID_NS_SHOW_APPLY = 29
  static WID_SVP_PRESET_LIST = 0
  static WID_SVP_SCROLLBAR = 1
  static WID_SVP_EDITBOX = 2
  static WID_SVP_SAVE = 3
  static WID_SP_PROGRESS_BAR = 0
  static WID_SP_PROGRESS_TEXT = 1
  static WID_N_PANEL = 0
  static WID_N_TITLE = 1
  static WID_N_HEADLINE = 2
  static WID_N_CLOSEBOX = 3
  static WID_N_DATE = 4
  static WID_N_CAPTION = 5
  static WID_N_INSET = 6
  static WID_N_VIEWPORT = 7
  static WID_N_COMPANY_MSG = 8
  static WID_N_MESSAGE = 9
  static WID_N_MGR_FACE = 10
  static WID_N_MGR_NAME = 11
  static WID_N_VEH_TITLE = 12
  static WID_N_VEH_BKGND = 13
  static WID_N_VEH_NAME = 14
  static WID_N_VEH_SPR = 15
  static WID_N_VEH_INFO = 16
  static WID_N_SHOW_GROUP = 17
  static WID_N_SHOW_GROUP_SEL = 18
  static WID_MH_STICKYBOX = 0
  static WID_MH_BACKGROUND = 1
  static WID_MH_SCROLLBAR = 2
  static WID_BO_OBJECT_MATRIX = 0
  static WID_BO_OBJECT_SPRITE = 1
  static WID_BO_OBJECT_SIZE = 2
  static WID_BO_INFO = 3
  static WID_O_CAPTION = 0
  static WID_O_TIMETABLE_VIEW = 1
  static WID_O_ORDER_LIST = 2
  static WID_O_SCROLLBAR = 3
  static WID_O_SKIP = 4
  static WID_O_DELETE = 5
  static WID_O_STOP_SHARING = 6
  static WID_O_NON_STOP = 7
  static WID_O_DEPOT_UNBUNCHING = 8
  static WID_O_GOTO = 9
  static WID_O_FULL_LOAD = 10
  static WID_O_UNLOAD = 11
  static WID_O_REFIT = 12
  static WID_O_DEPOT_ACTION = 13
  static WID_O_REFIT_DROPDOWN = 14
  static WID_O_COND_VARIABLE = 15
  static WID_O_COND_COMPARATOR = 16
  static WID_O_COND_VALUE = 17
  static WID_O_SEL_TOP_LEFT = 18
  static WID_O_SEL_TOP_MIDDLE = 19
  static WID_O_SEL_TOP_RIGHT = 20
  static WID_O_SEL_TOP_ROW_GROUNDVEHICLE = 21
  static WID_O_SEL_TOP_ROW = 22
  static WID_O_SEL_BOTTOM_MIDDLE = 23
  static WID_O_SHARED_ORDER_LIST = 24
  static WID_OSK_CAPTION = 0
  static WID_OSK_TEXT = 1
  static WID_OSK_CANCEL = 2
  static WID_OSK_OK = 3
  static WID_OSK_BACKSPACE = 4
  static WID_OSK_SPECIAL = 5
  static WID_OSK_CAPS = 6
  static WID_OSK_SHIFT = 7
  static WID_OSK_SPACE = 8
  static WID_OSK_LEFT = 9
  static WID_OSK_RIGHT = 10
  static WID_OSK_LETTERS = 11
  static WID_OSK_NUMBERS_FIRST = 11
  static WID_OSK_NUMBERS_LAST = 24
  static WID_OSK_QWERTY_FIRST = 25
  static WID_OSK_QWERTY_LAST = 36
  static WID_OSK_ASDFG_FIRST = 37
  static WID_OSK_ASDFG_LAST = 48
  static WID_OSK_ZXCVB_FIRST = 49
  static WID_OSK_ZXCVB_LAST = 60
  static WID_PW_START = 65536
  static WID_PW_CLASS_SEL = 65537
  static WID_PW_CLASS_FILTER = 65538
  static WID_PW_CLASS_LIST = 65539
  static WID_PW_CLASS_SCROLL = 65540
  static WID_PW_TYPE_SEL = 65541
  static WID_PW_TYPE_FILTER = 65542
  static WID_PW_MODE_ALL = 65543
  static WID_PW_MODE_USED = 65544
  static WID_PW_MODE_SAVED = 65545
  static WID_PW_SHRINK = 65546
  static WID_PW_EXPAND = 65547
  static WID_PW_TYPE_MATRIX = 65548
  static WID_PW_TYPE_ITEM = 65549
  static WID_PW_TYPE_SCROLL = 65550
  static WID_PW_TYPE_NAME = 65551
  static WID_PW_TYPE_RESIZE = 65552
  static WID_PW_CONFIGURE_BADGES = 65553
  static WID_PW_BADGE_FILTER = 65554
  static WID_RAT_CAPTION = 0
  static WID_RAT_BUILD_NS = 1
  static WID_RAT_BUILD_X = 2
  static WID_RAT_BUILD_EW = 3
  static WID_RAT_BUILD_Y = 4
  static WID_RAT_AUTORAIL = 5
  static WID_RAT_DEMOLISH = 6
  static WID_RAT_BUILD_DEPOT = 7
  static WID_RAT_BUILD_WAYPOINT = 8
  static WID_RAT_BUILD_STATION = 9
  static WID_RAT_BUILD_SIGNALS = 10
  static WID_RAT_BUILD_BRIDGE = 11
  static WID_RAT_BUILD_TUNNEL = 12
  static WID_RAT_REMOVE = 13
  static WID_RAT_CONVERT_RAIL = 14
  static WID_BRAS_PLATFORM_DIR_X = 0
  static WID_BRAS_PLATFORM_DIR_Y = 1
  static WID_BRAS_PLATFORM_NUM_1 = 2
  static WID_BRAS_PLATFORM_NUM_2 = 3
  static WID_BRAS_PLATFORM_NUM_3 = 4
  static WID_BRAS_PLATFORM_NUM_4 = 5
  static WID_BRAS_PLATFORM_NUM_5 = 6
  static WID_BRAS_PLATFORM_NUM_6 = 7
  static WID_BRAS_PLATFORM_NUM_7 = 8
  static WID_BRAS_PLATFORM_LEN_1 = 9
  static WID_BRAS_PLATFORM_LEN_2 = 10
  static WID_BRAS_PLATFORM_LEN_3 = 11
  static WID_BRAS_PLATFORM_LEN_4 = 12
  static WID_BRAS_PLATFORM_LEN_5 = 13
  static WID_BRAS_PLATFORM_LEN_6 = 14
  static WID_BRAS_PLATFORM_LEN_7 = 15
  static WID_BRAS_PLATFORM_DRAG_N_DROP = 16
  static WID_BRAS_HIGHLIGHT_OFF = 17
  static WID_BRAS_HIGHLIGHT_ON = 18
  static WID_BRAS_COVERAGE_TEXTS = 19
  static WID_BRAS_PLATFORM_NUM_BEGIN = 1
  static WID_BRAS_PLATFORM_LEN_BEGIN = 8
  static WID_BS_CAPTION = 0
  static WID_BS_SEMAPHORE_NORM = 1
  static WID_BS_SEMAPHORE_ENTRY = 2
  static WID_BS_SEMAPHORE_EXIT = 3
  static WID_BS_SEMAPHORE_COMBO = 4
  static WID_BS_SEMAPHORE_PBS = 5
  static WID_BS_SEMAPHORE_PBS_OWAY = 6
  static WID_BS_ELECTRIC_NORM = 7
  static WID_BS_ELECTRIC_ENTRY = 8
  static WID_BS_ELECTRIC_EXIT = 9
  static WID_BS_ELECTRIC_COMBO = 10
  static WID_BS_ELECTRIC_PBS = 11
  static WID_BS_ELECTRIC_PBS_OWAY = 12
  static WID_BS_CONVERT = 13
  static WID_BS_DRAG_SIGNALS_DENSITY_LABEL = 14
  static WID_BS_DRAG_SIGNALS_DENSITY_DECREASE = 15
  static WID_BS_DRAG_SIGNALS_DENSITY_INCREASE = 16
  static WID_BS_BLOCK_SEL = 17
  static WID_BS_BLOCK_SPACER_SEL = 18
  static WID_BRAD_DEPOT_NE = 0
  static WID_BRAD_DEPOT_SE = 1
  static WID_BRAD_DEPOT_SW = 2
  static WID_BRAD_DEPOT_NW = 3
  static WID_BRW_FILTER = 0
  static WID_BRW_WAYPOINT_MATRIX = 1
  static WID_BRW_WAYPOINT = 2
  static WID_BRW_SCROLL = 3
  static WID_BRW_NAME = 4
  static WID_ROT_CAPTION = 0
  static WID_ROT_ROAD_X = 1
  static WID_ROT_ROAD_Y = 2
  static WID_ROT_AUTOROAD = 3
  static WID_ROT_DEMOLISH = 4
  static WID_ROT_DEPOT = 5
  static WID_ROT_BUILD_WAYPOINT = 6
  static WID_ROT_BUS_STATION = 7
  static WID_ROT_TRUCK_STATION = 8
  static WID_ROT_ONE_WAY = 9
  static WID_ROT_BUILD_BRIDGE = 10
  static WID_ROT_BUILD_TUNNEL = 11
  static WID_ROT_REMOVE = 12
  static WID_ROT_CONVERT_ROAD = 13
  static WID_BROD_CAPTION = 0
  static WID_BROD_DEPOT_NE = 1
  static WID_BROD_DEPOT_SE = 2
  static WID_BROD_DEPOT_SW = 3
  static WID_BROD_DEPOT_NW = 4
  static WID_BROS_CAPTION = 0
  static WID_BROS_STATION_NE = 1
  static WID_BROS_STATION_SE = 2
  static WID_BROS_STATION_SW = 3
  static WID_BROS_STATION_NW = 4
  static WID_BROS_STATION_X = 5
  static WID_BROS_STATION_Y = 6
  static WID_BROS_LT_OFF = 7
  static WID_BROS_LT_ON = 8
  static WID_BROS_ACCEPTANCE = 9
  static WID_BROS_AVAILABLE_ORIENTATIONS = 10
  static WID_SC_TAKE = 0
  static WID_SC_TAKE_ZOOMIN = 1
  static WID_SC_TAKE_DEFAULTZOOM = 2
  static WID_SC_TAKE_WORLD = 3
  static WID_SC_TAKE_HEIGHTMAP = 4
  static WID_SC_TAKE_MINIMAP = 5
  static WID_SCRL_CAPTION = 0
  static WID_SCRL_LIST = 1
  static WID_SCRL_SCROLLBAR = 2
  static WID_SCRL_INFO_BG = 3
  static WID_SCRL_ACCEPT = 4
  static WID_SCRS_CAPTION = 0
  static WID_SCRS_BACKGROUND = 1
  static WID_SCRS_SCROLLBAR = 2
  static WID_SCRS_RESET = 3
  static WID_SCRS_SETTING_DROPDOWN = -1
  static WID_SCRD_VIEW = 0
  static WID_SCRD_NAME_TEXT = 1
  static WID_SCRD_SETTINGS = 2
  static WID_SCRD_SCRIPT_GAME = 3
  static WID_SCRD_RELOAD_TOGGLE = 4
  static WID_SCRD_LOG_PANEL = 5
  static WID_SCRD_VSCROLLBAR = 6
  static WID_SCRD_COMPANY_BUTTON_START = 7
  static WID_SCRD_COMPANY_BUTTON_END = 21
  static WID_SCRD_BREAK_STRING_WIDGETS = 22
  static WID_SCRD_BREAK_STR_ON_OFF_BTN = 23
  static WID_SCRD_BREAK_STR_EDIT_BOX = 24
  static WID_SCRD_MATCH_CASE_BTN = 25
  static WID_SCRD_CONTINUE_BTN = 26
  static WID_SCRD_HSCROLLBAR = 27
  static WID_GO_TAB_GENERAL = 0
  static WID_GO_TAB_GRAPHICS = 1
  static WID_GO_TAB_SOUND = 2
  static WID_GO_TAB_SOCIAL = 3
  static WID_GO_TAB_ADVANCED = 4
  static WID_GO_TAB_SELECTION = 5
  static WID_GO_CURRENCY_DROPDOWN = 6
  static WID_GO_DISTANCE_DROPDOWN = 7
  static WID_GO_AUTOSAVE_DROPDOWN = 8
  static WID_GO_LANG_DROPDOWN = 9
  static WID_GO_RESOLUTION_DROPDOWN = 10
  static WID_GO_FULLSCREEN_BUTTON = 11
  static WID_GO_FULLSCREEN_TEXT = 12
  static WID_GO_GUI_SCALE = 13
  static WID_GO_GUI_SCALE_AUTO = 14
  static WID_GO_GUI_SCALE_AUTO_TEXT = 15
  static WID_GO_GUI_SCALE_BEVEL_BUTTON = 16
  static WID_GO_GUI_SCALE_BEVEL_TEXT = 17
  static WID_GO_GUI_FONT_SPRITE = 18
  static WID_GO_GUI_FONT_SPRITE_TEXT = 19
  static WID_GO_GUI_FONT_AA = 20
  static WID_GO_GUI_FONT_AA_TEXT = 21
  static WID_GO_BASE_GRF_DROPDOWN = 22
  static WID_GO_BASE_GRF_PARAMETERS = 23
  static WID_GO_BASE_GRF_CONTENT_DOWNLOAD = 24
  static WID_GO_BASE_GRF_OPEN_URL = 25
  static WID_GO_BASE_GRF_TEXTFILE = 26
  static WID_GO_BASE_GRF_DESCRIPTION = 29
  static WID_GO_BASE_SFX_DROPDOWN = 30
  static WID_GO_BASE_SFX_CONTENT_DOWNLOAD = 31
  static WID_GO_TEXT_SFX_VOLUME = 32
  static WID_GO_BASE_SFX_VOLUME = 33
  static WID_GO_BASE_SFX_OPEN_URL = 34
  static WID_GO_BASE_SFX_TEXTFILE = 35
  static WID_GO_BASE_SFX_DESCRIPTION = 38
  static WID_GO_BASE_MUSIC_DROPDOWN = 39
  static WID_GO_BASE_MUSIC_CONTENT_DOWNLOAD = 40
  static WID_GO_TEXT_MUSIC_VOLUME = 41
  static WID_GO_BASE_MUSIC_VOLUME = 42
  static WID_GO_BASE_MUSIC_JUKEBOX = 43
  static WID_GO_BASE_MUSIC_OPEN_URL = 44
  static WID_GO_BASE_MUSIC_TEXTFILE = 45
  static WID_GO_BASE_MUSIC_DESCRIPTION = 48
  static WID_GO_VIDEO_ACCEL_BUTTON = 49
  static WID_GO_VIDEO_ACCEL_TEXT = 50
  static WID_GO_VIDEO_VSYNC_BUTTON = 51
  static WID_GO_VIDEO_VSYNC_TEXT = 52
  static WID_GO_REFRESH_RATE_DROPDOWN = 53
  static WID_GO_VIDEO_DRIVER_INFO = 54
  static WID_GO_SURVEY_SEL = 55
  static WID_GO_SURVEY_PARTICIPATE_BUTTON = 56
  static WID_GO_SURVEY_PARTICIPATE_TEXT = 57
  static WID_GO_SURVEY_LINK_BUTTON = 58
  static WID_GO_SURVEY_PREVIEW_BUTTON = 59
  static WID_GO_SOCIAL_PLUGINS = 60
  static WID_GO_SOCIAL_PLUGIN_TITLE = 61
  static WID_GO_SOCIAL_PLUGIN_PLATFORM = 62
  static WID_GO_SOCIAL_PLUGIN_STATE = 63
  static WID_GO_FILTER = 64
  static WID_GO_OPTIONSPANEL = 65
  static WID_GO_SCROLLBAR = 66
  static WID_GO_SETTING_PROPERTIES = 67
  static WID_GO_HELP_TEXT = 68
  static WID_GO_HELP_TEXT_SCROLL = 69
  static WID_GO_EXPAND_ALL = 70
  static WID_GO_COLLAPSE_ALL = 71
  static WID_GO_RESET_ALL = 72
  static WID_GO_RESTRICT_CATEGORY = 73
  static WID_GO_RESTRICT_TYPE = 74
  static WID_GO_RESTRICT_DROPDOWN = 75
  static WID_GO_TYPE_DROPDOWN = 76
  static WID_GO_SETTING_DROPDOWN = -1
  static WID_CC_RATE_DOWN = 0
  static WID_CC_RATE_UP = 1
  static WID_CC_RATE = 2
  static WID_CC_SEPARATOR_EDIT = 3
  static WID_CC_SEPARATOR = 4
  static WID_CC_PREFIX_EDIT = 5
  static WID_CC_PREFIX = 6
  static WID_CC_SUFFIX_EDIT = 7
  static WID_CC_SUFFIX = 8
  static WID_CC_YEAR_DOWN = 9
  static WID_CC_YEAR_UP = 10
  static WID_CC_YEAR = 11
  static WID_CC_PREVIEW = 12
  static WID_SIL_CAPTION = 0
  static WID_SIL_LIST = 1
  static WID_SIL_SCROLLBAR = 2
  static WID_SIL_FILTER_TEXT = 3
  static WID_SIL_FILTER_MATCH_CASE_BTN = 4
  static WID_QES_CAPTION = 0
  static WID_QES_LOCATION = 1
  static WID_QES_TEXT = 2
  static WID_QES_OK = 3
  static WID_QES_CANCEL = 4
  static WID_QES_DELETE = 5
  static WID_QES_MOVE = 6
  static WID_QES_PREVIOUS = 7
  static WID_QES_NEXT = 8
  static WID_SM_CAPTION = 0
  static WID_SM_MAP_BORDER = 1
  static WID_SM_MAP = 2
  static WID_SM_LEGEND = 3
  static WID_SM_BLANK = 4
  static WID_SM_ZOOM_IN = 5
  static WID_SM_ZOOM_OUT = 6
  static WID_SM_CONTOUR = 7
  static WID_SM_VEHICLES = 8
  static WID_SM_INDUSTRIES = 9
  static WID_SM_LINKSTATS = 10
  static WID_SM_ROUTES = 11
  static WID_SM_VEGETATION = 12
  static WID_SM_OWNERS = 13
  static WID_SM_CENTERMAP = 14
  static WID_SM_TOGGLETOWNNAME = 15
  static WID_SM_SELECT_BUTTONS = 16
  static WID_SM_ENABLE_ALL = 17
  static WID_SM_DISABLE_ALL = 18
  static WID_SM_SHOW_HEIGHT = 19
  static WID_SM_SHOW_IND_NAMES = 20
  static WID_SM_SHOW_IND_NAMES_SEL = 21
  static WID_SV_CAPTION = 0
  static WID_SV_GROUP = 1
  static WID_SV_GROUP_BY = 2
  static WID_SV_SORT_ORDER = 3
  static WID_SV_SORT_BY = 4
  static WID_SV_WAITING = 5
  static WID_SV_SCROLLBAR = 6
  static WID_SV_ACCEPT_RATING_LIST = 7
  static WID_SV_LOCATION = 8
  static WID_SV_ACCEPTS_RATINGS = 9
  static WID_SV_RENAME = 10
  static WID_SV_CLOSE_AIRPORT = 11
  static WID_SV_CLOSE_AIRPORT_SEL = 12
  static WID_SV_TRAINS = 13
  static WID_SV_ROADVEHS = 14
  static WID_SV_SHIPS = 15
  static WID_SV_PLANES = 16
  static WID_SV_CATCHMENT = 17
  static WID_STL_CAPTION = 0
  static WID_STL_LIST = 1
  static WID_STL_SCROLLBAR = 2
  static WID_STL_TRAIN = 3
  static WID_STL_TRUCK = 4
  static WID_STL_BUS = 5
  static WID_STL_AIRPLANE = 6
  static WID_STL_SHIP = 7
  static WID_STL_FACILALL = 8
  static WID_STL_SORTBY = 9
  static WID_STL_SORTDROPBTN = 10
  static WID_STL_CARGODROPDOWN = 11
  static WID_JS_CAPTION = 0
  static WID_JS_PANEL = 1
  static WID_JS_SCROLLBAR = 2
  static WID_S_LEFT = 0
  static WID_S_MIDDLE = 1
  static WID_S_RIGHT = 2
  static WID_SB_CAPTION = 0
  static WID_SB_SEL_PAGE = 1
  static WID_SB_PAGE_PANEL = 2
  static WID_SB_SCROLLBAR = 3
  static WID_SB_PREV_PAGE = 4
  static WID_SB_NEXT_PAGE = 5
  static WID_SUL_PANEL = 0
  static WID_SUL_SCROLLBAR = 1
  static WID_TT_SHOW_PLACE_OBJECT = 0
  static WID_TT_BUTTONS_START = 1
  static WID_TT_LOWER_LAND = 1
  static WID_TT_RAISE_LAND = 2
  static WID_TT_LEVEL_LAND = 3
  static WID_TT_DEMOLISH = 4
  static WID_TT_BUY_LAND = 5
  static WID_TT_PLANT_TREES = 6
  static WID_TT_PLACE_SIGN = 7
  static WID_TT_PLACE_OBJECT = 8
  static WID_ETT_SHOW_PLACE_DESERT = 0
  static WID_ETT_START = 1
  static WID_ETT_DOTS = 1
  static WID_ETT_BUTTONS_START = 2
  static WID_ETT_DEMOLISH = 2
  static WID_ETT_LOWER_LAND = 3
  static WID_ETT_RAISE_LAND = 4
  static WID_ETT_LEVEL_LAND = 5
  static WID_ETT_PLACE_ROCKS = 6
  static WID_ETT_PLACE_DESERT = 7
  static WID_ETT_PLACE_OBJECT = 8
  static WID_ETT_BUTTONS_END = 9
  static WID_ETT_INCREASE_SIZE = 9
  static WID_ETT_DECREASE_SIZE = 10
  static WID_ETT_NEW_SCENARIO = 11
  static WID_ETT_RESET_LANDSCAPE = 12
  static WID_VT_CAPTION = 0
  static WID_VT_ORDER_VIEW = 1
  static WID_VT_TIMETABLE_PANEL = 2
  static WID_VT_ARRIVAL_DEPARTURE_PANEL = 3
  static WID_VT_SCROLLBAR = 4
  static WID_VT_SUMMARY_PANEL = 5
  static WID_VT_START_DATE = 6
  static WID_VT_CHANGE_TIME = 7
  static WID_VT_CLEAR_TIME = 8
  static WID_VT_RESET_LATENESS = 9
  static WID_VT_AUTOFILL = 10
  static WID_VT_EXPECTED = 11
  static WID_VT_SHARED_ORDER_LIST = 12
  static WID_VT_ARRIVAL_DEPARTURE_SELECTION = 13
  static WID_VT_EXPECTED_SELECTION = 14
  static WID_VT_CHANGE_SPEED = 15
  static WID_VT_CLEAR_SPEED = 16
  static WID_TN_PAUSE = 0
  static WID_TN_FAST_FORWARD = 1
  static WID_TN_SETTINGS = 2
  static WID_TN_SAVE = 3
  static WID_TN_SMALL_MAP = 4
  static WID_TN_TOWNS = 5
  static WID_TN_SUBSIDIES = 6
  static WID_TN_STATIONS = 7
  static WID_TN_FINANCES = 8
  static WID_TN_COMPANIES = 9
  static WID_TN_STORY = 10
  static WID_TN_GOAL = 11
  static WID_TN_GRAPHS = 12
  static WID_TN_LEAGUE = 13
  static WID_TN_INDUSTRIES = 14
  static WID_TN_VEHICLE_START = 15
  static WID_TN_TRAINS = 15
  static WID_TN_ROADVEHS = 16
  static WID_TN_SHIPS = 17
  static WID_TN_AIRCRAFT = 18
  static WID_TN_ZOOM_IN = 19
  static WID_TN_ZOOM_OUT = 20
  static WID_TN_BUILDING_TOOLS_START = 21
  static WID_TN_RAILS = 21
  static WID_TN_ROADS = 22
  static WID_TN_TRAMS = 23
  static WID_TN_WATER = 24
  static WID_TN_AIR = 25
  static WID_TN_LANDSCAPE = 26
  static WID_TN_MUSIC_SOUND = 27
  static WID_TN_MESSAGES = 28
  static WID_TN_HELP = 29
  static WID_TN_SWITCH_BAR = 30
  static WID_TN_ARCHIPELAGO = 31
  static WID_TN_END = 32
  static WID_TE_PAUSE = 0
  static WID_TE_FAST_FORWARD = 1
  static WID_TE_SETTINGS = 2
  static WID_TE_SAVE = 3
  static WID_TE_SPACER = 4
  static WID_TE_DATE = 5
  static WID_TE_DATE_BACKWARD = 6
  static WID_TE_DATE_FORWARD = 7
  static WID_TE_SMALL_MAP = 8
  static WID_TE_ZOOM_IN = 9
  static WID_TE_ZOOM_OUT = 10
  static WID_TE_LAND_GENERATE = 11
  static WID_TE_TOWN_GENERATE = 12
  static WID_TE_INDUSTRY = 13
  static WID_TE_ROADS = 14
  static WID_TE_TRAMS = 15
  static WID_TE_WATER = 16
  static WID_TE_TREES = 17
  static WID_TE_SIGNS = 18
  static WID_TE_DATE_PANEL = 19
  static WID_TE_MUSIC_SOUND = 20
  static WID_TE_HELP = 21
  static WID_TE_SWITCH_BAR = 22
  static WID_TD_CAPTION = 0
  static WID_TD_SORT_ORDER = 1
  static WID_TD_SORT_CRITERIA = 2
  static WID_TD_FILTER = 3
  static WID_TD_LIST = 4
  static WID_TD_SCROLLBAR = 5
  static WID_TD_WORLD_POPULATION = 6
  static WID_TA_CAPTION = 0
  static WID_TA_ZONE_BUTTON = 1
  static WID_TA_RATING_INFO = 2
  static WID_TA_COMMAND_LIST = 3
  static WID_TA_SCROLLBAR = 4
  static WID_TA_ACTION_INFO = 5
  static WID_TA_EXECUTE = 6
  static WID_TV_CAPTION = 0
  static WID_TV_VIEWPORT = 1
  static WID_TV_INFO = 2
  static WID_TV_CENTER_VIEW = 3
  static WID_TV_SHOW_AUTHORITY = 4
  static WID_TV_CHANGE_NAME = 5
  static WID_TV_CATCHMENT = 6
  static WID_TV_EXPAND = 7
  static WID_TV_EXPAND_BUILDINGS = 8
  static WID_TV_EXPAND_ROADS = 9
  static WID_TV_DELETE = 10
  static WID_TV_GRAPH = 11
  static WID_TF_NEW_TOWN = 0
  static WID_TF_TOWN_ACTION_SEL = 1
  static WID_TF_RANDOM_TOWN = 2
  static WID_TF_MANY_RANDOM_TOWNS = 3
  static WID_TF_LOAD_FROM_FILE = 4
  static WID_TF_EXPAND_ALL_TOWNS = 5
  static WID_TF_TOWN_NAME_EDITBOX = 6
  static WID_TF_TOWN_NAME_RANDOM = 7
  static WID_TF_SIZE_SEL = 8
  static WID_TF_SIZE_SMALL = 9
  static WID_TF_SIZE_MEDIUM = 10
  static WID_TF_SIZE_LARGE = 11
  static WID_TF_SIZE_RANDOM = 12
  static WID_TF_CITY = 13
  static WID_TF_ROAD_LAYOUT_SEL = 14
  static WID_TF_LAYOUT_ORIGINAL = 15
  static WID_TF_LAYOUT_BETTER = 16
  static WID_TF_LAYOUT_GRID2 = 17
  static WID_TF_LAYOUT_GRID3 = 18
  static WID_TF_LAYOUT_RANDOM = 19
  static WID_TF_TOWN_EXPAND_SEL = 20
  static WID_TF_EXPAND_BUILDINGS = 21
  static WID_TF_EXPAND_ROADS = 22
  static WID_BH_INFO = 0
  static WID_BH_PROTECT_TOGGLE = 1
  static WID_BH_REPLACE_TOGGLE = 2
  static WID_TT_BEGIN = 0
  static WID_TT_SIGNS = 0
  static WID_TT_TREES = 1
  static WID_TT_HOUSES = 2
  static WID_TT_INDUSTRIES = 3
  static WID_TT_BUILDINGS = 4
  static WID_TT_BRIDGES = 5
  static WID_TT_STRUCTURES = 6
  static WID_TT_CATENARY = 7
  static WID_TT_TEXT = 8
  static WID_TT_END = 9
  static WID_TT_BUTTONS = 10
  static WID_BT_TYPE_RANDOM = 0
  static WID_BT_SE_PANE = 1
  static WID_BT_MODE_NORMAL = 2
  static WID_BT_MODE_FOREST_SM = 3
  static WID_BT_MODE_FOREST_LG = 4
  static WID_BT_MANY_RANDOM = 5
  static WID_BT_TYPE_BUTTON_FIRST = 6
  static WID_VV_CAPTION = 0
  static WID_VV_VIEWPORT = 1
  static WID_VV_START_STOP = 2
  static WID_VV_RENAME = 3
  static WID_VV_LOCATION = 4
  static WID_VV_ORDER_LOCATION = 5
  static WID_VV_GOTO_DEPOT = 6
  static WID_VV_REFIT = 7
  static WID_VV_SHOW_ORDERS = 8
  static WID_VV_SHOW_DETAILS = 9
  static WID_VV_CLONE = 10
  static WID_VV_SELECT_DEPOT_CLONE = 11
  static WID_VV_SELECT_REFIT_TURN = 12
  static WID_VV_TURN_AROUND = 13
  static WID_VV_FORCE_PROCEED = 14
  static WID_VV_FORCE_PROCEED_SEL = 15
  static WID_VV_HONK_HORN = 16
  static WID_VR_CAPTION = 0
  static WID_VR_VEHICLE_PANEL_DISPLAY = 1
  static WID_VR_SHOW_HSCROLLBAR = 2
  static WID_VR_HSCROLLBAR = 3
  static WID_VR_SELECT_HEADER = 4
  static WID_VR_MATRIX = 5
  static WID_VR_SCROLLBAR = 6
  static WID_VR_INFO = 7
  static WID_VR_REFIT = 8
  static WID_VD_CAPTION = 0
  static WID_VD_TOP_DETAILS = 1
  static WID_VD_INCREASE_SERVICING_INTERVAL = 2
  static WID_VD_DECREASE_SERVICING_INTERVAL = 3
  static WID_VD_SERVICE_INTERVAL_DROPDOWN = 4
  static WID_VD_SERVICING_INTERVAL = 5
  static WID_VD_MIDDLE_DETAILS = 6
  static WID_VD_MATRIX = 7
  static WID_VD_SCROLLBAR = 8
  static WID_VD_DETAILS_CARGO_CARRIED = 9
  static WID_VD_DETAILS_TRAIN_VEHICLES = 10
  static WID_VD_DETAILS_CAPACITY_OF_EACH = 11
  static WID_VD_DETAILS_TOTAL_CARGO = 12
  static WID_VL_CAPTION = 0
  static WID_VL_CAPTION_SHARED_ORDERS = 1
  static WID_VL_CAPTION_SELECTION = 2
  static WID_VL_ORDER_VIEW = 3
  static WID_VL_GROUP_ORDER = 4
  static WID_VL_GROUP_BY_PULLDOWN = 5
  static WID_VL_SORT_ORDER = 6
  static WID_VL_SORT_BY_PULLDOWN = 7
  static WID_VL_FILTER_BY_CARGO = 8
  static WID_VL_FILTER_BY_CARGO_SEL = 9
  static WID_VL_LIST = 10
  static WID_VL_SCROLLBAR = 11
  static WID_VL_HIDE_BUTTONS = 12
  static WID_VL_AVAILABLE_VEHICLES = 13
  static WID_VL_MANAGE_VEHICLES_DROPDOWN = 14
  static WID_VL_STOP_ALL = 15
  static WID_VL_START_ALL = 16
  static WID_EV_CAPTION = 0
  static WID_EV_VIEWPORT = 1
  static WID_EV_ZOOM_IN = 2
  static WID_EV_ZOOM_OUT = 3
  static WID_EV_MAIN_TO_VIEW = 4
  static WID_EV_VIEW_TO_MAIN = 5
  static WID_W_CAPTION = 0
  static WID_W_VIEWPORT = 1
  static WID_W_CENTER_VIEW = 2
  static WID_W_RENAME = 3
  static WID_W_SHOW_VEHICLES = 4
  static WID_W_CATCHMENT = 5
}

/** The base of the class in `library.nut`, which describes a library to the game. */
class GSLibrary {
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
