package dev.scurry.vm.fast;

import static dev.scurry.compiler.Op.a;
import static dev.scurry.compiler.Op.b;
import static dev.scurry.compiler.Op.c;
import static dev.scurry.compiler.Op.opcode;
import static dev.scurry.vm.fast.Unboxed.FAILED;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Bits;
import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Site;
import dev.scurry.vm.Calls;
import dev.scurry.vm.Frame;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.SqThread;
import org.jspecify.annotations.Nullable;

/**
 * Feeds the fast paths from a frame's registers, for the {@link FastLoop}. False means that nothing
 * was done.
 */
final class FastSteps {
  private FastSteps() {}

  static void move(Frame frame, long instruction) {
    frame.copy(c(instruction), frame.base + a(instruction));
  }

  static boolean useCell(Frame frame, long instruction) {
    int opcode = opcode(instruction);
    Cell cell =
        opcode == Op.GET_CELL || opcode == Op.SET_CELL
            ? (Cell) frame.reference(b(instruction))
            : frame.closure.captured[b(instruction)];
    if (opcode == Op.GET_CELL || opcode == Op.GET_CAPTURED) {
      frame.stack.put(frame.base + a(instruction), cell.bits, cell.reference);
    } else {
      cell.put(frame.bits(c(instruction)), frame.reference(c(instruction)));
    }
    return true;
  }

  static boolean arithmetic(SqThread thread, Frame frame, long instruction) {
    long x = frame.stack.bits[frame.base + b(instruction)];
    long y = frame.bits(c(instruction));
    long result =
        switch (opcode(instruction)) {
          case Op.ADD -> Unboxed.add(x, y);
          case Op.SUBTRACT -> Unboxed.subtract(x, y);
          case Op.MULTIPLY -> Unboxed.multiply(x, y);
          case Op.DIVIDE -> Unboxed.divide(x, y);
          default -> Unboxed.modulo(x, y);
        };
    return giveNumber(thread, frame, instruction, result);
  }

  static boolean bitwise(SqThread thread, Frame frame, long instruction) {
    long x = frame.stack.bits[frame.base + b(instruction)];
    long y = frame.bits(c(instruction));
    long result = Unboxed.bitwise(opcode(instruction), thread.vm.numbers.areInt32, x, y);
    return giveNumber(thread, frame, instruction, result);
  }

  static boolean testTruth(Frame frame, long instruction) {
    int slot = frame.base + a(instruction);
    boolean isTrue = Unboxed.isTrue(frame.stack.bits[slot], frame.stack.references[slot]);
    return jumpIf(isTrue == (opcode(instruction) == Op.JUMP_IF), frame, instruction);
  }

  static boolean testEquality(SqThread thread, Frame frame, long instruction) {
    long x = frame.bits(a(instruction));
    long y = frame.bits(b(instruction));
    boolean areEqual =
        Unboxed.areIntegers(x, y)
            ? x == y
            : FastTests.areEqual(
                thread.vm, frame.value(a(instruction)), frame.value(b(instruction)));
    return jumpIf(areEqual == (opcode(instruction) == Op.JUMP_IF_EQUAL), frame, instruction);
  }

  static boolean testOrder(Frame frame, long instruction) {
    long x = frame.stack.bits[frame.base + a(instruction)];
    long y = frame.bits(b(instruction));
    if (!Unboxed.areNumbers(x, y)) {
      return false;
    }
    int opcode = opcode(instruction);
    boolean jumps =
        (opcode == Op.JUMP_IF_LESS || opcode == Op.JUMP_IF_NOT_LESS)
            ? Unboxed.isLess(x, y) == (opcode == Op.JUMP_IF_LESS)
            : Unboxed.isGreater(x, y) == (opcode == Op.JUMP_IF_GREATER);
    return jumpIf(jumps, frame, instruction);
  }

  static boolean next(Frame frame, long instruction) {
    Boolean goesOn =
        FastIteration.step(frame, frame.stack.get(frame.base + a(instruction)), b(instruction));
    return goesOn != null && jumpIf(!goesOn, frame, instruction);
  }

  static boolean getField(SqThread thread, Frame frame, long instruction, Site site) {
    Object self = frame.stack.get(frame.base + b(instruction));
    Object value = FastFields.guess(self, site);
    value = value != null ? value : FastFields.get(thread, self, site, b(instruction) == 0);
    if (value != null && opcode(instruction) == Op.GET_METHOD) {
      int from = FastFields.keepsThis(thread.vm, self) ? 0 : b(instruction);
      frame.copy(from, frame.base + a(instruction) + 1);
    }
    return give(frame, instruction, value);
  }

  static boolean setField(SqThread thread, Frame frame, long instruction) {
    Object self = frame.stack.get(frame.base + b(instruction));
    return FastFields.set(
        thread, self, site(frame, instruction), frame.value(a(instruction)), b(instruction) == 0);
  }

  static boolean getIndex(SqThread thread, Frame frame, long instruction) {
    Object self = frame.stack.get(frame.base + b(instruction));
    long key = frame.bits(c(instruction));
    return give(
        frame,
        instruction,
        Bits.isInteger(key)
            ? FastSlots.get(thread.vm.numbers, self, key)
            : FastSlots.get(thread.vm, self, frame.value(c(instruction))));
  }

  static boolean setIndex(Frame frame, long instruction) {
    Object self = frame.stack.get(frame.base + b(instruction));
    Object value = frame.value(a(instruction));
    long key = frame.bits(c(instruction));
    return Bits.isInteger(key)
        ? FastSlots.set(self, key, value)
        : FastSlots.set(self, frame.value(c(instruction)), value);
  }

  /** Starts any call. Returns true if it is over already, and the frame can go on. */
  static boolean call(SqThread thread, Frame frame, long instruction) {
    int slot = frame.base + a(instruction);
    Object callee = frame.stack.get(slot);
    if (callee instanceof NativeFunction function) {
      return !Calls.runNative(thread, function, slot + 1, b(instruction), slot, 0)
          && !thread.isSuspended();
    }
    if (!(callee instanceof Closure closure
        && FastCalls.call(thread, frame, closure, a(instruction), b(instruction)))) {
      Calls.start(thread, callee, slot, b(instruction), 0);
    }
    return false;
  }

  static boolean leave(SqThread thread, Frame frame, long instruction) {
    if (frame.is(Frame.GENERATOR) || !FastCalls.mayLeave(frame)) {
      return false;
    }
    frame.copy(c(instruction), frame.result);
    FastCalls.leave(thread, frame);
    return true;
  }

  private static Site site(Frame frame, long instruction) {
    return (Site) frame.closure.prototype.constants[c(instruction)];
  }

  static boolean jumpIf(boolean jumps, Frame frame, long instruction) {
    if (jumps) {
      frame.pc = c(instruction);
    }
    return true;
  }

  private static boolean give(Frame frame, long instruction, @Nullable Object value) {
    if (value != null) {
      frame.stack.set(frame.base + a(instruction), value);
    }
    return value != null;
  }

  private static boolean giveNumber(SqThread thread, Frame frame, long instruction, long bits) {
    if (bits == FAILED) {
      return false;
    }
    frame.stack.bits[frame.base + a(instruction)] =
        thread.vm.numbers.areInt32 ? Unboxed.wrap32(bits) : bits;
    return true;
  }
}
