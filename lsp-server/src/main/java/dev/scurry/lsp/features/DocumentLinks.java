package dev.scurry.lsp.features;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.loading.Loaders;
import dev.scurry.lsp.workspace.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Links from the paths given to loaders to the scripts that they load. */
public final class DocumentLinks {
  public record Link(Span span, Document target) {}

  private DocumentLinks() {}

  public static List<Link> of(Project project, Document document) {
    List<Link> links = new ArrayList<>();
    for (Loaders.Reference reference : Loaders.referencesIn(document)) {
      project
          .resolveScript(document, reference.path())
          .ifPresent(target -> links.add(new Link(reference.span(), target)));
    }
    return links;
  }
}
