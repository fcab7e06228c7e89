package dev.scurry.vm.debug;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqString;
import dev.scurry.vm.SqThread;

/** Calls the function that a script gave to {@code setdebughook}. */
public final class ScriptHook {
  private ScriptHook() {}

  /** The script's hook hears of one return for each call, tail calls included. */
  public static void tellOfReturn(SqThread thread) {
    int returns = 1 + thread.frame.tailCalls;
    thread.frame.tailCalls = 0;
    for (int i = 0; i < returns; i++) {
      tell(thread, 'r');
    }
  }

  public static void tell(SqThread thread, char event) {
    if (thread.debugHook() != Null.NULL) {
      tell(thread, event, thread.frame.statementLine());
    }
  }

  public static void tell(SqThread thread, char event, int line) {
    if (thread.debugHook() == Null.NULL || thread.isInDebugHook) {
      return;
    }
    SqString name = thread.frame.closure.name();
    Object[] arguments = {
      (long) event,
      thread.frame.statement().text().name,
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
