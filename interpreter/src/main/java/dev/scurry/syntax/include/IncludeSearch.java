package dev.scurry.syntax.include;

import dev.scurry.syntax.Directive.Include;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Where the file of an {@code @include} may be. */
public final class IncludeSearch {
  private static final Pattern SCHEME = Pattern.compile("[a-z][a-z-]+:.*");

  private IncludeSearch() {}

  /** Whether it names a repository or a URL, such as {@code github:owner/repo/file.nut@v1}. */
  public static boolean isRemote(Include include) {
    return !include.isBeside() && SCHEME.matcher(include.path()).matches();
  }

  /**
   * The absolute paths to try, in order. As in Builder, a path starts from the including file's
   * folder, or from one of the others given; failing that, from a folder above the first, as the
   * project's root is where Builder is run. A remote file is sought by its bare name.
   */
  public static Set<Path> candidates(Include include, Path folder, List<Path> others) {
    Set<Path> candidates = new LinkedHashSet<>();
    try {
      if (include.isBeside()) {
        return Set.of(Path.of(folder + include.path()).normalize());
      }
      String path = isRemote(include) ? bareName(include) : include.path();
      candidates.add(folder.resolve(path).normalize());
      for (Path other : others) {
        candidates.add(other.resolve(path).normalize());
      }
      for (Path above = folder.getParent(); above != null; above = above.getParent()) {
        candidates.add(above.resolve(path).normalize());
      }
    } catch (InvalidPathException ignored) {
      // No file can have that name.
    }
    return candidates;
  }

  /** What to say when none of the candidates exists. */
  public static String absence(Include include) {
    if (isRemote(include)) {
      return "'"
          + include.path()
          + "' is remote, and Scurry fetches nothing; save a copy as '"
          + bareName(include)
          + "' beside this file, or in a folder above";
    }
    return include.isBeside()
        ? "there is no '" + include.path() + "' in this file's folder"
        : "there is no '" + include.path() + "' in this file's folder, or in one above";
  }

  /** The name of a remote file, without its repository and its revision. */
  public static String bareName(Include include) {
    return include.path().replaceFirst("[@?#][^/]*$", "").replaceFirst(".*[/:]", "");
  }
}
