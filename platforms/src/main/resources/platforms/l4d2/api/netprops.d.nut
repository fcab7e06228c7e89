// The netprops of Left 4 Dead 2. Written by ./bench import-source.

/** @typedef */
EntityProp <- [
  "m_carryAttacker", "m_pummelAttacker",
]

/** @typedef */
FloatProp <- [
  "m_Collision.m_flRadius",
]

/** @typedef */
IntProp <- [
  "m_Glow.m_bFlashing", "m_Glow.m_glowColorOverride", "m_Glow.m_iGlowType", "m_Glow.m_nGlowRange",
  "m_Glow.m_nGlowRangeMin", "m_hGroundEntity", "m_isGoingToDie", "m_isIncapacitated", "m_itemCount", "m_nBlockType",
  "m_type",
]

/** @typedef */
StringProp <- [
  "m_strMapSetScriptName", "m_szPopulation",
]

/** @typedef */
VectorProp <- [
  "m_climbableNormal", "m_vecSpecifiedSurroundingMaxs",
]
