package dev.scurry.platform.project;

import dev.scurry.platform.Platform;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the project of one script, where there is no editor to name a folder. */
public final class ProjectFinder {
  private final ProjectSettings settings;
  private final Detector detector = new Detector();
  private final List<Path> folders;

  private ProjectFinder(Path script, ProjectSettings settings) {
    this.settings = settings;
    folders = Folders.above(script);
  }

  /**
   * @param script it need not exist
   * @param platform null to detect it
   */
  public static ScriptProject around(
      Path script, ProjectSettings settings, @Nullable Platform platform) {
    return new ProjectFinder(script.toAbsolutePath().normalize(), settings).find(platform);
  }

  private ScriptProject find(@Nullable Platform chosen) {
    Path root = settings.root() != null ? settings.root() : widestRoot();
    List<Path> scripts = Folders.scriptsIn(root, settings.isExcluded());
    if (chosen != null) {
      return new ScriptProject(root, scripts, settings, chosen);
    }
    // One repository may hold scripts for several games, so the nearest that shows any has a say.
    Platform whole = detector.detect(scripts);
    for (Path folder : folders) {
      if (folder.equals(root) || !folder.startsWith(root)) {
        break;
      }

      Platform nearest = detector.detect(within(folder, scripts));
      if (!nearest.isNone()) {
        return whole.extendsOrIs(nearest)
            ? new ScriptProject(root, scripts, settings, whole)
            : narrowed(folder, root, scripts, nearest);
      }
    }
    return new ScriptProject(root, scripts, settings, whole);
  }

  /** The widest folder below the root that is still for the platform of a folder within it. */
  private ScriptProject narrowed(Path start, Path root, List<Path> scripts, Platform nearest) {
    Path widest = start;
    Platform platform = nearest;
    for (Path folder : folders.subList(folders.indexOf(start) + 1, folders.size())) {
      Platform wider = detector.detect(within(folder, scripts));
      if (!folder.startsWith(root) || !wider.extendsOrIs(platform)) {
        break;
      }
      widest = folder;
      platform = wider;
    }
    return new ScriptProject(widest, within(widest, scripts), settings, platform);
  }

  private static List<Path> within(Path folder, List<Path> scripts) {
    return scripts.stream().filter(each -> each.startsWith(folder)).toList();
  }

  /** The repository; else a folder that a platform knows; else where the user is; else its own. */
  private Path widestRoot() {
    Path top = folders.get(folders.size() - 1);
    if (Folders.isRepository(top)) {
      return top;
    }
    Path current = Path.of("").toAbsolutePath();
    return folders.stream()
        .filter(detector::isMarked)
        .findFirst()
        .orElse(folders.contains(current) ? current : folders.get(0));
  }
}
