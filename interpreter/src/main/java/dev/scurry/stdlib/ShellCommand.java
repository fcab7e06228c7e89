package dev.scurry.stdlib;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.stdlib.text.Ascii;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** One run of a command line in the system's shell. */
final class ShellCommand {
  private static final boolean IS_WINDOWS = System.getProperty("os.name").startsWith("Windows");
  private static final int POLL_MILLIS = 20;

  private final ProcessBuilder builder;
  private final Runnable poll;

  ShellCommand(String command, Path directory, Runnable poll) {
    builder =
        IS_WINDOWS
            ? new ProcessBuilder("cmd.exe", "/c", command)
            : new ProcessBuilder("/bin/sh", "-c", inAscii(command));
    builder.directory(directory.toFile());
    this.poll = poll;
  }

  /** Java passes arguments in the locale's charset, so the shell must spell the other bytes. */
  private static String inAscii(String command) {
    byte[] bytes = command.getBytes(UTF_8);
    if (bytes.length == command.length()) {
      return command;
    }
    StringBuilder escaped = new StringBuilder();
    for (byte next : bytes) {
      escaped.append(Ascii.isLetter(next) ? Character.toString(next) : "\\%03o".formatted(next));
    }
    return "eval \"$(printf '" + escaped + "')\"";
  }

  /** Runs with this process's standard streams and environment. */
  int runInheriting() throws IOException {
    OutputStream unused = OutputStream.nullOutputStream();
    return await(builder.inheritIO().start(), unused, unused);
  }

  /** Runs without input, and copies the output to the given streams. */
  int runApart(Map<String, String> environment, OutputStream stdout, OutputStream stderr)
      throws IOException {
    builder.environment().keySet().retainAll(environment.keySet());
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    return await(process, stdout, stderr);
  }

  private int await(Process process, OutputStream stdout, OutputStream stderr) throws IOException {
    try {
      boolean isBusy = true;
      boolean hasEnded;
      do {
        poll.run();
        hasEnded = process.waitFor(isBusy ? 1 : POLL_MILLIS, TimeUnit.MILLISECONDS);
        // Never reading to the end keeps a job that was left in the background from blocking us.
        int copied = copyAvailable(process.getInputStream(), stdout);
        isBusy = copied + copyAvailable(process.getErrorStream(), stderr) > 0;
      } while (!hasEnded);
      // On POSIX, C gives the wait status, whose second byte is the exit code.
      return IS_WINDOWS ? process.exitValue() : process.exitValue() << 8;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the command was interrupted");
    } finally {
      if (process.isAlive()) {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroy();
        descendants.forEach(ProcessHandle::destroy);
      }
    }
  }

  private static int copyAvailable(InputStream from, OutputStream to) throws IOException {
    byte[] bytes = from.readNBytes(from.available());
    if (bytes.length > 0) {
      to.write(bytes);
      to.flush();
    }
    return bytes.length;
  }
}
