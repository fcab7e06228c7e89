package dev.scurry.api.debug;

import dev.scurry.api.Value;

/**
 * Hears of what a script does. Each method runs on the script's Java thread, and the script waits
 * for it: to stop the script, block.
 */
public interface DebugListener {
  /** A text was compiled, and none of it has run. This is the time to arm its points. */
  default void loaded(Source source) {}

  /** The innermost call is about to pass an armed point. */
  default void reached(StackFrame frame, Point point) {}

  /**
   * A script function was entered, a generator resumed or a thread woken. A tail call keeps the
   * depth of the call that it replaces. Only while {@linkplain Debugger#traceCalls tracing}.
   */
  default void called(StackFrame frame) {}

  /**
   * A script function or a native one is about to return or yield. A call that an error ends does
   * not return. Only while {@linkplain Debugger#traceCalls tracing}.
   */
  default void returning(StackFrame frame, Value result) {}

  /**
   * An error was thrown, and no call has ended yet.
   *
   * @param willBeCaught whether a {@code catch} clause awaits it, on this thread or one that waits
   *     for it, or it only means that a metamethod declines. What the host catches is not foreseen.
   */
  default void thrown(StackFrame frame, Value error, boolean willBeCaught) {}

  /** The answer to {@link Debugger#requestPoll}. */
  default void polled(StackFrame frame) {}
}
