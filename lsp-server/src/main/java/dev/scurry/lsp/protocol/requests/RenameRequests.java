package dev.scurry.lsp.protocol.requests;

import dev.scurry.lsp.features.refactor.Change;
import dev.scurry.lsp.features.refactor.MovedFiles;
import dev.scurry.lsp.features.rename.Refusal;
import dev.scurry.lsp.features.rename.Rename;
import dev.scurry.lsp.protocol.client.Client;
import dev.scurry.lsp.protocol.rpc.Faults;
import dev.scurry.lsp.protocol.rpc.Router;
import dev.scurry.lsp.workspace.DocumentId;
import dev.scurry.lsp.workspace.Snapshot;
import dev.scurry.lsp.workspace.Workspace;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Renaming a name, a file or a folder. */
public final class RenameRequests {
  private final Workspace workspace;
  private final WorkspaceEdits edits;

  public RenameRequests(Client client, Workspace workspace) {
    this.workspace = workspace;
    this.edits = new WorkspaceEdits(client);
  }

  public void register(Router router) {
    router.onRequest("textDocument/prepareRename", TextDocumentPositionParams.class, this::prepare);
    router.onRequest("textDocument/rename", RenameParams.class, this::rename);
    router.onRequest("workspace/willRenameFiles", RenameFilesParams.class, this::move);
  }

  private @Nullable WorkspaceEdit move(Snapshot known, RenameFilesParams params) {
    Map<Path, Path> moves = new HashMap<>();
    for (FileRename file : params.getFiles()) {
      Path from = DocumentId.parse(file.getOldUri()).path();
      Path to = DocumentId.parse(file.getNewUri()).path();
      if (from != null && to != null) {
        moves.put(from, to);
      }
    }
    Snapshot snapshot = workspace.checkedAgainstDisk(known);
    List<Change> changes =
        MovedFiles.changes(snapshot.projects(), moves).stream()
            .filter(change -> change.doubt() == null || edits.canConfirm())
            .toList();
    return changes.isEmpty() ? null : edits.of(snapshot, changes);
  }

  private Range prepare(Snapshot snapshot, TextDocumentPositionParams params) {
    Subject source = Subject.of(snapshot, params.getTextDocument());
    int offset = source.offset(params.getPosition());
    try {
      return source.range(Rename.prepare(source.project(), source.document(), offset));
    } catch (Refusal refusal) {
      throw refused(refusal);
    }
  }

  private WorkspaceEdit rename(Snapshot known, RenameParams params) {
    boolean isLocal =
        known
            .open(DocumentId.parse(params.getTextDocument().getUri()))
            .map(open -> new Subject(open.project(), open.document()))
            .filter(
                open ->
                    Rename.isLocal(
                        open.project(), open.document(), open.offset(params.getPosition())))
            .isPresent();
    Snapshot snapshot = isLocal ? known : workspace.checkedAgainstDisk(known);
    Subject source = Subject.of(snapshot, params.getTextDocument());
    int offset = source.offset(params.getPosition());
    try {
      List<Change> changes =
          Rename.to(
              params.getNewName(),
              snapshot.projects(),
              source.project(),
              source.document(),
              offset);
      if (!edits.canConfirm() && changes.stream().anyMatch(change -> change.doubt() != null)) {
        throw Refusal.toConfirm(changes);
      }
      return edits.of(snapshot, changes);
    } catch (Refusal refusal) {
      throw refused(refusal);
    }
  }

  private static RuntimeException refused(Refusal refusal) {
    return Faults.of(ResponseErrorCode.RequestFailed, refusal.getMessage() + ".");
  }
}
