package dev.scurry.platform;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.stream.Stream;

/** The files of the platforms that Scurry ships, in its jar or in a build's folder of classes. */
final class Bundle {
  private static final String FOLDER = "platforms/";

  /** A class loader can find a file but not list a folder, so the listing starts from this one. */
  private static final String ANCHOR = "README.md";

  /** Names such as {@code tf2/api/entities.d.nut}, in order. */
  static final List<String> FILES = list();

  private Bundle() {}

  static InputStream open(String name) throws IOException {
    InputStream input = Bundle.class.getResourceAsStream("/" + FOLDER + name);
    if (input == null) {
      throw new NoSuchFileException(name);
    }
    return input;
  }

  /** The files in and below a folder, with slashes and relative to it, in order. */
  static List<String> filesIn(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder.toRealPath(), 4)) {
      Path real = folder.toRealPath();
      return paths
          .filter(Files::isRegularFile)
          .map(file -> real.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    } catch (UncheckedIOException unreadable) {
      throw unreadable.getCause();
    }
  }

  private static List<String> list() {
    URL anchor = Objects.requireNonNull(Bundle.class.getResource("/" + FOLDER + ANCHOR));
    try {
      if (anchor.openConnection() instanceof JarURLConnection jar) {
        return jar.getJarFile().stream()
            .map(JarEntry::getName)
            .filter(name -> name.startsWith(FOLDER) && !name.endsWith("/"))
            .map(name -> name.substring(FOLDER.length()))
            .sorted()
            .toList();
      }
      return filesIn(Objects.requireNonNull(Path.of(anchor.toURI()).getParent()));
    } catch (IOException | URISyntaxException damaged) {
      throw new IllegalStateException("cannot list the platforms at " + anchor, damaged);
    }
  }
}
