package dev.scurry.tools.importers.cpp;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The integer constants of some headers: enumerators, {@code const} variables and macros. Each is
 * worked out when it is asked for, as most of a game's are of no interest and some are beyond us.
 */
public final class HeaderConstants {
  private static final Pattern DEFINITION =
      Pattern.compile(
          """
          (?m)^(?:class|struct)\\s+(?<owner>\\w+)[^;{]*\\{
          |\\benum\\s+(?<scoped>class\\s+)?(?<enum>\\w*)\\s*(?::[\\w:\\s]+)?\\{(?<members>[^}]*)}
          |\\bconst(?:expr)?\\s+[\\w:<>\\ ]+?\\s(?<name>\\w+)\\s*(?:=(?<value>[^;(][^;]*);|\\{(?<braced>[^;]*)};)
          |^\\#define\\s+(?<macro>\\w+)[\\ \\t]+(?<body>.+)
          """,
          Pattern.COMMENTS);

  private static final String NO_CLASS = "global";

  private final Map<String, String> expressions = new HashMap<>();
  private final Set<String> underWay = new HashSet<>();
  private final @Nullable HeaderConstants outer;

  /** A name that is unknown here, or starts with {@code ::}, is sought in {@code outer}. */
  public HeaderConstants(@Nullable HeaderConstants outer) {
    this.outer = outer;
  }

  /** Learns from text without comments. The first definition of a name stands. */
  public void scan(String text) {
    String owner = NO_CLASS;
    for (Matcher found = DEFINITION.matcher(text); found.find(); ) {
      if (found.group("owner") != null) {
        owner = found.group("owner");
      } else if (found.group("members") != null) {
        enumerate(
            owner, found.group("enum"), found.group("scoped") != null, found.group("members"));
      } else if (found.group("name") != null) {
        String value = found.group("value") != null ? found.group("value") : found.group("braced");
        define(found.group("name"), value);
        define(owner + "::" + found.group("name"), value);
      } else {
        define(found.group("macro"), found.group("body"));
      }
    }
  }

  private void enumerate(String owner, String type, boolean scoped, String members) {
    String next = "0";
    for (String member : members.replaceAll("(?m)^\\s*#.*", "").split(",", -1)) {
      String[] parts = member.strip().split("\\s*=\\s*", 2);
      if (parts[0].isEmpty()) {
        continue;
      }
      String qualified = (scoped ? type : owner) + "::" + parts[0];
      String value = parts.length > 1 ? parts[1] : next;
      if (scoped) {
        define(qualified, value.replaceAll("(?<![:\\w])[A-Z]\\w*", type + "::$0"));
      } else {
        define(qualified, value);
        define(parts[0], value);
      }
      next = qualified + " + 1";
    }
  }

  public void define(String name, String expression) {
    expressions.putIfAbsent(name, expression);
  }

  /**
   * The value of an expression.
   *
   * @throws IllegalArgumentException if it needs a name or an operation that we don't know
   */
  public long evaluate(String expression) {
    return new Expression(expression, this::valueOf).value();
  }

  private long valueOf(String name) {
    if (name.startsWith("::")) {
      return (outer == null ? this : outer).valueOf(name.substring(2));
    }
    String expression = expressions.get(name);
    if (expression == null) {
      int qualifier = name.indexOf("::");
      if (outer != null) {
        return outer.valueOf(name);
      } else if (qualifier >= 0) {
        return valueOf(name.substring(qualifier + 2));
      }
      throw new IllegalArgumentException("the constant " + name + " is not defined");
    }
    if (!underWay.add(name)) {
      throw new IllegalArgumentException("the constant " + name + " depends on itself");
    }
    try {
      return evaluate(expression);
    } finally {
      underWay.remove(name);
    }
  }
}
