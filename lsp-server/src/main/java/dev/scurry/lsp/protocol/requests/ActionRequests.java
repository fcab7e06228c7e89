package dev.scurry.lsp.protocol.requests;

import dev.scurry.lsp.features.CodeActions;
import dev.scurry.lsp.features.refactor.Change;
import dev.scurry.lsp.features.refactor.Refactoring;
import dev.scurry.lsp.protocol.client.Client;
import dev.scurry.lsp.protocol.diagnostics.DiagnosticFormat;
import dev.scurry.lsp.protocol.rpc.Router;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Snapshot;
import dev.scurry.lsp.workspace.Workspace;
import dev.scurry.lsp.workspace.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;

/** Code actions: quick fixes and refactorings. */
public final class ActionRequests {
  private final Client client;
  private final Workspace workspace;
  private final DiagnosticFormat diagnostics;
  private final WorkspaceEdits edits;

  public ActionRequests(Client client, Workspace workspace) {
    this.client = client;
    this.workspace = workspace;
    this.diagnostics = new DiagnosticFormat(client);
    this.edits = new WorkspaceEdits(client);
  }

  public void register(Router router) {
    router.onRequest("textDocument/codeAction", CodeActionParams.class, this::actions);
  }

  private List<CodeAction> actions(Snapshot known, CodeActionParams params) {
    Snapshot snapshot = Subject.fitToEdit(workspace, known, params.getTextDocument());
    Subject source = Subject.of(snapshot, params.getTextDocument());
    Span span = source.span(params.getRange());
    List<CodeAction> actions = new ArrayList<>();
    if (isWanted(CodeActionKind.QuickFix, params)) {
      actions.addAll(quickFixes(snapshot, source, span));
    }
    if (isWanted(CodeActionKind.RefactorExtract, params)) {
      actions.addAll(refactorings(snapshot, source, span));
    }
    return actions;
  }

  private static boolean isWanted(String kind, CodeActionParams params) {
    List<String> only = params.getContext().getOnly();
    return only == null || only.stream().anyMatch(wanted -> (kind + ".").startsWith(wanted + "."));
  }

  private List<CodeAction> refactorings(Snapshot snapshot, Subject source, Span span) {
    List<CodeAction> actions = new ArrayList<>();
    for (Refactoring found : Refactoring.of(source.project(), source.document(), span)) {
      if (found.isCertain() || edits.canConfirm()) {
        CodeAction action = new CodeAction(found.title());
        action.setKind(CodeActionKind.RefactorExtract);
        action.setEdit(edits.of(snapshot, found.changes()));
        actions.add(action);
      }
    }
    return actions;
  }

  private List<CodeAction> quickFixes(Snapshot snapshot, Subject source, Span span) {
    List<CodeAction> actions = new ArrayList<>();
    Document document = source.document();
    for (var found : CodeActions.in(source.project(), document, span)) {
      CodeAction action = new CodeAction(found.fix().title());
      action.setKind(CodeActionKind.QuickFix);
      action.setDiagnostics(List.of(diagnostics.one(document.lines(), found.diagnostic())));
      action.setEdit(edits.of(snapshot, Change.certain(document, found.fix().edits())));
      if (found.isPreferred() && client.supports("textDocument.codeAction.isPreferredSupport")) {
        action.setIsPreferred(true);
      }
      actions.add(action);
    }
    return actions;
  }
}
