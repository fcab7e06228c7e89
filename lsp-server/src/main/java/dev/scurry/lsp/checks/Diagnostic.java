package dev.scurry.lsp.checks;

import dev.scurry.lsp.workspace.Severity;
import dev.scurry.lsp.workspace.Span;
import java.util.List;

/** A finding in a document. The first of its fixes is the likeliest. */
public record Diagnostic(
    Code code, Severity severity, Span span, String message, List<Fix> fixes) {}
