package dev.scurry.vm.fast;

import static dev.scurry.vm.fast.Unboxed.FAILED;

import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Values;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.operations.Arithmetic;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on operands whose types are known. An integer result still has to be wrapped around to
 * the dialect's width.
 */
public final class FastArithmetic {
  private FastArithmetic() {}

  static long add(long x, long y) {
    return x + y;
  }

  static float add(float x, float y) {
    return x + y;
  }

  static SqString join(SqThread thread, SqString head, SqString tail) {
    return Arithmetic.join(thread, head, tail);
  }

  static @Nullable SqString join(SqThread thread, Object x, Object y) {
    if (x instanceof HeapObject
        || y instanceof HeapObject
        || !(x instanceof SqString || y instanceof SqString)) {
      return null;
    }
    return Arithmetic.join(
        thread, Values.toString(thread.vm.dialect, x), Values.toString(thread.vm.dialect, y));
  }

  static long subtract(long x, long y) {
    return x - y;
  }

  static float subtract(float x, float y) {
    return x - y;
  }

  static long multiply(long x, long y) {
    return x * y;
  }

  static float multiply(float x, float y) {
    return x * y;
  }

  static long divide(long x, long y) {
    return y == 0 ? FAILED : x / y;
  }

  static float divide(float x, float y) {
    return x / y;
  }

  static long modulo(long x, long y) {
    return y == 0 ? FAILED : x % y;
  }

  static long negate(long x) {
    return -x;
  }

  static float negate(float x) {
    return -x;
  }

  static long complement(long x) {
    return ~x;
  }

  static long and(long x, long y) {
    return x & y;
  }

  static long or(long x, long y) {
    return x | y;
  }

  static long xor(long x, long y) {
    return x ^ y;
  }

  static long shiftLeft(long x, long y) {
    return x << y;
  }

  static long shiftRight(long x, long y) {
    return x >> y;
  }

  static long shiftRightUnsigned(long x, long y) {
    return x >>> y;
  }

  // With 32-bit integers, a shift counts modulo 32.

  static long shiftLeft32(long x, long y) {
    return (long) ((int) x << (int) y);
  }

  static long shiftRight32(long x, long y) {
    return (long) ((int) x >> (int) y);
  }

  static long shiftRightUnsigned32(long x, long y) {
    return (long) ((int) x >>> (int) y);
  }
}
