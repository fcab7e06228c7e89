package dev.scurry.cli;

import dev.scurry.api.Program;
import dev.scurry.api.Squirrel;
import dev.scurry.cli.profile.CpuProfile;
import dev.scurry.cli.profile.ProfiledRun;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The option of {@code run} that profiles the script. */
final class ProfileOption {
  private static final String EXTENSION = ".cpuprofile";

  @Option(
      names = "--profile",
      paramLabel = "[OUT.cpuprofile]",
      preprocessor = OptionalName.class,
      description =
          "Prints where the time went, and writes a profile for VS Code. By default that is named"
              + " after the script.")
  @Nullable String name;

  /** Null unless a profile was asked for. */
  @Nullable ProfiledRun start(Squirrel vm, Program program) throws IOException {
    if (name == null) {
      return null;
    }
    String stem = String.valueOf(program.file().getFileName()).replaceFirst("\\.nut$", "");
    return new ProfiledRun(vm, program, Path.of(name.isEmpty() ? stem + EXTENSION : name));
  }

  /** What follows the option may be the script, which must never be taken for the output. */
  static final class OptionalName implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // The type is picocli's choice.
    public boolean preprocess(
        Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      String next = args.isEmpty() ? "" : args.peek();
      boolean isAttached = "=".equals(info.get("separator"));
      if (!isAttached && !next.endsWith(EXTENSION) && !(args.size() > 1 && isNoScript(next))) {
        args.push("");
      }
      return false;
    }

    private static boolean isNoScript(String argument) {
      File file = new File(argument);
      return !argument.startsWith("-")
          && !argument.endsWith(".nut")
          && (!file.exists() || CpuProfile.isIn(file));
    }
  }
}
