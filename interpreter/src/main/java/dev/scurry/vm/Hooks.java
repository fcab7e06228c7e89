package dev.scurry.vm;

import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.ScriptError;
import dev.scurry.syntax.traits.Behaviour;
import dev.scurry.vm.Interrupted.Reason;
import dev.scurry.vm.debug.Clock;
import dev.scurry.vm.debug.Clock.Phase;
import dev.scurry.vm.debug.DebugHook;
import dev.scurry.vm.debug.Evaluation;
import dev.scurry.vm.debug.Inventory;
import dev.scurry.vm.debug.Restart;
import dev.scurry.vm.debug.ScriptHook;
import dev.scurry.vm.debug.Trail;
import dev.scurry.vm.limits.Limits;
import dev.scurry.vm.limits.Occupancy;
import org.jspecify.annotations.Nullable;

/**
 * Answers the {@link Signals}: it delivers events to the debugger and to the function that a script
 * gave to setdebughook, and ends a script that must stop.
 */
public final class Hooks {
  public final Inventory inventory = new Inventory();

  public final Clock clock;
  public final Trail trail = new Trail();
  public final Limits limits;
  private final Signals signals;
  private volatile @Nullable DebugHook debugger;
  private int threadsWithScriptHook;

  /** What the debugger is running just now. No hook hears of that code. */
  private @Nullable Evaluation evaluation;

  private @Nullable Evaluation latestEvaluation;
  private @Nullable Restart requestedRestart;

  Hooks(Signals signals, Occupancy occupancy) {
    this.signals = signals;
    clock = new Clock(signals);
    limits = new Limits(signals, clock, occupancy);
  }

  /** Returns false if there is a debugger already. Any Java thread may call this. */
  public synchronized boolean attach(DebugHook hook) {
    if (debugger != null) {
      return false;
    }
    debugger = hook;
    return true;
  }

  /** Any Java thread may call this. What is still armed gets disarmed when it is next reached. */
  public synchronized void detach(DebugHook hook) {
    if (debugger == hook) {
      debugger = null;
      traceCalls(false);
    }
  }

  /** Switches the debugger's call and return events, which slow every call, on or off. */
  public void traceCalls(boolean on) {
    signals.set(Signals.DEBUGGER_CALLS, on);
  }

  /** Whether what runs is a debugger's evaluation, and not the program. */
  public boolean isEvaluating() {
    return evaluation != null;
  }

  /** The one that is running, if any. */
  public @Nullable Evaluation evaluation() {
    return evaluation;
  }

  /**
   * As {@link SqThread#poll}, but no time passes: how long a wait takes differs from run to run.
   */
  public void pollWhileWaiting(SqThread thread) {
    answerPoll(thread, Phase.TICK);
  }

  /** The evaluation that began last, unless it has been taken. */
  public @Nullable Evaluation takeLatestEvaluation() {
    Evaluation latest = latestEvaluation;
    latestEvaluation = null;
    return latest;
  }

  void scriptHookChanged(boolean had, boolean has) {
    threadsWithScriptHook += (has ? 1 : 0) - (had ? 1 : 0);
    signals.set(Signals.SCRIPT_HOOK, threadsWithScriptHook > 0);
  }

  public void setEvaluation(@Nullable Evaluation current) {
    evaluation = current;
    latestEvaluation = current == null ? latestEvaluation : current;
    signals.set(Signals.EVALUATING, current != null);
  }

  /** The restart happens when the debugger returns from the event that it is handling. */
  public void requestRestart(Restart restart) {
    requestedRestart = restart;
  }

  public void compiled(SqThread thread, Chunk chunk) {
    inventory.add(chunk, thread.root);
    DebugHook hook = debugger;
    if (hook != null) {
      hook.compiled(chunk);
    }
  }

  void poll(SqThread thread) {
    clock.tick();
    answerPoll(thread, Phase.TICK);
    checkHeap();
  }

  /** Unlike {@link #poll}, this leaves the clock alone, and the debugger cannot pause here. */
  public void spend(SqThread thread, long steps) {
    if (evaluation != null) {
      evaluation.poll();
    } else {
      limits.charge(steps);
    }
    checkInterrupt(thread);
    checkHeap();
  }

  private void answerPoll(SqThread thread, Phase phase) {
    if (evaluation != null) {
      evaluation.poll();
    } else if (signals.has(Signals.POLL)) {
      signals.set(Signals.POLL, false);
      DebugHook hook = debugger;
      if (hook != null) {
        clock.phase = phase;
        hook.polled(thread);
        restartIfRequested();
      }
    }
    checkInterrupt(thread);
  }

  void reached(SqThread thread) {
    DebugHook hook = debugger;
    if (hook == null) {
      thread.frame.closure.prototype.setArmed(thread.frame.instruction(), false);
    } else if (evaluation == null) {
      clock.phase = Phase.REACHED;
      hook.reached(thread);
      afterEvent(thread);
    }
    trail.stampIfMarked(thread.frame, thread.frame.instruction());
  }

  public void called(SqThread thread) {
    if (signals.tickQuietly()) {
      return;
    }
    if (evaluation != null) {
      evaluation.called(thread.frame);
    }
    ScriptHook.tell(thread, 'c');
    DebugHook hook = tracer();
    if (hook != null) {
      hook.called(thread);
    }
    poll(thread);
  }

  void woken(SqThread thread) {
    clock.tick();
    DebugHook hook = tracer();
    if (hook != null) {
      hook.called(thread);
    }
  }

  void returning(SqThread thread, Object value) {
    if (signals.none()) {
      return;
    }
    ScriptHook.tellOfReturn(thread);
    traceReturn(thread, value, Phase.RETURN);
    checkInterrupt(thread);
  }

  void nativeReturning(SqThread thread, Object value) {
    // Neither a call that is passed on nor one that suspends its thread has a result yet.
    if (signals.none() || value instanceof NativeBody.TailCall || thread.isSuspended()) {
      return;
    }
    if (evaluation != null) {
      evaluation.ran(thread.frame.nativeFunction);
    }
    traceReturn(thread, value, Phase.NATIVE_RETURN);
    // It may have blocked for long, and a breakpoint set meanwhile may be on the very next line.
    if (signals.has(Signals.POLL)) {
      answerPoll(thread, Phase.NATIVE_RETURN);
    }
    checkInterrupt(thread);
  }

  void nativeFailed(Frame frame) {
    if (evaluation != null) {
      evaluation.ran(frame.nativeFunction);
    }
  }

  void unwinding(SqThread thread) {
    if (thread.vm.has(Behaviour.UNWINDING_CALLS_HOOK)) {
      ScriptHook.tellOfReturn(thread);
    }
  }

  void thrown(SqThread thread, ScriptError error) {
    DebugHook hook = debugger;
    // An error that passes through a native function comes here again, further out.
    if (hook != null && evaluation == null && !error.hasEndedScriptCall()) {
      clock.phase = Phase.THROW;
      hook.thrown(thread, error);
      restartIfRequested();
    }
    checkInterrupt(thread);
  }

  void line(SqThread thread, int line) {
    if (line == 0) {
      spend(thread, 1);
    } else {
      ScriptHook.tell(thread, 'l', line);
    }
  }

  private @Nullable DebugHook tracer() {
    return evaluation == null && signals.has(Signals.DEBUGGER_CALLS) ? debugger : null;
  }

  private void traceReturn(SqThread thread, Object value, Phase phase) {
    DebugHook hook = tracer();
    if (hook != null) {
      clock.phase = phase;
      hook.returning(thread, value);
      afterEvent(thread);
    }
  }

  /** The debugger may have held the script for long, and been told to restart or to end it. */
  private void afterEvent(SqThread thread) {
    restartIfRequested();
    checkInterrupt(thread);
  }

  private void restartIfRequested() {
    Restart restart = requestedRestart;
    if (restart != null) {
      requestedRestart = null;
      clock.tick(); // Or the same instructions would come twice in one tick.
      throw restart;
    }
  }

  private void checkInterrupt(SqThread thread) {
    if (signals.has(Signals.INTERRUPT)) {
      throw new Interrupted(Reason.REQUEST, thread);
    }
    Reason reached = signals.has(Signals.LIMIT) && evaluation == null ? limits.review() : null;
    if (reached != null) {
      throw new Interrupted(reached, thread);
    }
  }

  private void checkHeap() {
    if (signals.has(Signals.HEAP) && evaluation == null) {
      limits.reviewHeap();
    }
  }
}
