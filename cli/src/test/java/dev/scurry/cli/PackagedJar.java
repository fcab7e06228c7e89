package dev.scurry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Starts {@code scurry.jar} as a process, as a user or an editor would. */
final class PackagedJar {
  static final Path PATH = Path.of(System.getProperty("scurry.jar"));
  static final Path ROOT = Path.of(System.getProperty("scurry.root"));

  record Result(int status, String out, String err) {}

  private PackagedJar() {}

  static ProcessBuilder command(String... args) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-jar", PATH.toString()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command);
  }

  static Result run(String... args) throws IOException, InterruptedException {
    return run(command(args), "");
  }

  static Result run(ProcessBuilder command, String input) throws IOException, InterruptedException {
    Path in = Files.writeString(Files.createTempFile("scurry", ".in"), input);
    Path out = Files.createTempFile("scurry", ".out");
    Path err = Files.createTempFile("scurry", ".err");
    command.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    Process process = command.start();
    try {
      if (!process.waitFor(3, TimeUnit.MINUTES)) {
        throw new AssertionError("still running: " + command.command());
      }
      return new Result(process.exitValue(), text(out), text(err));
    } finally {
      process.destroyForcibly();
      for (Path file : List.of(in, out, err)) {
        Files.delete(file);
      }
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
