package dev.scurry.tools.importers.source;

import static java.util.Map.entry;

import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.ApiFunction;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Owner.Form;
import dev.scurry.tools.importers.Parameter;
import dev.scurry.tools.importers.Slot;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the names, types and values from a community's annotated Squirrel for TF2. */
final class Tf2Library {
  private static final Pattern TAG =
      Pattern.compile("@(param|returns|type|deprecated)\\b *(?:\\{([^}]*)} *(\\w*))?");
  private static final Pattern CLASS = Pattern.compile("class (\\w+)(?: extends (\\w+))? \\{");
  private static final Pattern FUNCTION = Pattern.compile("(?:function )?(\\w+)\\((.*)\\);?");
  private static final Pattern SLOT = Pattern.compile("(\\w+) (?:<-|=) (.+?),?");
  private static final Pattern PROPERTY = Pattern.compile("(\\w+?)(?:_array)?_property");
  private static final Map<String, String> TYPES =
      Map.ofEntries(
          entry("attribute", "string<Attribute>"),
          entry("classname", "string<Classname>"),
          entry("classname_search", "string<Classname>"),
          entry("client_convar", "string<ClientConvar>"),
          entry("convar", "string<Convar>"),
          entry("input", "string<Input>"),
          entry("output", "string<Output>"),
          entry("script", "string<script>"),
          entry("property", NameLists.ANY_PROP),
          entry("property_array", NameLists.ANY_PROP),
          entry("[integer]", "integer[]"),
          // The game gives this class and its one instance the same name.
          entry("Convars", "CConvars"));

  private final ImportedApi api = new ImportedApi();
  private final Deque<Owner> open = new ArrayDeque<>();

  /** The types in the comment above: by parameter, and under the names of the other tags. */
  private final Map<String, String> tags = new HashMap<>();

  private Tf2Library() {}

  static ImportedApi read(String text) {
    Tf2Library library = new Tf2Library();
    // A body only sketches the table that its function returns.
    text.replaceAll("(?ms)^( *)(function [^\\n]*\\)) \\{$.*?^\\1}", "$2;")
        .lines()
        .forEach(line -> library.readLine(line.strip()));
    return library.api;
  }

  private void readLine(String line) {
    if (line.startsWith("/") || line.startsWith("*")) {
      for (var tag : Text.matches(TAG, line)) {
        String key = tag.group(1).equals("param") ? tag.group(3) : "@" + tag.group(1);
        tags.put(key, tag.group(2) == null ? "" : type(tag.group(2)));
      }
      return;
    }
    Matcher heading = CLASS.matcher(line);
    Matcher function = FUNCTION.matcher(line);
    Matcher slot = SLOT.matcher(line);
    if (heading.matches()) {
      enter(new Owner(Form.CLASS, type(heading.group(1))).extend(heading.group(2)));
    } else if (function.matches()) {
      add(function(function.group(1), function.group(2)));
    } else if (slot.matches() && slot.group(2).equals("{")) {
      enter(new Owner(Form.TABLE, slot.group(1)));
    } else if (slot.matches()) {
      add(slot(slot.group(1), slot.group(2), tags.get("@type")));
    } else if (line.startsWith("}")) {
      open.pop();
    }
    tags.clear();
  }

  private ApiFunction function(String name, String parameters) {
    ApiFunction routine = new ApiFunction(name).returns(tags.get("@returns"));
    for (String item : Text.items(parameters)) {
      String[] parts = item.split(" = ", 2);
      if (item.equals("...")) {
        routine.makeVariadic();
      } else {
        String fallback = parts.length == 2 ? parts[1] : null;
        routine.parameter(new Parameter(parts[0], tags.getOrDefault(parts[0], "any"), fallback));
      }
    }
    return tags.containsKey("@deprecated") ? routine.tag("@deprecated") : routine;
  }

  private static Slot slot(String name, String value, @Nullable String type) {
    if (type == null) {
      return Slot.of(name, value);
    }
    boolean isLiteral = value.matches("true|false|[-\\d.]+");
    return isLiteral ? Slot.of(name, value) : Slot.typed(name, type);
  }

  private static String type(String written) {
    Matcher property = PROPERTY.matcher(written);
    return property.matches()
        ? "string<" + NameLists.propSet(property.group(1)) + ">"
        : TYPES.getOrDefault(written, written);
  }

  private void enter(Owner owner) {
    add(owner);
    open.push(owner);
  }

  private void add(ApiEntry declaration) {
    if (open.isEmpty()) {
      api.put(null, declaration);
    } else {
      open.element().add(declaration);
    }
  }
}
