package dev.scurry.tools.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder that is deleted with all that is in it. */
public record Scratch(Path folder) implements AutoCloseable {
  public static Scratch create() throws IOException {
    return new Scratch(Files.createTempDirectory("scurry-bench"));
  }

  public Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Copies a folder in, without its history, and gives the copy. */
  public Path copyOf(Path original) throws IOException {
    Path copy = folder.resolve("project");
    try (Stream<Path> paths = Files.walk(original)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        Path relative = original.relativize(path);
        if (!relative.startsWith(".git")) {
          Files.createDirectories(copy.resolve(relative).getParent());
          Files.write(copy.resolve(relative), Files.readAllBytes(path));
        }
      }
    }
    return copy;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
