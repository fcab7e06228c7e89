package dev.scurry.api;

import org.jspecify.annotations.Nullable;

/**
 * A Java function that scripts can call, written the short way.
 *
 * @see Squirrel#define
 * @see StackFunction
 */
@FunctionalInterface
public interface HostFunction {
  /**
   * Runs the function.
   *
   * @return its result, which is converted as by {@link Squirrel#valueOf}
   * @throws Exception to raise a Squirrel error. A {@link SquirrelException} raises its value; any
   *     other raises its message, and stays on as the error's cause
   */
  @Nullable Object call(Arguments arguments) throws Exception;
}
