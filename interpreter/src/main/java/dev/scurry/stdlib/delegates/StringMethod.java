package dev.scurry.stdlib.delegates;

import static dev.scurry.stdlib.builtin.Definition.named;
import static dev.scurry.syntax.traits.Version.V3_0;
import static dev.scurry.syntax.traits.Version.V3_1;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Definition;
import dev.scurry.stdlib.text.Ascii;
import dev.scurry.stdlib.text.NumberParser;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.vm.Arguments;
import java.util.Arrays;

/** The default delegate of strings. */
enum StringMethod implements Builtin {
  LEN(named("len", 1, "s")),
  TO_INTEGER(named("tointeger", 1, "s").until(V3_0)),
  TO_INTEGER_IN_BASE(named("tointeger", -1, "sn").since(V3_1)),
  TO_FLOAT(named("tofloat", 1, "s")),
  SLICE(named("slice", -1, "snn")),
  FIND(named("find", -2, "ssn")),
  TO_LOWER(named("tolower", 1, "s").until(V3_0)),
  TO_LOWER_IN_RANGE(named("tolower", -1, "snn").since(V3_1)),
  TO_UPPER(named("toupper", 1, "s").until(V3_0)),
  TO_UPPER_IN_RANGE(named("toupper", -1, "snn").since(V3_1)),
  TO_ALPHANUMERIC(named("toalnum", 1, "s").onRequest());

  private static final int CASE_BIT = 'a' - 'A';

  private final Definition definition;

  StringMethod(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Object call(Arguments arguments) {
    SqString string = arguments.string(0);
    return switch (this) {
      case LEN -> (long) string.length();
      case TO_INTEGER, TO_INTEGER_IN_BASE ->
          arguments.vm().numbers.toInteger(parse(string, arguments));
      case TO_FLOAT -> arguments.vm().numbers.toReal(parse(string, arguments));
      case SLICE -> slice(string, arguments);
      case FIND -> find(string, arguments);
      case TO_LOWER, TO_LOWER_IN_RANGE -> flipCase(string, arguments, 'A', 'Z');
      case TO_UPPER, TO_UPPER_IN_RANGE -> flipCase(string, arguments, 'a', 'z');
      case TO_ALPHANUMERIC -> toAlphanumeric(string);
    };
  }

  private static Number parse(SqString string, Arguments arguments) {
    arguments.thread.spend(string.length());
    long base = arguments.has(1) ? arguments.integer(1) : 10;
    Number number = NumberParser.parse(arguments.vm(), string, base);
    if (number == null) {
      throw new ScriptError("cannot convert the string");
    }
    return number;
  }

  private static SqString slice(SqString string, Arguments arguments) {
    Range range = Range.of(arguments, string.length());
    arguments.thread.spend(range.end() - range.start());
    return string.slice((int) range.start(), (int) range.end());
  }

  /** As C's {@code strstr}, for which a zero byte ends either string. */
  private static Object find(SqString string, Arguments arguments) {
    long start = arguments.has(2) ? arguments.integer(2) : 0;
    if (start < 0 || start >= string.length()) {
      return Null.NULL;
    }
    byte[] bytes = string.bytes();
    boolean passesZero = arguments.vm().has(Quirk.FIND_PASSES_ZERO);
    byte[] wanted = (passesZero ? arguments.string(1) : arguments.string(1).untilZero()).bytes();
    if (wanted.length == 0) {
      return start;
    }
    int at = (int) start;
    for (; at <= bytes.length - wanted.length && (passesZero || bytes[at] != 0); at++) {
      if (bytes[at] == wanted[0]) {
        arguments.thread.spend(wanted.length);
        if (Arrays.equals(bytes, at, at + wanted.length, wanted, 0, wanted.length)) {
          arguments.thread.spend(at - start);
          return (long) at;
        }
        arguments.thread.poll();
      }
    }
    arguments.thread.spend(at - start + arguments.string(1).length());
    return Null.NULL;
  }

  private static SqString flipCase(SqString string, Arguments arguments, char first, char last) {
    arguments.thread.spend(string.length());
    Range range = Range.of(arguments, string.length());
    byte[] bytes = string.bytes().clone();
    for (int i = (int) range.start(), end = (int) range.end(); i < end; i++) {
      if (bytes[i] >= first && bytes[i] <= last) {
        bytes[i] = (byte) (bytes[i] ^ CASE_BIT);
      }
    }
    return SqString.wrap(bytes);
  }

  /** Each byte that is no letter or digit becomes an underscore. */
  private static SqString toAlphanumeric(SqString string) {
    byte[] bytes = string.bytes().clone();
    for (int i = 0; i < bytes.length; i++) {
      if (!Ascii.isLetter(bytes[i]) && !Ascii.isDigit(bytes[i])) {
        bytes[i] = '_';
      }
    }
    return SqString.wrap(bytes);
  }
}
