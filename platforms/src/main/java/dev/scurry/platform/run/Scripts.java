package dev.scurry.platform.run;

import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Trace;
import dev.scurry.stdlib.Loader;
import dev.scurry.stdlib.StandardLibrary;
import dev.scurry.syntax.binding.Script;
import dev.scurry.syntax.include.Expansion;
import dev.scurry.vm.Arguments;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The part of the kit that finds, reads and loads the user's files. It can't write any. */
final class Scripts {
  private final Game game;
  private final Outlines outlines;
  private final Set<Path> loaded = new HashSet<>();

  /** The top level of the file that the user asked to run, once it is loaded. */
  @Nullable Closure main;

  Scripts(Game game) {
    this.game = game;
    outlines = new Outlines(game);
  }

  /** A path as stand-ins see it, with slashes on every system. */
  static SqString textOf(Path path) {
    return SqString.of(path.toString().replace(path.getFileSystem().getSeparator(), "/"));
  }

  void addTo(Table kit) {
    kit.put(game.vm.name("file"), textOf(game.file));
    kit.put(game.vm.name("project"), textOf(game.project.root));
    game.define(kit, "resolve", 1, ". s s|o", this::resolve);
    game.define(kit, "load", 1, ". s", arguments -> load(pathIn(arguments, 1)));
    game.define(kit, "tryLoad", 1, ". s", arguments -> tryLoad(pathIn(arguments, 1)));
    game.define(kit, "isLoaded", 1, ". s", arguments -> isLoaded(pathIn(arguments, 1)));
    game.define(
        kit,
        "loadersOf",
        1,
        ". s",
        arguments -> arrayOf(game.project.loadersOf(pathIn(arguments, 1))));
    game.define(kit, "outline", 1, ". s", arguments -> outlines.of(pathIn(arguments, 1)));
    game.define(kit, "isGuarded", 0, "", arguments -> outlines.isCallGuarded());
    game.define(kit, "caller", 0, "", arguments -> textOf(caller()));
    game.define(kit, "scripts", 0, "", arguments -> arrayOf(game.project.scripts));
    game.define(kit, "libraryScripts", 0, "", arguments -> arrayOf(game.project.libraryScripts));
    game.define(kit, "exists", 1, ". s", arguments -> game.disk.exists(pathIn(arguments, 1)));
    game.define(kit, "read", 1, ". s", arguments -> read(pathIn(arguments, 1)));
    game.define(
        kit, "list", 1, ". s", arguments -> arrayOf(game.disk.entries(pathIn(arguments, 1))));
  }

  Closure load(Path script) {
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

  /** Null, with no report, for a script that doesn't compile. */
  private Object tryLoad(Path script) {
    return Script.parse(game.disk.text(script), game.vm.dialect).errors().isEmpty()
        ? load(script)
        : Null.NULL;
  }

  boolean isLoaded(Path file) {
    return loaded.contains(file);
  }

  /** What errors call a file: its path from the working directory, if it lies below that. */
  String nameOf(Path file) {
    Path folder = StandardLibrary.of(game.vm).host.workingDirectory();
    return (file.startsWith(folder) ? folder.relativize(file) : file).toString();
  }

  private Object resolve(Arguments arguments) {
    boolean hasFolder = arguments.has(2) && arguments.get(2) != Null.NULL;
    Path folder = hasFolder ? pathIn(arguments, 2) : Objects.requireNonNull(caller().getParent());
    Optional<Path> found = game.disk.resolve(arguments.string(1).toString(), folder);
    return found.isEmpty() ? Null.NULL : textOf(found.get());
  }

  private Path caller() {
    Trace.Entry call = game.userCall();
    Chunk chunk = call == null ? null : call.chunk();
    return chunk == null || chunk.path == null ? game.file : chunk.path;
  }

  private Path pathIn(Arguments arguments, int index) {
    try {
      return game.project.root.resolve(arguments.string(index).toString()).normalize();
    } catch (InvalidPathException invalid) {
      throw new ScriptError("'" + arguments.string(index) + "' is not a valid path");
    }
  }

  private Object read(Path file) {
    byte[] contents = game.disk.contents(file);
    return contents == null ? Null.NULL : SqString.wrap(contents);
  }

  private static SqArray arrayOf(List<Path> paths) {
    return SqArray.wrap(paths.stream().map(Scripts::textOf).toArray());
  }
}
