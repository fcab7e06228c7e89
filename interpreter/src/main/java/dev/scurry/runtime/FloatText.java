package dev.scurry.runtime;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes a float as C's {@code %g} does. */
public final class FloatText {
  /** The powers of ten that multiply any 32-bit float without rounding, in a double. */
  private static final double[] EXACT_POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12
  };

  private FloatText() {}

  /** The number with at most {@code precision} significant digits, from 1 to 18. */
  public static String general(double number, int precision) {
    String sign = Double.doubleToRawLongBits(number) < 0 ? "-" : "";
    if (!Double.isFinite(number)) {
      return sign + (Double.isNaN(number) ? "nan" : "inf");
    }
    return sign + (number == 0 ? "0" : positive(Math.abs(number), precision));
  }

  private static String positive(double number, int precision) {
    // Everyday magnitudes round exactly in a double, many times faster than in a BigDecimal.
    if (number == (float) number
        && precision < EXACT_POWERS.length
        && number < EXACT_POWERS[precision]) {
      for (int scale = 0; scale < EXACT_POWERS.length; scale++) {
        double scaled = number * EXACT_POWERS[scale];
        if (scaled >= EXACT_POWERS[precision - 1]) {
          return layOut((long) Math.rint(scaled), scale, precision);
        }
      }
    }
    BigDecimal rounded = new BigDecimal(number, new MathContext(precision, RoundingMode.HALF_EVEN));
    return layOut(rounded.unscaledValue().longValue(), rounded.scale(), precision);
  }

  /** Writes {@code unscaled} divided by ten to the power of {@code scale}. */
  private static String layOut(long unscaled, int scale, int precision) {
    String digits = Long.toString(unscaled);
    int exponent = digits.length() - 1 - scale;
    int end = digits.length();
    while (digits.charAt(end - 1) == '0') {
      end--;
    }
    digits = digits.substring(0, end);
    if (exponent < -4 || exponent >= precision) {
      String padding = Math.abs(exponent) < 10 ? "0" : "";
      return withPoint(digits, 1) + (exponent < 0 ? "e-" : "e+") + padding + Math.abs(exponent);
    }
    return exponent < 0
        ? "0." + "0".repeat(-exponent - 1) + digits
        : withPoint(digits, exponent + 1);
  }

  private static String withPoint(String digits, int wholeDigits) {
    return digits.length() <= wholeDigits
        ? digits + "0".repeat(wholeDigits - digits.length())
        : digits.substring(0, wholeDigits) + "." + digits.substring(wholeDigits);
  }
}
