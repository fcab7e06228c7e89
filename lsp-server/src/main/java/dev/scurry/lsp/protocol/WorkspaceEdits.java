package dev.scurry.lsp.protocol;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Edit;
import dev.scurry.lsp.workspace.Snapshot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Our edits as the protocol's. */
final class WorkspaceEdits {
  private final Client client;

  WorkspaceEdits(Client client) {
    this.client = client;
  }

  /** With versions where the client takes them, so that it refuses edits that have gone stale. */
  WorkspaceEdit of(Snapshot snapshot, Map<Document, List<Edit>> edits) {
    Map<Document, List<TextEdit>> converted = new LinkedHashMap<>();
    edits.forEach((document, own) -> converted.put(document, textEdits(document, own)));
    return gather(snapshot, converted);
  }

  private WorkspaceEdit gather(Snapshot snapshot, Map<Document, List<TextEdit>> edits) {
    if (!client.supports("workspace.workspaceEdit.documentChanges")) {
      Map<String, List<TextEdit>> byUri = new LinkedHashMap<>();
      edits.forEach((document, own) -> byUri.put(document.id().uri(), own));
      return new WorkspaceEdit(byUri);
    }
    List<Either<TextDocumentEdit, ResourceOperation>> changes = new ArrayList<>();
    edits.forEach(
        (document, own) -> {
          Integer version = snapshot.open(document.id()).map(Snapshot.Open::version).orElse(null);
          var target = new VersionedTextDocumentIdentifier(document.id().uri(), version);
          List<Either<TextEdit, SnippetTextEdit>> plain = new ArrayList<>();
          own.forEach(edit -> plain.add(Either.forLeft(edit)));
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
