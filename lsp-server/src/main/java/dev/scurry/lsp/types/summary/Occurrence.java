package dev.scurry.lsp.types.summary;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Node;

/** A fact at its place in one version of a document. */
public record Occurrence(Document document, String detail, Node unit, int offset) {
  public Node token() {
    return unit.tokenAt(offset);
  }
}
