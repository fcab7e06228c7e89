package dev.scurry.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.FloatText;
import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Signature;
import dev.scurry.runtime.SqFunction;
import dev.scurry.runtime.SqString;
import dev.scurry.vm.Generator;
import dev.scurry.vm.SqThread;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Shows the values that {@link ValueText} does not look into. */
final class AtomText {
  /** Enough digits to tell any two floats apart. */
  private static final int FLOAT_DIGITS = 17;

  private AtomText() {}

  static String of(Object value, int maxStringBytes) {
    if (value instanceof SqString string) {
      return quoted(string, maxStringBytes);
    }
    if (value instanceof Number number && !(number instanceof Long)) {
      return real(number);
    }
    if (value instanceof SqFunction function) {
      return function(function);
    }
    if (value instanceof Generator generator) {
      return "<" + generator.status().name().toLowerCase(Locale.ROOT) + " generator>";
    }
    if (value instanceof SqThread thread) {
      return "<" + thread.status().name().toLowerCase(Locale.ROOT) + " thread>";
    }
    return value instanceof HeapObject object ? "<" + object.type() + ">" : value.toString();
  }

  /** Whether a key can be written without brackets and quotes. */
  static boolean isName(Object key) {
    if (!(key instanceof SqString name) || name.length() == 0) {
      return false;
    }
    for (int i = 0; i < name.length(); i++) {
      byte c = name.byteAt(i);
      if (c < 0 || !(c == '_' || Character.isLetter(c) || (i > 0 && Character.isDigit(c)))) {
        return false;
      }
    }
    return true;
  }

  /** With as many digits as it takes to read back the same, and never looking like an integer. */
  private static String real(Number real) {
    double number = real.doubleValue();
    String text = FloatText.general(number, 6);
    if (!Double.isFinite(number)) {
      return text;
    }
    for (int digits = 7; digits <= FLOAT_DIGITS && readBack(text, real) != number; digits++) {
      text = FloatText.general(number, digits);
    }
    return text.contains(".") || text.contains("e") ? text : text + ".0";
  }

  private static double readBack(String text, Number like) {
    return like instanceof Float ? Float.parseFloat(text) : Double.parseDouble(text);
  }

  private static String function(SqFunction function) {
    String name = function.name() == null ? "" : " " + function.name();
    if (!(function instanceof Closure closure)) {
      return "<native function" + name + ">";
    }
    Signature signature = closure.prototype.signature;
    List<String> parameters = new ArrayList<>(signature.parameters());
    if (signature.isVariadic()) {
      parameters.add("...");
    }
    return "<function" + name + "(" + String.join(", ", parameters) + ")>";
  }

  private static String quoted(SqString string, int maxBytes) {
    int end = Math.min(string.length(), maxBytes);
    // A cut must not fall within a character, of which at most three bytes follow the first.
    while (end < string.length() && end > maxBytes - 3 && (string.byteAt(end) & 0xC0) == 0x80) {
      end--;
    }
    byte[] bytes = string.slice(0, end).bytes();
    String decoded = new String(bytes, UTF_8);
    boolean isUtf8 = Arrays.equals(decoded.getBytes(UTF_8), bytes);
    String characters = isUtf8 ? decoded : new String(bytes, ISO_8859_1);
    StringBuilder text = new StringBuilder("\"");
    for (int i = 0; i < characters.length(); i++) {
      text.append(escaped(characters.charAt(i), isUtf8));
    }
    text.append('"');
    return end == string.length() ? text.toString() : text + "... " + string.length() + " bytes";
  }

  private static String escaped(char character, boolean isUtf8) {
    return switch (character) {
      case '"', '\\' -> "\\" + character;
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> {
        String plain = String.valueOf(character);
        yield Character.isISOControl(character) || (character > 0x7F && !isUtf8)
            ? HexFormat.of()
                .withPrefix("\\x")
                .formatHex(plain.getBytes(isUtf8 ? UTF_8 : ISO_8859_1))
            : plain;
      }
    };
  }
}
