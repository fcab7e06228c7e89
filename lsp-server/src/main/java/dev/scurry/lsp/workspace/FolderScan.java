package dev.scurry.lsp.workspace;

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
import java.util.Set;

/** Finds the scripts of one project below a folder. A file reached by two routes counts once. */
final class FolderScan {
  /** A folder that cannot be listed is among these, so that it is reported as unreadable. */
  final List<Path> scripts = new ArrayList<>();

  /** Folders with a scurry.json of their own, which were not entered. */
  final List<Path> nestedProjects = new ArrayList<>();

  private final Exclusions exclusions;
  private final Set<Path> seen = new HashSet<>();

  FolderScan(Exclusions exclusions) {
    this.exclusions = exclusions;
  }

  /** Adds a file, or the scripts in a folder and, if {@code deep}, in the folders below it. */
  FolderScan add(Path start, boolean deep) {
    // Links wait at the back, so that a file is known by its own path where it has one.
    Deque<Path> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      Path path = pending.removeFirst();
      boolean isStart = path.equals(start);
      if (!Files.isDirectory(path)) {
        if ((isStart || ScriptFiles.isScript(path)) && isNew(path)) {
          scripts.add(path);
        }
      } else if (isStart || (deep && !isPassedOver(path))) {
        if (!isStart && Configuration.isIn(path)) {
          addNested(path);
        } else if (isNew(path)) {
          list(path, pending);
        }
      }
    }
    scripts.sort(null);
    return this;
  }

  private void addNested(Path folder) {
    if (isNew(folder)) {
      nestedProjects.add(folder);
    }
  }

  private boolean isNew(Path path) {
    return seen.add(DocumentId.realPath(path));
  }

  private static boolean isPassedOver(Path folder) {
    String name = String.valueOf(folder.getFileName());
    return name.startsWith(".") || name.equals("node_modules");
  }

  private void list(Path folder, Deque<Path> pending) {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (exclusions.contains(entry)) {
          continue;
        }
        if (Files.isSymbolicLink(entry)) {
          pending.addLast(entry);
        } else {
          pending.addFirst(entry);
        }
      }
    } catch (IOException | DirectoryIteratorException unlistable) {
      scripts.add(folder);
    }
  }
}
