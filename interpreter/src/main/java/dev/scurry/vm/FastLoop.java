package dev.scurry.vm;

import static dev.scurry.runtime.Bits.REFERENCE;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Bits;
import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.Site;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Values;
import org.jspecify.annotations.Nullable;

/**
 * The dispatch loop. It does the common case of the common instructions on unboxed registers, and
 * leaves all else to {@link Instructions}: a case either finishes its instruction and continues, or
 * changes nothing and falls out of the switch.
 *
 * <p>HotSpot won't compile a method of over 8,000 bytes, and a test keeps this one below that.
 */
final class FastLoop {
  private FastLoop() {}

  /** Runs until Java is to take over again; or returns a value that the script throws. */
  static @Nullable ScriptError run(SqThread thread) {
    Signals signals = thread.vm.signals;
    changeFrame:
    while (true) {
      Frame frame = thread.frame;
      Prototype prototype = frame.closure.prototype;
      long[] code = prototype.code;
      Object[] constants = prototype.constants;
      long[] constantBits = prototype.constantBits;
      long[] bits = thread.stack.bits;
      Object[] refs = thread.stack.references;
      int base = frame.base;
      int pc = frame.pc;
      long instruction;
      while (true) {
        instruction = code[pc++];
        // Saved each time, as even a fast case can run out of memory inside a try block.
        frame.pc = pc;
        int a = Op.a(instruction);
        int b = Op.b(instruction);
        int c = Op.c(instruction);
        switch (Op.opcode(instruction)) {
          case Op.MOVE -> {
            long value = bitsOf(c, bits, base, constantBits);
            bits[base + a] = value;
            if (value == REFERENCE) {
              refs[base + a] = referenceOf(c, refs, base, constants);
            }
            continue;
          }
          case Op.GET_CELL -> {
            load((Cell) refs[base + b], bits, refs, base + a);
            continue;
          }
          case Op.GET_CAPTURED -> {
            load(frame.closure.captured[b], bits, refs, base + a);
            continue;
          }
          case Op.SET_CELL -> {
            store(
                (Cell) refs[base + b],
                bitsOf(c, bits, base, constantBits),
                referenceOf(c, refs, base, constants));
            continue;
          }
          case Op.SET_CAPTURED -> {
            store(
                frame.closure.captured[b],
                bitsOf(c, bits, base, constantBits),
                referenceOf(c, refs, base, constants));
            continue;
          }
          case Op.ROOT -> {
            bits[base + a] = REFERENCE;
            refs[base + a] = ScriptSlots.root(thread, frame.closure);
            continue;
          }
          case Op.ADD -> {
            if (put(
                bits, base + a, Unboxed.add(bits[base + b], bitsOf(c, bits, base, constantBits)))) {
              continue;
            }
          }
          case Op.SUBTRACT -> {
            if (put(
                bits,
                base + a,
                Unboxed.subtract(bits[base + b], bitsOf(c, bits, base, constantBits)))) {
              continue;
            }
          }
          case Op.MULTIPLY -> {
            if (put(
                bits,
                base + a,
                Unboxed.multiply(bits[base + b], bitsOf(c, bits, base, constantBits)))) {
              continue;
            }
          }
          case Op.DIVIDE -> {
            if (put(
                bits,
                base + a,
                Unboxed.divide(bits[base + b], bitsOf(c, bits, base, constantBits)))) {
              continue;
            }
          }
          case Op.MODULO -> {
            if (put(
                bits,
                base + a,
                Unboxed.modulo(bits[base + b], bitsOf(c, bits, base, constantBits)))) {
              continue;
            }
          }
          case Op.AND, Op.OR, Op.XOR, Op.SHIFT_LEFT, Op.SHIFT_RIGHT, Op.SHIFT_RIGHT_UNSIGNED -> {
            long x = bits[base + b];
            long y = bitsOf(c, bits, base, constantBits);
            if (put(
                bits,
                base + a,
                Unboxed.bitwise(x, y, Operators.bitwise(Op.opcode(instruction), x, y)))) {
              continue;
            }
          }
          case Op.COMPARE -> {
            long x = bits[base + b];
            long y = bitsOf(c, bits, base, constantBits);
            if (Unboxed.areNumbers(x, y)) {
              bits[base + a] = Unboxed.compare(x, y);
              continue;
            }
          }
          case Op.NEGATE -> {
            if (put(bits, base + a, Unboxed.negate(bits[base + b]))) {
              continue;
            }
          }
          case Op.JUMP -> {
            pc = c;
            continue;
          }
          case Op.LOOP -> {
            if (signals.none()) {
              pc = c;
              continue;
            }
          }
          case Op.JUMP_IF, Op.JUMP_UNLESS -> {
            if (isTrue(bits[base + a], refs[base + a]) == (Op.opcode(instruction) == Op.JUMP_IF)) {
              pc = c;
            }
            continue;
          }
          case Op.JUMP_IF_EQUAL, Op.JUMP_IF_NOT_EQUAL -> {
            long x = bits[base + a];
            long y = bitsOf(b, bits, base, constantBits);
            boolean equal =
                Unboxed.areIntegers(x, y)
                    ? x == y
                    : areEqual(
                        thread,
                        boxed(x, refs[base + a]),
                        boxed(y, referenceOf(b, refs, base, constants)));
            if (equal == (Op.opcode(instruction) == Op.JUMP_IF_EQUAL)) {
              pc = c;
            }
            continue;
          }
          case Op.JUMP_IF_LESS, Op.JUMP_IF_NOT_LESS -> {
            long x = bits[base + a];
            long y = bitsOf(b, bits, base, constantBits);
            if (Unboxed.areNumbers(x, y)) {
              if (Unboxed.isLess(x, y) == (Op.opcode(instruction) == Op.JUMP_IF_LESS)) {
                pc = c;
              }
              continue;
            }
          }
          case Op.JUMP_IF_GREATER, Op.JUMP_IF_NOT_GREATER -> {
            long x = bits[base + a];
            long y = bitsOf(b, bits, base, constantBits);
            if (Unboxed.areNumbers(x, y)) {
              if (Unboxed.isGreater(x, y) == (Op.opcode(instruction) == Op.JUMP_IF_GREATER)) {
                pc = c;
              }
              continue;
            }
          }
          case Op.NEXT -> {
            if (bits[base + a] == REFERENCE && refs[base + a] instanceof SqArray array) {
              long index = Math.max(bits[base + b + 2], 0);
              if (index < array.size()) {
                bits[base + b] = index;
                Registers.set(bits, refs, base + b + 1, array.get((int) index));
                bits[base + b + 2] = index + 1;
              } else {
                pc = c;
              }
              continue;
            }
          }
          case Op.GET_FIELD, Op.GET_METHOD -> {
            Object self = refs[base + b];
            Object value =
                bits[base + b] == REFERENCE
                    ? FastSlots.get(thread, self, (Site) constants[c], b == 0)
                    : null;
            if (value != null) {
              Registers.set(bits, refs, base + a, value);
              if (Op.opcode(instruction) == Op.GET_METHOD) {
                bits[base + a + 1] = REFERENCE;
                refs[base + a + 1] = self;
              }
              continue;
            }
          }
          case Op.SET_FIELD -> {
            Object value = a < 0 ? constants[~a] : boxed(bits[base + a], refs[base + a]);
            if (bits[base + b] == REFERENCE
                && FastSlots.set(refs[base + b], (Site) constants[c], value)) {
              continue;
            }
          }
          case Op.GET_INDEX -> {
            Object value =
                bits[base + b] == REFERENCE
                    ? FastSlots.getIndexed(
                        refs[base + b],
                        bitsOf(c, bits, base, constantBits),
                        referenceOf(c, refs, base, constants))
                    : null;
            if (value != null) {
              Registers.set(bits, refs, base + a, value);
              continue;
            }
          }
          case Op.SET_INDEX -> {
            Object value = a < 0 ? constants[~a] : boxed(bits[base + a], refs[base + a]);
            if (bits[base + b] == REFERENCE
                && FastSlots.setIndexed(
                    refs[base + b],
                    bitsOf(c, bits, base, constantBits),
                    referenceOf(c, refs, base, constants),
                    value)) {
              continue;
            }
          }
          case Op.NEW_TABLE -> {
            refs[base + a] = ((Table) constants[c]).instantiate();
            bits[base + a] = REFERENCE;
            continue;
          }
          case Op.INIT_SLOT -> {
            ((Table) refs[base + b])
                .setAt(c, a < 0 ? constants[~a] : boxed(bits[base + a], refs[base + a]));
            continue;
          }
          case Op.CALL -> {
            Frame callee = frame.callee;
            if (bits[base + a] == REFERENCE
                && refs[base + a] instanceof Closure closure
                && closure.prototype.directArity == b
                && closure.environment == null
                && callee != null
                && base + a + closure.prototype.registerCount < bits.length
                && signals.none()) {
              callee.closure = closure;
              callee.base = base + a + 1;
              callee.result = base + a;
              callee.flags = 0;
              callee.pc = 0;
              thread.frame = callee;
              continue changeFrame;
            }
          }
          case Op.RETURN -> {
            if (!frame.is(Frame.GENERATOR) && signals.none()) {
              long value = bitsOf(c, bits, base, constantBits);
              bits[frame.result] = value;
              if (value == REFERENCE) {
                refs[frame.result] = referenceOf(c, refs, base, constants);
              }
              thread.frame = frame.caller;
              if (frame.is(Frame.ENTRY)) {
                return null;
              }
              continue changeFrame;
            }
          }
          case Op.THROW -> {
            return new ScriptError(c < 0 ? constants[~c] : thread.stack.get(base + c), null);
          }
          default -> {}
        }
        break;
      }
      if (!thread.instructions.execute(instruction)) {
        return null;
      }
    }
  }

  private static long bitsOf(int operand, long[] bits, int base, long[] constantBits) {
    return operand < 0 ? constantBits[~operand] : bits[base + operand];
  }

  private static Object referenceOf(int operand, Object[] refs, int base, Object[] constants) {
    return operand < 0 ? constants[~operand] : refs[base + operand];
  }

  private static Object boxed(long bits, Object reference) {
    return bits == REFERENCE ? reference : Bits.box(bits);
  }

  private static boolean put(long[] bits, int slot, long result) {
    if (result == Unboxed.FAILED) {
      return false;
    }
    bits[slot] = result;
    return true;
  }

  private static void load(Cell cell, long[] bits, Object[] refs, int slot) {
    bits[slot] = cell.bits;
    if (cell.bits == REFERENCE) {
      refs[slot] = cell.reference;
    }
  }

  private static void store(Cell cell, long bits, Object reference) {
    cell.bits = bits;
    cell.reference = bits == REFERENCE ? reference : Null.NULL;
  }

  private static boolean isTrue(long bits, Object reference) {
    if (bits == REFERENCE) {
      return reference != Null.NULL && !Boolean.FALSE.equals(reference);
    }
    return Bits.isInteger(bits) ? bits != 0 : Bits.toFloat(bits) != 0;
  }

  private static boolean areEqual(SqThread thread, Object x, Object y) {
    if (x == Null.NULL || y == Null.NULL) {
      return x == y;
    }
    return x instanceof SqString string
        ? string.equals(y)
        : Values.areEqual(thread.vm.traits, x, y);
  }
}
