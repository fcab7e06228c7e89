/**
 * What declaration files declare, merged into one tree of names. Stand-ins are built from it. It
 * touches no VM.
 */
package dev.scurry.platform.declared;
