package dev.scurry.dap.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Translates between the paths that the client writes and those of the program's machine. */
public final class ClientPaths {
  private final Path folder;
  private final List<PathMapping> mappings;
  private final boolean usesUris;

  /**
   * @param folder where relative paths start
   */
  ClientPaths(Path folder, List<PathMapping> mappings, boolean usesUris) {
    this.folder = folder;
    this.mappings = mappings;
    this.usesUris = usesUris;
  }

  /** The path in what the client wrote, which may be a {@code file:} URI. */
  public static String plainPath(String written) {
    if (!written.regionMatches(true, 0, "file:/", 0, "file:/".length())) {
      return written;
    }
    try {
      String path =
          URLDecoder.decode(written.substring("file:".length()).replace("+", "%2B"), UTF_8);
      return path.replaceFirst("^//(localhost)?/", "/").replaceFirst("^/([A-Za-z]:)", "$1");
    } catch (IllegalArgumentException malformed) {
      throw new Refusal("'" + written + "' is not a valid URI");
    }
  }

  static org.eclipse.lsp4j.debug.Source describe(String path) {
    org.eclipse.lsp4j.debug.Source described = new org.eclipse.lsp4j.debug.Source();
    described.setPath(path);
    described.setName(plainPath(path).replaceFirst("(?s).*[/\\\\]", ""));
    return described;
  }

  Path toRemote(String path) {
    for (PathMapping mapping : longestFirst(Comparator.comparing(m -> m.localRoot().length()))) {
      Path mapped = mapping.toRemote(path);
      if (mapped != null) {
        return mapped;
      }
    }
    boolean hasDrive = PathMapping.isWindowsPath(path);
    return FilePaths.resolve(
        folder,
        hasDrive ? path.substring(0, 1).toUpperCase(Locale.ROOT) + path.substring(1) : path);
  }

  /** Keeps the symbolic links of the path that the script used, which the user will recognise. */
  String toLocal(@Nullable Path written, Path real) {
    Path used = written == null ? real : written.normalize();
    Path file = FilePaths.canonical(used).equals(real) ? used : real;
    String path = FilePaths.textOf(file);
    for (PathMapping mapping :
        longestFirst(Comparator.comparing(m -> m.remoteRoot().getNameCount()))) {
      String mapped = mapping.toLocal(file);
      if (mapped != null) {
        path = mapped;
        break;
      }
    }
    return usesUris ? uriOf(path) : path;
  }

  private List<PathMapping> longestFirst(Comparator<PathMapping> byLength) {
    return mappings.stream().sorted(byLength.reversed()).toList();
  }

  private static String uriOf(String path) {
    String slashed = PathMapping.isWindowsPath(path) ? "/" + path.replace('\\', '/') : path;
    try {
      return new URI("file", "", slashed, null, null).toASCIIString();
    } catch (URISyntaxException relative) {
      return path;
    }
  }
}
