package dev.scurry.vm;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Bits;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.Sightings;
import dev.scurry.runtime.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs a function an instruction at a time, and notes its {@link Sightings}. */
final class Watcher {
  /** A miss is slow, and what HotSpot would spend on a routine that keeps missing is wasted. */
  private static final int HEAT_OF_A_MISS = 200;

  private static final Operand[] OPERANDS = Operand.values();

  private Watcher() {}

  static void step(SqThread thread, Frame frame, Sightings sightings) {
    note(frame, sightings);
    FastLoop.run(thread, frame, 1);
  }

  /**
   * Takes over from a routine that could not do the instruction at {@code missed}. What the routine
   * did from {@code restart} on has left no trace, so that is done again.
   */
  static void takeOver(SqThread thread, Frame frame, int restart, int missed) {
    Prototype function = frame.closure.prototype;
    Sightings sightings = Objects.requireNonNull(function.sightings);
    function.heat += HEAT_OF_A_MISS;
    frame.pc = restart;
    if (restart < missed) {
      FastLoop.run(thread, frame, missed - restart);
    }
    if (isStillIn(thread, frame, function)) {
      note(frame, sightings);
      if (thread.vm.signals.none()) {
        sightings.noteMiss(frame.pc);
      }
      FastLoop.run(thread, frame, 1);
    }
    while (isStillIn(thread, frame, function) && !sightings.isSeen(frame.pc)) {
      step(thread, frame, sightings);
    }
    thread.vm.translations.reconsider(function, sightings);
  }

  private static boolean isStillIn(SqThread thread, Frame frame, Prototype function) {
    return thread.frame == frame && frame.closure.prototype == function && !thread.isSuspended();
  }

  private static void note(Frame frame, Sightings sightings) {
    int pc = frame.pc;
    long instruction = frame.closure.prototype.code[pc];
    sightings.toWatch = Math.max(sightings.toWatch - 1, 0);
    sightings.noteRun(pc);
    if (Op.isCall(instruction)) {
      NativeBody builtIn = builtIn(frame.stack.get(frame.base + Op.a(instruction)));
      sightings.noteCallee(pc, builtIn);
      if (sightings.onlyCallee(pc) == null) {
        sightings.noteType(pc, 0, typeOf(frame, Op.a(instruction)));
        return;
      }
    }
    for (Operand operand : OPERANDS) {
      if (operand.mattersTo(instruction)) {
        sightings.noteType(pc, operand.ordinal(), typeOf(frame, operand.in(instruction)));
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
        ? Sightings.BOXED_NUMBER
        : Type.of(value).bit();
  }
}
