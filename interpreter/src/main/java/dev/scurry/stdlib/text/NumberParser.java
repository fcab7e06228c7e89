package dev.scurry.stdlib.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.scurry.runtime.SqString;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.vm.Vm;
import org.jspecify.annotations.Nullable;

/** Reads the number at the start of a string, as C's {@code strtoll} and {@code strtod} do. */
public final class NumberParser {
  /** The highest base in which C still takes an {@code e} for an exponent. */
  private static final int LAST_BASE_WITHOUT_E = 13;

  private final byte[] bytes;
  private final boolean isNegative;
  private int position;

  private NumberParser(byte[] bytes) {
    this.bytes = bytes;
    while (Ascii.isSpace(peek(0))) {
      position++;
    }
    isNegative = peek(0) == '-';
    skipSign();
  }

  /** A float if a point or an exponent is anywhere in the string, else an integer. */
  public static @Nullable Number parse(Vm vm, SqString string, long base) {
    boolean knowsExponents = vm.has(Quirk.EXPONENT_MAKES_FLOAT);
    byte[] bytes = string.untilZero().bytes();
    boolean takesExponent = knowsExponents && base <= LAST_BASE_WITHOUT_E;
    for (byte letter : bytes) {
      if (letter == '.' || (takesExponent && (letter == 'e' || letter == 'E'))) {
        Double real = new NumberParser(bytes).real();
        // C rounds to a double first, which now and then gives another float.
        return real == null ? null : vm.numbers.real(real);
      }
    }
    Long integer = new NumberParser(bytes).integer((int) base);
    if (integer != null && vm.numbers.areInt32) {
      return Math.max(Integer.MIN_VALUE, Math.min(integer, Integer.MAX_VALUE));
    }
    return integer;
  }

  /** Base 0 means the base of a C literal. A number that is too large gives the nearest limit. */
  private @Nullable Long integer(int givenBase) {
    int base = givenBase != 0 ? givenBase : hasHexPrefix() ? 16 : peek(0) == '0' ? 8 : 10;
    if (base == 16 && hasHexPrefix() && isDigit(2, 16)) {
      position += 2;
    }
    if (!isDigit(0, base)) {
      return null;
    }
    // Counting downward reaches the lowest integer, which has no positive twin.
    long negated = 0;
    for (; isDigit(0, base); position++) {
      int digit = Ascii.digit(peek(0), base);
      if (negated < (Long.MIN_VALUE + digit) / base) {
        return isNegative ? Long.MIN_VALUE : Long.MAX_VALUE;
      }
      negated = negated * base - digit;
    }
    return isNegative ? negated : -Math.max(negated, -Long.MAX_VALUE);
  }

  private @Nullable Double real() {
    double magnitude;
    if (startsWith("inf")) {
      magnitude = Double.POSITIVE_INFINITY;
    } else if (startsWith("nan")) {
      magnitude = Double.NaN;
    } else if (hasHexPrefix() && startsMantissa(2, 16)) {
      position += 2;
      magnitude = Double.parseDouble("0x" + mantissa(16) + exponent('p'));
    } else if (startsMantissa(0, 10)) {
      magnitude = Double.parseDouble(mantissa(10) + exponent('e'));
    } else {
      return null;
    }
    return Math.copySign(magnitude, isNegative ? -1 : 1);
  }

  private boolean startsMantissa(int ahead, int base) {
    return isDigit(ahead, base) || (peek(ahead) == '.' && isDigit(ahead + 1, base));
  }

  private String mantissa(int base) {
    int start = position;
    skipDigits(base);
    if (peek(0) == '.') {
      position++;
      skipDigits(base);
    }
    return textFrom(start);
  }

  private String exponent(char letter) {
    int start = position;
    if (Character.toLowerCase(peek(0)) == letter) {
      position++;
      skipSign();
      if (isDigit(0, 10)) {
        skipDigits(10);
        return textFrom(start);
      }
    }
    return letter + "0";
  }

  private void skipSign() {
    if (peek(0) == '-' || peek(0) == '+') {
      position++;
    }
  }

  private void skipDigits(int base) {
    while (isDigit(0, base)) {
      position++;
    }
  }

  private boolean hasHexPrefix() {
    return startsWith("0x");
  }

  private boolean startsWith(String lowerCase) {
    for (int i = 0; i < lowerCase.length(); i++) {
      if (Character.toLowerCase(peek(i)) != lowerCase.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private boolean isDigit(int ahead, int base) {
    return Ascii.digit(peek(ahead), base) >= 0;
  }

  private int peek(int ahead) {
    return Ascii.at(bytes, position + ahead);
  }

  private String textFrom(int start) {
    return new String(bytes, start, position - start, ISO_8859_1);
  }
}
