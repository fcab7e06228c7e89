package dev.scurry.vm;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Prototype;
import org.jspecify.annotations.Nullable;

/** The plain call and return: a script function, the right number of arguments, and no hook. */
public final class FastCalls {
  private FastCalls() {}

  /** Returns false, having done nothing, if the call is not plain. */
  static boolean call(SqThread thread, Frame caller, Closure callee, int register, int count) {
    Frame frame = caller.callee;
    int slot = caller.base + register;
    if (frame == null || !isPlain(thread, callee, slot, count)) {
      return false;
    }
    frame.closure = callee;
    frame.base = slot + 1;
    frame.result = slot;
    frame.flags = 0;
    frame.entered = frame.signals.ticks - 1;
    frame.pc = 0;
    thread.frame = frame;
    return true;
  }

  // These start any call, plain or not. The callee need not be in its register.

  static void start(SqThread thread, Frame caller, Closure callee, int register, int count) {
    if (!call(thread, caller, callee, register, count)) {
      Calls.start(thread, callee, caller.base + register, count, 0);
    }
  }

  static void start(SqThread thread, Frame caller, NativeFunction callee, int register, int count) {
    int slot = caller.base + register;
    Calls.runNative(thread, callee, slot + 1, count, slot, 0);
  }

  static void start(SqThread thread, Frame caller, Object callee, int register, int count) {
    if (!(callee instanceof Closure closure && call(thread, caller, closure, register, count))) {
      Calls.start(thread, callee, caller.base + register, count, 0);
    }
  }

  /** Starts any tail call; returns true if the callee has taken over the frame. */
  static boolean startInPlace(
      SqThread thread, Frame frame, Object callee, int register, int count) {
    int slot = frame.base + register;
    if (!(callee instanceof Closure closure && isPlain(thread, closure, slot, count))) {
      return Calls.startInPlace(thread, callee, slot, count);
    }
    thread.stack.copyTo(slot + 1, thread.stack, frame.base, count);
    frame.closure = closure;
    frame.pc = 0;
    return true;
  }

  /** The routine of a call that the frame has just opened, if the frame's own may run it. */
  static @Nullable Routine routineAbove(SqThread thread, Frame frame, int budget) {
    Frame top = thread.frame;
    return top != frame && budget > 0
        ? (Routine) top.closure.prototype.translationAt(top.pc)
        : null;
  }

  /** Whether the callee is that built-in, and no hook needs to hear of its call. */
  static boolean isQuietCallOf(SqThread thread, NativeFunction callee, Object body) {
    return callee.body == body && callee.environment == null && thread.vm.signals.none();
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

  private static boolean isPlain(SqThread thread, Closure closure, int slot, int count) {
    Prototype prototype = closure.prototype;
    return prototype.directArity == count
        && closure.environment == null
        && slot + prototype.registerCount < thread.stack.bits.length
        && thread.vm.signals.tickQuietly();
  }
}
