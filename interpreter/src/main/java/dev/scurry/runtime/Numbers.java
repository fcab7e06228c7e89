package dev.scurry.runtime;

import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.traits.Behaviour;

/**
 * The widths of one dialect's numbers. An integer is a {@code Long} at either width, and one of 32
 * bits stays in that range. A float is a {@code Float} or, if it has 64 bits, a {@code Double}.
 * Whatever makes a number from a wider one goes through here.
 */
public final class Numbers {
  public final boolean areInt32;
  public final boolean areFloat64;

  /** The bits of a string's byte that count when it becomes an integer, its sign included. */
  private final int characterMask;

  public Numbers(Dialect dialect) {
    areInt32 = dialect.has(Behaviour.INT32);
    areFloat64 = dialect.has(Behaviour.FLOAT64);
    characterMask = dialect.has(Behaviour.UNSIGNED_CHARACTERS) ? 0xFF : -1;
  }

  public int integerBytes() {
    return areInt32 ? Integer.BYTES : Long.BYTES;
  }

  public int floatBytes() {
    return areFloat64 ? Double.BYTES : Float.BYTES;
  }

  /** The integer, wrapped around. */
  public long integer(long value) {
    return areInt32 ? (int) value : value;
  }

  /** The nearest float. */
  public Number real(double value) {
    if (areFloat64) {
      return value;
    }
    return (float) value;
  }

  /** Any number as a float. An integer is rounded once, not by way of a double. */
  public Number toReal(Number number) {
    if (areFloat64) {
      return number.doubleValue();
    }
    return number.floatValue();
  }

  /** Any number as an integer. As on x86, a float that doesn't fit gives the lowest one. */
  public long toInteger(Number number) {
    return areInt32 ? toInt32(number) : Values.toInteger(number);
  }

  static int toInt32(Number number) {
    long wide = Values.toInteger(number);
    return number instanceof Long || wide == (int) wide ? (int) wide : Integer.MIN_VALUE;
  }

  public long character(byte stored) {
    return stored & characterMask;
  }
}
