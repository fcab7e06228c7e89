package dev.scurry.stdlib;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.ZoneId;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The real machine. It holds a random generator, so each VM needs its own. */
public final class SystemHost implements Host {
  private final InputStream stdin;
  private final OutputStream stdout;
  private final OutputStream stderr;
  private final Path workingDirectory;

  /** Null when the streams and the environment are the process's own, which commands inherit. */
  private final @Nullable Map<String, String> environment;

  private final long startNanos = System.nanoTime();
  private @Nullable RandomSequence random;

  /**
   * A host that keeps scripts, and the commands that they run, away from the process's own standard
   * streams. Commands get no input.
   */
  public SystemHost(
      InputStream stdin,
      OutputStream stdout,
      OutputStream stderr,
      Path workingDirectory,
      Map<String, String> environment) {
    this.stdin = stdin;
    this.stdout = stdout;
    this.stderr = stderr;
    this.workingDirectory = workingDirectory.toAbsolutePath();
    this.environment = environment;
  }

  private SystemHost(OutputStream stdout) {
    stdin = System.in;
    this.stdout = stdout;
    stderr = new FileOutputStream(FileDescriptor.err);
    workingDirectory = Path.of("").toAbsolutePath();
    environment = null;
  }

  /**
   * A host for a script that has the process to itself. The stream leads to its standard output.
   */
  public static SystemHost ofProcess(OutputStream stdout) {
    return new SystemHost(stdout);
  }

  @Override
  public InputStream stdin() {
    return stdin;
  }

  @Override
  public OutputStream stdout() {
    return stdout;
  }

  @Override
  public OutputStream stderr() {
    return stderr;
  }

  @Override
  public Path workingDirectory() {
    return workingDirectory;
  }

  @Override
  public SeekableByteChannel open(Path file, Set<? extends OpenOption> options) throws IOException {
    return Files.newByteChannel(file, options);
  }

  @Override
  public void remove(Path file) throws IOException {
    Files.delete(file);
  }

  @Override
  public void rename(Path file, Path target) throws IOException {
    Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public @Nullable String getenv(String name) {
    return environment == null ? System.getenv(name) : environment.get(name);
  }

  @Override
  public int system(String command, Runnable poll) throws IOException {
    ShellCommand shell = new ShellCommand(command, workingDirectory, poll);
    return environment == null
        ? shell.runInheriting()
        : shell.runApart(environment, stdout, stderr);
  }

  @Override
  public long time() {
    return System.currentTimeMillis() / 1000;
  }

  @Override
  public double clock() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  @Override
  public ZoneId timeZone() {
    return ZoneId.systemDefault();
  }

  @Override
  public int random() {
    if (random == null) {
      random = new RandomSequence(RandomSequence.DEFAULT_SEED);
    }
    return random.next();
  }

  @Override
  public void seedRandom(int seed) {
    random = new RandomSequence(seed);
  }
}
