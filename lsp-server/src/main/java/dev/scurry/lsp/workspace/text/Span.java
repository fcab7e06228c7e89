package dev.scurry.lsp.workspace.text;

import dev.scurry.syntax.Node;

/** A stretch of a document's text, between two UTF-16 offsets. */
public record Span(int start, int end) {
  public static Span of(Node node) {
    // A node without tokens, such as a missing expression, is a point.
    return new Span(Math.min(node.start(), node.end()), node.end());
  }

  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  /** Whether the two share a character, or meet at an end. */
  public boolean touches(Span other) {
    return start <= other.end && other.start <= end;
  }

  public boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }
}
