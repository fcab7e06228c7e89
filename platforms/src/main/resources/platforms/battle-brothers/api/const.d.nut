// Written by `./bench import-battle-brothers`. The words are in tools/src/main/resources/importers.
/** @partial */

/** The game's constants and tables, which scripts/config defines. */
Const <- {
  AI = {
    VerboseMode = false,
    BenchmarkMode = false,
    PathfindingDebugMode = false,
    SecretSpectatorMode = false,
    NoRetreatMode = false,
    NoDefendMode = false,
    ParallelizationMode = true,
    AllottedTimePerEvaluationRun = 0.005,
    HeatRange = 5,

    Agent = {
      ID = {},

      Intentions = {},

      Orders = {},

      ConsiderBehaviorsCutoff = 0.25,
      ActionDelay = 900,
      MinorActionDelay = 400,
      NewTurnDelay = 800,
      NewTurnDelayWithFasterMovement = 200,
      NewEvaluationDelay = 800,
      CameraAdditionalDelay = 400,
      DefaultOpponentTTL = 9000,
      DefaultAllyTTL = 3,
      GuessOpponentNewPositionMaxDistance = 3,
      LuckyGuessPositionMaxDistance = 1,
      LastAlienLimit = 3,
      MaxFleeAttemptsPerTurn = 2,
      ChanceToHaveProtectBehavior = 10,
    },

    Properties = {
      BehaviorMult = [],
      TargetPriorityHitchanceMult = 0.5,
      TargetPriorityHitpointsMult = 0.3,
      TargetPriorityRandomMult = 0.0,
      TargetPriorityDamageMult = 0.2,
      TargetPriorityFleeingMult = 0.6,
      TargetPriorityHittingAlliesMult = 0.1,
      TargetPriorityFinishTreshhold = 1.25,
      TargetPriorityFinishOpponentMult = 3.0,
      TargetPriorityFinishArmorMult = 1.5,
      TargetPriorityCounterSkillsMult = 0.5,
      TargetPriorityArmorMult = 1.0,
      TargetPriorityDebilitatedMult = 1.0,
      TargetPriorityMoraleMult = 0.0,
      TargetPriorityBraveryMult = 0.0,
      TargetPriorityAoEMult = 1.0,
      TargetPriorityStaggeredMult = 1.0,
      OverallMagnetismMult = 1.0,
      OverallDefensivenessMult = 1.0,
      OverallFormationMult = 1.0,
      OverallHideMult = 0.0,
      EngageWhenAlreadyEngagedMult = 0.25,
      EngageTargetMultipleOpponentsMult = 1.0,
      EngageOnGoodTerrainBonusMult = 1.0,
      EngageOnBadTerrainPenaltyMult = 1.0,
      EngageAgainstSpearwallMult = 1.33,
      EngageAgainstSpearwallWithShieldwallMult = 0.75,
      EngageTargetArmedWithRangedWeaponMult = 1.33,
      EngageTargetAlreadyBeingEngagedMult = 1.0,
      EngageLockDownTargetMult = 1.0,
      EngageFlankingMult = 1.0,
      EngageRangeMin = 1,
      EngageRangeMax = 1,
      EngageRangeIdeal = 1,
      EngageTileLimit = 0,
      EngageEnemiesInLinePreference = 1,
      EngageHeatCostMult = 1.0,
      EngageDangerTolerance = 0,
      ProtectFarAway = true,
      PreferWait = false,
      PreferCarefulEngage = true,
      IgnoreTargetValueOnEngage = false,
      IsRangedUnit = false,
      DontEngage = false,
    },

    Behavior = {
      ID = {},

      Name = array(89, "stand-in"),

      Order = {},

      Score = {},

      IdleFinishTurnDelay = 0,
      AttackWhenAlmostDeadMult = 100.0,
      AttackRangedMaxAlliesAdjacent = 3,
      AttackRangedChancePOW = 1.9,
      AttackRangedScoreCutoff = 0.2,
      AttackRangedHitBystandersMult = 0.75,
      AttackDangerBonus = 5,
      AttackBadTerrainMult = 1.15,
      AttackLineOfFireBlockedMult = 0.5,
      AttackTargetNearlyDeadMult = 2.5,
      AttackAfterSwitchWeaponMult = 2.0,
      AttackDangerMult = 1.5,
      ZoneOfControlAPPenalty = 20,
      IgnoreDangerMinZones = 2,
      MinDangerHitpointsPct = 0.2,
      GlobalHitchanceValueMult = 1.1,
      LikelyPlayerBaitMult = 0.33,
      RoamChance = 50,
      RoamMaxRange = 6,
      RoamMaxAttempts = 4,
      FleeMaxAttemptsPerDirection = 4,
      RetreatMinAllyRatio = 0.35,
      RetreatFleeingMult = 2.0,
      RetreatAtMapBorderMult = 10.0,
      RetreatSoftMaxAttempts = 32,
      RetreatHardMaxAttempts = 64,
      RetreatHardMaxAttemptsPlayer = 64,
      EngageMaxAttempts = 18,
      EngageMaxDistance = 10,
      EngageLastAttemptDistance = 4,
      EngageOutOfRangePenalty = 3,
      EngageNotVisiblePenalty = 2,
      EngageBadTerrainPenalty = 4,
      EngageBadTerrainEffectPenalty = 12,
      EngageFleeingTargetPenalty = 8,
      EngageMultipleOpponentsPenalty = 2,
      EngageIntoZocWithReachWeaponPenalty = 6,
      EngageNextToAllyBonus = 2,
      EngageCoverWithReachWeaponMult = 1.0,
      EngageSpearwallTargetPenalty = 8,
      EngageRangedTargetBonus = 6,
      EngageTerrainLevelBonus = 9,
      EngageLockOpponentBonus = 5,
      EngageReachAndAttackBonus = 4,
      EngageTVValueMult = 0.5,
      EngageAlreadyEngagedPenaltyMult = 1.25,
      EngageIgnoreZoneChance = 33,
      EngageOnLevelDifferenceMult = 1.25,
      EngageOnBadTerrainMult = 0.85,
      EngageOnTerrainAdvantage = 1.33,
      EngageWhenAlreadyEngagedSafeMult = 3.0,
      EngageWhenAlreadyEngagedDefenseMult = 0.5,
      EngageWhenAlreadyEngagedHPMult = 1.0,
      EngageAllyOpponentToAllyDistance = 5.0,
      EngageInertiaMaxMult = 1.5,
      EngageInertiaMult = 1.15,
      EngageLastAttemptMult = 0.5,
      EngageLockdownMult = 1.1,
      EngageRangedTargetMult = 1.1,
      EngageTargetMultipleOpponentsMult = 1.1,
      EngageAllyVsOpponentMult = 0.5,
      EngageMovingTargetLongDistanceMult = 0.9,
      EngageLevelDisadvantagePenalty = 3,
      EngageLevelDisadvantageMult = 0.9,
      EngageAvoidDisadvantageBonus = 2,
      EngageNotIdealRangePenalty = 12,
      EngageAllyFormationMaxDistance = 3.0,
      EngageFormationBonus = 8.0,
      EngageTargetValueMult = 20.0,
      EngageLineTargetValueMult = 10.0,
      EngageWhenAlreadyInRangeMult = 0.1,
      EngageEndTurnHiddenBonus = 4,
      EngageWithSkillBonus = 8,
      EngageWithSkillNextTimeBonus = 4,
      EngageWithSkillMult = 1.25,
      EngageWithSkillToDisengagePOW = 1.1,
      EngageStunnedTargetWithSkillPenalty = 1,
      EngageMeleeProtectPriorityTargetMult = 1.75,
      EngageWaitWithPolearmMult = 0.33,
      EngageDistancePenaltyMult = 1.0,
      EngageAndAttackMult = 1.25,
      EngageMinHeatDistance = 5,
      EngageHeatCost = 10,
      EngageBestValueMult = 2.0,
      EngageWithNoWeaponMult = 0.5,
      RangedEngageAbsoluteMaxRange = 20,
      RangedEngageDefaultMaxRange = 6,
      RangedEngageMaxAttempts = 64,
      RangedEngageFilterMaxAttempts = 128,
      RangedEngageMaxDangerDist = 12,
      RangedEngageKeepMinTurnsAway = 1.0,
      RangedEngageMinDangerHitpointsPct = 0.25,
      RangedEngageDangerMult = 4.0,
      RangedEngageIgnoreDangerMinZones = 2,
      RangedEngageZoneOfControlCost = 2,
      RangedEngageLevelDifferenceMult = 6.0,
      RangedEngageOkayTV = 6,
      RangedEngageImproveTVByAtleast = 3,
      RangedEngageGreatTV = 10,
      RangedEngageTVTotalScoreMult = 0.15,
      RangedEngageMinQueryRadius = 8,
      RangedEngageMinQueryRadiusInDanger = 4,
      RangedEngageImprovePosNearbyMult = 3.0,
      RangedEngageTargetBlockedPenalty = 20,
      RangedEngageGeneralDirectionMult = 0.25,
      RangedEngageTargetInRangeMult = 0.8,
      RangedEngageTileHiddenBonus = 2,
      RangedEngageTileNotVisibleBonus = 2,
      RangedEngageGetClearLineOfFireMult = 2.0,
      RangedEngageDistanceToTargetMult = 1.0,
      RangedEngageNearAllyScore = 3,
      RangedEngageCoverBonus = 2,
      RangedEngageTakeCoverMult = 1.5,
      RangedEngageAttackNotMoveMult = 1.25,
      RangedEngageLessPerTileMult = 0.05,
      RangedEngageAggroPosMult = 12.0,
      RangedEngageAggroPosBonusMult = 9.0,
      RangedEngageNoPointPositioning = -10,
      RangedEngageNegativeTileEffectBonus = 8,
      RangedEngageBlockedByAllyMult = 0.5,
      RangedEngageBlockedMult = 0.5,
      RangedEngageCoverMult = 1.25,
      RangedEngageTargetScoreMult = 10.0,
      RangedEngageInRangeOfPolearmBonus = -6.0,
      RangedEngageLevelAdvantageMult = 1.0,
      RangedEngageNegativeEffecAtStop = 4,
      DefendInertiaMult = 1.1,
      DefendInertiaMaxMult = 1.5,
      DefendMaxEngagedAlliesRatio = 0.05,
      DefendMaxAttempts = 32,
      DefendMaxSearchRange = 5,
      DefendTerrainValueMult = 0.75,
      DefendTerrainMinTV = 0,
      DefendMaxOpponentToAllyDistance = 4.0,
      DefendOpponentImportanceMult = 1.0,
      DefendAlreadyDoneMult = 0.25,
      DefendAvoidBadTerrainMult = 1.05,
      DefendOnBadTerrainMult = 0.8,
      DefendOnBadTerrainPenalty = 4,
      DefendImportantAllyPosMult = 4.0,
      DefendUseRangedWeaponMult = 0.5,
      DefendRangedWeaponDanger = 8,
      DefendSeekCoverMult = 1.0,
      DefendAtPalisadeBonus = 1.0,
      DefendAvoidTileEffectPenalty = 4,
      ProtectAllyAttractionBonus = 2.0,
      ProtectAllyDirectionMult = 10.0,
      ProtectAllyAPCostMult = 0.5,
      ProtectAllyEngagedBonus = 8.0,
      ProtectAllyAlreadyHasCover = 2.0,
      ProtectAllyTileEffectPenalty = 4.0,
      HideInertiaMult = 1.1,
      HideInertiaMaxMult = 1.3,
      HideMaxAttempts = 16,
      HideAlreadyDoneMult = 0.25,
      HideMaxSearchRange = 10,
      HideTerrainValueMult = 0.2,
      HideMaxOpponentToAllyDistance = 5.0,
      HideOpponentImportanceMult = 0.5,
      HideBreakBecauseOpponentCloseMult = 0.33,
      CrushArmorBetterTargetPct = 1.2,
      CrushArmorBetterTargetMult = 0.9,
      KnockBackMinTVDifference = 6,
      KnockBackKnockDownCliffValue = 30,
      KnockBackKnockDownMinTurnsToGetBack = 1.0,
      KnockBackForPositionMinHitpointsPct = 0.33,
      KnockBackForPositionMult = 0.75,
      KnockBackKnockDownCliffMult = 1.0,
      KnockBackKnockDownToKillMult = 2.5,
      KnockBackShieldBashMult = 1.15,
      KnockBackStaggerMult = 1.25,
      KnockBackAsOpenerMult = 2.0,
      KnockBackIntoAlliesMult = 1.1,
      KnockBackDisruptMult = 1.0,
      KnockBackChainAttacksMult = 1.25,
      KnockBackIntoTileEffectMult = 1.25,
      KnockBackAvoidMistakeMult = 0.75,
      KnockBackStunnedTargetMult = 0.5,
      KnockBackBetterTargetPct = 2.0,
      KnockBackEngageBetterTargetMult = 1.15,
      KnockBackToRemoveCounterSkillMult = 1.1,
      KnockBackToProtectAllyMult = 1.0,
      KnockBackProtectAllyLockedMult = 1.33,
      KnockBackSpearwallMult = 1.15,
      KnockBackToChargeIntoAgainMult = 1.0,
      KnockBackIsolateMult = 1.1,
      KnockBackAvoidTileEffectMult = 1.1,
      KnockBackCorpseDirectMult = 3.0,
      KnockBackCorpseIndirectMult = 1.8,
      KnockBackDangerTileMult = 3.5,
      KnockBackCorpseNotConsumableMult = 0.9,
      KnockBackAlreadyOnCorpseMult = 0.5,
      KnockBackAlreadyOnDangerTileMult = 0.5,
      ShieldwallMinOverwhelmCount = 2,
      ShieldwallOpponentsInMeleeMult = 1.2,
      ShieldwallOpponentToAllyMinRatio = 0.5,
      ShieldwallOpponentToAllyRatioMult = 0.33,
      ShieldwallInBadPositionMult = 2.5,
      ShieldwallAgainstSpearwallMult = 15.0,
      ShieldwallMaxOpponentToAllyDistance = 5,
      ShieldwallOpponentInReachTurns = 1.0,
      ShieldwallRangedOpponentMaxDist = 7,
      ShieldwallDefendPositionMult = 1.5,
      ShieldwallTVImprovementPrefered = 8,
      ShieldwallHeavilyWoundedMult = 0.33,
      ShieldwallLowPriorityMult = 0.5,
      ShieldwallInMeleeWithFlailMult = 0.9,
      ShieldwallAdjacentBonus = 0.5,
      ShieldwallOverwhelmMult = 1.3,
      ShieldwallNoOpponentsInMeleeMult = 0.75,
      ShieldwallMinTargetPrefValue = 0.25,
      ShieldwallPrefEngageGoodTargetMult = 0.25,
      ShieldwallMinAllyOpponentRatio = 0.35,
      ShieldwallMeleeOpponentsBase = 1.1,
      ShieldwallRangedOpponentsBase = 1.1,
      ShieldwallInMeleeWithRangedUnitMult = 0.5,
      ShieldwallWithThrowingWeaponMult = 0.5,
      RiposteInBadPositionMult = 1.1,
      RiposteOpponentsInMeleeMult = 2.0,
      RiposteWithShieldwallMult = 1.25,
      RiposteOverwhelmMult = 1.2,
      RiposteDefendPositionMult = 1.1,
      RiposteManyOtherTargetsMult = 0.75,
      KnockoutPriorityMult = 1.33,
      KnockoutFleeingMult = 0.33,
      KnockoutDistractedMult = 0.8,
      KnockoutDazedMult = 0.9,
      KnockoutTargetWithQuickHandsMult = 0.9,
      KnockoutSetupDeathblowMult = 1.33,
      KnockOutEngageBetterTargetMult = 1.15,
      KnockoutProtectPriorityTargetMult = 1.1,
      KnockoutAlliesToTakeAdvantageMult = 1.1,
      KnockoutDisarmMult = 1.33,
      DistractPriorityMult = 1.15,
      DistractInitiativeMult = 1.15,
      DistractBerserkMult = 1.1,
      DistractYetToActMult = 1.1,
      DistractSurroundedTargetMult = 0.9,
      DistractSurroundedMult = 1.1,
      DistractVSShieldwallMult = 0.75,
      DistractVSTaunterMult = 0.9,
      DistractPreferInjuryMult = 0.5,
      DistractAsEliteMult = 0.5,
      SplitShieldDefenseMult = 1.0,
      SplitShieldDamageValueMult = 1.15,
      SplitShieldAlternativeTargetValuePct = 0.9,
      SplitShieldAlternativeTargetMult = 0.1,
      SplitShieldAlliesAlsoEngagedMult = 1.35,
      SplitShieldDestroyBonusMult = 1.5,
      SplitShieldNotFirstActionMult = 0.75,
      SwitchToRangedMaxDangerDist = 4,
      SwitchToRangedMinDangerHitpointsPct = 0,
      SwitchToRangedIgnoreDangerMinZones = 1,
      SwitchToRangedZoneOfControlCost = 4,
      SwitchToRangedKeepMinTurnsAway = 1.0,
      SwitchToCurrentlyUnarmedMult = 20.0,
      SwitchWeaponBecauseDisarmedMult = 2.0,
      SwitchToBeingKitedMult = 0.75,
      SwitchToCounterDisarm = 3.0,
      DarkflightMeleeHitpointsMult = 0.2,
      DarkflightStayOnTileBonus = 2.5,
      DarkflightRangedTargetMult = 1.1,
      DarkflightHitpointsScoreMult = 4.0,
      DarkflightZoneOfControlMult = 0.5,
      DarkflightInertiaMult = 0.33,
      DarkflightMaxInertia = 2,
      DarkflightBadTerrainMult = 0.9,
      DarkflightDangerDestMult = 1.5,
      DarkflightDangerScoreMult = 0.5,
      DarkflightMultipleOpponentsMult = 0.9,
      DarkflightTileBlockedBonus = 0.5,
      DarkflightTacticalValueMult = 0.3,
      DarkflightTerrainLevelMult = 1.1,
      DarkflightTerrainLevelBonus = 2,
      DarkflightRangedTargetBonus = 3.0,
      DarkflightScaleByDistMaxMult = 2.0,
      DarkflightFleeingBonus = 2,
      DarkflightHatredForArmorMult = 0.1,
      DarkflightHatredForMeleeDefenseMult = 0.1,
      DarkflightQuickhandsMult = 0.9,
      DarkflightDangerMult = 3.0,
      MoveTailNearHeadMult = 100.0,
      MoveTailAlreadyEngagedMult = 0.5,
      MoveTailMaxDistanceToHead = 1,
      MoveTailCurrentTileBonus = 0.1,
      CommandUndeadRefreshMult = 0.33,
      CommandUndeadStunnedMult = 0.25,
      CommandUndeadYetToActMult = 1.15,
      CommandUndeadEngagedMult = 0.5,
      CommandUndeadTargetsInRangeMult = 1.0,
      CommandUndeadHitpointsMult = 1.0,
      CommandUndeadDangerMult = 0.33,
      CommandUndeadMinScoreMult = 0.2,
      RaiseUndeadMaxAttempts = 16,
      RaiseUndeadMaxDistance = 99,
      RaiseUndeadMagnitudeMaxRange = 5,
      RaiseUndeadOpponentValue = 2,
      RaiseUndeadDistToMeValue = 2,
      RaiseUndeadMoveToBadTerrainPenalty = 4,
      RaiseUndeadLowDangerPenalty = 2,
      RaiseUndeadHighDangerPenalty = 5,
      RaiseUndeadStrengthMult = 0.75,
      RaiseUndeadMaxDanger = 3.0,
      RaiseUndeadOnBadTerrainPenalty = 2,
      RaiseUndeadNearEnemyValue = 1,
      RaiseUndeadNearEnemyNearMeValue = 4,
      RaiseUndeadNearFreeEnemyValue = 3,
      RaiseUndeadNearFreeEnemyNearMeValue = 8,
      RaiseUndeadLockIntoNegativeEffect = 3,
      RaiseUndeadAllyZocBonus = 2,
      RaiseUndeadNoWeaponMult = 0.66,
      PossessUndeadZOCMult = 1.5,
      PossessUndeadXPMult = 0.75,
      PossessUndeadInRangeMult = 2.0,
      PossessUndeadHelpMeMult = 2.0,
      PossessUndeadMaxAttempts = 32,
      PossessUndeadMaxDistance = 16,
      PossessUndeadMagnitudeMaxRange = 5,
      PossessUndeadOpponentValue = 2,
      PossessUndeadDistToMeValue = 2,
      PossessUndeadMoveToBadTerrainPenalty = 4,
      PossessUndeadLowDangerPenalty = 2,
      PossessUndeadHighDangerPenalty = 5,
      PossessUndeadStrengthMult = 0.75,
      PossessUndeadMaxDanger = 3.0,
      PossessUndeadOnBadTerrainPenalty = 2,
      PossessUndeadNoWeaponMult = 0.66,
      PossessUndeadStillToActMult = 1.5,
      KeepSafeMaxRange = 6,
      KeepSafeMaxAttempts = 32,
      KeepSafeDangerMult = 4.0,
      KeepSafeOpponentsMult = 1.0,
      KeepSafeOverwhelmMult = 1.33,
      KeepSafeOpponentsMaxDist = 5.0,
      KeepSafeAlliesMaxDist = 5.0,
      KeepSafeHidingPlaceBonus = 6,
      KeepSafeMinDistAgainstRanged = 9.0,
      KeepSafeFromRangedDangerMult = 1.5,
      TerrorSpearwallMult = 2.0,
      TerrorShieldwallMult = 1.5,
      TerrorRiposteMult = 1.5,
      TerrorMeleeBonus = 1.25,
      TerrorZoCMult = 1.2,
      TerrorInMeleeWithMe = 2.0,
      TerrorCanReachMe = 1.5,
      GruesomeFeastMaxDistance = 60,
      GruesomeFeastMaxAttempts = 16,
      GruesomeFeastMagnitudeMaxRange = 5,
      GruesomeFeastOpponentValue = 2,
      GruesomeFeastLowDangerPenalty = 2,
      GruesomeFeastHighDangerPenalty = 5,
      GruesomeFeastMaxDanger = 5.0,
      GruesomeFeastDangerPenaltyMult = 0.1,
      GruesomeFeastLeaveZOC = -15.0,
      GruesomeFeastLeaveZOCMult = 0.09,
      GruesomeFeastDistanceMult = 1.0,
      GruesomeFeastWaitPenalty = 2,
      GruesomeFeastSpearwallPenalty = 1.0,
      WarcryDistanceMult = 1.0,
      WarCryInMeleeMult = 0.5,
      LineBreakerBetterTargetMult = 1.1,
      LineBreakerIdleAlliesMin = 1,
      LineBreakerIdleAlliesMaxDistance = 2,
      LineBreakerIdleAlliesMult = 1.1,
      LineBreakerForPositionMult = 0.75,
      LineBreakerWorsePositionMult = 0.5,
      LineBreakerBetterTargetThreshold = 0.06,
      LineBreakerCounterSkillMult = 1.1,
      LineBreakerVSRallyMult = 1.25,
      LineBreakerExecuteMult = 1.35,
      LineBreakerVSRiposteMult = 1.35,
      LineBreakerSetupAlliesBonus = 0.1,
      RotationSaveWoundedMult = 1.05,
      RotationWrongWeaponMult = 2.0,
      RotationShieldInFrontMult = 1.05,
      RotationSaveFleeingAlly = 1.25,
      RotationPriorityTargetMinPct = 1.33,
      RotationPriorityTargetMult = 1.25,
      RotationPositionTargetMult = 1.25,
      RotationAOEMult = 1.2,
      RotationOffensiveMult = 1.1,
      RotationRangedAllyToBetterLevelMult = 1.2,
      RotationEliteAllyXPMult = 1.8,
      RotationCoverMult = 1.2,
      ThrowNetMinHitpoints = 15,
      ThrowNetBadTerrainBonus = 10,
      ThrowNetNoRangedWeaponBonus = 10,
      ThrowNetCantAttackAnyoneBonus = 20,
      ThrowNetTVMult = 0.33,
      ThrowNetMinAttaction = 0.5,
      ThrowNetProtectPriorityTargetBonus = 10,
      ThrowNetVSWardogsMult = 0.5,
      ThrowNetVSAdrenalineMult = 1.25,
      ThrowNetToSetupDeathblowMult = 1.25,
      SwitchToQuickHandsMult = 2.0,
      SwitchToOutOfAmmoMult = 1.5,
      SwitchToEnemyInRangeMult = 1.5,
      SwitchToVSSpearwallPOW = 1.3,
      SwitchToMeleeAtNightMult = 2.0,
      SwitchToRangedAtNightMult = 0.5,
      ReloadMaxDanger = 4.0,
      RootNotEngagedBonus = 20.0,
      RootNoRangedWeaponBonus = 20.0,
      RootDangerBonus = 150.0,
      RootCantAttackAnyoneBonus = 30.0,
      RootAdrenalineBonus = 10.0,
      RootFleeingBonus = 5.0,
      RootBadTerrain = 20.0,
      RootNumAffectedPOW = 1.1,
      InsectSwarmEngagedMult = 1.25,
      InsectSwarmDistanceMult = 2.0,
      InsectSwarmAllyDistanceMult = 1.0,
      InsectSwarmAttackingMeMult = 2.0,
      InsectSwarmDangerOfRangedTarget = 30,
      InsectSwarmAlreadyAppliedMult = 0.25,
      WitherEngagedPOW = 1.1,
      WitherAllyDistanceMult = 1.0,
      WitherAlreadyAppliedMult = 0.25,
      WitherNearMasterMult = 2.0,
      BoostMoraleFleeingBonus = 25.0,
      BoostMoraleFleeingEngagedBonus = 50.0,
      BoostMoraleEngagedBonus = 10.0,
      DisengageWithShieldMult = 0.9,
      DisengageWithRangedWeaponMult = 1.5,
      DisengageWrongRangeMult = 1.25,
      DisengageWoundedMult = 1.1,
      DisengagePerOpponentPOW = 1.2,
      DisengageBetterTargetMult = 1.0,
      DisengageLessOpponentsMult = 1.2,
      DisengageTargetMult = 0.25,
      DisengageBetterTileMult = 1.25,
      DisengageMinBetterTargetPct = 1.5,
      DisengageToEngageShortcutMult = 2.0,
      HorrorZOCBonus = 2.0,
      HorrorMoraleStatePenalty = 1.0,
      HorrorAlmostFleeingBonus = 4.0,
      HorrorAdrenalineBonus = 2.0,
      HorrorAttackingMeBonus = 7.0,
      HorrorStillToActMult = 1.25,
      HorrorNegativeTileEffectBonus = 2.0,
      SleepCanWakeOthersMult = 1.1,
      SleepStillToActMult = 1.5,
      SleepZOCBonus = 2.0,
      MiasmaZOCBonus = 2.0,
      MiasmaAlmostDeadBonus = 4.0,
      MiasmaStunnedBonus = 4.0,
      MiasmaOneTurnLeftMult = 0.5,
      MiasmaVSWaitMult = 0.5,
      NightmareAllyDistanceMult = 0.25,
      NightmareEngagedMult = 1.0,
      NightmareAttackingMeMult = 3.0,
      NightmareDangerOfRangedTarget = 30,
      NightmareDistanceMult = 2.0,
      NightmareIsolatedBonus = 10,
      NightmareHelperPenalty = 1,
      CharmHelpOther = 3,
      CharmRootedMult = 0.5,
      CharmLevelMult = 5.0,
      CharmBraveryMult = 0.5,
      CharmDistanceMult = 1.0,
      CharmSkillMult = 0.25,
      CharmDefenseSkillMult = 0.5,
      CharmStillToActMult = 1.25,
      CharmAlreadyWaitedMult = 0.5,
      CharmTargetsMult = 4.0,
      CharmTargetLockdownMult = 0.25,
      CharmMeleeDangerMult = 7.0,
      CharmRemoveDangerMult = 4.0,
      CharmAoEMult = 1.35,
      CharmTargetUnarmedMult = 0.1,
      CharmTargetWoodenClubOnlyMult = 0.25,
      CharmTargetWoodenClubRightNowMult = 0.9,
      CharmLowerDurationMult = 0.75,
      CharmRangedWouldBeInZOCMult = 0.33,
      CharmWardogMult = 0.5,
      CharmRangedTargetMult = 1.5,
      CharmImmuneMult = 0.01,
      CharmEasierToKillMult = 0.75,
      HexCharacterLevelMult = 0.2,
      HexNoAttacksMult = 0.5,
      HexZoneOfControlMult = 1.5,
      HexPreferPlayerMult = 4.0,
      HexDOTScoreMult = 1.25,
      HexDOTCanKillMult = 10.0,
      HexNotAGoodTargetMult = 0.1,
      HexAgainstIndomitable = 0.75,
      MoveTentacleZOCMult = 0.9,
      MoveTentacleTargetAlreadyRooted = 0.25,
      MoveTentacleAlliesPresentMult = 0.75,
      MoveTentacleMyTileMult = 1.1,
      MoveTentacleBlockHeadMult = 0.25,
      UsePotionNightVisionMult = 10.0,
      GrantNightVisionMeleeMult = 1.0,
      GrantNightVisionRangedMult = 3.0,
      GrantNightVisionStillToActMult = 2.0,
      AdrenalineSurrounded = 0.1,
      AdrenalineActBeforeMeBonus = 0.25,
      AdrenalineScoreCutoff = 1.25,
      AdrenalineFirstRoundMult = 1.5,
      AdrenalineOnBadTerrainMult = 1.25,
      AdrenalineFresh = 0.4,
      AdrenalineBeingKitedMult = 2.0,
      IndomitableSurrounded = 0.1,
      IndomitableScoreCutoff = 2.5,
      GashTargetUninjuredMult = 1.25,
      GashHeavyInjuryInsteadOfNoneMult = 1.5,
      GashMaxInjuries = 4,
      ThrowBombStunnedMult = 1.5,
      ThrowBombZOCMult = 1.1,
      ThrowBombAlreadyOutMult = 0.5,
      ThrowBombPriorityTargetMult = 1.1,
      ThrowBombInstakillMult = 3.0,
      AttackHandgoneOpponentsHitMult = 1.2,
      AttackHandgoneAlliesHitMult = 0.8,
      LightningStormStunnedTargetMult = 2.0,
      LightningStormTargetInZOCMult = 4.0,
      MoveToMergeMaxAttempts = 32,
      ExplodeCorpseWouldHitSelfValue = -500,
      ExplodeCorpseWouldHitAllyValue = -5,
      ExplodeCorpseTargetValue = 10,
      ChargeAttackWithAPLeftMult = 0.3,
      ChargeAttackExactAPMult = 1.3,
    },
  },

  PlayerBanners = array(23, "stand-in"),
  BanditBanners = array(6, "stand-in"),
  BarbarianBanners = array(3, "stand-in"),
  GoblinBanners = array(6, "stand-in"),
  OrcBanners = array(6, "stand-in"),
  ZombieBanners = array(6, "stand-in"),
  UndeadBanners = array(6, "stand-in"),
  NomadBanners = array(3, "stand-in"),

  Movement = {
    AutoEndTurnBelowAP = 2,
    FatigueCostFactor = 0.25,
    LevelDifferenceActionPointCost = 1,
    LevelDifferenceFatigueCost = 4,
    LevelClimbingFatigueCost = 0,

    /** @type {string} */
    HiddenStatusEffect = null,

    /** @type {string} */
    HiddenStatusEffectID = null,

    AnnounceDiscoveredEntities = true,

    /** @type {any} */
    EnemySelectionColor = null,

    EnemySelectionFadeTime = 500,
  },

  XP = {
    XPForKillerPct = 0.2,
    MaxLevelWithPerkpoints = 11,
  },

  BusinessReputation = array(16),
  FollowerSlotRequirements = array(6, 1),
  LevelXP = array(11, 1),

  Combat = {
    GlobalXPMult = 0.85,
    GlobalXPVeteranLevelMult = 1.0,
    WeaponSpecFatigueMult = 0.75,
    RetreatDeathChanceNotAtBorder = 0,
    InitiativeAfterWaitMult = 0.75,
    InjuryThresholdMult = 1.0,
    InjuryMinDamage = 10,
    SurviveWithInjuryChance = 33,
    FatigueReceivedPerHit = 5,
    FatigueLossOnBeingAttacked = 0,
    FatigueLossOnBeingMissed = 2,
    LevelDifferenceToHitBonus = 10,
    LevelDifferenceToHitMalus = -10,
    OverwhelmDefenseMalus = -10,
    AttackOfOpportunityLimit = 999,
    RangedAttackBlockedChance = 0.75,
    FallingDamage = 10,
    ArmorDirectDamageMitigationMult = 0.1,
    PoisonEffectMinDamage = 6,
    AlertWeaponBreakingCondition = 12,
    WeaponDurabilityLossOnHit = 3.0,
    WeaponDurabilityLossOnUse = 2.0,
    MinDamageToApplyBleeding = 6,
    BasicShieldDamage = 1,

    /** @type {any} */
    HumanCorpseOffset = null,

    ShieldWallMaxAllies = 4,
    RiposteDelay = 300,
    SpawnBloodMinDamage = 10,
    SpawnBloodSameTileChance = 90,
    SpawnBloodAdjacentTileChance = 75,
    SpawnBloodAttempts = 3,
    SpawnBloodEffectMinDamage = 8,
    PlayHitSoundMinDamage = 1,
    PlayPainSoundMinDamage = 6,
    PlayPainVolumeMaxDamage = 20.0,
    BloodSplattersAtDeathMult = 1.0,
    BloodSplattersAtOriginalPosMult = 0.05,
    DustSplattersAtResurrectionMult = 1.0,
    BloodPoolsAtDeathMin = 4,
    BloodPoolsAtDeathMax = 4,
    BloodiedBustCount = 4,
    FliesRoundDelay = 15,
    DiversionMaxLevelDifference = 1,
    DiversionMinDist = 2,
    DiversionSpreadMinDist = 4,
    SpawnArrowDecalChance = 100,
    SpawnArrowDecalAttempts = 3,
    SpawnProjectileMinDist = 2,
    ShowDamagedArmorThreshold = 0.5,
    ShowDamagedShieldThreshold = 0.5,

    /** @type {string} */
    StunnedBrush = null,

    /** @type {any} */
    ShakeEffectHitpointsHitColor = null,

    /** @type {any} */
    ShakeEffectHitpointsHitHighlight = null,

    ShakeEffectHitpointsHitFactor = 0.5,

    /** @type {any} */
    ShakeEffectArmorHitColor = null,

    /** @type {any} */
    ShakeEffectArmorHitHighlight = null,

    ShakeEffectArmorHitFactor = 0.5,
    ShakeEffectHitpointsSaturation = 1.0,
    ShakeEffectArmorSaturation = 1.0,

    /** @type {any} */
    ShakeEffectSplitShieldColor = null,

    /** @type {any} */
    ShakeEffectSplitShieldHighlight = null,

    ShakeEffectSplitShieldFactor = 0.5,
    ResurrectAnimationTime = 1.0,
    ResurrectAnimationDistance = -200.0,
    RootedAnimationTime = 0.5,
    ZweihanderFatigueMult = 0.8,
    StealthFailRadius = 4,
  },

  Corpse = {
    /** @type {string} */
    Type = null,

    Faction = 0,

    /** @type {string} */
    Name = null,

    /** @type {string} */
    CorpseName = null,

    /** @type {string} */
    Description = null,

    /** @type {any} */
    Tile = null,

    Value = 1.0,
    IsConsumable = true,
    IsResurrectable = false,
    IsRestoringSkin = false,
    IsHeadAttached = true,
    IsPlayer = false,

    /** @type {any} */
    Color = null,

    Saturation = 1.0,
    Hitpoints = 0.45,
    Armor = array(2, 1),

    /** @type {any} */
    Items = null,

    /** @type {any} */
    Custom = null,
  },

  ShakeCharacterLayers = array(3),

  Morale = {
    EnemyKilledBaseDifficulty = -30,
    EnemyKilledXPMult = 0.04,
    EnemyKilledDistancePow = 3.0,
    EnemyKilledSelfBonus = 15,
    AllyKilledBaseDifficulty = 20,
    AllyKilledXPMult = 0.035,
    AllyKilledDistancePow = 2.4,
    AllyFleeingBaseDifficulty = 30,
    AllyFleeingXPMult = 0.035,
    AllyFleeingDistancePow = 3.0,
    OnHitMinDamage = 15,
    OnHitBaseDifficulty = -40,
    RallyBaseDifficulty = 0,
    OnNewTurnBaseDifficulty = -15,
    OpponentsAdjacentMult = 3,
    AlliesAdjacentMult = 3,
    RallyBonusPerRound = 2,
    RallyBonusPerRoundArena = 5,

    /** @type {string} */
    MoraleUpIcon = null,

    /** @type {string} */
    MoraleDownIcon = null,
  },

  Attributes = {
    Hitpoints = 0,
    Bravery = 1,
    Fatigue = 2,
    Initiative = 3,
    MeleeSkill = 4,
    RangedSkill = 5,
    MeleeDefense = 6,
    RangedDefense = 7,
    COUNT = 8,
  },

  AttributesLevelUp = array(8),

  MoraleState = {
    Fleeing = 0,
    Breaking = 1,
    Wavering = 2,
    Steady = 3,
    Confident = 4,
    Ignore = 5,
    COUNT = 6,
  },

  MoraleCheckType = {
    Default = 0,
    MentalAttack = 1,
    Fatality = 2,
  },

  MoraleStateBrush = array(6, "stand-in"),
  MoraleStateName = array(6, "stand-in"),
  MoraleStateEvent = array(6, "stand-in"),
  HitpointsStateName = array(5, "stand-in"),
  FatigueStateName = array(6, "stand-in"),
  ArmorStateName = array(5, "stand-in"),

  MoodChange = {
    DrunkAtTavern = 1.0,
    NotPaid = 1.0,
    NotPaidGreedy = 2.0,
    NotEaten = 1.0,
    NotEatenSpartan = 0.5,
    NotEatenGluttonous = 2.0,
    BrotherDied = 0.25,
    BrotherDismissed = 0.5,
    VeteranDismissed = 1.0,
    SlaveCompensated = 0.35,
    BattleWithoutMe = 0.2,
    BattleWon = 0.35,
    BattleLost = 0.45,
    BattleRetreat = 0.25,
    TooFewSlaves = 0.5,
    TooFewSlavesInBattle = 1.0,
    PermanentInjury = 1.35,
    Injury = 0.15,
    NearCity = 0.1,
    StandardLost = 0.25,
    AmbitionFulfilled = 1.0,
    AmbitionFailed = 0.75,
    OptimistMult = 1.33,
    PessimistMult = 1.33,
    CheckIntervalHours = 4,
    RecoveryPerHour = 0.015,
    RelativeRecoveryPerHour = 0.01,

    /** @type {number} */
    Timeout = null,
  },

  MoodState = {
    Angry = 0,
    Disgruntled = 1,
    Concerned = 2,
    Neutral = 3,
    InGoodSpirit = 4,
    Eager = 5,
    Euphoric = 6,
  },

  MoodStateName = array(7, "stand-in"),
  MoodStateEvent = array(7, "stand-in"),
  MoodStateIcon = array(7, "stand-in"),

  SkillType = {
    None = 0,
    Active = 1,
    Trait = 2,
    Racial = 4,
    StatusEffect = 8,
    Special = 16,
    Item = 32,
    Perk = 64,
    Terrain = 128,
    WorldEvent = 256,
    Background = 512,
    Alert = 1024,
    Injury = 2048,
    PermanentInjury = 4096,
    TemporaryInjury = 8192,
    SemiInjury = 16384,
    DrugEffect = 32768,
    DamageOverTime = 65536,

    /** @type {number} */
    Passive = null,

    Hiring = 512,

    /** @type {number} */
    All = null,
  },

  SkillOrder = {
    First = 0,
    Item = 1000,
    Perk = 5000,
    Background = 6000,
    Trait = 8000,
    PermanentInjury = 9000,
    TemporaryInjury = 9500,
    OffensiveTargeted = 10000,
    Offensive = 15000,
    UtilityTargeted = 20000,
    OtherTargeted = 30000,
    NonTargeted = 40000,
    Any = 50000,
    BeforeLast = 60000,
    Last = 70000,
    VeryLast = 80000,
  },

  BodyPart = {
    Body = 0,
    Head = 1,
    All = 2,
    COUNT = 2,
  },

  ItemSlot = {
    None = -1,
    Mainhand = 0,
    Offhand = 1,
    Body = 2,
    Head = 3,
    Accessory = 4,
    Ammo = 5,
    Bag = 6,
    Free = 6,
    COUNT = 7,
  },

  ItemSlotSpaces = array(7, 1),
  ItemSlotChangeableInBattle = array(7),

  FatalityType = {
    None = 0,
    Decapitated = 1,
    Disemboweled = 2,
    Smashed = 3,
    Unconscious = 4,
    Devoured = 5,
    Suicide = 6,
    Kraken = 7,
  },

  BloodType = {
    None = 0,
    Red = 1,
    Dark = 2,
    Bones = 3,
    Ash = 4,
    Green = 5,
    Wood = 6,
    Sand = 7,
    COUNT = 8,
  },

  BloodDecals = array(8),
  BloodPoolDecals = array(8),
  BloodPoolTerrainAlpha = array(10, 1.0),
  CorpsePart = array(5, "stand-in"),

  ProjectileType = {
    None = 0,
    Arrow = 1,
    Javelin = 2,
    Bola = 3,
    Axe = 4,
    Flask = 5,
    Flask2 = 6,
    Stone = 7,
    Rock = 8,
    Bomb1 = 9,
    Bomb2 = 10,
    Corpse = 11,
    COUNT = 12,
  },

  ProjectileDecals = array(12),
  ProjectileSprite = array(12, "stand-in"),
  FliesDecals = array(8, "stand-in"),
  DefaultMovementAPCost = array(9, 1),
  PathfinderMovementAPCost = array(9, 1),
  ImmobileMovementAPCost = array(9, 1),
  SameMovementAPCost = array(9, 1),
  NoMovementFatigueCost = array(9, 1),
  DefaultMovementFatigueCost = array(9, 1),
  PathfinderMovementFatigueCost = array(9, 1),
  SkillCounter = 0,

  CharacterProperties = {
    /** @returns {any} */
    function getClone();

    ActionPoints = 0,
    ActionPointsMult = 1.0,
    AdditionalActionPointCost = 0,
    AdditionalHealingDays = 0,
    Hitpoints = 0,
    HitpointsMult = 1.0,
    HitpointsRecoveryRate = 0,
    HitpointsRecoveryRateMult = 1.0,
    Bravery = 0,
    BraveryMult = 1.0,
    MoraleEffectMult = 1.0,
    Stamina = 0,
    StaminaMult = 1.0,
    FatigueOnSkillUse = 0,
    FatigueEffectMult = 1.0,
    FatigueRecoveryRate = 15,
    FatigueRecoveryRateMult = 1.0,
    FatigueArmorMult = 1.0,
    FatigueToInitiativeRate = 1.0,
    Initiative = 0,
    InitiativeMult = 1.0,
    InitiativeForTurnOrderMult = 1.0,
    InitiativeForTurnOrderAdditional = 0,
    InitiativeAfterWaitMult = Const.Combat.InitiativeAfterWaitMult,
    MeleeSkill = 0,
    MeleeSkillMult = 1.0,
    RangedSkill = 0,
    RangedSkillMult = 1.0,
    TotalAttackToHitMult = 1.0,
    TotalDefenseToHitMult = 1.0,
    MeleeDefense = 0,
    MeleeDefenseMult = 1.0,
    RangedDefense = 0,
    RangedDefenseMult = 1.0,
    Threat = 0,
    ThreatOnHit = 0,
    SkillCostAdjustments = [],
    Vision = 7,
    VisionMult = 1.0,
    XPGainMult = 1.0,
    MovementAPCostAdditional = 0,
    MovementAPCostMult = 1.0,
    MovementFatigueCostAdditional = 0,
    MovementFatigueCostMult = 1.0,
    RangedAttackBlockedChanceMult = 1.0,
    FatalityChanceMult = 1.0,
    DamageReceivedRegularMult = 1.0,
    DamageReceivedArmorMult = 1.0,
    DamageReceivedDirectMult = 1.0,
    DamageReceivedRangedMult = 1.0,
    DamageReceivedMeleeMult = 1.0,
    DamageReceivedTotalMult = 1.0,
    DamageRegularReduction = 0,
    DamageArmorReduction = 0,
    Armor = array(2, 1.0),
    ArmorMax = array(2, 1.0),
    ArmorMult = array(2, 1.0),
    FatigueReceivedPerHitMult = 1.0,
    MoraleCheckBravery = array(3, 1),
    MoraleCheckBraveryMult = array(3, 1.0),
    ThresholdToReceiveInjuryMult = 1.0,
    SurviveWithInjuryChanceMult = 1.0,
    StartSurroundCountAt = 0,
    SurroundedDefense = 0,
    RerollDefenseChance = 0,
    RerollMoraleChance = 0,
    NegativeStatusEffectDuration = 0,
    DamageAgainstMult = array(2, 1.0),
    HitChance = array(2, 1),
    HitChanceMult = array(2, 1.0),
    HitChanceAdditionalWithEachTile = 0.0,
    HitChanceWithEachTileMult = 1.0,
    FatigueDealtPerHitMult = 1.0,
    FatigueLossOnAnyAttackMult = 1.0,
    MeleeDamageMult = 1.0,
    RangedDamageMult = 1.0,
    DamageRegularMin = 0,
    DamageRegularMax = 0,
    DamageRegularMult = 1.0,
    DamageArmorMult = 1.0,
    DamageDirectAdd = 0.0,
    DamageDirectMeleeAdd = 0.0,
    DamageDirectRangedAdd = 0.0,
    DamageDirectMult = 1.0,
    DamageTotalMult = 1.0,
    DamageAdditionalWithEachTile = 0.0,
    DamageMinimum = 0,
    DamageTooltipMinMult = 1.0,
    DamageTooltipMaxMult = 1.0,
    ThresholdToInflictInjuryMult = 1.0,
    SurroundedBonus = 5,
    SurroundedBonusMult = 1.0,
    TargetAttractionMult = 1.0,
    IsImmuneToOverwhelm = false,
    IsImmuneToZoneOfControl = false,
    IsImmuneToStun = false,
    IsImmuneToDaze = false,
    IsImmuneToRoot = false,
    IsImmuneToKnockBackAndGrab = false,
    IsImmuneToRotation = false,
    IsImmuneToDisarm = false,
    IsImmuneToSurrounding = false,
    IsImmuneToBleeding = false,
    IsImmuneToPoison = false,
    IsImmuneToDamageReflection = false,
    IsImmuneToFire = false,
    IsImmuneToHeadshots = false,
    IsImmuneToCriticals = false,
    IsIgnoringArmorOnAttack = false,
    IsResistantToAnyStatuses = false,
    IsResistantToPhysicalStatuses = false,
    IsResistantToMiasma = false,
    IsRooted = false,
    IsStunned = false,
    IsMovable = true,
    IsAbleToUseSkills = true,
    IsAbleToUseWeaponSkills = true,
    IsAttackingOnZoneOfControlEnter = false,
    IsAttackingOnZoneOfControlAlways = false,
    IsRiposting = false,
    IsSkillUseFree = false,
    IsSkillUseHalfCost = false,
    IsAffectedByNight = true,
    IsAffectedByInjuries = true,
    IsAffectedByFreshInjuries = true,
    IsAffectedByFleeingAllies = true,
    IsAffectedByDyingAllies = true,
    IsAffectedByLosingHitpoints = true,
    IsStealthed = false,
    IsFleetfooted = false,
    IsSharpshooter = false,
    IsProficientWithHeavyWeapons = false,
    IsProficientWithShieldWall = false,
    IsProficientWithShieldSkills = false,
    IsSpecializedInBows = false,
    IsSpecializedInCrossbows = false,
    IsSpecializedInThrowing = false,
    IsSpecializedInSwords = false,
    IsSpecializedInCleavers = false,
    IsSpecializedInMaces = false,
    IsSpecializedInHammers = false,
    IsSpecializedInAxes = false,
    IsSpecializedInFlails = false,
    IsSpecializedInSpears = false,
    IsSpecializedInPolearms = false,
    IsSpecializedInDaggers = false,
    IsSpecializedInShields = false,
    IsContentWithBeingInReserve = false,
    IsAllyXPBlocked = false,
    DailyWage = 0,
    DailyWageMult = 1.0,
    DailyFood = 2.0,

    /** @returns {any} */
    function getMeleeDefense();

    /** @returns {any} */
    function getRangedDefense();

    /** @returns {any} */
    function getMeleeSkill();

    /** @returns {any} */
    function getRangedSkill();

    /** @returns {any} */
    function getVision();

    /** @returns {any} */
    function getBravery();

    /** @returns {any} */
    function getInitiative();

    /** @returns {any} */
    function getRegularDamageAverage();

    /** @returns {any} */
    function getArmorDamageAverage();

    /** @returns {any} */
    function getDamageRegularMin();

    /** @returns {any} */
    function getDamageRegularMax();

    /** @returns {any} */
    function getDamageArmorMin();

    /** @returns {any} */
    function getDamageArmorMax();

    /** @returns {any} */
    function getDamageArmorMult();

    /**
     * @param {any} bodyPart
     * @returns {any}
     */
    function getHitchance(bodyPart);

    /** @param {any} t */
    function setValues(t);

    /** @param {any} out */
    function onSerialize(out);

    /** @param {any} in_ */
    function onDeserialize(in_);
  },

  CharacterBackgrounds = array(50, "stand-in"),
  CharacterLaborerBackgrounds = array(6, "stand-in"),
  CharacterVillageBackgrounds = array(8, "stand-in"),
  CharacterThiefBackgrounds = array(4, "stand-in"),
  CharacterPiracyBackgrounds = array(1, "stand-in"),
  CharacterVeteranBackgrounds = array(5, "stand-in"),

  HairColors = {
    All = array(5, "stand-in"),
    Old = array(1, "stand-in"),
    Young = array(4, "stand-in"),
    Zombie = array(2, "stand-in"),
    Lineage = array(4),
    Southern = array(5, "stand-in"),
    SouthernYoung = array(1, "stand-in"),
  },

  Faces = {
    AllMale = array(18, "stand-in"),

    /** @type {any} */
    Barber = null,

    SmartMale = array(10, "stand-in"),
    WildMale = array(11, "stand-in"),
    SouthernMale = array(8, "stand-in"),
    Necromancer = array(2, "stand-in"),
  },

  Hair = {
    Barber = array(23, "stand-in"),
    AllMale = array(18, "stand-in"),
    CommonMale = array(14, "stand-in"),
    TidyMale = array(15, "stand-in"),
    UntidyMale = array(15, "stand-in"),
    WildMale = array(5, "stand-in"),
    YoungMale = array(11, "stand-in"),
    Military = array(1, "stand-in"),
    Monk = array(5, "stand-in"),
    SouthernMaleOnly = array(8, "stand-in"),
    SouthernMale = array(12, "stand-in"),
    Vampire = array(6, "stand-in"),
    ZombieOnly = array(7, "stand-in"),
    Zombie = array(10, "stand-in"),
    Necromancer = array(10, "stand-in"),
  },

  Beards = {
    Barber = array(18, "stand-in"),
    All = array(17, "stand-in"),
    Tidy = array(7, "stand-in"),
    Untidy = array(9, "stand-in"),
    SouthernUntidy = array(10, "stand-in"),
    Raider = array(11, "stand-in"),
    Wild = array(1, "stand-in"),
    WildExtended = array(5, "stand-in"),
    Monk = array(4, "stand-in"),
    SouthernOnly = array(2, "stand-in"),
    Southern = array(8, "stand-in"),
    ZombieOnly = array(4, "stand-in"),
    Zombie = array(15, "stand-in"),
    ZombieExtended = array(19, "stand-in"),
  },

  Tattoos = {
    All = array(5, "stand-in"),
    Wildman = [],
    Cultist = [],
  },

  Bodies = {
    AllMale = array(3, "stand-in"),

    /** @type {any} */
    Barber = null,

    SouthernMale = array(3, "stand-in"),
    Skinny = array(1, "stand-in"),
    SouthernSkinny = array(1, "stand-in"),
    Muscular = array(1, "stand-in"),
    SouthernMuscular = array(1, "stand-in"),
    Thick = array(1, "stand-in"),
    SouthernThick = array(1, "stand-in"),
    Gladiator = array(2, "stand-in"),
    SouthernSlave = array(1, "stand-in"),
    NorthernSlave = array(1, "stand-in"),
  },

  Injury = {
    BluntBody = array(11),
    BluntHead = array(4),
    CuttingBody = array(10),
    CuttingHead = array(6),
    PiercingBody = array(10),
    PiercingHead = array(5),
    BurningBody = array(2),
    BurningHead = array(2),
    All = [],

    /** @type {any} */
    CuttingAndPiercingBody = null,

    /** @type {any} */
    CuttingAndPiercingHead = null,

    /** @type {any} */
    BluntAndPiercingBody = null,

    /** @type {any} */
    BluntAndPiercingHead = null,

    /** @type {any} */
    BurningAndPiercingBody = null,

    /** @type {any} */
    BurningAndPiercingHead = null,

    /** @type {any} */
    Burning = null,

    Permanent = array(11),
    Flagellation = array(2),
    Concussion = array(1),
    Helping = array(3),
    Archery = array(4),
    Jousting = array(4),
    Brawl = array(10),
    Mountains = array(8),
    Knockout = array(2),
    FeedDog = array(5),
    DogBrawl = array(8),
    Accident1 = array(14),
    Accident2 = array(5),
    Accident3 = array(3),
    Accident4 = array(3),
    PiercedArm = array(2),
  },

  Strings = {
    CharacterNames = array(234, "stand-in"),
    CharacterNamesFemale = array(14, "stand-in"),
    BarbarianNames = array(28, "stand-in"),
    BarbarianTitles = array(25, "stand-in"),
    SouthernNames = array(60, "stand-in"),
    SouthernNamesLast = array(47, "stand-in"),
    SouthernOfficerTitles = array(15, "stand-in"),
    GladiatorTitles = array(24, "stand-in"),
    NomadChampionTitles = array(32, "stand-in"),
    NomadChampionStandalone = array(29, "stand-in"),
    DesertDevilChampionTitles = array(22, "stand-in"),
    ExecutionerChampionTitles = array(20, "stand-in"),
    DesertStalkerChampionTitles = array(18, "stand-in"),
    NobleTitles = array(5, "stand-in"),
    VizierTitles = array(6, "stand-in"),
    SellswordTitles = array(16, "stand-in"),
    SwordmasterTitles = array(17, "stand-in"),
    HedgeKnightTitles = array(17, "stand-in"),
    MasterArcherNames = array(17, "stand-in"),
    OathbringerNames = array(12, "stand-in"),
    MasonTitles = array(4, "stand-in"),
    MilitiaTitles = array(3, "stand-in"),
    BrawlerTitles = array(6, "stand-in"),
    PeddlerTitles = array(6, "stand-in"),
    WitchhunterTitles = array(4, "stand-in"),
    GravediggerTitles = array(4, "stand-in"),
    RatcatcherTitles = array(4, "stand-in"),
    BastardTitles = array(6, "stand-in"),
    PilgrimTitles = array(6, "stand-in"),
    KnightNames = array(61, "stand-in"),
    OrcWarlordNames = array(47, "stand-in"),
    BanditLeaderNames = array(55, "stand-in"),
    KrakenNames = array(10, "stand-in"),
    AncientDeadNames = array(38, "stand-in"),
    AncientDeadTitles = array(16, "stand-in"),
    GoblinNames = array(30, "stand-in"),
    GoblinTitles = array(23, "stand-in"),
    FallenHeroTitles = array(20, "stand-in"),
    NecromancerNames = array(18, "stand-in"),
    ShieldNames = array(20, "stand-in"),
    SwordNames = array(25, "stand-in"),
    SabreNames = array(9, "stand-in"),
    CleaverNames = array(25, "stand-in"),
    WhipNames = array(9, "stand-in"),
    AxeNames = array(17, "stand-in"),
    LongaxeNames = array(20, "stand-in"),
    ThrowingAxeNames = array(16, "stand-in"),
    SpearNames = array(17, "stand-in"),
    PikeNames = array(17, "stand-in"),
    BillNames = array(17, "stand-in"),
    GreatswordNames = array(18, "stand-in"),
    WarbrandNames = array(18, "stand-in"),
    DaggerNames = array(22, "stand-in"),
    CrossbowNames = array(20, "stand-in"),
    BowNames = array(28, "stand-in"),
    FlailNames = array(23, "stand-in"),
    MaceNames = array(19, "stand-in"),
    HammerNames = array(17, "stand-in"),
    JavelinNames = array(12, "stand-in"),
    FencingSwordNames = array(12, "stand-in"),
    PolehammerNames = array(11, "stand-in"),
    ThreeHeadedFlailNames = array(10, "stand-in"),
    SpetumNames = array(11, "stand-in"),
    TwoHandedFlailNames = array(11, "stand-in"),
    TwoHandedMaceNames = array(12, "stand-in"),
    WarscytheNames = array(8, "stand-in"),
    HandgonneNames = array(10, "stand-in"),
    SwordlanceNames = array(2, "stand-in"),
    OldWeaponPrefix = array(28, "stand-in"),
    BarbarianPrefix = array(16, "stand-in"),
    BarbarianSuffix = array(8, "stand-in"),
    SouthernPrefix = array(33, "stand-in"),
    SouthernSuffix = array(13, "stand-in"),
    GoblinWeaponPrefix = array(14, "stand-in"),
    RandomWeaponPrefix = array(34, "stand-in"),
    RandomArmorPrefix = array(33, "stand-in"),
    RandomShieldPrefix = array(21, "stand-in"),
    WardogNames = array(64, "stand-in"),
    PayTavernRoundIntro = array(12, "stand-in"),
    PayTavernRumorsIntro = array(5, "stand-in"),
    RumorsLocation = array(7, "stand-in"),
    RumorsContract = array(8, "stand-in"),
    RumorsGeneral = array(21, "stand-in"),
    RumorsCivilian = array(13, "stand-in"),
    RumorsMilitary = array(27, "stand-in"),
    RumorsMiningSettlement = array(4, "stand-in"),
    RumorsFarmingSettlement = array(4, "stand-in"),
    RumorsFishingSettlement = array(4, "stand-in"),
    RumorsForestSettlement = array(6, "stand-in"),
    RumorsTundraSettlement = array(4, "stand-in"),
    RumorsSnowSettlement = array(5, "stand-in"),
    RumorsSteppeSettlement = array(5, "stand-in"),
    RumorsSwampSettlement = array(4, "stand-in"),
    RumorsDesertSettlement = array(3, "stand-in"),
    RumorsItemsOrcs = array(3),
    RumorsItemsGoblins = array(3),
    RumorsItemsBandits = array(3),
    RumorsItemsUndead = array(3),
    RumorsItemsBarbarians = array(3),
    RumorsItemsNomads = array(3),
    RumorsGreaterEvil = array(5),
    Quantity = array(20, "stand-in"),
    Amount = array(31, "stand-in"),
    AmountC = array(31, "stand-in"),
    Difficulty = array(3, "stand-in"),
    EntityName = array(112, "stand-in"),
    EntityNamePlural = array(112, "stand-in"),

    Tactical = {
      EntityName = {},

      EntityDescription = {},

      TerrainName = array(19, "stand-in"),
      TerrainDescription = array(19, "stand-in"),
    },

    FootprintsType = array(26, "stand-in"),
    ShipNames = array(43, "stand-in"),
    MercenaryCompanyNames = array(57, "stand-in"),
    NobleHouseNames = array(31, "stand-in"),
    CityStateNames = array(14, "stand-in"),
    CityStateTitles = array(7, "stand-in"),
    BusinessReputation = array(16, "stand-in"),
    MoralReputation = array(10, "stand-in"),
    Relations = array(10, "stand-in"),

    UI = {
      /** @type {string} */
      Introduction = null,

      /** @type {string} */
      FleeDialogueConsequences = null,

      /** @type {string} */
      RetreatDialogueConsequences = null,
    },

    AlpStateName = array(5, "stand-in"),
    BodyPartName = array(2, "stand-in"),
    ItemSlotName = array(6, "stand-in"),

    World = {
      TimeOfDay = array(8, "stand-in"),
    },

    Direction = array(7, "stand-in"),
    Direction8 = array(8, "stand-in"),
    Terrain = array(19, "stand-in"),
    TerrainAlternative = array(19, "stand-in"),
    TerrainShort = array(21, "stand-in"),
    TerrainRegionNames = array(19),
    Distance = array(6, "stand-in"),
    PartyStrength = array(7, "stand-in"),
    EngageEnemyNumbers = array(5, "stand-in"),
    InventoryHeader = array(4, "stand-in"),
    InventoryUpgradeHeader = array(3, "stand-in"),
    InventoryUpgradeText = array(3, "stand-in"),
    InventoryUpgradeCosts = array(3, "stand-in"),

    PerkName = {
      /** @type {string} */
      Bullseye = null,

      /** @type {string} */
      Ballistics = null,

      /** @type {string} */
      Berserk = null,

      /** @type {string} */
      DevastatingStrikes = null,

      /** @type {string} */
      KillingFrenzy = null,

      /** @type {string} */
      ShieldBash = null,

      /** @type {string} */
      Brawny = null,

      /** @type {string} */
      Stalwart = null,

      /** @type {string} */
      Taunt = null,

      /** @type {string} */
      Steadfast = null,

      /** @type {string} */
      Colossus = null,

      /** @type {string} */
      ShieldExpert = null,

      /** @type {string} */
      NineLives = null,

      /** @type {string} */
      BatteringRam = null,

      /** @type {string} */
      BattleForged = null,

      /** @type {string} */
      BagsAndBelts = null,

      /** @type {string} */
      Student = null,

      /** @type {string} */
      Zweihander = null,

      /** @type {string} */
      Pathfinder = null,

      /** @type {string} */
      FortifiedMind = null,

      /** @type {string} */
      Captain = null,

      /** @type {string} */
      InspiringPresence = null,

      /** @type {string} */
      QuickHands = null,

      /** @type {string} */
      CripplingStrikes = null,

      /** @type {string} */
      Duelist = null,

      /** @type {string} */
      Nimble = null,

      /** @type {string} */
      Dodge = null,

      /** @type {string} */
      HoldOut = null,

      /** @type {string} */
      Anticipation = null,

      /** @type {string} */
      SteelBrow = null,

      /** @type {string} */
      CoupDeGrace = null,

      /** @type {string} */
      Weaponmaster = null,

      /** @type {string} */
      FastAdaption = null,

      /** @type {string} */
      SunderingStrikes = null,

      /** @type {string} */
      BattleFlow = null,

      /** @type {string} */
      HeadHunter = null,

      /** @type {string} */
      RallyTheTroops = null,

      /** @type {string} */
      Fearsome = null,

      /** @type {string} */
      Indomitable = null,

      /** @type {string} */
      Debilitate = null,

      /** @type {string} */
      Footwork = null,

      /** @type {string} */
      Rotation = null,

      /** @type {string} */
      Underdog = null,

      /** @type {string} */
      Recover = null,

      /** @type {string} */
      Gifted = null,

      /** @type {string} */
      Adrenaline = null,

      /** @type {string} */
      Backstabber = null,

      /** @type {string} */
      LoneWolf = null,

      /** @type {string} */
      ReachAdvantage = null,

      /** @type {string} */
      Overwhelm = null,

      /** @type {string} */
      Relentless = null,

      /** @type {string} */
      SpecBow = null,

      /** @type {string} */
      SpecCrossbow = null,

      /** @type {string} */
      SpecThrowing = null,

      /** @type {string} */
      SpecAxe = null,

      /** @type {string} */
      SpecCleaver = null,

      /** @type {string} */
      SpecDagger = null,

      /** @type {string} */
      SpecSword = null,

      /** @type {string} */
      SpecSpear = null,

      /** @type {string} */
      SpecPolearm = null,

      /** @type {string} */
      SpecHammer = null,

      /** @type {string} */
      SpecMace = null,

      /** @type {string} */
      SpecFlail = null,
    },

    PerkDescription = {
      /** @type {string} */
      Relentless = null,

      /** @type {string} */
      Rotation = null,

      /** @type {string} */
      Footwork = null,

      /** @type {string} */
      Debilitate = null,

      /** @type {string} */
      Indomitable = null,

      /** @type {string} */
      RallyTheTroops = null,

      /** @type {string} */
      Adrenaline = null,

      /** @type {string} */
      Fearsome = null,

      /** @type {string} */
      HeadHunter = null,

      /** @type {string} */
      SunderingStrikes = null,

      /** @type {string} */
      FastAdaption = null,

      /** @type {string} */
      Weaponmaster = null,

      /** @type {string} */
      CoupDeGrace = null,

      /** @type {string} */
      SteelBrow = null,

      /** @type {string} */
      Anticipation = null,

      /** @type {string} */
      HoldOut = null,

      /** @type {string} */
      Dodge = null,

      /** @type {string} */
      Nimble = null,

      /** @type {string} */
      BattleForged = null,

      /** @type {string} */
      Duelist = null,

      /** @type {string} */
      CripplingStrikes = null,

      /** @type {string} */
      QuickHands = null,

      /** @type {string} */
      Bullseye = null,

      /** @type {string} */
      Ballistics = null,

      /** @type {string} */
      Berserk = null,

      /** @type {string} */
      BattleFlow = null,

      /** @type {string} */
      DevastatingStrikes = null,

      /** @type {string} */
      KillingFrenzy = null,

      /** @type {string} */
      ShieldBash = null,

      /** @type {string} */
      Brawny = null,

      /** @type {string} */
      Stalwart = null,

      /** @type {string} */
      Steadfast = null,

      /** @type {string} */
      Taunt = null,

      /** @type {string} */
      Colossus = null,

      /** @type {string} */
      ShieldExpert = null,

      /** @type {string} */
      NineLives = null,

      /** @type {string} */
      BatteringRam = null,

      /** @type {string} */
      BagsAndBelts = null,

      /** @type {string} */
      Student = null,

      /** @type {string} */
      Gifted = null,

      /** @type {string} */
      Zweihander = null,

      /** @type {string} */
      Pathfinder = null,

      /** @type {string} */
      FortifiedMind = null,

      /** @type {string} */
      Captain = null,

      /** @type {string} */
      InspiringPresence = null,

      /** @type {string} */
      Underdog = null,

      /** @type {string} */
      Recover = null,

      /** @type {string} */
      Backstabber = null,

      /** @type {string} */
      LoneWolf = null,

      /** @type {string} */
      ReachAdvantage = null,

      /** @type {string} */
      Overwhelm = null,

      /** @type {string} */
      SpecBow = null,

      /** @type {string} */
      SpecCrossbow = null,

      /** @type {string} */
      SpecThrowing = null,

      /** @type {string} */
      SpecAxe = null,

      /** @type {string} */
      SpecCleaver = null,

      /** @type {string} */
      SpecDagger = null,

      /** @type {string} */
      SpecSword = null,

      /** @type {string} */
      SpecSpear = null,

      /** @type {string} */
      SpecPolearm = null,

      /** @type {string} */
      SpecHammer = null,

      /** @type {string} */
      SpecMace = null,

      /** @type {string} */
      SpecFlail = null,
    },

    Tooltip = {
      World = {},

      Tactical = {},
    },
  },

  CharacterTraits = array(58),

  Contracts = {
    Settings = {
      NegotiationMaxAnnoyance = 9,
      NegotiationAnnoyanceGainMin = 3,
      NegotiationAnnoyanceGainMax = 6,
      NegotiationRefuseChance = 10,
      PaymentOnCompletionMult = 1.0,
      PaymentInAdvanceMult = 0.75,
      PaymentPerHeadMult = 0.05,
      IntroChance = 20,
    },

    IntroNobleHouseNeutral = array(1),
    IntroNobleHouseFriendly = array(1),
    IntroNobleHouseCold = array(1),
    IntroSettlementNeutral = array(1),
    IntroSettlementFriendly = array(1),
    IntroSettlementCold = array(1),
    Overview = array(1),
    NegotiationDefault = array(2),
    NegotiationPerHead = array(2),
    NegotiationPerHeadAtDestination = array(2),
  },

  /** @type {string} */
  Credits = null,

  Events = {
    GlobalMinDelay = 240.0,
    GlobalBaseChance = 1.0,
    GlobalChancePerSecond = 0.21,
    AllottedTimePerEvaluationRun = 0.001,

    /** @type {string} */
    GlobalSound = null,
  },

  Tactical = {
    Actor = {
      Wardog = {},

      Warhound = {},

      WarWolf = {},

      BanditThug = {},

      BanditPoacher = {},

      BanditMarksman = {},

      BanditRaider = {},

      BanditLeader = {},

      BarbarianThrall = {},

      BarbarianMarauder = {},

      BarbarianChampion = {},

      BarbarianChosen = {},

      BarbarianMadman = {},

      BarbarianDrummer = {},

      BarbarianBeastmaster = {},

      Ghoul = {},

      Direwolf = {},

      FrenziedDirewolf = {},

      Hyena = {},

      FrenziedHyena = {},

      Spider = {},

      SpiderEggs = {},

      Lindwurm = {},

      Unhold = {},

      UnholdFrost = {},

      UnholdBog = {},

      Alp = {},

      Hexe = {},

      Schrat = {},

      SchratSmall = {},

      TricksterGod = {},

      Kraken = {},

      KrakenTentacle = {},

      Serpent = {},

      SandGolem = {},

      Peasant = {},

      Militia = {},

      MilitiaRanged = {},

      MilitiaVeteran = {},

      MilitiaCaptain = {},

      CaravanHand = {},

      CaravanGuard = {},

      Donkey = {},

      BountyHunter = {},

      BountyHunterRanged = {},

      Mercenary = {},

      MercenaryRanged = {},

      Swordmaster = {},

      HedgeKnight = {},

      MasterArcher = {},

      Councilman = {},

      Envoy = {},

      Cultist = {},

      Oathbringer = {},

      OrcYoung = {},

      OrcBerserker = {},

      OrcWarrior = {},

      OrcWarlord = {},

      GoblinAmbusher = {},

      GoblinFighter = {},

      GoblinWolfrider = {},

      Wolf = {},

      GoblinLeader = {},

      GoblinShaman = {},

      GreenskinCatapult = {},

      Footman = {},

      Billman = {},

      Greatsword = {},

      Sergeant = {},

      Arbalester = {},

      StandardBearer = {},

      Knight = {},

      Noble = {},

      Conscript = {},

      Gunner = {},

      Officer = {},

      Engineer = {},

      Assassin = {},

      Slave = {},

      Gladiator = {},

      Mortar = {},

      NomadCutthroat = {},

      NomadSlinger = {},

      NomadArcher = {},

      NomadOutlaw = {},

      NomadLeader = {},

      DesertDevil = {},

      Executioner = {},

      DesertStalker = {},

      SkeletonLight = {},

      SkeletonMedium = {},

      SkeletonHeavy = {},

      SkeletonPriest = {},

      SkeletonLich = {},

      SkeletonLichMirrorImage = {},

      FlyingSkull = {},

      SkeletonPhylactery = {},

      SkeletonBoss = {},

      Zombie = {},

      ZombieYeoman = {},

      ZombieKnight = {},

      ZombieBetrayer = {},

      ZombieTreasureHunter = {},

      ZombiePlayer = {},

      Vampire = {},

      Ghost = {},

      ZombieBoss = {},

      GhostKnight = {},

      Necromancer = {},

      LesserFleshGolem = {},

      GreaterFleshGolem = {},

      FaultFinder = {},

      GrandDiviner = {},

      FleshCradle = {},
    },

    ActionState = {
      ComputePath = 0,
      TravelPath = 1,
      SkillSelected = 2,
      ExecuteSkill = 3,
    },

    CameraEventType = {
      Idle = 0,
      MoveTo = 1,
      MoveToSlowly = 2,
      MoveToIfNotVisible = 3,
      JumpTo = 4,
    },

    CameraEventState = {
      Queued = 0,
      Focus = 1,
      WaitOnCallback = 2,
      WaitOnFinalization = 3,
    },

    CombatResult = {
      None = 0,
      EnemyRetreated = 1,
      EnemyDestroyed = 2,
      PlayerRetreated = 3,
      PlayerDestroyed = 4,
    },

    MovementType = {
      Default = 0,
      Involuntary = 1,
      Ignore = 2,
    },

    DetailFlag = {
      None = 0,
      Loot = 1,
      Corpse = 8,
      SeveredHead = 16,
      Effect = 32,
      Overlay = 64,
      SpecialOverlay = 128,
      Scorchmark = 256,
    },

    Settings = {
      /** @type {string} */
      MapBorderColor = null,

      /** @type {string} */
      EnemyZoneOfControlColor = null,

      /** @type {string} */
      EnemyMovementAreaColor = null,

      /** @type {string} */
      PlayerMovementAreaColor = null,

      /** @type {string} */
      SkillAreaColor = null,

      /** @type {string} */
      RangedSkillBlockedIcon = null,

      /** @type {string} */
      AreaOfEffectIcon = null,

      SkillOverlayOffsetX = 0,
      SkillOverlayOffsetY = 105,
      SkillOverlayScale = 0.75,
      SkillOverlayStayDuration = 500,
      SkillOverlayFadeDuration = 900,
      AttackEffectOffsetX = 35,
      AttackEffectOffsetY = 40,
      AttackEffectScale = 1.0,
      AttackEffectStayDuration = 0,
      AttackEffectFadeInDuration = 150,
      AttackEffectFadeOutDuration = 150,
      SkillIconOffsetX = 0,
      SkillIconOffsetY = 190,
      SkillIconFadeInDuration = 100,
      SkillIconStayDuration = 550,
      SkillIconFadeOutDuration = 180,

      /** @type {any} */
      SkillIconMovement = null,

      SkillIconScale = 0.75,
      CameraWaitForEventDelay = 500,
      CameraNextEventDelay = 1000,
      SwitchWeaponAPCost = 4,
      SwitchItemAPCost = 4,
      CampRadius = 7,
      AttributeDefenseSoftCap = 50,
    },

    AmbientLightingColor = {
      /** @type {string} */
      Default = null,

      /** @type {string} */
      Fog = null,

      /** @type {string} */
      Dawn = null,

      /** @type {string} */
      Dusk = null,

      /** @type {string} */
      Night = null,

      /** @type {string} */
      Midday = null,

      /** @type {string} */
      Rain = null,

      /** @type {string} */
      LightRain = null,

      /** @type {string} */
      Storm = null,

      /** @type {string} */
      Desert = null,

      Time = array(8, "stand-in"),
    },

    AmbientLightingSaturation = {
      Default = 1.0,
      Fog = 0.9,
      Dawn = 1.0,
      Dusk = 1.0,
      Night = 0.5,
      Midday = 1.0,
      Rain = 1.0,
      LightRain = 1.0,
      Storm = 0.9,
      Desert = 1.0,
      Time = array(8, 1.0),
    },

    TileBlendPriority = {
      Steppe3 = 0,
      Earth = 1,
      Autumn2 = 2,
      Swamp = 3,
      Forest = 4,
      Swamp4 = 5,
      Swamp5 = 6,
      Swamp2 = 7,
      Swamp1 = 8,
      Swamp3 = 9,
      Road = 10,
      Tundra2 = 11,
      Autumn1 = 12,
      Tundra5 = 13,
      Stone2 = 14,
      Autumn4 = 15,
      Tundra3 = 16,
      Tundra4 = 17,
      Tundra1 = 18,
      Autumn3 = 19,
      Moss2 = 20,
      Moss1 = 21,
      Grass = 22,
      Grass2 = 23,
      Grass1 = 24,
      Snow3 = 25,
      Snow1 = 26,
      Snow2 = 27,
      Steppe4 = 28,
      Steppe5 = 29,
      Steppe1 = 30,
      Steppe2 = 31,
      Desert5 = 32,
      Desert6 = 33,
      Desert1 = 34,
      Desert2 = 35,
      Desert7 = 36,
      Desert3 = 37,
      Desert4 = 38,
      COUNT = 39,
    },

    TerrainType = {
      Impassable = 0,
      PavedGround = 1,
      FlatGround = 2,
      RoughGround = 3,
      Forest = 4,
      Rocks = 5,
      Swamp = 6,
      Sand = 7,
      ShallowWater = 8,
      DeepWater = 9,
      COUNT = 10,
    },

    TerrainEffect = array(11, "stand-in"),
    TerrainEffectID = array(11, "stand-in"),
    TerrainEffectTooltip = array(10),

    TerrainSubtype = {
      None = 0,
      DirtRoad = 1,
      ClayRoad = 2,
      CobblestoneRoad = 3,
      Grassland = 4,
      Dirt = 5,
      Forest = 6,
      MoistEarth = 7,
      PlashyGrass = 8,
      MurkyWater = 9,
      Steppe = 10,
      DrySteppe = 11,
      Tundra = 12,
      Snow = 13,
      LightSnow = 14,
      FlatStone = 15,
      RoughStone = 16,
      Desert = 17,
      ShallowWater = 18,
      COUNT = 19,
    },

    TerrainMovementSound = array(19),
    TerrainSubtypeAllowProjectileDecals = array(19),

    FortificationType = {
      None = 0,
      Palisade = 1,
      Walls = 2,
      WallsAndPalisade = 3,
    },

    LocationTemplate = {
      OwnedByFaction = 0,
      Template = array(2),
      Fortification = Const.Tactical.FortificationType.None,
      CutDownTrees = false,
      ForceLineBattle = false,
      ShiftX = 6,
      ShiftY = 0,
      AdditionalRadius = 0,
    },

    HitInfo = {
      DamageRegular = 0.0,
      DamageArmor = 0.0,
      DamageDirect = 0.0,
      DamageFatigue = 0.0,
      DamageMinimum = 0,
      BodyPart = 0,
      BodyDamageMult = 1.0,
      FatalityChanceMult = 1.0,
      DamageInflictedHitpoints = 0,
      DamageInflictedArmor = 0,

      /** @type {any} */
      Injuries = null,

      InjuryThresholdMult = 1.0,

      /** @type {any} */
      Tile = null,

      IsPlayingArmorSound = true,
    },

    DeploymentType = {
      Auto = 0,
      Line = 1,
      LineBack = 2,
      LineForward = 3,
      Pincer = 4,
      Circle = 5,
      Center = 6,
      Edge = 7,
      Camp = 8,
      Random = 9,
      Arena = 10,
      Custom = 11,
      LineCenter = 12,
    },

    CombatInfo = {
      /** @type {any} */
      TerrainTemplate = null,

      /** @type {any} */
      LocationTemplate = null,

      /** @type {any} */
      Tile = null,

      Entities = [],
      Players = [],
      Parties = [],
      Music = [],
      Ambience = array(2),
      AmbienceMinDelay = array(2),
      TemporaryEnemies = [],
      AllyBanners = [],
      EnemyBanners = [],
      Loot = [],
      PlayerDeploymentType = Const.Tactical.DeploymentType.Auto,
      EnemyDeploymentType = Const.Tactical.DeploymentType.Auto,

      /** @type {any} */
      PlayerDeploymentCallback = null,

      /** @type {any} */
      EnemyDeploymentCallback = null,

      /** @type {any} */
      BeforeDeploymentCallback = null,

      /** @type {any} */
      AfterDeploymentCallback = null,

      /** @type {string} */
      CombatID = null,

      MapSeed = 0,
      InCombatAlready = false,
      IsPlayerInitiated = false,
      IsAttackingLocation = false,
      IsWithoutAmbience = false,
      IsFleeingProhibited = false,
      IsLootingProhibited = false,
      IsAutoAssigningBases = true,
      IsUsingSetPlayers = false,
      IsFogOfWarVisible = true,
      IsArenaMode = false,

      /** @returns {any} */
      function getClone();
    },

    ImpactTileSkills = array(2, "stand-in"),
    AttackEffectLash = array(6),
    AttackEffectSlash = array(6),
    AttackEffectThrust = array(6),
    AttackEffectImpale = array(6),
    AttackEffectThresh = array(6),
    AttackEffectStab = array(6),
    AttackEffectSwing = array(6),
    AttackEffectSplit = array(6),
    AttackEffectBash = array(6),
    AttackEffectChop = array(6),
    AttackEffectSplitShield = array(6),
    AttackEffectClaws = array(6),

    Common = {
      /** @type {string} */
      LastAIBehaviorID = null,

      /** @returns {any} */
      function getRandomPlayerName();

      /** @param {any} tile */
      function onSpawnFlies(tile);

      /** @param {any} entity */
      function kill(entity);

      /**
       * @param {any} myTile
       * @param {any} targetTile
       * @param {any} myFaction
       * @param {any} visibleOnly
       * @returns {any}
       */
      function getBlockedTiles(myTile, targetTile, myFaction, visibleOnly = null);

      /**
       * @param {any} tile
       * @param {any} entity
       */
      function onApplyMiasma(tile, entity);

      /**
       * @param {any} tile
       * @param {any} entity
       */
      function onApplyFire(tile, entity);

      /**
       * @param {any} tile
       * @param {any} entity
       */
      function onApplySmoke(tile, entity);

      /** @param {any} actor */
      function checkDrugEffect(actor);
    },

    DustParticles = array(1),
    LichParticles = array(1),
    BloodEffects = array(8),
    BloodSplatters = array(8),
    DecapitateSplatters = array(8),
    SmashSplatters = array(8),
    TerrainDropdownParticles = array(19),
    BurnParticles = array(2),
    FireParticles = array(2),
    AcidParticles = array(1),
    LightningParticles = array(2),
    SmokeParticles = array(2),
    ShrapnelLeftParticles = array(1),
    ShrapnelRightParticles = array(1),
    GruesomeFeastParticles = array(2),
    KrakenDevourParticles = array(2),
    KrakenDevourVictimParticles = array(2),
    DarkflightStartParticles = array(1),
    DarkflightEndParticles = array(1),
    RaiseUndeadParticles = array(2),
    RaiseFromGroundParticles = array(1),
    MiasmaParticles = array(2),
    SandGolemParticles = array(1),
    SpiritWalkEndParticles = array(5),
    SpiritWalkStartParticles = Const.Tactical.SpiritWalkEndParticles,
    FireLanceRightParticles = array(2),
    FireLanceLeftParticles = array(2),
    HandgonneRightParticles = array(3),
    HandgonneLeftParticles = array(3),
    DazeParticles = array(2),
    MortarFireLeftParticles = array(3),
    MortarFireRightParticles = array(3),
    MortarImpactParticles = array(5),
    CorpseExplosionParticles = array(5),
    CorpseExplosionOuterParticles = array(2),
  },

  FactionTrait = {
    None = 0,
    Warmonger = 1,
    Schemer = 2,
    Sheriff = 3,
    Collector = 4,
    Tyrant = 5,
    ManOfThePeople = 6,
    Marauder = 7,
    NobleHouse = 8,
    TradingCompany = 9,
    Settlement = 10,
    Bandit = 11,
    Orc = 12,
    Goblin = 13,
    Undead = 14,
    Zombies = 15,
    Beasts = 16,
    Barbarians = 17,
    OrientalCityState = 18,
    OrientalBandits = 19,
    Actions = array(20),
  },

  FactionArchetypes = array(3),
  CityStateArchetypes = array(3),

  Factions = {
    GlobalMinDelay = 3.0,
    BuildCampTries = 1,
    RelationDecayPerDay = 0.33,
    CyclesOnNewCampaign = 2000,

    /** @type {any} */
    NeutralColor = null,

    /** @type {any} */
    HostileColor = null,

    /** @type {any} */
    PermanentHostileColor = null,

    GreaterEvilStartStrength = 125.0,
    GreaterEvilDailyStrength = -1.0,
    GreaterEvilStrengthOnPartyDestroyed = -2.0,
    GreaterEvilStrengthOnLocationDestroyed = -4.0,
    GreaterEvilStrengthOnCriticalContract = -12.0,
    GreaterEvilStrengthOnCommonContract = -6.0,
    GreaterEvilStrengthOnFailedContract = 6.0,
    GreaterEvilStrengthOnTownDestroyed = 20.0,
  },

  FactionType = {
    None = 0,
    Neutral = 1,
    Player = 1,
    NobleHouse = 2,
    Settlement = 3,
    TradingCompany = 4,
    Bandits = 5,
    Orcs = 6,
    Goblins = 7,
    Undead = 8,
    Zombies = 9,
    Beasts = 10,
    Generic = 11,
    Barbarians = 12,
    OrientalCityState = 13,
    OrientalBandits = 14,
    Arena = 15,
    COUNT = 16,
  },

  Faction = {
    None = 0,
    Player = 1,
    PlayerAnimals = 2,
    Enemy = 3,
    Civilian = 4,
    NobleHouse = 5,
    Bandits = 6,
    Beasts = 7,
    Undead = 8,
    Zombies = 9,
    Orcs = 10,
    Goblins = 11,
    Barbarians = 12,
    OrientalCityState = 13,
    OrientalBandits = 14,
    Arena = 15,
    COUNT = 16,
  },

  FactionColor = array(17),
  FactionBase = array(16, "stand-in"),
  FactionAlliance = array(16),
  GenericFootprints = array(8, "stand-in"),
  OrcFootprints = array(8, "stand-in"),
  BeastFootprints = array(8, "stand-in"),
  UndeadFootprints = array(8, "stand-in"),

  Serialization = {
    Version = 65,
  },

  DLC = {
    Mask = 0,
    Info = [],
    Fangshire = false,
    Lindwurm = false,
    Unhold = false,
    UnholdSupporter = false,
    Wildmen = false,
    WildmenSupporter = false,
    Desert = false,
    DesertSupporter = false,
    Paladins = false,

    /**
     * @param {any} meta
     * @returns {bool}
     */
    function isCompatible(meta);
  },

  Direction = {
    N = 0,
    NE = 1,
    SE = 2,
    S = 3,
    SW = 4,
    NW = 5,
    COUNT = 6,
  },

  DirectionAsBit = {
    N = 1,
    NE = 2,
    SE = 4,
    S = 8,
    SW = 16,
    NW = 32,
  },

  DirectionBit = array(7, 1),

  /**
   * @param {any} dir
   * @returns {any}
   */
  function getNumDirectionBits(dir);

  DirectionStep = array(6),
  DirectionAngle = array(6, 1),

  Direction8 = {
    N = 0,
    NE = 1,
    E = 2,
    SE = 3,
    S = 4,
    SW = 5,
    W = 6,
    NW = 7,
    COUNT = 8,
  },

  Difficulty = {
    Easy = 0,
    Normal = 1,
    Hard = 2,
    BuyPriceMult = array(3, 1.0),
    SellPriceMult = array(3, 1.0),
    EnemyMult = array(3, 1.0),
    PaymentMult = array(3, 1.0),
    RetreatDefenseBonus = array(3, 1),
    XPMult = array(3, 1.0),
    MaxResources = array(3),
  },

  Camera = {
    MouseMoveThreshold = 5,
    MouseScrollThreshold = 50,
    MouseScrollFactor = 14,
  },

  EntityType = {
    Player = -1,
    Necromancer = 0,
    Zombie = 1,
    ZombieYeoman = 2,
    ZombieKnight = 3,
    ZombieBoss = 4,
    SkeletonLight = 5,
    SkeletonMedium = 6,
    SkeletonHeavy = 7,
    SkeletonPriest = 8,
    SkeletonBoss = 9,
    Vampire = 10,
    Ghost = 11,
    Ghoul = 12,
    OrcYoung = 13,
    OrcBerserker = 14,
    OrcWarrior = 15,
    OrcWarlord = 16,
    Militia = 17,
    MilitiaRanged = 18,
    MilitiaVeteran = 19,
    MilitiaCaptain = 20,
    BountyHunter = 21,
    Peasant = 22,
    CaravanHand = 23,
    CaravanGuard = 24,
    CaravanDonkey = 25,
    Footman = 26,
    Greatsword = 27,
    Billman = 28,
    Arbalester = 29,
    StandardBearer = 30,
    Sergeant = 31,
    Knight = 32,
    MilitaryDonkey = 33,
    BanditThug = 34,
    BanditPoacher = 35,
    BanditMarksman = 36,
    BanditRaider = 37,
    BanditLeader = 38,
    GoblinAmbusher = 39,
    GoblinFighter = 40,
    GoblinLeader = 41,
    GoblinShaman = 42,
    GoblinWolfrider = 43,
    Wolf = 44,
    Wardog = 45,
    ArmoredWardog = 46,
    Mercenary = 47,
    MercenaryRanged = 48,
    Swordmaster = 49,
    HedgeKnight = 50,
    MasterArcher = 51,
    GreenskinCatapult = 52,
    Cultist = 53,
    Direwolf = 54,
    Lindwurm = 55,
    Unhold = 56,
    UnholdFrost = 57,
    UnholdBog = 58,
    Spider = 59,
    SpiderEggs = 60,
    Alp = 61,
    Hexe = 62,
    Schrat = 63,
    SchratSmall = 64,
    Wildman = 65,
    Kraken = 66,
    KrakenTentacle = 67,
    ZombieBetrayer = 68,
    AlpShadow = 69,
    BarbarianThrall = 70,
    BarbarianMarauder = 71,
    BarbarianChampion = 72,
    BarbarianDrummer = 73,
    BarbarianBeastmaster = 74,
    BarbarianUnhold = 75,
    BarbarianUnholdFrost = 76,
    BarbarianChosen = 77,
    Warhound = 78,
    TricksterGod = 79,
    BarbarianMadman = 80,
    Serpent = 81,
    SandGolem = 82,
    Hyena = 83,
    Conscript = 84,
    Gunner = 85,
    Officer = 86,
    Engineer = 87,
    Assassin = 88,
    Slave = 89,
    Gladiator = 90,
    Mortar = 91,
    NomadCutthroat = 92,
    NomadOutlaw = 93,
    NomadSlinger = 94,
    NomadArcher = 95,
    NomadLeader = 96,
    DesertStalker = 97,
    Executioner = 98,
    DesertDevil = 99,
    PeasantSouthern = 100,
    SkeletonLich = 101,
    SkeletonLichMirrorImage = 102,
    SkeletonPhylactery = 103,
    ZombieTreasureHunter = 104,
    FlyingSkull = 105,
    Oathbringer = 106,
    LesserFleshGolem = 107,
    GreaterFleshGolem = 108,
    FaultFinder = 109,
    GrandDiviner = 110,
    FleshCradle = 111,

    /**
     * @param {any} id
     * @returns {any}
     */
    function convertOldToNew(id);

    /**
     * @param {any} id
     * @returns {any}
     */
    function getDefaultFaction(id);
  },

  EntityIcon = array(112, "stand-in"),

  Items = {
    Default = {
      /** @type {string} */
      PlayerQuiver = null,

      /** @type {string} */
      PlayerNakedBody = null,

      /** @type {string} */
      PlayerCorpse = null,

      /** @type {string} */
      ShieldDecal = null,

      /** @type {string} */
      GenericItemName = null,

      /** @type {string} */
      GenericItemIcon = null,

      /** @type {any} */
      RaiseShieldOffset = null,

      RaiseShieldDuration = 0.15,
      LowerShieldDuration = 0.4,
      RaiseWeaponDuration = 0.25,
      LowerWeaponDuration = 0.2,
    },

    ItemType = {
      None = 0,
      Loot = 1,
      Crafting = 2,
      Misc = 4,
      Legendary = 8,
      Named = 16,
      Defensive = 32,
      Shield = 64,
      TwoHanded = 128,
      OneHanded = 256,
      RangedWeapon = 512,
      MeleeWeapon = 1024,
      Weapon = 2048,
      Helmet = 4096,
      Armor = 8192,
      Ammo = 16384,
      Accessory = 32768,
      Tool = 65536,
      Usable = 131072,
      Supply = 262144,
      Food = 524288,
      TradeGood = 1048576,
      Quest = 2097152,
    },

    ItemFilter = {
      /** @type {number} */
      Weapons = null,

      /** @type {number} */
      Armor = null,

      /** @type {number} */
      Misc = null,

      Usable = Const.Items.ItemType.Usable,

      /** @type {number} */
      All = null,
    },

    AmmoType = {
      None = 0,
      Arrows = 1,
      Bolts = 2,
      Spears = 4,
      Powder = 8,
    },

    Property = {
      None = 0,
      IgnoresShieldwall = 8,
    },

    InventoryEventType = {
      None = 0,
      Equipped = 1,
      PlacedInBag = 2,
      PlacedInStash = 3,
      PlacedOnGround = 4,
    },

    Paint = {
      None = 0,
      Black = 1,
      WhiteBlue = 2,
      WhiteGreenYellow = 3,
      OrangeRed = 4,
      Red = 5,
    },

    ConditionColor = array(5, "stand-in"),
    NamedArmors = array(6, "stand-in"),
    NamedHelmets = array(6, "stand-in"),
    NamedShields = array(6, "stand-in"),
    NamedBanditShields = array(2, "stand-in"),
    NamedUndeadShields = array(2, "stand-in"),
    NamedOrcShields = array(1, "stand-in"),
    NamedSouthernShields = [],
    NamedOrcWeapons = array(2, "stand-in"),
    NamedGoblinWeapons = array(4, "stand-in"),
    NamedMeleeWeapons = array(15, "stand-in"),
    NamedRangedWeapons = array(4, "stand-in"),

    /** @type {any} */
    NamedWeapons = null,

    NamedBarbarianWeapons = [],
    NamedBarbarianHelmets = [],
    NamedBarbarianArmors = [],
    NamedSouthernWeapons = [],
    NamedSouthernMeleeWeapons = [],
    NamedSouthernHelmets = [],
    NamedSouthernArmors = [],
    NamedUndeadWeapons = array(4, "stand-in"),
  },

  Options = {
    Video = {
      MinResolution = {},
    },
  },

  Perks = {
    Perks = array(11),

    LookupMap = {},

    /**
     * @param {any} perkID
     * @returns {any}
     */
    function findById(perkID);
  },

  Sound = {
    Channel = {
      Master = -1,
      Music = 0,
      Effects = 1,
      Ambience = 2,
    },

    ActorEvent = {
      DamageReceived = 0,
      NoDamageReceived = 1,
      Death = 2,
      Resurrect = 3,
      Flee = 4,
      Idle = 5,
      Attack = 6,
      Move = 7,
      Fatigue = 8,
      Other1 = 9,
      Other2 = 10,
      COUNT = 11,
    },

    ChannelName = array(3, "stand-in"),

    Volume = {
      Skill = 1.0,
      Actor = 1.0,
      ActorIdle = 1.0,
      ActorArmorHit = 1.0,
      ActorNoDamage = 0.35,
      TacticalMovement = 0.75,
      Tactical = 1.0,
      Arena = 0.6,
      Inventory = 0.7,
      RacialEffect = 0.75,
      Ambience = 0.5,
      AmbienceTerrain = 0.8,
      AmbienceOutsideSettlement = 0.4,
      AmbienceInSettlement = 1.3,
      AmbienceTerrainInSettlement = 0.4,
      AmbienceInTactical = 0.4,
      AmbienceInBuilding = 0.5,
    },

    DefaultWeaponEquip = array(3, "stand-in"),
    ClothEquip = array(1, "stand-in"),
    ArmorLeatherImpact = array(3, "stand-in"),
    ArmorChainmailImpact = array(3, "stand-in"),
    ArmorHalfplateImpact = array(3, "stand-in"),
    ArmorBoneImpact = array(5, "stand-in"),
    ArmorUnholdImpact = array(4, "stand-in"),
    JesterImpact = array(1, "stand-in"),
    ShieldDestroyed = array(1, "stand-in"),
    ShieldHitWood = array(3, "stand-in"),
    ShieldHitMetal = array(3, "stand-in"),
    NewRound = array(3, "stand-in"),
    ArenaNewRound = array(4, "stand-in"),
    ArenaStart = array(2, "stand-in"),
    ArenaEnd = array(2, "stand-in"),
    ArenaOutro = array(3, "stand-in"),
    ArenaHit = array(3, "stand-in"),
    ArenaBigHit = array(3, "stand-in"),
    ArenaKill = array(3, "stand-in"),
    ArenaMiss = array(3, "stand-in"),
    ArenaBigMiss = array(3, "stand-in"),
    ArenaShock = array(4, "stand-in"),
    ArenaFlee = array(3, "stand-in"),
    MoneyTransaction = array(3, "stand-in"),
    FastTravelByShip = array(1, "stand-in"),
    Barber = array(1, "stand-in"),
    CraftingGeneral = array(3, "stand-in"),
    CraftingPotion = array(4, "stand-in"),
    TavernRound = array(1, "stand-in"),
    TavernRumor = array(1, "stand-in"),
    DiceThrow = array(3, "stand-in"),
    EnemyDiscoveredOnWorldmap = array(2, "stand-in"),
    CrossFadeTime = 4000,

    /** @type {string} */
    DefaultOnDeathSound = null,

    /** @type {string} */
    OnEnemyDiscovered = null,

    IdleSoundBaseDelay = 60.0,
    IdleSoundReducedDelay = 5.0,
    IdleSoundMinDelay = 5.0,
    AmbienceMinDelay = 2500,
    AmbienceMinDelayAtNight = 7000,
    AmbienceOutsideDelay = 5000,
  },

  Music = {
    CrossFadeTime = 4000,
    MenuTracks = array(1, "stand-in"),
    CreditsTracks = array(1, "stand-in"),
    Retirement1Tracks = array(1, "stand-in"),
    Retirement2Tracks = array(1, "stand-in"),
    Retirement3Tracks = array(1, "stand-in"),
    Retirement4Tracks = array(1, "stand-in"),
    IntroTracks = array(1, "stand-in"),
    SouthernIntroTracks = array(1, "stand-in"),
    WorldmapTracks = array(7, "stand-in"),
    WorldmapTracksGreaterEvil = array(7, "stand-in"),
    WorldmapTracksSouth = array(5, "stand-in"),
    WorldmapTracksGreaterEvilSouth = array(5, "stand-in"),
    VillageTracks = array(2, "stand-in"),
    CityTracks = array(2, "stand-in"),
    StrongholdTracks = array(1, "stand-in"),
    CityStateTracks = array(1, "stand-in"),
    VictoryTracks = array(1, "stand-in"),
    DefeatTracks = array(1, "stand-in"),
    CampfireTracks = array(1, "stand-in"),
    BanditTracks = array(2, "stand-in"),
    NobleTracks = array(2, "stand-in"),
    CivilianTracks = array(1, "stand-in"),
    UndeadTracks = array(3, "stand-in"),
    BeastsTracks = array(2, "stand-in"),
    BeastsTracksSouth = array(2, "stand-in"),
    ArenaTracks = array(1, "stand-in"),
    BarbarianTracks = array(2, "stand-in"),
    OrcsTracks = array(3, "stand-in"),
    GoblinsTracks = array(2, "stand-in"),
    OrientalCityStateTracks = array(2, "stand-in"),
    OrientalBanditTracks = array(2, "stand-in"),
    BattleTracks = array(15),
  },

  SoundAmbience = {
    Rain = array(1),
    RainLight = array(1),
    Blizzard = array(1),
    ArenaBack = array(1),
    ArenaFront = array(24),
    GeneralSettlement = array(48),
    GeneralSettlementAtNight = array(12),
    LargeSettlement = array(51),
    VeryLargeSettlement = array(39),
    CivilianSettlement = array(8),
    GeneralMilitary = array(14),
    GeneralMilitaryAtNight = array(2),
    Terrain = array(19),
    TerrainAtNight = array(19),
  },

  SoundPartyAmbience = array(11),
  HumanSounds = array(6),

  World = {
    Spawn = {
      BanditRoamers = array(19),
      BanditScouts = array(23),
      BanditRaiders = array(87),
      BanditDefenders = array(91),
      BanditBoss = array(52),
      BanditsDisguisedAsDirewolves = array(17),
      Barbarians = array(173),
      BarbarianHunters = array(15),
      BarbarianKing = array(1),
      Direwolves = array(54),
      Ghouls = array(40),
      Lindwurm = array(12),
      Unhold = array(12),
      UnholdFrost = array(12),
      UnholdBog = array(12),
      Spiders = array(28),
      Alps = array(47),
      Schrats = array(18),
      HexenAndMore = array(65),
      HexenAndNoSpiders = array(49),
      Hexen = array(9),
      Kraken = array(1),
      Hyenas = array(54),
      Serpents = array(27),
      SandGolems = array(64),
      GoblinRoamers = array(30),
      GoblinScouts = array(15),
      GoblinRaiders = array(77),
      GoblinDefenders = array(69),
      GoblinBoss = array(34),
      GreenskinHorde = array(97),
      Cultists = array(1),
      Peasants = array(14),
      PeasantsArmed = array(14),
      PeasantsSouthern = array(14),
      BountyHunters = array(18),
      Mercenaries = array(30),
      Militia = array(22),

      Unit = {},

      Troops = {},

      Caravan = array(16),
      CaravanEscort = array(6),
      Noble = array(93),
      NobleCaravan = array(23),
      NomadRoamers = array(25),
      NomadRaiders = array(97),
      NomadDefenders = array(116),
      OrcRoamers = array(12),
      OrcScouts = array(17),
      OrcRaiders = array(56),
      OrcDefenders = array(40),
      OrcBoss = array(25),
      YoungOrcsOnly = array(15),
      YoungOrcsAndBerserkers = array(25),
      BerserkersOnly = array(18),
      Southern = array(98),
      CaravanSouthern = array(23),
      CaravanSouthernEscort = array(6),
      Slaves = array(23),
      NorthernSlaves = array(23),
      Assassins = array(10),
      UndeadArmy = array(95),
      Vampires = array(19),
      VampiresAndSkeletons = array(22),
      UndeadScourge = array(146),
      Zombies = array(69),
      Ghosts = array(20),
      ZombiesAndGhouls = array(19),
      ZombiesAndGhosts = array(21),
      Necromancer = array(64),
      NecromancerSouthern = array(23),
      ZombiesLight = array(24),
      ZombiesOrZombiesAndGhosts = [],
      ZombiesOrZombiesAndGhouls = [],
    },

    DetailType = {
      None = 0,
      Road = 1,
      River = 2,
      Swamp = 4,
      Hills = 8,
      Shore = 16,
      NotCompatibleWithRoad = 32,
      Lighting = 64,
      Houses = 128,
      Footprints = 256,
    },

    TerrainType = {
      Impassable = 0,
      Ocean = 1,
      Land = 2,
      Plains = 2,
      Swamp = 3,
      Hills = 4,
      Forest = 5,
      SnowyForest = 6,
      LeaveForest = 7,
      AutumnForest = 8,
      Mountains = 9,
      Urban = 10,
      Farmland = 11,
      Snow = 12,
      Badlands = 13,
      Tundra = 14,
      Steppe = 15,
      Shore = 16,
      Desert = 17,
      Oasis = 18,
      COUNT = 19,
    },

    TerrainScript = array(19, "stand-in"),
    TerrainTypeSpeedMult = array(19, 1.0),
    TerrainTypeVisibilityMult = array(19, 1.0),
    TerrainTypeVisionRadiusMult = array(19, 1.0),
    TerrainFoodConsumption = array(19, 1.0),
    TerrainTypeLineBattle = array(19),

    TerrainTacticalType = {
      Impassable = 0,
      Plains = 1,
      Swamp = 2,
      Hills = 3,
      SnowyHills = 4,
      Forest = 5,
      SnowyForest = 6,
      ForestHills = 7,
      LightForest = 8,
      LeaveForest = 9,
      AutumnForest = 10,
      Mountains = 11,
      Urban = 12,
      Farmland = 13,
      Snow = 14,
      Badlands = 15,
      Highlands = 16,
      HighlandsHills = 17,
      Steppe = 18,
      SteppeHills = 19,
      Shore = 20,
      Quarry = 21,
      Desert = 22,
      DesertHills = 23,
      Oasis = 24,
      COUNT = 25,
    },

    TerrainTacticalTemplate = array(25, "stand-in"),
    TerrainTacticalImage = array(25, "stand-in"),
    TerrainSettlementImages = array(19),

    ZLevel = {
      Terrain = 30,
      River = 20,
      Road = 0,
      Object = -10,
      Location = -20,
      Particles = -30,
    },

    MovementSettings = {
      GlobalMult = 0.75,
      NighttimeMult = 0.75,
      NotPlayerMult = 0.95,
      RoadMult = 1.5,
      RiverMult = 0.75,
      Speed = 100.0,
      SlowDownPartyPerTroop = 0.015,
      PlayerDirectMoveRadius = 400.0,
    },

    SpeedSettings = {
      FastMult = 2.0,
      EscortMult = 3.75,
      CampMult = 3.0,
    },

    CombatSettings = {
      CombatDistance = 100,
      CombatPlayerDistance = 100,
      CombatTickTime = 3.0,
      CombatStrengthMult = 0.4,
    },

    GreaterEvilType = {
      Random = 0,
      CivilWar = 1,
      Greenskins = 2,
      Undead = 3,
      HolyWar = 4,
      None = 255,
    },

    GreaterEvilTypeBit = {
      Random = 0,
      CivilWar = 1,
      Greenskins = 2,
      Undead = 4,
      HolyWar = 8,

      /** @type {number} */
      All = null,
    },

    GreaterEvilPhase = {
      NotSet = 0,
      Warning = 1,
      Live = 2,
    },

    FootprintsType = {
      None = 0,
      Nobles = 1,
      CityState = 2,
      Caravan = 3,
      Peasants = 4,
      Militia = 5,
      Refugees = 6,
      Brigands = 7,
      Undead = 8,
      Orcs = 9,
      Goblins = 10,
      Barbarians = 11,
      Nomads = 12,
      Direwolves = 13,
      Ghouls = 14,
      Hyenas = 15,
      Serpents = 16,
      Spiders = 17,
      Unholds = 18,
      Alps = 19,
      Hexen = 20,
      Schrats = 21,
      Kraken = 22,
      SandGolems = 23,
      Lindwurms = 24,
      Mercenaries = 25,
      COUNT = 26,
    },

    Settings = {
      SizeX = 140,
      SizeY = 140,
      LandMassMult = 1.5,
      WaterConnectivity = 38,
      MinLandToWaterRatio = 1.7,
      MinDesertTiles = 2400,
      Snowline = 0.9,
      Vision = 500.0,
    },

    TerrainTypeNavCost = array(1, 1),
    TerrainTypeNavCost_Sneak = array(1, 1),
    TerrainTypeNavCost_Ship = array(1, 1),
    TerrainTypeNavCost_Flat = array(1, 1),

    RoadBrushes = {
      /**
       * @param {any} d
       * @param {any} brush
       */
      function add(d, brush);

      /**
       * @param {any} d
       * @returns {any}
       */
      function has(d);

      /**
       * @param {any} d
       * @returns {any}
       */
      function get(d);
    },

    TerrainBridgeBrushes = array(6, "stand-in"),

    RiverBrushes = {
      /**
       * @param {any} d
       * @param {any} brush
       */
      function add(d, brush);

      /**
       * @param {any} d
       * @returns {any}
       */
      function get(d);
    },

    BridgeBrushes = {
      /**
       * @param {any} d
       * @param {any} brush
       */
      function add(d, brush);

      /**
       * @param {any} d
       * @returns {any}
       */
      function get(d);
    },

    CrossingBrushes = {
      /**
       * @param {any} d
       * @param {any} brush
       */
      function add(d, brush);

      /**
       * @param {any} d
       * @returns {any}
       */
      function get(d);
    },

    ShoreBrushes = {
      /**
       * @param {any} d
       * @param {any} brush
       */
      function add(d, brush);

      /**
       * @param {any} d
       * @returns {any}
       */
      function get(d);
    },

    TimeOfDay = {
      Dawn = 0,
      Morning = 1,
      Midday = 2,
      Afternoon = 3,
      Evening = 4,
      Dusk = 5,
      Night = 6,
      EarlyMorning = 7,
    },

    Buildings = {
      Barbers = 0,
      Kennels = 0,
      Fletchers = 0,
      Temples = 0,
      Taxidermists = 0,
      TaxidermistsOriental = 0,
      Alchemists = 0,
      Arenas = 0,
      ArmorsmithsOriental = 0,
      WeaponsmithsOriental = 0,
      function reset();
    },

    AI = {
      VerboseMode = false,
      BenchmarkMode = false,
      PathfindingDebugMode = false,
      VisionDebugMode = false,
      VisualizeNameOfLocations = true,
      VisualizeNameOfUnits = true,
      VisualizeOrders = false,
      VisualizeStrength = true,
      AllottedTimePerEvaluationRun = 0.004,
      RefreshTime = 1.0,

      Controller = {},

      Behavior = {},
    },

    Assets = {
      NewCampaignEquipment = array(1, "stand-in"),
      MedicinePerHitpoint = 0.1,
      MedicinePerInjuryDay = 1.0,
      HitpointsPerHour = 1,
      ArmorPartsPerArmor = 0.067,
      ArmorPerHour = 3,

      /** @type {number} */
      FoodConsumptionMult = null,

      CostToRepairPerPoint = 2,
      ReputationOnVictory = 5,
      ReputationOnVictoryVSLocation = 10,
      ReputationOnLoss = -15,
      ReputationOnContractCancel = -100,
      ReputationOnContractSuccess = 25,
      ReputationOnContractPoor = -25,
      ReputationOnContractFail = -75,
      ReputationOnContractBetrayal = -200,
      ReputationOnAmbition = 100,
      ReputationOnOathAmbition = 50,
      ReputationOnOathBonusObjective = 100,
      ReputationOnArenaCancel = -50,
      ReputationDaily = -3,
      RelationDecayPerDayCivilian = 0.25,
      RelationDecayPerDayNoble = 0.25,
      RelationContractCancel = -10.0,
      RelationContractCancelAdvance = -10.0,
      RelationCivilianContractSuccess = 10.0,
      RelationCivilianContractPoor = 5.0,
      RelationCivilianContractFail = -20.0,
      RelationNobleContractSuccess = 5.0,
      RelationNobleContractPoor = 2.5,
      RelationNobleContractFail = -10.0,
      RelationContractNegotiationsFail = -2.5,
      RelationAttacked = -30.0,
      RelationBetrayal = -100.0,
      RelationMajorOffense = -30.0,
      RelationOffense = -20.0,
      RelationMinorOffense = -10.0,
      RelationFavor = 15.0,
      RelationUnitKilled = -0.5,

      /** @type {number} */
      RelationTimeOut = null,

      ContractRewardPOW = 1.3,
      BaseBuyPrice = 1.0,
      BaseSellPrice = 0.15,
      BaseLootSellPrice = 0.95,
      SellPriceNotProducedHere = 1.01,
      BuyPriceNotProducedHere = 1.5,
      BuyPriceNotLocalCulture = 1.5,
      SellPriceNotLocalCulture = 1.1,
      BaseWoundTreatmentPrice = 20,
    },

    InventoryUpgradeCosts = array(3, 1),

    Common = {
      WeightMode = {},

      /**
       * @param {any} list
       * @returns {any}
       */
      function generateName(list);

      /**
       * @param {any} party
       * @param {any} troop
       * @param {any} updateStrength
       * @param {any} minibossify
       * @returns {any}
       */
      function addTroop(party, troop, updateStrength = null, minibossify = null);

      /**
       * @param {any} party
       * @param {any} location
       */
      function despawnParty(party, location);

      /**
       * @param {any} party
       * @param {any} partyList
       * @param {any} resources
       * @param {any} minibossify
       * @param {any} weightMode
       * @returns {any}
       */
      function assignTroops(party, partyList, resources, minibossify = null, weightMode = null);

      /**
       * @param {any} into
       * @param {any} partyList
       * @param {any} resources
       * @param {any} faction
       * @param {any} minibossify
       */
      function addUnitsToCombat(into, partyList, resources, faction, minibossify = null);

      /**
       * @param {any} from
       * @param {any} to
       * @param {any} type
       * @param {any} infoType
       * @param {any} scale
       * @param {any} visibility
       * @param {any} additionalStayTime
       */
      function addFootprintsFromTo(from, to, type, infoType, scale = null, visibility = null, additionalStayTime = null);

      /**
       * @param {any} x
       * @param {any} y
       * @param {any} width
       * @param {any} height
       * @returns {any}
       */
      function getRect(x, y, width, height);

      /**
       * @param {any} rect
       * @param {any} minDistToLocations
       * @returns {any}
       */
      function getTileToSpawnLocation(rect, minDistToLocations = null);
    },

    LocationNames = {
      VillageWestern = array(42, "stand-in"),
      CityWestern = array(8, "stand-in"),
      GuardTower = array(14, "stand-in"),
      Castle = array(13, "stand-in"),
      BanditCamp = array(57, "stand-in"),
      OrcCamp = array(47, "stand-in"),
      GoblinBase = array(35, "stand-in"),
      Crypt = array(52, "stand-in"),
      MassGrave = array(37, "stand-in"),
      VampireCoven = array(42, "stand-in"),
      Ruins = array(51, "stand-in"),
      BuriedCastle = array(41, "stand-in"),
      Hideout = array(46, "stand-in"),
      GreenskinCamp = array(33, "stand-in"),
      GoblinCamp = array(31, "stand-in"),
      NecromancerLair = array(41, "stand-in"),
      Graveyard = array(36, "stand-in"),
      OrcCave = array(27, "stand-in"),
      BarbarianShelter = array(15, "stand-in"),
      BarbarianCamp = array(13, "stand-in"),
      BarbarianSanctuary = array(14, "stand-in"),
      NomadTents = array(16, "stand-in"),
      HiddenCamp = array(20, "stand-in"),
      NomadTentCity = array(10, "stand-in"),
      AncientRuins = array(19, "stand-in"),
    },

    LocationType = {
      None = 0,
      Settlement = 1,
      AttachedLocation = 2,
      Lair = 4,
      Mobile = 8,
      Passive = 16,
      Inactive = 32,
      Unique = 64,
      Exploration = 128,
    },

    LocationSettings = {
      ZOffset = 100,
      GlobalResourcesRate = 1.0,
    },

    SmokeParticles = array(1),
    FireParticles = array(1),
    CampSmokeParticles = array(1),
    CampFireParticles = array(1),
    SmelterSmokeParticles = array(1),
    BlizzardParticles = array(2),

    PartyRole = {
      None = 0,
      Raider = 1,
      Defender = 2,
      Caravan = 3,
      Assault = 4,
      Patrol = 5,
      Scout = 6,
      Roamer = 7,
      Ambusher = 8,
    },

    PartyAgent = array(9, "stand-in"),

    Culture = {
      Neutral = 0,
      Northern = 1,
      Southern = 2,
    },

    Settlements = {
      Villages = [],
      Villages_small_coast = array(1),
      Villages_small = array(8),
      Villages_medium_coast = array(1),
      Villages_medium = array(8),
      Villages_large_coast = array(1),
      Villages_large = array(7),
      Fortifications_small = array(8),
      Fortifications_medium = array(8),
      Fortifications_large = array(7),
      CityStates = array(1),
      Master = array(9),
    },
  },

  TipOfTheDay = array(116, "stand-in"),
  LoadingScreens = array(8, "stand-in"),

  CharacterScreen = {
    InventoryMode = {
      Stash = 1,
      Ground = 2,
      BattlePreparation = 3,
    },

    ErrorCode = {
      Undefined = 0,
      FailedToFindEntity = 1,
      FailedToAcquireInventory = 2,
      FailedToAcquireStash = 3,
      FailedToAcquireGroundItems = 4,
      FailedToFindGroundItem = 5,
      FailedToFindStashItem = 6,
      FailedToFindBagItem = 7,
      FailedToRemoveItemFromBag = 8,
      FailedToRemoveItemFromTargetSlot = 9,
      FailedToRemoveItemFromSourceSlot = 10,
      FailedToEquipBagItem = 11,
      FailedToEquipGroundItem = 12,
      FailedToEquipStashItem = 13,
      FailedToPutItemIntoBag = 14,
      FailedToPutGroundItemIntoBag = 15,
      FailedToPutStashItemIntoBag = 17,
      ItemAlreadyWithinBag = 20,
      ItemIsNotChangableInBattle = 21,
      ItemIsNotAssignedToAnySlot = 22,
      NotEnoughActionPoints = 30,
      NotEnoughBagSpace = 31,
      NotEnoughStashSpace = 32,
      OnlyActiveEntityIsAllowedToChangeItems = 40,
      FailedToUnlockPerk = 50,
    },
  },

  CharacterMaxValue = {
    Bravery = 100,
    MeleeDefense = 100,
    RangedDefense = 100,
    MeleeSkill = 100,
    RangedSkill = 100,
    Vision = 10,
    Initiative = 120,
    Hitchance = 100,
    RegularDamage = 140,
    ArmorDamage = 200,
  },

  UI = {
    Cursor = {
      /** @type {string} */
      Boot = null,

      /** @type {string} */
      Denied = null,

      /** @type {string} */
      Hand = null,

      /** @type {string} */
      Hourglass = null,

      /** @type {string} */
      Rotate = null,

      /** @type {string} */
      Sword = null,

      /** @type {string} */
      Attack = null,

      /** @type {string} */
      Scroll = null,

      /** @type {string} */
      Drink = null,

      /** @type {string} */
      Give = null,

      /** @type {string} */
      Bandage = null,

      /** @type {string} */
      Rotation = null,

      /** @type {string} */
      Enter = null,
    },

    Color = {
      /** @type {string} */
      PositiveValue = null,

      /** @type {string} */
      NegativeValue = null,

      /** @type {string} */
      DamageValue = null,

      /** @type {string} */
      PositiveEventValue = null,

      /** @type {string} */
      NegativeEventValue = null,
    },

    /**
     * A character's name in the colour of his side.
     * @param {any} entity
     * @returns {string}
     */
    function getColorizedEntityName(entity);

    /**
     * A text in a colour, as the game's markup has it.
     * @param {any} string
     * @param {any} color
     * @returns {string}
     */
    function getColorized(string, color);

    Error = {
      Undefined = 0,
      RosterEntryNotFound = 1,
      NotEnoughMoney = 10,
      NotEnoughRosterSpace = 11,
      NotEnoughStashSpace = 12,
      FoundLootListIsEmpty = 13,
    },

    Swap = {
      CanSwap = 0,
      ConfirmReplaceSwap = 1,
      ConfirmNoReplaceSwap = 2,
      DoNotSwap = 3,
    },

    ItemOwner = {
      Stash = 0,
      Shop = 1,
      Ground = 2,
      Bag = 3,
      Paperdoll = 4,
      Loot = 5,
      Entity = 6,
    },

    /**
     * @param {any} errorCode
     * @returns {any}
     */
    function convertErrorToUIData(errorCode);
  },
}
