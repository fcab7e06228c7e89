package dev.scurry.cli;

import dev.scurry.api.Program;
import dev.scurry.api.Squirrel;
import dev.scurry.api.SquirrelException;
import dev.scurry.cli.process.ExitStatus;
import dev.scurry.cli.process.OutputFailure;
import dev.scurry.cli.process.TimedOutput;
import dev.scurry.cli.repl.Repl;
import dev.scurry.cli.setup.RunSetup;
import dev.scurry.console.ProcessVm;
import dev.scurry.platform.run.RunOptions;
import dev.scurry.platform.run.Setup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "repl", description = "Evaluates Squirrel as you type it, or from a pipe.")
final class ReplCommand implements Callable<Integer> {
  @Mixin ScriptOptions options = new ScriptOptions();

  @Override
  public Integer call() {
    if (!ScriptRun.areScripts("repl", options.preloads)) {
      return ExitStatus.BAD_USAGE;
    }
    TimedOutput out = new TimedOutput();
    try {
      return run(setup(), out);
    } catch (SquirrelException failure) {
      System.err.print(failure.report());
      return ExitStatus.ERRORS;
    } catch (IOException failure) {
      System.err.println(failure.getMessage());
      return ExitStatus.ERRORS;
    } catch (OutputFailure failure) {
      return failure.report();
    }
  }

  private int run(Setup setup, TimedOutput out) throws IOException {
    try (Squirrel vm = ProcessVm.open(setup.builder(), out)) {
      if (setup.standIns() != null) {
        setup.standIns().install(vm);
      }
      for (Path preload : options.preloads) {
        vm.load(preload).call();
      }
      return new Repl(vm, out).run();
    }
  }

  /** The prompt counts as a script of the current folder, but only preloads show its dialect. */
  private Setup setup() throws IOException {
    Program prompt = new Program(Path.of("repl"), options.preloads, List.of());
    return new RunSetup().of(prompt, options.wishes(RunOptions.DEFAULT));
  }
}
