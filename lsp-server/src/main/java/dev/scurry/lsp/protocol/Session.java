package dev.scurry.lsp.protocol;

import com.google.gson.JsonObject;
import dev.scurry.lsp.checks.Checker;
import dev.scurry.lsp.protocol.client.Client;
import dev.scurry.lsp.protocol.diagnostics.DiagnosticsPublisher;
import dev.scurry.lsp.protocol.requests.ActionRequests;
import dev.scurry.lsp.protocol.requests.CompletionRequests;
import dev.scurry.lsp.protocol.requests.DecorationRequests;
import dev.scurry.lsp.protocol.requests.ExplanationRequests;
import dev.scurry.lsp.protocol.requests.FormattingRequests;
import dev.scurry.lsp.protocol.requests.HierarchyRequests;
import dev.scurry.lsp.protocol.requests.Locations;
import dev.scurry.lsp.protocol.requests.NavigationRequests;
import dev.scurry.lsp.protocol.requests.PlatformRequests;
import dev.scurry.lsp.protocol.requests.RenameRequests;
import dev.scurry.lsp.protocol.requests.StructureRequests;
import dev.scurry.lsp.protocol.rpc.Faults;
import dev.scurry.lsp.protocol.rpc.Router;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.DocumentId;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Workspace;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;

/** Joins the workspace, the handlers and the background work for one initialized client. */
final class Session implements Workspace.Listener {
  private static final Duration PATIENCE_AT_EXIT = Duration.ofSeconds(2);

  private final Client client;
  private final Workspace workspace = new Workspace(this);
  private final Router router = new Router(workspace::snapshot);
  private final IndexingProgress progress;
  private final DiagnosticsPublisher diagnostics;
  private final Set<DocumentId> reportedAsSkipped = new HashSet<>();
  private volatile boolean initialized;

  Session(Client client) {
    this.client = client;
    progress = new IndexingProgress(client);
    diagnostics = new DiagnosticsPublisher(client, workspace);
    Synchronization synchronization = new Synchronization(client, workspace, diagnostics);
    synchronization.register(router);
    router.onNotification(
        "initialized",
        JsonObject.class,
        unused -> {
          progress.allow();
          synchronization.watchFiles();
          initialized = true;
          diagnostics.refreshAll();
        });
    router.onNotification(
        "workspace/didChangeConfiguration",
        JsonObject.class,
        params -> {
          client.settings().change(params);
          diagnostics.refreshAll();
          askToRefresh("inlayHint");
        });
    Locations locations = new Locations();
    new StructureRequests(client, locations).register(router);
    new NavigationRequests(client, locations).register(router);
    new HierarchyRequests(locations).register(router);
    new CompletionRequests(client).register(router);
    new ExplanationRequests(client).register(router);
    new DecorationRequests(client.settings()).register(router);
    new PlatformRequests(client.settings()).register(router);
    new RenameRequests(client, workspace).register(router);
    new ActionRequests(client, workspace).register(router);
    new FormattingRequests(client, workspace).register(router);
    workspace.changeFolders(client.folders(), List.of());
  }

  Router router() {
    return router;
  }

  void close() {
    workspace.close();
    diagnostics.close();
    router.close(PATIENCE_AT_EXIT);
  }

  @Override
  public void prepare(Project project) {
    Checker.prepare(project);
    for (Document document : project.documents()) {
      if (document.skipReason() != null && reportedAsSkipped.add(document.id())) {
        String message = "Skipped " + document + ": " + document.skipReason();
        client.send("window/logMessage", new MessageParams(MessageType.Warning, message));
      }
    }
  }

  @Override
  public void progress(int done, int total) {
    progress.report(done, total);
  }

  @Override
  public void projectChanged() {
    boolean anyOpen = !workspace.snapshot().openDocuments().isEmpty();
    // Nothing may overtake the answer to initialize.
    if (initialized || anyOpen) {
      diagnostics.refreshAll();
    }
    if (anyOpen) {
      askToRefresh("semanticTokens");
      askToRefresh("inlayHint");
    }
  }

  @Override
  public void idle() {
    progress.end();
  }

  @Override
  public void failed(Throwable fault) {
    Faults.log("indexing", fault);
  }

  /** What the client asked for earlier may have been answered without the other files. */
  private void askToRefresh(String feature) {
    if (client.supports("workspace." + feature + ".refreshSupport")) {
      client.ask("workspace/" + feature + "/refresh", null);
    }
  }
}
