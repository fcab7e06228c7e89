package dev.scurry.lsp.features;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.Optional;

/**
 * Puts the labels and the closing brace of a {@code switch} in their place as they are typed. An
 * editor's own rules look only at the line above, which does not tell.
 */
public final class TypedIndent {
  private TypedIndent() {}

  /** The edit for the line in which a colon or a brace was just typed before the offset. */
  public static Optional<Edit> after(Document document, int offset) {
    Node typed = document.tree().tokenAt(Math.max(0, offset - 1));
    Node parent = typed.parent();
    if (parent == null || typed.end() != offset) {
      return Optional.empty();
    }
    if (typed.is(Kind.RIGHT_BRACE) && parent.is(Kind.SWITCH_STATEMENT)) {
      return align(document, typed, parent);
    }
    Node above = parent.previousSibling();
    return typed.is(Kind.COLON)
            && parent.is(Kind.CASE_CLAUSE)
            && above != null
            && above.is(Kind.CASE_CLAUSE)
        ? align(document, parent, above)
        : Optional.empty();
  }

  private static Optional<Edit> align(Document document, Node node, Node model) {
    String old = before(document, node);
    String wanted = before(document, model);
    return old.isBlank() && wanted.isBlank() && !old.equals(wanted)
        ? Optional.of(new Edit(new Span(node.start() - old.length(), node.start()), wanted))
        : Optional.empty();
  }

  private static String before(Document document, Node node) {
    return document
        .text()
        .substring(node.start() - document.lines().column(node.start()), node.start());
  }
}
