package dev.scurry.tools.importers.attract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The signatures and the values of enumerators that C++ headers declare. */
final class FeHeaders {
  /** The parameters are as written, with or without their names. */
  record Signature(String result, List<String> parameters) {}

  private static final Pattern PART =
      Pattern.compile(
          "^(?:class|struct) +(?:\\w+_API +)?(?<class>\\w+)[^;{]*\\{"
              + "|\\benum +(?:class +)?(?<enum>\\w+)[^;{(),]*\\{(?<enumerators>[^}]*)}"
              + "|^[ \\t]*(?<result>\\w[\\w:<> ]*[ *&]+)(?<function>\\w+|operator[-+*/=]+)"
              + " *\\((?<parameters>[^()]*)\\)",
          Pattern.MULTILINE);

  /** Both maps hold each name twice: with its owner, and alone for the first to have it. */
  private final Map<String, List<Signature>> functions = new HashMap<>();

  private final Map<String, Long> enumerators = new HashMap<>();

  void read(String header) {
    String owner = "";
    for (Matcher part = PART.matcher(header); part.find(); ) {
      if (part.group("class") != null) {
        owner = part.group("class");
      } else if (part.group("enum") != null) {
        readEnum(owner, part.group("enum"), part.group("enumerators"));
      } else if (!part.group("result").startsWith("return")) {
        Signature signature = signature(part.group("result"), part.group("parameters"));
        for (String key : List.of(owner + "::" + part.group("function"), part.group("function"))) {
          functions.computeIfAbsent(key, unused -> new ArrayList<>()).add(signature);
        }
      }
    }
  }

  static Signature signature(String result, String parameters) {
    return new Signature(
        result, parameters.isBlank() ? List.of() : List.of(parameters.strip().split("\\s*,\\s*")));
  }

  private void readEnum(String owner, String name, String body) {
    long next = 0;
    for (String entry : body.split(",", -1)) {
      String[] parts = entry.strip().split("\\s*=\\s*", 2);
      Long value = parts.length == 1 ? Long.valueOf(next) : evaluate(parts[1], name);
      if (value != null) {
        enumerators.put(name + "::" + parts[0], value);
        enumerators.putIfAbsent(owner + "::" + parts[0], value);
        enumerators.putIfAbsent(parts[0], value);
        next = value + 1;
      }
    }
  }

  /** The overloads of {@code Class::name}, or of that name anywhere if the class inherits it. */
  List<Signature> overloads(String name) {
    return functions.getOrDefault(name, functions.getOrDefault(lastPart(name), List.of()));
  }

  /** The value of numbers and enumerators joined by {@code | << +}; null for anything else. */
  @Nullable Long evaluate(String expression, String scope) {
    for (String operator : List.of("|", "<<", "+")) {
      int at = expression.lastIndexOf(operator);
      if (at > 0) {
        Long left = evaluate(expression.substring(0, at), scope);
        Long right = evaluate(expression.substring(at + operator.length()), scope);
        if (left == null || right == null) {
          return null;
        }
        return switch (operator) {
          case "|" -> left | right;
          case "<<" -> left << right;
          default -> left + right;
        };
      }
    }
    String atom = expression.strip().replaceFirst("^sf::", "");
    if (atom.matches("-?(\\d+|0x\\p{XDigit}+)")) {
      return Long.decode(atom);
    }
    Long scoped = enumerators.get(atom.contains("::") ? atom : scope + "::" + atom);
    return scoped != null ? scoped : enumerators.get(lastPart(atom));
  }

  private static String lastPart(String name) {
    return name.substring(name.lastIndexOf(':') + 1);
  }
}
