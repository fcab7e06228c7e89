package dev.scurry.vm;

import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.syntax.traits.Behaviour;
import org.jspecify.annotations.Nullable;

/** Delivers events to the debugger, and to the function that a script gave to setdebughook. */
public final class Hooks {
  public final Inventory inventory = new Inventory();

  private final Signals signals;
  private volatile @Nullable DebugHook debugger;
  private int threadsWithScriptHook;

  /** What the debugger is running just now. No hook hears of that code. */
  private @Nullable Evaluation evaluation;

  private @Nullable Restart requestedRestart;

  Hooks(Signals signals) {
    this.signals = signals;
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

  void scriptHookChanged(boolean had, boolean has) {
    threadsWithScriptHook += (has ? 1 : 0) - (had ? 1 : 0);
    signals.set(Signals.SCRIPT_HOOK, threadsWithScriptHook > 0);
  }

  void setEvaluation(@Nullable Evaluation current) {
    evaluation = current;
    signals.set(Signals.EVALUATING, current != null);
  }

  /** The restart happens when the debugger returns from the event that it is handling. */
  void requestRestart(Restart restart) {
    requestedRestart = restart;
  }

  void compiled(SqThread thread, Chunk chunk) {
    inventory.add(chunk, thread.root);
    DebugHook hook = debugger;
    if (hook != null) {
      hook.compiled(chunk);
    }
  }

  void poll(SqThread thread) {
    if (evaluation != null) {
      evaluation.poll();
    } else if (signals.has(Signals.POLL)) {
      signals.set(Signals.POLL, false);
      DebugHook hook = debugger;
      if (hook != null) {
        hook.polled(thread);
        restartIfRequested();
      }
    }
    checkInterrupt();
  }

  void reached(SqThread thread) {
    DebugHook hook = debugger;
    if (hook == null) {
      thread.frame.closure.prototype.setArmed(thread.frame.instruction(), false);
    } else if (evaluation == null) {
      hook.reached(thread);
      afterEvent();
    }
  }

  void called(SqThread thread) {
    if (signals.none()) {
      return;
    }
    if (evaluation != null) {
      evaluation.called();
    }
    tellScript(thread, 'c');
    DebugHook hook = tracer();
    if (hook != null) {
      hook.called(thread);
    }
    poll(thread);
  }

  void woken(SqThread thread) {
    DebugHook hook = tracer();
    if (hook != null) {
      hook.called(thread);
    }
  }

  void returning(SqThread thread, Object value) {
    if (signals.none()) {
      return;
    }
    tellScriptOfReturn(thread);
    traceReturn(thread, value);
  }

  void nativeReturning(SqThread thread, Object value) {
    // Neither a call that is passed on nor one that suspends its thread has a result yet.
    if (signals.none() || value instanceof NativeBody.TailCall || thread.isSuspended()) {
      return;
    }
    traceReturn(thread, value);
    // It may have blocked for long, and a breakpoint set meanwhile may be on the very next line.
    if (signals.has(Signals.POLL)) {
      poll(thread);
    }
  }

  void unwinding(SqThread thread) {
    if (thread.vm.has(Behaviour.UNWINDING_CALLS_HOOK)) {
      tellScriptOfReturn(thread);
    }
  }

  void thrown(SqThread thread, ScriptError error) {
    DebugHook hook = debugger;
    // An error that passes through a native function comes here again, further out.
    if (hook != null && evaluation == null && !error.hasEndedScriptCall()) {
      hook.thrown(thread, error);
      afterEvent();
    }
  }

  void line(SqThread thread, int line) {
    tellScript(thread, 'l', line);
  }

  private @Nullable DebugHook tracer() {
    return evaluation == null && signals.has(Signals.DEBUGGER_CALLS) ? debugger : null;
  }

  private void traceReturn(SqThread thread, Object value) {
    DebugHook hook = tracer();
    if (hook != null) {
      hook.returning(thread, value);
      afterEvent();
    }
  }

  /** The debugger may have held the script for long, and been told to restart or to end it. */
  private void afterEvent() {
    restartIfRequested();
    checkInterrupt();
  }

  private void restartIfRequested() {
    Restart restart = requestedRestart;
    if (restart != null) {
      requestedRestart = null;
      throw restart;
    }
  }

  private void checkInterrupt() {
    if (signals.has(Signals.INTERRUPT)) {
      throw new Interrupted();
    }
  }

  /** The script's hook hears of one return for each call, tail calls included. */
  private static void tellScriptOfReturn(SqThread thread) {
    int returns = 1 + thread.frame.tailCalls;
    thread.frame.tailCalls = 0;
    for (int i = 0; i < returns; i++) {
      tellScript(thread, 'r');
    }
  }

  private static void tellScript(SqThread thread, char event) {
    if (thread.debugHook() != Null.NULL) {
      tellScript(thread, event, thread.frame.statementLine());
    }
  }

  private static void tellScript(SqThread thread, char event, int line) {
    if (thread.debugHook() == Null.NULL || thread.isInDebugHook) {
      return;
    }
    SqString name = thread.frame.closure.name();
    Object[] arguments = {
      (long) event,
      thread.frame.closure.prototype.chunk.name,
      (long) line,
      name == null ? Null.NULL : name
    };
    thread.isInDebugHook = true;
    try {
      thread.callHandler(thread.debugHook(), arguments);
    } finally {
      thread.isInDebugHook = false;
    }
  }
}
