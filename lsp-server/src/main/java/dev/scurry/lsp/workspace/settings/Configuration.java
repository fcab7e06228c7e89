package dev.scurry.lsp.workspace.settings;

import dev.scurry.lsp.workspace.loading.Loaders;
import dev.scurry.platform.Loader;
import dev.scurry.platform.Platform;
import dev.scurry.platform.Platforms;
import dev.scurry.platform.project.ProjectSettings;
import dev.scurry.syntax.Dialect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one {@code scurry.json}. Reading never fails: a faulty setting keeps its default
 * and is listed among the problems.
 *
 * @param file where the settings were read, or null for the defaults
 * @param text that file's content, which the problems point into
 * @param release the dialect that it names; null for {@code auto}
 * @param platformSetting the platform as it is written, if it is
 * @param platform the one that it names, or that was detected for a file
 * @param side the side of the platform that the file is for; null if it could be any
 */
public record Configuration(
    @Nullable Path file,
    String text,
    @Nullable Dialect release,
    @Nullable String platformSetting,
    Platform platform,
    @Nullable String side,
    List<Path> libraries,
    List<Path> includePaths,
    Set<String> loaders,
    Exclusions exclude,
    Set<String> globals,
    boolean strictGlobals,
    Map<String, Severity> diagnostics,
    List<Problem> problems) {

  public static final String FILE_NAME = "scurry.json";

  public static final Configuration DEFAULT =
      new Configuration(
          null,
          "",
          null,
          null,
          Platform.NONE,
          null,
          List.of(),
          List.of(),
          Set.of(),
          Exclusions.NONE,
          Set.of(),
          false,
          Map.of(),
          List.of());

  /** A fault in the file, between two offsets of its text. */
  public record Problem(int start, int end, String message) {}

  /** The settings that apply to a file or folder. Without a scurry.json this loads no parser. */
  public static Configuration nearest(Path path) {
    Optional<Path> folder = nearestFolder(path);
    return folder.isPresent() ? ConfigurationReader.read(folder.get().resolve(FILE_NAME)) : DEFAULT;
  }

  /** The closest folder at or above {@code path} that holds a scurry.json. */
  public static Optional<Path> nearestFolder(Path path) {
    for (Path at = path.toAbsolutePath().normalize(); at != null; at = at.getParent()) {
      if (isIn(at)) {
        return Optional.of(at);
      }
    }
    return Optional.empty();
  }

  public static boolean isIn(Path folder) {
    return Files.isRegularFile(folder.resolve(FILE_NAME));
  }

  /** The dialect that the file or else the platform gives; null for {@code auto}. */
  public @Nullable Dialect dialect() {
    return platform.language().dialect(release);
  }

  /** Whether the platform is left to detection. */
  public boolean detectsPlatform() {
    return platformSetting == null || platformSetting.equals(Platforms.AUTO);
  }

  /** Whether the dialect is only that of a platform which was guessed at. */
  public boolean isDialectDetected() {
    return release == null && detectsPlatform();
  }

  public Configuration on(Platform other, @Nullable String itsSide) {
    return with(release, platformSetting, other, itsSide);
  }

  /** For the scripts of the user's own platform, which are not written for it. */
  public Configuration forStandIns(Dialect syntax) {
    return with(syntax, Platforms.NONE, Platform.NONE, null);
  }

  /** These settings as if the file had named the platform that a command line does. */
  public Configuration naming(PlatformChoice choice) {
    return with(release, choice.setting(), choice.platform(), null);
  }

  private Configuration with(
      @Nullable Dialect itsRelease,
      @Nullable String setting,
      Platform other,
      @Nullable String itsSide) {
    return new Configuration(
        file,
        text,
        itsRelease,
        setting,
        other,
        itsSide,
        libraries,
        includePaths,
        loaders,
        exclude,
        globals,
        strictGlobals,
        diagnostics,
        problems);
  }

  /** The platform's loader of that name, else a common one or one of the user's; else null. */
  public @Nullable Loader loader(String name) {
    Loader known = platform.loaders().getOrDefault(name, Loader.COMMON.get(name));
    return known != null
            || loaders.isEmpty()
            || loaders.stream().noneMatch(own -> Loaders.lastPart(own).equals(name))
        ? known
        : Loader.PLAIN;
  }

  public ProjectSettings projectSettings() {
    return new ProjectSettings(
        file == null ? null : file.getParent(),
        includePaths,
        libraries,
        loaders.stream().map(Loaders::lastPart).collect(Collectors.toSet()),
        exclude::contains);
  }

  /** A problem as {@code path:line:column: error: message}, for commands that stop at it. */
  public String describe(Problem problem) {
    String before = text.substring(0, problem.start());
    int line = before.split("\r\n|\r|\n", -1).length;
    int column = before.length() - Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r'));
    return file + ":" + line + ":" + column + ": error: " + problem.message();
  }
}
