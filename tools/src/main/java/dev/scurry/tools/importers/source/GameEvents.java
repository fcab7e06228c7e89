package dev.scurry.tools.importers.source;

import static java.util.stream.Collectors.joining;

import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.ApiFunction;
import dev.scurry.tools.importers.GameFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** A game's events and the types of their fields. */
final class GameEvents {
  private static final Pattern RESOURCE_EVENT = Pattern.compile("\"(\\w+)\"\\s*\\{([^{}]*)}");
  private static final Pattern RESOURCE_FIELD = Pattern.compile("\"(\\w+)\"\\s+\"(\\w+)\"");
  private static final Pattern WIKI_EVENT =
      Pattern.compile("(?m)^== (\\w+) ==$((?:\\n(?!==).*)*+)");
  private static final Pattern WIKI_FIELD = Pattern.compile("<b>(\\w+)</b> <small>\\((\\w+)\\)");

  private final Map<String, Map<String, String>> events = new TreeMap<>();

  /** Reads the engine's event files and then the game's, whose events replace them. */
  static GameEvents ofResources(Path folder) throws IOException {
    GameEvents all = new GameEvents();
    for (String file : List.of("serverevents.res", "gameevents.res", "modevents.res")) {
      String text = GameFiles.read(folder.resolve(file)).replaceAll("//.*", "");
      all.read(text, RESOURCE_EVENT, RESOURCE_FIELD);
    }
    return all;
  }

  static GameEvents ofWikiPage(String text) {
    GameEvents all = new GameEvents();
    all.read(text, WIKI_EVENT, WIKI_FIELD);
    return all;
  }

  NameLists addNamesTo(NameLists strings) {
    events.keySet().forEach(name -> strings.add("GameEvent", name));
    return strings;
  }

  List<ApiEntry> callbacks() {
    List<ApiEntry> all = new ArrayList<>();
    events.forEach(
        (name, fields) ->
            all.add(
                new ApiFunction("OnGameEvent_" + name)
                    .tag("@callback")
                    .parameter("params", record(fields))));
    return all;
  }

  private void read(String text, Pattern event, Pattern field) {
    for (var found : Text.matches(event, text)) {
      Map<String, String> fields = new LinkedHashMap<>();
      for (var each : Text.matches(field, found.group(2))) {
        switch (each.group(2)) {
          case "string", "wstring" -> fields.put(each.group(1), "string");
          case "float" -> fields.put(each.group(1), "float");
          // A script gets a bool field as 0 or 1.
          case "bool", "byte", "short", "long", "uint64" -> fields.put(each.group(1), "integer");
          default -> {} // A setting of the event, such as "local" "1".
        }
      }
      events.put(found.group(1), fields);
    }
  }

  private static String record(Map<String, String> fields) {
    return fields.isEmpty()
        ? "table"
        : fields.entrySet().stream()
            .map(field -> field.getKey() + ": " + field.getValue())
            .collect(joining(", ", "{ ", " }"));
  }
}
