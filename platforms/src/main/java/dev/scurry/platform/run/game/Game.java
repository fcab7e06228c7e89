package dev.scurry.platform.run.game;

import dev.scurry.platform.Platform;
import dev.scurry.platform.PlatformException;
import dev.scurry.platform.declared.Api;
import dev.scurry.platform.declared.Declared;
import dev.scurry.platform.project.LetterCase;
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
public final class Game {
  public final Vm vm;
  public final ScriptProject project;
  public final Platform platform;

  /** The script that the user asked to run. */
  public final Path file;

  public final @Nullable String side;

  /** The whole standard library, with what the game lacks. */
  public final Table library;

  public final Narrator narrator;
  public final ProjectFiles disk = new ProjectFiles(this);

  /** What stand-in scripts have given declared functions to do, by the functions' paths. */
  public final Map<String, Object> bodies = new HashMap<>();

  public final VirtualClock clock;
  public final ScriptLoads scripts;
  public final Anything anything;
  public final GuessedValues guesses;
  public final Learning learning;

  /** The first is the one that the script runs in. */
  public final List<World> worlds = new ArrayList<>();

  private @Nullable List<Api> otherSides;

  /**
   * @param seconds how much virtual time the run lasts; null for the platform's own stretch
   */
  public Game(
      Vm vm, ScriptProject project, Path script, @Nullable Double seconds, boolean listsCalls) {
    this.vm = vm;
    this.project = project;
    platform = project.platform;
    file = LetterCase.asOnDisk(script.toAbsolutePath().normalize());
    side = project.side;
    library = StandardLibrary.of(vm).whole();
    clock = new VirtualClock(this, seconds);
    narrator = new Narrator(this, listsCalls);
    scripts = new ScriptLoads(this);
    anything = new Anything(this);
    Lessons lessons = new Lessons(this);
    guesses = new GuessedValues(this, lessons);
    learning = new Learning(this, lessons);
  }

  public void install() throws PlatformException {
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
    narrator.tellStart();
  }

  public World addWorld(@Nullable String itsSide, Table root, Table constants)
      throws PlatformException {
    World world = new World(this, GameApi.of(this, itsSide), root, constants);
    worlds.add(world);
    return world;
  }

  /** Whether the platform, or one that it extends, declares a function for any of its sides. */
  public boolean isOnAnySide(String path) {
    if (otherSides == null) {
      otherSides = GameApi.ofAllSides(platform);
    }
    return otherSides.stream().anyMatch(api -> api.find(path) instanceof Declared.Routine);
  }

  /** The world whose root table is in force. */
  public World world() {
    return worlds.stream().filter(each -> each.root == root()).findFirst().orElse(worlds.get(0));
  }

  public Table root() {
    return vm.currentThread().root;
  }

  /** Calls as the game does: the script's error handler hears of a failure. */
  public Object call(Object callee, Object self, Object... arguments) {
    SqThread thread = vm.currentThread();
    boolean isSuspended = thread.status() == SqThread.Status.SUSPENDED;
    return (isSuspended ? thread.spawn() : thread).callReporting(callee, self, arguments);
  }

  /**
   * @param mask the types of {@code this} and the arguments, in the C API's notation
   * @param required how many arguments it needs, without {@code this}
   */
  public void define(Table table, String name, int required, String mask, NativeBody body) {
    ParameterCheck check = ParameterCheck.of(-required - 1, mask);
    table.put(vm.name(name), new NativeFunction(SqString.of(name), check, body));
  }

  /** The innermost call of the user's own code, if there is one. */
  public Trace.@Nullable Entry userCall() {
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
