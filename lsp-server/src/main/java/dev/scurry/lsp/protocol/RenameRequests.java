package dev.scurry.lsp.protocol;

import dev.scurry.lsp.features.Rename;
import dev.scurry.lsp.workspace.Snapshot;
import dev.scurry.lsp.workspace.Workspace;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Renaming a name. */
final class RenameRequests {
  private final Workspace workspace;
  private final WorkspaceEdits edits;

  RenameRequests(Client client, Workspace workspace) {
    this.workspace = workspace;
    this.edits = new WorkspaceEdits(client);
  }

  void register(Router router) {
    router.onRequest("textDocument/prepareRename", TextDocumentPositionParams.class, this::prepare);
    router.onRequest("textDocument/rename", RenameParams.class, this::rename);
  }

  private Range prepare(Snapshot snapshot, TextDocumentPositionParams params) {
    Source source = Source.of(snapshot, params.getTextDocument());
    int offset = source.offset(params.getPosition());
    try {
      return source.range(Rename.prepare(source.project(), source.document(), offset));
    } catch (Rename.Refusal refusal) {
      throw refused(refusal);
    }
  }

  private WorkspaceEdit rename(Snapshot known, RenameParams params) {
    Snapshot snapshot = workspace.checkedAgainstDisk(known);
    Source source = Source.of(snapshot, params.getTextDocument());
    int offset = source.offset(params.getPosition());
    try {
      return edits.of(
          snapshot, Rename.to(params.getNewName(), source.project(), source.document(), offset));
    } catch (Rename.Refusal refusal) {
      throw refused(refusal);
    }
  }

  private static RuntimeException refused(Rename.Refusal refusal) {
    return Errors.of(ResponseErrorCode.RequestFailed, refusal.getMessage() + ".");
  }
}
