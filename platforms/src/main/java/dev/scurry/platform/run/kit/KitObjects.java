package dev.scurry.platform.run.kit;

import static dev.scurry.platform.run.kit.KitTable.text;

import dev.scurry.platform.declared.Declared;
import dev.scurry.platform.doc.DocType;
import dev.scurry.platform.run.game.Anything;
import dev.scurry.platform.run.game.Game;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.Vm;
import java.util.HashMap;
import java.util.Map;

/** The part of the kit that makes the game's objects, and gives them state and behaviour. */
final class KitObjects {
  private final Game game;
  private final Vm vm;

  /** An instance holds its own state, so that it is freed with it. */
  private final Map<Object, Table> states = new HashMap<>();

  private final Map<String, DocType> types = new HashMap<>();

  KitObjects(Game game) {
    this.game = game;
    vm = game.vm;
  }

  void addTo(KitTable kit) {
    MissingArguments missing = new MissingArguments(game);
    kit.function("implement", 1, ". s|t t", this::implement);
    kit.function("state", 1, ". t|x|y", given -> stateOf(given.get(1)));
    kit.function("isHeld", 1, ". t|x", given -> Holders.isHeld(given.get(1), given.thread));
    kit.function("make", 1, ". s", given -> make(text(given, 1)));
    kit.function("isUnknown", 1, "", given -> Anything.isOne(given.get(1)));
    kit.function("arguments", 1, ". s", given -> missing.ofCallback(text(given, 1)));
    kit.function("declared", 1, ". s", given -> game.world().valueOf(text(given, 1)));
    kit.function("strings", 1, ". s", given -> strings(text(given, 1)));
    kit.function("delegate", 2, ". t t|o", KitObjects::delegate);
    kit.function(
        "open", 2, ". t|a|y s", given -> game.learning.open.add(given.get(1), text(given, 2)));
    kit.function("member", 2, "", game.learning::memberForScript);
    kit.function("stopGuessing", 0, "", given -> game.learning.stop());
  }

  private Object make(String type) {
    return game.world().answers.of(types.computeIfAbsent(type, DocType::parse));
  }

  private Table implement(Arguments arguments) {
    boolean hasOwner = arguments.get(1) instanceof SqString;
    if (hasOwner && !arguments.has(2)) {
      throw new ScriptError("implement needs a table of functions after the owner's name");
    }
    Table functions = arguments.table(hasOwner ? 2 : 1);
    Table replaced = vm.newTable();
    for (int at = functions.nextPosition(0);
        at != Table.ABSENT;
        at = functions.nextPosition(at + 1)) {
      String path = (hasOwner ? text(arguments, 1) + "." : "") + functions.keyAt(at);
      if (!isDeclared(path)) {
        throw new ScriptError("cannot implement " + path + ": no such function is declared");
      }
      replaced.put(
          functions.keyAt(at), KitTable.valueOf(game.bodies.put(path, functions.valueAt(at))));
    }
    return replaced;
  }

  /** Stand-ins serve every side, and every platform that extends theirs. */
  private boolean isDeclared(String path) {
    return game.world().api.find(path) instanceof Declared.Routine || game.isOnAnySide(path);
  }

  private Table stateOf(Object owner) {
    if (owner instanceof Instance instance && instance.hostData == null) {
      instance.hostData = vm.newTable();
    }
    return owner instanceof Instance instance && instance.hostData instanceof Table state
        ? state
        : states.computeIfAbsent(owner, unused -> vm.newTable());
  }

  private static Table delegate(Arguments arguments) {
    if (!arguments.table(1).setDelegate(arguments.get(2) instanceof Table parent ? parent : null)) {
      throw new ScriptError("delegate cycle");
    }
    return arguments.table(1);
  }

  private Table strings(String set) {
    Table table = vm.newTable();
    game.world()
        .api
        .strings
        .getOrDefault(set, new HashMap<>())
        .forEach((text, type) -> table.put(SqString.of(text), KitTable.valueOf(type)));
    return table;
  }
}
