package dev.scurry.dap.client;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds scripts in some folders by the names that games and loaders know them by. */
public final class ScriptIndex {
  /** A folder may turn out to be a whole disk. */
  private static final int MAX_ENTRIES = 50_000;

  private static final int MAX_DEPTH = 16;
  private static final String EXTENSION = ".nut";

  private final List<Path> roots;
  private @Nullable Map<String, Set<Path>> byFileName;

  public ScriptIndex(List<Path> roots) {
    this.roots = roots;
  }

  /**
   * The parts of a script's name or path, whatever its slashes, with the extension that it may
   * lack.
   */
  public static List<String> partsOf(String name) {
    String full = name.toLowerCase(Locale.ROOT).endsWith(EXTENSION) ? name : name + EXTENSION;
    return List.of(full.split("[/\\\\]+", -1));
  }

  /** How many parts at the end of a name and of a file's path are the same. */
  public static int likeness(String name, Path file) {
    List<String> ours = partsOf(name);
    List<String> theirs = partsOf(FilePaths.textOf(file));
    int count = 0;
    while (count < Math.min(ours.size(), theirs.size())
        && ours.get(ours.size() - 1 - count)
            .equalsIgnoreCase(theirs.get(theirs.size() - 1 - count))) {
      count++;
    }
    return count;
  }

  /**
   * The files that the name may mean, the likeliest first. The folders are read once, at the first
   * call.
   */
  public List<Path> find(String name) {
    if (byFileName == null) {
      byFileName = scan();
    }
    return byFileName.getOrDefault(keyOf(name), Set.of()).stream()
        .sorted(Comparator.comparingInt(file -> -likeness(name, file)))
        .toList();
  }

  private Map<String, Set<Path>> scan() {
    Map<String, Set<Path>> found = new HashMap<>();
    for (Path root : roots) {
      try {
        Files.walkFileTree(
            root, Set.of(FileVisitOption.FOLLOW_LINKS), MAX_DEPTH, new Scan(root, found));
      } catch (IOException unreadable) {
        // Its scripts go by their names alone.
      }
    }
    return found;
  }

  private static String keyOf(String name) {
    List<String> parts = partsOf(name);
    return parts.get(parts.size() - 1).toLowerCase(Locale.ROOT);
  }

  private static final class Scan extends SimpleFileVisitor<Path> {
    private final Path root;
    private final Map<String, Set<Path>> found;
    private int entries;

    Scan(Path root, Map<String, Set<Path>> found) {
      this.root = root;
      this.found = found;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      String name = String.valueOf(folder.getFileName());
      boolean isForeign =
          !folder.equals(root) && (name.startsWith(".") || name.equals("node_modules"));
      return isForeign ? FileVisitResult.SKIP_SUBTREE : next();
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      String path = FilePaths.textOf(file);
      if (path.toLowerCase(Locale.ROOT).endsWith(EXTENSION)) {
        found.computeIfAbsent(keyOf(path), unused -> new TreeSet<>()).add(file.normalize());
      }
      return next();
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      return next();
    }

    private FileVisitResult next() {
      return ++entries < MAX_ENTRIES ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
    }
  }
}
