package dev.scurry.lsp.workspace.text;

import java.util.List;

/** Text to put in place of a span. */
public record Edit(Span span, String text) {
  public static Edit insert(int offset, String text) {
    return new Edit(Span.at(offset), text);
  }

  /** The text after edits that are in order and do not overlap. */
  public static String applyAll(String text, List<Edit> edits) {
    StringBuilder edited = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits) {
      edited.append(text, copied, edit.span.start()).append(edit.text);
      copied = edit.span.end();
    }
    return edited.append(text, copied, text.length()).toString();
  }
}
