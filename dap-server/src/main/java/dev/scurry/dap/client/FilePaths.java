package dev.scurry.dap.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * Paths on this machine. In the POSIX locale the JDK converts only ASCII between a path and a
 * string, but any bytes between a path and a URI; so other names take that way, as UTF-8.
 */
public final class FilePaths {
  private FilePaths() {}

  /** The absolute path that a text names, starting from an absolute folder. */
  public static Path resolve(Path folder, String text) {
    Refusal invalid = new Refusal("'" + text + "' is not a valid path");
    if (!UTF_8.newEncoder().canEncode(text)) {
      throw invalid;
    }
    try {
      return folder.resolve(text);
    } catch (InvalidPathException unmappable) {
      try {
        String absolute = text.startsWith("/") ? text : textOf(folder) + "/" + text;
        return Path.of(URI.create(new URI("file", "", absolute, null, null).toASCIIString()));
      } catch (URISyntaxException | IllegalArgumentException malformed) {
        throw invalid;
      }
    }
  }

  public static String textOf(Path path) {
    String text = path.toString();
    return text.indexOf('\uFFFD') < 0 && text.indexOf('?') < 0 ? text : path.toUri().getPath();
  }

  /** The one path of a file that may have several, or that doesn't exist yet. */
  static Path canonical(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      Path folder = path.getParent();
      return folder == null ? path : canonical(folder).resolve(path.getFileName()).normalize();
    }
  }
}
