package dev.scurry.dap.session;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.scurry.dap.client.FilePaths;
import dev.scurry.dap.client.PathMapping;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.client.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A launch or attach configuration. People write these by hand, so an error names the attribute.
 */
record Attributes(JsonObject json) {
  static final Path PROCESS_FOLDER = Path.of("").toAbsolutePath();

  /** A number is taken as text too, as in {@code "dialect": 2.2}. */
  @Nullable String text(String name) {
    JsonElement value = get(name);
    return value == null ? null : textOf(value, name, "a string");
  }

  boolean flag(String name) {
    JsonElement value = get(name);
    if (value != null && !(value instanceof JsonPrimitive flag && flag.isBoolean())) {
      throw mismatch(name, "true or false");
    }
    return value != null && value.getAsBoolean();
  }

  /** One string on its own counts as a list of one. */
  List<String> texts(String name) {
    return items(name).stream().map(item -> textOf(item, name, "a list of strings")).toList();
  }

  /** The process's environment, with what the attribute sets or, by a null, removes. */
  Map<String, String> environment(String name) {
    Map<String, String> variables = new HashMap<>(System.getenv());
    JsonElement changes = get(name);
    if (changes == null) {
      return variables;
    }
    String expected = "an object whose values are strings or null";
    if (!changes.isJsonObject()) {
      throw mismatch(name, expected);
    }
    for (Map.Entry<String, JsonElement> change : changes.getAsJsonObject().entrySet()) {
      if (!change.getKey().matches("[^=\0]+")) {
        throw new Refusal(
            "\"" + name + "\" has a key that no variable can have: " + change.getKey());
      }
      if (change.getValue().isJsonNull()) {
        variables.remove(change.getKey());
      } else {
        variables.put(change.getKey(), textOf(change.getValue(), name, expected));
      }
    }
    return variables;
  }

  List<PathMapping> pathMappings() {
    List<PathMapping> mappings = new ArrayList<>();
    for (JsonElement item : items("pathMappings")) {
      Attributes pair =
          new Attributes(item instanceof JsonObject object ? object : new JsonObject());
      String local = pair.text("localRoot");
      String remote = pair.text("remoteRoot");
      if (local == null || remote == null) {
        throw mismatch("pathMappings", "a list of objects with a localRoot and a remoteRoot");
      }
      mappings.add(new PathMapping(Sources.plainPath(local), pathOf(PROCESS_FOLDER, remote)));
    }
    return mappings;
  }

  static Path pathOf(Path folder, String written) {
    return FilePaths.resolve(folder, Sources.plainPath(written));
  }

  private List<JsonElement> items(String name) {
    JsonElement value = get(name);
    if (value == null) {
      return List.of();
    }
    return value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value);
  }

  private @Nullable JsonElement get(String name) {
    JsonElement value = json.get(name);
    // Lua can't tell an empty list from an empty object, so Neovim sends either for both.
    boolean isEmpty =
        value == null
            || value.isJsonNull()
            || (value.isJsonArray() && value.getAsJsonArray().isEmpty())
            || (value.isJsonObject() && value.getAsJsonObject().isEmpty());
    return isEmpty ? null : value;
  }

  private static String textOf(JsonElement value, String name, String expected) {
    if (!value.isJsonPrimitive()) {
      throw mismatch(name, expected);
    }
    return value.getAsString();
  }

  private static Refusal mismatch(String name, String expected) {
    return new Refusal("\"" + name + "\" must be " + expected);
  }
}
