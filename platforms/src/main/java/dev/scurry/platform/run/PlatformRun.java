package dev.scurry.platform.run;

import dev.scurry.api.Program;
import dev.scurry.api.Squirrel;
import dev.scurry.api.SquirrelException;
import dev.scurry.bridge.Bridge;
import dev.scurry.platform.PlatformException;
import dev.scurry.platform.project.ScriptProject;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqString;
import java.nio.file.Path;

/** A program to be run on its project's platform. Each run of it is the same. */
public record PlatformRun(Program program, ScriptProject project, RunOptions options) {
  private static final int FAILED = 1;

  /**
   * Runs the program in a new VM that has all the libraries. An error that ends it is reported on
   * the VM's error output.
   *
   * @return the exit status
   */
  public int run(Squirrel squirrel) {
    try {
      return Bridge.get().attempt(squirrel, () -> play(new Game(squirrel, this)));
    } catch (SquirrelException failure) {
      Bridge.get().report(squirrel, failure);
      return FAILED;
    }
  }

  /**
   * Gives a new VM the stand-ins and runs nothing on them, as for a prompt.
   *
   * @throws SquirrelException if the platform is faulty
   */
  public void install(Squirrel squirrel) {
    Bridge.get()
        .attempt(
            squirrel,
            () -> {
              Game game = new Game(squirrel, this);
              game.clock.neverEnd();
              return Prompt.offerAsGlobal(start(game));
            });
  }

  private int play(Game game) {
    Object result = Null.NULL;
    boolean hasFailed = true;
    try {
      start(game);
      for (Path preload : program.preloads()) {
        game.call(game.scripts.load(preload), game.root());
      }
      result = load(game);
      if (options.call() != null) {
        new RequestedCall(game, options.call()).make();
      }
      game.clock.runOut();
      hasFailed = false;
    } catch (RunEnded ended) {
      hasFailed = false;
      game.console.tellEnd(ended);
      if (ended.status != 0) {
        return ended.status;
      }
    } finally {
      game.learning.tell(hasFailed);
    }
    // A game ignores what a script returns.
    return project.platform.isNone() && result instanceof Long status ? status.intValue() : 0;
  }

  private static Game start(Game game) {
    try {
      game.install();
      return game;
    } catch (PlatformException faulty) {
      throw new ScriptError(String.valueOf(faulty.getMessage()));
    }
  }

  /** Takes the platform's way in, and runs the file itself if that has not. */
  private Object load(Game game) {
    if (game.kit.start != Null.NULL) {
      game.call(game.kit.start, game.root(), Scripts.textOf(game.file));
    }
    if (game.scripts.isLoaded(game.file)) {
      return Null.NULL;
    }
    Object[] arguments = program.arguments().stream().map(SqString::of).toArray();
    if (!game.vm.dialect.hasVarargsArray()) {
      game.root().put(game.vm.name("ARGS"), SqArray.wrap(arguments));
      arguments = new Object[0];
    }
    return game.call(game.scripts.load(game.file), game.root(), arguments);
  }
}
