package dev.scurry.lsp.checks;

import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Severity;
import dev.scurry.lsp.workspace.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The document that is being checked, and what the checks have found in it so far. */
final class Findings {
  private final Project project;
  private final Document document;
  private final Semantics semantics;
  private final Silencers silencers;
  private final Map<Kind, List<Node>> nodes = new EnumMap<>(Kind.class);
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  Findings(Project project, Document document) {
    this.project = project;
    this.document = document;
    this.semantics = Semantics.cautious(project);
    this.silencers = new Silencers(document);
    collect(document.tree().root());
  }

  Project project() {
    return project;
  }

  Document document() {
    return document;
  }

  Semantics semantics() {
    return semantics;
  }

  /** The nodes of a kind, in order. One walk serves all checks. Of tokens, it keeps only names. */
  List<Node> nodes(Kind kind) {
    return nodes.getOrDefault(kind, List.of());
  }

  /** The line of a node, counted from 1, for messages. */
  int lineOf(Node node) {
    return document.lines().line(node.start()) + 1;
  }

  void report(Code code, Node node, String message, Fix... fixes) {
    report(code, Span.of(node), message, fixes);
  }

  void report(Code code, Span span, String message, Fix... fixes) {
    Severity severity = severityOf(code);
    if (severity != Severity.OFF && !silencers.silence(code, span.start())) {
      diagnostics.add(new Diagnostic(code, severity, span, message, List.of(fixes)));
    }
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  private Severity severityOf(Code code) {
    return document.configuration().diagnostics().getOrDefault(code.id(), code.defaultSeverity());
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
