package dev.scurry.cli;

import dev.scurry.api.Squirrel;
import dev.scurry.cli.profile.CpuProfile;
import dev.scurry.cli.profile.HotSpots;
import dev.scurry.console.Sampler;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.concurrent.atomic.AtomicBoolean;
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

  /** A run that is being profiled. It reports when it is closed, or when the process is ended. */
  static final class Recording implements AutoCloseable {
    private final Sampler sampler;
    private final Path output;
    private final Writer writer;
    private final AtomicBoolean isReported = new AtomicBoolean();

    private Recording(Squirrel vm, Path output) throws IOException {
      this.output = output;
      writer = open(output);
      sampler = new Sampler(vm);
      // A game loop is often left with Ctrl+C.
      Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    @Override
    public void close() {
      if (isReported.getAndSet(true)) {
        return;
      }
      try (writer) {
        List<Sampler.Sample> samples = sampler.stop();
        System.err.print(System.lineSeparator() + HotSpots.of(samples));
        CpuProfile.write(samples, writer);
        System.err.println(System.lineSeparator() + "scurry run: wrote " + output);
      } catch (IOException | InterruptedException failure) {
        System.err.println("scurry run: cannot write " + output + ": " + failure.getMessage());
      }
    }

    /** Before the run, so that a long one is not for nothing. */
    private static Writer open(Path output) throws IOException {
      try {
        return Files.newBufferedWriter(output);
      } catch (NoSuchFileException | AccessDeniedException refused) {
        String why =
            refused instanceof AccessDeniedException ? "permission denied" : "no such folder";
        throw new IOException("scurry run: cannot write " + output + ": " + why, refused);
      }
    }
  }

  /** Null unless a profile was asked for. */
  @Nullable Recording start(Squirrel vm, Path script) throws IOException {
    if (name == null) {
      return null;
    }
    String stem = String.valueOf(script.getFileName()).replaceFirst("\\.nut$", "");
    return new Recording(vm, Path.of(name.isEmpty() ? stem + EXTENSION : name));
  }

  /** What follows the option may be the script, which must never be taken for the output. */
  static final class OptionalName implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // The type is picocli's choice.
    public boolean preprocess(
        Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      String next = args.isEmpty() ? "" : args.peek();
      boolean isNew =
          args.size() > 1
              && !next.startsWith("-")
              && !next.endsWith(".nut")
              && !new File(next).exists();
      if (!next.endsWith(EXTENSION) && !isNew) {
        args.push("");
      }
      return false;
    }
  }
}
