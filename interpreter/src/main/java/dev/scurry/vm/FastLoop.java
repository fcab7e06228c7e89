package dev.scurry.vm;

import static dev.scurry.vm.Unboxed.FAILED;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Bits;
import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.Site;

/**
 * The dispatch loop, in which most of a real program runs. It does the common case of the common
 * instructions on unboxed registers, and leaves all else to {@link Instructions}.
 *
 * <p>It is one method so that its state stays in processor registers. Each case either goes on, or
 * leaves the switch having done nothing.
 */
final class FastLoop {
  /** A long loop goes back to the {@link Driver} this often, in case it is worth translating. */
  private static final int MAX_STRETCH = 2_000;

  private FastLoop() {}

  /**
   * Runs the top frame until another takes its place, or for a stretch.
   *
   * @return about how many instructions it ran
   */
  static int run(SqThread thread, Frame frame) {
    Prototype prototype = frame.closure.prototype;
    long[] code = prototype.code;
    byte[] marks = prototype.marks;
    long[] constantBits = prototype.constantBits;
    Object[] constants = prototype.constants;
    long[] bits = thread.stack.bits;
    Object[] references = thread.stack.references;
    int base = frame.base;
    int pc = frame.pc;
    // With pc added, this is the distance covered. Only a jump back has to adjust it.
    int covered = -pc;
    while (true) {
      frame.pc = pc + 1;
      if (marks != null && marks[pc] != 0) {
        Trail.pass(thread, frame, pc);
        // A debugger that was told may have run code, which can replace the stack's arrays.
        if (thread.stack.bits != bits) {
          thread.instructions.execute(code[pc]);
          return covered + pc;
        }
      }
      long instruction = code[pc++];
      int opcode = Op.opcode(instruction);
      int a = Op.a(instruction);
      int b = Op.b(instruction);
      int c = Op.c(instruction);
      Object value = null;
      long number = FAILED;
      switch (opcode) {
        case Op.MOVE -> {
          put(
              bits,
              references,
              base + a,
              at(bits, base, constantBits, c),
              at(references, base, constants, c));
          continue;
        }
        case Op.GET_CELL, Op.GET_CAPTURED -> {
          Cell cell = opcode == Op.GET_CELL ? (Cell) references[base + b] : frame.captured(b);
          put(bits, references, base + a, cell.bits, cell.reference);
          continue;
        }
        case Op.SET_CELL, Op.SET_CAPTURED -> {
          Cell cell = opcode == Op.SET_CELL ? (Cell) references[base + b] : frame.captured(b);
          cell.put(at(bits, base, constantBits, c), at(references, base, constants, c));
          continue;
        }
        case Op.ROOT -> value = ScriptSlots.root(thread, frame);
        case Op.ADD -> number = Unboxed.add(bits[base + b], at(bits, base, constantBits, c));
        case Op.SUBTRACT ->
            number = Unboxed.subtract(bits[base + b], at(bits, base, constantBits, c));
        case Op.MULTIPLY ->
            number = Unboxed.multiply(bits[base + b], at(bits, base, constantBits, c));
        case Op.DIVIDE -> number = Unboxed.divide(bits[base + b], at(bits, base, constantBits, c));
        case Op.MODULO -> number = Unboxed.modulo(bits[base + b], at(bits, base, constantBits, c));
        case Op.AND -> number = Unboxed.and(bits[base + b], at(bits, base, constantBits, c));
        case Op.OR -> number = Unboxed.or(bits[base + b], at(bits, base, constantBits, c));
        case Op.XOR -> number = Unboxed.xor(bits[base + b], at(bits, base, constantBits, c));
        case Op.SHIFT_LEFT, Op.SHIFT_RIGHT, Op.SHIFT_RIGHT_UNSIGNED ->
            number =
                Unboxed.shift(
                    opcode,
                    thread.vm.numbers.areInt32,
                    bits[base + b],
                    at(bits, base, constantBits, c));
        case Op.JUMP -> {
          pc = c;
          continue;
        }
        case Op.LOOP -> {
          if (FastCalls.isUndisturbed(thread)) {
            covered += pc - c;
            pc = c;
            if (covered > MAX_STRETCH) {
              frame.pc = pc;
              return covered + pc;
            }
            continue;
          }
        }
        case Op.JUMP_IF, Op.JUMP_UNLESS -> {
          if (Unboxed.isTrue(bits[base + a], references[base + a]) == (opcode == Op.JUMP_IF)) {
            pc = c;
          }
          continue;
        }
        case Op.JUMP_IF_EQUAL, Op.JUMP_IF_NOT_EQUAL -> {
          long other = at(bits, base, constantBits, b);
          if (Unboxed.areEqual(
                  thread,
                  bits[base + a],
                  references[base + a],
                  other,
                  at(references, base, constants, b))
              == (opcode == Op.JUMP_IF_EQUAL)) {
            pc = c;
          }
          continue;
        }
        case Op.JUMP_IF_LESS, Op.JUMP_IF_NOT_LESS -> {
          long x = bits[base + a];
          long y = at(bits, base, constantBits, b);
          if (Unboxed.areNumbers(x, y)) {
            if (Unboxed.isLess(x, y) == (opcode == Op.JUMP_IF_LESS)) {
              pc = c;
            }
            continue;
          }
        }
        case Op.JUMP_IF_GREATER, Op.JUMP_IF_NOT_GREATER -> {
          long x = bits[base + a];
          long y = at(bits, base, constantBits, b);
          if (Unboxed.areNumbers(x, y)) {
            if (Unboxed.isGreater(x, y) == (opcode == Op.JUMP_IF_GREATER)) {
              pc = c;
            }
            continue;
          }
        }
        case Op.NEXT -> {
          if (FastSlots.canStep(bits[base + a], references[base + a])) {
            if (!FastSlots.step(references[base + a], thread.stack, base + b)) {
              pc = c;
            }
            continue;
          }
        }
        case Op.GET_FIELD, Op.GET_METHOD -> {
          long selfBits = bits[base + b];
          Object self = references[base + b];
          value = FastSlots.getField(thread, selfBits, self, (Site) constants[c], b == 0);
          if (opcode == Op.GET_METHOD && value != null) {
            put(bits, references, base + a + 1, selfBits, self);
          }
        }
        case Op.GET_INDEX ->
            value =
                FastSlots.getIndex(
                    bits[base + b],
                    references[base + b],
                    at(bits, base, constantBits, c),
                    at(references, base, constants, c),
                    thread.vm.numbers.characterMask);
        case Op.SET_FIELD -> {
          if (FastSlots.setField(
              bits[base + b],
              references[base + b],
              (Site) constants[c],
              at(bits, base, constantBits, a),
              at(references, base, constants, a))) {
            continue;
          }
        }
        case Op.SET_INDEX -> {
          if (FastSlots.setIndex(
              bits[base + b],
              references[base + b],
              at(bits, base, constantBits, c),
              at(references, base, constants, c),
              at(bits, base, constantBits, a),
              at(references, base, constants, a))) {
            continue;
          }
        }
        case Op.CALL -> {
          if (FastCalls.call(thread, frame, bits[base + a], references[base + a], base + a, b)) {
            return covered + pc;
          }
        }
        case Op.RETURN -> {
          if (FastCalls.leave(
              thread, frame, at(bits, base, constantBits, c), at(references, base, constants, c))) {
            return covered + pc;
          }
        }
        default -> {}
      }
      if (number != FAILED) {
        bits[base + a] = thread.vm.numbers.areInt32 ? Unboxed.wrap32(number) : number;
      } else if (value != null) {
        put(bits, references, base + a, Bits.of(value), value);
      } else {
        thread.instructions.execute(instruction);
        if (thread.frame != frame
            || frame.pc != pc
            || thread.stack.bits != bits
            || thread.isSuspended()) {
          return covered + pc;
        }
      }
    }
  }

  /** The bits of an operand: a register, or the constant {@code ~operand}. */
  private static long at(long[] bits, int base, long[] constants, int operand) {
    return operand < 0 ? constants[~operand] : bits[base + operand];
  }

  private static Object at(Object[] references, int base, Object[] constants, int operand) {
    return operand < 0 ? constants[~operand] : references[base + operand];
  }

  private static void put(
      long[] bits, Object[] references, int slot, long valueBits, Object reference) {
    bits[slot] = valueBits;
    if (valueBits == Bits.REFERENCE) {
      references[slot] = reference;
    }
  }
}
