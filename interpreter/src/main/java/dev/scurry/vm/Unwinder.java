package dev.scurry.vm;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.Prototype.Handler;
import dev.scurry.runtime.ScriptError;
import dev.scurry.vm.debug.Restart;
import dev.scurry.vm.fast.Driver;
import org.jspecify.annotations.Nullable;

/** Runs a thread, and takes each error to its {@code catch} clause or out to Java. */
public final class Unwinder {
  private Unwinder() {}

  /** Returns when the entry frame just above {@code floor} does, or the thread is suspended. */
  static void run(SqThread thread, int floor, @Nullable ScriptError pending) {
    ScriptError error = pending;
    while (true) {
      try {
        if (error != null) {
          unwind(thread, error);
        }
        error = runToError(thread, floor);
        if (error == null) {
          return;
        }
      } catch (Restart restart) {
        restart.carryOutOrPassOn(thread);
        error = null;
      }
    }
  }

  private static @Nullable ScriptError runToError(SqThread thread, int floor) {
    try {
      Driver.run(thread, floor);
      return null;
    } catch (ScriptError error) {
      return error;
    } catch (StackOverflowError overflow) {
      return Errors.stackOverflow();
    } catch (OutOfMemoryError exhausted) {
      return thread.vm.collector.outOfMemory();
    }
  }

  /** Throws a script's value. A Java exception is slow, so none is used if a clause is near. */
  static void raise(SqThread thread, ScriptError error) {
    if (handlerIn(lastToUnwind(thread)) == null) {
      throw error;
    }
    unwind(thread, error);
  }

  /** The nearest frame that catches errors or that Java entered. */
  private static Frame lastToUnwind(SqThread thread) {
    Frame frame = thread.frame;
    while (handlerIn(frame) == null && !frame.is(Frame.ENTRY)) {
      frame = frame.caller;
    }
    return frame;
  }

  private static void unwind(SqThread thread, ScriptError error) {
    thread.vm.hooks.thrown(thread, error);
    Frame last = lastToUnwind(thread);
    Handler handler = handlerIn(last);
    if (thread.vm.reportsCaughtErrors || (handler == null && last.is(Frame.REPORTS_ERRORS))) {
      report(thread, error);
    }
    int remaining = handler == null ? last.depth - 1 : last.depth;
    while (thread.frame.depth > remaining) {
      if (handler == null) {
        error.trace().add(thread.frame.traceEntry());
      }
      thread.vm.hooks.unwinding(thread);
      thread.pop();
    }
    if (handler == null) {
      throw error;
    }
    last.pc = handler.target();
    thread.stack.set(last.base + handler.register(), error.value());
  }

  public static @Nullable Handler handlerIn(Frame frame) {
    // A frame that has run nothing yet is outside every try block.
    return frame.closure.prototype.handlerAt(frame.pc - 1);
  }

  private static void report(SqThread thread, ScriptError error) {
    if (thread.errorHandler != Null.NULL) {
      thread.callHandler(thread.errorHandler, error.value());
    }
  }
}
