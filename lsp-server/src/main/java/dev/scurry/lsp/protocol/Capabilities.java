package dev.scurry.lsp.protocol;

import java.util.List;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.DocumentLinkOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;

/** What the server announces. Some options may be sent only to a client that knows them. */
final class Capabilities {
  private Capabilities() {}

  static ServerCapabilities offeredTo(Client client) {
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(synchronization());
    offered.setWorkspace(workspace());

    offered.setDocumentSymbolProvider(true);
    offered.setWorkspaceSymbolProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setSelectionRangeProvider(true);
    offered.setDocumentLinkProvider(new DocumentLinkOptions(false));

    offered.setInlineValueProvider(true);

    offered.setDocumentFormattingProvider(true);
    offered.setDocumentRangeFormattingProvider(true);
    if (client.supports("textDocument.codeAction.codeActionLiteralSupport")) {
      offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    }
    return offered;
  }

  private static TextDocumentSyncOptions synchronization() {
    TextDocumentSyncOptions options = new TextDocumentSyncOptions();
    options.setOpenClose(true);
    options.setChange(TextDocumentSyncKind.Incremental);
    options.setSave(true);
    return options;
  }

  private static WorkspaceServerCapabilities workspace() {
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    return new WorkspaceServerCapabilities(folders);
  }
}
