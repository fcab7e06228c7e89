// Names that are passed as strings in CS:GO. Written by ./bench import-source.

/** @typedef */
Classname <- {
  ["player"] = CBaseMultiplayerPlayer,
}
