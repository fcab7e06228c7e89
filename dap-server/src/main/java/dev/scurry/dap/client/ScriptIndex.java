package dev.scurry.dap.client;

import dev.scurry.platform.project.FolderScan;
import java.nio.file.Path;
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
      for (Path file : FolderScan.bounded(root, true, any -> false)) {
        found
            .computeIfAbsent(keyOf(FilePaths.textOf(file)), unused -> new TreeSet<>())
            .add(file.normalize());
      }
    }
    return found;
  }

  private static String keyOf(String name) {
    List<String> parts = partsOf(name);
    return parts.get(parts.size() - 1).toLowerCase(Locale.ROOT);
  }
}
