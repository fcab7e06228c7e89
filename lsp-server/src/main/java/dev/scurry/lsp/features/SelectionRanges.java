package dev.scurry.lsp.features;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Comment;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The steps by which a selection grows from the cursor to the whole file. */
public final class SelectionRanges {
  /** The steps are sent as nested JSON, which readers follow only so deep. */
  private static final int MAX_STEPS = 100;

  private final List<Span> spans = new ArrayList<>();
  private Span latest;

  private SelectionRanges(int offset) {
    latest = Span.at(offset);
  }

  /** Each span holds the next. The first is the file. */
  public static List<Span> at(Document document, int offset) {
    SelectionRanges ranges = new SelectionRanges(offset);
    Node token = Cursor.token(document, offset);
    for (Comment comment : token.leadingComments()) {
      ranges.grow(comment.start(), comment.end());
    }
    if (token.is(Kind.STRING)) {
      ranges.grow(token.start() + token.text().indexOf('"') + 1, token.end() - 1);
    }
    for (Node node = token; node != null; node = node.parent()) {
      ranges.growOver(node);
    }
    Span file = new Span(0, document.text().length());
    ranges.spans.remove(file);
    ranges.spans.add(file);
    Collections.reverse(ranges.spans);
    return ranges.spans;
  }

  private void growOver(Node node) {
    Node first = node.firstChild();
    Node last = node.lastChild();
    if (first != null && last != null && node.childCount() > 2 && isOpening(first)) {
      Node inside = first.nextSibling();
      grow(inside == null ? first.end() : inside.start(), last.fullStart());
    }
    Node chain = node.hasParent(Kind.CHAIN) ? node.parent() : null;
    if (!node.is(Kind.MEMBER_ACCESS)) {
      grow(node.start(), node.end());
    }
    // A chain is flat in the tree, but a.b, a.b() and a.b().c are each an expression.
    for (Node link = node; chain != null && link != null; link = link.nextSibling()) {
      grow(chain.start(), link.end());
    }
  }

  private static boolean isOpening(Node token) {
    return token.is(Kind.LEFT_PAREN) || token.is(Kind.LEFT_BRACKET) || token.is(Kind.LEFT_BRACE);
  }

  private void grow(int start, int end) {
    Span span = new Span(start, end);
    if (span.contains(latest) && !span.equals(latest) && spans.size() < MAX_STEPS) {
      spans.add(span);
      latest = span;
    }
  }
}
