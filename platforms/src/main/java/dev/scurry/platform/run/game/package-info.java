/**
 * What stands in for a game in one VM: its declared API, the names that are guessed from their use,
 * and virtual time.
 */
package dev.scurry.platform.run.game;
