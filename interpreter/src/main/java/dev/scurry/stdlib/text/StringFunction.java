package dev.scurry.stdlib.text;

import static dev.scurry.stdlib.builtin.Definition.named;
import static dev.scurry.syntax.traits.Version.V3_1;
import static dev.scurry.syntax.traits.Version.V3_2;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Values;
import dev.scurry.stdlib.StandardLibrary;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Definition;
import dev.scurry.stdlib.builtin.Installer;
import dev.scurry.stdlib.regexp.RegexpMethod;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import java.util.Arrays;

/** The functions of the string library. Where C stops at a zero byte, so do they. */
public enum StringFunction implements Builtin {
  FORMAT(named("format", -2, ".s")),
  PRINTF(named("printf", -2, ".s").since(V3_2)),
  STRIP(named("strip", 2, ".s")),
  LSTRIP(named("lstrip", 2, ".s")),
  RSTRIP(named("rstrip", 2, ".s")),
  SPLIT(named("split", 3, ".ss").until(V3_1)),
  SPLIT_SKIPPING(named("split", -3, ".ssb").since(V3_2)),
  ESCAPE(named("escape", 2, ".s").since(V3_1)),
  STARTS_WITH(named("startswith", 3, ".ss").since(V3_1)),
  ENDS_WITH(named("endswith", 3, ".ss").since(V3_1));

  private final Definition definition;

  StringFunction(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  public static void register(Installer installer, Table table) {
    installer.addValue(
        table, "regexp", RegexpMethod.newClass(StandardLibrary.of(installer.vm).methods));
    installer.addFunctions(table, values());
  }

  @Override
  public Object call(Arguments arguments) {
    SqString string = arguments.string(1);
    arguments.thread.spend(
        (this == STARTS_WITH || this == ENDS_WITH ? arguments.string(2) : string).length());
    return switch (this) {
      case FORMAT -> Printf.format(arguments);
      case PRINTF -> printf(arguments);
      case STRIP -> strip(arguments.vm(), string);
      case LSTRIP -> string.slice(textStart(string), string.length()).untilZero();
      case RSTRIP -> string.slice(0, textEnd(arguments.vm(), string));
      case SPLIT, SPLIT_SKIPPING -> split(string.untilZero(), arguments);
      case ESCAPE -> escape(arguments.thread, string);
      case STARTS_WITH -> hasAt(string, 0, arguments.string(2));
      case ENDS_WITH ->
          hasAt(string, string.length() - arguments.string(2).length(), arguments.string(2));
    };
  }

  private static Object printf(Arguments arguments) {
    StandardLibrary.of(arguments.vm()).printOutput(Printf.format(arguments));
    return Null.NULL;
  }

  private static SqString strip(Vm vm, SqString string) {
    int start = textStart(string);
    return string.slice(start, Math.max(start, textEnd(vm, string)));
  }

  private static int textStart(SqString string) {
    int start = 0;
    while (start < string.length() && Ascii.isSpace(string.byteAt(start))) {
      start++;
    }
    return start;
  }

  private static int textEnd(Vm vm, SqString string) {
    int kept = vm.has(Quirk.RSTRIP_KEEPS_FIRST) ? 1 : 0;
    int end = string.length();
    while (end > kept && Ascii.isSpace(string.byteAt(end - 1))) {
      end--;
    }
    return end;
  }

  /** Each byte of the separators splits. No dialect gives an empty last part. */
  private static SqArray split(SqString string, Arguments arguments) {
    if (arguments.string(2).length() == 0) {
      throw new ScriptError("empty separators string");
    }
    boolean isTokenizer = arguments.vm().has(Quirk.SPLIT_DROPS_EMPTY);
    boolean dropsEmpty = isTokenizer || (arguments.has(3) && Values.isTrue(arguments.get(3)));
    byte[] separators =
        (isTokenizer ? arguments.string(2).untilZero() : arguments.string(2)).bytes();
    byte[] bytes = string.bytes();
    SqArray parts = new SqArray(0);
    int start = 0;
    for (int end = 0; end < bytes.length; end++) {
      arguments.thread.poll();
      arguments.thread.spend(separators.length);
      if (contains(separators, bytes[end])) {
        if (end > start || !dropsEmpty) {
          parts.append(string.slice(start, end));
        }
        start = end + 1;
      }
    }
    if (start < bytes.length) {
      parts.append(string.slice(start, bytes.length));
    }
    return parts;
  }

  private static boolean contains(byte[] bytes, byte wanted) {
    for (byte candidate : bytes) {
      if (candidate == wanted) {
        return true;
      }
    }
    return false;
  }

  private static SqString escape(SqThread thread, SqString string) {
    ByteBuilder escaped = new ByteBuilder(string.length());
    for (byte c : string.bytes()) {
      if (c == 0 || c == '\\' || c == '"' || c == '\'') {
        escaped.append('\\').append(c == 0 ? '0' : c);
      } else if (Ascii.isPrintable(c)) {
        escaped.append(c);
      } else {
        thread.poll();
        // As in C, a byte above 127 is a negative char, and so gets eight digits.
        escaped.append(c > 0 && c < 0x10 ? "\\x0" : "\\x").append(Integer.toHexString(c));
      }
    }
    return escaped.toSqString();
  }

  private static boolean hasAt(SqString string, int start, SqString part) {
    int length = part.length();
    return length <= string.length()
        && Arrays.equals(string.bytes(), start, start + length, part.bytes(), 0, length);
  }
}
