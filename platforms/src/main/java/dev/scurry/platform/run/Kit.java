package dev.scurry.platform.run;

import dev.scurry.platform.PlatformException;
import dev.scurry.platform.PlatformFile;
import dev.scurry.platform.declared.Declared;
import dev.scurry.platform.doc.DocType;
import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.stdlib.Library;
import dev.scurry.stdlib.StandardLibrary;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.binding.Bindings;
import dev.scurry.syntax.binding.Script;
import dev.scurry.text.SourceText;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.Closures;
import dev.scurry.vm.Vm;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What stand-in scripts are given to work with, as the local {@code scurry}. */
final class Kit {
  private static final List<String> LOCALS = List.of("scurry", "game");

  /** The stand-ins' local {@code game}. */
  final Table shared;

  /** The platform's way in, or Squirrel's null. */
  Object start = Null.NULL;

  /** How the platform makes a call that the user asked for, or Squirrel's null. */
  Object caller = Null.NULL;

  private final Game game;
  private final Vm vm;
  private final Table kit;

  /** An instance holds its own state, so that it is freed with it. */
  private final Map<Object, Table> states = new HashMap<>();

  private final Map<String, DocType> types = new HashMap<>();

  Kit(Game game) {
    this.game = game;
    vm = game.vm;
    kit = vm.newTable();
    shared = vm.newTable();
  }

  void runStandIns() throws PlatformException {
    addDeclarations();
    addTime();
    addRun();
    kit.put(vm.name("console"), Prompt.commands(game));
    game.scripts.addTo(kit);
    game.define(kit, "stopGuessing", 0, "", arguments -> game.learning.stop());
    game.define(kit, "digest", 2, ". s s s", Digests::of);
    game.define(kit, "pattern", 1, ". s", arguments -> BytePattern.of(game, arguments.string(1)));
    for (PlatformFile file : game.platform.standIns()) {
      Chunk chunk = compile(file);
      chunk.isStandIn = true;
      Cell[] locals = {new Cell(kit), new Cell(shared)};
      game.call(Closures.load(vm.currentThread(), chunk.main(), locals), game.root());
    }
  }

  /** They are written once, in the newest syntax, for whichever dialect the user picks. */
  private Chunk compile(PlatformFile file) throws PlatformException {
    SourceText source = file.read();
    SyntaxTree tree =
        SyntaxTree.parse(source.text(), ParseOptions.of(Dialect.NEWEST).with(source.encoding()));
    Table constants = vm.constants;
    // Their own constants are not for scripts to see.
    vm.constants = constants.copy();
    try {
      SqString name = SqString.of("stand-in:" + file.name());
      return vm.compiler()
          .compileInteractive(name, source, new Script(tree, Bindings.of(tree, LOCALS)));
    } finally {
      vm.constants = constants;
    }
  }

  private void addDeclarations() {
    kit.put(vm.name("lib"), game.library);
    game.define(kit, "implement", 1, ". s|t t", this::implement);
    game.define(kit, "state", 1, ". t|x|y", arguments -> stateOf(arguments.get(1)));
    game.define(
        kit,
        "open",
        2,
        ". t|a s",
        arguments -> game.learning.open.add(arguments.get(1), text(arguments, 2)));
    game.define(kit, "member", 2, "", game.learning::memberForScript);
    game.define(kit, "delegate", 2, ". t t|o", Kit::delegate);
    game.define(kit, "strings", 1, ". s", arguments -> strings(text(arguments, 1)));
    game.define(
        kit, "declared", 1, ". s", arguments -> orNull(game.world().valueOf(text(arguments, 1))));
    game.define(
        kit,
        "arguments",
        1,
        ". s",
        arguments -> orNull(RequestedCall.declaredArguments(game, text(arguments, 1))));
    game.define(
        kit,
        "make",
        1,
        ". s",
        arguments ->
            game.world().answers.of(types.computeIfAbsent(text(arguments, 1), DocType::parse)));
  }

  private void addTime() {
    game.define(kit, "now", 0, "", arguments -> vm.numbers.real(game.clock.now()));
    game.define(
        kit,
        "after",
        2,
        ". n c",
        arguments -> game.clock.after(seconds(arguments), arguments.get(2)));
    action("cancel", ". a", arguments -> Clock.cancel(arguments.array(1)));
    action("spend", ". n", arguments -> game.clock.spend(Math.max(seconds(arguments), 0)));
    action("allow", ". n", arguments -> game.clock.allow(seconds(arguments)));
    action("sleep", ". n", arguments -> game.clock.sleep(seconds(arguments)));
    game.define(
        kit,
        "finish",
        0,
        ". n",
        arguments -> game.clock.finish(arguments.has(1) ? (int) arguments.integer(1) : 0));
  }

  private void addRun() {
    kit.put(vm.name("side"), game.side == null ? Null.NULL : SqString.of(game.side));
    String call = game.options.call();
    kit.put(vm.name("call"), call == null ? Null.NULL : SqString.of(RequestedCall.nameIn(call)));
    action("note", ". s", arguments -> game.console.note(text(arguments, 1)));
    game.define(kit, "program", 1, ". s|o", this::program);
    game.define(
        kit,
        "onStart",
        1,
        ". c",
        arguments -> {
          Object before = start;
          start = arguments.get(1);
          return before;
        });
    game.define(
        kit,
        "onCall",
        1,
        ". c",
        arguments -> {
          Object before = caller;
          caller = arguments.get(1);
          return before;
        });
  }

  /** A function of one argument that returns nothing. */
  private void action(String name, String mask, Consumer<Arguments> action) {
    game.define(
        kit,
        name,
        1,
        mask,
        arguments -> {
          action.accept(arguments);
          return Null.NULL;
        });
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
      replaced.put(functions.keyAt(at), orNull(game.bodies.put(path, functions.valueAt(at))));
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
        .forEach(
            (text, type) ->
                table.put(SqString.of(text), type == null ? Null.NULL : SqString.of(type)));
    return table;
  }

  private Table program(Arguments arguments) {
    try {
      String side = arguments.get(1) == Null.NULL ? null : text(arguments, 1);
      Table root = vm.newTable();
      StandardLibrary.of(vm).fill(root, EnumSet.allOf(Library.class));
      World world = game.addWorld(side, root, vm.newTable());
      Table program = vm.newTable();
      program.put(vm.name("root"), world.root);
      program.put(vm.name("consts"), world.constants);
      return program;
    } catch (PlatformException faulty) {
      throw new ScriptError(String.valueOf(faulty.getMessage()));
    }
  }

  private static double seconds(Arguments arguments) {
    return ((Number) arguments.get(1)).doubleValue();
  }

  private static String text(Arguments arguments, int index) {
    return arguments.string(index).toString();
  }

  private static Object orNull(@Nullable Object value) {
    return Objects.requireNonNullElse(value, Null.NULL);
  }
}
