package dev.scurry.syntax;

import dev.scurry.syntax.traits.Behaviour;
import dev.scurry.syntax.traits.Syntax;
import java.io.ByteArrayOutputStream;

/** The values of literal tokens. A malformed token, which has its error, still gets some value. */
public final class LiteralValues {
  private LiteralValues() {}

  /** The value of an integer or character token. It wraps around at the dialect's width. */
  public static long integer(String token, ParseOptions options) {
    if (token.charAt(0) == '\'') {
      byte[] bytes = string(token, options);
      int mask = options.dialect().has(Behaviour.UNSIGNED_CHARACTERS) ? 0xFF : -1;
      return bytes.length == 0 ? 0 : bytes[0] & mask;
    }
    int radix = 10;
    if (token.length() > 1 && token.charAt(0) == '0') {
      char second = token.charAt(1);
      radix = second == 'x' || second == 'X' ? 16 : digit(second, 8) >= 0 ? 8 : 10;
    }
    long value = 0;
    for (int i = radix == 16 ? 2 : 0; i < token.length(); i++) {
      value = value * radix + digit(token.charAt(i), 16);
    }
    return options.dialect().has(Behaviour.INT32) ? (int) value : value;
  }

  /** The value of the longest number that a float token starts with. */
  public static double floating(String token) {
    int end = afterDigits(token, 0);
    if (token.startsWith(".", end)) {
      end = afterDigits(token, end + 1);
    }
    if (token.startsWith("e", end) || token.startsWith("E", end)) {
      boolean signed = token.startsWith("+", end + 1) || token.startsWith("-", end + 1);
      int digits = end + (signed ? 2 : 1);
      if (afterDigits(token, digits) > digits) {
        end = afterDigits(token, digits);
      }
    }
    return Double.parseDouble(token.substring(0, end));
  }

  /** The bytes of a string or character token. */
  public static byte[] string(String token, ParseOptions options) {
    boolean verbatim = token.charAt(0) == '@';
    int first = verbatim ? 2 : 1;
    int last = token.length() - 1;
    boolean closed = last >= first && token.charAt(last) == token.charAt(first - 1);
    String content = token.substring(first, closed ? last : last + 1);
    if (verbatim) {
      return options.encoding().literalBytes(content.replace("\"\"", "\""));
    }
    if (content.indexOf('\\') < 0) {
      return options.encoding().literalBytes(content);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream(content.length());
    int at = 0;
    while (at < content.length()) {
      int backslash = content.indexOf('\\', at);
      int plainEnd = backslash < 0 ? content.length() : backslash;
      out.writeBytes(options.encoding().literalBytes(content.substring(at, plainEnd)));
      at = plainEnd + 1;
      if (at < content.length()) {
        at = writeEscape(content, at, options.dialect(), out);
      }
    }
    return out.toByteArray();
  }

  /** Writes the escape whose letter is at that index, and returns the index after it. */
  private static int writeEscape(
      String content, int at, Dialect dialect, ByteArrayOutputStream out) {
    char letter = content.charAt(at);
    int next = at + 1;
    if (letter != 'x' && letter != 'u' && letter != 'U') {
      out.write(escaped(letter) < 0 ? letter : escaped(letter));
      return next;
    }
    int limit = Math.min(content.length(), next + escapeDigits(letter, dialect));
    long value = 0;
    while (next < limit && digit(content.charAt(next), 16) >= 0) {
      value = value * 16 + digit(content.charAt(next++), 16);
    }
    if (letter == 'x' || value < 0x80) {
      out.write((int) value);
    } else if (value <= Character.MAX_CODE_POINT) {
      writeUtf8((int) value, out);
    }
    return next;
  }

  /** The most digits that an escape takes after its letter, which is x, u or U. */
  static int escapeDigits(char letter, Dialect dialect) {
    if (letter == 'x') {
      return dialect.has(Syntax.UNICODE_ESCAPES) ? 2 : 4;
    }
    return letter == 'u' && !dialect.has(Syntax.LONG_UNICODE_ESCAPES) ? 4 : 8;
  }

  // Not the JDK's encoder, which would replace a surrogate.
  private static void writeUtf8(int codePoint, ByteArrayOutputStream out) {
    int trailing = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    out.write((0xFF80 >> trailing) | (codePoint >> (6 * trailing)));
    for (int i = trailing - 1; i >= 0; i--) {
      out.write(0x80 | ((codePoint >> (6 * i)) & 0x3F));
    }
  }

  /** The byte that a one-letter escape stands for, or -1. */
  static int escaped(char letter) {
    return switch (letter) {
      case '0' -> 0;
      case 'a' -> 7;
      case 'b' -> '\b';
      case 't' -> '\t';
      case 'n' -> '\n';
      case 'v' -> 11;
      case 'f' -> '\f';
      case 'r' -> '\r';
      case '\\', '"', '\'' -> letter;
      default -> -1;
    };
  }

  /** The value of an ASCII digit, or -1. */
  static int digit(char c, int radix) {
    return c < 0x80 ? Character.digit(c, radix) : -1;
  }

  private static int afterDigits(String token, int from) {
    int end = from;
    while (end < token.length() && digit(token.charAt(end), 10) >= 0) {
      end++;
    }
    return end;
  }
}
