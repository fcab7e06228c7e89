package dev.scurry.platform.project;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** Looks around a script, within bounds: it may lie anywhere, even in a home folder. */
final class Folders {
  private static final int MAX_LEVELS = 10;
  private static final int MAX_ENTRIES = 100_000;

  private Folders() {}

  /** The folders that may be a script's project, the nearest first. Its own is always one. */
  static List<Path> above(Path script) {
    List<Path> folders = new ArrayList<>();
    for (Path at = script.getParent(); at != null; at = at.getParent()) {
      if (!folders.isEmpty() && (isShared(at) || folders.size() == MAX_LEVELS)) {
        break;
      }
      folders.add(at);
      if (isRepository(at) || Files.isRegularFile(at.resolve("scurry.json"))) {
        break;
      }
    }
    return folders;
  }

  static boolean isRepository(Path folder) {
    return Files.exists(folder.resolve(".git")) || Files.exists(folder.resolve(".hg"));
  }

  /** Whether a folder holds things that have nothing to do with one another. */
  static boolean isShared(Path folder) {
    return folder.getParent() == null
        || folder.equals(Path.of(System.getProperty("user.home")))
        || folder.equals(Path.of(System.getProperty("java.io.tmpdir")));
  }

  /** The scripts and declaration files in and below a folder, in order. */
  static List<Path> scriptsIn(Path folder, Predicate<Path> isExcluded) {
    List<Path> scripts = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    Deque<Path> waiting = new ArrayDeque<>(List.of(folder));
    int entries = 0;
    while (!waiting.isEmpty() && entries < MAX_ENTRIES) {
      for (Path entry : entriesOf(waiting.remove(), seen)) {
        entries++;
        String name = String.valueOf(entry.getFileName()).toLowerCase(Locale.ROOT);
        if (name.startsWith(".") || name.equals("node_modules") || isExcluded.test(entry)) {
          continue;
        }
        if (name.endsWith(".nut") && Files.isRegularFile(entry)) {
          scripts.add(entry);
        } else if (!isShared(folder) && Files.isDirectory(entry)) {
          waiting.add(entry);
        }
      }
    }
    scripts.sort(null);
    return scripts;
  }

  /** Nothing for a folder that was seen under another name, or that can't be read. */
  private static List<Path> entriesOf(Path folder, Set<Path> seen) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      if (seen.add(folder.toRealPath())) {
        stream.forEach(entries::add);
      }
    } catch (IOException | DirectoryIteratorException ignored) {
      // Its scripts will be missed by name, if anything loads them.
    }
    return entries;
  }
}
