package dev.scurry.vm.operations;

import org.jspecify.annotations.Nullable;

/**
 * A last resort for a slot that script code reads or sets and that is nowhere to be found. It is
 * asked just before the error, so {@code in}, {@code foreach} and {@code rawget} never see it.
 *
 * <p>{@code reachesRoot} says that the object is the code's {@code this}, so that the root table
 * was searched too.
 */
public interface AbsentSlots {
  /** The value to go on with, or null to let the access fail. */
  @Nullable Object get(Object self, Object key, boolean reachesRoot);

  /** Returns whether it took the value. */
  boolean set(Object self, Object key, Object value, boolean reachesRoot);
}
