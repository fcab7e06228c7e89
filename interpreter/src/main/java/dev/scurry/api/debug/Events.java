package dev.scurry.api.debug;

import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.ScriptError;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import dev.scurry.vm.debug.Activation;
import dev.scurry.vm.debug.Catchers;
import dev.scurry.vm.debug.CodeFacts;
import dev.scurry.vm.debug.DebugHook;
import dev.scurry.vm.limits.Occupancy.Turn;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the VM's events into a listener's. */
final class Events implements DebugHook {
  private final Debugger debugger;
  private final DebugListener listener;

  /** The function that is just jumping back to its first point. */
  @Nullable ScriptFunction looping;

  /** The error of which the listener is hearing. */
  @Nullable ScriptError thrown;

  /** The call at whose end tracing is to begin. */
  private @Nullable StackFrame awaited;

  Events(Debugger debugger, DebugListener listener) {
    this.debugger = debugger;
    this.listener = listener;
  }

  @Override
  public void compiled(Chunk chunk) {
    tell(() -> debugger.sourceOf(chunk).family.forEach(listener::loaded));
  }

  @Override
  public void reached(SqThread thread) {
    Activation call = top(thread);
    ScriptFunction function = debugger.functionOf(((Closure) call.function).prototype);
    Point point = function.pointAt(call.instruction);
    boolean hasLooped = looping == function;
    looping = function.loopsToStart(call.instruction) ? function : null;
    if (point != null && point.isArmed()) {
      boolean isStart = point == function.points().get(0) && !hasLooped;
      ScriptThread owner = new ScriptThread(debugger, thread);
      tell(() -> listener.reached(new StackFrame(debugger, owner, call, point, isStart), point));
    } else if (looping == null) {
      function.patch(call.instruction); // An earlier debugger left it armed.
    }
    if (looping != null && !function.points().get(0).isArmed()) {
      looping = null;
      function.patch(call.instruction);
    }
    // Only now, as the listener may have begun to await this very instruction.
    if (awaited != null
        && awaited.depth() == call.depth()
        && awaited.thread().id() == thread.number
        && CodeFacts.leavesFrame(function.prototype, call.instruction)) {
      debugger.traceCalls(true);
    }
  }

  void awaitEndOf(@Nullable StackFrame frame) {
    setExitsArmed(false);
    awaited = frame;
    setExitsArmed(true);
  }

  private void setExitsArmed(boolean armed) {
    ScriptFunction function = awaited == null ? null : awaited.function();
    if (function != null) {
      function.setExitsArmed(armed);
    }
  }

  @Override
  public void called(SqThread thread) {
    Activation call = top(thread);
    ScriptThread owner = new ScriptThread(debugger, thread);
    tell(() -> listener.called(new StackFrame(debugger, owner, call, null, call.hasRunNothing())));
  }

  @Override
  public void returning(SqThread thread, Object value) {
    tell(() -> listener.returning(frame(thread), debugger.wrap(value)));
  }

  @Override
  public void thrown(SqThread thread, ScriptError error) {
    thrown = error;
    try {
      tell(
          () ->
              listener.thrown(
                  frame(thread), debugger.wrap(error.value()), Catchers.willCatch(thread, error)));
    } finally {
      thrown = null;
    }
  }

  @Override
  public void polled(SqThread thread) {
    tell(() -> listener.polled(frame(thread)));
  }

  /**
   * While the listener has the script, its time stands still, and another thread may show its
   * values.
   */
  private void tell(Runnable event) {
    Vm vm = debugger.vm;
    long elapsed = vm.hooks.limits.pause();
    Turn turn = vm.occupancy.lend();
    try {
      event.run();
    } finally {
      vm.occupancy.reclaim(turn);
      vm.hooks.limits.resume(elapsed);
    }
  }

  private StackFrame frame(SqThread thread) {
    return new StackFrame(debugger, new ScriptThread(debugger, thread), top(thread), null, false);
  }

  private static Activation top(SqThread thread) {
    return Objects.requireNonNull(Activation.topOf(thread));
  }
}
