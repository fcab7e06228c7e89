package dev.scurry.vm;

import static dev.scurry.runtime.Bits.REFERENCE;
import static dev.scurry.vm.Unboxed.FAILED;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Bits;
import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Closure;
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
  private FastLoop() {}

  /**
   * Runs the top frame until another takes its place, it reaches a translated loop, or it has run
   * that many instructions.
   *
   * @return how many of those are left
   */
  static int run(SqThread thread, Frame frame, int instructions) {
    Prototype prototype = frame.closure.prototype;
    long[] code = prototype.code;
    byte[] marks = prototype.marks;
    long[] constantBits = prototype.constantBits;
    Object[] constants = prototype.constants;
    long[] bits = thread.stack.bits;
    Object[] references = thread.stack.references;
    int base = frame.base;
    int pc = frame.pc;
    int left = instructions;
    while (left-- != 0) {
      frame.pc = pc + 1;
      if (marks != null && marks[pc] != 0) {
        Trail.pass(thread, frame, pc);
        // A debugger that was told may have run code, which can replace the stack's arrays.
        if (thread.stack.bits != bits) {
          thread.instructions.execute(code[pc]);
          return left;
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
          Cell cell =
              opcode == Op.GET_CELL ? (Cell) references[base + b] : frame.closure.captured[b];
          put(bits, references, base + a, cell.bits, cell.reference);
          continue;
        }
        case Op.SET_CELL, Op.SET_CAPTURED -> {
          Cell cell =
              opcode == Op.SET_CELL ? (Cell) references[base + b] : frame.closure.captured[b];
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
          if (FastCalls.mayRepeat(frame)) {
            pc = c;
            if (prototype.translationAt(pc) != null) {
              frame.pc = pc;
              return left;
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
          Boolean goesOn =
              bits[base + a] == REFERENCE
                  ? FastIteration.step(frame, references[base + a], b)
                  : null;
          if (goesOn != null) {
            pc = goesOn ? pc : c;
            continue;
          }
        }
        case Op.GET_FIELD, Op.GET_METHOD -> {
          Object self = Bits.value(bits[base + b], references[base + b]);
          value = FastFields.get(thread, self, (Site) constants[c], b == 0);
          if (opcode == Op.GET_METHOD && value != null) {
            int from = FastFields.keepsThis(thread.vm, self) ? base : base + b;
            put(bits, references, base + a + 1, bits[from], references[from]);
          }
        }
        case Op.GET_INDEX -> {
          long key = at(bits, base, constantBits, c);
          if (bits[base + b] == REFERENCE && Bits.isInteger(key)) {
            value = FastSlots.get(thread.vm.numbers, references[base + b], key);
          } else if (bits[base + b] == REFERENCE && key == REFERENCE) {
            value =
                FastSlots.get(thread.vm, references[base + b], at(references, base, constants, c));
          }
        }
        case Op.SET_FIELD -> {
          Object stored =
              Bits.value(at(bits, base, constantBits, a), at(references, base, constants, a));
          if (bits[base + b] == REFERENCE
              && FastFields.set(references[base + b], (Site) constants[c], stored)) {
            continue;
          }
        }
        case Op.SET_INDEX -> {
          Object stored =
              Bits.value(at(bits, base, constantBits, a), at(references, base, constants, a));
          long key = at(bits, base, constantBits, c);
          if (bits[base + b] == REFERENCE
              && (Bits.isInteger(key)
                  ? FastSlots.set(references[base + b], key, stored)
                  : FastSlots.set(
                      references[base + b],
                      Bits.value(key, at(references, base, constants, c)),
                      stored))) {
            continue;
          }
        }
        case Op.CALL -> {
          if (bits[base + a] == REFERENCE
              && references[base + a] instanceof Closure callee
              && FastCalls.call(thread, frame, callee, a, b)) {
            return left;
          }
        }
        case Op.RETURN -> {
          if (!frame.is(Frame.GENERATOR) && FastCalls.mayLeave(frame)) {
            put(
                bits,
                references,
                frame.result,
                at(bits, base, constantBits, c),
                at(references, base, constants, c));
            FastCalls.leave(thread, frame);
            return left;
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
          return left;
        }
      }
    }
    frame.pc = pc;
    return 0;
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
