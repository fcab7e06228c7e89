package dev.scurry.lsp.protocol;

import dev.scurry.lsp.features.CodeActions;
import dev.scurry.lsp.features.Rename;
import dev.scurry.lsp.format.Formatter;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Edit;
import dev.scurry.lsp.workspace.Snapshot;
import dev.scurry.lsp.workspace.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Requests whose answer changes the text: quick fixes, rename and formatting. */
final class EditingRequests {
  private static final int DEFAULT_INDENT = 4;
  private static final int MAX_INDENT = 32;

  private final Client client;
  private final DiagnosticFormat diagnostics;

  EditingRequests(Client client) {
    this.client = client;
    this.diagnostics = new DiagnosticFormat(client);
  }

  void register(Router router) {
    router.onRequest("textDocument/codeAction", CodeActionParams.class, this::quickFixes);
    router.onRequest(
        "textDocument/prepareRename", TextDocumentPositionParams.class, this::prepareRename);
    router.onRequest("textDocument/rename", RenameParams.class, this::rename);
    router.onRequest("textDocument/formatting", DocumentFormattingParams.class, this::formatAll);
    router.onRequest(
        "textDocument/rangeFormatting", DocumentRangeFormattingParams.class, this::formatRange);
  }

  private Range prepareRename(Snapshot snapshot, TextDocumentPositionParams params) {
    Source source = Source.of(snapshot, params.getTextDocument());
    int offset = source.offset(params.getPosition());
    try {
      return source.range(Rename.prepare(source.project(), source.document(), offset));
    } catch (Rename.Refusal refusal) {
      throw refused(refusal);
    }
  }

  private WorkspaceEdit rename(Snapshot snapshot, RenameParams params) {
    Source source = Source.of(snapshot, params.getTextDocument());
    int offset = source.offset(params.getPosition());
    try {
      return workspaceEdit(
          snapshot, Rename.to(params.getNewName(), source.project(), source.document(), offset));
    } catch (Rename.Refusal refusal) {
      throw refused(refusal);
    }
  }

  private static RuntimeException refused(Rename.Refusal refusal) {
    return Errors.of(ResponseErrorCode.RequestFailed, refusal.getMessage() + ".");
  }

  private List<TextEdit> formatAll(Snapshot snapshot, DocumentFormattingParams params) {
    Source source = Source.of(snapshot, params.getTextDocument());
    return formatting(
        source, Formatter.edits(source.document().tree(), indent(params.getOptions())));
  }

  private List<TextEdit> formatRange(Snapshot snapshot, DocumentRangeFormattingParams params) {
    Source source = Source.of(snapshot, params.getTextDocument());
    Span span = source.span(params.getRange());
    String indent = indent(params.getOptions());
    return formatting(
        source, Formatter.edits(source.document().tree(), indent, span.start(), span.end()));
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

  private List<CodeAction> quickFixes(Snapshot snapshot, CodeActionParams params) {
    Source source = Source.of(snapshot, params.getTextDocument());
    List<String> only = params.getContext().getOnly();
    List<CodeAction> actions = new ArrayList<>();
    if (only != null && !only.contains(CodeActionKind.QuickFix)) {
      return actions;
    }
    Document document = source.document();
    for (var found : CodeActions.in(source.project(), document, source.span(params.getRange()))) {
      CodeAction action = new CodeAction(found.fix().title());
      action.setKind(CodeActionKind.QuickFix);
      action.setDiagnostics(List.of(diagnostics.one(document.lines(), found.diagnostic())));
      action.setEdit(workspaceEdit(snapshot, Map.of(document, found.fix().edits())));
      if (found.isPreferred() && client.supports("textDocument.codeAction.isPreferredSupport")) {
        action.setIsPreferred(true);
      }
      actions.add(action);
    }
    return actions;
  }

  /** With versions where the client takes them, so that it refuses edits that have gone stale. */
  private WorkspaceEdit workspaceEdit(Snapshot snapshot, Map<Document, List<Edit>> edits) {
    if (!client.supports("workspace.workspaceEdit.documentChanges")) {
      Map<String, List<TextEdit>> byUri = new LinkedHashMap<>();
      edits.forEach((document, own) -> byUri.put(document.id().uri(), textEdits(document, own)));
      return new WorkspaceEdit(byUri);
    }
    List<Either<TextDocumentEdit, ResourceOperation>> changes = new ArrayList<>();
    edits.forEach(
        (document, own) -> {
          Integer version = snapshot.open(document.id()).map(Snapshot.Open::version).orElse(null);
          var target = new VersionedTextDocumentIdentifier(document.id().uri(), version);
          List<Either<TextEdit, SnippetTextEdit>> plain = new ArrayList<>();
          textEdits(document, own).forEach(edit -> plain.add(Either.forLeft(edit)));
          changes.add(Either.forLeft(new TextDocumentEdit(target, plain)));
        });
    return new WorkspaceEdit(changes);
  }

  private static List<TextEdit> textEdits(Document document, List<Edit> edits) {
    return edits.stream()
        .map(edit -> new TextEdit(Ranges.of(document.lines(), edit.span()), edit.text()))
        .toList();
  }
}
