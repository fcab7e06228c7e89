/**
 * Runs a platform's stand-in scripts and gives them their kit, the local {@code scurry}. Through
 * it, a user calls a function.
 */
package dev.scurry.platform.run.kit;
