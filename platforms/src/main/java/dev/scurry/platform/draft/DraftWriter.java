package dev.scurry.platform.draft;

import dev.scurry.platform.draft.Usage.Form;
import dev.scurry.platform.draft.Usage.Sign;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Writes what was learned as a declaration file, for people to read and improve. */
final class DraftWriter {
  private static final String HEADING =
      """
      // Drafted by `scurry declare` from how this project uses names that it does not define.
      // The counts of arguments and the types are those that the uses show. Correct them freely.

      /** @partial */
      """;
  private static final List<String> OPERATORS = List.of("_add", "_sub", "_mul", "_div");

  private enum Place {
    ROOT,
    TABLE,
    CLASS,
    STATIC
  }

  /** An object that a function returns or a field holds, for which we make up a class. */
  private record Unnamed(String name, Usage usage) {}

  private final StringBuilder text = new StringBuilder(HEADING);
  private final Deque<Unnamed> unnamed = new ArrayDeque<>();
  private final Set<String> names;
  private final Predicate<String> isTaken;
  private String indent = "";

  private DraftWriter(Set<String> globals, Predicate<String> isTaken) {
    this.names = new HashSet<>(globals);
    this.isTaken = isTaken;
  }

  static String write(Map<String, Usage> globals, Predicate<String> isTaken) {
    DraftWriter writer = new DraftWriter(globals.keySet(), isTaken);
    writer.members(globals, Place.ROOT);
    while (!writer.unnamed.isEmpty()) {
      Unnamed type = writer.unnamed.remove();
      writer.comment("@typedef", "@partial");
      writer.open("class " + type.name() + " {");
      writer.instanceMembers(type.name(), type.usage());
      writer.close("}");
    }
    return writer.text.toString();
  }

  private void members(Map<String, Usage> members, Place place) {
    members.forEach(
        (name, usage) -> {
          if (!NameHints.isKeyword(name)) {
            member(name, usage, place);
          }
        });
  }

  private void member(String name, Usage usage, Place place) {
    String modifier = place == Place.STATIC ? "static " : "";
    String target = modifier + name + (place == Place.ROOT ? " <- " : " = ");
    String end = place == Place.TABLE ? "," : "";
    Usage result = usage.result();
    if (usage.form() == Form.CLASS || (place == Place.ROOT && isConstructor(name, usage))) {
      comment("@partial");
      open(place == Place.ROOT ? "class " + name + " {" : target + "class {");
      classMembers(place == Place.ROOT ? name : "any", usage);
      close("}" + end);
    } else if (result != null) {
      comment(result.isRead() ? List.of("@returns {" + type(name, result) + "}") : List.of());
      line(modifier + "function " + name + "(" + parameters(usage) + ");");
    } else if (usage.form() == Form.OBJECT && (place == Place.ROOT || place == Place.TABLE)) {
      comment("@partial");
      open(target + "{");
      members(usage.members(), Place.TABLE);
      close("}" + end);
    } else {
      boolean isConstant = usage.form() == Form.UNKNOWN && NameHints.isConstant(name);
      comment("@type {" + (isConstant ? "integer" : presentType(name, usage)) + "}");
      line(target + "null" + end);
    }
  }

  private static boolean isConstructor(String name, Usage usage) {
    Usage result = usage.result();
    return result != null
        && result.form() == Form.OBJECT
        && !result.mayBeNull()
        && NameHints.isNoun(name);
  }

  private void classMembers(String name, Usage usage) {
    // A subclass may pass its base's constructor anything.
    line("constructor(" + (usage.has(Sign.CLASS) ? "..." : parameters(usage)) + ");");
    members(usage.members(), Place.STATIC);
    Usage instance = usage.result();
    if (instance != null) {
      instanceMembers(name, instance);
    }
  }

  private void instanceMembers(String className, Usage usage) {
    members(usage.members(), Place.CLASS);
    if (usage.has(Sign.ARITHMETIC)) {
      for (String operator : OPERATORS) {
        comment("@returns {" + className + "}");
        line("function " + operator + "(other);");
      }
    }
  }

  private static String parameters(Usage usage) {
    List<String> parameters = new ArrayList<>();
    for (String name : usage.parameterNames()) {
      parameters.add(parameters.size() < usage.fewestArguments() ? name : name + " = null");
    }
    return String.join(", ", parameters);
  }

  private String type(String source, Usage usage) {
    String type = presentType(source, usage);
    return usage.mayBeNull() && !type.equals("any") ? type + "|null" : type;
  }

  private String presentType(String source, Usage usage) {
    Usage element = usage.element();
    return switch (usage.form()) {
      case OBJECT ->
          usage.has(Sign.SEQUENCE) || usage.has(Sign.KEYED) ? "any" : name(source, usage);
      case ARRAY -> element == null ? "array" : presentType(source + "Item", element) + "[]";
      case STRING -> "string";
      case INTEGER -> usage.has(Sign.ARITHMETIC) ? "number" : "integer";
      case FLOAT -> "float";
      case BOOL -> "bool";
      case CLASS, FUNCTION, UNKNOWN -> "any";
    };
  }

  private String name(String source, Usage usage) {
    String noun = NameHints.noun(source);
    String name = noun;
    for (int i = 1; isTaken.test(name) || !names.add(name); i++) {
      name = noun + "Object" + (i == 1 ? "" : i);
    }
    unnamed.add(new Unnamed(name, usage));
    return name;
  }

  private void comment(String... tags) {
    comment(List.of(tags));
  }

  /** Starts a declaration, with a blank line unless it is the first in its braces. */
  private void comment(List<String> tags) {
    if (text.charAt(text.length() - 2) != '{') {
      text.append('\n');
    }
    if (tags.size() == 1) {
      line("/** " + tags.get(0) + " */");
    } else if (!tags.isEmpty()) {
      line("/**");
      tags.forEach(tag -> line(" * " + tag));
      line(" */");
    }
  }

  private void open(String line) {
    line(line);
    indent += "  ";
  }

  private void close(String line) {
    indent = indent.substring(2);
    line(line);
  }

  private void line(String line) {
    text.append(indent).append(line).append('\n');
  }
}
