package dev.scurry.lsp.protocol;

import dev.scurry.lsp.features.CodeActions;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Snapshot;
import dev.scurry.lsp.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;

/** Code actions. */
final class ActionRequests {
  private final Client client;
  private final Workspace workspace;
  private final DiagnosticFormat diagnostics;
  private final WorkspaceEdits edits;

  ActionRequests(Client client, Workspace workspace) {
    this.client = client;
    this.workspace = workspace;
    this.diagnostics = new DiagnosticFormat(client);
    this.edits = new WorkspaceEdits(client);
  }

  void register(Router router) {
    router.onRequest("textDocument/codeAction", CodeActionParams.class, this::quickFixes);
  }

  private List<CodeAction> quickFixes(Snapshot known, CodeActionParams params) {
    Snapshot snapshot = Source.fitToEdit(workspace, known, params.getTextDocument());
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
      action.setEdit(edits.of(snapshot, Map.of(document, found.fix().edits())));
      if (found.isPreferred() && client.supports("textDocument.codeAction.isPreferredSupport")) {
        action.setIsPreferred(true);
      }
      actions.add(action);
    }
    return actions;
  }
}
