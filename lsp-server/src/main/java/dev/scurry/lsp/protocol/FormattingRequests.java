package dev.scurry.lsp.protocol;

import dev.scurry.lsp.format.Formatter;
import dev.scurry.lsp.workspace.Snapshot;
import dev.scurry.lsp.workspace.Span;
import dev.scurry.lsp.workspace.Workspace;
import java.util.List;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;

/** Formatting a document or some of its lines. */
final class FormattingRequests {
  private static final int DEFAULT_INDENT = 4;
  private static final int MAX_INDENT = 32;

  private final Workspace workspace;

  FormattingRequests(Workspace workspace) {
    this.workspace = workspace;
  }

  void register(Router router) {
    router.onRequest("textDocument/formatting", DocumentFormattingParams.class, this::formatAll);
    router.onRequest(
        "textDocument/rangeFormatting", DocumentRangeFormattingParams.class, this::formatRange);
  }

  private List<TextEdit> formatAll(Snapshot snapshot, DocumentFormattingParams params) {
    Source source = source(snapshot, params.getTextDocument());
    return formatting(
        source, Formatter.edits(source.document().tree(), indent(params.getOptions())));
  }

  private List<TextEdit> formatRange(Snapshot snapshot, DocumentRangeFormattingParams params) {
    Source source = source(snapshot, params.getTextDocument());
    Span span = source.span(params.getRange());
    String indent = indent(params.getOptions());
    return formatting(
        source, Formatter.edits(source.document().tree(), indent, span.start(), span.end()));
  }

  private Source source(Snapshot snapshot, TextDocumentIdentifier identifier) {
    return Source.of(Source.fitToEdit(workspace, snapshot, identifier), identifier);
  }

  private static String indent(FormattingOptions options) {
    int width =
        options.getTabSize() < 1 || options.getTabSize() > MAX_INDENT
            ? DEFAULT_INDENT
            : options.getTabSize();
    return options.isInsertSpaces() ? " ".repeat(width) : "\t";
  }

  private static List<TextEdit> formatting(Source source, List<dev.scurry.lsp.format.Edit> edits) {
    return edits.stream()
        .map(
            edit ->
                new TextEdit(source.range(new Span(edit.start(), edit.end())), edit.replacement()))
        .toList();
  }
}
