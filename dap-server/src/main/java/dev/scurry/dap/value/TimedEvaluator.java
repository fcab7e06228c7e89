package dev.scurry.dap.value;

import dev.scurry.api.Value;
import dev.scurry.api.debug.DebugException;
import dev.scurry.api.debug.Snippet;
import dev.scurry.api.debug.StackFrame;
import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Evaluates code in one frame, or in none, and never for long. */
public final class TimedEvaluator {
  private static final Duration LIMIT = Duration.ofSeconds(3);

  public final Probe probe;
  public final @Nullable StackFrame frame;

  /** The variables that the debugger adds to those of the frame. */
  final Map<String, Value> extras;

  private final BooleanSupplier isAbandoned;
  private boolean hasTimedOut;

  /** Why an evaluation has no value, in words for the user. */
  public static final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    public final boolean isTimeout;

    Failure(@Nullable String message, boolean isTimeout) {
      super(message, null, false, false);
      this.isTimeout = isTimeout;
    }
  }

  public TimedEvaluator(
      Probe probe,
      @Nullable StackFrame frame,
      Map<String, Value> extras,
      BooleanSupplier isAbandoned) {
    this.probe = probe;
    this.frame = frame;
    this.extras = extras;
    this.isAbandoned = isAbandoned;
  }

  public Value evaluate(Snippet snippet) throws Failure {
    return evaluate(snippet, LIMIT);
  }

  Value evaluate(Snippet snippet, Duration limit) throws Failure {
    long deadline = System.nanoTime() + limit.toNanos();
    hasTimedOut = false;
    try {
      return probe.engine.evaluate(
          snippet,
          frame,
          extras,
          () -> {
            hasTimedOut = System.nanoTime() - deadline > 0;
            return hasTimedOut || isAbandoned.getAsBoolean();
          });
    } catch (DebugException failure) {
      String timeout = "the evaluation timed out after " + limit.toSeconds() + " seconds";
      throw new Failure(hasTimedOut ? timeout : failure.getMessage(), hasTimedOut);
    }
  }

  /** The value of an expression, if it can be had without side effects. */
  @Nullable Value peek(String expression) {
    try {
      return evaluate(Snippet.readOnly(expression));
    } catch (Failure none) {
      return null;
    }
  }
}
