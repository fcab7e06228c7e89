package dev.scurry.lsp.checks.source;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.stream.Stream;

/** Where a syntax error may have made the tree differ from what its author meant. */
public final class Damage {
  private Damage() {}

  /** Whether braces are unpaired, so that any declaration may have gone to the wrong owner. */
  public static boolean hidesStructure(Document document) {
    return isBroken(document) && unclosedBraces(document.tree().root()) != 0;
  }

  /** Whether the outermost function around an offset has an error, or else its statement may. */
  public static boolean reaches(Document document, int offset) {
    if (!isBroken(document)) {
      return false;
    }
    Node statement = document.tree().root().childAt(offset);
    for (Node node = statement; node != null; node = node.childAt(offset)) {
      if (node.kind().isFunction()) {
        return node.hasErrors();
      }
    }
    // An error may have cut one statement in two.
    return statement == null
        || Stream.of(statement.previousSibling(), statement, statement.nextSibling())
            .anyMatch(node -> node != null && node.hasErrors());
  }

  /** Whether a declaration of this name may be among the code that the parser skipped. */
  public static boolean mayHide(Project project, Document from, String name) {

    return project.find(Index.MENTIONS, name).stream()
        .anyMatch(other -> isBroken(other) && (other != from || isRepeated(name, from)));
  }

  private static boolean isRepeated(String name, Document document) {
    String text = document.text();
    int count = 0;
    for (int at = text.indexOf(name); at >= 0 && count < 2; at = text.indexOf(name, at + 1)) {
      count += isWordPart(text, at - 1) || isWordPart(text, at + name.length()) ? 0 : 1;
    }
    return count > 1;
  }

  private static boolean isWordPart(String text, int at) {
    return at >= 0
        && at < text.length()
        && (text.charAt(at) == '_' || Character.isLetterOrDigit(text.charAt(at)));
  }

  private static boolean isBroken(Document document) {
    return document.tree().root().hasErrors();
  }

  private static int unclosedBraces(Node node) {
    if (node.kind().isToken() && node.start() < node.end()) {
      return node.is(Kind.LEFT_BRACE) ? 1 : node.is(Kind.RIGHT_BRACE) ? -1 : 0;
    }
    return node.hasErrors() || node.is(Kind.SKIPPED)
        ? node.children().stream().mapToInt(Damage::unclosedBraces).sum()
        : 0;
  }
}
