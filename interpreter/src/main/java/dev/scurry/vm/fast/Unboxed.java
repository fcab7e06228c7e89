package dev.scurry.vm.fast;

import static dev.scurry.runtime.Bits.REFERENCE;
import static dev.scurry.runtime.Bits.isInteger;
import static dev.scurry.runtime.Bits.isNumber;
import static dev.scurry.runtime.Bits.ofFloat;
import static dev.scurry.runtime.Bits.toFloat;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Bits;
import dev.scurry.runtime.Null;

/**
 * Arithmetic on {@link Bits}. Each operation gives {@link #FAILED} if its operands are not the
 * plain case, or its result has no unboxed form; the general code then does it again.
 */
public final class Unboxed {
  public static final long FAILED = REFERENCE;

  private Unboxed() {}

  static boolean areIntegers(long x, long y) {
    return isInteger(x) && isInteger(y);
  }

  static boolean areNumbers(long x, long y) {
    return isNumber(x) && isNumber(y);
  }

  static long add(long x, long y) {
    if (areIntegers(x, y)) {
      return integer(x + y);
    }
    return areNumbers(x, y) ? ofFloat(toFloat(x) + toFloat(y)) : FAILED;
  }

  static long subtract(long x, long y) {
    if (areIntegers(x, y)) {
      return integer(x - y);
    }
    return areNumbers(x, y) ? ofFloat(toFloat(x) - toFloat(y)) : FAILED;
  }

  static long multiply(long x, long y) {
    if (areIntegers(x, y)) {
      return integer(x * y);
    }
    return areNumbers(x, y) ? ofFloat(toFloat(x) * toFloat(y)) : FAILED;
  }

  static long divide(long x, long y) {
    if (areIntegers(x, y)) {
      return y == 0 ? FAILED : areSmall(x, y) ? (int) x / (int) y : integer(x / y);
    }
    return areNumbers(x, y) ? ofFloat(toFloat(x) / toFloat(y)) : FAILED;
  }

  static long modulo(long x, long y) {
    if (!areIntegers(x, y) || y == 0) {
      return FAILED;
    }
    return areSmall(x, y) ? (int) x % (int) y : x % y;
  }

  static long bitwise(int opcode, boolean areInt32, long x, long y) {
    if (!areIntegers(x, y)) {
      return FAILED;
    }
    return integer(
        switch (opcode) {
          case Op.AND -> x & y;
          case Op.OR -> x | y;
          case Op.XOR -> x ^ y;
          case Op.SHIFT_LEFT -> areInt32 ? FastArithmetic.shiftLeft32(x, y) : x << y;
          case Op.SHIFT_RIGHT -> areInt32 ? FastArithmetic.shiftRight32(x, y) : x >> y;
          default -> areInt32 ? FastArithmetic.shiftRightUnsigned32(x, y) : x >>> y;
        });
  }

  static long wrap32(long result) {
    return isInteger(result) ? (int) result : result;
  }

  static long compare(long x, long y) {
    if (areIntegers(x, y)) {
      return Long.compare(x, y);
    }
    if (!areNumbers(x, y)) {
      return FAILED;
    }
    if (toFloat(x) < toFloat(y)) {
      return -1;
    }
    // Two floats are equal only if their bits are; see Operators.compare.
    return x == y || ((isInteger(x) || isInteger(y)) && toFloat(x) == toFloat(y)) ? 0 : 1;
  }

  /** For two numbers only, as is {@link #isGreater}. */
  static boolean isLess(long x, long y) {
    return areIntegers(x, y) ? x < y : toFloat(x) < toFloat(y);
  }

  static boolean isGreater(long x, long y) {
    return areIntegers(x, y) ? x > y : compare(x, y) > 0;
  }

  static boolean isTrue(long bits, Object reference) {
    if (bits == REFERENCE) {
      return reference instanceof Boolean bool
          ? bool
          : reference != Null.NULL && !(reference instanceof Double wide && wide == 0);
    }
    return isInteger(bits) ? bits != 0 : toFloat(bits) != 0;
  }

  private static long integer(long value) {
    return isInteger(value) ? value : FAILED;
  }

  /** Many processors divide 32 bits several times faster than 64. */
  private static boolean areSmall(long x, long y) {
    return ((x | y) >>> 31) == 0;
  }
}
