package dev.scurry.dap.session;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.scurry.dap.client.ClientPaths;
import dev.scurry.dap.client.FilePaths;
import dev.scurry.dap.client.PathMapping;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.relay.Remote;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A launch or attach configuration. People write these by hand, so an error names the attribute.
 */
record Attributes(JsonObject json) {
  static final Path PROCESS_FOLDER = Path.of("").toAbsolutePath();

  private static final int DEFAULT_PORT = 2222;
  private static final int MAX_PORT = 0xFFFF;
  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(15);

  /** A number is taken as text too, as in {@code "dialect": 2.2}. */
  @Nullable String text(String name) {
    JsonElement value = get(name);
    return value == null ? null : textOf(value, name, "a string");
  }

  boolean flag(String name) {
    return flag(name, false);
  }

  boolean flag(String name, boolean byDefault) {
    JsonElement value = get(name);
    if (value != null && !(value instanceof JsonPrimitive flag && flag.isBoolean())) {
      throw mismatch(name, "true or false");
    }
    return value == null ? byDefault : value.getAsBoolean();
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

  /** Null if it is left out. */
  @Nullable Duration seconds(String name) {
    String text = text(name);
    if (text != null && !text.matches("\\d{1,6}")) {
      throw mismatch(name, "a whole number of seconds");
    }
    return text == null ? null : Duration.ofSeconds(Long.parseLong(text));
  }

  /** The program that an attach configuration names. The client of sqdbg says {@code address}. */
  Remote remote() {
    String host =
        Objects.requireNonNullElse(
            text("host"), Objects.requireNonNullElse(text("address"), "127.0.0.1"));
    String written = Objects.requireNonNullElse(text("port"), "" + DEFAULT_PORT).strip();
    int port = written.matches("\\d{1,5}") ? Integer.parseInt(written) : 0;
    if (port < 1 || port > MAX_PORT) {
      throw mismatch("port", "a number from 1 to " + MAX_PORT);
    }
    Path workspace = pathOf(PROCESS_FOLDER, Objects.requireNonNullElse(text("cwd"), ""));
    return new Remote(
        host,
        port,
        Objects.requireNonNullElse(seconds("timeout"), DEFAULT_TIMEOUT),
        seconds("reconnect"),
        workspace,
        writtenMappings());
  }

  List<PathMapping> pathMappings() {
    return writtenMappings().stream()
        .map(pair -> new PathMapping(pair.localRoot(), pathOf(PROCESS_FOLDER, pair.remoteRoot())))
        .toList();
  }

  private List<Remote.Mapping> writtenMappings() {
    List<Remote.Mapping> mappings = new ArrayList<>();
    for (JsonElement item : items("pathMappings")) {
      Attributes pair =
          new Attributes(item instanceof JsonObject object ? object : new JsonObject());
      String local = pair.text("localRoot");
      String remote = pair.text("remoteRoot");
      if (local == null || remote == null) {
        throw mismatch("pathMappings", "a list of objects with a localRoot and a remoteRoot");
      }
      mappings.add(new Remote.Mapping(ClientPaths.plainPath(local), remote));
    }
    return mappings;
  }

  static Path pathOf(Path folder, String written) {
    return FilePaths.resolve(folder, ClientPaths.plainPath(written));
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
