package dev.scurry.vm.translator;

import static dev.scurry.vm.classfile.Reflection.method;
import static dev.scurry.vm.fast.Operand.B;
import static dev.scurry.vm.fast.Operand.C;
import static dev.scurry.vm.translator.PathChoice.FLOAT;
import static dev.scurry.vm.translator.PathChoice.INTEGER;

import dev.scurry.runtime.Feedback;
import dev.scurry.runtime.Type;
import dev.scurry.vm.classfile.Plain;
import dev.scurry.vm.classfile.Test;
import dev.scurry.vm.fast.FastArithmetic;
import dev.scurry.vm.fast.FastTests;
import dev.scurry.vm.fast.Unboxed;

/** Emits arithmetic. */
final class NumberPaths extends PathEmitter {
  private static final int NUMBERS = INTEGER | FLOAT;
  private static final int SCALARS =
      NUMBERS | Feedback.BOXED_NUMBER | Type.STRING.bit() | Type.BOOL.bit() | Type.NULL.bit();

  NumberPaths(PathEmitter other) {
    super(other);
  }

  /** Whether both are numbers, and one of them has been of either kind. */
  static boolean areMixed(int left, int right) {
    return (left | right) == NUMBERS && (left == NUMBERS || right == NUMBERS);
  }

  boolean add() {
    int types = emitter.seen(B) | emitter.seen(C);
    if ((types & ~NUMBERS) == 0) {
      return arithmetic("add");
    }
    // Joining long strings counts against the host's limits.
    registers.noteEffect();
    return (types & Type.STRING.bit()) != 0
        && (types & ~SCALARS) == 0
        && compute(FastArithmetic.class, "join", B, C);
  }

  boolean arithmetic(String name) {
    return areMixed(emitter.seen(B), emitter.seen(C))
        ? onBits(name)
        : compute(FastArithmetic.class, name, B, C);
  }

  boolean shift(String name) {
    return compute(FastArithmetic.class, emitter.vm.numbers.areInt32 ? name + "32" : name, B, C);
  }

  boolean compare() {
    int types = emitter.seen(B) | emitter.seen(C);
    return compute(FastTests.class, "compare", B, C)
        || ((types & ~NUMBERS) == 0 && onBits("compare"));
  }

  private boolean onBits(String name) {
    transfers.pushBits(registers.get(B.in(emitter.instruction())));
    transfers.pushBits(registers.get(C.in(emitter.instruction())));
    code.call(method(Unboxed.class, name));
    if (emitter.vm.numbers.areInt32) {
      code.call(method(Unboxed.class, "wrap32"));
    }
    code.then(Plain.PUSH_NULL);
    Storage.Tagged result = registers.popTagged();
    code.load(result.bits()).pushLong(Unboxed.FAILED).then(Plain.COMPARE_LONGS);
    code.jump(Test.ZERO, emitter.miss());
    return assign(result);
  }
}
