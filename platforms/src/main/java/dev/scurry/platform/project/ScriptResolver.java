package dev.scurry.platform.project;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the script behind a loader's path. A repository is seldom laid out as the game's folder is,
 * so this tries more places than a game would, the likeliest first.
 */
final class ScriptResolver {
  private static final String EXTENSION = ".nut";

  private final ScriptProject project;

  /** The scripts by their file's name in lower case. */
  private final Map<String, List<Path>> byName = new HashMap<>();

  ScriptResolver(ScriptProject project) {
    this.project = project;
    Stream.concat(project.scripts.stream(), project.libraryScripts.stream())
        .forEach(file -> byName.computeIfAbsent(nameOf(file), any -> new ArrayList<>()).add(file));
  }

  @Nullable Path resolve(String written, Path folder) {
    String slashed = written.replace('\\', '/');
    String path = lower(slashed).endsWith(EXTENSION) ? slashed : slashed + EXTENSION;
    try {
      List<Path> namesakes = byName.getOrDefault(nameOf(Path.of(path)), List.of());
      for (Path base : bases(folder)) {
        Path exact = base.resolve(path).normalize();
        if (Files.isRegularFile(exact)) {
          return LetterCase.asOnDisk(exact);
        }
        for (Path namesake : namesakes) {
          if (namesake.toString().equalsIgnoreCase(exact.toString())) {
            return namesake;
          }
        }
      }
      return nearestEndingWith(path, namesakes, folder);
    } catch (InvalidPathException notAFileName) {
      return null;
    }
  }

  /** A platform that has script roots starts its paths there, and not beside the caller. */
  private List<Path> bases(Path folder) {
    List<Path> above = new ArrayList<>();
    for (Path at = folder;
        at != null && (above.isEmpty() || at.startsWith(project.root));
        at = at.getParent()) {
      above.add(at);
    }
    List<Path> bases = new ArrayList<>(project.platform.scriptRootsAround(folder));
    project
        .platform
        .scriptRoots()
        .forEach(scriptRoot -> bases.add(project.root.resolve(scriptRoot)));
    bases.add(folder);
    bases.addAll(project.settings.includePaths());
    bases.addAll(above);
    bases.addAll(project.settings.libraries());
    return bases;
  }

  /** A script whose path ends that way; or one whose whole path in the project is its end. */
  private @Nullable Path nearestEndingWith(String path, List<Path> namesakes, Path folder) {
    String wanted = "/" + lower(path);
    return namesakes.stream()
        .filter(file -> slashed(file).endsWith(wanted) || wanted.endsWith(inProject(file)))
        .min(
            Comparator.comparing((Path file) -> !slashed(file).endsWith(wanted))
                .thenComparing(file -> !file.startsWith(project.root))
                .thenComparingInt(file -> -sharedDepth(file, folder)))
        .orElse(null);
  }

  private String inProject(Path file) {
    return file.startsWith(project.root)
        ? "/" + slashed(project.root.relativize(file))
        : slashed(file);
  }

  private static int sharedDepth(Path a, Path b) {
    int depth = 0;
    while (depth < Math.min(a.getNameCount(), b.getNameCount())
        && a.getName(depth).equals(b.getName(depth))) {
      depth++;
    }
    return depth;
  }

  private static String slashed(Path file) {
    return lower(file.toString().replace('\\', '/'));
  }

  private static String nameOf(Path file) {
    return lower(String.valueOf(file.getFileName()));
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
