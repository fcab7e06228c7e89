package dev.scurry.lsp.workspace.settings;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.PatternSyntaxException;

/** The {@code exclude} patterns of a {@code scurry.json}, anchored as in {@code .gitignore}. */
public final class Exclusions {
  static final Exclusions NONE = new Exclusions(Path.of(""), List.of());

  private final Path folder;
  private final List<PathMatcher> matchers;

  Exclusions(Path folder, List<PathMatcher> matchers) {
    this.folder = folder.normalize();
    this.matchers = matchers;
  }

  /**
   * A pattern with a slash inside starts at the configuration's folder; one without matches a name
   * at any depth. A backslash counts as a slash, unless it escapes a bracket.
   *
   * @throws PatternSyntaxException if it is not a glob
   */
  static PathMatcher compile(String pattern) {
    String glob = pattern.replaceAll("\\\\(?![\\[\\]{}])", "/").replaceFirst("/+$", "");
    glob = glob.contains("/") ? glob.replaceFirst("^\\.?/", "") : "**/" + glob;
    // In Java's globs `**/` needs at least one folder. Users expect it to match none as well.
    return FileSystems.getDefault().getPathMatcher("glob:" + glob.replace("**/", "{**/,}"));
  }

  /** Whether the path, or a folder that holds it, is excluded. */
  public boolean contains(Path path) {
    if (matchers.isEmpty() || !path.startsWith(folder) || path.equals(folder)) {
      return false;
    }
    for (Path part = folder.relativize(path); part != null; part = part.getParent()) {
      for (PathMatcher matcher : matchers) {
        if (matcher.matches(part)) {
          return true;
        }
      }
    }
    return false;
  }
}
