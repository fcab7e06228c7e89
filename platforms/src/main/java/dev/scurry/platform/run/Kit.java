package dev.scurry.platform.run;

import static dev.scurry.platform.run.KitTable.text;

import dev.scurry.platform.PlatformException;
import dev.scurry.platform.PlatformFile;
import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Chunk;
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
import java.util.List;

/** Runs a platform's stand-in scripts, and gives them their locals. */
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

  Kit(Game game) {
    this.game = game;
    vm = game.vm;
    shared = vm.newTable();
  }

  void runStandIns() throws PlatformException {
    KitTable kit = new KitTable(game, vm.newTable());
    new KitObjects(game).addTo(kit);
    game.scripts.addTo(kit.table());
    game.learning.finder.addTo(kit);
    addTime(kit);
    addRun(kit);
    kit.put("lib", game.library);
    kit.function("digest", 2, ". s s s", Digests::of);
    kit.function("pattern", 1, ". s", given -> BytePattern.of(game, given.string(1)));
    for (PlatformFile file : game.platform.standIns()) {
      Chunk chunk = compile(file);
      chunk.isStandIn = true;
      Cell[] locals = {new Cell(kit.table()), new Cell(shared)};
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

  private void addTime(KitTable kit) {
    Clock clock = game.clock;
    kit.function("now", 0, "", given -> vm.numbers.real(clock.now()));
    kit.function("after", 2, ". n c", given -> clock.after(seconds(given), given.get(2)));
    kit.action("cancel", ". a", given -> Clock.cancel(given.array(1)));
    kit.action("spend", ". n", given -> clock.spend(Math.max(seconds(given), 0)));
    kit.action("allow", ". n", given -> clock.allow(seconds(given)));
    kit.action("sleep", ". n", given -> clock.sleep(seconds(given)));
    kit.function(
        "finish", 0, ". n", given -> clock.finish(given.has(1) ? (int) given.integer(1) : 0));
  }

  private void addRun(KitTable kit) {
    String call = game.options.call();
    kit.put("call", call == null ? null : RequestedCall.nameIn(call));
    kit.put("side", game.side);
    kit.put("console", Prompt.commands(game));
    kit.action("note", ". s", given -> game.console.note(text(given, 1)));
    kit.function("program", 1, ". s|o", this::program);
    kit.function("onStart", 1, ". c", this::replaceStart);
    kit.function("onCall", 1, ". c", this::replaceCaller);
  }

  private Object replaceStart(Arguments arguments) {
    Object before = start;
    start = arguments.get(1);
    return before;
  }

  private Object replaceCaller(Arguments arguments) {
    Object before = caller;
    caller = arguments.get(1);
    return before;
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
}
