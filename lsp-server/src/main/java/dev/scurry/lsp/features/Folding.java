package dev.scurry.lsp.features;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Comment;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.text.LineIndex;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The runs of lines that can be folded. A closing bracket stays in view. */
public final class Folding {
  /** What is folded away. */
  public enum Content {
    CODE,
    COMMENT,
    REGION
  }

  /** Lines count from 0. The first stays in view. */
  public record Fold(int firstLine, int lastLine, Content content) {}

  private static final Pattern REGION_MARK = Pattern.compile("(?://\\s*#?|#)(end)?region\\b");

  private final LineIndex lines;

  /** Editors keep one fold for each first line. */
  private final Map<Integer, Fold> folds = new TreeMap<>();

  private final Deque<Integer> openRegions = new ArrayDeque<>();

  private Folding(LineIndex lines) {
    this.lines = lines;
  }

  /** The folds in order. If there are more than the limit, the longest are kept. */
  public static List<Fold> of(Document document, long limit) {
    Folding folding = new Folding(document.lines());
    folding.visit(document.tree().root());
    return folding.folds.values().stream()
        .sorted(Comparator.comparingInt(fold -> fold.firstLine() - fold.lastLine()))
        .limit(limit)
        .sorted(Comparator.comparingInt(Fold::firstLine))
        .toList();
  }

  private void visit(Node node) {
    if (node.kind().isToken()) {
      foldComments(node);
    }
    switch (node.kind()) {
      case BLOCK, CLASS_BODY, TABLE, ARRAY, INITIALIZER, ATTRIBUTES, CALL, PARAMETERS ->
          foldBrackets(node, node);
      case SWITCH_STATEMENT, ENUM_DECLARATION -> {
        Node brace = node.child(Kind.LEFT_BRACE);
        foldBrackets(brace == null ? node : brace, node);
      }
      case CASE_CLAUSE, STRING ->
          add(lines.line(node.start()), lines.line(node.end()), Content.CODE);
      default -> {}
    }
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      visit(child);
    }
  }

  private void foldBrackets(Node opening, Node whole) {
    int first = lines.line(opening.start());
    int last = lines.line(whole.end());
    if (last > first) {
      add(headerLine(opening), last - 1, Content.CODE);
    }
  }

  /** A brace on a line of its own folds from the line that it belongs to. */
  private int headerLine(Node opening) {
    int line = lines.line(opening.start());
    Node before = opening.previousSibling();
    boolean continues =
        before != null
            && lines.line(before.end()) == line - 1
            && !before.kind().isStatement()
            && !before.is(Kind.LEFT_BRACE)
            && !opening.hasParent(Kind.ARRAY)
            && !opening.hasParent(Kind.CALL);
    return continues ? line - 1 : line;
  }

  private void foldComments(Node token) {
    int runStart = 0;
    int runEnd = -2;
    for (Comment comment : token.leadingComments()) {
      int line = lines.line(comment.start());
      Matcher mark = REGION_MARK.matcher(comment.text());
      boolean followsCode = token.fullStart() > 0 && lines.line(token.fullStart()) == line;
      if (comment.isBlock()) {
        add(line, lines.line(comment.end()), Content.COMMENT);
      } else if (mark.lookingAt()) {
        markRegion(line, mark.group(1) == null);
      } else if (!followsCode) {
        runStart = line == runEnd + 1 ? runStart : line;
        runEnd = line;
        add(runStart, runEnd, Content.COMMENT);
      }
    }
  }

  private void markRegion(int line, boolean opens) {
    if (opens) {
      openRegions.push(line);
    } else if (!openRegions.isEmpty()) {
      add(openRegions.pop(), line, Content.REGION);
    }
  }

  private void add(int first, int last, Content content) {
    if (last > first) {
      Fold fold = new Fold(first, last, content);
      folds.merge(first, fold, (a, b) -> a.lastLine() >= b.lastLine() ? a : b);
    }
  }
}
