package dev.scurry.vm;

import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Trait;
import org.jspecify.annotations.Nullable;

/** Delivers events to the debugger, and to the function that a script gave to setdebughook. */
public final class Hooks {
  private final Signals signals;
  private volatile @Nullable DebugHook debugger;
  private int threadsWithScriptHook;
  private @Nullable ScriptError lastThrown;

  Hooks(Signals signals) {
    this.signals = signals;
  }

  public void setDebugger(@Nullable DebugHook debugger) {
    this.debugger = debugger;
  }

  /** Switches the debugger's call and return events, which slow every call, on or off. */
  public void traceCalls(boolean on) {
    signals.set(Signals.DEBUGGER_CALLS, on);
  }

  void scriptHookChanged(boolean had, boolean has) {
    threadsWithScriptHook += (has ? 1 : 0) - (had ? 1 : 0);
    signals.set(Signals.SCRIPT_HOOK, threadsWithScriptHook > 0);
  }

  void compiled(Chunk chunk) {
    DebugHook hook = debugger;
    if (hook != null) {
      hook.compiled(chunk);
    }
  }

  void poll(SqThread thread) {
    if (signals.has(Signals.POLL)) {
      signals.set(Signals.POLL, false);
      DebugHook hook = debugger;
      if (hook != null) {
        hook.polled(thread);
      }
    }
    if (signals.has(Signals.INTERRUPT)) {
      throw new Interrupted();
    }
  }

  void reached(SqThread thread) {
    DebugHook hook = debugger;
    if (hook != null) {
      hook.reached(thread);
    }
    poll(thread);
  }

  void called(SqThread thread) {
    if (signals.none()) {
      return;
    }
    tellScript(thread, 'c');
    DebugHook hook = debugger;
    if (hook != null && signals.has(Signals.DEBUGGER_CALLS)) {
      hook.called(thread);
    }
    poll(thread);
  }

  void returning(SqThread thread, Object value) {
    if (signals.none()) {
      return;
    }
    tellScriptOfReturn(thread);
    DebugHook hook = debugger;
    if (hook != null && signals.has(Signals.DEBUGGER_CALLS)) {
      hook.returning(thread, value);
    }
  }

  void unwinding(SqThread thread) {
    if (thread.vm.has(Trait.UNWINDING_CALLS_HOOK)) {
      tellScriptOfReturn(thread);
    }
  }

  void thrown(SqThread thread, ScriptError error) {
    DebugHook hook = debugger;
    // An error that passes through a native function comes here again, further out.
    if (hook != null && error != lastThrown) {
      hook.thrown(thread, error);
      lastThrown = error;
    }
  }

  void line(SqThread thread, int line) {
    tellScript(thread, 'l', line);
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
