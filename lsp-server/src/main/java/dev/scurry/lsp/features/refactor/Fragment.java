package dev.scurry.lsp.features.refactor;

import static java.util.Objects.requireNonNull;

import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Selected code that can stand elsewhere: whole statements, or an expression that is only read.
 *
 * @param nodes neighbours in the tree. Several parts of an expression are the start of a chain, as
 *     {@code a.b} is of {@code a.b.c}
 * @param span with the comments that were selected around statements
 */
record Fragment(Document document, List<Node> nodes, Span span) {
  static Optional<Fragment> statements(Document document, Span selection) {
    Span span = trimmed(document, selection);
    for (Node node = document.tree().tokenAt(span.start()); node != null; node = node.parent()) {
      if (node.kind().isStatement() && Layout.isInAList(node) && span.contains(Span.of(node))) {
        List<Node> nodes = new ArrayList<>();
        for (Node next = node;
            next != null && next.kind().isStatement() && next.end() <= span.end();
            next = next.nextSibling()) {
          nodes.add(next);
        }
        Node after = requireNonNull(nodes.get(nodes.size() - 1).nextToken());
        if (span.start() >= node.fullStart()
            && span.end() <= after.start()
            && cutsNoComment(node, span.start())
            && cutsNoComment(after, span.end())) {
          return Optional.of(new Fragment(document, nodes, span));
        }
      }
    }
    return Optional.empty();
  }

  static Optional<Fragment> expression(Document document, Span selection) {
    Span span = trimmed(document, selection);
    Node node = document.tree().tokenAt(span.start());
    for (; node != null && node.start() == span.start(); node = node.parent()) {
      List<Node> nodes = node.end() == span.end() ? List.of(node) : startOfChain(node, span.end());
      if (node.kind().isExpression() && !nodes.isEmpty()) {
        return Optional.of(new Fragment(document, nodes, span)).filter(Fragment::isOnlyRead);
      }
    }
    return Optional.empty();
  }

  private static List<Node> startOfChain(Node node, int end) {
    if (!node.is(Kind.CHAIN) && !node.is(Kind.BINARY)) {
      return List.of();
    }
    List<Node> parts = node.children().stream().filter(part -> part.end() <= end).toList();
    Node last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
    boolean isWhole =
        last != null && last.end() == end && (last.kind().isLink() || last.kind().isExpression());
    return isWhole ? parts : List.of();
  }

  /**
   * A callee needs its receiver, a constant's value must be a literal, and a name gains nothing.
   */
  private boolean isOnlyRead() {
    boolean isWord = nodes.size() == 1 && (first().is(Kind.NAME) || first().kind().isKeyword());
    Node parent = requireNonNull(NamePaths.whole(last()).parent());
    return !isWord
        && !first().is(Kind.SEQUENCE)
        && !Uses.isWritten(last())
        && !Uses.isCalled(last())
        && !parent.is(Kind.DELETION)
        && !(parent.kind().isMember() && first().equals(Holders.memberName(parent)))
        && !(parent.is(Kind.CLASS_DECLARATION) || parent.is(Kind.FUNCTION_DECLARATION))
        && first().ancestor(Kind.CONST_DECLARATION) == null
        && first().ancestor(Kind.ENUM_DECLARATION) == null;
  }

  private static boolean cutsNoComment(Node next, int offset) {
    return next.leadingComments().stream()
        .noneMatch(comment -> comment.start() < offset && offset < comment.end());
  }

  private static Span trimmed(Document document, Span selection) {
    String text = document.text().substring(selection.start(), selection.end());
    int start = selection.end() - text.stripLeading().length();
    return new Span(start, start + text.strip().length());
  }

  Node first() {
    return nodes.get(0);
  }

  Node last() {
    return nodes.get(nodes.size() - 1);
  }

  boolean isExpression() {
    return !first().kind().isStatement();
  }

  boolean contains(Node node) {
    return span.contains(Span.of(node));
  }

  String text() {
    return document.text().substring(span.start(), span.end());
  }

  /** Whether it has such a node, in the functions that it defines too if {@code deep}. */
  boolean has(Predicate<Node> wanted, boolean deep) {
    return nodes.stream().anyMatch(node -> has(node, wanted, deep));
  }

  static boolean has(Node node, Predicate<Node> wanted, boolean deep) {
    return wanted.test(node)
        || ((deep || !node.kind().isFunction())
            && node.children().stream().anyMatch(child -> has(child, wanted, deep)));
  }

  /** The edit that puts other code here, kept apart from a word on either side. */
  Edit replacedBy(String code) {
    String text = document.text();
    boolean follows =
        span.start() > 0 && Character.isJavaIdentifierPart(text.charAt(span.start() - 1));
    boolean precedes =
        span.end() < text.length() && Character.isJavaIdentifierPart(text.charAt(span.end()));
    return new Edit(span, (follows ? " " : "") + code + (precedes ? " " : ""));
  }
}
