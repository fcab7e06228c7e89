package dev.scurry.runtime;

/** The conversions and tests that no metamethod can change. */
public final class Values {
  private static final SqString TRUE = SqString.of("true");
  private static final SqString FALSE = SqString.of("false");
  private static final SqString NULL_WITH_ADDRESS = SqString.of("(null : 0x(nil))");

  private Values() {}

  public static boolean isTrue(Object value) {
    if (value instanceof Boolean bool) {
      return bool;
    }
    if (value instanceof Long integer) {
      return integer != 0;
    }
    return value instanceof Float number ? number != 0 : value != Null.NULL;
  }

  public static boolean areEqual(Traits traits, Object left, Object right) {
    if (left instanceof SqString string) {
      return string.equals(right);
    }
    if (left instanceof Float a && right instanceof Float b) {
      return traits.has(Trait.BITWISE_FLOAT_EQUALITY)
          ? Float.floatToRawIntBits(a) == Float.floatToRawIntBits(b)
          : a.floatValue() == b.floatValue();
    }
    if (left instanceof Number a && right instanceof Number b && a.getClass() != b.getClass()) {
      return a.floatValue() == b.floatValue();
    }
    return left.equals(right);
  }

  /** Truncates a float as x86 does: one that doesn't fit gives the lowest integer. */
  public static long toInteger(Number number) {
    return number instanceof Float real && !(Math.abs(real) < 0x1p63f)
        ? Long.MIN_VALUE
        : number.longValue();
  }

  /** What {@code tostring()} gives when no {@code _tostring} steps in. */
  public static SqString toString(Traits traits, Object value) {
    if (value instanceof SqString string) {
      return string;
    }
    if (value instanceof Long integer) {
      return SqString.of(integer);
    }
    if (value instanceof Float number) {
      return SqString.of(FloatText.general(number, 6));
    }
    if (value instanceof Boolean bool) {
      return bool ? TRUE : FALSE;
    }
    if (value == Null.NULL) {
      return traits.has(Trait.NULL_SHOWS_ADDRESS) ? NULL_WITH_ADDRESS : Type.NULL.label();
    }
    // The C interpreter puts "0x" before a pointer that prints with one already.
    return SqString.of("(" + Type.of(value) + " : 0x0x" + Long.toHexString(address(value)) + ")");
  }

  /** Stands in for an object's place in memory, in its string form and its sort order. */
  public static long address(Object object) {
    return 0x5500_0000_0000L + ((long) object.hashCode() << 4);
  }
}
