package dev.scurry.lsp.features.rename;

import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.concurrent.Cancellation;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** How much is known of the program that runs a project's scripts, and so of the names it has. */
enum HostKnowledge {
  /** The scripts use nothing but each other and the standard library. */
  NONE,
  /** Declaration files have every global that the scripts call. */
  DECLARED,
  /** The scripts call globals that nothing declares. */
  UNKNOWN;

  private static final Derived<Project, HostKnowledge> OF_PROJECT =
      new Derived<>(HostKnowledge::find);

  /** The bare and {@code ::} names that a file calls or takes a member of. */
  private static final Derived<Document, Map<String, Node>> ROOTS =
      new Derived<>(HostKnowledge::rootsIn);

  static HostKnowledge of(Project project) {
    return project.derived(OF_PROJECT);
  }

  private static HostKnowledge find(Project project) {
    Semantics semantics = Semantics.of(project);
    Set<String> seen = new HashSet<>();
    HostKnowledge host = NONE;
    for (Document document : project.documents()) {
      Cancellation.check();
      if (document.isDeclaration()) {
        if (document.text().contains("@partial")) {
          return UNKNOWN;
        }
        host = DECLARED;
        continue;
      }
      for (Map.Entry<String, Node> root : document.derived(ROOTS).entrySet()) {
        if (seen.add(root.getKey())
            && semantics.resolve(document, root.getValue()).declarations().isEmpty()) {
          return UNKNOWN;
        }
      }
    }
    return host;
  }

  private static Map<String, Node> rootsIn(Document document) {
    Map<String, Node> roots = new LinkedHashMap<>();
    collect(document.tree().root(), document, roots);
    return roots;
  }

  private static void collect(Node node, Document document, Map<String, Node> roots) {
    Node head = node.is(Kind.CHAIN) ? node.firstChild() : null;
    Node name =
        (head != null && (head.is(Kind.NAME) || head.is(Kind.ROOT_ACCESS)))
            ? NamePaths.nameToken(head)
            : null;
    if (name != null && document.bindings().variable(name) == null) {
      roots.putIfAbsent(name.text(), name);
    }
    node.children().forEach(child -> collect(child, document, roots));
  }
}
