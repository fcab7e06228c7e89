package dev.scurry.platform.run.kit;

import dev.scurry.platform.draft.NameOutline;
import dev.scurry.platform.run.game.Game;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Trace;
import dev.scurry.syntax.binding.Script;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/** Tells stand-ins what scripts say, without running them. */
final class Outlines {
  private final Game game;
  private final Map<Path, Table> ofFiles = new HashMap<>();
  private final Map<Chunk, NameOutline> ofChunks = new WeakHashMap<>();

  Outlines(Game game) {
    this.game = game;
  }

  Table of(Path file) {
    return ofFiles.computeIfAbsent(file, this::read);
  }

  /** Whether the user's function that is running would itself catch an error. */
  boolean isCallGuarded() {
    Trace.Entry call = game.userCall();
    Chunk chunk = call == null ? null : call.chunk();
    return call != null
        && chunk != null
        && ofChunks
            .computeIfAbsent(
                chunk, code -> new NameOutline(Script.parse(code.source, code.dialect)))
            .isGuarded(call.offset());
  }

  private Table read(Path file) {
    Script script = Script.parse(game.disk.text(file), game.platform.language().dialect(null));
    NameOutline outline = new NameOutline(script);
    Table table = game.vm.newTable();
    table.put(game.vm.name("compiles"), script.errors().isEmpty());
    table.put(game.vm.name("names"), setOf(outline.names));
    table.put(game.vm.name("ownNames"), setOf(outline.ownNames));
    table.put(game.vm.name("slots"), setOf(outline.slots));
    table.put(game.vm.name("globals"), setOf(outline.globals));
    return table;
  }

  private Table setOf(Set<String> names) {
    Table set = game.vm.newTable();
    names.forEach(name -> set.put(SqString.of(name), true));
    return set;
  }
}
