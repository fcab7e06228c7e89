package dev.scurry.platform.run.kit;

import dev.scurry.platform.project.LetterCase;
import dev.scurry.platform.run.game.Game;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Trace;
import dev.scurry.syntax.binding.Script;
import dev.scurry.vm.Arguments;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The part of the kit that finds, reads and loads the user's files. It can't write any. */
final class KitFiles {
  private final Game game;
  private final Outlines outlines;

  KitFiles(Game game) {
    this.game = game;
    outlines = new Outlines(game);
  }

  /** A path as stand-ins see it, with slashes on every system. */
  static SqString textOf(Path path) {
    return SqString.of(path.toString().replace(path.getFileSystem().getSeparator(), "/"));
  }

  void addTo(KitTable kit) {
    kit.put("file", textOf(game.file));
    kit.put("project", textOf(game.project.root));
    kit.function("resolve", 1, ". s s|o", this::resolve);
    onPath(kit, "load", game.scripts::load);
    onPath(kit, "tryLoad", this::tryLoad);
    onPath(kit, "isLoaded", game.scripts::isLoaded);
    onPath(kit, "loadersOf", file -> arrayOf(game.project.loadersOf(file)));
    onPath(kit, "outline", outlines::of);
    kit.function("isGuarded", 0, "", given -> outlines.isCallGuarded());
    kit.function("caller", 0, "", given -> textOf(caller()));
    kit.function("scripts", 0, "", given -> arrayOf(game.project.scripts));
    kit.function("libraryScripts", 0, "", given -> arrayOf(game.project.libraryScripts));
    onPath(kit, "exists", game.disk::exists);
    onPath(kit, "read", this::read);
    onPath(kit, "list", folder -> arrayOf(game.disk.entries(folder)));
  }

  private void onPath(KitTable kit, String name, Function<Path, Object> body) {
    kit.function(name, 1, ". s", given -> body.apply(pathIn(given, 1)));
  }

  /** Null, with no report, for a script that doesn't compile. */
  private Object tryLoad(Path script) {
    return Script.parse(game.disk.text(script), game.vm.dialect).errors().isEmpty()
        ? game.scripts.load(script)
        : Null.NULL;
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
    return chunk == null || chunk.path == null ? game.file : LetterCase.asOnDisk(chunk.path);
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
    return SqArray.wrap(paths.stream().map(KitFiles::textOf).toArray());
  }
}
