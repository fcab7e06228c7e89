package dev.scurry.lsp.workspace;

import dev.scurry.lsp.workspace.settings.Configuration;
import dev.scurry.lsp.workspace.settings.Exclusions;
import dev.scurry.platform.project.FolderScan;
import dev.scurry.text.SourceText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Scanner;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Recognises, finds and reads script files. */
public final class ScriptFiles {
  /** Several times the largest script known to us, and still a small share of the heap. */
  static final int MAX_SIZE = 10 << 20;

  static final String TOO_LARGE = "it is larger than " + (MAX_SIZE >> 20) + " MB";

  private static final String EXTENSION = ".nut";

  private ScriptFiles() {}

  /** The files named, and the scripts below the folders named, less what scurry.json excludes. */
  public static List<Path> under(List<Path> paths) {
    return idsUnder(paths).stream().map(DocumentId::file).toList();
  }

  static Set<DocumentId> idsUnder(List<Path> paths) {
    Set<DocumentId> scripts = new LinkedHashSet<>();
    Set<Path> seen = new HashSet<>();
    Deque<Path> pending = new ArrayDeque<>(paths);
    while (!pending.isEmpty()) {
      Path path = pending.remove().toAbsolutePath().normalize();
      Exclusions exclude = Configuration.nearest(path).exclude();
      if (!exclude.contains(path) && seen.add(DocumentId.realPath(path))) {
        FolderScan scan = new FolderScan(exclude::contains, Configuration::isIn).add(path, true);
        scripts.addAll(DocumentId.allIn(scan));
        pending.addAll(scan.nestedProjects);
      }
    }
    return scripts;
  }

  public static SourceText read(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (attributes.isDirectory()) {
      throw new IOException("the folder cannot be listed");
    }
    if (!attributes.isRegularFile()) {
      // Reading a pipe or a device might never end.
      throw new IOException("it is not a regular file");
    }
    if (attributes.size() > MAX_SIZE) {
      throw new IOException(TOO_LARGE);
    }
    return SourceText.decode(Files.readAllBytes(file));
  }

  /** Whether a file that was not read may have a word in it. */
  public static boolean mayHold(Path file, String word) {
    if (!Files.isRegularFile(file)) {
      return Files.isDirectory(file);
    }
    try (Scanner bytes = new Scanner(file, StandardCharsets.ISO_8859_1)) {
      String spelling =
          word.chars()
              .mapToObj(c -> Pattern.quote(Character.toString(c)))
              .collect(Collectors.joining("\\x00?"));
      // Piece by piece, as the file may be too large to hold. The zeros are those of UTF-16.
      return bytes
              .useDelimiter("[^\\w\\x00]+")
              .tokens()
              .anyMatch(Pattern.compile(spelling).asPredicate())
          || bytes.ioException() != null;
    } catch (IOException unreadable) {
      return true;
    }
  }

  /** Why a file could not be read, without the path that the JDK puts in its messages. */
  public static String reason(IOException fault) {
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (fault instanceof NoSuchFileException) {
      return "it does not exist, or is a broken link";
    }
    String reason = fault instanceof FileSystemException of ? of.getReason() : fault.getMessage();
    return Objects.requireNonNullElse(reason, "it cannot be read");
  }

  /** Whether a change at this path can concern a project. What is gone may have been a folder. */
  public static boolean mayMatter(Path path) {
    return FolderScan.isScript(path)
        || path.endsWith(Configuration.FILE_NAME)
        || !Files.isRegularFile(path);
  }

  public static boolean isDeclaration(String name) {
    return endsWith(name, ".d" + EXTENSION);
  }

  public static String withoutExtension(String name) {
    return endsWith(name, EXTENSION) ? name.substring(0, name.length() - EXTENSION.length()) : name;
  }

  private static boolean endsWith(String name, String ending) {
    return name.regionMatches(true, name.length() - ending.length(), ending, 0, ending.length());
  }
}
