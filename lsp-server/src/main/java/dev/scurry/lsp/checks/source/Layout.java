package dev.scurry.lsp.checks.source;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;

/** How source text is laid out, for fixes that must match it and messages that quote it. */
public final class Layout {
  private static final int MAX_QUOTED = 60;

  private Layout() {}

  /** Source for a message: in quotes, short and on one line. */
  public static String quote(Node node) {
    String text = node.text().replaceAll("\\s+", " ");
    String brief = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return text.endsWith("\"") || text.endsWith("'") ? brief : "'" + brief + "'";
  }

  public static String lineBreak(Document document) {
    return document.text().startsWith("\r\n", document.lines().lineEnd(0)) ? "\r\n" : "\n";
  }

  /** The indentation of the line that holds the offset. */
  public static String indentation(Document document, int offset) {
    String line = document.lines().lineText(document.lines().line(offset));
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  /** What would part a statement from a new one before it: a line break, if it starts its line. */
  public static String gapBefore(Document document, Node statement) {
    boolean startsLine = statement.fullStart() == 0 || statement.leadingTrivia().contains("\n");
    return startsLine ? lineBreak(document) + indentation(document, statement.start()) : " ";
  }

  /** Whether statements can be added or removed here, unlike in the bare body of an {@code if}. */
  public static boolean isInAList(Node statement) {
    return statement.hasParent(Kind.BLOCK)
        || statement.hasParent(Kind.FILE)
        || statement.hasParent(Kind.CASE_CLAUSE);
  }

  /** Whether text inserted at the offset would be outside every string and comment. */
  public static boolean startsBetweenTokens(Document document, int offset) {
    Node token = document.tree().tokenAt(offset);
    return offset <= token.start()
        && token.leadingComments().stream()
            .noneMatch(comment -> comment.start() < offset && offset < comment.end());
  }
}
