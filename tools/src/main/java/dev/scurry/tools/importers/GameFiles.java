package dev.scurry.tools.importers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds and reads source files. */
public final class GameFiles {
  private static final Pattern COMMENT = Pattern.compile("(?s:/\\*.*?\\*/)|//.*");

  private GameFiles() {}

  /** The files at any depth whose names match a regular expression, in order. */
  public static List<Path> under(Path folder, String name) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.getFileName().toString().matches(name)).sorted().toList();
    }
  }

  /** Only names are wanted, so any encoding will do. */
  public static String read(Path file) throws IOException {
    return Files.readString(file, ISO_8859_1).replace("\r", "");
  }

  public static String withoutComments(String text) {
    return COMMENT.matcher(text).replaceAll("");
  }
}
