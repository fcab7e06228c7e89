package dev.scurry.tools.importers.openttd;

import dev.scurry.tools.importers.ApiFunction;
import org.jspecify.annotations.Nullable;

/** Turns C++ types into what the game's glue accepts and returns. */
record GlueTypes(Side side) {
  /** The result is null for a constructor. */
  ApiFunction fill(ApiFunction routine, @Nullable String result, String parameters) {
    for (String written : parameters.split(",", -1)) {
      String parameter = written.strip();
      if (parameter.equals("...")) {
        routine.makeVariadic();
      } else if (!parameter.isEmpty()) {
        String name = parameter.replaceFirst(".*\\W", "");
        String type = parameter.substring(0, parameter.length() - name.length());
        routine.parameter(name, parameterType(plain(type), name));
      }
    }
    return result == null || plain(result).equals("void")
        ? routine
        : routine.returns(type(plain(result)));
  }

  private static String plain(String type) {
    return type.replaceAll("\\bconst\\b|[&\\s]", "");
  }

  private String parameterType(String type, String name) {
    return switch (type) {
      // The glue calls tostring on whatever it is given.
      case "std::string" -> "any";
      case "Text*" -> side == Side.GS ? "string|GSText|null" : "string|null";
      case "function" ->
          "function(item: integer, ...): " + (name.startsWith("filter") ? "bool" : "integer|bool");
      default -> type(type);
    };
  }

  private String type(String type) {
    if (type.endsWith("*")) {
      return side.rename(type.substring(0, type.length() - 1));
    }
    return switch (type) {
      case "bool", "table", "string" -> type;
      case "std::string" -> "string";
      case "std::optional<std::string>" -> "string|null";
      case "object", "SQObject", "HSQOBJECT" -> "any";
      default -> type.startsWith("Array<") ? "integer[]" : "integer";
    };
  }
}
