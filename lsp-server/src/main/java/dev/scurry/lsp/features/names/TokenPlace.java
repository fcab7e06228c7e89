package dev.scurry.lsp.features.names;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.DocumentId;
import dev.scurry.syntax.Node;

/** Where a token stands. Projects that share a file each parse it, and agree only on this. */
public record TokenPlace(DocumentId file, int offset) {
  public static TokenPlace of(Document document, Node token) {
    return new TokenPlace(document.id(), token.start());
  }

  public static TokenPlace of(Declaration declaration) {
    return of(declaration.document(), declaration.nameToken());
  }
}
