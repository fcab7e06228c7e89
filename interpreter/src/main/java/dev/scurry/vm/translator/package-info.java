/**
 * Turns hot functions into JVM classes. It adds no meaning to any instruction: it picks, by the
 * types that were seen, among the fast paths of {@code vm}, and guards that choice. When a guard
 * fails, the dispatch loop takes over.
 */
package dev.scurry.vm.translator;
