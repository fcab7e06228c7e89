package dev.scurry.cli;

import dev.scurry.api.Program;
import dev.scurry.api.Squirrel;
import dev.scurry.api.SquirrelException;
import dev.scurry.cli.process.ExitStatus;
import dev.scurry.cli.process.OutputFailure;
import dev.scurry.cli.process.TimedOutput;
import dev.scurry.cli.profile.ProfiledRun;
import dev.scurry.cli.setup.RunSetup;
import dev.scurry.console.ProcessVm;
import dev.scurry.dap.session.SetupChoice.Wishes;
import dev.scurry.platform.run.Repeatable;
import dev.scurry.platform.run.RunOptions;
import dev.scurry.platform.run.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code scurry run} does. A short script takes less time than it takes picocli to start, or
 * the JVM to link its first lambda, so this path uses neither.
 */
final class ScriptRun {
  private final Program program;
  private final Wishes wishes;
  private final @Nullable DebugOptions debugging;
  private final @Nullable ProfileOption profile;

  ScriptRun(
      Program program,
      Wishes wishes,
      @Nullable DebugOptions debugging,
      @Nullable ProfileOption profile) {
    this.profile = profile;
    this.program = program;
    this.wishes = wishes;
    this.debugging = debugging;
  }

  /** Reads the everyday forms of the command line. For any other, {@link RunCommand} is needed. */
  static @Nullable ScriptRun parse(String[] args) {
    if (args.length == 0 || !args[0].equals("run")) {
      return null;
    }
    try {
      String dialect = null;
      String platform = null;
      List<Path> preloads = new ArrayList<>();
      int next = 1;
      for (; next < args.length && args[next].startsWith("-"); next++) {
        int equals = args[next].indexOf('=');
        String option = equals < 0 ? args[next] : args[next].substring(0, equals);
        String value = args[next].substring(equals + 1);
        if (equals < 0 && ++next < args.length) {
          value = args[next];
        }
        if (option.equals("--dialect") && dialect == null && RunSetup.isDialect(value)) {
          dialect = value;
        } else if (option.equals("--platform") && platform == null && !value.startsWith("-")) {
          platform = value;
        } else if (option.equals("--preload") && !value.startsWith("-")) {
          preloads.add(Path.of(value));
        } else {
          return null;
        }
      }
      if (next >= args.length) {
        return null;
      }
      List<String> arguments = Arrays.asList(Arrays.copyOfRange(args, next + 1, args.length));
      Wishes wishes = new Wishes(dialect, platform, false, Path.of(""), RunOptions.DEFAULT);
      return new ScriptRun(
          new Program(Path.of(args[next]), preloads, arguments), wishes, null, null);
    } catch (InvalidPathException invalid) {
      return null;
    }
  }

  int execute() {
    if (!areScripts("run", program.preloads()) || !areScripts("run", List.of(program.file()))) {
      return ExitStatus.BAD_USAGE;
    }
    try {
      Setup setup = new RunSetup().of(program, wishes);
      return setup.standIns() == null || debugging != null
          ? run(setup)
          : Repeatable.run(() -> run(setup));
    } catch (SquirrelException lostWrite) {
      System.err.print(lostWrite.report());
      return ExitStatus.ERRORS;
    } catch (IOException misconfigured) {
      System.err.println(misconfigured.getMessage());
      return ExitStatus.ERRORS;
    } catch (OutputFailure failure) {
      return failure.report();
    }
  }

  private int run(Setup setup) throws IOException {
    try (Squirrel vm = ProcessVm.open(setup.builder(), new TimedOutput());
        ProfiledRun profiled = profile == null ? null : profile.start(vm, program)) {
      int status = debugging == null ? setup.run(vm) : debugging.run(setup, vm);
      if (status == ExitStatus.ERRORS && setup.standIns() == null && wishes.platform() == null) {
        MissingName.advise(vm, program.file());
      }
      return status;
    }
  }

  /** Whether each path could be a script; complains of the first that cannot. */
  static boolean areScripts(String command, List<Path> paths) {
    for (Path path : paths) {
      if (Files.isDirectory(path) || !Files.exists(path)) {
        String problem = Files.exists(path) ? "a folder, not a script" : "no such file";
        System.err.println("scurry " + command + ": " + problem + ": " + path);
        return false;
      }
    }
    return true;
  }
}
