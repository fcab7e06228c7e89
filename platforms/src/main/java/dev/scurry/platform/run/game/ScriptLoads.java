package dev.scurry.platform.run.game;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.stdlib.Loader;
import dev.scurry.stdlib.StandardLibrary;
import dev.scurry.syntax.include.Expansion;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Loads the user's scripts, and knows which have been loaded. */
public final class ScriptLoads {
  private final Game game;
  private final Set<Path> loaded = new HashSet<>();

  /** The top level of the file that the user asked to run, once it is loaded. */
  public @Nullable Closure main;

  ScriptLoads(Game game) {
    this.game = game;
  }

  public Closure load(Path script) {
    Path file = script.toAbsolutePath().normalize();
    Optional<String> obstacle = game.disk.obstacleTo(file);
    if (obstacle.isPresent()) {
      throw new ScriptError("cannot read " + nameOf(file) + ": " + obstacle.get());
    }
    loaded.add(file);
    Closure code = Loader.loadFile(game.vm.currentThread(), SqString.of(nameOf(file)), false);
    Expansion expansion = code.prototype.chunk.expansion;
    if (expansion != null) {
      expansion.parts().forEach(part -> loaded.add(Objects.requireNonNullElse(part.path(), file)));
    }
    if (file.equals(game.file)) {
      main = code;
    }
    return code;
  }

  public boolean isLoaded(Path file) {
    return loaded.contains(file);
  }

  /** What errors call a file: its path from the working directory, if it lies below that. */
  String nameOf(Path file) {
    Path folder = StandardLibrary.of(game.vm).host.workingDirectory();
    return (file.startsWith(folder) ? folder.relativize(file) : file).toString();
  }
}
