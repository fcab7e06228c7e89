package dev.scurry.lsp.workspace;

import dev.scurry.lsp.workspace.settings.Configuration;
import dev.scurry.lsp.workspace.settings.PlatformChoice;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a project's files are.
 *
 * @param folder null for the project of untitled documents when there is no workspace folder
 * @param deep false for the folder of a stray file, which may be as large as a home folder
 * @param choice the platform that overrides the settings, if one does
 */
record Root(@Nullable Path folder, boolean deep, @Nullable PlatformChoice choice) {
  Root(@Nullable Path folder, boolean deep) {
    this(folder, deep, null);
  }

  /** The root that a workspace folder belongs to: the nearest scurry.json's, or its own. */
  static Root ofFolder(Path folder) {
    return new Root(Configuration.nearestFolder(folder).orElse(folder), true);
  }

  /** The nearest scurry.json's folder, else the innermost workspace folder, else the file's. */
  static Root ofFile(@Nullable Path file, List<Path> workspaceFolders) {
    if (file == null) {
      return workspaceFolders.isEmpty() ? new Root(null, false) : ofFolder(workspaceFolders.get(0));
    }
    return Configuration.nearestFolder(file)
        .or(() -> innermost(workspaceFolders, file))
        .map(folder -> new Root(folder, true))
        .orElseGet(() -> new Root(file.getParent(), false));
  }

  private static Optional<Path> innermost(List<Path> folders, Path file) {
    Path real = DocumentId.realPath(file);
    return folders.stream()
        .filter(folder -> file.startsWith(folder) || real.startsWith(DocumentId.realPath(folder)))
        .max(Comparator.comparingInt(Path::getNameCount));
  }

  Configuration readConfiguration() {
    Configuration written = folder == null ? Configuration.DEFAULT : Configuration.nearest(folder);
    return choice == null ? written : written.naming(choice);
  }

  Root on(@Nullable PlatformChoice platform) {
    return new Root(folder, deep, platform);
  }
}
