package dev.scurry.lsp.format;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;

/** Whether a space stands between two neighbours on a line. There is one unless a rule says no. */
final class Spacing {
  private Spacing() {}

  static boolean separates(Piece left, Piece right, String text) {
    if (right.token == null) {
      return !text.startsWith("/*", right.start) || !opens(left);
    }
    if (left.token == null) {
      return !closes(right);
    }
    if (isAuthorsChoice(left.token, right.token)) {
      return left.end < right.start;
    }
    if (left.is(Kind.SEMICOLON) && right.is(Kind.SEMICOLON)) {
      return leavesOutOnlyTheCondition(left.token);
    }
    boolean isEmptyPair = left.is(Kind.LEFT_BRACE) && right.is(Kind.RIGHT_BRACE);
    boolean clings = clingsToNext(left.token) || clingsToPrevious(right.token);
    return !(opens(left) || closes(right) || isEmptyPair || clings);
  }

  private static boolean opens(Piece piece) {
    return piece.is(Kind.LEFT_PAREN) || piece.is(Kind.LEFT_BRACKET);
  }

  private static boolean closes(Piece piece) {
    return piece.is(Kind.RIGHT_PAREN)
        || piece.is(Kind.RIGHT_BRACKET)
        || piece.is(Kind.COMMA)
        || piece.is(Kind.SEMICOLON);
  }

  private static boolean isAuthorsChoice(Node left, Node right) {
    return switch (left.kind()) {
      // Joined, `1 .tostring()` and `- -x` would be other tokens.
      case INTEGER, FLOAT -> right.is(Kind.DOT);
      case MINUS ->
          left.hasParent(Kind.UNARY) && (right.is(Kind.MINUS) || right.is(Kind.MINUS_MINUS));
      // These are often written as calls.
      case TYPEOF, CLONE, RESUME, THROW -> right.is(Kind.LEFT_PAREN);
      default -> false;
    };
  }

  /** Tells {@code for (i = 0; ; i++)} from {@code for (;;)}. */
  private static boolean leavesOutOnlyTheCondition(Node semicolon) {
    Node previous = semicolon.previousSibling();
    return semicolon.hasParent(Kind.FOR_STATEMENT)
        && previous != null
        && !previous.is(Kind.LEFT_PAREN);
  }

  static boolean clingsToNext(Node token) {
    return switch (token.kind()) {
      case DOT, DOUBLE_COLON, AT, BANG, TILDE -> true;
      case MINUS -> token.hasParent(Kind.UNARY);
      case PLUS_PLUS, MINUS_MINUS -> token.hasParent(Kind.PREFIX_UPDATE);
      default -> false;
    };
  }

  private static boolean clingsToPrevious(Node token) {
    return switch (token.kind()) {
      case DOT -> true;
      case DOUBLE_COLON -> !token.hasParent(Kind.ROOT_ACCESS);
      case LEFT_PAREN -> token.hasParent(Kind.CALL) || token.hasParent(Kind.PARAMETERS);
      case LEFT_BRACKET -> !token.hasParent(Kind.ARRAY) && !token.hasParent(Kind.COMPUTED_SLOT);
      case COLON -> token.hasParent(Kind.CASE_CLAUSE) || token.hasParent(Kind.COMPUTED_SLOT);
      case PLUS_PLUS, MINUS_MINUS -> token.hasParent(Kind.POSTFIX_UPDATE);
      default -> false;
    };
  }
}
