package dev.scurry.api;

/**
 * A Java function that scripts can call, written against the stack: the {@code SQFUNCTION} of the C
 * API.
 *
 * @see ClosureOps#newClosure
 * @see HostFunction
 */
@FunctionalInterface
public interface StackFunction {
  /**
   * Runs the function.
   *
   * @param stack holds {@code this} at index 1, then the arguments, then the free variables.
   *     Whatever is left on it is dropped when the function returns
   * @throws Exception to raise a Squirrel error. A {@link SquirrelException} raises its value; any
   *     other raises its message, and stays on as the error's cause
   */
  Outcome call(ValueStack stack) throws Exception;
}
