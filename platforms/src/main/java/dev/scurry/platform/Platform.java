package dev.scurry.platform;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A game or device that embeds Squirrel, with all that it takes from the one that it extends.
 *
 * @param name what users write for it; for a folder of theirs, that folder's name
 * @param isPartial whether the game may have names that its API doesn't declare
 * @param api the declaration files of all sides, those of the base first
 * @param standIns the scripts that give behaviour, in the order in which they run
 * @param signs its own, without those of its base
 * @param scriptRoots the folders, at or above a script, where loaders' paths start
 */
public record Platform(
    String name,
    String title,
    @Nullable Platform base,
    Language language,
    boolean isPartial,
    List<PlatformFile> api,
    List<PlatformFile> standIns,
    List<Side> sides,
    List<Sign> signs,
    List<String> scriptRoots,
    Map<String, Loader> loaders,
    Scopes scopes,
    Reference reference,
    Pace pace) {

  /** Plain Squirrel. */
  public static final Platform NONE =
      new Platform(
          "none",
          "No platform",
          null,
          Language.PLAIN,
          true,
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          Map.of(),
          Scopes.SHARED,
          Reference.NONE,
          Pace.DEFAULT);

  /**
   * A part with an API of its own, known by its files' names or else by words in them.
   *
   * @param isDefault whether a script that shows no side runs on this one, and not on all at once
   */
  public record Side(String name, List<String> files, List<String> words, boolean isDefault) {}

  /**
   * Evidence that a project is for this platform.
   *
   * @param weight negative for evidence against it
   * @param file a file or folder that must exist, and hold one of the words if any are given
   * @param words without a file, each one that the project uses adds the weight
   */
  public record Sign(double weight, @Nullable String file, List<String> words) {}

  /**
   * How virtual time passes.
   *
   * @param seconds how long a run lasts unless the user says
   * @param secondsPerCall what each call of the game takes, so that a busy loop ends too
   */
  public record Pace(double seconds, double secondsPerCall) {
    static final Pace DEFAULT = new Pace(10, 0.000_01);
  }

  public boolean isNone() {
    return this == NONE;
  }

  public boolean extendsOrIs(Platform other) {
    return name.equals(other.name) || (base != null && base.extendsOrIs(other));
  }

  /** The script roots at or above a folder. A loader's path starts there before anywhere else. */
  public List<Path> scriptRootsAround(Path folder) {
    List<Path> roots = new ArrayList<>();
    for (String scriptRoot : scriptRoots) {
      for (Path at = folder; at != null; at = at.getParent()) {
        if (new FilePattern(scriptRoot).matches(at) && !roots.contains(at)) {
          roots.add(at);
        }
      }
    }
    return roots;
  }

  /** This platform for a script that runs in the stock interpreter, beside the game. */
  public Platform inStockSquirrel() {
    return new Platform(
        name,
        title,
        base,
        Language.PLAIN,
        isPartial,
        api,
        standIns,
        sides,
        signs,
        scriptRoots,
        loaders,
        scopes,
        reference,
        pace);
  }

  /** The declaration files that one side sees; with no side, all of them. */
  public List<PlatformFile> apiOf(@Nullable String side) {
    return api.stream()
        .filter(file -> side == null || file.side() == null || side.equals(file.side()))
        .toList();
  }

  @Override
  public String toString() {
    return name;
  }
}
