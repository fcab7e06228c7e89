package dev.scurry.stdlib.text;

import dev.scurry.runtime.FloatText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The digits of printf's {@code %f}, {@code %e} and {@code %g}, for a finite float that is not
 * negative. They come from its exact value, and a tie rounds to the even digit.
 */
final class FloatNotation {
  /** Up to this power of ten, a 32-bit float's product with it is exact in a double. */
  private static final int MAX_EXACT_POWER = 12;

  private static final int MIN_FIXED_EXPONENT = -4;

  private FloatNotation() {}

  static String fixed(double number, int decimals, boolean keepsPoint) {
    String digits = scaledDigits(number, decimals);
    if (digits.length() <= decimals) {
      digits = "0".repeat(decimals + 1 - digits.length()) + digits;
    }
    return withPoint(digits, digits.length() - decimals, keepsPoint);
  }

  static String scientific(double number, int decimals, boolean keepsPoint) {
    BigDecimal rounded = round(number, decimals + 1);
    String digits = rounded.unscaledValue().toString();
    digits += "0".repeat(decimals + 1 - digits.length());
    int exponent = exponentOf(rounded);
    String start = (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "");
    return withPoint(digits, 1, keepsPoint) + start + Math.abs(exponent);
  }

  static String general(double number, int significant, boolean keepsZeros) {
    if (!keepsZeros && significant <= MAX_EXACT_POWER) {
      return FloatText.general(number, significant);
    }
    BigDecimal rounded = round(number, significant);
    int exponent = exponentOf(rounded);
    int shown = keepsZeros ? significant : rounded.stripTrailingZeros().precision();
    return exponent < MIN_FIXED_EXPONENT || exponent >= significant
        ? scientific(number, shown - 1, keepsZeros)
        : fixed(number, Math.max(shown - 1 - exponent, 0), keepsZeros);
  }

  /** The number times a power of ten, rounded to an integer. */
  private static String scaledDigits(double number, int power) {
    // Everyday numbers need no BigDecimal, which is many times slower.
    double scaled = number * Math.pow(10, power);
    if (number == (float) number && power <= MAX_EXACT_POWER && scaled < 0x1p63) {
      return Long.toString((long) Math.rint(scaled));
    }
    BigDecimal exact = new BigDecimal(number);
    return exact.setScale(power, RoundingMode.HALF_EVEN).unscaledValue().toString();
  }

  private static BigDecimal round(double number, int significant) {
    return new BigDecimal(number, new MathContext(significant, RoundingMode.HALF_EVEN));
  }

  private static int exponentOf(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }

  private static String withPoint(String digits, int whole, boolean keepsPoint) {
    return whole == digits.length() && !keepsPoint
        ? digits
        : digits.substring(0, whole) + "." + digits.substring(whole);
  }
}
