package dev.scurry.cli;

import dev.scurry.api.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Runs a script.",
    footer =
        "%nThe exit status is 1 after an error, else the integer that the script returns, or 0.")
final class RunCommand implements Callable<Integer> {
  @Mixin ScriptOptions options = new ScriptOptions();

  @Mixin StandInOptions standIns = new StandInOptions();

  @Mixin ProfileOption profile = new ProfileOption();

  @ArgGroup(exclusive = false)
  @Nullable DebugOptions debugging;

  @Parameters(index = "0", paramLabel = "FILE", description = "The script.")
  Path file = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "ARG",
      description = "What the script finds in vargv, or in Squirrel 2 in ARGS.")
  List<String> arguments = new ArrayList<>();

  @Override
  public Integer call() {
    return new ScriptRun(
            new Program(file, options.preloads, arguments),
            options.wishes(standIns.toRunOptions()),
            debugging,
            profile)
        .execute();
  }
}
