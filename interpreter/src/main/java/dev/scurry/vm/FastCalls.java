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
    frame.pc = 0;
    thread.frame = frame;
    return true;
  }

  /** Makes the call only if the caller may run the callee's routine itself, and returns that. */
  static @Nullable Routine callRoutine(
      SqThread thread, Frame caller, long bits, Object callee, int slot, int count, int budget) {
    return budget > 0
            && callee instanceof Closure closure
            && closure.prototype.translationAt(0) instanceof Routine routine
            && call(thread, caller, bits, callee, slot, count)
        ? routine
        : null;
  }

  static boolean tailCall(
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
    return thread.vm.signals.none();
  }

  private static boolean isPlain(SqThread thread, long bits, Object callee, int slot, int count) {
    if (bits != Bits.REFERENCE || !(callee instanceof Closure closure)) {
      return false;
    }
    Prototype prototype = closure.prototype;
    return prototype.directArity == count
        && closure.environment == null
        && slot + prototype.registerCount < thread.stack.bits.length
        && thread.vm.signals.none();
  }
}
