package dev.scurry.tools.importers.simutrans;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the types of the game's documentation into ours. */
final class Types {
  private static final Set<String> INTEGERS =
      Set.of(
          "int",
          "dir",
          "slope",
          "way_types",
          "waytypes",
          "way_system_types",
          "map_objects",
          "climates",
          "tool_ids",
          "building_desc_x::building_type");

  private Types() {}

  static @Nullable String result(String type) {
    return type.isEmpty() || type.equals("void") ? null : plain(type);
  }

  /** The glue reads fields from a table as from an instance, and turns a text into a string. */
  static String parameter(String written) {
    String type = plain(written);
    return switch (type) {
      case "coord", "coord3d", "good_desc_x" -> type + "|table";
      case "time_x" -> "time_x|table|integer";
      case "string" -> "string|ttext|null";
      case "float" -> "number";
      default -> type;
    };
  }

  /** For a function whose logged signature is missing or out of date. */
  static String byParameterName(String name) {
    return switch (name) {
      case "player_nr", "tool_id", "wt", "nr", "type", "players" -> "integer";
      case "pos_nw", "pos_se" -> parameter("coord");
      case "player" -> "player_x";
      case "position" -> parameter("coord3d");
      case "err", "text" -> parameter("string");
      case "allow" -> "bool";
      default -> "any";
    };
  }

  /** For a parameter that the documentation does not name. */
  static String nameOf(String type) {
    return switch (type) {
      case "integer", "bool" -> "value";
      case "string" -> "text";
      case "way_types" -> "waytype";
      default -> type.replaceAll(".*::|_x$", "");
    };
  }

  private static String plain(String written) {
    String type = written.replace(" ", "");
    if (type.startsWith("array<") || type.startsWith("table<")) {
      String element = plain(type.substring("array<".length(), type.length() - 1));
      return type.startsWith("array") ? element + "[]" : "table<string, " + element + ">";
    }
    if (type.equals("factory_slot_information_x")) {
      return "{ good: good_desc_x, capacity: integer, factor: integer }";
    }
    return INTEGERS.contains(type) ? "integer" : type;
  }
}
