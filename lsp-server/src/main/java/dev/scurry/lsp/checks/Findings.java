package dev.scurry.lsp.checks;

import dev.scurry.lsp.checks.source.Damage;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.settings.Severity;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The document that is being checked, and what the checks have found in it so far. */
public final class Findings {
  private final Project project;
  private final Document document;
  private final Semantics semantics;
  private final Silencers silencers;
  private final Map<Kind, List<Node>> nodes = new EnumMap<>(Kind.class);
  private final Set<Span> places = new HashSet<>();
  private final List<Finding> found = new ArrayList<>();
  private final Clusters clusters = new Clusters();

  Findings(Semantics semantics, Document document) {
    this.project = semantics.project();
    this.document = document;
    this.semantics = semantics;
    this.silencers = new Silencers(document);
    collect(document.tree().root());
  }

  public Project project() {
    return project;
  }

  public Document document() {
    return document;
  }

  public Semantics semantics() {
    return semantics;
  }

  public Clusters clusters() {
    return clusters;
  }

  /** The nodes of a kind, in order. One walk serves all checks. Of tokens, it keeps only names. */
  public List<Node> nodes(Kind kind) {
    return nodes.getOrDefault(kind, List.of());
  }

  /** Whether an earlier check has reported this very node, and so knew better. */
  public boolean hasReported(Node node) {
    return places.contains(Span.of(node));
  }

  /** The line of a node, counted from 1, for messages. */
  public int lineOf(Node node) {
    return document.lines().line(node.start()) + 1;
  }

  public Finding report(Code code, Node node, String message, Fix... fixes) {
    return report(code, Span.of(node), message, fixes);
  }

  public Finding report(Code code, Span span, String message, Fix... fixes) {
    Finding finding = new Finding(document, code, span, message, List.of(fixes));
    places.add(span);
    if (!silencers.silence(code, span.start()) && !followsFromAnError(code, span)) {
      found.add(finding);
    }
    return finding;
  }

  int count() {
    return found.size();
  }

  List<Diagnostic> diagnostics() {
    clusters.soften(found);
    return found.stream()
        .map(Finding::toDiagnostic)
        .filter(diagnostic -> diagnostic.severity() != Severity.OFF)
        .toList();
  }

  private boolean followsFromAnError(Code code, Span span) {
    return code.defaultSeverity() != Severity.ERROR && Damage.reaches(document, span.start());
  }

  private void collect(Node node) {
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      if (!child.kind().isToken() || child.is(Kind.NAME)) {
        nodes.computeIfAbsent(child.kind(), unused -> new ArrayList<>()).add(child);
        collect(child);
      }
    }
  }
}
