package dev.scurry.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A relative path whose last part may hold stars, such as {@code layouts/layout*.nut}. */
public record FilePattern(String text) {
  private static final int MAX_ENTRIES = 2_000;

  /** Whether a path ends so. Case is ignored, as most games run on Windows. */
  public boolean matches(Path path) {
    if (!endsAlike(path.toString())) {
      return false;
    }
    String[] parts = text.toLowerCase(Locale.ROOT).split("/");
    int first = path.getNameCount() - parts.length;
    for (int i = 0; i < parts.length; i++) {
      if (first < 0
          || !fits(parts[i], path.getName(first + i).toString().toLowerCase(Locale.ROOT))) {
        return false;
      }
    }
    return true;
  }

  /** The files and folders that it names from a folder. */
  public List<Path> findIn(Path folder) {
    int slash = text.lastIndexOf('/');
    try {
      if (!text.contains("*")) {
        return Files.exists(folder.resolve(text)) ? List.of(folder.resolve(text)) : List.of();
      }
      try (Stream<Path> entries = Files.list(folder.resolve(text.substring(0, slash + 1)))) {
        return entries.limit(MAX_ENTRIES).filter(this::matches).sorted().toList();
      }
    } catch (IOException | InvalidPathException absent) {
      return List.of();
    }
  }

  /** A quick test, as each file of a project is tried against each pattern of each platform. */
  private boolean endsAlike(String path) {
    int start = Math.max(text.lastIndexOf('*'), text.lastIndexOf('/')) + 1;
    int length = text.length() - start;
    return path.regionMatches(true, path.length() - length, text, start, length);
  }

  private static boolean fits(String pattern, String name) {
    int star = pattern.indexOf('*');
    if (star < 0 || !name.startsWith(pattern.substring(0, star))) {
      return pattern.equals(name);
    }
    String tail = pattern.substring(star + 1);
    if (tail.indexOf('*') < 0) {
      return name.length() >= star + tail.length() && name.endsWith(tail);
    }
    for (int rest = star; rest <= name.length(); rest++) {
      if (fits(tail, name.substring(rest))) {
        return true;
      }
    }
    return false;
  }
}
