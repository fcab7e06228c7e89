package dev.scurry.vm.fast;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Bits;
import dev.scurry.runtime.Feedback;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.Type;
import dev.scurry.vm.Frame;
import dev.scurry.vm.NativeBody;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.SqThread;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs a function an instruction at a time, and notes its {@link Feedback}. */
final class Watcher {
  /** A miss is slow, and what HotSpot would spend on a routine that keeps missing is wasted. */
  private static final int HEAT_OF_A_MISS = 200;

  private static final Operand[] OPERANDS = Operand.values();

  private Watcher() {}

  static void step(SqThread thread, Frame frame, Feedback feedback) {
    note(frame, feedback);
    FastLoop.run(thread, frame, 1);
  }

  /**
   * Takes over from a routine that could not do the instruction at {@code missed}. What the routine
   * did from {@code restart} on has left no trace, so that is done again.
   */
  static void takeOver(SqThread thread, Frame frame, int restart, int missed) {
    Prototype function = frame.closure.prototype;
    Feedback feedback = Objects.requireNonNull(function.feedback);
    function.heat += HEAT_OF_A_MISS;
    frame.pc = restart;
    if (restart < missed) {
      FastLoop.run(thread, frame, missed - restart);
    }
    if (isStillIn(thread, frame, function)) {
      note(frame, feedback);
      if (thread.vm.signals.none()) {
        feedback.noteMiss(frame.pc);
      }
      FastLoop.run(thread, frame, 1);
    }
    while (isStillIn(thread, frame, function) && !feedback.isSeen(frame.pc)) {
      step(thread, frame, feedback);
    }
    thread.vm.translations.reconsider(function, feedback);
  }

  private static boolean isStillIn(SqThread thread, Frame frame, Prototype function) {
    return thread.frame == frame && frame.closure.prototype == function && !thread.isSuspended();
  }

  private static void note(Frame frame, Feedback feedback) {
    int pc = frame.pc;
    long instruction = frame.closure.prototype.code[pc];
    feedback.toWatch = Math.max(feedback.toWatch - 1, 0);
    feedback.noteRun(pc);
    if (Op.isCall(instruction)) {
      NativeBody builtIn = builtIn(frame.stack.get(frame.base + Op.a(instruction)));
      feedback.noteCallee(pc, builtIn);
      if (feedback.onlyCallee(pc) == null) {
        feedback.noteType(pc, 0, typeOf(frame, Op.a(instruction)));
        return;
      }
    }
    for (Operand operand : OPERANDS) {
      if (operand.mattersTo(instruction)) {
        feedback.noteType(pc, operand.ordinal(), typeOf(frame, operand.in(instruction)));
      }
    }
  }

  private static @Nullable NativeBody builtIn(Object callee) {
    return callee instanceof NativeFunction function
            && function.environment == null
            && function.body instanceof StandardBody
        ? function.body
        : null;
  }

  private static int typeOf(Frame frame, int operand) {
    Object value = frame.value(operand);
    return value instanceof Number && Bits.of(value) == Bits.REFERENCE
        ? Feedback.BOXED_NUMBER
        : Type.of(value).bit();
  }
}
