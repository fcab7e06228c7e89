package dev.scurry.platform.project;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the scripts below folders. A file reached by two routes counts once. */
public final class FolderScan {
  /** Nobody chose the folder around a script, and it may turn out to be a whole disk. */
  private static final int MAX_ENTRIES_AROUND = 100_000;

  /** In order. A folder that cannot be listed is among them, to be reported as unreadable. */
  public final List<Path> scripts = new ArrayList<>();

  /** The folders that were not entered, as they are projects of their own. */
  public final List<Path> nestedProjects = new ArrayList<>();

  private final Predicate<Path> isExcluded;
  private final Predicate<Path> isProject;
  private final Set<Path> seen = new HashSet<>();
  private final Map<Path, Path> realPaths = new HashMap<>();
  private final Deque<Path> pending = new ArrayDeque<>();

  /** These wait until last, so that a file is known by its own path where it has one. */
  private final Deque<Path> links = new ArrayDeque<>();

  private long entriesLeft = Long.MAX_VALUE;

  public FolderScan(Predicate<Path> isExcluded, Predicate<Path> isProject) {
    this.isExcluded = isExcluded;
    this.isProject = isProject;
  }

  /** The scripts of a folder and of the projects within it; of a huge one, only the nearest. */
  public static List<Path> bounded(Path folder, boolean deep, Predicate<Path> isExcluded) {
    FolderScan scan = new FolderScan(isExcluded, any -> false);
    scan.entriesLeft = MAX_ENTRIES_AROUND;
    return scan.add(folder, deep).scripts.stream().filter(Files::isRegularFile).toList();
  }

  /** On other systems' disks and in archives, macOS keeps a file's attributes in {@code ._name}. */
  public static boolean isScript(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.toLowerCase(Locale.ROOT).endsWith(".nut") && !name.startsWith("._");
  }

  public static boolean isDeclaration(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".d.nut");
  }

  /** Adds a file, or the scripts in a folder and, if {@code deep}, in the folders below it. */
  public FolderScan add(Path start, boolean deep) {
    if (isNew(start)) {
      if (Files.isDirectory(start)) {
        list(start);
      } else {
        scripts.add(start);
      }
    }
    while (!pending.isEmpty() || !links.isEmpty()) {
      visit((pending.isEmpty() ? links : pending).remove(), deep);
    }
    scripts.sort(null);
    return this;
  }

  private void visit(Path path, boolean deep) {
    if (!Files.isDirectory(path)) {
      if (isScript(path)) {
        addScript(path);
      }
    } else if (deep && !isPassedOver(path) && isNew(path)) {
      if (isProject.test(path)) {
        nestedProjects.add(path);
      } else if (entriesLeft > 0) {
        list(path);
      }
    }
  }

  private void addScript(Path file) {
    if (isNew(file)) {
      scripts.add(file);
    }
  }

  /** A path that the scan has met, without links. */
  public Path realPathOf(Path path) {
    return realPaths.computeIfAbsent(path, FolderScan::resolveLinks);
  }

  /** Resolves the links in as much of a path as exists. */
  public static Path resolveLinks(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      Path parent = path.getParent();
      return parent == null ? path : resolveLinks(parent).resolve(path.getFileName());
    }
  }

  private boolean isNew(Path path) {
    return seen.add(realPathOf(path));
  }

  private static boolean isPassedOver(Path folder) {
    String name = String.valueOf(folder.getFileName());
    return name.startsWith(".") || name.equals("node_modules");
  }

  private void list(Path folder) {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        entriesLeft--;
        if (isExcluded.test(entry)) {
          continue;
        }
        if (isScript(entry) && Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
          // Asking the system for a real path takes a call for each folder in it.
          realPaths.put(entry, realPathOf(folder).resolve(entry.getFileName()));
          addScript(entry);
        } else {
          (Files.isSymbolicLink(entry) ? links : pending).add(entry);
        }
      }
    } catch (IOException | DirectoryIteratorException unlistable) {
      scripts.add(folder);
    }
  }
}
