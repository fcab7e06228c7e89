package dev.scurry.lsp.protocol.requests;

import dev.scurry.lsp.features.TypedIndent;
import dev.scurry.lsp.format.Edit;
import dev.scurry.lsp.format.FileEnd;
import dev.scurry.lsp.format.Formatter;
import dev.scurry.lsp.protocol.client.Client;
import dev.scurry.lsp.protocol.client.Ranges;
import dev.scurry.lsp.protocol.rpc.Router;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Snapshot;
import dev.scurry.lsp.workspace.Workspace;
import dev.scurry.lsp.workspace.text.Span;
import java.util.List;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;

/** Formatting a document or some of its lines. */
public final class FormattingRequests {
  private static final int DEFAULT_INDENT = 4;
  private static final int MAX_INDENT = 32;

  private final Client client;
  private final Workspace workspace;

  /** Said once, or an editor that formats at each save would say it at each. */
  private volatile String lastExcuse = "";

  public FormattingRequests(Client client, Workspace workspace) {
    this.client = client;
    this.workspace = workspace;
  }

  public void register(Router router) {
    router.onRequest("textDocument/formatting", DocumentFormattingParams.class, this::formatAll);
    router.onRequest(
        "textDocument/rangeFormatting", DocumentRangeFormattingParams.class, this::formatRange);
    router.onRequest(
        "textDocument/onTypeFormatting", DocumentOnTypeFormattingParams.class, this::formatTyped);
  }

  private List<TextEdit> formatTyped(Snapshot snapshot, DocumentOnTypeFormattingParams params) {
    Subject source = source(snapshot, params.getTextDocument());
    int offset = source.offset(params.getPosition());
    return WorkspaceEdits.textEdits(
        source.document(), TypedIndent.after(source.document(), offset).stream().toList());
  }

  private List<TextEdit> formatAll(Snapshot snapshot, DocumentFormattingParams params) {
    Document document = source(snapshot, params.getTextDocument()).document();
    if (declines(document)) {
      return List.of();
    }
    FormattingOptions options = params.getOptions();
    List<Edit> edits = Formatter.edits(document.tree(), indent(options));
    FileEnd end = new FileEnd(options.isInsertFinalNewline(), options.isTrimFinalNewlines());
    return textEdits(document, end.after(edits, document.text()));
  }

  private List<TextEdit> formatRange(Snapshot snapshot, DocumentRangeFormattingParams params) {
    Subject source = source(snapshot, params.getTextDocument());
    Document document = source.document();
    if (declines(document)) {
      return List.of();
    }
    Span span = source.span(params.getRange());
    return textEdits(
        document,
        Formatter.edits(document.tree(), indent(params.getOptions()), span.start(), span.end()));
  }

  /** Tells the user why, if the document cannot be formatted. */
  private boolean declines(Document document) {
    String reason =
        Formatter.obstacle(document.tree())
            .map(
                error ->
                    "line " + (document.lines().line(error.start()) + 1) + " has a syntax error")
            .orElse(document.skipReason());
    String excuse =
        reason == null ? "" : document.id().name() + " was not formatted: " + reason + ".";
    if (reason != null && !excuse.equals(lastExcuse)) {
      // VS Code makes links of Markdown in a message, and a file can be named anything.
      client.send(
          "window/showMessage", new MessageParams(MessageType.Info, excuse.replace("](", "] (")));
    }
    lastExcuse = excuse;
    return reason != null;
  }

  private Subject source(Snapshot snapshot, TextDocumentIdentifier identifier) {
    return Subject.of(Subject.fitToEdit(workspace, snapshot, identifier), identifier);
  }

  private static String indent(FormattingOptions options) {
    int width =
        options.getTabSize() < 1 || options.getTabSize() > MAX_INDENT
            ? DEFAULT_INDENT
            : options.getTabSize();
    return options.isInsertSpaces() ? " ".repeat(width) : "\t";
  }

  private static List<TextEdit> textEdits(Document document, List<Edit> edits) {
    return edits.stream()
        .map(
            edit ->
                new TextEdit(
                    Ranges.of(document.lines(), new Span(edit.start(), edit.end())),
                    edit.replacement()))
        .toList();
  }
}
