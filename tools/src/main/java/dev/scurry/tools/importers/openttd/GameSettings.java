package dev.scurry.tools.importers.openttd;

import dev.scurry.tools.importers.GameFiles;
import dev.scurry.tools.importers.cpp.HeaderConstants;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The settings that {@code GameSettings.GetValue} reads, with their defaults. */
final class GameSettings {
  private static final String FILES =
      "(difficulty|economy|game|linkgraph|locale|pathfinding|script|world)_settings\\.ini";
  private static final Pattern SECTION =
      Pattern.compile("(?m)^\\[SDT_(?:VAR|BOOL|OMANY)]\\n((?:.+\\n)+)");

  private GameSettings() {}

  static Map<String, Long> defaults(Path src, HeaderConstants engine) throws IOException {
    Map<String, Long> defaults = new TreeMap<>();
    for (Path file : GameFiles.under(src.resolve("table/settings"), FILES)) {
      for (Matcher section = SECTION.matcher(GameFiles.read(file)); section.find(); ) {
        String keys = section.group(1);
        // One with a last version is only there to read old saved games.
        if (value(keys, "to").isEmpty()) {
          defaults.put(value(keys, "var"), engine.evaluate(value(keys, "def")));
        }
      }
    }
    return defaults;
  }

  private static String value(String keys, String key) {
    Matcher line = Pattern.compile("(?m)^" + key + " *= *(.*)").matcher(keys);
    return line.find() ? line.group(1) : "";
  }
}
