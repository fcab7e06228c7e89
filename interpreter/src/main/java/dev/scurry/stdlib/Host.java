package dev.scurry.stdlib;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one door from scripts to the world. Only the io and system libraries use files, processes and
 * the environment. Every path that arrives here is absolute.
 */
public interface Host {
  InputStream stdin();

  OutputStream stdout();

  OutputStream stderr();

  /** The absolute path of the folder where a script's relative file names start. */
  Path workingDirectory();

  SeekableByteChannel open(Path file, Set<? extends OpenOption> options) throws IOException;

  /** Opens a script that the host itself loads, whatever files the scripts may reach. */
  default SeekableByteChannel openScript(Path file) throws IOException {
    return Files.newByteChannel(file);
  }

  /**
   * Asks something about the world that has no method here. A run that a debugger repeats gets the
   * first run's answer, which must therefore be immutable and hold nothing of the VM.
   */
  default <T> T recall(String question, Object subject, Supplier<T> answer) {
    return answer.get();
  }

  /** Deletes a file or an empty folder. */
  void remove(Path file) throws IOException;

  /** Moves a file, replacing any that is at the target. */
  void rename(Path file, Path target) throws IOException;

  @Nullable String getenv(String name);

  /**
   * Runs a shell command, and returns what C's {@code system} would.
   *
   * @param poll to be called now and then while the command runs; if it throws, the command is
   *     ended
   */
  int system(String command, Runnable poll) throws IOException;

  /** The seconds since 1970. */
  long time();

  /** The seconds since some moment near the script's start. */
  double clock();

  ZoneId timeZone();

  /** The next random number, which is not negative. */
  int random();

  void seedRandom(int seed);
}
