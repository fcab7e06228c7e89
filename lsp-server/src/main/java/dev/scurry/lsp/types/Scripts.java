package dev.scurry.lsp.types;

import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Loaders;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What loaders load. */
final class Scripts {
  private record Request(Document from, String path) {}

  private static final Derived<Project, Map<Request, Optional<Document>>> RESOLVED =
      new Derived<>(project -> new ConcurrentHashMap<>());

  private final Inference in;
  private final Map<Document, Set<Document>> loaded = new HashMap<>();

  Scripts(Inference inference) {
    this.in = inference;
  }

  /** The script that a call's first argument names, alone or at the end of a sum. */
  @Nullable Document loadedBy(Node call) {
    Node argument = Paths.argument(call, 0);
    Node path = argument != null && argument.is(Kind.BINARY) ? argument.lastChild() : argument;
    if (path == null || !path.is(Kind.STRING)) {
      return null;
    }
    return in.project
        .derived(RESOLVED)
        .computeIfAbsent(
            new Request(in.catalog.documentOf(call), Paths.text(path)),
            request -> in.project.resolveScript(request.from(), request.path()))
        .map(in.catalog::enter)
        .orElse(null);
  }

  boolean loads(Document from, Document script) {
    return loaded.computeIfAbsent(from, this::findLoaded).contains(script);
  }

  private Set<Document> findLoaded(Document from) {
    Set<Document> scripts = new HashSet<>();
    for (String loader : Loaders.names(from.configuration())) {
      for (Occurrence use : in.catalog.find(from, Relation.CALLED, loader)) {
        Node call = Paths.nextLink(Paths.expressionOf(in.catalog.token(use)));
        Document script = call == null ? null : loadedBy(call);
        if (script != null) {
          scripts.add(script);
        }
      }
    }
    return scripts;
  }

  /** In Battle Brothers a path stands for the slot that is named like its file. */
  Type objectNamedBy(Node call) {
    Document script = loadedBy(call);
    if (script == null) {
      return Type.UNKNOWN;
    }
    List<Occurrence> slots = in.catalog.find(script, Relation.GLOBAL, script.id().stem());
    return slots.isEmpty()
        ? Type.UNKNOWN
        : in.slots.typeOf(in.declaration(in.catalog.token(slots.get(0))));
  }

  /** The slots that running a script makes in its {@code this}. */
  List<Declaration> topLevelSlots(Document script) {
    return in.catalog.find(script, Relation.OWN, Relation.ANY).stream()
        .map(in.catalog::token)
        .filter(token -> Paths.enclosingFunction(token).is(Kind.FILE))
        .map(in::declaration)
        .toList();
  }
}
