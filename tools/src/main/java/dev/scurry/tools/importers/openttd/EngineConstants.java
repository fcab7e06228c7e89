package dev.scurry.tools.importers.openttd;

import dev.scurry.tools.importers.GameFiles;
import dev.scurry.tools.importers.cpp.HeaderConstants;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The constants outside the script headers, to which many of theirs refer. */
final class EngineConstants {
  private static final Pattern POOL =
      Pattern.compile("using (\\w+) = PoolID<[^,]+,[^,]+,([^,]+),([^,>]+)>");

  private EngineConstants() {}

  static HeaderConstants constants(Path src) throws IOException {
    HeaderConstants constants = new HeaderConstants(null);
    for (Path header : GameFiles.under(src, ".*\\.h(pp)?")) {
      Path relative = src.relativize(header);
      if (relative.startsWith("3rdparty") || relative.startsWith("script/api")) {
        continue;
      }
      String text = simplified(GameFiles.read(header));
      constants.scan(text);
      for (Matcher pool = POOL.matcher(text); pool.find(); ) {
        constants.define(pool.group(1) + "_Begin", "0");
        constants.define(pool.group(1) + "_End", pool.group(2));
        constants.define(pool.group(1) + "_Invalid", pool.group(3));
      }
    }
    return constants;
  }

  /** Drops comments, and spells the game's sets of bits and limits of ids as plain expressions. */
  static String simplified(String text) {
    return GameFiles.withoutComments(text)
        .replaceAll("(?:::)?\\b\\w+\\{([\\w:]+::\\w+)}\\.base\\(\\)", "(1 << $1)")
        .replaceAll("\\b\\w+\\{}\\.base\\(\\)", "0")
        .replaceAll("ID::(Begin|End|Invalid)\\(\\)", "ID_$1");
  }
}
