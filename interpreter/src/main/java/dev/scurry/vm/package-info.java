/**
 * Threads, frames and calls. {@link dev.scurry.vm.Instructions} defines what every instruction
 * does, in terms of {@code operations}; {@code fast} only does the common cases sooner. The
 * sub-packages are rooms of one machine, and share its insides. Nothing here touches the world
 * outside.
 */
package dev.scurry.vm;
