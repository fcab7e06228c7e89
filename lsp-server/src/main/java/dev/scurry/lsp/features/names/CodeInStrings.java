package dev.scurry.lsp.features.names;

import static java.util.Objects.requireNonNull;

import dev.scurry.lsp.features.Target;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Places in longer strings where a name reads as a call, a member or a key, as in {@code
 * "Reset(1)"}, or as a token that calls a function, as in {@code "[!clock]"}.
 */
public final class CodeInStrings {
  private CodeInStrings() {}

  /** In the user's own scripts. */
  public static List<Target> in(Project project, String name) {
    return project.documents().stream()
        .filter(document -> !document.isLibrary() && !document.isDeclaration())
        .flatMap(
            document -> in(document, name).stream().map(span -> new Target(document, span, span)))
        .toList();
  }

  static List<Span> in(Document document, String name) {
    if (!document.text().contains(name)) {
      return List.of();
    }
    List<Span> found = new ArrayList<>();
    for (Matcher match = asCode(name).matcher(document.text()); match.find(); ) {
      Node token = document.tree().tokenAt(match.start());
      boolean isInside =
          token.is(Kind.STRING)
              && token.start() < match.start()
              && !NamePaths.text(token).equals(name);
      boolean isToken = document.text().startsWith("[!", match.start() - 2);
      if (isInside && (isToken || !isOnlyShown(token, document))) {
        found.add(new Span(match.start(), match.end()));
      }
    }
    return found;
  }

  private static Pattern asCode(String name) {
    String word = "(?<![\\w\\\\])" + Pattern.quote(name) + "(?!\\w)";
    return Pattern.compile(
        String.join(
            "|",
            word + "(?=\\(| ?<-|\\\\?\"\"? ?:)",
            "(?<=[\\w)]\\.|::)" + word + "(?![./\\\\])",
            "(?<=[{,] ?)" + word + "(?= ?=)",
            "(?<=\\[!)" + word));
  }

  private static boolean isOnlyShown(Node string, Document document) {
    Node whole = NamePaths.whole(string);
    Node text = whole.hasParent(Kind.BINARY) ? requireNonNull(whole.parent()) : whole;
    boolean isFormat =
        text.hasParent(Kind.CALL)
            && CallSites.calleeName(requireNonNull(text.parent())).equals("format");
    return isFormat
        ? isOnlyShown(requireNonNull(text.parent()), document)
        : !Reach.mayBecomeAKey(text, document);
  }
}
