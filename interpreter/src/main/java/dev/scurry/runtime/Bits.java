package dev.scurry.runtime;

/**
 * The unboxed form of a value, as registers and captured variables hold it: a {@code long} and,
 * beside it, a reference that counts only when the long is {@link #REFERENCE}.
 *
 * <p>An integer is its own bits. The lowest 2<sup>32</sup> longs stand for floats and the next one
 * for "see the reference", so arithmetic never writes a reference and one comparison tells a type.
 * The few integers that fall in that range travel boxed, as references, and so do 64-bit floats.
 */
public final class Bits {
  public static final long REFERENCE = Long.MIN_VALUE + (1L << 32);

  private Bits() {}

  public static boolean isInteger(long bits) {
    return bits > REFERENCE;
  }

  private static boolean isFloat(long bits) {
    return bits < REFERENCE;
  }

  public static boolean isNumber(long bits) {
    return bits != REFERENCE;
  }

  public static long ofFloat(float value) {
    return Long.MIN_VALUE + Integer.toUnsignedLong(Float.floatToRawIntBits(value));
  }

  /** The value of an integer or a float, as a float. */
  public static float toFloat(long bits) {
    return isFloat(bits) ? Float.intBitsToFloat((int) bits) : (float) bits;
  }

  /** The bits of any value; {@link #REFERENCE} if the value itself must go beside them. */
  public static long of(Object value) {
    if (value instanceof Long integer) {
      return isInteger(integer) ? integer : REFERENCE;
    }
    return value instanceof Float number ? ofFloat(number) : REFERENCE;
  }

  /** The boxed form of an unboxed value. */
  public static Object value(long bits, Object reference) {
    if (bits == REFERENCE) {
      return reference;
    }
    if (isInteger(bits)) {
      return bits;
    }
    return Float.intBitsToFloat((int) bits);
  }
}
