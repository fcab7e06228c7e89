package dev.scurry.tools.importers.source;

import dev.scurry.api.Squirrel;
import dev.scurry.api.SquirrelException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out the numbers that C++ macros and enums stand for. The first definition counts. */
final class CppConstants {
  private static final Pattern MACRO =
      Pattern.compile("(?m)^\\s*#define[ \\t]+(\\w++)[ \\t]+(\\S.*)");
  private static final Pattern ENUM = Pattern.compile("\\benum\\b[\\w\\s:]*\\{([^{}]*)}");
  private static final Pattern NAME = Pattern.compile("\\b(?:\\w+::)?([A-Za-z_]\\w*)");
  private static final int DEEPEST = 500;

  private final Map<String, String> definitions = new HashMap<>();

  CppConstants(Collection<String> sources) {
    for (String text : sources) {
      Text.matches(MACRO, text)
          .forEach(macro -> definitions.putIfAbsent(macro.group(1), macro.group(2)));
      Text.matches(ENUM, text).forEach(body -> readEnum(body.group(1).replaceAll("#.*", "")));
    }
  }

  /** The value as Squirrel source, if it is a number. */
  Optional<String> valueOf(String expression) {
    try (Squirrel calculator = Squirrel.open()) {
      return expand(expression, 0)
          .map(text -> calculator.eval("return (" + text + ").tostring()").asString())
          .filter(value -> value.matches("-?[\\d.e+-]+"));
    } catch (SquirrelException notArithmetic) {
      return Optional.empty();
    }
  }

  private void readEnum(String body) {
    String next = "0";
    for (String item : body.split(",", -1)) {
      String[] parts = item.strip().split("\\s*=\\s*", 2);
      if (parts[0].matches("\\w+")) {
        definitions.putIfAbsent(parts[0], parts.length == 2 ? parts[1] : next);
        next = parts[0] + " + 1";
      }
    }
  }

  private Optional<String> expand(String expression, int depth) {
    String plain =
        expression.replaceAll("\\((?:int|float)\\)", "").replaceAll("(?<=\\d\\.\\d{0,30})f", "0");
    Matcher name = NAME.matcher(plain);
    StringBuilder expanded = new StringBuilder();
    while (name.find()) {
      String definition = depth < DEEPEST ? definitions.get(name.group(1)) : null;
      Optional<String> value =
          Optional.ofNullable(definition).flatMap(text -> expand(text, depth + 1));
      if (value.isEmpty()) {
        return value;
      }
      // A run of enum members must not nest, as the parser limits depth.
      boolean isSum = value.get().matches("[\\d +]+");
      name.appendReplacement(
          expanded, isSum && plain.endsWith(" + 1") ? value.get() : "(" + value.get() + ")");
    }
    return Optional.of(name.appendTail(expanded).toString());
  }
}
