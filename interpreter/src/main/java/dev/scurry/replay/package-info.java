/**
 * Records what a program takes from the world, so that the debugger can run it again to an earlier
 * moment. It is exported only to the debug adapter. Start at {@link dev.scurry.replay.Take}.
 */
package dev.scurry.replay;
