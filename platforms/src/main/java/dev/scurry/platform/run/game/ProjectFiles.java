package dev.scurry.platform.run.game;

import dev.scurry.platform.project.ScriptProject;
import dev.scurry.stdlib.Host;
import dev.scurry.stdlib.Loader;
import dev.scurry.stdlib.StandardLibrary;
import dev.scurry.text.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run's view of the user's files. It all goes through the host, so that a debugger which runs the
 * program again finds them as they were.
 */
public final class ProjectFiles {
  private final Game game;

  ProjectFiles(Game game) {
    this.game = game;
  }

  public boolean exists(Path file) {
    return host().recall("exists", file, () -> Files.exists(file));
  }

  /** Why a file can't be read, if so. */
  Optional<String> obstacleTo(Path file) {
    return host().recall("obstacle", file, () -> findObstacle(file));
  }

  /** As {@link ScriptProject#resolve}. */
  public Optional<Path> resolve(String written, Path folder) {
    return host()
        .recall(
            "resolve",
            List.of(written, folder),
            () -> Optional.ofNullable(game.project.resolve(written, folder)));
  }

  /** As {@link ScriptProject#read}. */
  public SourceText text(Path file) {
    return host().recall("text", file, () -> ScriptProject.read(file));
  }

  public byte @Nullable [] contents(Path file) {
    if (!host().recall("loadable", file, () -> isLoadable(file))) {
      return null;
    }
    try (InputStream contents = Channels.newInputStream(host().openScript(file))) {
      return contents.readAllBytes();
    } catch (IOException unreadable) {
      return null;
    }
  }

  public List<Path> entries(Path folder) {
    return host().recall("entries", folder, () -> list(folder));
  }

  private Host host() {
    return StandardLibrary.of(game.vm).host;
  }

  private static Optional<String> findObstacle(Path file) {
    return Files.isReadable(file) && !Files.isDirectory(file)
        ? Optional.empty()
        : Optional.of(Files.isRegularFile(file) ? "permission denied" : "no such file");
  }

  private static boolean isLoadable(Path file) {
    try {
      return Files.isRegularFile(file) && Files.size(file) <= Loader.MAX_FILE_BYTES;
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }
}
