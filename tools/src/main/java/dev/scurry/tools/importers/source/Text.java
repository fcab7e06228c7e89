package dev.scurry.tools.importers.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The little scanning that the readers share. */
final class Text {
  private Text() {}

  /** The facts are ASCII, but the comments between them come in any encoding. */
  static String read(Path file) throws IOException {
    return Files.readString(file, ISO_8859_1).replace("\r", "");
  }

  /** The files below a folder whose names match, in a fixed order. */
  static List<Path> files(Path folder, String namePattern) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(path -> path.toFile().getName().matches(namePattern)).sorted().toList();
    }
  }

  static List<MatchResult> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().toList();
  }

  /** Splits at the commas that no bracket or string encloses. */
  static List<String> items(String list) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    boolean quoted = false;
    for (int i = 0; i < list.length(); i++) {
      char c = list.charAt(i);
      quoted ^= c == '"';
      if (quoted) {
        continue;
      }
      if ("(<{[".indexOf(c) >= 0) {
        depth++;
      } else if (")>}]".indexOf(c) >= 0) {
        depth--;
      } else if (c == ',' && depth == 0) {
        items.add(list.substring(start, i).strip());
        start = i + 1;
      }
    }
    if (!list.substring(start).isBlank()) {
      items.add(list.substring(start).strip());
    }
    return items;
  }

  /** The offset of the parenthesis that closes the one at {@code open}, or the text's length. */
  static int closing(String text, int open) {
    int depth = 0;
    for (int i = open; i < text.length(); i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return text.length();
  }
}
