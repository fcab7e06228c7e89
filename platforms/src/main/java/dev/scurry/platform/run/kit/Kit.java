package dev.scurry.platform.run.kit;

import static dev.scurry.platform.run.kit.KitTable.text;

import dev.scurry.platform.PlatformException;
import dev.scurry.platform.PlatformFile;
import dev.scurry.platform.draft.NameHints;
import dev.scurry.platform.run.game.Callback;
import dev.scurry.platform.run.game.Game;
import dev.scurry.platform.run.game.VirtualClock;
import dev.scurry.platform.run.game.World;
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
import dev.scurry.vm.Vm;
import dev.scurry.vm.operations.Closures;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs a platform's stand-in scripts, and gives them their locals. */
public final class Kit {
  private static final List<String> LOCALS = List.of("scurry", "game");

  /** The stand-ins' local {@code game}. */
  final Table shared;

  /** How the platform makes a call that the user asked for. */
  final Callback caller = new Callback();

  final Game game;

  private final Callback start = new Callback();
  private final Vm vm;
  private final @Nullable String call;

  /**
   * @param call the function that the user wants called after loading, if any
   */
  public Kit(Game game, @Nullable String call) {
    this.game = game;
    this.call = call;
    vm = game.vm;
    shared = vm.newTable();
  }

  public void runStandIns() throws PlatformException {
    KitTable kit = new KitTable(game, vm.newTable());
    new KitObjects(game).addTo(kit);
    new KitFiles(game).addTo(kit);
    addLearning(kit);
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

  /** Takes the platform's way in, if it has one. */
  public void start() {
    if (start.isSet()) {
      game.call(start.function, game.root(), KitFiles.textOf(game.file));
    }
  }

  /** Makes a call such as {@code Bot.Think} or {@code OnHit(5)}, and returns its result. */
  public Object call(String written) {
    return new RequestedCall(this, written).make();
  }

  /** At the REPL nothing is the game's alone, so the prompt's commands can be a global. */
  public void offerCommandsAsGlobal() {
    game.root().put(vm.name("scurry"), Objects.requireNonNull(vm.promptCommands));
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

  private void addLearning(KitTable kit) {
    kit.function("onMissing", 1, ". c", game.learning.finder::replace);
    kit.function("guess", 1, ". s", given -> game.learning.guess(given.string(1)));
    kit.function("isSlip", 2, ". s s", given -> NameHints.isTypo(text(given, 1), text(given, 2)));
  }

  private void addTime(KitTable kit) {
    VirtualClock clock = game.clock;
    kit.function("now", 0, "", given -> vm.numbers.real(clock.now()));
    kit.function("after", 2, ". n c", given -> clock.after(seconds(given), given.get(2)));
    kit.action("cancel", ". a", given -> VirtualClock.cancel(given.array(1)));
    kit.action("spend", ". n", given -> clock.spend(Math.max(seconds(given), 0)));
    kit.action("allow", ". n", given -> clock.allow(seconds(given)));
    kit.action("sleep", ". n", given -> clock.sleep(seconds(given)));
    kit.function(
        "finish", 0, ". n", given -> clock.finish(given.has(1) ? (int) given.integer(1) : 0));
  }

  private void addRun(KitTable kit) {
    kit.put("call", call == null ? null : RequestedCall.nameIn(call));
    kit.put("side", game.side);
    kit.put("console", Prompt.commands(this));
    kit.action("note", ". s", given -> game.narrator.note(text(given, 1)));
    kit.function("program", 1, ". s|o", this::program);
    kit.function("onStart", 1, ". c", start::replace);
    kit.function("onCall", 1, ". c", caller::replace);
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
