package dev.scurry.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Makes the class-data sharing archive from which the launchers and the VS Code extension start the
 * JVM. They run this class once for each jar and JDK, with the options file and the archive's path.
 *
 * <p>If the jar's path has a space in it, the JVM archives only the JDK's classes.
 */
final class StartupArchive {
  private StartupArchive() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    create(Path.of(args[0]), Path.of(args[1]));
  }

  private static void create(Path options, Path archive) throws IOException, InterruptedException {
    // A JVM can crash on a half-written archive, so the finished file is moved into place.
    Path draft = Path.of(archive + "." + ProcessHandle.current().pid());
    Path classes = Path.of(draft + ".classes");
    try {
      runJava("@" + options, "-XX:DumpLoadedClassList=" + classes, Rehearsal.class.getName());
      // With the default collector, which unlike ours can also archive the JDK's own objects.
      runJava(
          "-Xshare:dump", "-XX:SharedClassListFile=" + classes, "-XX:SharedArchiveFile=" + draft);
      flush(draft);
      Files.move(draft, archive, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(classes);
      Files.deleteIfExists(draft);
    }
  }

  /** Or a power cut could leave the name with no content. The JVM makes the file read-only. */
  private static void flush(Path file) throws IOException {
    if (file.toFile().setWritable(true)) {
      try (FileChannel channel = FileChannel.open(file, WRITE)) {
        channel.force(true);
      }
    }
  }

  private static void runJava(String... args) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(args));
    Process java = new ProcessBuilder(command).inheritIO().start();
    try {
      if (!java.waitFor(2, TimeUnit.MINUTES) || java.exitValue() != 0) {
        throw new IOException("failed: " + String.join(" ", command));
      }
    } finally {
      java.destroyForcibly();
    }
  }
}
