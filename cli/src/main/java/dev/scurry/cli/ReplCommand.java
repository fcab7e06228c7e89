package dev.scurry.cli;

import dev.scurry.api.Dialect;
import dev.scurry.api.Program;
import dev.scurry.api.Squirrel;
import dev.scurry.api.SquirrelException;
import dev.scurry.console.ProcessVm;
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
    if (!Run.areScripts("repl", options.preloads)) {
      return ExitStatus.BAD_USAGE;
    }
    TimedOutput out = new TimedOutput();
    try (Squirrel vm = ProcessVm.open(dialect(), out)) {
      for (Path preload : options.preloads) {
        vm.load(preload).call();
      }
      return new Repl(vm, out).run();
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

  private Dialect dialect() throws IOException {
    Dialect named = RunDialect.named(Path.of(""), options.dialect);
    if (named != null) {
      return named;
    }
    List<Path> preloads = options.preloads;
    return preloads.isEmpty()
        ? Dialect.V3_2
        : new Program(preloads.get(0), preloads, List.of()).detectDialect();
  }
}
