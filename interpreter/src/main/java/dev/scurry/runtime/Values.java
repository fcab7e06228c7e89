package dev.scurry.runtime;

import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.traits.Behaviour;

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
    return value instanceof Number real ? real.doubleValue() != 0 : value != Null.NULL;
  }

  public static boolean areEqual(Dialect dialect, Object left, Object right) {
    if (left instanceof SqString string) {
      return string.equals(right);
    }
    if (!(left instanceof Number a && right instanceof Number b)
        || (a instanceof Long && b instanceof Long)) {
      return left.equals(right);
    }
    if (a.getClass() == b.getClass() && dialect.has(Behaviour.BITWISE_FLOAT_EQUALITY)) {
      return haveSameBits(a, b);
    }
    return beside(a, b) == beside(b, a);
  }

  /** A number as the float that it becomes when it meets another, one of which is a float. */
  public static double beside(Number number, Number other) {
    return number instanceof Double || other instanceof Double
        ? number.doubleValue()
        : number.floatValue();
  }

  /** For two floats. Unlike {@code equals}, this tells one NaN from another. */
  public static boolean haveSameBits(Number a, Number b) {
    return Double.doubleToRawLongBits(a.doubleValue())
        == Double.doubleToRawLongBits(b.doubleValue());
  }

  /** Truncates a float as x86 does: one that doesn't fit gives the lowest integer. */
  public static long toInteger(Number number) {
    return number instanceof Long || Math.abs(number.doubleValue()) < 0x1p63
        ? number.longValue()
        : Long.MIN_VALUE;
  }

  /** What {@code tostring()} gives when no {@code _tostring} steps in. */
  public static SqString toString(Dialect dialect, Object value) {
    if (value instanceof SqString string) {
      return string;
    }
    if (value instanceof Long integer) {
      return SqString.of(integer);
    }
    if (value instanceof Number real) {
      return SqString.of(FloatText.general(real.doubleValue(), 6));
    }
    if (value instanceof Boolean bool) {
      return bool ? TRUE : FALSE;
    }
    if (value == Null.NULL) {
      return dialect.has(Behaviour.NULL_SHOWS_ADDRESS) ? NULL_WITH_ADDRESS : Type.NULL.label();
    }
    // The C interpreter puts "0x" before a pointer that prints with one already.
    return SqString.of("(" + Type.of(value) + " : 0x0x" + Long.toHexString(address(value)) + ")");
  }

  /** Stands in for an object's place in memory, in its string form and its sort order. */
  public static long address(Object object) {
    return 0x5500_0000_0000L + ((long) object.hashCode() << 4);
  }
}
