package dev.scurry.lsp.features;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Mentions;
import dev.scurry.syntax.Node;
import java.util.Optional;

/** What a cursor points at. Between two tokens it means the word, as editors do. */
final class Cursor {
  private Cursor() {}

  /** The token at the offset, or the one after it if the offset is in whitespace or a comment. */
  static Node token(Document document, int offset) {
    Node after = document.tree().tokenAt(offset);
    if (offset == 0 || (after.start() <= offset && isWord(after))) {
      return after;
    }
    Node before = document.tree().tokenAt(offset - 1);
    return before.end() == offset && isWord(before) ? before : after;
  }

  /** The identifier at the offset, or the string that spells one. */
  static Optional<Node> name(Document document, int offset) {
    return Optional.of(token(document, offset))
        .filter(token -> token.touches(offset) && Mentions.isName(token));
  }

  private static boolean isWord(Node token) {
    return Mentions.isName(token) || token.kind().isKeyword() || token.kind().isExpression();
  }
}
