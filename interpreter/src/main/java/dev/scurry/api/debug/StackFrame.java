package dev.scurry.api.debug;

import dev.scurry.api.Value;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.DebugInfo;
import dev.scurry.runtime.SqString;
import dev.scurry.vm.debug.Activation;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A call that has not ended, as it stands now. Once the call goes on, reading or writing its
 * variables throws {@link IllegalStateException}.
 */
public final class StackFrame {
  final Activation activation;

  private final Debugger debugger;
  private final ScriptThread thread;
  private final @Nullable Point point;
  private final boolean hasJustStarted;

  StackFrame(
      Debugger debugger,
      ScriptThread thread,
      Activation activation,
      @Nullable Point point,
      boolean hasJustStarted) {
    this.debugger = debugger;
    this.thread = thread;
    this.activation = activation;
    this.point = point;
    this.hasJustStarted = hasJustStarted;
  }

  public ScriptThread thread() {
    return thread;
  }

  /** The number of calls on its thread, up to and including this one. */
  public int depth() {
    return activation.depth();
  }

  /** The next call out on the same thread, if there is one. */
  public @Nullable StackFrame caller() {
    Activation caller = activation.caller();
    return caller == null ? null : new StackFrame(debugger, thread, caller, null, false);
  }

  /** False once the call has gone on, as when an evaluation wakes its thread. */
  public boolean isCurrent() {
    return activation.isCurrent();
  }

  /** The {@linkplain ScriptFunction#name name} of the function, which may be a native one. */
  public String name() {
    ScriptFunction function = function();
    if (function != null) {
      return function.name();
    }
    SqString name = activation.function.name();
    return name == null ? DebugInfo.ANONYMOUS : name.toString();
  }

  /** The code that runs here; null for a native function. */
  public @Nullable ScriptFunction function() {
    return activation.function instanceof Closure closure
        ? debugger.functionOf(closure.prototype)
        : null;
  }

  /** The text that its {@link #position} is in; null for a native function. */
  @Nullable Source source() {
    if (point != null) {
      return point.source();
    }
    ScriptFunction function = function();
    return function == null
        ? null
        : function.source().holding(function.prototype.debug.offsets()[activation.instruction]);
  }

  /** The point that was reached, or else the operation under way; null for a native function. */
  public @Nullable Position position() {
    if (point != null) {
      return point.position();
    }
    ScriptFunction function = function();
    if (function == null) {
      return null;
    }
    int instruction = activation.instruction;
    Point at = function.pointAt(instruction);
    return at != null && at.isCall()
        ? at.position()
        : function.source().positionAt(function.prototype.debug.offsets()[instruction]);
  }

  /**
   * In {@link DebugListener#reached}, whether this is the first point that the call passes. In
   * {@link DebugListener#called}, whether the call is a new one and not resumed.
   */
  public boolean hasJustStarted() {
    return hasJustStarted;
  }

  /** The function's points from here on, in the order of the code, with the one just reached. */
  public List<Point> pointsAhead() {
    ScriptFunction function = function();
    if (function == null) {
      return List.of();
    }
    return function.points().stream()
        .filter(ahead -> ahead == point || ahead.instruction > activation.instruction)
        .toList();
  }

  /** The value of {@code this}. */
  public Value self() {
    return debugger.wrap(activation.get(0));
  }

  /**
   * The parameters and locals in scope, in the order of their declaration: of two with one name,
   * the later hides the earlier. A native function's arguments have the keys 1, 2 and so on.
   */
  public List<Variable> locals() {
    return new VariableLister(debugger).locals(activation);
  }

  /** The variables that the function took from the place where it was made. */
  public List<Variable> freeVariables() {
    return activation.function instanceof Closure closure
        ? new VariableLister(debugger).captured(closure)
        : List.of();
  }

  /** Not if it is native, is on another than the running thread, or waits for a native call. */
  public boolean canRestart() {
    return activation.canRestart();
  }

  /**
   * When the listener returns, abandons the calls above this one and runs it again from its start,
   * with its parameters as they are now. Nothing that it did is undone.
   *
   * @throws IllegalStateException unless it {@link #canRestart}
   */
  public void restart() {
    activation.restart();
    debugger.forgetLoop();
  }

  @Override
  public String toString() {
    ScriptFunction function = function();
    return function == null
        ? name()
        : name() + " (" + source() + ":" + Objects.requireNonNull(position()).line() + ")";
  }
}
