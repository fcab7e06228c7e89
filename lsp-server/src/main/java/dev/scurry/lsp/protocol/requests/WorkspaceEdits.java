package dev.scurry.lsp.protocol.requests;

import dev.scurry.lsp.features.refactor.Change;
import dev.scurry.lsp.features.refactor.Doubt;
import dev.scurry.lsp.protocol.client.Client;
import dev.scurry.lsp.protocol.client.Ranges;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Snapshot;
import dev.scurry.lsp.workspace.text.Edit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.AnnotatedTextEdit;
import org.eclipse.lsp4j.ChangeAnnotation;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Our edits as the protocol's. */
final class WorkspaceEdits {
  private final Client client;

  WorkspaceEdits(Client client) {
    this.client = client;
  }

  /** Whether the client can ask the user about each of some edits. */
  boolean canConfirm() {
    return hasVersions() && client.supports("workspace.workspaceEdit.changeAnnotationSupport");
  }

  /** With versions where the client takes them, so that it refuses edits that have gone stale. */
  WorkspaceEdit of(Snapshot snapshot, List<Change> changes) {
    Map<Document, List<Change>> byDocument = Change.byDocument(changes);
    if (!hasVersions()) {
      Map<String, List<TextEdit>> byUri = new LinkedHashMap<>();
      byDocument.forEach(
          (document, own) ->
              byUri.put(document.id().uri(), own.stream().map(WorkspaceEdits::textEdit).toList()));
      return new WorkspaceEdit(byUri);
    }
    List<Either<TextDocumentEdit, ResourceOperation>> edits = new ArrayList<>();
    byDocument.forEach(
        (document, own) -> {
          Integer version = snapshot.open(document.id()).map(Snapshot.Open::version).orElse(null);
          var target = new VersionedTextDocumentIdentifier(document.id().uri(), version);
          List<Either<TextEdit, SnippetTextEdit>> plain = new ArrayList<>();
          own.forEach(change -> plain.add(Either.forLeft(textEdit(change))));
          edits.add(Either.forLeft(new TextDocumentEdit(target, plain)));
        });
    WorkspaceEdit edit = new WorkspaceEdit(edits);
    edit.setChangeAnnotations(annotations(changes));
    return edit;
  }

  private boolean hasVersions() {
    return client.supports("workspace.workspaceEdit.documentChanges");
  }

  private static @Nullable Map<String, ChangeAnnotation> annotations(List<Change> changes) {
    Map<String, ChangeAnnotation> annotations = new LinkedHashMap<>();
    for (Change change : changes) {
      Doubt doubt = change.doubt();
      if (doubt != null) {
        ChangeAnnotation annotation = new ChangeAnnotation(doubt.label());
        annotation.setDescription(doubt.advice());
        annotation.setNeedsConfirmation(true);
        annotations.put(doubt.label(), annotation);
      }
    }
    return annotations.isEmpty() ? null : annotations;
  }

  private static TextEdit textEdit(Change change) {
    Range range = Ranges.of(change.document().lines(), change.edit().span());
    Doubt doubt = change.doubt();
    return doubt == null
        ? new TextEdit(range, change.edit().text())
        : new AnnotatedTextEdit(range, change.edit().text(), doubt.label());
  }

  static List<TextEdit> textEdits(Document document, List<Edit> edits) {
    return Change.certain(document, edits).stream().map(WorkspaceEdits::textEdit).toList();
  }
}
