package dev.scurry.lsp.workspace.loading;

import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.DocumentId;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.platform.Platform;
import dev.scurry.platform.PlatformFile;
import dev.scurry.platform.Scopes;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Whose names a file can see, by its platform's sides and scopes. */
public final class Visibility {
  /** Who loads whom. An edit seldom changes that, so it is worked out again only on a save. */
  private record Loads(Map<DocumentId, List<DocumentId>> loaders, Set<DocumentId> inRoot) {}

  private static final Derived<Project, Loads> LOADS = new Derived<>(Visibility::findLoads);

  private static final Derived<Project, Map<DocumentId, Set<DocumentId>>> COMPANIONS =
      new Derived<>(project -> new ConcurrentHashMap<>());

  private Visibility() {}

  public static boolean sees(Project project, Document from, Document other) {
    if (from == other || other.isBuiltIn()) {
      return true;
    }
    PlatformFile api = project.apiFileOf(other);
    PlatformFile own = project.apiFileOf(from);
    String side = own != null ? own.side() : from.configuration().side();
    Platform platform = from.configuration().platform();
    if (api != null) {
      return fit(side, api.side()) && (own != null || platform.api().contains(api));
    }
    Path path = other.id().path();
    if (own != null || path == null || other.isDeclaration() || other.isLibrary()) {
      return true;
    }
    Platform theirs = other.configuration().platform();
    boolean isKin =
        platform.isNone()
            || theirs.isNone()
            || platform.extendsOrIs(theirs)
            || theirs.extendsOrIs(platform);
    return (isKin && !theirs.scopes().isProgram(path))
        || companionsOf(project, from).contains(other.id());
  }

  public static boolean sharesScope(Project project, Document from, Document other) {
    Path path = other.id().path();
    Scopes scopes = other.configuration().platform().scopes();
    if (from == other || path == null || other.isDeclaration() || !scopes.hasOwnTables()) {
      return sees(project, from, other);
    }
    return companionsOf(project, from).contains(other.id())
        || (project.lasting(LOADS).inRoot().contains(other.id()) && sees(project, from, other));
  }

  private static boolean fit(@Nullable String side, @Nullable String other) {
    return side == null || other == null || side.equals(other);
  }

  /** The files that run together with one: those that load it, and all that they and it load. */
  private static Set<DocumentId> companionsOf(Project project, Document from) {
    return project
        .derived(COMPANIONS)
        .computeIfAbsent(
            from.id(),
            id -> {
              Map<DocumentId, List<DocumentId>> loaders = project.lasting(LOADS).loaders();
              Set<DocumentId> above =
                  closure(List.of(id), each -> loaders.getOrDefault(each, List.of()));
              return closure(above, each -> loadedBy(project, each));
            });
  }

  private static Loads findLoads(Project project) {
    Map<DocumentId, List<DocumentId>> loaders = new HashMap<>();
    List<DocumentId> inRoot = new ArrayList<>();
    for (Document document : project.documents()) {
      Path path = document.id().path();
      if (path != null && document.configuration().platform().scopes().runsInRoot(path)) {
        inRoot.add(document.id());
      }
      for (Loaders.Reference reference : Loaders.referencesIn(document)) {
        project
            .resolveScript(document, reference.path())
            .ifPresent(
                script -> {
                  loaders
                      .computeIfAbsent(script.id(), unused -> new ArrayList<>())
                      .add(document.id());
                  if (reference.isIntoRoot()) {
                    inRoot.add(script.id());
                  }
                });
      }
    }
    return new Loads(loaders, closure(inRoot, each -> loadedBy(project, each)));
  }

  private static List<DocumentId> loadedBy(Project project, DocumentId id) {
    return project.document(id).stream()
        .flatMap(
            loader ->
                Loaders.referencesIn(loader).stream()
                    .flatMap(reference -> project.resolveScript(loader, reference.path()).stream()))
        .map(Document::id)
        .toList();
  }

  private static Set<DocumentId> closure(
      Collection<DocumentId> start, Function<DocumentId, List<DocumentId>> next) {
    Set<DocumentId> reached = new HashSet<>(start);
    Deque<DocumentId> waiting = new ArrayDeque<>(reached);
    while (!waiting.isEmpty()) {
      next.apply(waiting.remove()).stream().filter(reached::add).forEach(waiting::add);
    }
    return reached;
  }
}
