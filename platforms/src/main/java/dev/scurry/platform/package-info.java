/**
 * What a platform is, and how one is read from its folder or from the jar. It touches no VM and no
 * user's script.
 */
package dev.scurry.platform;
