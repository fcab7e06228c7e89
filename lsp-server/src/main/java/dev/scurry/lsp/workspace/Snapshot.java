package dev.scurry.lsp.workspace;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Everything that the server knows, at one moment. */
public final class Snapshot {
  /** A document as the editor has it, with the version number that the editor gave it. */
  public record Open(Project project, Document document, int version) {}

  static final Snapshot EMPTY = new Snapshot(List.of(), Map.of());

  private final List<Project> projects;
  private final Map<DocumentId, Open> open;

  Snapshot(List<Project> projects, Map<DocumentId, Open> open) {
    this.projects = projects;
    this.open = open;
  }

  public List<Project> projects() {
    return projects;
  }

  /** The most recently edited document comes last. */
  public Collection<Open> openDocuments() {
    return open.values();
  }

  /** Like {@link DocumentId#parse}, but asks the disk nothing about a document that is open. */
  public DocumentId idOf(String uri) {
    for (DocumentId id : open.keySet()) {
      if (id.uri().equals(uri)) {
        return id;
      }
    }
    return DocumentId.parse(uri);
  }

  public Optional<Open> open(DocumentId id) {
    return Optional.ofNullable(open.get(id));
  }

  /**
   * The user's own scripts that are not open, each with the project in whose folder it lies. The
   * neighbours of a stray file are not among them.
   */
  public Map<Document, Project> closedScripts() {
    Map<Document, Project> scripts = new LinkedHashMap<>();
    Set<DocumentId> seen = new HashSet<>(open.keySet());
    for (Project project : projects) {
      Root root = project.saved().root();
      if (root.deep() && root.folder() != null) {
        for (Document document : project.saved().documents().values()) {
          Path path = document.id().path();
          if (path != null
              && path.startsWith(root.folder())
              && !document.isLibrary()
              && seen.add(document.id())) {
            scripts.put(document, project);
          }
        }
      }
    }
    return scripts;
  }

  /** The project that an open or saved document belongs to. */
  public Optional<Project> projectOf(DocumentId id) {
    return open(id)
        .map(Open::project)
        .or(
            () ->
                projects.stream().filter(project -> project.document(id).isPresent()).findFirst());
  }
}
