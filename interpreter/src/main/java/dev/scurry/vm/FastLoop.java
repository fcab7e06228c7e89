package dev.scurry.vm;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Site;
import org.jspecify.annotations.Nullable;

/**
 * The dispatch loop for code that is not hot. It does the common case of the common instructions on
 * unboxed registers, and leaves all else to {@link Instructions}.
 */
final class FastLoop {
  private FastLoop() {}

  /**
   * Runs the top frame up to its next call, return or loop, where the {@link Driver} takes stock.
   */
  static void run(SqThread thread, Frame frame) {
    long[] code = frame.closure.prototype.code;
    byte[] marks = frame.closure.prototype.marks;
    while (true) {
      int pc = frame.pc++;
      if (marks != null && marks[pc] != 0) {
        Trail.pass(thread, frame, pc);
      }
      long instruction = code[pc];
      if (!computes(thread, frame, instruction)) {
        if (!transfers(thread, frame, instruction)) {
          thread.instructions.execute(instruction);
        }
        return;
      }
    }
  }

  /** Does an instruction that stays in the frame and goes forward; or nothing, returning false. */
  private static boolean computes(SqThread thread, Frame frame, long instruction) {
    Registers stack = thread.stack;
    int opcode = Op.opcode(instruction);
    int a = Op.a(instruction);
    int b = Op.b(instruction);
    int c = Op.c(instruction);
    int target = frame.base + a;
    return switch (opcode) {
      case Op.MOVE -> put(stack, target, frame.bits(c), frame.reference(c));
      case Op.GET_CELL -> put(stack, target, (Cell) frame.reference(b));
      case Op.GET_CAPTURED -> put(stack, target, frame.captured(b));
      case Op.SET_CELL -> put((Cell) frame.reference(b), frame.bits(c), frame.reference(c));
      case Op.SET_CAPTURED -> put(frame.captured(b), frame.bits(c), frame.reference(c));
      case Op.ROOT -> put(stack, target, ScriptSlots.root(thread, frame));
      case Op.ADD -> putResult(thread, target, Unboxed.add(frame.bits(b), frame.bits(c)));
      case Op.SUBTRACT -> putResult(thread, target, Unboxed.subtract(frame.bits(b), frame.bits(c)));
      case Op.MULTIPLY -> putResult(thread, target, Unboxed.multiply(frame.bits(b), frame.bits(c)));
      case Op.DIVIDE -> putResult(thread, target, Unboxed.divide(frame.bits(b), frame.bits(c)));
      case Op.MODULO -> stack.putNumber(target, Unboxed.modulo(frame.bits(b), frame.bits(c)));
      case Op.JUMP -> jump(frame, true, c);
      case Op.JUMP_IF, Op.JUMP_UNLESS ->
          jump(
              frame,
              Unboxed.isTrue(frame.bits(a), frame.reference(a)) == (opcode == Op.JUMP_IF),
              c);
      case Op.JUMP_IF_EQUAL, Op.JUMP_IF_NOT_EQUAL ->
          jump(frame, areEqual(thread, frame, a, b) == (opcode == Op.JUMP_IF_EQUAL), c);
      case Op.JUMP_IF_LESS, Op.JUMP_IF_NOT_LESS ->
          Unboxed.areNumbers(frame.bits(a), frame.bits(b))
              && jump(
                  frame,
                  Unboxed.isLess(frame.bits(a), frame.bits(b)) == (opcode == Op.JUMP_IF_LESS),
                  c);
      case Op.JUMP_IF_GREATER, Op.JUMP_IF_NOT_GREATER ->
          Unboxed.areNumbers(frame.bits(a), frame.bits(b))
              && jump(
                  frame,
                  Unboxed.isGreater(frame.bits(a), frame.bits(b)) == (opcode == Op.JUMP_IF_GREATER),
                  c);
      case Op.NEXT ->
          FastSlots.canStep(frame.bits(a), frame.reference(a))
              && jump(frame, !FastSlots.step(frame.reference(a), stack, frame.base + b), c);
      case Op.GET_FIELD -> put(stack, target, getField(thread, frame, b, c));
      case Op.GET_METHOD -> {
        Object method = getField(thread, frame, b, c);
        yield method != null
            && put(stack, target + 1, frame.bits(b), frame.reference(b))
            && put(stack, target, method);
      }
      case Op.SET_FIELD ->
          FastSlots.setField(
              frame.bits(b),
              frame.reference(b),
              (Site) frame.reference(~c),
              frame.bits(a),
              frame.reference(a));
      case Op.GET_INDEX ->
          put(
              stack,
              target,
              FastSlots.getIndex(
                  frame.bits(b),
                  frame.reference(b),
                  frame.bits(c),
                  frame.reference(c),
                  thread.vm.numbers.characterMask));
      case Op.SET_INDEX ->
          FastSlots.setIndex(
              frame.bits(b),
              frame.reference(b),
              frame.bits(c),
              frame.reference(c),
              frame.bits(a),
              frame.reference(a));
      default -> false;
    };
  }

  /** Does a plain call or return; or nothing, returning false. */
  private static boolean transfers(SqThread thread, Frame frame, long instruction) {
    int a = Op.a(instruction);
    int c = Op.c(instruction);
    return switch (Op.opcode(instruction)) {
      case Op.CALL ->
          FastCalls.call(
              thread, frame, frame.bits(a), frame.reference(a), frame.base + a, Op.b(instruction));
      case Op.RETURN -> FastCalls.leave(thread, frame, frame.bits(c), frame.reference(c));
      default -> false;
    };
  }

  private static @Nullable Object getField(SqThread thread, Frame frame, int object, int site) {
    return FastSlots.getField(
        thread,
        frame.bits(object),
        frame.reference(object),
        (Site) frame.reference(~site),
        object == 0);
  }

  private static boolean areEqual(SqThread thread, Frame frame, int x, int y) {
    return Unboxed.areEqual(
        thread, frame.bits(x), frame.reference(x), frame.bits(y), frame.reference(y));
  }

  private static boolean putResult(SqThread thread, int slot, long bits) {
    return thread.stack.putNumber(slot, thread.vm.numbers.areInt32 ? Unboxed.wrap32(bits) : bits);
  }

  private static boolean jump(Frame frame, boolean taken, int target) {
    if (taken) {
      frame.pc = target;
    }
    return true;
  }

  private static boolean put(Registers stack, int slot, long bits, Object reference) {
    stack.put(slot, bits, reference);
    return true;
  }

  private static boolean put(Registers stack, int slot, Cell cell) {
    return put(stack, slot, cell.bits, cell.reference);
  }

  private static boolean put(Registers stack, int slot, @Nullable Object value) {
    if (value != null) {
      stack.set(slot, value);
    }
    return value != null;
  }

  private static boolean put(Cell cell, long bits, Object reference) {
    cell.put(bits, reference);
    return true;
  }
}
