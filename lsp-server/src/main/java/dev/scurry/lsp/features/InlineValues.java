package dev.scurry.lsp.features;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.Bindings;
import dev.scurry.syntax.binding.LocalVariable;
import dev.scurry.text.LineIndex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The variables whose values an editor shows beside the code while the debugger is stopped: those
 * of the stopped function that are in scope, on the lines that it has reached. The editor looks
 * them up by name, so nothing is evaluated.
 */
public final class InlineValues {
  public record Lookup(Span span, String name) {}

  private record Shown(int line, LocalVariable variable) {}

  private final LineIndex lines;
  private final Bindings bindings;
  private final Span range;
  private final Set<LocalVariable> live;
  private final Set<Shown> shown = new HashSet<>();
  private final List<Lookup> lookups = new ArrayList<>();

  private InlineValues(Document document, Span range, int stop) {
    this.lines = document.lines();
    this.bindings = document.bindings();
    this.range = range;
    this.live = new HashSet<>(bindings.visibleAt(stop));
  }

  /**
   * @param stop anywhere on the line where execution stands, up to its statement
   */
  public static List<Lookup> in(Document document, Span visible, int stop) {
    Node token = document.tree().tokenAt(stop);
    LineIndex lines = document.lines();
    int end = Math.min(visible.end(), lines.lineEnd(lines.line(stop)));
    InlineValues values = new InlineValues(document, new Span(visible.start(), end), token.start());
    values.collect(frameOf(token));
    return values.lookups;
  }

  /** A function's header runs in the frame around it. */
  private static Node frameOf(Node token) {
    Node inner = token;
    for (Node node = token.parent(); node != null; node = node.parent()) {
      if (node.kind().isFunction() && (inner.kind().isStatement() || inner.kind().isExpression())) {
        return node;
      }
      inner = node;
    }
    return inner;
  }

  private void collect(Node node) {
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      if (!Span.of(child).touches(range) || child.kind().isFunction()) {
        continue;
      }
      boolean isName = child.is(Kind.NAME) || child.is(Kind.IDENTIFIER);
      LocalVariable variable = isName ? bindings.variable(child) : null;
      if (variable != null
          && live.contains(variable)
          && shown.add(new Shown(lines.line(child.start()), variable))) {
        lookups.add(new Lookup(Span.of(child), variable.name()));
      }
      collect(child);
    }
  }
}
