package dev.scurry.lsp.protocol.diagnostics;

import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Diagnostic;
import dev.scurry.lsp.protocol.client.Client;
import dev.scurry.lsp.protocol.client.Ranges;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.settings.Severity;
import dev.scurry.text.LineIndex;
import java.util.List;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Location;

/** Our diagnostics as the protocol's, with the tags that a client knows. */
public final class DiagnosticFormat {
  private final List<String> knownTags;
  private final boolean showsRelated;

  public DiagnosticFormat(Client client) {
    knownTags = client.list("textDocument.publishDiagnostics.tagSupport.valueSet");
    showsRelated = client.supports("textDocument.publishDiagnostics.relatedInformation");
  }

  List<org.eclipse.lsp4j.Diagnostic> all(LineIndex lines, List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(diagnostic -> one(lines, diagnostic)).toList();
  }

  public org.eclipse.lsp4j.Diagnostic one(LineIndex lines, Diagnostic diagnostic) {
    Code code = diagnostic.code();
    var converted =
        new org.eclipse.lsp4j.Diagnostic(
            Ranges.of(lines, diagnostic.span()),
            diagnostic.message(),
            severity(diagnostic.severity()),
            "scurry",
            code.id());
    if (code.marksDeadCode() || code.marksDeprecation()) {
      DiagnosticTag tag =
          code.marksDeadCode() ? DiagnosticTag.Unnecessary : DiagnosticTag.Deprecated;
      if (knownTags.contains(String.valueOf(tag.getValue()))) {
        converted.setTags(List.of(tag));
      }
    }
    if (showsRelated && !diagnostic.related().isEmpty()) {
      converted.setRelatedInformation(
          diagnostic.related().stream().map(DiagnosticFormat::related).toList());
    }
    return converted;
  }

  private static DiagnosticRelatedInformation related(Diagnostic.Related place) {
    Document document = place.document();
    Location location =
        new Location(document.id().uri(), Ranges.of(document.lines(), place.span()));
    return new DiagnosticRelatedInformation(location, place.message());
  }

  private static DiagnosticSeverity severity(Severity severity) {
    return switch (severity) {
      case ERROR -> DiagnosticSeverity.Error;
      case WARNING -> DiagnosticSeverity.Warning;
      case INFO -> DiagnosticSeverity.Information;
      case HINT, OFF -> DiagnosticSeverity.Hint;
    };
  }
}
