package dev.scurry.cli.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * In Linux's C locale, the JVM loses each byte above 127 of its arguments and its working
 * directory. The launcher avoids that locale. If {@code java -jar} meets it and has lost something,
 * this starts the same command again in UTF-8.
 */
public final class Utf8Restart {
  private static final String LOCALE = "C.UTF-8";
  private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");

  private Utf8Restart() {}

  public static boolean isNeeded(String[] args) {
    if (!"ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"))
        || LOCALE.equals(System.getenv("LC_ALL"))) {
      return false;
    }
    String names = System.getProperty("user.dir") + String.join("", args);
    return names.indexOf('\uFFFD') >= 0 && Files.isReadable(COMMAND_LINE);
  }

  /** Returns the exit status. */
  public static int run() throws IOException, InterruptedException {
    // This JVM could not pass those bytes on either, but a shell can spell them.
    StringBuilder script = new StringBuilder("exec");
    String command = Files.readString(COMMAND_LINE, ISO_8859_1);
    for (String word : command.substring(0, command.length() - 1).split("\0", -1)) {
      script.append(" '");
      word.chars().forEach(letter -> script.append(quoted((char) letter)));
      script.append('\'');
    }
    ProcessBuilder shell = new ProcessBuilder("/bin/sh", "-c", script.toString()).inheritIO();
    shell.environment().put("LC_ALL", LOCALE);
    Process process = shell.start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    return process.waitFor();
  }

  /** A byte as it is written between single quotes. */
  private static String quoted(char letter) {
    return letter == '\'' || letter > 127
        ? "'\"$(printf '\\" + Integer.toOctalString(letter) + "')\"'"
        : String.valueOf(letter);
  }
}
