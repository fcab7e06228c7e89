package dev.scurry.stdlib.text;

import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.stdlib.builtin.Quirks;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.Vm;
import java.util.Locale;

/** {@code format}: C's printf, for the conversions that Squirrel lets through. */
final class Printf {
  private static final String FLAGS = "-+ #0";
  private static final int MAX_DIGITS = 2;
  private static final int MAX_SPECIFIER_LENGTH = 20;
  private static final int NONE = -1;
  private static final int DEFAULT_FLOAT_PRECISION = 6;

  private final Vm vm;
  private final byte[] format;
  private final ByteBuilder output;
  private int position;

  // The parts of the current specifier. Each flag is the bit of its index in FLAGS.
  private int flags;
  private int width;
  private int precision;

  private Printf(Vm vm, SqString format) {
    this.vm = vm;
    this.format = (vm.has(Quirk.FORMAT_ENDS_AT_ZERO) ? format.untilZero() : format).bytes();
    output = new ByteBuilder(format.length() + 16);
  }

  /** Formats the arguments after the first, which is the format string. */
  static SqString format(Arguments arguments) {
    return new Printf(arguments.vm(), arguments.string(1)).run(arguments);
  }

  private SqString run(Arguments arguments) {
    int next = 2;
    while (position < format.length) {
      int letter = format[position++];
      if (letter != '%' || skip('%')) {
        output.append(letter);
      } else if (arguments.has(next)) {
        arguments.thread.poll();
        readSpecifier();
        convert(Ascii.at(format, position++), arguments.get(next++));
      } else {
        throw Quirks.spelt(
            vm,
            "not enough parameters for the given format string",
            "not enough paramters for the given format string");
      }
    }
    return output.toSqString();
  }

  private void readSpecifier() {
    int start = position;
    flags = 0;
    for (int flag; (flag = FLAGS.indexOf(Ascii.at(format, position))) >= 0; position++) {
      flags |= 1 << flag;
    }
    width = readNumber("width");
    precision = skip('.') ? readNumber("precision") : NONE;
    if (position - start > MAX_SPECIFIER_LENGTH) {
      throw new ScriptError("format too long");
    }
  }

  private int readNumber(String what) {
    int number = 0;
    for (int digits = 0; Ascii.isDigit(Ascii.at(format, position)); digits++) {
      if (digits == MAX_DIGITS) {
        throw new ScriptError(what + " format too long");
      }
      number = number * 10 + format[position++] - '0';
    }
    return number;
  }

  private void convert(int conversion, Object given) {
    Object value = conversion == 's' ? vm.wildcards.asString(given) : vm.wildcards.asNumber(given);
    switch (conversion) {
      case 's' -> writeString(value);
      case 'c' -> writeText(new byte[] {(byte) integer(value)}, 1);
      case 'd', 'i' -> writeSigned(integer(value));
      case 'u', 'o', 'x', 'X' -> writeUnsigned(conversion, integer(value));
      case 'f', 'e', 'E', 'g', 'G' -> writeFloat(conversion, value);
      default -> throw new ScriptError("invalid format");
    }
  }

  private long integer(Object value) {
    if (value instanceof Number number) {
      return vm.numbers.toInteger(number);
    }
    if (value instanceof Boolean bool && vm.has(Quirk.BOOL_IS_INTEGER)) {
      return bool ? 1 : 0;
    }
    throw new ScriptError("integer expected for the specified format");
  }

  private void writeString(Object value) {
    if (!(value instanceof SqString string)) {
      throw new ScriptError("string expected for the specified format");
    }
    vm.currentThread().spend(string.length());
    byte[] bytes = string.untilZero().bytes();
    writeText(bytes, precision == NONE ? bytes.length : Math.min(bytes.length, precision));
  }

  private void writeText(byte[] bytes, int length) {
    int padding = width - length;
    output.repeat(' ', has('-') ? 0 : padding).append(bytes, length);
    output.repeat(' ', has('-') ? padding : 0);
  }

  private void writeSigned(long value) {
    String digits = Long.toUnsignedString(value < 0 ? -value : value);
    writeNumber(sign(value < 0), withPrecision(digits), precision == NONE);
  }

  private void writeUnsigned(int conversion, long given) {
    boolean isNarrow =
        vm.numbers.areInt32 || (given == (int) given && vm.has(Quirk.NARROW_UNSIGNED_FORMAT));
    long value = isNarrow ? Integer.toUnsignedLong((int) given) : given;
    int base = conversion == 'u' ? 10 : conversion == 'o' ? 8 : 16;
    String digits = withPrecision(Long.toUnsignedString(value, base));
    String prefix = has('#') && base == 16 && value != 0 ? "0x" : "";
    if (has('#') && base == 8 && !digits.startsWith("0")) {
      digits = "0" + digits;
    }
    writeNumber(cased(prefix, conversion), cased(digits, conversion), precision == NONE);
  }

  /** An integer's precision is its least number of digits, and zero needs none. */
  private String withPrecision(String digits) {
    if (precision == 0 && digits.equals("0")) {
      return "";
    }
    return precision > digits.length() ? "0".repeat(precision - digits.length()) + digits : digits;
  }

  private void writeFloat(int conversion, Object value) {
    if (!(value instanceof Number number)) {
      throw new ScriptError("float expected for the specified format");
    }
    double real = vm.numbers.toReal(number).doubleValue();
    String sign = sign(Double.doubleToRawLongBits(real) < 0);
    if (!Double.isFinite(real)) {
      writeNumber(sign, cased(Double.isNaN(real) ? "nan" : "inf", conversion), false);
      return;
    }
    double magnitude = Math.abs(real);
    int digits = precision == NONE ? DEFAULT_FLOAT_PRECISION : precision;
    String text =
        switch (conversion) {
          case 'f' -> FloatNotation.fixed(magnitude, digits, has('#'));
          case 'e', 'E' -> FloatNotation.scientific(magnitude, digits, has('#'));
          default -> FloatNotation.general(magnitude, Math.max(digits, 1), has('#'));
        };
    writeNumber(sign, cased(text, conversion), true);
  }

  private void writeNumber(String prefix, String digits, boolean mayPadWithZeros) {
    int padding = width - prefix.length() - digits.length();
    if (has('-')) {
      output.append(prefix).append(digits).repeat(' ', padding);
    } else if (has('0') && mayPadWithZeros) {
      output.append(prefix).repeat('0', padding).append(digits);
    } else {
      output.repeat(' ', padding).append(prefix).append(digits);
    }
  }

  private String sign(boolean isNegative) {
    return isNegative ? "-" : has('+') ? "+" : has(' ') ? " " : "";
  }

  private static String cased(String text, int conversion) {
    return Ascii.isUpper(conversion) ? text.toUpperCase(Locale.ROOT) : text;
  }

  private boolean has(char flag) {
    return flags != 0 && (flags & (1 << FLAGS.indexOf(flag))) != 0;
  }

  private boolean skip(char letter) {
    boolean found = Ascii.at(format, position) == letter;
    position += found ? 1 : 0;
    return found;
  }
}
