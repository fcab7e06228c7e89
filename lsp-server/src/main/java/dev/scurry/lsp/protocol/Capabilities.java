package dev.scurry.lsp.protocol;

import dev.scurry.lsp.features.completion.CompletionTriggers;
import dev.scurry.lsp.protocol.client.Client;
import dev.scurry.lsp.protocol.requests.DecorationRequests;
import dev.scurry.lsp.protocol.requests.PlatformRequests;
import java.util.List;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DocumentLinkOptions;
import org.eclipse.lsp4j.DocumentOnTypeFormattingOptions;
import org.eclipse.lsp4j.FileOperationFilter;
import org.eclipse.lsp4j.FileOperationOptions;
import org.eclipse.lsp4j.FileOperationPattern;
import org.eclipse.lsp4j.FileOperationsServerCapabilities;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelpOptions;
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

    offered.setCompletionProvider(new CompletionOptions(true, CompletionTriggers.CHARACTERS));
    offered.setHoverProvider(true);
    offered.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));

    offered.setDefinitionProvider(true);
    offered.setTypeDefinitionProvider(true);
    offered.setImplementationProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    offered.setCallHierarchyProvider(true);
    offered.setTypeHierarchyProvider(true);

    offered.setDocumentSymbolProvider(true);
    offered.setWorkspaceSymbolProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setSelectionRangeProvider(true);
    offered.setDocumentLinkProvider(new DocumentLinkOptions(false));

    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(DecorationRequests.LEGEND, true, true));
    offered.setInlayHintProvider(true);
    offered.setInlineValueProvider(true);
    if (client.hasOption(PlatformRequests.LENS_OPTION)) {
      offered.setCodeLensProvider(new CodeLensOptions(false));
    }

    offered.setDocumentFormattingProvider(true);
    offered.setDocumentRangeFormattingProvider(true);
    offered.setDocumentOnTypeFormattingProvider(
        new DocumentOnTypeFormattingOptions(":", List.of("}")));
    if (client.supports("textDocument.rename.prepareSupport")) {
      offered.setRenameProvider(new RenameOptions(true));
    } else {
      offered.setRenameProvider(true);
    }
    if (client.supports("textDocument.codeAction.codeActionLiteralSupport")) {
      offered.setCodeActionProvider(
          new CodeActionOptions(List.of(CodeActionKind.QuickFix, CodeActionKind.RefactorExtract)));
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
    FileOperationsServerCapabilities files = new FileOperationsServerCapabilities();
    files.setWillRename(
        new FileOperationOptions(List.of(filter("**/*.nut", "file"), filter("**", "folder"))));
    WorkspaceServerCapabilities workspace = new WorkspaceServerCapabilities(folders);
    workspace.setFileOperations(files);
    return workspace;
  }

  private static FileOperationFilter filter(String glob, String kind) {
    FileOperationPattern pattern = new FileOperationPattern(glob);
    pattern.setMatches(kind);
    return new FileOperationFilter(pattern, "file");
  }
}
