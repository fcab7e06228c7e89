/**
 * The two tiers that run code: the dispatch loop, and routines that call the same fast paths
 * without it. A fast path does the common case of an instruction, or else nothing at all.
 */
package dev.scurry.vm.fast;
