package dev.scurry.lsp.format;

import static java.util.Objects.requireNonNull;

import dev.scurry.syntax.Comment;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a tree into pieces and decides how far each line is indented.
 *
 * <p>A line is indented from the line on which its construct began, not by counting open brackets.
 * So a function literal in a call adds one level, though two brackets are open.
 */
final class Levels {
  private static final int OUTSIDE_BRACKETS = -1;

  private final String text;
  private final List<Piece> pieces = new ArrayList<>();

  /** The level from which a construct that begins here is indented. */
  private int anchor;

  private Levels(String text) {
    this.text = text;
  }

  static List<Piece> of(SyntaxTree tree) {
    Levels levels = new Levels(tree.text());
    for (Node child : tree.root().children()) {
      levels.visit(child, 0);
    }
    return levels.pieces;
  }

  /** Adds a node that has that level if it starts a line. Returns the anchor at its first token. */
  private int visit(Node node, int level) {
    if (node.kind().isToken()) {
      addToken(node, level);
      return anchor;
    }
    Node first = requireNonNull(node.firstChild());
    int start = visit(first, level);
    int base = start;
    int bracket = isOpener(first) ? start : OUTSIDE_BRACKETS;
    for (Node child = first.nextSibling(); child != null; child = child.nextSibling()) {
      if (isCloser(child)) {
        addToken(child, bracket);
        anchor = bracket;
        bracket = OUTSIDE_BRACKETS;
      } else if (bracket != OUTSIDE_BRACKETS) {
        visit(child, bracket + 1);
      } else {
        if (child.is(Kind.BLOCK) || child.is(Kind.CLASS_BODY)) {
          // However many lines the header took, its body is indented from the first.
          anchor = base;
        }
        int childStart = visit(child, staysLevel(node, child) ? base : base + 1);
        if (isOpener(child)) {
          bracket = childStart;
        } else if (child.is(Kind.BRANCH)) {
          base = childStart;
        }
      }
    }
    return start;
  }

  /** Whether a child on a new line stands under the start of its parent, and not further in. */
  private boolean staysLevel(Node parent, Node child) {
    if (parent.is(Kind.BINARY)) {
      return isFirstOnLine(parent.start()) && !parent.hasParent(Kind.EXPRESSION_STATEMENT);
    }
    Node previous = requireNonNull(child.previousSibling());
    return switch (child.kind()) {
      case ELSE, WHILE, CATCH_CLAUSE, LEFT_BRACE, LEFT_PAREN, CLASS_BODY, INITIALIZER -> true;
      case PARAMETERS, CALL, SEMICOLON -> true;
      case BLOCK -> !parent.is(Kind.CASE_CLAUSE) || previous.is(Kind.COLON);
      case TABLE, ARRAY -> previous.kind().isAssignmentOperator() || parent.kind().isMember();
      // An `if` on the line after `else` may be meant as a link of the chain or as a nested one.
      case BRANCH -> !standsFurtherIn(child.start(), previous.start());
      default -> parent.kind().isMember() && startsMember(previous);
    };
  }

  private static boolean startsMember(Node previous) {
    return previous.is(Kind.ATTRIBUTES) || previous.is(Kind.STATIC);
  }

  private void addToken(Node token, int level) {
    for (Comment comment : token.leadingComments()) {
      boolean inside = isCloser(token) || endsPreviousClause(comment, token);
      add(comment.start(), comment.end(), null, inside ? level + 1 : level);
    }
    add(token.start(), token.end(), token, level);
  }

  /** A comment before a label or {@code else} is about what precedes it if it stands further in. */
  private boolean endsPreviousClause(Comment comment, Node token) {
    boolean startsClause = token.is(Kind.CASE) || token.is(Kind.DEFAULT) || token.is(Kind.ELSE);
    return startsClause && standsFurtherIn(comment.start(), token.start());
  }

  private void add(int start, int end, @Nullable Node token, int level) {
    int gapStart = pieces.isEmpty() ? 0 : pieces.get(pieces.size() - 1).end;
    Piece piece = new Piece(text, gapStart, start, end, token, level);
    pieces.add(piece);
    if (piece.startsLine) {
      anchor = level;
    }
  }

  /** Whether the author began lines at both offsets, and indented the first one more. */
  private boolean standsFurtherIn(int offset, int other) {
    return isFirstOnLine(offset) && isFirstOnLine(other) && oldColumn(offset) > oldColumn(other);
  }

  private int oldColumn(int offset) {
    return Columns.after(0, text, text.lastIndexOf('\n', offset) + 1, offset);
  }

  private boolean isFirstOnLine(int offset) {
    int before = offset - 1;
    while (before >= 0 && Piece.isBlank(text.charAt(before))) {
      before--;
    }
    return before < 0 || text.charAt(before) == '\n';
  }

  private static boolean isOpener(Node node) {
    return switch (node.kind()) {
      case LEFT_PAREN, LEFT_BRACKET, LEFT_BRACE, ATTRIBUTES_OPEN -> true;
      default -> false;
    };
  }

  private static boolean isCloser(Node node) {
    return switch (node.kind()) {
      case RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE, ATTRIBUTES_CLOSE -> true;
      default -> false;
    };
  }
}
