package dev.scurry.lsp.format;

import static java.util.Objects.requireNonNull;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The spaces on which houses differ, such as those of {@code f( a )}. A file's majority decides.
 */
final class HouseStyle {
  /** Fewer gaps than this may be slips. */
  private static final int FEWEST_VOTES = 3;

  private enum Gap {
    IN_CALL(true),
    IN_PARAMETERS(true),
    IN_HEADER(true),
    IN_GROUP(true),
    IN_INDEX(false),
    IN_ARRAY(false),
    IN_TABLE(false),
    IN_BLOCK(false),
    IN_EMPTY_PARENTHESES(false),
    IN_EMPTY_BRACKETS(false),
    IN_EMPTY_BRACES(false),
    BEFORE_ARGUMENTS(false),
    BEFORE_PARAMETERS(false),
    BEFORE_NAMELESS_PARAMETERS(false),
    BEFORE_HEADER(false),
    BEFORE_BODY(false),
    BEFORE_CASE_COLON(false),
    AROUND_DEFAULT_VALUE(false),
    AFTER_NOT(false);

    /** Where one of these is rare, it follows the others. */
    final boolean isInParentheses;

    Gap(boolean isInParentheses) {
      this.isInParentheses = isInParentheses;
    }
  }

  private static final class Votes {
    int spaced;
    int tight;

    void add(boolean isSpaced) {
      spaced += isSpaced ? 1 : 0;
      tight += isSpaced ? 0 : 1;
    }

    boolean areSpaced(boolean usually) {
      boolean isUndecided = spaced == tight || Math.max(spaced, tight) < FEWEST_VOTES;
      return isUndecided ? usually : spaced > tight;
    }
  }

  private final Map<Gap, Votes> votes = new EnumMap<>(Gap.class);
  private final Votes inParentheses = new Votes();

  HouseStyle(List<Piece> pieces) {
    for (Piece piece : pieces) {
      Gap gap = gapBefore(piece);
      // More than one blank is padding, and says nothing of the style.
      if (gap != null && piece.oldLead.length() <= 1) {
        boolean isSpaced = !piece.oldLead.isEmpty();
        votes.computeIfAbsent(gap, unused -> new Votes()).add(isSpaced);
        if (gap.isInParentheses) {
          inParentheses.add(isSpaced);
        }
      }
    }
  }

  /** Whether a space stands before the piece, given whether one does in Scurry's own style. */
  boolean spaces(Piece piece, boolean usually) {
    Gap gap = gapBefore(piece);
    if (gap == null) {
      return usually;
    }
    boolean otherwise = gap.isInParentheses ? inParentheses.areSpaced(usually) : usually;
    Votes own = votes.get(gap);
    return own == null ? otherwise : own.areSpaced(otherwise);
  }

  private static @Nullable Gap gapBefore(Piece piece) {
    Node left = piece.previous == null ? null : piece.previous.token;
    Node right = piece.token;
    if (piece.startsLine || left == null || right == null) {
      return null;
    }
    if (Levels.isOpener(left) && Levels.isCloser(right)) {
      return switch (left.kind()) {
        case LEFT_PAREN -> Gap.IN_EMPTY_PARENTHESES;
        case LEFT_BRACKET -> Gap.IN_EMPTY_BRACKETS;
        case LEFT_BRACE -> Gap.IN_EMPTY_BRACES;
        default -> null;
      };
    }
    if (Levels.isOpener(left)) {
      return right.is(Kind.SEMICOLON) ? null : inside(left);
    }
    if (Levels.isCloser(right)) {
      return left.is(Kind.SEMICOLON) && right.is(Kind.RIGHT_PAREN) ? null : inside(right);
    }
    if (isDefaultSign(left) || isDefaultSign(right)) {
      return Gap.AROUND_DEFAULT_VALUE;
    }
    return left.is(Kind.BANG) ? Gap.AFTER_NOT : before(right, left);
  }

  private static @Nullable Gap inside(Node bracket) {
    return switch (requireNonNull(bracket.parent()).kind()) {
      case CALL, RAW_CALL -> Gap.IN_CALL;
      case PARAMETERS, FREE_VARIABLES -> Gap.IN_PARAMETERS;
      case PARENTHESIZED -> Gap.IN_GROUP;
      case INDEX, VARARG, COMPUTED_SLOT, ENVIRONMENT -> Gap.IN_INDEX;
      case ARRAY -> Gap.IN_ARRAY;
      case TABLE, INITIALIZER, ENUM_DECLARATION -> Gap.IN_TABLE;
      case ATTRIBUTES -> null;
      default ->
          bracket.is(Kind.LEFT_BRACE) || bracket.is(Kind.RIGHT_BRACE)
              ? Gap.IN_BLOCK
              : Gap.IN_HEADER;
    };
  }

  private static @Nullable Gap before(Node token, Node left) {
    Kind parent = requireNonNull(token.parent()).kind();
    return switch (token.kind()) {
      case COLON -> parent == Kind.CASE_CLAUSE ? Gap.BEFORE_CASE_COLON : null;
      case LEFT_BRACE -> parent == Kind.BLOCK && left.is(Kind.RIGHT_PAREN) ? Gap.BEFORE_BODY : null;
      case LEFT_PAREN ->
          switch (parent) {
            case CALL -> Gap.BEFORE_ARGUMENTS;
            case PARAMETERS ->
                switch (left.kind()) {
                  case AT -> null;
                  case FUNCTION -> Gap.BEFORE_NAMELESS_PARAMETERS;
                  default -> Gap.BEFORE_PARAMETERS;
                };
            case PARENTHESIZED, FREE_VARIABLES, RAW_CALL -> null;
            default -> Gap.BEFORE_HEADER;
          };
      default -> null;
    };
  }

  private static boolean isDefaultSign(Node token) {
    return token.is(Kind.ASSIGN) && token.hasParent(Kind.PARAMETER);
  }
}
