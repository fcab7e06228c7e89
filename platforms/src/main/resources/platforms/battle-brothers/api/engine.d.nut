// Written by `./bench import-battle-brothers`. The words are in tools/src/main/resources/importers.
/** @partial */

/** The kinds of weather cloud. */
CloudType <- {
  /** @type {integer} */
  Custom = null,

  /** @type {integer} */
  Fog = null,

  /** @type {integer} */
  StaticFog = null,
}

/** The game's version. */
GameInfo <- {
  /** @returns {any} */
  function getVersionName(...);

  /**
   * Such as "1.5.1.6".
   * @returns {string}
   */
  function getVersionNumber(...);
}

/** The files of the data folder and of all its archives. */
IO <- {
  /**
   * The paths, without endings, of the scripts in and below a folder; null if there are none.
   * @param {any} scriptsConfigPath
   * @returns {string[]|null}
   */
  function enumerateFiles(scriptsConfigPath, ...);

  /**
   * The path of the script with that `ClassNameHash`.
   * @param {any} id
   * @returns {string}
   */
  function scriptFilenameByHash(id, ...);

  /**
   * The `ClassNameHash` of a script.
   * @param {any} script
   * @returns {integer}
   */
  function scriptHashByFilename(script, ...);
}

/** Numbers. `min`, `max` and `abs` work in integers. */
Math <- {
  /**
   * The size of a number, as an integer.
   * @param {any} levelDifference
   * @returns {integer}
   */
  function abs(levelDifference, ...);

  /**
   * Rounds up.
   * @param {any} hiringCost
   * @returns {float}
   */
  function ceil(hiringCost, ...);

  /**
   * Rounds down.
   * @param {any} ret
   * @returns {float}
   */
  function floor(ret, ...);

  /**
   * @param {any} arg1
   * @param {any} arg2
   * @returns {any}
   */
  function getAngleTo(arg1, arg2, ...);

  /**
   * The greater, as an integer.
   * @param {any} engageRangeMax
   * @param {any} opponentsMelee
   * @returns {integer}
   */
  function max(engageRangeMax, opponentsMelee, ...);

  /**
   * The greater, as a float.
   * @param {any} actionDelay
   * @param {any} delay
   * @returns {float}
   */
  function maxf(actionDelay, delay, ...);

  /**
   * The lesser, as an integer.
   * @param {any} engageRangeMax
   * @param {any} vision
   * @returns {integer}
   */
  function min(engageRangeMax, vision, ...);

  /**
   * The lesser, as a float.
   * @param {any} darkflightScaleByDistMaxMult
   * @param {any} turns
   * @returns {float}
   */
  function minf(darkflightScaleByDistMaxMult, turns, ...);

  /**
   * The first to the power of the second.
   * @param {any} attackHandgoneOpponentsHitMult
   * @param {any} attackRangedChancePOW
   * @returns {float}
   */
  function pow(attackHandgoneOpponentsHitMult, attackRangedChancePOW, ...);

  /**
   * A random integer between two, both included; with no arguments, any.
   * @param {any} bloodPoolsAtDeathMin
   * @param {any} chance
   * @returns {integer}
   */
  function rand(bloodPoolsAtDeathMin = null, chance = null, ...);

  /**
   * Rounds to the nearest.
   * @param {any} h
   * @returns {float}
   */
  function round(h, ...);

  /**
   * Restarts `rand` from a seed.
   * @param {any} rosterSeed
   */
  function seedRandom(rosterSeed, ...);

  /** @param {any} seed */
  function seedRandomString(seed, ...);
}

/** The saved campaigns. */
PersistenceManager <- {
  /** @param {any} campaignFileName */
  function deleteStorage(campaignFileName, ...);

  /** @returns {any} */
  function queryStorages(...);
}

/** The states that the game is in: menu, world or battle. */
RootState <- {
  /**
   * @param {any} arg1
   * @param {any} arg2
   * @returns {any}
   */
  function add(arg1, arg2, ...);

  /**
   * @param {any} stateName
   * @returns {any}
   */
  function get(stateName, ...);
}

/** The player's options. */
Settings <- {
  /** @returns {any} */
  function getControlSettings(...);

  /** @returns {any} */
  function getGameplaySettings(...);

  /**
   * @param {any} master
   * @returns {any}
   */
  function getSoundVolume(master, ...);

  /** @returns {any} */
  function getTempGameplaySettings(...);

  /** @returns {any} */
  function getVideoMode(...);

  /** @returns {any} */
  function isHardwareSound(...);

  /**
   * @param {any} arg1
   * @param {any} width
   * @param {any} height
   * @param {any} bpp
   * @returns {any}
   */
  function queryResolutionByIndex(arg1, width, height, bpp, ...);

  /**
   * @param {any} currentMode
   * @param {any} width
   * @param {any} height
   * @param {any} bpp
   * @returns {any}
   */
  function queryResolutionIndexByVideoMode(currentMode, width, height, bpp, ...);

  /**
   * @param {any} width
   * @param {any} height
   * @param {any} bpp
   * @returns {any}
   */
  function queryResolutions(width, height, bpp, ...);

  function save(...);

  /** @param {any} currentVideoMode */
  function saveWithCustomVideoMode(currentVideoMode, ...);

  /** @param {any} arg1 */
  function setHardwareSound(arg1, ...);

  /**
   * @param {any} master
   * @param {any} arg2
   */
  function setSoundVolume(master, arg2, ...);

  /** @param {any} currentVideoMode */
  function setVideoMode(currentVideoMode, ...);
}

/** Sound effects and ambience. */
Sound <- {
  /**
   * `play(file, volume, position, pitch)` plays a sound; the last three may be left out.
   * @param {any} breakingSound
   * @param {any} actor
   * @param {any} pos
   * @param {any} pitch
   */
  function play(breakingSound, actor = null, pos = null, pitch = null, ...);

  /**
   * @param {any} arg1
   * @param {any} arg2
   */
  function playAtmosphere(arg1, arg2, ...);

  /**
   * @param {any} arg1
   * @param {any} rain
   * @param {any} ambience
   * @param {any} ambienceOutsideDelay
   */
  function setAmbience(arg1, rain, ambience, ambienceOutsideDelay, ...);

  function stopAmbience(...);
  function update(...);
}

/** Texts. */
String <- {
  /**
   * Whether the first text holds the second.
   * @param {any} color
   * @param {any} arg2
   * @returns {bool}
   */
  function contains(color, arg2, ...);

  /**
   * The first text without the second.
   * @param {any} name
   * @param {any} arg2
   * @returns {string}
   */
  function remove(name, arg2, ...);
}

/** The battlefield, and the managers that live as long as a battle. */
Tactical <- {
  /** @type {any} */
  CameraDirector = null,

  /** @type {any} */
  CombatResultLoot = null,

  /** @type {integer} */
  CombatResultRoster = null,

  /**
   * Everyone on the battlefield, by faction.
   * @type {TacticalEntityManager}
   */
  Entities = null,

  /**
   * The battle's log on the screen.
   * @type {EventLog}
   */
  EventLog = null,

  /** @type {any} */
  OrientationOverlay = null,

  /**
   * The state that runs the battle.
   * @type {TacticalState}
   */
  State = null,

  /** @type {integer} */
  TopbarOptions = null,

  /** @type {any} */
  TopbarRoundInformation = null,

  /**
   * The order of turns, and whose turn it is.
   * @type {TurnSequenceBar}
   */
  TurnSequenceBar = null,

  /**
   * @param {any} e
   * @param {any} x
   * @param {any} y
   */
  function addEntityToMap(e, x, y, ...);

  /** @param {any} textureName */
  function addResource(textureName, ...);

  function calculateTacticalValuesForTerrain(...);
  function clearHeat(...);
  function clearScene(...);
  function clearVisibility(...);
  function createBlockedTileHighlights(...);

  /**
   * @param {any} arg1
   * @param {any} arg2
   * @param {any} arg3
   */
  function fillHeat(arg1, arg2, arg3, ...);

  /**
   * @param {any} player
   * @param {any} arg2
   */
  function fillVisibility(player, arg2, ...);

  /** @returns {any} */
  function getCamera(...);

  /** @returns {any} */
  function getCasualtyRoster(...);

  /**
   * The one on the battlefield with that ID.
   * @param {any} employerID
   * @returns {Actor|null}
   */
  function getEntityByID(employerID, ...);

  /** @returns {any} */
  function getHighlighter(...);

  /** @returns {any} */
  function getMapSize(...);

  /**
   * Finds paths, and moves or teleports along them.
   * @returns {any}
   */
  function getNavigator(...);

  /** @returns {any} */
  function getRetreatRoster(...);

  /** @returns {any} */
  function getShaker(...);

  /** @returns {any} */
  function getSurvivorRoster(...);

  /** @returns {any} */
  function getTemporaryRoster(...);

  /**
   * The tile at hexagonal coordinates.
   * @param {any} x
   * @param {any} y
   * @returns {Tile}
   */
  function getTile(x, y = null, ...);

  /**
   * The tile in that column and row.
   * @param {any} x
   * @param {any} y
   * @returns {Tile}
   */
  function getTileSquare(x, y, ...);

  /** @returns {any} */
  function getWeather(...);

  /**
   * Whether a battle is going on.
   * @returns {bool}
   */
  function isActive(...);

  /**
   * @param {any} x
   * @param {any} y
   * @returns {any}
   */
  function isValidTile(x, y, ...);

  /**
   * @param {any} x
   * @param {any} y
   * @returns {any}
   */
  function isValidTileSquare(x, y, ...);

  /** @returns {any} */
  function isVisible(...);

  function loadResources(...);

  /**
   * @param {any} origin
   * @param {any} minRange
   * @param {any} maxRange
   * @param {any} onQueryEnemyInMeleeRange
   * @param {any} result
   */
  function queryActorsInRange(origin, minRange, maxRange, onQueryEnemyInMeleeRange, result, ...);

  /**
   * @param {any} targetTile
   * @param {any} minRange
   * @param {any} maxRange
   * @param {any} arg4
   * @param {any} defendTerrainMinTV
   * @param {any} onQueryTargetTile
   * @param {any} result
   * @param {any} tiles
   */
  function queryTilesInRange(targetTile, minRange, maxRange, arg4, defendTerrainMinTV, onQueryTargetTile, result, tiles = null, ...);

  function render(...);

  /**
   * @param {any} minX
   * @param {any} minY
   */
  function resizeScene(minX, minY, ...);

  /**
   * @param {any} cursorX
   * @param {any} cursorY
   * @returns {any}
   */
  function screenToTile(cursorX, cursorY, ...);

  /** @param {any} arg1 */
  function setActive(arg1, ...);

  /** @param {any} highlightBlockedTiles */
  function setBlockedTileHighlightsVisibility(highlightBlockedTiles, ...);

  /**
   * @param {any} arg1
   * @param {any} t
   */
  function setTransitions(arg1, t, ...);

  /** @param {any} arg1 */
  function setVisible(arg1, ...);

  /**
   * @param {any} brush
   * @param {any} targetTile
   * @param {any} arg3
   * @param {any} arg4
   * @param {any} attackEffectFadeInDuration
   * @param {any} attackEffectStayDuration
   * @param {any} attackEffectFadeOutDuration
   * @param {any} movement0
   * @param {any} secondMovementDelay
   * @param {any} movement1
   * @param {any} arg11
   */
  function spawnAttackEffect(brush, targetTile, arg3, arg4, attackEffectFadeInDuration, attackEffectStayDuration, attackEffectFadeOutDuration, movement0, secondMovementDelay, movement1, arg11, ...);

  /**
   * Makes an object of a script's class, and puts it on the battlefield.
   * @param {any} type
   * @param {any} x
   * @param {any} y
   * @param {any} arg4
   * @returns {any}
   */
  function spawnEntity(type, x = null, y = null, arg4 = null, ...);

  /**
   * @param {any} arg1
   * @param {any} layers
   * @param {any} arg3
   * @param {any} arg4
   * @param {any} arg5
   * @returns {any}
   */
  function spawnHeadEffect(arg1, layers, arg3, arg4, arg5, ...);

  /**
   * @param {any} showIconBeforeMoraleIcon
   * @param {any} tile
   * @param {any} skillIconOffsetX
   * @param {any} skillIconOffsetY
   * @param {any} skillIconScale
   * @param {any} skillIconFadeInDuration
   * @param {any} skillIconStayDuration
   * @param {any} skillIconFadeOutDuration
   * @param {any} skillIconMovement
   */
  function spawnIconEffect(showIconBeforeMoraleIcon, tile, skillIconOffsetX, skillIconOffsetY, skillIconScale, skillIconFadeInDuration, skillIconStayDuration, skillIconFadeOutDuration, skillIconMovement, ...);

  /**
   * Shows particles at a tile.
   * @param {any} arg1
   * @param {any} brushes
   * @param {any} tile
   * @param {any} delay
   * @param {any} quantity
   * @param {any} lifeTimeQuantity
   * @param {any} spawnRate
   * @param {any} stages
   * @param {any} offset
   * @returns {any}
   */
  function spawnParticleEffect(arg1, brushes, tile, delay, quantity, lifeTimeQuantity, spawnRate, stages, offset = null, ...);

  /**
   * @param {any} arg1
   * @param {any} tile
   * @param {any} arg3
   * @param {any} bloodPoolScale
   * @param {any} corpse
   */
  function spawnPoolEffect(arg1, tile, arg3, bloodPoolScale, corpse, ...);

  /**
   * @param {any} arg1
   * @param {any} arg2
   * @param {any} targetTile
   * @param {any} arg4
   * @param {any} projectileTimeScale
   * @param {any} isProjectileRotated
   * @param {any} flip
   * @returns {any}
   */
  function spawnProjectileEffect(arg1, arg2, targetTile, arg4, projectileTimeScale, isProjectileRotated, flip, ...);

  /**
   * @param {any} overlay
   * @param {any} color
   * @param {any} targetTile
   * @param {any} skillOverlayOffsetX
   * @param {any} skillOverlayOffsetY
   * @param {any} skillOverlayScale
   * @param {any} scale
   * @param {any} arg8
   * @param {any} arg9
   * @param {any} skillOverlayFadeDuration
   * @returns {any}
   */
  function spawnSpriteEffect(overlay, color, targetTile, skillOverlayOffsetX, skillOverlayOffsetY, skillOverlayScale, scale, arg8, arg9, skillOverlayFadeDuration, ...);

  function update(...);

  /**
   * @param {any} arg1
   * @returns {any}
   */
  function worldToTile(arg1, ...);
}

/** The game's clocks, and callbacks after a delay. */
Time <- {
  function clearEvents(...);

  /** @returns {any} */
  function getDelta(...);

  /**
   * The seconds since the game was started, read now and not at the frame's start.
   * @returns {float}
   */
  function getExactTime(...);

  /** @returns {any} */
  function getFPS(...);

  /** @returns {any} */
  function getFrame(...);

  /** @returns {any} */
  function getRealTime(...);

  /**
   * The seconds since the game was started.
   * @returns {float}
   */
  function getRealTimeF(...);

  /**
   * The number of the battle's round.
   * @returns {integer}
   */
  function getRound(...);

  /** @returns {any} */
  function getVirtualTime(...);

  /**
   * The seconds that have passed in the game, which stop when it is paused.
   * @returns {float}
   */
  function getVirtualTimeF(...);

  /**
   * @param {any} virtual
   * @returns {any}
   */
  function hasEventScheduled(virtual, ...);

  /**
   * `scheduleEvent(unit, delay, callback, tag)` calls `callback(tag)` after so many milliseconds or rounds.
   * @param {any} virtual
   * @param {any} riposteDelay
   * @param {any} onCorpseEffect
   * @param {any} info
   */
  function scheduleEvent(virtual, riposteDelay, onCorpseEffect, info, ...);

  /** @param {any} arg1 */
  function setRound(arg1, ...);

  /** @param {any} combatStartTime */
  function setVirtualTime(combatStartTime, ...);
}

/** Which clock `Time.scheduleEvent` counts on. */
TimeUnit <- {
  /** @type {integer} */
  Real = null,

  /** @type {integer} */
  Rounds = null,

  /** @type {integer} */
  Virtual = null,
}

/** The campaign map, and the managers that live as long as a campaign. */
World <- {
  /** @type {any} */
  Ambitions = null,

  /**
   * The company: its money, supplies, stash and origin.
   * @type {AssetManager}
   */
  Assets = null,

  /** @type {any} */
  Combat = null,

  /**
   * The contracts on offer, and the one that is taken.
   * @type {ContractManager}
   */
  Contracts = null,

  /** @type {any} */
  Crafting = null,

  /**
   * The settlements and locations.
   * @type {EntityManager}
   */
  EntityManager = null,

  /**
   * Picks and shows the events.
   * @type {EventManager}
   */
  Events = null,

  /**
   * The factions, and who is allied with whom.
   * @type {FactionManager}
   */
  FactionManager = null,

  /**
   * Named values that are saved with the campaign.
   * @type {TagCollection}
   */
  Flags = null,

  /** @type {any} */
  Retinue = null,

  /**
   * The state that runs the campaign map.
   * @type {WorldState}
   */
  State = null,

  /**
   * What the campaign remembers.
   * @type {StatisticsManager}
   */
  Statistics = null,

  /** @type {any} */
  TopbarAmbitionModule = null,

  /** @type {integer} */
  TopbarAssetsModule = null,

  /** @type {any} */
  TopbarDayTimeModule = null,

  /** @type {integer} */
  TopbarOptionsModule = null,

  /**
   * @param {any} arg1
   * @returns {any}
   */
  function canLoad(arg1, ...);

  function clearScene(...);
  function clearTiles(...);

  /** @param {any} id */
  function createRoster(id, ...);

  /** @param {any} arg1 */
  function deleteRoster(arg1, ...);

  /**
   * @param {any} tile
   * @param {any} arg2
   * @param {any} type
   * @returns {any}
   */
  function findNextRegion(tile, arg2, type, ...);

  /**
   * @param {any} tile
   * @param {any} arg2
   * @param {any} type
   * @param {any} result
   * @returns {any}
   */
  function findNextTileOfType(tile, arg2, type, result, ...);

  /**
   * @param {any} arg1
   * @param {any} arg2
   * @returns {any}
   */
  function getAllEntitiesAndOneLocationAtPos(arg1, arg2, ...);

  /**
   * @param {any} pos
   * @param {any} combatPlayerDistance
   * @returns {any}
   */
  function getAllEntitiesAtPos(pos, combatPlayerDistance, ...);

  /**
   * @param {any} arg1
   * @param {any} arg2
   * @returns {any}
   */
  function getAllEntitiesVisibleAtPos(arg1, arg2, ...);

  /**
   * @param {any} arg1
   * @param {any} arg2
   * @returns {any}
   */
  function getAllFootprintsAtPos(arg1, arg2, ...);

  /**
   * @param {any} region
   * @returns {any}
   */
  function getAllTilesOfRegion(region, ...);

  /** @returns {any} */
  function getCamera(...);

  /**
   * @param {any} coords
   * @returns {any}
   */
  function getEntityAtTile(coords, ...);

  /**
   * @param {any} targetID
   * @returns {any}
   */
  function getEntityByID(targetID, ...);

  /** @returns {any} */
  function getGlobalVisibilityMult(...);

  /**
   * Those who travel with the company without belonging to it.
   * @returns {Roster}
   */
  function getGuestRoster(...);

  /** @returns {any} */
  function getMapSize(...);

  /** @returns {any} */
  function getNavigator(...);

  /**
   * @param {any} arg1
   * @returns {any}
   */
  function getNumOfTilesWithType(arg1, ...);

  /** @returns {any} */
  function getPlayerEntity(...);

  /**
   * The men of the company.
   * @returns {Roster}
   */
  function getPlayerRoster(...);

  /**
   * The roster with that ID, such as a town's recruits.
   * @param {any} rosterID
   * @returns {Roster}
   */
  function getRoster(rosterID, ...);

  /** @returns {any} */
  function getSpeedMult(...);

  /**
   * A roster for characters that an event makes.
   * @returns {Roster}
   */
  function getTemporaryRoster(...);

  /**
   * The tile at hexagonal coordinates.
   * @param {any} x
   * @param {any} y
   * @returns {Tile}
   */
  function getTile(x, y = null, ...);

  /**
   * The tile in that column and row.
   * @param {any} x
   * @param {any} y
   * @returns {Tile}
   */
  function getTileSquare(x, y, ...);

  /**
   * The day, and the time of day.
   * @returns {{ Days: integer, Hours: integer, Minutes: integer, Time: float, TimeOfDay: integer, SecondsOfDay: float, SecondsPerDay: float, SecondsPerHour: float, IsDaytime: bool }}
   */
  function getTime(...);

  /** @returns {any} */
  function getWeather(...);

  /** @returns {any} */
  function isDaytime(...);

  /** @returns {any} */
  function isUsingFogOfWar(...);

  /**
   * @param {any} x
   * @param {any} y
   * @returns {any}
   */
  function isValidTile(x, y, ...);

  /**
   * Whether that column and row are on the map.
   * @param {any} x
   * @param {any} y
   * @returns {bool}
   */
  function isValidTileSquare(x, y, ...);

  /** @param {any} campaignFileName */
  function load(campaignFileName, ...);

  function prepareRender(...);
  function presave(...);

  /**
   * @param {any} tile
   * @param {any} arg2
   * @param {any} arg3
   * @param {any} arg4
   * @param {any} region
   */
  function queryTilesInRange(tile, arg2, arg3, arg4, region, ...);

  function render(...);

  /**
   * @param {any} minX
   * @param {any} minY
   */
  function resizeScene(minX, minY, ...);

  /**
   * @param {any} campaignFileName
   * @param {any} campaignLabel
   */
  function save(campaignFileName, campaignLabel, ...);

  /**
   * @param {any} cursorX
   * @param {any} cursorY
   * @returns {any}
   */
  function screenToTile(cursorX, cursorY, ...);

  /** @param {any} arg1 */
  function setFogOfWar(arg1, ...);

  /** @param {any} arg1 */
  function setOnBeforeLoadCallback(arg1, ...);

  /** @param {any} arg1 */
  function setOnBeforeSaveCallback(arg1, ...);

  /** @param {any} arg1 */
  function setOnLoadCallback(arg1, ...);

  /** @param {any} arg1 */
  function setOnSaveCallback(arg1, ...);

  /** @param {any} arg1 */
  function setPlayerPos(arg1, ...);

  /** @param {any} arg1 */
  function setPlayerVisionRadius(arg1, ...);

  /** @param {any} fastMult */
  function setSpeedMult(fastMult, ...);

  /** @param {any} arg1 */
  function setVisible(arg1, ...);

  /**
   * Makes an object of a script's class, and puts it on the map.
   * @param {any} arg1
   * @param {any} coords
   * @param {any} y
   * @returns {any}
   */
  function spawnEntity(arg1, coords, y = null, ...);

  /**
   * @param {any} arg1
   * @param {any} arg2
   * @param {any} scale
   * @param {any} arg4
   * @param {any} arg5
   * @param {any} footprintType
   */
  function spawnFootprint(arg1, arg2, scale, arg4, arg5, footprintType, ...);

  /**
   * Makes a location of a script's class, and puts it on the map.
   * @param {any} script
   * @param {any} coords
   * @returns {any}
   */
  function spawnLocation(script, coords, ...);

  /**
   * @param {any} brushes
   * @param {any} delay
   * @param {any} quantity
   * @param {any} lifeTime
   * @param {any} spawnRate
   * @param {any} stages
   * @param {any} arg7
   * @param {any} particles
   * @param {any} arg9
   */
  function spawnParticleEffect(brushes, delay, quantity, lifeTime, spawnRate, stages, arg7, particles, arg9 = null, ...);

  /**
   * @param {any} name
   * @param {any} scale
   * @param {any} rotation
   * @param {any} pos
   */
  function spawnRegionText(name, scale, rotation, pos, ...);

  /**
   * @param {any} arg1
   * @param {any} pos
   * @param {any} arg3
   * @param {any} arg4
   */
  function spawnWaveSprite(arg1, pos, arg3, arg4, ...);

  /**
   * @param {any} arg1
   * @returns {any}
   */
  function tileToWorld(arg1, ...);

  /**
   * @param {any} pos
   * @param {any} radius
   */
  function uncoverFogOfWar(pos, radius, ...);

  function update(...);

  /**
   * @param {any} tiles
   * @param {any} arg2
   */
  function updateTilesWithHeat(tiles, arg2, ...);

  /**
   * @param {any} dest
   * @returns {any}
   */
  function worldToTile(dest, ...);
}

/**
 * Fills in each %name% of a text, and picks one from each {a | b}.
 * @param {any} text
 * @param {any} vars
 * @returns {string}
 */
function buildTextFromTemplate(text, vars, ...);

/**
 * A colour from a text such as "#ff8800".
 * @param {any} storm
 * @returns {Color}
 */
function createColor(storm, ...);

/**
 * Blends the edges between two kinds of terrain.
 * @returns {any}
 */
function createTileTransition(...);

/**
 * A point on the screen or the map.
 * @param {any} x
 * @param {any} y
 * @returns {Vec}
 */
function createVec(x, y, ...);

/**
 * Whether a sprite of that name is loaded.
 * @param {any} armorDecal
 * @returns {bool}
 */
function doesBrushExist(armorDecal, ...);

/**
 * A counter that outlasts campaigns.
 * @param {any} arg1
 * @returns {integer}
 */
function getPersistentStat(arg1, ...);

/**
 * The direction from one point to another.
 * @param {any} arg1
 * @param {any} arg2
 * @returns {Vec}
 */
function getVecDir(arg1, arg2, ...);

/**
 * How far apart two points are.
 * @param {any} myPos
 * @param {any} pos
 * @returns {float}
 */
function getVecDistance(myPos, pos, ...);

/**
 * Whether the player has earned it.
 * @param {any} arg1
 * @returns {bool}
 */
function hasAchievement(arg1, ...);

/**
 * Runs a script, unless it has run. The path starts at the data folder, and needs no ending.
 * @param {string<script>} scriptFile
 */
function include(scriptFile, ...);

/**
 * Makes a table of members the child of the class that a script defines.
 * @param {string<script>|string<GameScript>} arg1
 * @param {table} arg2
 * @returns {any}
 */
function inherit(arg1, arg2, ...);

/**
 * Whether the developers' tools are on.
 * @returns {bool}
 */
function isDevmode(...);

/**
 * Whether a text starts with one of those letters.
 * @param {any} object
 * @param {any} arg2
 * @returns {bool}
 */
function isFirstCharacter(object, arg2, ...);

/**
 * Whether an object's class, or an ancestor of it, has that name.
 * @param {any} target
 * @param {any} arg2
 * @returns {bool}
 */
function isKindOf(target, arg2, ...);

/**
 * Whether this is the game that players have.
 * @returns {bool}
 */
function isReleaseBuild(...);

/**
 * Whether this is the demo.
 * @returns {bool}
 */
function isScenarioDemo(...);

/**
 * Whether the game came from Steam.
 * @returns {bool}
 */
function isSteamBuild(...);

/**
 * Writes a line to log.html, marked for debugging.
 * @param {any} out
 */
function logDebug(out, ...);

/**
 * Writes an error to log.html. It does not throw.
 * @param {any} arg1
 */
function logError(arg1, ...);

/**
 * Writes a line to log.html.
 * @param {any} out
 */
function logInfo(out, ...);

/**
 * Writes a warning to log.html.
 * @param {any} arg1
 */
function logWarning(arg1, ...);

/**
 * Makes an object of the class that a script defines, and calls its `create`.
 * @param {string<script>|string<GameScript>} item
 * @returns {GameScript[item]}
 */
function new(item, ...);

/**
 * A text without that prefix.
 * @param {any} arg1
 * @param {any} name
 * @returns {string}
 */
function removeFromBeginningOfText(arg1, name, ...);

/**
 * Sets a counter that outlasts campaigns.
 * @param {any} arg1
 * @param {any} defeated
 */
function setPersistentStat(arg1, defeated, ...);

/**
 * An integer that identifies an object or a text.
 * @param {any} arg1
 * @returns {integer}
 */
function toHash(arg1, ...);

/**
 * Counts towards an achievement.
 * @param {any} arg1
 * @param {any} arg2
 * @param {any} arg3
 */
function updateAchievement(arg1, arg2, arg3, ...);
