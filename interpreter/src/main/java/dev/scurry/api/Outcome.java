package dev.scurry.api;

import dev.scurry.runtime.Null;
import dev.scurry.vm.SqThread;

/**
 * How a {@link StackFunction} ends: with one of the two constants, or with what {@link
 * CallOps#tailCall} or {@link ThreadOps#suspend} returned.
 */
public final class Outcome {
  /** The function returns {@code null}. In C, it would return 0. */
  public static final Outcome NOTHING = new Outcome(Null.NULL, false);

  /** The function returns the value on top of the stack. In C, it would return 1. */
  public static final Outcome VALUE = new Outcome(Null.NULL, false);

  private final Object result;
  private final boolean suspends;

  Outcome(Object result, boolean suspends) {
    this.result = result;
    this.suspends = suspends;
  }

  Object carryOut(SqThread thread) {
    if (suspends) {
      thread.suspend();
    }
    return result;
  }
}
