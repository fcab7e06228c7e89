package dev.scurry.lsp.checks.source;

import dev.scurry.lsp.checks.spelling.Words;
import dev.scurry.lsp.workspace.Document;
import java.nio.file.Path;
import java.util.Set;

/** Tests and their doubles, which run outside the game and imitate only a part of it. */
public final class TestCode {
  private static final Set<String> WORDS =
      Set.of("test", "tests", "spec", "specs", "mock", "mocks", "stub", "stubs");

  private TestCode() {}

  /**
   * Whether {@code file} is named as test code, by itself or a folder that {@code user} is not in.
   */
  public static boolean isADoubleFor(Document file, Document user) {
    Path path = file.id().path();
    Path from = user.id().path();
    if (path == null || from == null || file.isDeclaration() || isNamedSo(user.id().name())) {
      return false;
    }
    for (Path at = path; at != null && !from.startsWith(at); at = at.getParent()) {
      if (isNamedSo(String.valueOf(at.getFileName()))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the name of a file or folder says that it is test code. */
  public static boolean isNamedSo(String name) {
    return Words.of(name.replaceAll("\\W", "_")).stream().anyMatch(WORDS::contains);
  }
}
