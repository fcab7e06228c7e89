package dev.scurry.lsp.checks;

import dev.scurry.lsp.workspace.Edit;
import dev.scurry.lsp.workspace.Span;
import java.util.List;

/** Edits to the diagnostic's own document that cure it. They are in order and do not overlap. */
public record Fix(String title, List<Edit> edits) {
  static Fix replace(String title, Span span, String text) {
    return new Fix(title, List.of(new Edit(span, text)));
  }
}
