package dev.scurry.tools.importers.simutrans;

import dev.scurry.tools.importers.ApiFunction;
import dev.scurry.tools.importers.GameFiles;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Owner.Form;
import dev.scurry.tools.importers.Parameter;
import dev.scurry.tools.importers.Slot;
import dev.scurry.tools.importers.cpp.HeaderConstants;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the heads of the classes that the game's own scripts define: names, and nothing more. */
final class BaseScript {
  private static final Pattern CLASS =
      Pattern.compile("(?ms)^class (\\w+)(?: extends (\\w+))? \\{(.*?)^}");
  private static final Pattern MEMBER =
      Pattern.compile(
          """
          (?m)^(?:\\t|\\ {2})(?<static>static\\ )?
          (?:(?:function\\ (?<method>\\w+)|constructor)\\((?<parameters>[^)]*)\\)
            |(?<field>\\w+)\\ *=\\ *(?<value>.*\\S))
          """,
          Pattern.COMMENTS);

  private BaseScript() {}

  static List<Owner> classesIn(String script) {
    List<Owner> classes = new ArrayList<>();
    for (Matcher found = CLASS.matcher(GameFiles.withoutComments(script)); found.find(); ) {
      Owner owner = new Owner(Form.CLASS, found.group(1)).extend(found.group(2));
      for (Matcher member = MEMBER.matcher(found.group(3)); member.find(); ) {
        if (member.group("field") == null) {
          owner.add(method(member));
        } else if (member.group("field").equals("_get")) {
          owner.add(new ApiFunction("_get").parameter("property", "any").returns("any"));
        } else {
          owner.add(field(member));
        }
      }
      classes.add(owner);
    }
    return classes;
  }

  private static ApiFunction method(Matcher member) {
    String name = member.group("method");
    ApiFunction routine = new ApiFunction(name == null ? "constructor" : name);
    for (String written : member.group("parameters").split(",", -1)) {
      String[] parts = written.strip().split(" *= *", 2);
      if (!parts[0].isEmpty()) {
        String plain = parts[0].replaceAll("^_|_$", "");
        routine.parameter(new Parameter(plain, "any", parts.length > 1 ? parts[1] : null));
      }
    }
    boolean givesText = name != null && name.matches("_tostring|_typeof|_save|href");
    return givesText ? routine.returns("string") : routine;
  }

  private static Slot field(Matcher member) {
    String value = member.group("value").replaceFirst("[;,]$", "");
    if (value.matches("[\\d+]+")) {
      value = Long.toString(new HeaderConstants(null).evaluate(value));
    }
    // A table here is replaced in each instance, so it is no namespace.
    Slot slot = Slot.of(member.group("field"), value.equals("{}") ? "null" : value);
    return member.group("static") == null ? slot : slot.makeConstant();
  }
}
