package dev.scurry.lsp.workspace;

import dev.scurry.lsp.workspace.settings.Configuration;
import dev.scurry.platform.Platform;
import dev.scurry.platform.project.PlatformMap;
import dev.scurry.platform.project.ScriptProject;
import dev.scurry.syntax.Dialect;
import dev.scurry.text.SourceText;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives each file of a project its settings: the project's, on that file's platform and side. */
final class Placement {
  private record Place(String platform, boolean isStock, @Nullable String side) {}

  /** As {@code scurry.json} has them, before any detection. */
  final Configuration written;

  private final @Nullable PlatformMap map;

  /** Kept from one reading to the next, as documents compare their settings by identity. */
  private final Map<Place, Configuration> settings;

  private Placement(
      Configuration written, @Nullable PlatformMap map, Map<Place, Configuration> settings) {
    this.written = written;
    this.map = map;
    this.settings = settings;
  }

  /** Before the project's files are known. */
  static Placement pending(Configuration written) {
    return new Placement(written, null, new ConcurrentHashMap<>());
  }

  Placement among(@Nullable Path folder, List<Path> scripts) {
    Platform chosen = written.detectsPlatform() ? null : written.platform();
    return folder == null
        ? this
        : new Placement(written, new PlatformMap(folder, scripts, chosen), settings);
  }

  /** The settings of the project as a whole. */
  Configuration whole() {
    return on(map == null ? written.platform() : map.platform(), null);
  }

  Configuration of(DocumentId id) {
    return of(id.path(), ScriptProject::read);
  }

  Configuration of(Path file) {
    return of(file, ScriptProject::read);
  }

  /** For a file that has just been read, and need not be again. */
  Configuration of(DocumentId id, SourceText source) {
    return of(id.path(), unused -> source);
  }

  /** Those of its game, whose API is the same whatever the text shows. */
  Configuration ofGame(Path file) {
    return map == null || isStandIn(file) ? of(file) : on(map.gameOf(file), map.sideOf(file));
  }

  private boolean isStandIn(Path file) {
    return written.platform().standIns().stream().anyMatch(standIn -> file.equals(standIn.path()));
  }

  private Configuration of(@Nullable Path file, Function<Path, SourceText> reader) {
    if (file == null || map == null) {
      return whole();
    }
    if (isStandIn(file)) {
      return settings.computeIfAbsent(
          new Place("", true, null), unused -> written.forStandIns(Dialect.NEWEST));
    }
    return on(map.platformOf(file, reader), map.sideOf(file));
  }

  private Configuration on(Platform platform, @Nullable String side) {
    if (platform.isNone()) {
      return written;
    }
    return settings.computeIfAbsent(
        new Place(platform.name(), platform.language().isPlain(), side),
        unused -> written.on(platform, side));
  }
}
