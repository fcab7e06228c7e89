package dev.scurry.lsp.protocol.requests;

import dev.scurry.lsp.features.GoToDefinition;
import dev.scurry.lsp.features.Implementations;
import dev.scurry.lsp.features.Target;
import dev.scurry.lsp.features.TypeDefinition;
import dev.scurry.lsp.features.names.References;
import dev.scurry.lsp.protocol.client.Client;
import dev.scurry.lsp.protocol.client.Ranges;
import dev.scurry.lsp.protocol.rpc.Router;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Snapshot;
import java.util.List;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;

/** Requests that lead from a name to other places. */
public final class NavigationRequests {
  private interface Jump {
    List<Target> at(Project project, Document document, int offset);
  }

  private final Client client;
  private final Locations locations;

  public NavigationRequests(Client client, Locations locations) {
    this.client = client;
    this.locations = locations;
  }

  public void register(Router router) {
    register(router, "definition", GoToDefinition::at);
    register(router, "typeDefinition", TypeDefinition::at);
    register(router, "implementation", Implementations::at);
    router.onRequest("textDocument/references", ReferenceParams.class, this::references);
    router.onRequest(
        "textDocument/documentHighlight", TextDocumentPositionParams.class, this::highlights);
  }

  private void register(Router router, String name, Jump jump) {
    boolean asLinks = client.supports("textDocument." + name + ".linkSupport");
    router.onRequest(
        "textDocument/" + name,
        TextDocumentPositionParams.class,
        (snapshot, params) -> {
          Subject source = Subject.of(snapshot, params.getTextDocument());
          int offset = source.offset(params.getPosition());
          return jump.at(source.project(), source.document(), offset).stream()
              .map(
                  target -> asLinks ? link(target) : locations.of(target.document(), target.name()))
              .toList();
        });
  }

  private LocationLink link(Target target) {
    Document document = target.document();
    return new LocationLink(
        locations.uri(document),
        Ranges.of(document.lines(), target.whole()),
        Ranges.of(document.lines(), target.name()));
  }

  private List<Location> references(Snapshot snapshot, ReferenceParams params) {
    Subject source = Subject.of(snapshot, params.getTextDocument());
    int offset = source.offset(params.getPosition());
    return References.inProjects(snapshot.projects(), source.project(), source.document(), offset)
        .stream()
        .filter(found -> params.getContext().isIncludeDeclaration() || !found.isDeclaration())
        .map(found -> locations.of(found.document(), found.span()))
        .toList();
  }

  private List<DocumentHighlight> highlights(Snapshot snapshot, TextDocumentPositionParams params) {
    Subject source = Subject.of(snapshot, params.getTextDocument());
    int offset = source.offset(params.getPosition());
    return References.inDocument(source.project(), source.document(), offset).stream()
        .map(
            found ->
                new DocumentHighlight(
                    source.range(found.span()),
                    found.isWrite() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
        .toList();
  }
}
