package dev.scurry.vm;

import dev.scurry.runtime.Bits;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Prototype;
import org.jspecify.annotations.Nullable;

/**
 * The plain call and return: a script function, the right number of arguments, and no hook. False
 * or null means that nothing was done, and that {@link Calls} has to do it.
 */
final class FastCalls {
  private FastCalls() {}

  static boolean call(
      SqThread thread, Frame caller, long bits, Object callee, int slot, int count) {
    Frame frame = caller.callee;
    if (frame == null || !isPlain(thread, bits, callee, slot, count)) {
      return false;
    }
    frame.closure = (Closure) callee;
    frame.base = slot + 1;
    frame.result = slot;
    frame.flags = 0;
    frame.entered = frame.signals.ticks - 1;
    frame.pc = 0;
    thread.frame = frame;
    return true;
  }

  /** Starts any call, whether it is plain or not. */
  static void start(SqThread thread, Frame caller, long bits, Object callee, int slot, int count) {
    if (!call(thread, caller, bits, callee, slot, count)) {
      Calls.start(thread, slot, count, 0);
    }
  }

  /** Starts any tail call; returns true if the callee has taken over the frame. */
  static boolean startInPlace(
      SqThread thread, Frame frame, long bits, Object callee, int slot, int count) {
    return tailCall(thread, frame, bits, callee, slot, count)
        || Calls.startInPlace(thread, slot, count);
  }

  /** The routine of a call that the frame has just opened, if the frame's own may run it. */
  static @Nullable Routine routineAbove(SqThread thread, Frame frame, int budget) {
    Frame top = thread.frame;
    return top != frame && budget > 0
        ? (Routine) top.closure.prototype.translationAt(top.pc)
        : null;
  }

  private static boolean tailCall(
      SqThread thread, Frame frame, long bits, Object callee, int slot, int count) {
    if (!isPlain(thread, bits, callee, slot, count)) {
      return false;
    }
    thread.stack.copyTo(slot + 1, thread.stack, frame.base, count);
    frame.closure = (Closure) callee;
    frame.pc = 0;
    return true;
  }

  static boolean leave(SqThread thread, Frame frame, long bits, Object reference) {
    if (frame.is(Frame.GENERATOR) || !thread.vm.signals.none()) {
      return false;
    }
    thread.stack.put(frame.result, bits, reference);
    thread.frame = frame.caller;
    return true;
  }

  static boolean yieldValue(SqThread thread, Frame frame, long bits, Object reference, int live) {
    if (!thread.vm.signals.none()) {
      return false;
    }
    frame.generator.suspend(frame, thread.stack, live);
    thread.stack.put(frame.result, bits, reference);
    thread.frame = frame.caller;
    return true;
  }

  /** Whether a loop may go round again without a word to anyone. */
  static boolean isUndisturbed(SqThread thread) {
    return thread.vm.signals.tickQuietly();
  }

  private static boolean isPlain(SqThread thread, long bits, Object callee, int slot, int count) {
    if (bits != Bits.REFERENCE || !(callee instanceof Closure closure)) {
      return false;
    }
    Prototype prototype = closure.prototype;
    return prototype.directArity == count
        && closure.environment == null
        && slot + prototype.registerCount < thread.stack.bits.length
        && thread.vm.signals.tickQuietly();
  }
}
