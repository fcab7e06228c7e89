package dev.scurry.platform.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Looks around a script, within bounds: it may lie anywhere, even in a home folder. */
final class Folders {
  private static final int MAX_LEVELS = 10;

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
  private static boolean isShared(Path folder) {
    return folder.getParent() == null
        || folder.equals(Path.of(System.getProperty("user.home")))
        || folder.equals(Path.of(System.getProperty("java.io.tmpdir")));
  }

  /** The scripts and declaration files in and below a folder, in order. */
  static List<Path> scriptsIn(Path folder, Predicate<Path> isExcluded) {
    return FolderScan.bounded(folder, !isShared(folder), isExcluded);
  }
}
