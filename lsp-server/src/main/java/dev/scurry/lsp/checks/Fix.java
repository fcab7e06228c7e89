package dev.scurry.lsp.checks;

import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.lsp.workspace.text.Span;
import java.util.List;

/**
 * Edits to the diagnostic's own document that cure it. They are in order and do not overlap.
 *
 * @param isSafe whether it can be applied unread: it keeps what the code does, or the code always
 *     throws there and this is the only cure
 */
public record Fix(String title, List<Edit> edits, boolean isSafe) {
  public Fix(String title, List<Edit> edits) {
    this(title, edits, false);
  }

  public static Fix replace(String title, Span span, String text) {
    return new Fix(title, List.of(new Edit(span, text)));
  }

  public Fix safe() {
    return safeIf(true);
  }

  public Fix safeIf(boolean condition) {
    return new Fix(title, edits, condition);
  }

  /** Puts parentheses around a stretch of code. */
  public static Fix group(String title, int start, int end) {
    return new Fix(title, List.of(Edit.insert(start, "("), Edit.insert(end, ")")));
  }
}
