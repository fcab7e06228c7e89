package dev.scurry.platform.run;

import dev.scurry.api.Program;
import dev.scurry.api.Squirrel;
import dev.scurry.api.SquirrelException;
import dev.scurry.bridge.Bridge;
import dev.scurry.platform.PlatformException;
import dev.scurry.platform.project.ScriptProject;
import dev.scurry.platform.run.game.Game;
import dev.scurry.platform.run.game.RunEnded;
import dev.scurry.platform.run.kit.Kit;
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
      return Bridge.attempt(squirrel, () -> play(gameIn(squirrel)));
    } catch (SquirrelException failure) {
      Bridge.report(squirrel, failure);
      return FAILED;
    }
  }

  /**
   * Gives a new VM the stand-ins and runs nothing on them, as for a prompt.
   *
   * @throws SquirrelException if the platform is faulty
   */
  public void install(Squirrel squirrel) {
    Bridge.attempt(
        squirrel,
        () -> {
          Game game = gameIn(squirrel);
          game.clock.neverEnd();
          start(game).offerCommandsAsGlobal();
          return Null.NULL;
        });
  }

  private int play(Game game) {
    Object result = Null.NULL;
    boolean hasFailed = true;
    try {
      Kit kit = start(game);
      for (Path preload : program.preloads()) {
        game.call(game.scripts.load(preload), game.root());
      }
      kit.start();
      result = load(game);
      if (options.call() != null) {
        kit.call(options.call());
      }
      game.clock.runOut();
      hasFailed = false;
    } catch (RunEnded ended) {
      hasFailed = false;
      game.narrator.tellEnd(ended);
      if (ended.status != 0) {
        return ended.status;
      }
    } finally {
      game.learning.tell(hasFailed);
    }
    // A game ignores what a script returns.
    return project.platform.isNone() && result instanceof Long status ? status.intValue() : 0;
  }

  private Game gameIn(Squirrel squirrel) {
    return new Game(
        Bridge.vm(squirrel), project, program.file(), options.seconds(), options.listsCalls());
  }

  private Kit start(Game game) {
    try {
      game.install();
      Kit kit = new Kit(game, options.call());
      kit.runStandIns();
      return kit;
    } catch (PlatformException faulty) {
      throw new ScriptError(String.valueOf(faulty.getMessage()));
    }
  }

  /** Runs the file itself, unless the platform's way in has. */
  private Object load(Game game) {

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
