package dev.scurry.tools.importers.source;

import dev.scurry.tools.importers.GameFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The C++ files below a folder, without their comments and descriptions. */
final class CppSources {
  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile("//.*|/\\*[\\s\\S]*?\\*/|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"");

  private CppSources() {}

  /** The texts by path. A string is kept only if it is a name. */
  static Map<Path, String> read(Path folder) throws IOException {
    Map<Path, String> texts = new LinkedHashMap<>();
    for (Path file : GameFiles.under(folder, ".*\\.(cpp|h)")) {
      Matcher noise = COMMENT_OR_STRING.matcher(GameFiles.read(file));
      texts.put(file, noise.replaceAll(found -> keep(found.group())));
    }
    return texts;
  }

  private static String keep(String text) {
    return text.matches("\"\\w+\"") ? text : text.startsWith("\"") ? "\"\"" : " ";
  }
}
