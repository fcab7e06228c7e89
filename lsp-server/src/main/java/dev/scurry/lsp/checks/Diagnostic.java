package dev.scurry.lsp.checks;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.settings.Severity;
import dev.scurry.lsp.workspace.text.Span;
import java.util.List;
import java.util.Optional;

/** A finding in a document. The first of its fixes is the likeliest. */
public record Diagnostic(
    Code code,
    Severity severity,
    Span span,
    String message,
    List<Fix> fixes,
    List<Related> related) {
  /** Another place that explains a finding, such as the first of two declarations. */
  public record Related(Document document, Span span, String message) {}

  /** The fix that an editor may apply without asking. */
  public Optional<Fix> preferredFix() {
    return fixes.stream().findFirst().filter(Fix::isSafe);
  }
}
