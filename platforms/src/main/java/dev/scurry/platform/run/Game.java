package dev.scurry.platform.run;

import dev.scurry.api.Squirrel;
import dev.scurry.bridge.Bridge;
import dev.scurry.platform.Platform;
import dev.scurry.platform.PlatformException;
import dev.scurry.platform.declared.Api;
import dev.scurry.platform.declared.Declared;
import dev.scurry.platform.project.ScriptProject;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Trace;
import dev.scurry.stdlib.StandardLibrary;
import dev.scurry.vm.Frame;
import dev.scurry.vm.NativeBody;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.ParameterCheck;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What stands in for the game in one VM: the parts of a run, and how they reach one another. */
final class Game {
  final Vm vm;
  final ScriptProject project;
  final Platform platform;
  final RunOptions options;

  /** The script that the user asked to run. */
  final Path file;

  final @Nullable String side;

  /** The whole standard library, with what the game lacks. */
  final Table library;

  final Console console = new Console(this);
  final Disk disk = new Disk(this);

  /** What stand-in scripts have given declared functions to do, by the functions' paths. */
  final Map<String, Object> bodies = new HashMap<>();

  final Clock clock;
  final Scripts scripts;
  final Anything anything;
  final Kit kit;
  final Guesses guesses;
  final Learning learning;

  /** The first is the one that the script runs in. */
  final List<World> worlds = new ArrayList<>();

  private @Nullable List<Api> otherSides;

  Game(Squirrel squirrel, PlatformRun run) {
    vm = Bridge.get().vm(squirrel);
    project = run.project();
    platform = project.platform;
    options = run.options();
    file = run.program().file().toAbsolutePath().normalize();
    side = project.side;
    library = StandardLibrary.of(vm).whole();
    clock = new Clock(this);
    scripts = new Scripts(this);
    anything = new Anything(this);
    kit = new Kit(this);
    Lessons lessons = new Lessons(this);
    guesses = new Guesses(this, lessons);
    learning = new Learning(this, lessons);
  }

  void install() throws PlatformException {
    Set<String> unknown = StandardLibrary.of(vm).unknownNames();
    if (!unknown.isEmpty()) {
      throw new PlatformException(
          platform
              + "/platform.json: builtIns names what Squirrel lacks: "
              + String.join(", ", unknown));
    }
    VirtualTime.replaceIn(library, this);
    vm.collector.bePunctual();
    addWorld(side, root(), vm.constants);
    vm.absentSlots = learning;
    console.tellStart();
    kit.runStandIns();
  }

  World addWorld(@Nullable String itsSide, Table root, Table constants) throws PlatformException {
    World world = new World(this, Declarations.of(this, itsSide), root, constants);
    worlds.add(world);
    return world;
  }

  /** Whether the platform, or one that it extends, declares a function for any of its sides. */
  boolean isOnAnySide(String path) {
    if (otherSides == null) {
      otherSides = Declarations.ofAllSides(platform);
    }
    return otherSides.stream().anyMatch(api -> api.find(path) instanceof Declared.Routine);
  }

  /** The world whose root table is in force. */
  World world() {
    return worlds.stream().filter(each -> each.root == root()).findFirst().orElse(worlds.get(0));
  }

  Table root() {
    return vm.currentThread().root;
  }

  /** Calls as the game does: the script's error handler hears of a failure. */
  Object call(Object callee, Object self, Object... arguments) {
    SqThread thread = vm.currentThread();
    boolean isSuspended = thread.status() == SqThread.Status.SUSPENDED;
    return (isSuspended ? thread.spawn() : thread).callReporting(callee, self, arguments);
  }

  /**
   * @param mask the types of {@code this} and the arguments, in the C API's notation
   * @param required how many arguments it needs, without {@code this}
   */
  void define(Table table, String name, int required, String mask, NativeBody body) {
    ParameterCheck check = ParameterCheck.of(-required - 1, mask);
    table.put(vm.name(name), new NativeFunction(SqString.of(name), check, body));
  }

  /** The innermost call of the user's own code, if there is one. */
  Trace.@Nullable Entry userCall() {
    SqThread thread = vm.currentThread();
    Frame frame;
    for (int level = 0; (frame = thread.frameAt(level)) != null; level++) {
      if (frame.function() instanceof Closure code && !code.prototype.chunk.isStandIn) {
        return frame.traceEntry();
      }
    }
    return null;
  }

  /** Whether the running native function was called by a stand-in, and not by the user's code. */
  boolean isCalledByStandIn() {
    Frame caller = vm.currentThread().frameAt(1);
    Chunk chunk =
        caller != null && caller.function() instanceof Closure code ? code.prototype.chunk : null;
    return chunk != null && chunk.isStandIn;
  }
}
