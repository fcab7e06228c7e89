package dev.scurry.lsp.features;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.List;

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

  /** What the name at the offset surely means. On one of several declarations, only that one. */
  static List<Declaration> declarations(Semantics semantics, Document document, int offset) {
    Node name = NameTokens.nameAt(document, offset).orElse(null);
    if (name == null) {
      return List.of();
    }
    List<Declaration> all = semantics.resolveExactly(document, name).declarations();
    Declaration own = new Declaration(document, name);
    return all.contains(own) ? List.of(own) : all;
  }

  private static boolean isWord(Node token) {
    return token.is(Kind.IDENTIFIER) || token.kind().isKeyword() || token.kind().isExpression();
  }
}
