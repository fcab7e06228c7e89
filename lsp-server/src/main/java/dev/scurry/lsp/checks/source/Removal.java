package dev.scurry.lsp.checks.source;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.text.LineIndex;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Takes out statements or members, and keeps those on either side apart. */
public final class Removal {
  private static final Set<Kind> SEPARATORS =
      EnumSet.of(Kind.SEMICOLON, Kind.COMMA, Kind.COLON, Kind.LEFT_BRACE, Kind.ATTRIBUTES_OPEN);

  /** Tokens that can start a statement or a member, and can also continue an expression. */
  private static final Set<Kind> CONTINUATIONS =
      EnumSet.of(
          Kind.LEFT_PAREN,
          Kind.LEFT_BRACKET,
          Kind.LEFT_BRACE,
          Kind.MINUS,
          Kind.PLUS_PLUS,
          Kind.MINUS_MINUS);

  private Removal() {}

  public static List<Edit> of(Document document, Node node) {
    return of(document, node, node);
  }

  /** Removes two siblings and all between them. */
  public static List<Edit> of(Document document, Node first, Node last) {
    Edit deletion = new Edit(withItsLines(document, new Span(first.start(), last.end())), "");
    Node before = first.previousToken();
    Node after = last.nextToken();
    if (before == null
        || after == null
        || SEPARATORS.contains(before.kind())
        || !CONTINUATIONS.contains(after.kind())) {
      return List.of(deletion);
    }
    return List.of(Edit.insert(before.end(), first.hasParent(Kind.TABLE) ? "," : ";"), deletion);
  }

  /** The span's whole lines, if nothing else is on them. */
  private static Span withItsLines(Document document, Span span) {
    LineIndex lines = document.lines();
    int start = lines.lineStart(lines.line(span.start()));
    int lastLine = lines.line(span.end());
    String text = document.text();
    boolean alone =
        text.substring(start, span.start()).isBlank()
            && text.substring(span.end(), Math.max(span.end(), lines.lineEnd(lastLine))).isBlank();
    return alone ? new Span(start, lines.offset(lastLine + 1, 0)) : span;
  }
}
