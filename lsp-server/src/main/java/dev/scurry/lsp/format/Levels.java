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
  private final String text;
  private final List<Piece> pieces = new ArrayList<>();

  /** From where a construct that begins here is indented. */
  private Indentation anchor = Indentation.MARGIN;

  private Stops stops = new Stops(null);

  /** Where the statement or member starts whose first token is yet to come, or else -1. */
  private int unitStart = -1;

  private Levels(String text) {
    this.text = text;
  }

  static List<Piece> of(SyntaxTree tree) {
    Levels levels = new Levels(tree.text());
    for (Node child : tree.root().children()) {
      levels.visit(child, Indentation.MARGIN);
    }
    return levels.pieces;
  }

  /** Adds a node that has that level if it starts a line. Returns the anchor at its first token. */
  private Indentation visit(Node node, Indentation level) {
    if (node.kind().isToken()) {
      addToken(node, level);
      return anchor;
    }
    Stops outer = stops;
    boolean isUnit = node.kind().isStatement() || node.kind().isMember();
    if (isUnit) {
      unitStart = node.start();
    }
    Indentation start = visitChildren(node, level);
    if (isUnit) {
      stops = outer;
    }
    return start;
  }

  private Indentation visitChildren(Node node, Indentation level) {
    Node first = requireNonNull(node.firstChild());
    Indentation start = visit(first, level);
    Indentation base = start;
    Node child = first.nextSibling();
    if (isOpener(first)) {
      child = visitBracket(first, start);
    }
    while (child != null) {
      if (child.is(Kind.BLOCK) || child.is(Kind.CLASS_BODY)) {
        // However many lines the header took, its body is indented from the first.
        anchor = base;
      }
      Indentation childStart = visit(child, staysLevel(node, child) ? base : base.deeper());
      if (child.is(Kind.BRANCH)) {
        base = childStart;
      }
      child = isOpener(child) ? visitBracket(child, childStart) : child.nextSibling();
    }
    return start;
  }

  /** Adds what follows an opening bracket, up to its closing one. Returns the node after that. */
  private @Nullable Node visitBracket(Node opener, Indentation level) {
    Stops outer = stops;
    stops = new Stops(pieces.get(pieces.size() - 1));
    Node child = requireNonNull(opener.nextSibling());
    for (; !isCloser(child); child = requireNonNull(child.nextSibling())) {
      visit(child, level.deeper());
    }
    addToken(child, level);
    anchor = level;
    stops = outer;
    return child.nextSibling();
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

  private void addToken(Node token, Indentation level) {
    List<Piece> comments = new ArrayList<>();
    for (Comment comment : token.leadingComments()) {
      boolean inside = isCloser(token) || endsPreviousClause(comment, token);
      comments.add(add(comment.start(), comment.end(), null, inside ? level.deeper() : level));
    }
    Piece piece = add(token.start(), token.end(), token, level);
    if (isCloser(token)) {
      stops.close(piece);
    } else {
      stops.add(piece, token);
    }
    if (token.start() == unitStart) {
      stops = new Stops(null);
    }
    if (piece.hang != null) {
      anchor = new Indentation(piece, 0);
    }
    comments.forEach(comment -> comment.hang = hangOf(comment, piece));
  }

  /** A comment may go on from the one that ends the line above, or stand over a line that hangs. */
  private static Piece.@Nullable Hang hangOf(Piece comment, Piece next) {
    Piece above = comment.previous;
    if (!comment.startsLine || above == null || comment.oldColumn > Columns.WIDEST) {
      return null;
    }
    if (comment.oldColumn == next.oldColumn && next.startsLine) {
      return next.hang;
    }
    if (above.token != null || above.oldColumn != comment.oldColumn) {
      return null;
    }
    return above.startsLine ? above.hang : new Piece.Hang(above, 0);
  }

  /** A comment before a label or {@code else} is about what precedes it if it stands further in. */
  private boolean endsPreviousClause(Comment comment, Node token) {
    boolean startsClause = token.is(Kind.CASE) || token.is(Kind.DEFAULT) || token.is(Kind.ELSE);
    return startsClause && standsFurtherIn(comment.start(), token.start());
  }

  private Piece add(int start, int end, @Nullable Node token, Indentation level) {
    Piece previous = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
    Piece piece = new Piece(text, previous, start, end, token);
    piece.indentation = level;
    pieces.add(piece);
    if (piece.startsLine) {
      anchor = level;
    }
    return piece;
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

  static boolean isOpener(Node node) {
    return switch (node.kind()) {
      case LEFT_PAREN, LEFT_BRACKET, LEFT_BRACE, ATTRIBUTES_OPEN -> true;
      default -> false;
    };
  }

  static boolean isCloser(Node node) {
    return switch (node.kind()) {
      case RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE, ATTRIBUTES_CLOSE -> true;
      default -> false;
    };
  }
}
