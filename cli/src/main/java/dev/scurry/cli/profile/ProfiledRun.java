package dev.scurry.cli.profile;

import dev.scurry.api.Program;
import dev.scurry.api.Squirrel;
import dev.scurry.console.Sampler;
import dev.scurry.console.Sampler.Sample;
import dev.scurry.platform.project.FolderScan;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A run that is being profiled. It reports when it is closed, or when the process is ended. */
public final class ProfiledRun implements AutoCloseable {
  private final Sampler sampler;
  private final Path output;
  private final Writer writer;
  private boolean isReported;

  /**
   * The output is opened at once, so that a long run is not for nothing.
   *
   * @throws IOException with a message for the user
   */
  public ProfiledRun(Squirrel vm, Program program, Path output) throws IOException {
    this.output = output;
    try {
      if (isScript(output, program)) {
        throw new IOException("it is a script");
      }
      writer = Files.newBufferedWriter(output);
    } catch (IOException refused) {
      throw new IOException(complaint(refused), refused);
    }
    sampler = new Sampler(vm);
    // A game loop is often left with Ctrl+C.
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  /** A second caller waits for the first, or the process would end in the middle of the file. */
  @Override
  public synchronized void close() {
    if (isReported) {
      return;
    }
    isReported = true;
    try (writer) {
      List<Sample> samples = sampler.stop();
      System.err.print(System.lineSeparator() + HotSpots.of(samples));
      CpuProfile.write(samples, writer);
      System.err.println(System.lineSeparator() + "scurry run: wrote " + output);
    } catch (IOException | InterruptedException failure) {
      System.err.println(complaint(failure));
    }
  }

  private static boolean isScript(Path output, Program program) throws IOException {
    List<Path> scripts = new ArrayList<>(program.preloads());
    scripts.add(program.file());
    for (Path script : scripts) {
      if (Files.exists(output) && Files.isSameFile(output, script)) {
        return true;
      }
    }
    return FolderScan.isScript(output);
  }

  private String complaint(Exception failure) {
    String why = failure.getMessage();
    if (Files.isDirectory(output)) {
      why = "it is a folder";
    } else if (failure instanceof NoSuchFileException) {
      why = "no such folder";
    } else if (failure instanceof AccessDeniedException) {
      why = "permission denied";
    } else if (failure instanceof FileSystemException refusal) {
      why = refusal.getReason();
    }
    return "scurry run: cannot write " + output + ": " + why;
  }
}
