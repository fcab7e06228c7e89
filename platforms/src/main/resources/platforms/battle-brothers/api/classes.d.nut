// Written by `./bench import-battle-brothers`. The words are in tools/src/main/resources/importers.
/** @partial */

/**
 * Decides the moves of an actor, by scoring its behaviours.
 * @typedef
 */
class Agent extends GameObject {
  /** @param {any} a */
  function setActor(a);

  /** @param {any} f */
  function setFinished(f);

  /** @param {any} f */
  function setUseHeat(f);

  /** @returns {any} */
  function getID();

  /**
   * The one that it moves.
   * @returns {Actor}
   */
  function getActor();

  /** @returns {any} */
  function getKnownOpponents();

  /** @returns {any} */
  function getKnownAllies();

  /**
   * @param {any} actor
   * @returns {any}
   */
  function getEngagementsDeclared(actor);

  /** @returns {any} */
  function getForcedOpponent();

  /** @param {any} o */
  function setForcedOpponent(o);

  /** @returns {any} */
  function getIntentions();

  /** @returns {any} */
  function getOrders();

  /**
   * The weights of its choices.
   * @returns {any}
   */
  function getProperties();

  /** @returns {any} */
  function getStrategy();

  /** @returns {bool} */
  function isFinished();

  /** @returns {bool} */
  function isEvaluating();

  /** @returns {bool} */
  function isUsingHeat();

  /** @returns {bool} */
  function isTurnStarted();

  /** @param {any} actor */
  function declareEngagement(actor);

  /** @param {any} delay */
  function declareAction(delay = null);

  function declareMinorAction();

  /** @param {any} add */
  function declareEvaluationDelay(add = null);

  /**
   * Its behaviour with that one of `Const.AI.Behavior.ID`.
   * @param {any} id
   * @returns {Behavior|null}
   */
  function getBehavior(id);

  /** @returns {bool} */
  function isReady();

  function create();

  /** @param {any} evaluateOnly */
  function think(evaluateOnly = null);

  /** @param {any} entity */
  function evaluate(entity);

  /**
   * @param {any} entity
   * @returns {any}
   */
  function execute(entity);

  /** @param {any} entity */
  function onOpponentSighted(entity);

  /** @param {any} entity */
  function onAllySighted(entity);

  function onUpdate();
  function onTurnStarted();
  function onTurnResumed();
  function onTurnEnd();
  function onRoundStarted();
  function onAddBehaviors();

  /**
   * Adds something that it may choose to do.
   * @param {any} behavior
   */
  function addBehavior(behavior);

  /** @param {any} id */
  function removeBehavior(id);

  /**
   * @param {any} behaviorId
   * @returns {any}
   */
  function findBehavior(behaviorId);

  function clearBehaviors();
  function sortBehaviors();
  function finalizeBehaviors();

  /** @returns {any} */
  function pickBehavior();

  /**
   * @param {any} behavior1
   * @param {any} behavior2
   * @returns {any}
   */
  function onScoreCompare(behavior1, behavior2);

  /**
   * @param {any} behavior1
   * @param {any} behavior2
   * @returns {any}
   */
  function onOrderCompare(behavior1, behavior2);

  function setEngageRangeBasedOnWeapon();
  function setRangedAtDayOnly();

  /** @returns {bool} */
  function hasKnownOpponent();

  /** @returns {bool} */
  function hasVisibleOpponent();

  function compileKnownAllies();

  /** @returns {bool} */
  function hasKnownAllies();

  /** @param {any} tag */
  function onCameraReady(tag);

  /** @param {any} dest */
  function adjustCameraToDestination(dest);

  /**
   * @param {any} targetTile
   * @param {any} additionalDelay
   */
  function adjustCameraToTarget(targetTile, additionalDelay = null);
}

/** @typedef */
class Behavior extends GameObject {
  /** @returns {any} */
  function getID();

  /** @returns {any} */
  function getName();

  /** @returns {any} */
  function getOrder();

  /** @returns {any} */
  function getScore();

  /**
   * The agent that may choose it.
   * @returns {Agent}
   */
  function getAgent();

  /** @returns {any} */
  function getStrategy();

  /** @param {any} a */
  function setAgent(a);

  function create();

  /**
   * @param {any} t
   * @returns {bool}
   */
  function isAllottedTimeReached(t);

  /**
   * @param {any} entity
   * @returns {any}
   */
  function evaluate(entity);

  /**
   * @param {any} entity
   * @returns {any}
   */
  function execute(entity);

  /**
   * @param {any} entity
   * @returns {any}
   */
  function onEvaluate(entity);

  /** @param {any} entity */
  function onBeforeExecute(entity);

  /**
   * @param {any} entity
   * @returns {any}
   */
  function onExecute(entity);

  function onTurnStarted();
  function onTurnResumed();
  function onReset();

  /**
   * The weights of its agent's choices.
   * @returns {any}
   */
  function getProperties();

  /**
   * @param {any} a
   * @param {any} b
   * @param {any} f
   * @returns {any}
   */
  function interpolate(a, b, f);

  /**
   * @param {any} a
   * @param {any} min
   * @param {any} max
   * @returns {any}
   */
  function clamp(a, min, max);

  /**
   * @param {any} entity
   * @param {any} target
   * @param {any} skill
   * @returns {any}
   */
  function queryTargetValue(entity, target, skill = null);

  /**
   * @param {any} entity
   * @param {any} skill
   * @param {any} targets
   * @returns {any}
   */
  function queryBestMeleeTarget(entity, skill, targets);

  /**
   * @param {any} entity
   * @param {any} skill
   * @param {any} targets
   * @param {any} maxRange
   * @returns {any}
   */
  function queryBestRangedTarget(entity, skill, targets, maxRange = null);

  /**
   * @param {any} minRange
   * @param {any} maxRange
   * @param {any} for_
   * @returns {any}
   */
  function queryEnemiesInMeleeRange(minRange = null, maxRange = null, for_ = null);

  /**
   * @param {any} minRange
   * @param {any} maxRange
   * @param {any} for_
   * @returns {any}
   */
  function queryAlliesInMeleeRange(minRange = null, maxRange = null, for_ = null);

  /**
   * @param {any} minRange
   * @param {any} maxRange
   * @param {any} maxLevelDifference
   * @param {any} origin
   * @returns {any}
   */
  function queryTargetsInMeleeRange(minRange = null, maxRange = null, maxLevelDifference = null, origin = null);

  /**
   * @param {any} actor
   * @param {any} tag
   */
  function onQueryTargetInMeleeRange(actor, tag);

  /**
   * @param {any} actor
   * @param {any} tag
   */
  function onQueryAllyInMeleeRange(actor, tag);

  /**
   * @param {any} actor
   * @param {any} tag
   */
  function onQueryEnemyInMeleeRange(actor, tag);

  /**
   * @param {any} targetTile
   * @param {any} minRange
   * @param {any} maxRange
   * @param {any} maxLevelDifference
   * @returns {any}
   */
  function queryDestinationsInRange(targetTile, minRange, maxRange, maxLevelDifference = null);

  /**
   * @param {any} tile
   * @param {any} tag
   */
  function onQueryDestinationInMeleeRange(tile, tag);

  /**
   * @param {any} tile
   * @param {any} tag
   */
  function onQueryDestinationInRange(tile, tag);

  /**
   * @param {any} entity
   * @param {any} tile
   * @returns {any}
   */
  function querySpearwallValueForTile(entity, tile);

  /**
   * @param {any} tile
   * @param {any} maxDistance
   * @returns {any}
   */
  function queryOpponentMagnitude(tile, maxDistance);

  /**
   * @param {any} tile
   * @param {any} maxDistance
   * @returns {any}
   */
  function queryAllyMagnitude(tile, maxDistance);

  /**
   * @param {any} actor
   * @param {any} target
   * @param {any} entity
   * @returns {any}
   */
  function queryActorTurnsNearTarget(actor, target, entity);

  /**
   * @param {any} includeRanged
   * @returns {any}
   */
  function getPotentialDanger(includeRanged);

  /**
   * @param {any} potentialSkills
   * @returns {any}
   */
  function selectSkill(potentialSkills);

  /**
   * @param {any} skill
   * @returns {any}
   */
  function getFatigueScoreMult(skill);

  /**
   * @param {any} entity
   * @returns {bool}
   */
  function isRangedUnit(entity);

  /**
   * @param {any} tile
   * @param {any} entity
   * @returns {bool}
   */
  function hasNegativeTileEffect(tile, entity);
}

/** @typedef */
class Contract extends GameObject {
  /** @returns {any} */
  function getID();

  /**
   * Such as "contract.escort_caravan".
   * @returns {string}
   */
  function getType();

  /** @returns {any} */
  function getTitle();

  /** @returns {any} */
  function getName();

  /** @returns {any} */
  function getFaction();

  /** @returns {any} */
  function getCharacter();

  /** @returns {any} */
  function getBanner();

  /** @returns {any} */
  function getHome();

  /** @returns {any} */
  function getOrigin();

  /**
   * How much harder than usual it is.
   * @returns {float}
   */
  function getDifficultyMult();

  /** @returns {any} */
  function getPaymentMult();

  /** @returns {any} */
  function getPayment();

  /** @returns {any} */
  function getSituationID();

  /** @returns {any} */
  function getEmployer();

  /** @returns {any} */
  function getActiveState();

  /** @returns {any} */
  function getActiveScreen();

  /** @returns {bool} */
  function isActive();

  /** @returns {bool} */
  function isStarted();

  /** @returns {bool} */
  function isTimedOut();

  /** @returns {bool} */
  function isNegotiated();

  /** @returns {bool} */
  function hasBigButtons();

  /** @param {any} f */
  function setActive(f);

  /** @param {any} f */
  function setFaction(f);

  /** @param {any} h */
  function setHome(h);

  /** @param {any} h */
  function setOrigin(h);

  /** @param {any} id */
  function setEmployerID(id);

  function create();
  function createStates();
  function createScreens();
  function update();
  function start();

  /**
   * @param {any} id
   * @returns {any}
   */
  function getScreen(id);

  /**
   * @param {any} id
   * @returns {any}
   */
  function getState(id);

  /**
   * @param {any} id
   * @returns {bool}
   */
  function hasState(id);

  /**
   * @param {any} option
   * @returns {any}
   */
  function processInput(option);

  /**
   * Shows the page with that ID.
   * @param {any} screen
   * @param {any} restartIfAlreadyActive
   */
  function setScreen(screen, restartIfAlreadyActive = null);

  /** @param {any} state */
  function setState(state);

  /**
   * @param {any} text
   * @returns {any}
   */
  function buildText(text);

  function onImportIntro();

  /** @returns {any} */
  function getUITitle();

  /** @returns {any} */
  function getUIButtons();

  /** @returns {any} */
  function getUIContent();

  /** @returns {any} */
  function getUIDifficultySmall();

  /** @returns {any} */
  function getUIList();

  /** @returns {any} */
  function getUIImage();

  /**
   * @param {any} index
   * @returns {any}
   */
  function getUICharacterImage(index = null);

  /** @returns {any} */
  function getUIMiddleOverlay();

  /**
   * @param {any} objectives
   * @param {any} payment
   * @returns {any}
   */
  function getUIBulletpoints(objectives = null, payment = null);

  /** @returns {bool} */
  function isValid();

  /**
   * @param {any} tile
   * @returns {bool}
   */
  function isTileUsed(tile);

  function cancel();
  function clear();
  function updateSpawnedUnits();
  function clearSpawnedUnits();

  /** @param {any} vars */
  function onPrepareVariables(vars);

  function onClear();
  function onCancel();

  /** @returns {any} */
  function onIsValid();

  /**
   * @param {any} tile
   * @returns {any}
   */
  function onIsTileUsed(tile);

  function onHomeSet();
  function onOriginSet();

  /**
   * @param {any} actor
   * @param {any} killer
   * @param {any} combatID
   */
  function onActorKilled(actor, killer, combatID);

  /**
   * @param {any} actor
   * @param {any} combatID
   */
  function onActorRetreated(actor, combatID);

  /** @param {any} combatID */
  function onRetreatedFromCombat(combatID);

  /** @param {any} combatID */
  function onCombatVictory(combatID);

  /** @param {any} party */
  function onPartyDestroyed(party);

  /** @param {any} location */
  function onLocationDestroyed(location);

  /**
   * A factor that grows with the company's strength.
   * @returns {float}
   */
  function getScaledDifficultyMult();

  /** @returns {any} */
  function getReputationToPaymentMult();

  /** @returns {any} */
  function getReputationToPaymentLightMult();

  /**
   * @param {any} str
   * @returns {any}
   */
  function colorizeDone(str);

  /**
   * @param {any} n
   * @returns {any}
   */
  function beautifyNumber(n);

  /**
   * @param {any} location
   * @returns {bool}
   */
  function isPlayerAt(location);

  /**
   * @param {any} other
   * @param {any} distance
   * @returns {bool}
   */
  function isPlayerNear(other, distance);

  /**
   * @param {any} entity
   * @param {any} location
   * @returns {bool}
   */
  function isEntityAt(entity, location);

  /**
   * @param {any} entity
   * @param {any} distance
   * @returns {bool}
   */
  function isEnemyPartyNear(entity, distance);

  /**
   * @param {any} numTiles
   * @param {any} speed
   * @param {any} onRoadOnly
   * @returns {any}
   */
  function getDaysRequiredToTravel(numTiles, speed, onRoadOnly);

  /**
   * @param {any} to
   * @param {any} list
   * @param {any} removeFromList
   * @returns {any}
   */
  function getNearestLocationTo(to, list, removeFromList = null);

  /** @returns {any} */
  function getDistanceToNearestSettlement();

  /** @returns {bool} */
  function isEnemiesNearby();

  /**
   * @param {any} entity
   * @param {any} partyList
   * @param {any} resources
   */
  function addUnitsToEntity(entity, partyList, resources);

  /**
   * @param {any} pivot
   * @param {any} minDist
   * @param {any} maxDist
   * @param {any} notOnTerrain
   * @param {any} allowRoad
   * @param {any} needsLandConnection
   * @param {any} needsLandConnectionToPlayer
   * @returns {any}
   */
  function getTileToSpawnLocation(pivot, minDist, maxDist, notOnTerrain = null, allowRoad = null, needsLandConnection = null, needsLandConnectionToPlayer = null);

  /**
   * @param {any} factionType
   * @param {any} resources
   * @returns {any}
   */
  function spawnEnemyPartyAtBase(factionType, resources);

  function importNobleIntro();
  function importSettlementIntro();

  /** @param {any} screens */
  function importScreens(screens);

  /**
   * @param {any} start
   * @param {any} dest
   * @returns {any}
   */
  function getDistanceOnRoads(start, dest);

  /**
   * @param {any} situationInstance
   * @param {any} settlement
   * @param {any} list
   * @returns {any}
   */
  function resolveSituation(situationInstance, settlement, list = null);

  /**
   * @param {any} situation
   * @param {any} days
   * @param {any} settlement
   * @param {any} list
   * @returns {any}
   */
  function addSituation(situation, days, settlement, list = null);

  /** @returns {any} */
  function getMinibossModifier();

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/** @typedef */
class ContractManager extends GameObject {
  /** @returns {any} */
  function getActiveContract();

  /** @returns {any} */
  function getOpenContracts();

  /** @returns {any} */
  function generateContractID();

  /** @returns {any} */
  function getContractsDone();

  /** @returns {any} */
  function getContractsFinished();

  /** @returns {any} */
  function getContractsCancelled();

  function create();

  /** @param {any} force */
  function update(force = null);

  function clear();
  function clearAllContracts();

  /**
   * @param {any} contract
   * @param {any} isNewContract
   */
  function addContract(contract, isNewContract = null);

  /** @param {any} contract */
  function removeContract(contract);

  /**
   * @param {any} situationID
   * @returns {bool}
   */
  function hasContractWithSituation(situationID);

  /**
   * @param {any} contract
   * @param {any} alreadyStarted
   */
  function setActiveContract(contract, alreadyStarted = null);

  function updateActiveContract();

  /** @param {any} isCancelled */
  function finishActiveContract(isCancelled = null);

  /** @param {any} id */
  function showContractByID(id);

  /** Opens the current page of the contract that is taken. */
  function showActiveContract();

  /** @param {any} c */
  function showContract(c);

  /** @param {any} option */
  function processInput(option);

  /**
   * @param {any} isPlayerInitiated
   * @param {any} isCombatantsVisible
   * @param {any} allowFormationPicking
   */
  function showCombatDialog(isPlayerInitiated = null, isCombatantsVisible = null, allowFormationPicking = null);

  /**
   * @param {any} properties
   * @param {any} isPlayerInitiated
   * @param {any} isCombatantsVisible
   * @param {any} allowFormationPicking
   */
  function startScriptedCombat(properties = null, isPlayerInitiated = null, isCombatantsVisible = null, allowFormationPicking = null);

  /**
   * @param {any} actor
   * @param {any} killer
   * @param {any} combatID
   */
  function onActorKilled(actor, killer, combatID);

  /**
   * @param {any} actor
   * @param {any} combatID
   */
  function onActorRetreated(actor, combatID);

  /** @param {any} combatID */
  function onRetreatedFromCombat(combatID);

  /** @param {any} combatID */
  function onCombatVictory(combatID);

  /** @param {any} party */
  function onPartyDestroyed(party);

  /** @param {any} party */
  function onLocationDestroyed(party);

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/**
 * A man or beast that takes turns in battle.
 * @typedef
 */
class Actor extends Entity {
  /** @returns {any} */
  function getType();

  /**
   * What decides its moves.
   * @returns {Agent}
   */
  function getAIAgent();

  /** @param {any} a */
  function setAIAgent(a);

  /**
   * Its attributes before skills and items.
   * @returns {any}
   */
  function getBaseProperties();

  /**
   * Its attributes, with all that its skills and items do to them.
   * @returns {any}
   */
  function getCurrentProperties();

  /** @param {any} c */
  function setCurrentProperties(c);

  /**
   * Its actions, perks, traits and effects.
   * @returns {SkillContainer}
   */
  function getSkills();

  /**
   * What it wears and carries.
   * @returns {ItemContainer}
   */
  function getItems();

  /** @returns {any} */
  function getOverwhelmCount();

  /** @returns {any} */
  function getAttackedCount();

  /** @returns {any} */
  function getAttackers();

  /**
   * The hitpoints that it has left.
   * @returns {integer}
   */
  function getHitpoints();

  /**
   * Its hitpoints when unhurt.
   * @returns {integer}
   */
  function getHitpointsMax();

  /** @returns {any} */
  function getHitpointsPct();

  /** @param {any} h */
  function setHitpoints(h);

  /** @param {any} h */
  function setHitpointsPct(h);

  /**
   * The action points that it has left this turn.
   * @returns {integer}
   */
  function getActionPoints();

  /** @returns {any} */
  function getActionPointsMax();

  /** @param {any} a */
  function setActionPoints(a);

  /**
   * One of `Const.MoraleState`.
   * @returns {integer}
   */
  function getMoraleState();

  /** @param {any} s */
  function setMaxMoraleState(s);

  /** @returns {any} */
  function getBravery();

  /**
   * How tired it is.
   * @returns {integer}
   */
  function getFatigue();

  /**
   * How tired it can get.
   * @returns {integer}
   */
  function getFatigueMax();

  /** @returns {any} */
  function getFatiguePct();

  /** @param {any} f */
  function setFatigue(f);

  /** @returns {any} */
  function getInitiative();

  /** @returns {any} */
  function getXPValue();

  /** @returns {any} */
  function getLevel();

  /** @param {any} xp */
  function addXP(xp);

  /** @returns {any} */
  function getHitpointsState();

  /** @returns {any} */
  function getFatigueState();

  /**
   * @param {any} bodyPart
   * @returns {any}
   */
  function getArmorState(bodyPart);

  /**
   * @param {any} bodyPart
   * @returns {any}
   */
  function getArmor(bodyPart);

  /**
   * @param {any} bodyPart
   * @returns {any}
   */
  function getArmorMax(bodyPart);

  /** @param {any} a */
  function setPreviewActionPoints(a);

  /** @returns {any} */
  function getPreviewActionPoints();

  /** @param {any} f */
  function setPreviewFatigue(f);

  /** @returns {any} */
  function getPreviewFatigue();

  /** @param {any} id */
  function setPreviewSkillID(id);

  /** @returns {any} */
  function getPreviewSkillID();

  /** @returns {any} */
  function getSoundPitch();

  /**
   * @param {any} t
   * @returns {any}
   */
  function getSoundVolume(t);

  /** @returns {any} */
  function getActionPointCostsRaw();

  /** @returns {any} */
  function getActionPointCosts();

  /** @returns {any} */
  function getFatigueCosts();

  /** @returns {any} */
  function getLevelActionPointCost();

  /** @returns {any} */
  function getLevelFatigueCost();

  /** @returns {any} */
  function getMaxTraversibleLevels();

  /** @returns {any} */
  function getBloodType();

  /** @param {any} t */
  function setCurrentMovementType(t);

  /** @returns {any} */
  function getWorldTroop();

  /** @param {any} t */
  function setWorldTroop(t);

  /** @returns {bool} */
  function isDying();

  /** @returns {bool} */
  function isResurrected();

  /** @returns {bool} */
  function isPlayingRenderAnimation();

  /** @returns {bool} */
  function isWaitActionSpent();

  /** @returns {bool} */
  function isAbleToWait();

  /** @returns {bool} */
  function isAbleToDie();

  /** @returns {bool} */
  function isWavering();

  /** @returns {bool} */
  function isTurnStarted();

  /**
   * Whether the player moves it.
   * @returns {bool}
   */
  function isPlayerControlled();

  /**
   * @param {any} actor
   * @returns {bool}
   */
  function isInOverwhelmCount(actor);

  /** @returns {bool} */
  function isFatigued();

  /** @returns {bool} */
  function isNonCombatant();

  /** @param {any} d */
  function setIsAbleToDie(d);

  /** @param {any} f */
  function setWaitActionSpent(f);

  /** @param {any} f */
  function setSkipTurn(f);

  /** @returns {bool} */
  function isArmedWithRangedWeapon();

  /** @returns {bool} */
  function isArmedWithMeleeWeapon();

  /** @returns {bool} */
  function isArmedWithShield();

  /** @returns {any} */
  function getIdealRange();

  /** @returns {any} */
  function getImageOffsetX();

  /** @returns {any} */
  function getImageOffsetY();

  /** @returns {any} */
  function getName();

  /**
   * Its name without its title.
   * @returns {string}
   */
  function getNameOnly();

  /**
   * Renames it.
   * @param {any} value
   */
  function setName(value);

  /** @returns {any} */
  function getKilledName();

  /** @returns {any} */
  function getTitle();

  /** @param {any} value */
  function setTitle(value);

  /** @returns {bool} */
  function isTurnDone();

  /**
   * Whether it is on the same side as another.
   * @param {any} actor
   * @returns {bool}
   */
  function isAlliedWith(actor);

  /** @returns {bool} */
  function isAlliedWithPlayer();

  /**
   * The IDs of the sides that it doesn't fight.
   * @returns {integer[]}
   */
  function getAlliedFactions();

  /**
   * Puts it on that side.
   * @param {any} f
   */
  function setFaction(f);

  /** @param {any} v */
  function showArrow(v);

  /** @returns {any} */
  function getTurnOrderInitiative();

  /**
   * @param {any} frontBrush
   * @param {any} backBrush
   */
  function raiseRootsFromGround(frontBrush, backBrush);

  /** @param {any} speedMult */
  function riseFromGround(speedMult = null);

  /** @param {any} speedMult */
  function sinkIntoGround(speedMult = null);

  /** @param {any} value */
  function setDirty(value);

  function updateOverlay();

  /** @returns {any} */
  function getImagePath();

  /** @returns {any} */
  function getLevelImagePath();

  function updateVisibilityForFaction();

  /** @returns {any} */
  function getSurroundedCount();

  /**
   * @param {any} attackingEntity
   * @param {any} skill
   * @param {any} properties
   * @returns {any}
   */
  function getDefense(attackingEntity, skill, properties);

  /**
   * @param {any} targetedWithSkill
   * @returns {any}
   */
  function getTooltip(targetedWithSkill = null);

  /** @returns {any} */
  function getOverlayImage();

  function wait();
  function playIdleSound();
  function playAttackSound();
  function addBloodied();

  /** @param {any} setDirty */
  function resetBloodied(setDirty = null);

  function create();
  function onUpdate();
  function onBeforeActivation();
  function onRoundStart();
  function onTurnStart();
  function onTurnResumed();
  function onRoundEnd();
  function onTurnEnd();

  /** @param {any} attacker */
  function onAttacked(attacker);

  /** @param {any} info */
  function onRiposte(info);

  /**
   * @param {any} attacker
   * @param {any} skill
   * @param {any} dontShake
   */
  function onMissed(attacker, skill, dontShake = null);

  /**
   * @param {any} attacker
   * @param {any} skill
   * @param {any} hitInfo
   * @returns {any}
   */
  function onDamageReceived(attacker, skill, hitInfo);

  /**
   * @param {any} type
   * @param {any} volume
   * @param {any} pitch
   */
  function playSound(type, volume, pitch = null);

  /**
   * @param {any} killer
   * @param {any} skill
   * @param {any} tile
   * @param {any} fatalityType
   */
  function onDeath(killer, skill, tile, fatalityType);

  /**
   * @param {any} killer
   * @param {any} loot
   * @returns {any}
   */
  function getLootForTile(killer, loot);

  /**
   * @param {any} tile
   * @param {any} loot
   * @param {any} flip
   */
  function dropLoot(tile, loot, flip = null);

  /**
   * @param {any} tile
   * @param {any} fatalityType
   * @param {any} killer
   * @returns {any}
   */
  function generateCorpse(tile, fatalityType, killer);

  /**
   * @param {any} actor
   * @param {any} tile
   * @param {any} skill
   */
  function onActorKilled(actor, tile, skill);

  /**
   * @param {any} killer
   * @param {any} victim
   * @param {any} skill
   */
  function onOtherActorDeath(killer, victim, skill);

  /** @param {any} actor */
  function onOtherActorFleeing(actor);

  /** @returns {bool} */
  function hasZoneOfControl();

  /** @returns {bool} */
  function isExertingZoneOfControl();

  /**
   * @param {any} t
   * @param {any} f
   */
  function setZoneOfControl(t, f);

  function onSkillsUpdated();

  /**
   * @param {any} appearance
   * @param {any} setDirty
   */
  function onAppearanceChanged(appearance, setDirty = null);

  function onFactionChanged();

  /** Sets up its properties, sprites and skills when it is spawned. */
  function onInit();

  function onAfterInit();
  function loadResources();
  function onPlacedOnMap();
  function onFinish();
  function onRemovedFromMap();
  function onRender();
  function resetRenderEffects();

  /**
   * @param {any} tile
   * @param {any} levelDifference
   */
  function onMovementUndo(tile, levelDifference);

  /**
   * @param {any} tile
   * @param {any} levelDifference
   * @returns {any}
   */
  function onMovementStep(tile, levelDifference);

  /**
   * @param {any} tile
   * @param {any} numTiles
   */
  function onMovementStart(tile, numTiles);

  /** @param {any} tile */
  function onMovementFinish(tile);

  /**
   * @param {any} entity
   * @param {any} isOnEnter
   * @returns {any}
   */
  function onMovementInZoneOfControl(entity, isOnEnter);

  /**
   * @param {any} entity
   * @param {any} isOnEnter
   * @returns {any}
   */
  function onAttackOfOpportunity(entity, isOnEnter);

  function onDiscovered();

  /** @param {any} actor */
  function onActorSighted(actor);

  function onUpdateInjuryLayer();
  function onBeforeCombatResult();

  /** @param {any} m */
  function setMoraleState(m);

  /**
   * Rolls for its morale to rise or fall.
   * @param {any} change
   * @param {any} difficulty
   * @param {any} type
   * @param {any} showIconBeforeMoraleIcon
   * @param {any} noNewLine
   * @returns {any}
   */
  function checkMorale(change, difficulty, type = null, showIconBeforeMoraleIcon = null, noNewLine = null);

  /**
   * @param {any} tile
   * @param {any} mult
   */
  function spawnBloodEffect(tile, mult = null);

  /** @param {any} tile */
  function spawnBloodDecals(tile);

  /** @param {any} tile */
  function spawnFlies(tile);

  /** @param {any} tile */
  function spawnTerrainDropdownEffect(tile);

  /**
   * @param {any} tile
   * @param {any} num
   */
  function spawnBloodPool(tile, num);

  /**
   * @param {any} tile
   * @param {any} quantityMult
   */
  function spawnBloodSplatters(tile, quantityMult);

  /**
   * @param {any} tile
   * @param {any} quantityMult
   */
  function spawnDecapitateSplatters(tile, quantityMult);

  /**
   * @param {any} tile
   * @param {any} quantityMult
   */
  function spawnSmashSplatters(tile, quantityMult);

  /**
   * @param {any} tile
   * @param {any} quantityMult
   */
  function spawnDust(tile, quantityMult);

  /**
   * @param {any} killer
   * @returns {any}
   */
  function findTileToSpawnCorpse(killer);

  /**
   * @param {any} fatalityType
   * @returns {bool}
   */
  function isReallyKilled(fatalityType);

  function killSilently();

  /**
   * @param {any} killer
   * @param {any} skill
   * @param {any} fatalityType
   * @param {any} silent
   */
  function kill(killer = null, skill = null, fatalityType = null, silent = null);

  /** @param {any} tile */
  function onAfterDeath(tile);

  function retreat();

  /** @param {any} tile */
  function pickupMeleeWeaponAndShield(tile);

  /** @param {any} tile */
  function pickupRangedWeapon(tile);

  /** Adds the sprites that show stuns and the like. */
  function addDefaultStatusSprites();

  /** @param {any} info */
  function onResurrected(info);

  /** Gives it the gear that its kind carries. */
  function assignRandomEquipment();

  /** @returns {any} */
  function makeMiniboss();

  /** @returns {bool} */
  function isArmed();

  /**
   * @param {any} trueRangedOnly
   * @returns {bool}
   */
  function hasRangedWeapon(trueRangedOnly = null);

  /** @returns {any} */
  function getRangedWeaponInfo();

  /**
   * @param {any} decals
   * @param {any} offset
   */
  function spasmCorpse(decals, offset);

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/**
 * Anything that stands on the battlefield.
 * @typedef
 */
class Entity extends GameObject {
  /**
   * What the player sees it called.
   * @returns {string}
   */
  function getName();

  /** @returns {any} */
  function getNameOnly();

  /** @returns {any} */
  function getDescription();

  /**
   * Named values that are saved with it.
   * @returns {TagCollection}
   */
  function getFlags();

  /**
   * Has the interface show it afresh.
   * @param {any} value
   */
  function setDirty(value);

  /** @param {any} value */
  function setName(value);

  /**
   * Whether it has not been killed.
   * @returns {bool}
   */
  function isAlive();

  /** @returns {bool} */
  function isDirty();

  /** @returns {bool} */
  function isAttackable();

  /** @param {any} f */
  function setIsAlive(f);

  /** @returns {any} */
  function getImagePath();

  /**
   * @param {any} targetedWidthSkill
   * @returns {any}
   */
  function getTooltip(targetedWidthSkill = null);

  /** @returns {any} */
  function getOverlayImage();

  function create();
  function onInit();
  function onAfterInit();
  function onFinish();

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/** @typedef */
class Human extends Actor {
  /** @returns {any} */
  function getEthnicity();

  /** @param {any} f */
  function setEyesClosed(f);

  function create();

  /**
   * @param {any} type
   * @param {any} volume
   * @param {any} pitch
   */
  function playSound(type, volume, pitch = null);

  function onUpdateInjuryLayer();

  /**
   * @param {any} killer
   * @param {any} skill
   * @param {any} tile
   * @param {any} fatalityType
   */
  function onDeath(killer, skill, tile, fatalityType);

  /**
   * @param {any} tile
   * @param {any} fatalityType
   * @param {any} killer
   * @returns {any}
   */
  function generateCorpse(tile, fatalityType, killer);

  function onFactionChanged();

  /** @param {any} setDirty */
  function updateInjuryVisuals(setDirty = null);

  function onInit();
  function setAppearance();

  /**
   * @param {any} attacker
   * @param {any} skill
   * @param {any} hitInfo
   * @returns {any}
   */
  function onDamageReceived(attacker, skill, hitInfo);

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/**
 * One of the company's men.
 * @typedef
 */
class Player extends Human {
  /** @param {any} value */
  function setName(value);

  /** @returns {any} */
  function getTitle();

  /** @param {any} value */
  function setTitle(value);

  /** @returns {any} */
  function getXP();

  /** @returns {any} */
  function getXPValue();

  /**
   * His level, from 1.
   * @returns {integer}
   */
  function getLevel();

  /** @returns {any} */
  function getPerkPoints();

  /** @param {any} value */
  function setPerkPoints(value);

  /** @returns {any} */
  function getPerkPointsSpent();

  /** @returns {any} */
  function getLevelUps();

  /** @returns {any} */
  function getTalents();

  /** @returns {any} */
  function getCombatStats();

  /** @returns {any} */
  function getLifetimeStats();

  /** @returns {any} */
  function getPlaceInFormation();

  /** @param {any} p */
  function setPlaceInFormation(p);

  /** @returns {any} */
  function getHiringCost();

  /** @returns {any} */
  function getTryoutCost();

  /** @returns {any} */
  function getDailyCost();

  /** @returns {any} */
  function getDailyFood();

  /**
   * What he was before he joined.
   * @returns {CharacterBackground}
   */
  function getBackground();

  /** @returns {any} */
  function getHireTime();

  /** @returns {any} */
  function getLastDrinkTime();

  /** @param {any} t */
  function setLastDrinkTime(t);

  /** @param {any} f */
  function setGuest(f);

  /** @returns {bool} */
  function isLeveled();

  /** @returns {bool} */
  function isGuest();

  /** @returns {bool} */
  function isTryoutDone();

  /** @param {any} t */
  function setTryoutDone(t);

  /** @returns {any} */
  function getMood();

  /**
   * One of `Const.MoodState`.
   * @returns {integer}
   */
  function getMoodState();

  /** @returns {any} */
  function getMoodChanges();

  /**
   * Cheers him by so much, for the reason given.
   * @param {any} a
   * @param {any} reason
   */
  function improveMood(a = null, reason = null);

  /**
   * Upsets him by so much, for the reason given.
   * @param {any} a
   * @param {any} reason
   */
  function worsenMood(a = null, reason = null);

  function recoverMood();

  /** @returns {any} */
  function getHiringTraits();

  /** @returns {any} */
  function getDaysWithCompany();

  /**
   * @param {any} targetedWithSkill
   * @returns {any}
   */
  function getTooltip(targetedWithSkill = null);

  /** @returns {any} */
  function getRosterTooltip();

  /** @returns {any} */
  function getOverlayImage();

  /**
   * His portrait, for the interface.
   * @param {any} ignoreLayers
   * @returns {string}
   */
  function getImagePath(ignoreLayers = null);

  /** @returns {any} */
  function getDaysWounded();

  function onUpdateInjuryLayer();
  function create();
  function onHired();
  function onCombatStart();
  function onBeforeCombatResult();
  function onCombatFinished();

  /**
   * @param {any} fatalityType
   * @returns {bool}
   */
  function isReallyKilled(fatalityType);

  /**
   * @param {any} killer
   * @param {any} victim
   * @param {any} skill
   */
  function onOtherActorDeath(killer, victim, skill);

  /**
   * @param {any} killer
   * @param {any} skill
   * @param {any} fatalityType
   * @param {any} silent
   */
  function kill(killer = null, skill = null, fatalityType = null, silent = null);

  /**
   * @param {any} killer
   * @param {any} skill
   * @param {any} tile
   * @param {any} fatalityType
   */
  function onDeath(killer, skill, tile, fatalityType);

  /**
   * @param {any} skill
   * @param {any} killer
   * @param {any} fatalityType
   * @returns {any}
   */
  function getObituaryInfo(skill, killer, fatalityType);

  function onInit();

  /**
   * @param {any} actor
   * @param {any} tile
   * @param {any} skill
   */
  function onActorKilled(actor, tile, skill);

  /** @param {any} m */
  function setMoraleState(m);

  /**
   * @param {any} change
   * @param {any} difficulty
   * @param {any} type
   * @param {any} showIconBeforeMoraleIcon
   * @param {any} noNewLine
   * @returns {any}
   */
  function checkMorale(change, difficulty, type = null, showIconBeforeMoraleIcon = null, noNewLine = null);

  /** @returns {any} */
  function getXPForNextLevel();

  /**
   * @param {any} xp
   * @param {any} scale
   */
  function addXP(xp, scale = null);

  /**
   * @param {any} id
   * @returns {any}
   */
  function unlockPerk(id);

  /**
   * @param {any} id
   * @returns {bool}
   */
  function isPerkUnlockable(id);

  /**
   * @param {any} id
   * @returns {bool}
   */
  function hasPerk(id);

  /**
   * @param {any} category
   * @param {any} tier
   * @returns {bool}
   */
  function isPerkTierUnlocked(category, tier);

  /**
   * @param {any} category
   * @param {any} tier
   * @returns {any}
   */
  function getPerksUnlocked(category, tier);

  function updateLevel();
  function assignRandomEquipment();
  function assignRandomMeleeEquipment();
  function assignRandomRangedEquipment();
  function assignRandomThrowingEquipment();
  function setScenarioValues();

  /**
   * @param {any} backgrounds
   * @param {any} addTraits
   */
  function setStartValuesEx(backgrounds, addTraits = null);

  function fillTalentValues();

  /**
   * @param {any} amount
   * @param {any} maxOnly
   * @param {any} minOnly
   */
  function fillAttributeLevelUpValues(amount, maxOnly = null, minOnly = null);

  /** @returns {any} */
  function getAttributeLevelUpValues();

  /** @param {any} v */
  function setAttributeLevelUpValues(v);

  /**
   * @param {any} injuries
   * @param {any} maxThreshold
   * @param {any} isOutOfCombat
   * @returns {any}
   */
  function addInjury(injuries, maxThreshold = null, isOutOfCombat = null);

  function addLightInjury();
  function addHeavyInjury();
  function retreat();

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/** @typedef */
class TacticalEntityManager extends GameObject {
  /**
   * Everyone of that side who is on the battlefield.
   * @param {any} f
   * @returns {Actor[]}
   */
  function getInstancesOfFaction(f);

  /** @returns {any} */
  function getAllInstances();

  /** @returns {any} */
  function getAllInstancesMax();

  /**
   * @param {any} f
   * @returns {any}
   */
  function getInstancesNum(f);

  /**
   * @param {any} f
   * @returns {any}
   */
  function getInstancesMax(f);

  /** @returns {any} */
  function getCorpses();

  /** @returns {any} */
  function getUnplacedCorpses();

  /**
   * @param {any} f
   * @returns {any}
   */
  function getStrategy(f);

  /** @returns {any} */
  function getFlags();

  /** @returns {any} */
  function getAmmoSpent();

  /** @returns {any} */
  function getArmorParts();

  /** @param {any} a */
  function spendAmmo(a = null);

  /** @param {any} a */
  function addArmorParts(a = null);

  /** @returns {bool} */
  function isCombatFinished();

  /** @returns {bool} */
  function isEnemyRetreating();

  /** @returns {bool} */
  function isLineVSLine();

  /** @returns {any} */
  function getCombatResult();

  /** @param {any} busy */
  function setBusy(busy);

  /** @param {any} r */
  function setLastCombatResult(r);

  /** @param {any} forceFinish */
  function checkCombatFinished(forceFinish = null);

  /** @param {any} l */
  function setOnCombatFinishedListener(l);

  function killNonCombatants();

  /** @returns {bool} */
  function isNoCombatantsLeft();

  function checkEnemyRetreating();

  /** @param {any} actor */
  function addInstance(actor);

  /**
   * @param {any} actor
   * @param {any} removeMax
   */
  function removeInstance(actor, removeMax = null);

  /** @returns {any} */
  function getAllInstancesAsArray();

  /** @returns {any} */
  function getNonPlayerInstancesNum();

  /** @returns {any} */
  function getAlliesNum();

  /** @returns {any} */
  function getAllHostilesAsArray();

  /** @returns {any} */
  function getHostilesNum();

  /** @returns {any} */
  function getHostileFactionWithMostInstances();

  /** @param {any} tile */
  function addCorpse(tile);

  /** @param {any} tile */
  function removeCorpse(tile);

  /** @param {any} corpse */
  function addUnplacedCorpse(corpse);

  function create();
  function clear();
  function update();

  /**
   * @param {any} tile
   * @param {any} effect
   * @param {any} particles
   */
  function addTileEffect(tile, effect, particles);

  /** @param {any} tile */
  function removeTileEffect(tile);

  function updateTileEffects();

  /** @returns {any} */
  function getImpactTiles();

  function resetTileDangerIndicators();

  /** @param {any} ignorePlayer */
  function makeEnemiesKnownToAI(ignorePlayer = null);

  function makeAllHostilesRetreat();
  function assignBases();
  function makeAIKnownToPlayer();

  /**
   * @param {any} info
   * @param {any} force
   * @returns {any}
   */
  function onResurrect(info, force = null);

  /**
   * @param {any} info
   * @param {any} delay
   */
  function resurrect(info, delay = null);

  /** @param {any} worldTile */
  function setupAmbience(worldTile);

  /** @param {any} properties */
  function spawn(properties);

  /** @param {any} entities */
  function spawnEntitiesRandomly(entities);

  /** @param {any} entities */
  function spawnEntitiesInCircle(entities);

  /**
   * @param {any} entities
   * @param {any} shiftX
   * @param {any} shiftY
   */
  function spawnEntitiesAtCamp(entities, shiftX = null, shiftY = null);

  /**
   * @param {any} entities
   * @param {any} factionNum
   * @param {any} offsetX
   * @param {any} offsetY
   */
  function spawnEntitiesInFormation(entities, factionNum, offsetX = null, offsetY = null);

  /**
   * @param {any} entities
   * @param {any} extraRadius
   */
  function spawnEntitiesAtCenter(entities, extraRadius = null);

  /** @param {any} players */
  function placePlayersAtCenter(players);

  /** @param {any} players */
  function placePlayersInCircle(players);

  /** @param {any} players */
  function placePlayersAtBorder(players);

  /**
   * @param {any} players
   * @param {any} offsetX
   * @param {any} offsetY
   */
  function placePlayersInFormation(players, offsetX = null, offsetY = null);

  /**
   * @param {any} e
   * @param {any} t
   */
  function setupEntity(e, t);

  /**
   * @param {any} tile
   * @returns {bool}
   */
  function isTileIsolated(tile);

  /**
   * @param {any} e1
   * @param {any} e2
   * @returns {any}
   */
  function onFactionCompare(e1, e2);
}

/** @typedef */
class EntityManager extends GameObject {
  /** @param {any} l */
  function addLocation(l);

  /** @param {any} l */
  function removeLocation(l);

  /** @returns {any} */
  function getLocations();

  /** @param {any} s */
  function addSettlement(s);

  /** @param {any} s */
  function removeSettlement(s);

  /**
   * Every town and castle.
   * @returns {Settlement[]}
   */
  function getSettlements();

  /** @returns {any} */
  function getNextSituationID();

  /** @returns {any} */
  function getAmbushSpots();

  /** @returns {any} */
  function getMercenaries();

  function create();
  function update();
  function clear();

  /**
   * @param {any} names
   * @returns {any}
   */
  function getUniqueLocationName(names);

  function buildRoadAmbushSpots();
  function updateSettlementHeat();
  function spawnWaves();

  /**
   * @param {any} entity
   * @param {any} isLocation
   */
  function onWorldEntityDestroyed(entity, isLocation);

  function manageAIMercenaries();

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/** @typedef */
class Location extends WorldEntity {
  /**
   * @param {any} t
   * @returns {bool}
   */
  function isLocationType(t);

  /** @returns {any} */
  function getLocationType();

  /** @returns {any} */
  function getTypeID();

  /** @returns {bool} */
  function isLocation();

  /** @returns {bool} */
  function isEnterable();

  /** @returns {bool} */
  function isIsolated();

  /** @returns {bool} */
  function isActive();

  /** @returns {bool} */
  function isShowingDefenders();

  /** @returns {bool} */
  function isVisited();

  /** @returns {any} */
  function getBanner();

  /** @returns {any} */
  function getDescription();

  /** @returns {any} */
  function getResources();

  /** @returns {any} */
  function getLoot();

  /** @returns {any} */
  function getCombatLocation();

  /** @returns {any} */
  function getStrength();

  /** @returns {any} */
  function getRoamerSpawnList();

  /** @returns {any} */
  function getLastSpawnTime();

  /** @param {any} l */
  function setDefenderSpawnList(l);

  /** @param {any} r */
  function setResources(r);

  /** @param {any} f */
  function setActive(f);

  /** @param {any} f */
  function setVisited(f);

  /** @param {any} l */
  function setDropLoot(l);

  /** @param {any} c */
  function setOnEnterCallback(c);

  /** @returns {any} */
  function getOnEnterCallback();

  /** @returns {any} */
  function getDefenderSpawnList();

  function resetDefenderSpawnDay();

  /** @returns {any} */
  function getOwner();

  /** @param {any} f */
  function addFaction(f);

  /** @param {any} f */
  function removeFaction(f);

  function create();
  function setLastSpawnTimeToNow();

  /** @param {any} pos */
  function spawnFireAndSmoke(pos = null);

  /** @param {any} banner */
  function setBanner(banner);

  /** @returns {any} */
  function getTooltip();

  /**
   * @param {any} all
   * @returns {any}
   */
  function getSounds(all = null);

  /** @param {any} r */
  function setLootScaleBasedOnResources(r);

  /** @returns {any} */
  function onEnter();

  function onLeave();
  function onRaided();
  function onBeforeCombatStarted();

  /** @returns {any} */
  function onCombatLost();

  function onCombatWon();

  /** @param {any} lootTable */
  function onDropLootForPlayer(lootTable);

  function onSpawned();
  function onInit();
  function onAfterInit();
  function onFinish();
  function onDiscovered();
  function onVisibleToPlayer();
  function createDefenders();

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/** @typedef */
class Party extends WorldEntity {
  /** @returns {any} */
  function getController();

  /** @returns {any} */
  function getPath();

  /** @returns {any} */
  function getSpawnTime();

  /** @returns {any} */
  function getOriginalStrength();

  /** @returns {any} */
  function getBaseMovementSpeed();

  /** @returns {any} */
  function getFootprintsSize();

  /** @returns {any} */
  function getFootprintType();

  /** @param {any} dest */
  function setDestination(dest);

  /** @param {any} path */
  function setPath(path);

  /** @param {any} m */
  function setMirrored(m);

  /** @param {any} f */
  function setFootprints(f);

  /** @param {any} s */
  function setIdleSoundsIndex(s);

  /** @returns {bool} */
  function hasPath();

  /** @param {any} v */
  function setOriginalStrength(v);

  /** @param {any} v */
  function setMovementSpeed(v);

  /** @param {any} s */
  function setSlowerAtNight(s);

  /** @param {any} f */
  function setLeaveFootprints(f);

  /** @param {any} s */
  function setFootprintSizeOverride(s);

  /** @param {any} t */
  function setFootprintType(t);

  /** @returns {bool} */
  function isSlowerAtNight();

  /** @returns {bool} */
  function isParty();

  /** @param {any} f */
  function setAlwaysAttackPlayer(f);

  /** @returns {bool} */
  function isAlwaysAttackingPlayer();

  /** @param {any} v */
  function setCombatID(v);

  /** @returns {any} */
  function getBanner();

  /** @param {any} o */
  function setOrders(o);

  /** @returns {any} */
  function getOverlayImage();

  /** @param {any} seconds */
  function stun(seconds);

  /** @returns {any} */
  function getTooltip();

  function create();
  function onUpdate();
  function onCombatStarted();
  function onCombatLost();
  function onInit();
  function onFinish();
  function onDiscovered();

  /** @param {any} lootTable */
  function onDropLootForPlayer(lootTable);

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/** @typedef */
class Settlement extends Location {
  /** @returns {any} */
  function getAttachedLocations();

  /** @returns {any} */
  function getRosterMax();

  /** @returns {any} */
  function getSize();

  /** @returns {any} */
  function getCurrentBuilding();

  /** @returns {bool} */
  function isIsolated();

  /** @returns {bool} */
  function isIsolatedFromRoads();

  /** @returns {bool} */
  function isCoastal();

  /** @returns {bool} */
  function isMilitary();

  /** @returns {bool} */
  function isSouthern();

  /**
   * @param {any} s
   * @returns {bool}
   */
  function isConnectedTo(s);

  /**
   * @param {any} s
   * @returns {bool}
   */
  function isConnectedToByRoads(s);

  /** @returns {any} */
  function getProduce();

  /** @returns {any} */
  function getProduceAsString();

  /** @returns {any} */
  function getRumors();

  /** @returns {any} */
  function getModifiers();

  /** @returns {any} */
  function getCulture();

  /** @returns {any} */
  function getDeepOceanTile();

  /** @returns {any} */
  function getOwner();

  /** @param {any} f */
  function removeFaction(f);

  /** @returns {any} */
  function getFactions();

  /** @returns {bool} */
  function isEnterable();

  /** @param {any} f */
  function addFaction(f);

  /** @param {any} o */
  function setOwner(o);

  /**
   * @param {any} type
   * @returns {any}
   */
  function getFactionOfType(type);

  /** @returns {any} */
  function getTooltip();

  /** @returns {any} */
  function getImagePath();

  /** @returns {any} */
  function getUIContractInformation();

  /** @returns {any} */
  function getUIInformation();

  /** @returns {any} */
  function getUIPreloadInformation();

  /** @returns {any} */
  function getContracts();

  /**
   * @param {any} id
   * @returns {bool}
   */
  function hasContract(id);

  /**
   * @param {any} all
   * @returns {any}
   */
  function getSounds(all = null);

  /** @returns {any} */
  function getMusic();

  /** @param {any} p */
  function addImportedProduce(p);

  /** @returns {any} */
  function getFoodPriceMult();

  /** @returns {any} */
  function getBeastPartsPriceMult();

  /** @returns {any} */
  function getPriceMult();

  /** @returns {any} */
  function getBuyPriceMult();

  /** @returns {any} */
  function getSellPriceMult();

  function create();

  /**
   * @param {any} id
   * @returns {any}
   */
  function getSituationByID(id);

  /**
   * @param {any} instanceID
   * @returns {any}
   */
  function getSituationByInstance(instanceID);

  /**
   * @param {any} id
   * @returns {bool}
   */
  function hasSituation(id);

  /**
   * @param {any} s
   * @param {any} validForDays
   * @returns {any}
   */
  function addSituation(s, validForDays = null);

  /** @param {any} id */
  function removeSituationByID(id);

  /**
   * @param {any} instanceID
   * @returns {any}
   */
  function removeSituationByInstance(instanceID);

  /** @returns {any} */
  function getSituations();

  /** @returns {bool} */
  function hasFreeBuildingSlot();

  /**
   * Gives it a shop or another building.
   * @param {any} building
   * @param {any} slot
   */
  function addBuilding(building, slot = null);

  /**
   * Puts a farm, mine or the like near it.
   * @param {any} num
   * @param {any} script
   * @param {any} terrain
   * @param {any} nearbyTerrain
   * @param {any} additionalDistance
   * @param {any} mustBeNearRoad
   * @param {any} clearTile
   */
  function buildAttachedLocation(num, script, terrain, nearbyTerrain, additionalDistance = null, mustBeNearRoad = null, clearTile = null);

  /**
   * @param {any} id
   * @returns {bool}
   */
  function hasAttachedLocation(id);

  /**
   * @param {any} id
   * @returns {bool}
   */
  function hasBuilding(id);

  /**
   * @param {any} id
   * @returns {any}
   */
  function getBuilding(id);

  /**
   * @param {any} names
   * @returns {any}
   */
  function getRandomName(names);

  function build();
  function updateProduce();
  function updateSituations();

  /** @param {any} soft */
  function resetRoster(soft = null);

  /** @param {any} force */
  function updateRoster(force = null);

  function updateImportedProduce();
  function resetShop();

  /** @param {any} force */
  function updateShop(force = null);

  function updateProperties();

  /**
   * @param {any} location
   * @returns {bool}
   */
  function isIsolatedFromLocation(location);

  /**
   * @param {any} minX
   * @param {any} maxX
   * @param {any} minY
   * @param {any} maxY
   * @returns {any}
   */
  function findAccessibleOceanEdge(minX, maxX, minY, maxY);

  /** @returns {any} */
  function getActiveAttachedLocations();

  /**
   * @param {any} a
   * @param {any} burn
   */
  function setActive(a, burn = null);

  function destroy();
  function onUpdate();

  /**
   * @param {any} id
   * @param {any} list
   */
  function onUpdateShopList(id, list);

  function onBuild();

  /**
   * @param {any} i
   * @param {any} townScreen
   */
  function onSlotClicked(i, townScreen);

  function onThink();

  /** @returns {any} */
  function onEnter();

  function onCombatLost();
  function onRaided();
  function onAttachedLocationsChanged();
  function onInit();
  function onFinish();

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/** @typedef */
class WorldEntity extends GameObject {
  /** @returns {any} */
  function getName();

  /** @returns {any} */
  function getNameOnly();

  /** @returns {any} */
  function getDescription();

  /**
   * Named values that are saved with it.
   * @returns {TagCollection}
   */
  function getFlags();

  /** @returns {any} */
  function getVisibilityMult();

  /** @returns {any} */
  function getCombatID();

  /** @returns {any} */
  function getCombatSeed();

  /** @returns {any} */
  function getTroops();

  /** @returns {any} */
  function getStrength();

  function clearTroops();

  /** @param {any} v */
  function setDirty(v);

  /** @param {any} n */
  function setName(n);

  /** @param {any} v */
  function setDescription(v);

  /** @param {any} v */
  function setCombatID(v);

  /** @returns {bool} */
  function isAlive();

  /** @returns {bool} */
  function isDirty();

  /** @returns {bool} */
  function isAttackable();

  /** @returns {bool} */
  function isAttackableByAI();

  /** @returns {bool} */
  function isDestructible();

  /** @returns {bool} */
  function isUsingGlobalVision();

  /** @returns {bool} */
  function isInCombat();

  /** @returns {bool} */
  function isParty();

  /** @returns {bool} */
  function isLocation();

  /** @returns {bool} */
  function isLooting();

  /** @returns {bool} */
  function isDroppingLoot();

  /** @returns {bool} */
  function isPlayerControlled();

  /** @returns {bool} */
  function isAlliedWithPlayer();

  /** @param {any} f */
  function setAttackable(f);

  /** @param {any} f */
  function setAttackableByAI(f);

  /** @param {any} v */
  function setVisibilityMult(v);

  /** @param {any} v */
  function setVisionRadius(v);

  /** @param {any} v */
  function setUsingGlobalVision(v);

  /** @param {any} f */
  function setLooting(f);

  /** @param {any} b */
  function setShowName(b);

  /** @param {any} l */
  function setDropLoot(l);

  /** @param {any} f */
  function setLootScale(f);

  /** @returns {any} */
  function getInventory();

  /**
   * Adds an item to what it drops when beaten.
   * @param {any} i
   */
  function addToInventory(i);

  function clearInventory();

  /** @returns {any} */
  function getLoot();

  /**
   * @param {any} p
   * @returns {bool}
   */
  function isAlliedWith(p);

  /** @param {any} f */
  function setFaction(f);

  /** @param {any} c */
  function setOnCombatWithPlayerCallback(c);

  /** @returns {any} */
  function getVisionRadius();

  /**
   * @param {any} entity
   * @returns {bool}
   */
  function isAbleToSee(entity);

  /** @returns {any} */
  function getImagePath();

  /** @returns {any} */
  function getTooltip();

  /** @returns {any} */
  function getTroopComposition();

  /** @param {any} o */
  function setOrders(o);

  function fadeOutAndDie();
  function updatePlayerRelation();
  function updateStrength();

  /** @returns {any} */
  function getStrengthAsText();

  /** @param {any} t */
  function removeTroop(t);

  /** @param {any} seconds */
  function stun(seconds);

  /**
   * @param {any} num
   * @param {any} lootTable
   */
  function dropMoney(num, lootTable);

  /**
   * @param {any} num
   * @param {any} items
   * @param {any} lootTable
   */
  function dropFood(num, items, lootTable);

  /**
   * @param {any} num
   * @param {any} items
   * @param {any} lootTable
   */
  function dropTreasure(num, items, lootTable);

  /**
   * @param {any} num
   * @param {any} lootTable
   */
  function dropAmmo(num, lootTable);

  /**
   * @param {any} num
   * @param {any} lootTable
   */
  function dropArmorParts(num, lootTable);

  /**
   * @param {any} num
   * @param {any} lootTable
   */
  function dropMedicine(num, lootTable);

  function create();
  function onUpdate();
  function onBeforeCombatStarted();
  function onCombatStarted();
  function onCombatWon();
  function onCombatLost();

  /** @param {any} lootTable */
  function onDropLootForPlayer(lootTable);

  /**
   * @param {any} isPlayerAttacking
   * @returns {any}
   */
  function onEnteringCombatWithPlayer(isPlayerAttacking = null);

  function onInit();
  function onAfterInit();
  function onFinish();
  function onDiscovered();

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/** @typedef */
class Event extends GameObject {
  /** @returns {any} */
  function getID();

  /** @returns {any} */
  function getScore();

  /** @returns {any} */
  function getTitle();

  /** @returns {bool} */
  function isSpecial();

  /** @returns {bool} */
  function hasBigButtons();

  /**
   * @param {any} id
   * @returns {any}
   */
  function getScreen(id);

  function create();
  function update();
  function clear();
  function reset();
  function fire();

  /**
   * @param {any} option
   * @returns {any}
   */
  function processInput(option);

  /** @param {any} screen */
  function setScreen(screen);

  /**
   * @param {any} victoryScreen
   * @param {any} defeatScreen
   */
  function registerToShowAfterCombat(victoryScreen, defeatScreen);

  /**
   * @param {any} text
   * @returns {any}
   */
  function buildText(text);

  /** @returns {any} */
  function getUITitle();

  /** @returns {any} */
  function getUIButtons();

  /** @returns {any} */
  function getUIContent();

  /** @returns {any} */
  function getUIList();

  /** @returns {any} */
  function getUIImage();

  /**
   * @param {any} index
   * @returns {any}
   */
  function getUICharacterImage(index = null);

  /** @returns {any} */
  function getUIMiddleOverlay();

  /** @returns {bool} */
  function isValid();

  function onUpdateScore();
  function onPrepare();

  /** @param {any} vars */
  function onPrepareVariables(vars);

  /** @returns {any} */
  function onDetermineStartScreen();

  function onClear();

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);

  /**
   * @param {any} originTile
   * @returns {any}
   */
  function getNearestNobleHouse(originTile);

  /** @returns {any} */
  function getScaledDifficultyMult();

  /** @returns {any} */
  function getReputationToDifficultyLightMult();
}

/** @typedef */
class EventManager extends GameObject {
  /** @returns {bool} */
  function hasActiveEvent();

  /** @returns {any} */
  function getLastBattleTime();

  /** @returns {any} */
  function getLastEventID();

  function updateBattleTime();
  function resetLastEventTime();

  /** @param {any} e */
  function addSpecialEvent(e);

  /**
   * @param {any} id
   * @returns {any}
   */
  function getEvent(id);

  function create();

  /**
   * @param {any} id
   * @param {any} update
   * @returns {any}
   */
  function fire(id, update = null);

  /**
   * @param {any} ignoreEvaluating
   * @param {any} ignorePreviousBattle
   * @returns {bool}
   */
  function canFireEvent(ignoreEvaluating = null, ignorePreviousBattle = null);

  /** @returns {any} */
  function updateSpecialEvents();

  function update();

  /** @returns {any} */
  function selectEvent();

  function clear();

  /** @param {any} option */
  function processInput(option);

  /**
   * @param {any} isPlayerInitiated
   * @param {any} isCombatantsVisible
   * @param {any} allowFormationPicking
   */
  function showCombatDialog(isPlayerInitiated = null, isCombatantsVisible = null, allowFormationPicking = null);

  function enterLocation();

  /**
   * @param {any} victoryScreen
   * @param {any} defeatScreen
   */
  function registerToShowAfterCombat(victoryScreen, defeatScreen);

  /**
   * @param {any} actor
   * @param {any} killer
   * @param {any} combatID
   */
  function onActorKilled(actor, killer, combatID);

  /**
   * @param {any} actor
   * @param {any} combatID
   */
  function onActorRetreated(actor, combatID);

  /** @param {any} combatID */
  function onRetreatedFromCombat(combatID);

  /** @param {any} combatID */
  function onCombatVictory(combatID);

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/** @typedef */
class Faction extends GameObject {
  /** @returns {any} */
  function getID();

  /** @returns {any} */
  function getName();

  /** @returns {any} */
  function getDescription();

  /** @returns {any} */
  function getMotto();

  /** @returns {any} */
  function getBanner();

  /** @returns {any} */
  function getBannerString();

  /** @returns {any} */
  function getBannerSmall();

  /** @returns {any} */
  function getPartyBanner();

  /** @returns {any} */
  function getTacticalBase();

  /** @returns {any} */
  function getFootprints();

  /** @returns {any} */
  function getUIBanner();

  /** @returns {any} */
  function getUIBannerSmall();

  /** @returns {any} */
  function getColor();

  /** @returns {any} */
  function getCombatMusic();

  /** @returns {any} */
  function getType();

  /** @returns {any} */
  function getPlayerRelation();

  /** @returns {any} */
  function getPlayerRelationChanges();

  /** @returns {any} */
  function getFlags();

  /** @returns {any} */
  function getSettlements();

  /** @returns {any} */
  function getUnits();

  /** @returns {any} */
  function getAllies();

  /** @returns {any} */
  function getRoster();

  /** @returns {any} */
  function getRandomCharacter();

  /**
   * @param {any} s
   * @returns {any}
   */
  function getOwningCharacter(s);

  /** @returns {any} */
  function getContracts();

  /** @returns {bool} */
  function isDiscovered();

  /** @param {any} d */
  function setDiscovered(d);

  /** @returns {bool} */
  function isTemporaryEnemy();

  /** @param {any} f */
  function setIsTemporaryEnemy(f);

  /** @returns {bool} */
  function isActive();

  /** @param {any} f */
  function setActive(f);

  /** @param {any} n */
  function setName(n);

  /** @param {any} d */
  function setDescription(d);

  /** @param {any} m */
  function setMotto(m);

  /** @param {any} t */
  function setType(t);

  /** @param {any} r */
  function setPlayerRelation(r);

  /** @param {any} b */
  function setBanner(b);

  /** @returns {bool} */
  function isPlayerRelationPermanent();

  /** @param {any} t */
  function setLastContractTime(t);

  /** @param {any} m */
  function setMaxUnits(m);

  /** @returns {bool} */
  function isReadyForContract();

  /** @returns {bool} */
  function isReadyToSpawnUnit();

  /** @param {any} f */
  function setHiddenIfNeutral(f);

  /** @returns {bool} */
  function isAlwaysHidden();

  /** @returns {bool} */
  function isHidden();

  /**
   * @param {any} t
   * @returns {bool}
   */
  function hasTrait(t);

  function normalizeRelation();

  /**
   * Changes how it regards the company, for the reason given.
   * @param {any} r
   * @param {any} reason
   */
  function addPlayerRelation(r, reason = null);

  /**
   * @param {any} r
   * @param {any} reason
   */
  function addPlayerRelationEx(r, reason = null);

  /** @returns {any} */
  function getPlayerRelationAsText();

  function updatePlayerRelation();

  /**
   * @param {any} s
   * @param {any} owner
   */
  function addSettlement(s, owner = null);

  /** @param {any} s */
  function removeSettlement(s);

  /** @param {any} t */
  function addTrait(t);

  /** @param {any} u */
  function addUnit(u);

  /** @param {any} u */
  function removeUnit(u);

  /** @param {any} c */
  function addContract(c);

  /** @param {any} c */
  function removeContract(c);

  /** @param {any} a */
  function addAlly(a);

  /** @param {any} a */
  function removeAlly(a);

  /** @param {any} faction */
  function cloneAlliesFrom(faction);

  /**
   * @param {any} p
   * @returns {bool}
   */
  function isAlliedWith(p);

  /** @returns {bool} */
  function isAlliedWithPlayer();

  /** @returns {bool} */
  function isEnemyNearby();

  /**
   * @param {any} name
   * @returns {any}
   */
  function getUniqueName(name);

  /**
   * @param {any} tile
   * @param {any} name
   * @param {any} uniqueName
   * @param {any} template
   * @param {any} resources
   * @param {any} minibossify
   * @returns {any}
   */
  function spawnEntity(tile, name, uniqueName, template, resources, minibossify = null);

  /**
   * @param {any} tile
   * @param {any} notOfType
   * @returns {any}
   */
  function getNearestSettlement(tile, notOfType = null);

  /**
   * @param {any} tile
   * @returns {any}
   */
  function getNearestUnit(tile);

  /** @param {any} id */
  function setID(id);

  /**
   * @param {any} id
   * @returns {any}
   */
  function getAction(id);

  function create();

  /**
   * @param {any} ignoreDelay
   * @param {any} isNewCampaign
   */
  function update(ignoreDelay = null, isNewCampaign = null);

  function onUpdate();
  function onUpdateRoster();

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/** @typedef */
class FactionManager extends GameObject {
  /** @returns {any} */
  function getGreaterEvilType();

  /** @returns {any} */
  function getGreaterEvilPhase();

  /** @returns {any} */
  function getGreaterEvilStrength();

  /** @returns {any} */
  function getGreaterEvil();

  /**
   * The faction with that ID.
   * @param {any} i
   * @returns {Faction}
   */
  function getFaction(i);

  /** @returns {bool} */
  function isGreaterEvil();

  /** @returns {bool} */
  function isCivilWar();

  /** @returns {bool} */
  function isGreenskinInvasion();

  /** @returns {bool} */
  function isUndeadScourge();

  /** @returns {bool} */
  function isHolyWar();

  /** @param {any} strength */
  function addGreaterEvilStrength(strength);

  /**
   * The first faction of that `Const.FactionType`.
   * @param {any} t
   * @returns {Faction}
   */
  function getFactionOfType(t);

  /**
   * @param {any} t
   * @returns {any}
   */
  function getFactionsOfType(t);

  /**
   * @param {any} sort
   * @returns {any}
   */
  function getFactions(sort = null);

  /**
   * @param {any} f1
   * @param {any} f2
   * @returns {bool}
   */
  function isAllied(f1, f2);

  /**
   * @param {any} f
   * @returns {bool}
   */
  function isAlliedWithPlayer(f);

  /**
   * @param {any} f
   * @returns {any}
   */
  function getAlliedFactions(f);

  function create();

  /** @param {any} ignoreDelay */
  function update(ignoreDelay = null);

  function runSimulation();
  function clear();
  function createFactions();

  /** @param {any} explorationMode */
  function uncoverSettlements(explorationMode);

  function createGenericEnemy();
  function createArena();
  function createBandits();
  function createBarbarians();
  function createNomads();
  function createOrcs();
  function createGoblins();
  function createUndead();
  function createZombies();

  /** @returns {any} */
  function createCityStates();

  /** @param {any} cityStates */
  function assignSettlementsToCityStates(cityStates);

  /** @returns {any} */
  function createNobleHouses();

  /** @param {any} nobleHouses */
  function assignSettlementsToNobleHouses(nobleHouses);

  function createSettlements();
  function createAlliances();
  function breakNobleHouseAlliances();
  function breakNorthSouthAlliances();
  function makeEveryoneFriendlyToPlayer();
  function onCombatFinished();

  /**
   * @param {any} f1
   * @param {any} f2
   * @returns {any}
   */
  function onFactionCompare(f1, f2);

  /**
   * @param {any} s1
   * @param {any} s2
   * @returns {any}
   */
  function onSizeCompare(s1, s2);

  function updateGreaterEvil();

  /** @returns {bool} */
  function isNoblesFeuding();

  /** @returns {bool} */
  function isCityStateExisting();

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/** @typedef */
class Armor extends Item {
  /** @returns {any} */
  function getArmor();

  /** @returns {any} */
  function getArmorMax();

  /** @param {any} a */
  function setArmor(a);

  /** @returns {bool} */
  function isAmountShown();

  /** @returns {any} */
  function getAmountString();

  /** @returns {any} */
  function getAmountColor();

  /** @returns {any} */
  function getUpgrade();

  /** @returns {any} */
  function getIconOverlay();

  /** @returns {any} */
  function getIconLargeOverlay();

  /** @returns {any} */
  function getStaminaModifier();

  /** @returns {any} */
  function getValue();

  /** @param {any} upgrade */
  function setUpgrade(upgrade);

  function create();

  /** @returns {any} */
  function getTooltip();

  /** @returns {bool} */
  function isDroppedAsLoot();

  /** @param {any} eventType */
  function playInventorySound(eventType);

  function updateVariant();
  function updateAppearance();
  function onEquip();
  function onUnequip();

  /**
   * @param {any} attacker
   * @param {any} skill
   * @param {any} hitInfo
   * @param {any} properties
   */
  function onBeforeDamageReceived(attacker, skill, hitInfo, properties);

  /**
   * @param {any} damage
   * @param {any} fatalityType
   * @param {any} attacker
   */
  function onDamageReceived(damage, fatalityType, attacker);

  /** @param {any} properties */
  function onUpdateProperties(properties);

  function onTurnStart();

  /** @param {any} skill */
  function onUse(skill);

  function onTotalArmorChanged();
  function onCombatFinished();

  /** @param {any} onTile */
  function onActorDied(onTile);

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/** @typedef */
class Helmet extends Item {
  /** @returns {any} */
  function getCondition();

  /** @returns {any} */
  function getConditionMax();

  /** @param {any} a */
  function setCondition(a);

  /** @returns {any} */
  function getArmor();

  /** @returns {any} */
  function getArmorMax();

  /** @param {any} a */
  function setArmor(a);

  /** @returns {bool} */
  function isAmountShown();

  /** @returns {any} */
  function getAmountString();

  /** @returns {any} */
  function getAmountColor();

  function setPlainVariant();

  /** @returns {any} */
  function getStaminaModifier();

  /** @returns {any} */
  function getValue();

  function create();

  /** @returns {any} */
  function getTooltip();

  /** @returns {bool} */
  function isDroppedAsLoot();

  /** @param {any} eventType */
  function playInventorySound(eventType);

  function updateAppearance();
  function updateVariant();
  function onEquip();
  function onUnequip();

  /**
   * @param {any} damage
   * @param {any} fatalityType
   * @param {any} attacker
   */
  function onDamageReceived(damage, fatalityType, attacker);

  /** @param {any} properties */
  function onUpdateProperties(properties);

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/**
 * Anything that can lie in a stash.
 * @typedef
 */
class Item extends GameObject {
  /** @param {any} c */
  function setContainer(c);

  /**
   * The equipment that it is part of.
   * @returns {ItemContainer}
   */
  function getContainer();

  /**
   * What the player sees it called.
   * @returns {string}
   */
  function getName();

  /**
   * Such as "weapon.knife".
   * @returns {string}
   */
  function getID();

  /** @returns {any} */
  function getInstanceID();

  /**
   * Its small picture.
   * @returns {string}
   */
  function getIcon();

  /**
   * Its large picture.
   * @returns {string}
   */
  function getIconLarge();

  /** @returns {any} */
  function getIconOverlay();

  /** @returns {any} */
  function getIconLargeOverlay();

  /** @returns {any} */
  function getDescription();

  /** @returns {any} */
  function getCategories();

  /** @returns {any} */
  function getSlotType();

  /** @returns {any} */
  function getCurrentSlotType();

  /** @returns {any} */
  function getBlockedSlotType();

  /** @returns {any} */
  function getLastEquippedByFaction();

  /** @returns {any} */
  function getFlags();

  /** @param {any} t */
  function setCurrentSlotType(t);

  /**
   * Whether it has that flag of `Const.Items.ItemType`.
   * @param {any} t
   * @returns {bool}
   */
  function isItemType(t);

  /** @returns {any} */
  function getItemType();

  /**
   * @param {any} t
   * @returns {bool}
   */
  function hasProperty(t);

  /** @returns {bool} */
  function isInBag();

  /** @returns {bool} */
  function isEquipped();

  /** @returns {bool} */
  function isGarbage();

  /** @returns {bool} */
  function isChangeableInBattle();

  /** @returns {bool} */
  function isDroppedAsLoot();

  /** @returns {bool} */
  function isSold();

  /** @returns {bool} */
  function isBought();

  /** @returns {bool} */
  function isToBeRepaired();

  /** @returns {bool} */
  function isConsumed();

  /** @returns {bool} */
  function isIndestructible();

  /** @returns {bool} */
  function isUsable();

  /**
   * @param {any} r
   * @returns {any}
   */
  function setToBeRepaired(r);

  /** @returns {any} */
  function getVariant();

  /** @returns {any} */
  function getMagicNumber();

  /** @returns {any} */
  function getArmor();

  /** @returns {any} */
  function getArmorMax();

  /** @returns {any} */
  function getCondition();

  /** @returns {any} */
  function getConditionMax();

  /**
   * Its worth in crowns.
   * @returns {integer}
   */
  function getValue();

  /** @returns {any} */
  function getPriceMult();

  /** @param {any} v */
  function setValue(v);

  /** @param {any} m */
  function setPriceMult(m);

  /** @param {any} f */
  function setSold(f);

  /** @param {any} f */
  function setBought(f);

  /** @param {any} a */
  function setCondition(a);

  /** @param {any} a */
  function improveCondition(a);

  /** @param {any} m */
  function setMagicNumber(m);

  /** @returns {bool} */
  function isAmountShown();

  /** @returns {any} */
  function getAmount();

  /** @returns {any} */
  function getAmountMax();

  /** @returns {any} */
  function getAmountColor();

  /** @returns {any} */
  function getAmountString();

  /** @returns {any} */
  function getStaminaModifier();

  /** @returns {bool} */
  function isSellable();

  /** @returns {bool} */
  function isUnique();

  /** @returns {bool} */
  function isPrecious();

  /** @returns {bool} */
  function isAllowedInBag();

  /** @returns {any} */
  function getValueString();

  /** @returns {any} */
  function getBuyPrice();

  /** @returns {any} */
  function getSellPrice();

  /** @returns {any} */
  function getSellPriceMult();

  /** @returns {any} */
  function getBuyPriceMult();

  /** @returns {any} */
  function getTooltip();

  function removeSelf();

  /**
   * Gives its bearer a skill for as long as it is equipped.
   * @param {any} skill
   */
  function addSkill(skill);

  function addGenericItemSkill();

  /** @param {any} skill */
  function removeSkill(skill);

  function clearSkills();
  function removeFromContainer();

  /**
   * @param {any} tile
   * @returns {any}
   */
  function drop(tile = null);

  function removeFromTile();
  function pickup();

  /** @param {any} v */
  function setVariant(v);

  /** Picks the pictures for `m.Variant`. */
  function updateVariant();

  function updateAppearance();

  /** @param {any} eventType */
  function playInventorySound(eventType);

  /** Fills in `m`. A child calls its parent's first. */
  function create();

  /** @param {any} faction */
  function onFactionChanged(faction);

  /** Called when it is put on or taken in hand. */
  function onEquip();

  function onUnequip();
  function onPutIntoBag();
  function onRemovedFromBag();
  function onPickedUp();

  /** @param {any} tile */
  function onDrop(tile);

  /**
   * @param {any} attacker
   * @param {any} skill
   * @param {any} hitInfo
   * @param {any} properties
   */
  function onBeforeDamageReceived(attacker, skill, hitInfo, properties);

  /**
   * @param {any} damage
   * @param {any} fatalityType
   * @param {any} attacker
   */
  function onDamageReceived(damage, fatalityType, attacker);

  /**
   * @param {any} target
   * @param {any} skill
   * @param {any} hitInfo
   */
  function onDamageDealt(target, skill, hitInfo);

  /**
   * @param {any} attacker
   * @param {any} skill
   */
  function onShieldHit(attacker, skill);

  /** @param {any} properties */
  function onUpdateProperties(properties);

  function onTurnStart();
  function onTotalArmorChanged();
  function onMovementFinished();
  function onCombatStarted();
  function onCombatFinished();

  /** @param {any} onTile */
  function onActorDied(onTile);

  /** @param {any} stashID */
  function onAddedToStash(stashID);

  /** @param {any} stashID */
  function onRemovedFromStash(stashID);

  /**
   * @param {any} actor
   * @param {any} item
   */
  function onUse(actor, item = null);

  /**
   * Writes it to a saved game.
   * @param {any} out
   */
  function onSerialize(out);

  /**
   * Reads it from a saved game, in the order of writing.
   * @param {any} in_
   */
  function onDeserialize(in_);
}

/**
 * What one character wears and carries.
 * @typedef
 */
class ItemContainer extends GameObject {
  /** @param {any} a */
  function setActor(a);

  /**
   * The character whose equipment this is.
   * @returns {Actor}
   */
  function getActor();

  /** @returns {any} */
  function getAppearance();

  /** @returns {any} */
  function getUnlockedBagSlots();

  /** @param {any} n */
  function setUnlockedBagSlots(n);

  /** @param {any} v */
  function setActionCost(v);

  function create();
  function updateAppearance();

  /**
   * @param {any} items
   * @returns {bool}
   */
  function isActionAffordable(items);

  /**
   * @param {any} items
   * @returns {any}
   */
  function getActionCost(items);

  /** @param {any} items */
  function payForAction(items);

  /**
   * The item in that one of `Const.ItemSlot`.
   * @param {any} slotType
   * @returns {Item|null}
   */
  function getItemAtSlot(slotType);

  /**
   * @param {any} slot
   * @returns {any}
   */
  function getItemAtBagSlot(slot);

  /**
   * @param {any} slotType
   * @returns {any}
   */
  function getAllItemsAtSlot(slotType);

  /** @returns {any} */
  function getAllItems();

  /** @returns {any} */
  function getData();

  /**
   * @param {any} type
   * @returns {bool}
   */
  function hasItemWithType(type);

  /** @returns {bool} */
  function hasDefensiveItem();

  /**
   * @param {any} slotType
   * @returns {any}
   */
  function getNumberOfEmptySlots(slotType);

  /**
   * Whether that one of `Const.ItemSlot` is free.
   * @param {any} slotType
   * @returns {bool}
   */
  function hasEmptySlot(slotType);

  /**
   * @param {any} slotType
   * @returns {bool}
   */
  function hasBlockedSlot(slotType);

  /**
   * @param {any} instanceID
   * @returns {any}
   */
  function getItemByInstanceID(instanceID);

  /**
   * Puts an item in the bag.
   * @param {any} item
   * @param {any} slot
   * @returns {any}
   */
  function addToBag(item, slot = null);

  /**
   * @param {any} item
   * @returns {any}
   */
  function removeFromBag(item);

  /**
   * @param {any} slot
   * @returns {any}
   */
  function removeFromBagSlot(slot);

  /**
   * Puts an item in its slot.
   * @param {any} item
   * @returns {any}
   */
  function equip(item);

  /**
   * Takes an item out of its slot.
   * @param {any} item
   * @returns {any}
   */
  function unequip(item);

  /**
   * @param {any} itemA
   * @param {any} itemB
   * @returns {any}
   */
  function swap(itemA, itemB);

  /**
   * @param {any} killer
   * @returns {bool}
   */
  function canDropItems(killer);

  /**
   * @param {any} tile
   * @param {any} killer
   * @param {any} flip
   */
  function dropAll(tile, killer, flip = null);

  /**
   * @param {any} killer
   * @returns {any}
   */
  function getDroppableLoot(killer);

  /**
   * @param {any} killer
   * @returns {any}
   */
  function prepareItemsForCorpse(killer);

  /** @param {any} stash */
  function transferToStash(stash);

  /** @param {any} other */
  function transferTo(other);

  function clear();
  function collectGarbage();
  function print();

  /**
   * @param {any} attacker
   * @param {any} skill
   * @param {any} hitInfo
   * @param {any} properties
   */
  function onBeforeDamageReceived(attacker, skill, hitInfo, properties);

  /**
   * @param {any} damage
   * @param {any} fatalityType
   * @param {any} slotType
   * @param {any} attacker
   */
  function onDamageReceived(damage, fatalityType, slotType, attacker);

  /**
   * @param {any} target
   * @param {any} skill
   * @param {any} hitInfo
   */
  function onDamageDealt(target, skill, hitInfo);

  /**
   * @param {any} attacker
   * @param {any} skill
   */
  function onShieldHit(attacker, skill);

  function onNewRound();
  function onMovementFinished();
  function onCombatStarted();
  function onCombatFinished();

  /** @param {any} onTile */
  function onActorDied(onTile);

  /** @param {any} faction */
  function onFactionChanged(faction);

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/** @typedef */
class Shield extends Item {
  /** @returns {bool} */
  function isAmountShown();

  /** @returns {any} */
  function getAmountString();

  /** @returns {any} */
  function getAmountColor();

  /** @returns {any} */
  function getMeleeDefense();

  /** @returns {any} */
  function getRangedDefense();

  /** @returns {any} */
  function getStaminaModifier();

  /** @returns {any} */
  function getValue();

  /** @returns {any} */
  function getSlotType();

  function create();

  /** @returns {any} */
  function getTooltip();

  /** @returns {bool} */
  function isDroppedAsLoot();

  /**
   * @param {any} damage
   * @param {any} playHitSound
   */
  function applyShieldDamage(damage, playHitSound = null);

  function onShieldUp();
  function onShieldDown();

  /** @param {any} eventType */
  function playInventorySound(eventType);

  function updateAppearance();

  /** @param {any} skill */
  function addSkill(skill);

  function onEquip();
  function onUnequip();

  /** @param {any} properties */
  function onUpdateProperties(properties);

  function onCombatFinished();

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/** @typedef */
class Weapon extends Item {
  /** @returns {any} */
  function getRangeMin();

  /** @returns {any} */
  function getRangeMax();

  /** @returns {any} */
  function getRangeIdeal();

  /** @returns {any} */
  function getRangeEffective();

  /** @returns {any} */
  function getRangeMaxBonus();

  /** @returns {any} */
  function getDamageMin();

  /** @returns {any} */
  function getDamageMax();

  /** @returns {any} */
  function getArmorDamageMult();

  /** @returns {any} */
  function getAdditionalAccuracy();

  /** @returns {any} */
  function getShieldDamage();

  /** @returns {bool} */
  function isDoubleGrippable();

  /** @returns {bool} */
  function isAgainstShields();

  /** @returns {bool} */
  function isAoE();

  /** @returns {bool} */
  function isEnforcingRangeLimit();

  /** @returns {any} */
  function getAmmo();

  /** @returns {any} */
  function getAmmoMax();

  /** @returns {any} */
  function getAmmoID();

  /** @param {any} a */
  function setAmmo(a);

  /** @returns {any} */
  function getAmmoCost();

  /** @returns {bool} */
  function isAmountShown();

  /** @returns {any} */
  function getAmountString();

  /** @returns {any} */
  function getAmountColor();

  /** @returns {any} */
  function getStaminaModifier();

  /** @returns {any} */
  function getValue();

  /** @param {any} isBloodied */
  function setBloodied(isBloodied);

  /** Fills in `m`. A child calls its parent's first. */
  function create();

  /** @returns {any} */
  function getTooltip();

  /** @param {any} eventType */
  function playInventorySound(eventType);

  /** @returns {bool} */
  function isDroppedAsLoot();

  function consumeAmmo();
  function updateAppearance();

  /** @param {any} skill */
  function addSkill(skill);

  /**
   * @param {any} actor
   * @returns {any}
   */
  function getAdditionalRange(actor);

  /** Called when it is taken in hand. Skills are added here. */
  function onEquip();

  function onUnequip();

  /** @param {any} properties */
  function onUpdateProperties(properties);

  /**
   * @param {any} target
   * @param {any} skill
   * @param {any} hitInfo
   */
  function onDamageDealt(target, skill, hitInfo);

  /** @param {any} skill */
  function onUse(skill);

  function onCombatFinished();

  /** @param {any} tag */
  function onDelayedRemoveSelf(tag);

  /** @param {any} value */
  function lowerCondition(value = null);

  function onLowerWeapon();
  function onRaiseWeapon();

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/** @typedef */
class CharacterBackground extends Skill {
  /**
   * @param {any} id
   * @returns {bool}
   */
  function isExcluded(id);

  /** @returns {bool} */
  function isUntalented();

  /** @param {any} f */
  function setScenarioOnly(f);

  /** @returns {bool} */
  function isOffendedByViolence();

  /** @returns {bool} */
  function isCombatBackground();

  /** @returns {bool} */
  function isNoble();

  /** @returns {bool} */
  function isLowborn();

  /** @returns {any} */
  function getEthnicity();

  /** @returns {any} */
  function getExcludedTalents();

  /** @returns {any} */
  function getGoodEnding();

  /** @returns {any} */
  function getBadEnding();

  function create();

  /** @returns {bool} */
  function isHidden();

  /** @returns {any} */
  function getName();

  /** @returns {any} */
  function getNameOnly();

  /** @returns {any} */
  function getBackgroundDescription();

  /** @returns {any} */
  function getGenericTooltip();

  /** @param {any} isFinal */
  function buildDescription(isFinal = null);

  /** @param {any} vars */
  function onPrepareVariables(vars);

  function buildAttributes();
  function updateAppearance();
  function addEquipment();

  /** @param {any} properties */
  function onUpdate(properties);

  function adjustHiringCostBasedOnEquipment();
  function setAppearance();
  function onAddEquipment();
  function onSetAppearance();
  function onAdded();

  /** @returns {any} */
  function onBuildDescription();

  /** @returns {any} */
  function onChangeAttributes();

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/** @typedef */
class Injury extends Skill {
  /** @returns {bool} */
  function isFresh();

  /** @returns {bool} */
  function isTreated();

  /** @returns {bool} */
  function isTreatable();

  /** @returns {any} */
  function getInfectionChance();

  /** @param {any} f */
  function setTreated(f);

  /** @param {any} f */
  function setOutOfCombat(f);

  /** @returns {any} */
  function getNameOnly();

  /** @returns {any} */
  function getName();

  /** @returns {any} */
  function getPrice();

  /** @returns {any} */
  function getHealingTime();

  /** @param {any} days */
  function addHealingTime(days);

  function create();

  /** @param {any} tooltip */
  function addTooltipHint(tooltip);

  /**
   * @param {any} actor
   * @returns {bool}
   */
  function isValid(actor);

  function onAdded();

  /** @param {any} properties */
  function onUpdate(properties);

  function onCombatStarted();
  function onCombatFinished();
  function onNewDay();
  function showInjury();

  /** @returns {any} */
  function getTime();

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/**
 * An action, perk, trait, background, injury or effect.
 * @typedef
 */
class Skill extends GameObject {
  /**
   * The skills of the character that has this one.
   * @returns {SkillContainer}
   */
  function getContainer();

  /**
   * What the player sees it called.
   * @returns {string}
   */
  function getName();

  /**
   * Such as "perk.dodge".
   * @returns {string}
   */
  function getID();

  /** @returns {any} */
  function getIconColored();

  /** @returns {any} */
  function getIconDisabled();

  /** @returns {any} */
  function getIconMini();

  /**
   * The text at the top of its tooltip.
   * @returns {string}
   */
  function getDescription();

  /** @returns {any} */
  function getKilledString();

  /** @returns {any} */
  function getImpactSprite();

  /** @returns {any} */
  function getType();

  /**
   * Whether it has that flag of `Const.SkillType`.
   * @param {any} t
   * @returns {bool}
   */
  function isType(t);

  /** @returns {any} */
  function getProjectileType();

  /** @returns {any} */
  function getDelay();

  /** @returns {any} */
  function getOrder();

  /**
   * The item that gives it, if one does.
   * @returns {Item|null}
   */
  function getItem();

  /** @param {any} o */
  function setOrder(o);

  /** @returns {any} */
  function getFatigueCostRaw();

  /** @param {any} f */
  function setFatigueCost(f);

  /** @returns {any} */
  function getMinRange();

  /**
   * How many tiles it reaches.
   * @returns {integer}
   */
  function getMaxRange();

  /** @returns {any} */
  function getMaxLevelDifference();

  /** @returns {any} */
  function getMaxRangeBonus();

  /** @returns {any} */
  function getDirectDamage();

  /** @returns {any} */
  function getChanceDecapitate();

  /** @returns {any} */
  function getChanceDisembowel();

  /** @returns {any} */
  function getChanceSmash();

  /** @returns {bool} */
  function isActive();

  /** @returns {bool} */
  function isTargeted();

  /** @returns {bool} */
  function isStacking();

  /**
   * Whether it counts as an attack.
   * @returns {bool}
   */
  function isAttack();

  /** @returns {bool} */
  function isAOE();

  /**
   * Whether it counts as shooting or throwing.
   * @returns {bool}
   */
  function isRanged();

  /** @returns {bool} */
  function isOffensiveToolSkill();

  /** @returns {bool} */
  function isTargetingActor();

  /**
   * Whether the player doesn't see it.
   * @returns {bool}
   */
  function isHidden();

  /** @returns {bool} */
  function isDisabled();

  /** @returns {bool} */
  function isIgnoredAsAOO();

  /** @returns {bool} */
  function isIgnoringRiposte();

  /** @returns {bool} */
  function isUsingHitchance();

  /** @returns {bool} */
  function isShowingProjectile();

  /** @returns {bool} */
  function isGarbage();

  /** @returns {bool} */
  function isSerialized();

  /** @returns {bool} */
  function isDisengagement();

  /** @returns {bool} */
  function isSpearwallRelevant();

  /** @returns {bool} */
  function isShieldRelevant();

  /** @returns {bool} */
  function isVisibleTileNeeded();

  /** @returns {any} */
  function getIcon();

  /**
   * What using it costs in action points.
   * @returns {integer}
   */
  function getActionPointCost();

  /** @param {any} i */
  function setItem(i);

  /**
   * How much using it tires.
   * @returns {integer}
   */
  function getFatigueCost();

  /**
   * The rows of its tooltip.
   * @returns {table[]}
   */
  function getTooltip();

  /**
   * The usual first rows for the tooltip of an action that does no damage.
   * @returns {table[]}
   */
  function getDefaultUtilityTooltip();

  /**
   * The usual first rows for an attack's tooltip.
   * @returns {table[]}
   */
  function getDefaultTooltip();

  /** @returns {any} */
  function getCostString();

  /**
   * @param {any} tile
   * @returns {any}
   */
  function getCursorForTile(tile);

  /**
   * @param {any} targetTile
   * @returns {any}
   */
  function getAffectedTiles(targetTile);

  /**
   * Whether it could be used now, cost aside.
   * @returns {bool}
   */
  function isUsable();

  /** @returns {bool} */
  function isAffordable();

  /** @returns {bool} */
  function isAffordablePreview();

  /** @returns {bool} */
  function isAffordableBasedOnAP();

  /** @returns {bool} */
  function isAffordableBasedOnAPPreview();

  /** @returns {bool} */
  function isAffordableBasedOnFatigue();

  /** @returns {bool} */
  function isAffordableBasedOnFatiguePreview();

  /**
   * @param {any} targetTile
   * @param {any} userTile
   * @returns {bool}
   */
  function isUsableOn(targetTile, userTile = null);

  /**
   * @param {any} targetTile
   * @param {any} userTile
   * @returns {bool}
   */
  function isInRange(targetTile, userTile = null);

  /**
   * @param {any} targetTile
   * @param {any} forFree
   * @returns {any}
   */
  function use(targetTile, forFree = null);

  /**
   * @param {any} targetTile
   * @returns {any}
   */
  function useForFree(targetTile);

  /**
   * @param {any} target
   * @returns {any}
   */
  function getExpectedDamage(target);

  /** Takes it from its owner at the next update. */
  function removeSelf();

  function addResources();

  /** @param {any} c */
  function setContainer(c);

  function onItemSet();

  /**
   * Does the action. True means that it succeeded.
   * @param {Actor} user
   * @param {Tile} targetTile
   * @returns {any}
   */
  function onUse(user, targetTile);

  /** Called when a character gets it. */
  function onAdded();

  function onRefresh();
  function onRemoved();

  /** @param {any} fatalityType */
  function onDeath(fatalityType);

  function onDismiss();
  function onMovementFinished();

  /**
   * Changes its owner's properties, each time that they are worked out.
   * @param {any} properties
   */
  function onUpdate(properties);

  /** @param {any} properties */
  function onAfterUpdate(properties);

  function onBeforeActivation();
  function onNewRound();
  function onRoundEnd();
  function onTurnStart();
  function onTurnEnd();
  function onResumeTurn();
  function onWaitTurn();
  function onNewDay();

  /**
   * Changes the properties for one use of any of its owner's skills.
   * @param {Skill} skill
   * @param {any} targetEntity
   * @param {any} properties
   */
  function onAnySkillUsed(skill, targetEntity, properties);

  /**
   * @param {any} skill
   * @param {any} targetEntity
   * @param {any} hitInfo
   */
  function onBeforeTargetHit(skill, targetEntity, hitInfo);

  /**
   * @param {any} skill
   * @param {any} targetEntity
   * @param {any} bodyPart
   * @param {any} damageInflictedHitpoints
   * @param {any} damageInflictedArmor
   */
  function onTargetHit(skill, targetEntity, bodyPart, damageInflictedHitpoints, damageInflictedArmor);

  /**
   * @param {any} skill
   * @param {any} targetEntity
   */
  function onTargetMissed(skill, targetEntity);

  /**
   * @param {any} targetEntity
   * @param {any} skill
   */
  function onTargetKilled(targetEntity, skill);

  /**
   * @param {any} attacker
   * @param {any} skill
   * @param {any} properties
   */
  function onBeingAttacked(attacker, skill, properties);

  /**
   * @param {any} attacker
   * @param {any} skill
   */
  function onMissed(attacker, skill);

  /**
   * @param {any} attacker
   * @param {any} damageHitpoints
   * @param {any} damageArmor
   */
  function onDamageReceived(attacker, damageHitpoints, damageArmor);

  /**
   * @param {any} attacker
   * @param {any} skill
   * @param {any} hitInfo
   * @param {any} properties
   */
  function onBeforeDamageReceived(attacker, skill, hitInfo, properties);

  function onCombatStarted();

  /** Called when a battle ends. */
  function onCombatFinished();

  /**
   * Whether it may be aimed at that tile.
   * @param {Tile} originTile
   * @param {Tile} targetTile
   * @returns {any}
   */
  function onVerifyTarget(originTile, targetTile);

  /** @param {any} targetTile */
  function onTargetSelected(targetTile);

  function onTargetDeselected();

  /**
   * @param {any} user
   * @param {any} targetTile
   */
  function spawnOverlay(user, targetTile);

  /**
   * @param {any} tile
   * @param {any} effect
   */
  function spawnAttackEffect(tile, effect);

  /**
   * Shows an icon above a tile.
   * @param {any} brush
   * @param {any} tile
   */
  function spawnIcon(brush, tile);

  /**
   * @param {any} targetEntity
   * @param {any} damage
   */
  function applyFatigueDamage(targetEntity, damage);

  /**
   * @param {any} targetTile
   * @returns {any}
   */
  function getHitFactors(targetTile);

  /**
   * @param {any} targetEntity
   * @returns {any}
   */
  function getHitchance(targetEntity);

  /**
   * @param {any} user
   * @param {any} targetEntity
   * @param {any} allowDiversion
   * @returns {any}
   */
  function attackEntity(user, targetEntity, allowDiversion = null);

  /** @param {any} info */
  function onShieldHit(info);

  /** @param {any} data */
  function onPlayHitSound(data);

  /**
   * @param {any} user
   * @param {any} targetEntity
   */
  function divertAttack(user, targetEntity);

  /** @param {any} info */
  function onScheduledTargetHit(info);

  /** @param {any} info */
  function onScheduledProjectileSpawned(info);

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/**
 * All the skills of one character.
 * @typedef
 */
class SkillContainer extends GameObject {
  /** @param {any} a */
  function setActor(a);

  /**
   * The character whose skills these are.
   * @returns {Actor}
   */
  function getActor();

  /** @returns {bool} */
  function isBusy();

  /** @param {any} b */
  function setBusy(b);

  /**
   * Gives the character a skill.
   * @param {any} skill
   * @param {any} order
   */
  function add(skill, order = null);

  /**
   * Takes that skill away.
   * @param {any} skill
   */
  function remove(skill);

  /**
   * Takes away the skill with that ID.
   * @param {any} skillID
   */
  function removeByID(skillID);

  /** @param {any} skillID */
  function removeAllByID(skillID);

  /** @param {any} type */
  function removeByType(type);

  /** @param {any} performUpdate */
  function collectGarbage(performUpdate = null);

  /**
   * @param {any} filter
   * @param {any} includeHidden
   * @param {any} ordered
   * @returns {any}
   */
  function query(filter, includeHidden = null, ordered = null);

  /** @returns {any} */
  function queryActives();

  /**
   * @param {any} filter
   * @param {any} notFilter
   * @returns {any}
   */
  function querySortedByItems(filter, notFilter = null);

  /**
   * @param {any} filter
   * @returns {any}
   */
  function querySortedByOrder(filter);

  /**
   * The skill with that ID.
   * @param {any} id
   * @returns {Skill|null}
   */
  function getSkillByID(id);

  /**
   * @param {any} filter
   * @returns {any}
   */
  function getAllSkillsOfType(filter);

  /**
   * @param {any} filter
   * @returns {bool}
   */
  function hasSkillOfType(filter);

  /**
   * @param {any} id
   * @returns {any}
   */
  function getAllSkillsByID(id);

  /**
   * @param {any} id
   * @returns {any}
   */
  function getNumOfSkill(id);

  /**
   * Whether there is a skill with that ID.
   * @param {any} skillOrID
   * @returns {bool}
   */
  function hasSkill(skillOrID);

  /** Works out the character's properties again. */
  function update();

  /**
   * @param {any} caller
   * @param {any} targetEntity
   * @returns {any}
   */
  function buildPropertiesForUse(caller, targetEntity);

  /**
   * @param {any} attacker
   * @param {any} skill
   * @returns {any}
   */
  function buildPropertiesForDefense(attacker, skill);

  /**
   * @param {any} attacker
   * @param {any} skill
   * @param {any} hitInfo
   * @returns {any}
   */
  function buildPropertiesForBeingHit(attacker, skill, hitInfo);

  /** @returns {any} */
  function getAttackOfOpportunity();

  function print();
  function addResources();
  function onBeforeActivation();
  function onTurnStart();
  function onResumeTurn();
  function onRoundEnd();
  function onTurnEnd();
  function onWaitTurn();
  function onNewRound();
  function onNewDay();

  /**
   * @param {any} attacker
   * @param {any} damageHitpoints
   * @param {any} damageArmor
   */
  function onDamageReceived(attacker, damageHitpoints, damageArmor);

  /**
   * @param {any} caller
   * @param {any} targetEntity
   * @param {any} hitInfo
   */
  function onBeforeTargetHit(caller, targetEntity, hitInfo);

  /**
   * @param {any} caller
   * @param {any} targetEntity
   * @param {any} bodyPart
   * @param {any} damageInflictedHitpoints
   * @param {any} damageInflictedArmor
   */
  function onTargetHit(caller, targetEntity, bodyPart, damageInflictedHitpoints, damageInflictedArmor);

  /**
   * @param {any} caller
   * @param {any} targetEntity
   */
  function onTargetMissed(caller, targetEntity);

  /**
   * @param {any} targetEntity
   * @param {any} skill
   */
  function onTargetKilled(targetEntity, skill);

  function onAfterDamageReceived();

  /**
   * @param {any} attacker
   * @param {any} skill
   */
  function onMissed(attacker, skill);

  function onCombatStarted();
  function onCombatFinished();

  /** @param {any} fatalityType */
  function onDeath(fatalityType);

  function onDismiss();
  function onMovementFinished();

  /**
   * @param {any} skill1
   * @param {any} skill2
   * @returns {any}
   */
  function compareSkillsByOrder(skill1, skill2);

  /**
   * @param {any} skill1
   * @param {any} skill2
   * @returns {any}
   */
  function compareSkillsByType(skill1, skill2);

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/** @typedef */
class CharacterTrait extends Skill {
  /**
   * @param {any} id
   * @returns {bool}
   */
  function isExcluded(id);

  function create();
  function addTitle();
}

/** @typedef */
class TacticalState extends GameObject {
  /** @returns {bool} */
  function isFleeing();

  /**
   * Whether the battle stands alone, with no campaign.
   * @returns {bool}
   */
  function isScenarioMode();

  /** @returns {bool} */
  function isAutoRetreat();

  /** @returns {bool} */
  function isPaused();

  /** @param {any} v */
  function setInputLocked(v);

  /** @returns {any} */
  function getLastTileHovered();

  /** @returns {any} */
  function getCurrentActionState();

  /** @returns {any} */
  function getSelectedSkillID();

  /** @returns {any} */
  function getStrategicProperties();

  /** @returns {bool} */
  function isInCameraMovementMode();

  /** @returns {any} */
  function wasInCameraMovementMode();

  /** @param {any} s */
  function setScenario(s);

  /** @param {any} p */
  function setStrategicProperties(p);

  /** @returns {bool} */
  function isInputLocked();

  function disableCameraMode();

  /** @param {any} f */
  function setPause(f);

  function onInit();
  function onInitUI();
  function main_menu_module_onQuitPressed();
  function onCancelQuitToMainMenu();
  function onQuitToMainMenu();
  function onDestroyUI();
  function onFinish();
  function onShow();
  function onHide();

  /**
   * @param {any} stateName
   * @param {any} message
   */
  function onSiblingSentMessage(stateName, message);

  function onUpdate();
  function onRender();

  /**
   * @param {any} key
   * @returns {any}
   */
  function onKeyInput(key);

  /**
   * @param {any} mouse
   * @returns {any}
   */
  function onMouseInput(mouse);

  function onContextLost();
  function gatherLoot();

  /** @param {any} isVictory */
  function gatherBrothers(isVictory);

  function init();

  /** @param {any} tile */
  function spawnRetreatIcon(tile);

  function initMap();
  function initOptions();
  function exitTactical();

  /** @param {any} tag */
  function flee(tag = null);

  /** @returns {bool} */
  function isInCharacterScreen();

  /** @returns {bool} */
  function isBattleEnded();

  /**
   * @param {any} mouseEvent
   * @returns {any}
   */
  function setActionStateByMouseEvent(mouseEvent);

  /** @param {any} skillIndex */
  function setActionStateBySkillIndex(skillIndex);

  /** @param {any} skillId */
  function setActionStateBySkillId(skillId);

  /**
   * @param {any} activeEntity
   * @param {any} skill
   */
  function setActionStateBySkill(activeEntity, skill);

  /**
   * @param {any} activeEntity
   * @param {any} mouseEvent
   */
  function computeEntityPath(activeEntity, mouseEvent);

  /** @param {any} activeEntity */
  function cancelEntityPath(activeEntity);

  /**
   * @param {any} activeEntity
   * @param {any} mouseEvent
   */
  function executeEntityTravel(activeEntity, mouseEvent);

  /**
   * @param {any} activeEntity
   * @param {any} targetTile
   */
  function executeEntitySkill(activeEntity, targetTile);

  /** @param {any} activeEntity */
  function cancelEntitySkill(activeEntity);

  /** @returns {any} */
  function cancelCurrentAction();

  function onProcessAI();
  function updateCurrentEntity();
  function updateOrientationOverlays();
  function renderOrientationOverlays();

  /** @param {any} skillSelected */
  function updateCursorAndTooltip(skillSelected = null);

  /**
   * @param {any} mouseEvent
   * @returns {any}
   */
  function updateCamera(mouseEvent);

  function updateCameraScrolling();
  function resetCameraState();
  function onBattleEnded();

  /** @param {any} isVictory */
  function onBattleEndedDelayed(isVictory);

  /** @param {any} forced */
  function showCharacterScreen(forced = null);

  /** @param {any} isExitState */
  function hideCharacterScreen(isExitState = null);

  function initStatsOverlays();
  function onCameraMovementStart();
  function onCameraMovementEnd();
  function tacticalscreen_onConnected();
  function topbar_options_onToggleHighlightBlockedTilesButtonClicked();
  function topbar_options_onCenterButtonClicked();
  function topbar_options_onSwitchMapLevelUpButtonClicked();
  function topbar_options_onSwitchMapLevelDownButtonClicked();
  function topbar_options_onToggleStatsOverlaysButtonClicked();
  function topbar_options_onToggleTreesButtonClicked();

  /** @returns {any} */
  function topbar_options_onFleeButtonClicked();

  /** @returns {any} */
  function topbar_options_onQuitButtonClicked();

  /** @returns {any} */
  function turnsequencebar_onNextTurn();

  /** @param {any} round */
  function turnsequencebar_onNextRound(round);

  function turnsequencebar_onCheckEnemyRetreat();

  /** @param {any} skillId */
  function turnsequencebar_onEntitySkillClicked(skillId);

  /** @param {any} skillId */
  function turnsequencebar_onEntitySkillCancelClicked(skillId);

  /** @param {any} entity */
  function turnsequencebar_onEntityEnteredFirstSlot(entity);

  /** @param {any} entity */
  function turnsequencebar_onEntityEnteredFirstSlotFully(entity);

  /** @param {any} entity */
  function turnsequencebar_onEntityMouseEnter(entity);

  /** @param {any} entity */
  function turnsequencebar_onEntityMouseLeave(entity);

  /** @returns {any} */
  function topbar_round_information_onQueryRoundInformation();

  /**
   * @param {any} title
   * @param {any} text
   * @param {any} okCallback
   * @param {any} cancelCallback
   */
  function showDialogPopup(title, text, okCallback, cancelCallback);

  function onDialogHidden();
  function tactical_combat_result_screen_onLeavePressed();

  /** @returns {any} */
  function tactical_combat_result_screen_onQueryCombatInformation();

  /** @returns {bool} */
  function isEveryoneSafe();

  /**
   * @param {any} tag
   * @returns {any}
   */
  function showFleeScreen(tag = null);

  function tactical_flee_screen_onFleePressed();
  function tactical_flee_screen_onCancelPressed();

  /**
   * @param {any} tag
   * @returns {any}
   */
  function showRetreatScreen(tag = null);

  function tactical_retreat_screen_onYesPressed();
  function tactical_retreat_screen_onNoPressed();

  /** @returns {any} */
  function toggleMenuScreen();

  function main_menu_module_onOptionsPressed();
  function main_menu_module_onFleePressed();
  function main_menu_module_onResumePressed();
  function options_menu_module_onOkPressed();
  function options_menu_module_onCancelPressed();
  function initLoadingScreenHandler();

  /** @returns {bool} */
  function isInLoadingScreen();

  function loading_screen_onScreenShown();

  /** @returns {any} */
  function loading_screen_onQueryData();

  /** @param {any} key */
  function helper_activateSkillByKey(key);

  /**
   * @param {any} key
   * @returns {any}
   */
  function helper_handleDeveloperKeyInput(key);

  /**
   * @param {any} key
   * @returns {any}
   */
  function helper_handleContextualKeyInput(key);
}

/** @typedef */
class AssetManager extends GameObject {
  /** @returns {any} */
  function getCampaignID();

  /** @returns {any} */
  function getSeedString();

  /** @returns {any} */
  function getName();

  /** @returns {any} */
  function getBanner();

  /** @returns {any} */
  function getBannerID();

  /**
   * The scenario that the campaign started from.
   * @returns {any}
   */
  function getOrigin();

  /** @returns {any} */
  function getEconomicDifficulty();

  /** @returns {any} */
  function getCombatDifficulty();

  /** @returns {any} */
  function getDifficulty();

  /**
   * The company's items.
   * @returns {any}
   */
  function getStash();

  /** @returns {any} */
  function getOverflowItems();

  /** @returns {any} */
  function getAverageMoodState();

  /**
   * The company's crowns.
   * @returns {integer}
   */
  function getMoney();

  /** @returns {any} */
  function getFood();

  /** @returns {any} */
  function getAmmo();

  /** @returns {any} */
  function getArmorParts();

  /** @returns {any} */
  function getMedicine();

  /** @returns {any} */
  function getBusinessReputation();

  /** @returns {any} */
  function getMoralReputation();

  /** @returns {any} */
  function getBuyPriceMult();

  /** @returns {any} */
  function getSellPriceMult();

  /** @returns {any} */
  function getExtraLootChance();

  /** @returns {any} */
  function getFootprintVision();

  /** @returns {any} */
  function getBrothersMax();

  /** @returns {any} */
  function getBrothersMaxInCombat();

  /** @returns {any} */
  function getBrothersScaleMax();

  /** @returns {any} */
  function getBrothersScaleMin();

  /**
   * @param {any} t
   * @returns {any}
   */
  function getTerrainTypeSpeedMult(t);

  /** @returns {bool} */
  function isIronman();

  /** @returns {bool} */
  function isExplorationMode();

  /** @returns {bool} */
  function isPermanentDestruction();

  /** @returns {bool} */
  function isCamping();

  /** @returns {bool} */
  function isUsingProvisions();

  /** @returns {bool} */
  function isConsumingAssets();

  /** @param {any} c */
  function setCamping(c);

  /** @param {any} p */
  function setUseProvisions(p);

  /** @param {any} a */
  function setConsumingAssets(a);

  /** @param {any} s */
  function addScore(s);

  /** @param {any} m */
  function setMoney(m);

  /** @param {any} f */
  function setAmmo(f);

  /** @param {any} f */
  function setArmorParts(f);

  /** @param {any} f */
  function setMedicine(f);

  /** @param {any} f */
  function addAmmo(f);

  /** @param {any} f */
  function addArmorParts(f);

  /** @param {any} f */
  function addMedicine(f);

  /** @param {any} f */
  function addMoralReputation(f);

  /**
   * Pays the company, or with a negative sum charges it.
   * @param {any} f
   */
  function addMoney(f);

  /** @param {any} f */
  function addBusinessReputation(f);

  /** @param {any} settings */
  function setCampaignSettings(settings);

  /** @returns {any} */
  function getBusinessReputationAsText();

  /** @returns {any} */
  function getMoralReputationAsText();

  /** @returns {any} */
  function getDailyMoneyCost();

  /** @returns {any} */
  function getDailyFoodCost();

  /** @returns {any} */
  function getRepairRequired();

  /** @returns {any} */
  function getHealingRequired();

  /** @returns {any} */
  function getAllBrotherNames();

  /** @param {any} num */
  function removeRandomFood(num);

  function clear();
  function resetToDefaults();
  function create();
  function init();
  function destroy();

  /**
   * @param {any} f1
   * @param {any} f2
   * @returns {any}
   */
  function sortFoodByFreshness(f1, f2);

  /** @returns {any} */
  function getFoodItems();

  function consumeFood();

  /** @param {any} worldState */
  function update(worldState);

  function updateAverageMoodState();
  function updateFood();
  function checkAmbitionItems();
  function updateAchievements();
  function checkDesertion();
  function refillAmmo();
  function consumeItems();

  /** @returns {any} */
  function getFormation();

  /** @param {any} considerMaxBros */
  function updateFormation(considerMaxBros = null);

  /** @param {any} updateTo */
  function updateLook(updateTo = null);

  function saveEquipment();
  function restoreEquipment();

  /**
   * @param {any} gameWon
   * @returns {any}
   */
  function getGameFinishData(gameWon);

  /**
   * @param {any} brothers
   * @param {any} excludedBackgrounds
   * @param {any} isPositive
   * @returns {any}
   */
  function addBrotherEnding(brothers, excludedBackgrounds, isPositive);

  /** @param {any} brothers */
  function removeSuccessor(brothers);

  /**
   * @param {any} text
   * @returns {any}
   */
  function buildGameFinishText(text);

  /** @returns {any} */
  function getScore();

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/** @typedef */
class WorldState extends GameObject {
  /**
   * The company's party on the map.
   * @returns {Party}
   */
  function getPlayer();

  /**
   * The settlement that the player is in.
   * @returns {Settlement|null}
   */
  function getCurrentTown();

  /** @returns {any} */
  function getLastLocation();

  /** @param {any} t */
  function setLastEnteredTown(t);

  /** @returns {any} */
  function getRegions();

  /**
   * @param {any} r
   * @returns {any}
   */
  function getRegion(r);

  /**
   * @param {any} t
   * @returns {any}
   */
  function getTileRegion(t);

  /** @returns {bool} */
  function isInputLocked();

  /** @param {any} value */
  function setInputLocked(value);

  /** @returns {bool} */
  function isPaused();

  /** @returns {bool} */
  function isUsingGuests();

  /** @param {any} f */
  function setUseGuests(f);

  /** @returns {any} */
  function getCombatSeed();

  /** @param {any} c */
  function setAIEngageCallback(c);

  /** @returns {any} */
  function getMenuStack();

  /** @returns {any} */
  function getEventScreen();

  /** @returns {any} */
  function getTownScreen();

  /** @returns {any} */
  function getWorldScreen();

  /** @returns {any} */
  function getLastEntityHovered();

  /** @returns {any} */
  function getLastTileHovered();

  /** @returns {any} */
  function getCurrentActionState();

  /** @returns {any} */
  function getCombatStartTime();

  /** @returns {any} */
  function getEscortedEntity();

  /** @param {any} r */
  function updateRegionDiscovery(r);

  /** @param {any} f */
  function setCampingAllowed(f);

  /** @returns {bool} */
  function isCampingAllowed();

  /** @param {any} e */
  function setEscortedEntity(e);

  function autosave();

  /** @returns {bool} */
  function isInCameraMovementMode();

  /** @returns {any} */
  function wasInCameraMovementMode();

  function disableCameraMode();

  /** @param {any} f */
  function setAutoPause(f);

  /** @param {any} f */
  function setPause(f);

  /** @param {any} keepPlaying */
  function setWorldmapMusic(keepPlaying);

  /**
   * @param {any} event
   * @param {any} isContract
   * @param {any} playSound
   * @returns {any}
   */
  function showEventScreen(event, isContract = null, playSound = null);

  /**
   * @param {any} event
   * @param {any} isContract
   * @param {any} playSound
   */
  function showEventScreenFromTown(event, isContract = null, playSound = null);

  function onInit();
  function onInitUI();
  function onDestroyUI();
  function onFinish();
  function onShow();
  function onHide();

  /**
   * @param {any} stateName
   * @param {any} message
   */
  function onSiblingSentMessage(stateName, message);

  function onProcessInThread();
  function onUpdate();
  function onRender();

  /**
   * @param {any} key
   * @returns {any}
   */
  function onKeyInput(key);

  /**
   * @param {any} mouse
   * @returns {any}
   */
  function onMouseInput(mouse);

  function onContextLost();
  function onReturnedFromTactical();
  function init();
  function setupWeather();
  function startNewCampaign();
  function initOptions();
  function exitGame();

  /** @param {any} campaignFileName */
  function setCampaignToLoadFileName(campaignFileName);

  /** @param {any} campaignFileName */
  function loadCampaign(campaignFileName);

  /**
   * @param {any} campaignFileName
   * @param {any} campaignLabel
   */
  function saveCampaign(campaignFileName, campaignLabel = null);

  /** @param {any} settings */
  function setNewCampaignSettings(settings);

  /**
   * @param {any} location
   * @returns {any}
   */
  function enterLocation(location);

  /**
   * @param {any} pos
   * @param {any} ignoreNoEnemies
   * @returns {any}
   */
  function getLocalCombatProperties(pos, ignoreNoEnemies = null);

  /**
   * @param {any} properties
   * @param {any} isPlayerInitiated
   * @param {any} isCombatantsVisible
   * @param {any} allowFormationPicking
   * @returns {any}
   */
  function startScriptedCombat(properties = null, isPlayerInitiated = null, isCombatantsVisible = null, allowFormationPicking = null);

  /**
   * @param {any} pos
   * @returns {any}
   */
  function startCombat(pos);

  function onCombatFinished();
  function onCamp();

  /**
   * @param {any} title
   * @param {any} text
   * @param {any} okCallback
   * @param {any} cancelCallback
   * @param {any} isMonologue
   */
  function showDialogPopup(title, text, okCallback, cancelCallback, isMonologue = null);

  function onDialogHidden();

  /**
   * @param {any} title
   * @param {any} subtitle
   * @param {any} text
   * @param {any} buttonLabel
   * @param {any} isLarge
   * @param {any} image
   * @param {any} initWorldMusic
   */
  function showEventPopup(title, subtitle, text, buttonLabel, isLarge = null, image = null, initWorldMusic = null);

  function updateDayTime();

  /** @returns {any} */
  function toggleMenuScreen();

  function main_menu_module_onOptionsPressed();
  function main_menu_module_onRetirePressed();
  function main_menu_module_onQuitPressed();
  function main_menu_module_onResumePressed();
  function main_menu_module_onLoadCampaignPressed();
  function main_menu_module_onSaveCampaignPressed();

  /** @param {any} campaignFileName */
  function campaign_menu_module_onLoadPressed(campaignFileName);

  /** @param {any} campaignFileName */
  function campaign_menu_module_onSavePressed(campaignFileName);

  function campaign_menu_module_onCancelPressed();
  function options_menu_module_onOkPressed();
  function options_menu_module_onCancelPressed();

  /** @param {any} gameWon */
  function showGameFinishScreen(gameWon);

  function game_finish_dialog_onQuitPressed();
  function topbar_daytime_module_onPauseButtonClicked();
  function setPausedTime();
  function setNormalTime();
  function setFastTime();
  function topbar_options_module_onBrothersButtonClicked();
  function topbar_options_module_onActiveContractButtonClicked();
  function topbar_options_module_onRelationsButtonClicked();
  function topbar_options_module_onObituaryButtonClicked();
  function topbar_options_module_onPerksButtonClicked();
  function topbar_options_module_onQuitButtonClicked();
  function updateTopbarAssets();

  /**
   * @param {any} isPlayerInitiated
   * @param {any} isCombatantsVisible
   * @param {any} allowFormationPicking
   * @param {any} properties
   * @param {any} pos
   */
  function showCombatDialog(isPlayerInitiated = null, isCombatantsVisible = null, allowFormationPicking = null, properties = null, pos = null);

  function combat_dialog_module_onEngagePressed();
  function combat_dialog_module_onCancelPressed();

  /** @param {any} isMinor */
  function stunPartiesNearPlayer(isMinor = null);

  /** @returns {any} */
  function getSurroundingAmbienceSounds();

  /** @returns {any} */
  function getSurroundingLocationSounds();

  function showTownScreen();
  function town_screen_main_dialog_module_onLeaveButtonClicked();
  function town_screen_main_dialog_module_onBrothersButtonClicked();
  function initLoadingScreenHandler();

  /** @returns {bool} */
  function isInLoadingScreen();

  function loading_screen_onScreenShown();

  /** @returns {any} */
  function loading_screen_onQueryData();

  /** @returns {bool} */
  function isInCharacterScreen();

  function showCharacterScreen();
  function showCharacterScreenFromTown();
  function toggleCharacterScreen();
  function character_screen_onClosePressed();
  function updateCursorAndTooltip();

  /** @param {any} mouseEvent */
  function updateCamera(mouseEvent);

  function updateCameraScrolling();
  function resetCameraState();

  /**
   * @param {any} key
   * @returns {any}
   */
  function helper_handleDeveloperKeyInput(key);

  /** @param {any} key */
  function helper_handleCharacterScreenKeyInput(key);

  /** @param {any} key */
  function helper_handleCampfireScreenKeyInput(key);

  /**
   * @param {any} key
   * @returns {any}
   */
  function helper_handleContextualKeyInput(key);

  /** @returns {any} */
  function cancelCurrentAction();

  function playEnemyDiscoveredSound();

  /** @param {any} out */
  function onBeforeSerialize(out);

  /** @param {any} in_ */
  function onBeforeDeserialize(in_);

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/** @typedef */
class StatisticsManager extends GameObject {
  /**
   * Named values that are saved with the campaign.
   * @returns {TagCollection}
   */
  function getFlags();

  /** @returns {any} */
  function getFallen();

  /** @returns {any} */
  function getNews();

  /** @returns {bool} */
  function isNewsReady();

  /**
   * @param {any} type
   * @returns {bool}
   */
  function hasNews(type);

  /**
   * @param {any} type
   * @returns {any}
   */
  function popNews(type);

  /**
   * @param {any} type
   * @param {any} news
   */
  function addNews(type, news);

  function clearNews();

  /** @returns {any} */
  function createNews();

  /** @param {any} fallen */
  function addFallen(fallen);

  function create();
  function clear();

  /** @param {any} out */
  function onSerialize(out);

  /** @param {any} in_ */
  function onDeserialize(in_);
}

/**
 * Named values that are saved.
 * @typedef
 */
class TagCollection extends GameObject {
  /**
   * Sets a name, to true unless a value is given.
   * @param {any} tag
   * @param {any} value
   */
  function add(tag, value = null);

  /**
   * @param {any} tag
   * @param {any} value
   */
  function increment(tag, value = null);

  /**
   * Sets a value.
   * @param {any} tag
   * @param {any} value
   */
  function set(tag, value);

  /** @param {any} tag */
  function remove(tag);

  /**
   * Whether that name is set.
   * @param {any} tag
   * @returns {any}
   */
  function has(tag);

  /**
   * The value under that name; false if there is none.
   * @param {any} tag
   * @returns {any}
   */
  function get(tag);

  /**
   * @param {any} tag
   * @returns {any}
   */
  function getAsInt(tag);

  /**
   * @param {any} tag
   * @returns {any}
   */
  function getAsFloat(tag);

  /** @param {any} out */
  function onSerialize(out);

  /**
   * @param {any} in_
   * @param {any} clearCurrent
   */
  function onDeserialize(in_, clearCurrent = null);
}

/** @typedef */
class TurnSequenceBar extends GameObject {
  /** @param {any} listener */
  function setOnNextTurnListener(listener);

  /** @param {any} listener */
  function setOnNextRoundListener(listener);

  /** @param {any} listener */
  function setOnEntitySkillClickedListener(listener);

  /** @param {any} listener */
  function setOnEntitySkillCancelClickedListener(listener);

  /** @param {any} listener */
  function setOnEntityEnteredFirstSlotListener(listener);

  /** @param {any} listener */
  function setOnEntityEnteredFirstSlotFullyListener(listener);

  /** @param {any} listener */
  function setOnEntityMouseEnterListener(listener);

  /** @param {any} listener */
  function setOnEntityMouseLeaveListener(listener);

  /** @param {any} listener */
  function setOnBattleEndedListener(listener);

  /** @param {any} listener */
  function setOnOpenInventoryButtonPressed(listener);

  /** @param {any} listener */
  function setCheckEnemyRetreatListener(listener);

  function clearEventListeners();

  /** @returns {bool} */
  function isLastEntityPlayerControlled();

  /** @returns {any} */
  function getCurrentRound();

  /**
   * The one whose turn it is.
   * @returns {Actor|null}
   */
  function getActiveEntity();

  /** @returns {any} */
  function getCurrentEntities();

  /** @returns {any} */
  function getAllEntities();

  /** @returns {bool} */
  function isLastEntityActive();

  /** @returns {bool} */
  function isRemovingEntity();

  /** @returns {any} */
  function getTurnPosition();

  /** @param {any} b */
  function setBusy(b);

  function create();
  function destroy();

  /**
   * @param {any} ofFaction
   * @returns {bool}
   */
  function hasEnemiesLeftToAct(ofFaction);

  /**
   * @param {any} entity
   * @returns {any}
   */
  function insertEntity(entity);

  /**
   * @param {any} entity
   * @returns {any}
   */
  function addEntity(entity);

  /** @param {any} entity */
  function removeEntity(entity);

  function removeEntities();
  function checkEnemyRetreat();
  function initNextRound();

  /** @param {any} force */
  function initNextTurn(force = null);

  function initNextTurnBecauseOfWait();

  /** @param {any} entityId */
  function pushEntityBack(entityId);

  /** @param {any} entityId */
  function moveEntityToFront(entityId);

  /** @param {any} entityId */
  function updateEntity(entityId);

  /**
   * @param {any} entityID
   * @returns {any}
   */
  function findEntityById(entityID);

  /**
   * @param {any} entityID
   * @returns {any}
   */
  function getTurnsUntilActive(entityID);

  /** @param {any} costsPreview */
  function setActiveEntityCostsPreview(costsPreview);

  function resetActiveEntityCostsPreview();

  /**
   * @param {any} flashActionPointsProgressbar
   * @param {any} flashFatigueProgressbar
   */
  function flashProgressbars(flashActionPointsProgressbar, flashFatigueProgressbar);

  /** @param {any} force */
  function focusActiveEntity(force);

  /** @param {any} entityId */
  function focusEntityById(entityId);

  /**
   * @param {any} skillID
   * @param {any} select
   */
  function selectSkillById(skillID, select);

  function deselectActiveSkill();

  /** @param {any} entity */
  function selectEntity(entity);

  function deselectEntity();

  /**
   * @param {any} entity
   * @returns {bool}
   */
  function isAllyStillToAct(entity);

  /**
   * @param {any} entity
   * @returns {bool}
   */
  function isOpponentStillToAct(entity);

  /**
   * @param {any} entity
   * @returns {bool}
   */
  function canEntityWait(entity);

  /**
   * @param {any} entity
   * @returns {any}
   */
  function entityWaitTurn(entity);

  function onNextTurnButtonPressed();
  function onWaitTurnButtonPressed();
  function onEndTurnAllButtonPressed();
  function onOpenInventoryButtonPressed();
  function onSkilltreeButtonPressed();
  function onInventoryButtonPressed();

  /**
   * @param {any} entityId
   * @returns {any}
   */
  function onQueryEntity(entityId);

  /**
   * @param {any} entityId
   * @returns {any}
   */
  function onQueryEntitySkills(entityId);

  /**
   * @param {any} entityId
   * @returns {any}
   */
  function onQueryEntityStatusEffects(entityId);

  /**
   * @param {any} entityId
   * @returns {any}
   */
  function onEntityEntersFirstSlot(entityId);

  /** @param {any} entityId */
  function onEntityEnteredFirstSlot(entityId);

  /** @param {any} entityId */
  function onEntityEnteredFirstSlotFully(entityId);

  /** @param {any} entityId */
  function onEntityClicked(entityId);

  /** @param {any} entityId */
  function onEntityMouseEnter(entityId);

  /** @param {any} entityId */
  function onEntityMouseLeave(entityId);

  /** @param {any} data */
  function onEntitySkillClicked(data);

  /** @param {any} data */
  function onEntitySkillCancelClicked(data);

  function checkBattleEndedCondition();

  /**
   * @param {any} entity
   * @param {any} jumpToEntity
   * @param {any} force
   */
  function moveToEntity(entity, jumpToEntity = null, force = null);

  /**
   * @param {any} entity
   * @param {any} isLastEntity
   * @returns {any}
   */
  function convertEntityToUIData(entity, isLastEntity = null);

  /**
   * @param {any} entity
   * @returns {any}
   */
  function convertEntitySkillsToUIData(entity);

  /**
   * @param {any} entity
   * @returns {any}
   */
  function convertEntityStatusEffectsToUIData(entity);

  /**
   * @param {any} array
   * @param {any} entityId
   * @returns {any}
   */
  function findEntityByID(array, entityId);

  /**
   * @param {any} entity1
   * @param {any} entity2
   * @returns {any}
   */
  function compareEntitiesByInitiative(entity1, entity2);

  function reloadVisibleEntities();
  function update();
}
