package dev.scurry.lsp.workspace;

/** Text to put in place of a span. */
public record Edit(Span span, String text) {
  public static Edit insert(int offset, String text) {
    return new Edit(Span.at(offset), text);
  }
}
