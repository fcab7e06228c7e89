package dev.scurry.vm.fast;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.Translation;
import dev.scurry.vm.Calls;
import dev.scurry.vm.Frame;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.SqThread;
import org.jspecify.annotations.Nullable;

/** The plain call and return: a script function, the right number of arguments, and no hook. */
public final class FastCalls {
  private FastCalls() {}

  /** Returns false, having done nothing, if the call is not plain. */
  static boolean call(SqThread thread, Frame caller, Closure callee, int register, int count) {
    Frame frame = caller.callee;
    int slot = caller.base + register;
    if (frame == null || !admits(caller, callee, slot, count)) {
      return false;
    }
    frame.closure = callee;
    frame.base = slot + 1;
    frame.result = slot;
    frame.flags = 0;
    frame.entered = caller.signals.ticks - 1;
    frame.pc = 0;
    thread.frame = frame;
    return true;
  }

  // These start any call, plain or not; the callee need not be in its register. Each gives the
  // routine that the caller's own may run for it, if there is one.

  static @Nullable Translation start(
      SqThread thread, Frame caller, Closure callee, int register, int count) {
    return call(thread, caller, callee, register, count)
        ? callee.prototype.entry
        : start(thread, caller, (Object) callee, register, count);
  }

  static void start(SqThread thread, Frame caller, NativeFunction callee, int register, int count) {
    int slot = caller.base + register;
    Calls.runNative(thread, callee, slot + 1, count, slot, 0);
  }

  static @Nullable Translation start(
      SqThread thread, Frame caller, Object callee, int register, int count) {
    return Calls.start(thread, callee, caller.base + register, count, 0)
        ? topRoutine(thread)
        : null;
  }

  /** The callee takes over the frame, unless it is a generator. */
  static @Nullable Translation startInPlace(
      SqThread thread, Frame frame, Closure callee, int register, int count) {
    int slot = frame.base + register;
    if (!admits(frame, callee, slot, count)) {
      return Calls.startInPlace(thread, callee, slot, count) ? topRoutine(thread) : null;
    }
    thread.stack.copyTo(slot + 1, thread.stack, frame.base, count);
    frame.closure = callee;
    frame.pc = 0;
    return callee.prototype.entry;
  }

  /** Whether the callee is that built-in, and no hook needs to hear of its call. */
  static boolean isQuietCallOf(Frame frame, NativeFunction callee, Object body) {
    return callee.body == body && callee.environment == null && frame.signals.none();
  }

  /** Whether a call may return, or yield, without a word to anyone. */
  static boolean mayLeave(Frame frame) {
    return frame.signals.none();
  }

  /** Follows the writing of the result. Not for a generator's frame. */
  static void leave(SqThread thread, Frame frame) {
    thread.frame = frame.caller;
  }

  /** Precedes the writing of what is yielded. */
  static void suspendGenerator(Frame frame, int liveRegisters) {
    frame.generator.suspend(frame, frame.stack, liveRegisters);
  }

  /** Whether a loop may go round again without a word to anyone. */
  static boolean mayRepeat(Frame frame) {
    return frame.signals.tickQuietly();
  }

  private static @Nullable Translation topRoutine(SqThread thread) {
    return thread.frame.closure.prototype.translationAt(thread.frame.pc);
  }

  /** Whether the call is plain. If so, this counts it, and gives a bound function its own this. */
  private static boolean admits(Frame caller, Closure closure, int slot, int count) {
    Prototype prototype = closure.prototype;
    boolean isPlain =
        prototype.directArity == count
            && slot + prototype.registerCount < caller.stack.bits.length
            && caller.signals.tickQuietly();
    if (isPlain && closure.environment != null) {
      caller.stack.putReference(slot + 1, closure.environment.target());
    }
    return isPlain;
  }
}
