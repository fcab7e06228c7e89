package dev.scurry.platform.project;

import dev.scurry.platform.Platform;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the project of one script, where there is no editor to name a folder. */
public final class ProjectFinder {
  private ProjectFinder() {}

  /**
   * @param script it need not exist
   * @param platform null to detect it
   */
  public static ScriptProject around(
      Path script, ProjectSettings settings, @Nullable Platform platform) {
    Path file = LetterCase.asOnDisk(script.toAbsolutePath().normalize());
    Detector detector = new Detector();
    Path root =
        LetterCase.asOnDisk(settings.root() != null ? settings.root() : widestRoot(file, detector));
    List<Path> files = Folders.scriptsIn(root, settings.isExcluded());
    PlatformMap map = new PlatformMap(root, files, platform, detector);
    Path home = map.homeOf(file);
    List<Path> own = files.stream().filter(each -> each.startsWith(home)).toList();
    return new ScriptProject(home, own, settings, map.platformOf(file), map.sideOf(file));
  }

  /** The repository; else a folder that a platform knows; else where the user is; else its own. */
  private static Path widestRoot(Path script, Detector detector) {
    List<Path> folders = Folders.above(script);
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
