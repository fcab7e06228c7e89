package dev.scurry.dap.control;

import dev.scurry.adapter.Texts;
import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.Position;
import dev.scurry.api.debug.ScriptFunction;
import dev.scurry.api.debug.ScriptThread;
import dev.scurry.api.debug.Source;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.dap.past.DebuggedRun;
import dev.scurry.dap.trap.Arming;
import dev.scurry.dap.trap.Skipping;
import org.jspecify.annotations.Nullable;

/**
 * Decides where a step ends. It follows one call, its anchor, known by thread and depth; so deeper
 * calls of the same function don't confuse it. The anchor moves to a call that the step enters, and
 * to a native caller, in which there is nowhere to stop.
 */
final class PendingStep {
  enum Kind {
    IN,
    OVER,
    OUT
  }

  private static final int NO_LINE = 0;

  final String reason;

  private final Kind kind;
  private final Arming arming;
  private final Skipping skipping;

  /** The source in which the step began, which it does not skip. */
  private final @Nullable Source home;

  /** Null between the host's calls, when any script code will do. */
  private @Nullable ScriptThread thread;

  private int depth;
  private boolean isAnchorNative;

  /** Whether only the anchor's return can end the step. */
  private boolean skipsAnchor;

  /** The line to leave. The step also ends where it began, so a one-line loop steps by turns. */
  private int line = NO_LINE;

  private @Nullable Source source;

  private @Nullable Point origin;

  /** The one call that an otherwise plain step over is to enter. */
  private @Nullable Point target;

  private boolean isAtTarget;

  /** The first anchor, for as long as nothing before its end can matter but its own points. */
  private @Nullable StackFrame quietUntil;

  private PendingStep(String reason, Kind kind, @Nullable ScriptFunction start, DebuggedRun run) {
    this.reason = reason;
    this.kind = kind;
    arming = run.arming;
    skipping = run.context.skipping();
    home = start == null ? null : start.source();
  }

  /** A step from a script function's frame, which stands at {@code origin} if at any point. */
  static PendingStep from(
      StackFrame frame,
      @Nullable Point origin,
      Kind kind,
      @Nullable Point target,
      DebuggedRun run) {
    PendingStep step =
        new PendingStep("step", target == null ? kind : Kind.OVER, frame.function(), run);
    step.skipsAnchor = kind == Kind.OUT;
    step.anchorTo(frame, !step.skipsAnchor);
    Position position = frame.position();
    step.line = position == null ? NO_LINE : position.line();
    step.source = Texts.sourceOf(frame);
    step.origin = origin;
    step.target = target;
    step.isAtTarget = target != null && target == origin;
    step.quietUntil = kind == Kind.IN ? null : frame;
    return step;
  }

  /** Ends at the first statement of the code that is about to run. */
  static PendingStep toStart(String reason, ScriptFunction function, DebuggedRun run) {
    run.arming.stepIn(function);
    return new PendingStep(reason, Kind.IN, function, run);
  }

  /** Asks for no more call events than it needs, so that what it steps over runs at full speed. */
  void trace(Debugger debugger) {
    if (quietUntil == null) {
      debugger.traceCalls(true);
    } else {
      debugger.traceCallsFromEndOf(quietUntil);
    }
  }

  boolean endsAt(StackFrame frame, Point point) {
    boolean isInAnchor = isAnchor(frame);
    if (isInAnchor) {
      isAtTarget = point == target;
    }
    if (point.isCall() || functionIn(frame) == null) {
      return false;
    }
    if (!isInAnchor) {
      return hasLeftAnchorFor(frame);
    }
    boolean hasMoved =
        point.position().line() != line || Texts.sourceOf(point) != source || point == origin;
    if (origin == null || origin.isCall()) {
      origin = point;
    }
    return hasMoved && !skipsAnchor;
  }

  void called(StackFrame frame) {
    boolean isNextCallback = isAnchorNative && kind != Kind.OUT;
    boolean enters =
        kind == Kind.IN || isAtTarget || isNextCallback || (thread == null && kind != Kind.OUT);
    if (enters && functionIn(frame) != null) {
      anchorTo(frame, true);
      skipsAnchor = false;
    } else if (isAnchor(frame) && frame.hasJustStarted()) {
      quietUntil = null;
      skipsAnchor = true; // A tail call: what is left of the anchor is to return its result.
    }
  }

  /** The frame in which to stop, as if the call had already returned there; or null to go on. */
  @Nullable StackFrame endsOnReturnOf(StackFrame frame) {
    if (!isAnchor(frame) && (thread == null || !hasLeftAnchorFor(frame))) {
      isAtTarget &= !isAt(frame, depth + 1);
      return null;
    }
    quietUntil = null;
    StackFrame caller = Skipping.outward(frame);
    if (caller == null) {
      thread = null;
    } else if (functionIn(caller) == null) {
      anchorTo(caller, false);
    } else {
      return caller;
    }
    return null;
  }

  /** The error may end the anchor, and be caught in any of the calls that wait for it. */
  void thrown(StackFrame innermost, boolean willBeCaught) {
    quietUntil = null;
    for (StackFrame frame = innermost; frame != null; frame = Skipping.outward(frame)) {
      ScriptFunction function = functionIn(frame);
      if (function != null) {
        arming.stepIn(function);
      }
    }
    if (!willBeCaught) {
      thread = null;
    }
  }

  /** Whether it has stepped out to the host, which leaves it nowhere to end. */
  boolean isOver() {
    return thread == null && kind == Kind.OUT;
  }

  /** Null for a native function, and for a skipped one, which a step treats alike. */
  private @Nullable ScriptFunction functionIn(StackFrame frame) {
    ScriptFunction function = frame.function();
    return function != null && (function.source() == home || !skipping.skips(function.source()))
        ? function
        : null;
  }

  private void anchorTo(StackFrame frame, boolean arms) {
    ScriptFunction function = functionIn(frame);
    thread = frame.thread();
    depth = frame.depth();
    isAnchorNative = function == null;
    line = NO_LINE;
    target = null;
    isAtTarget = false;
    if (arms && function != null) {
      arming.stepIn(function);
    }
  }

  private boolean isAnchor(StackFrame frame) {
    return isAt(frame, depth);
  }

  private boolean isAt(StackFrame frame, int wantedDepth) {
    return frame.depth() == wantedDepth && frame.thread().equals(thread);
  }

  /**
   * A step in follows control to another thread. Other steps wait for their own, while it lives.
   */
  private boolean hasLeftAnchorFor(StackFrame frame) {
    if (thread == null) {
      return true;
    }
    if (frame.thread().equals(thread)) {
      return frame.depth() < depth;
    }
    return thread.top() == null || (kind == Kind.IN && thread.isSuspended());
  }
}
