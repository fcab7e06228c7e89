package dev.scurry.lsp.checks.source;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.ast.Expr;

/** The families of binary operators. */
public final class OperatorKinds {
  private OperatorKinds() {}

  public static boolean isLogical(Kind operator) {
    return operator == Kind.AND_AND || operator == Kind.OR_OR;
  }

  public static boolean isArithmetic(Kind operator) {
    return switch (operator) {
      case PLUS, MINUS, STAR, SLASH, PERCENT, SHIFT_LEFT, SHIFT_RIGHT, UNSIGNED_SHIFT_RIGHT -> true;
      default -> false;
    };
  }

  public static boolean isBitwise(Kind operator) {
    return operator == Kind.AMPERSAND || operator == Kind.PIPE || operator == Kind.CARET;
  }

  public static boolean isEquality(Kind operator) {
    return operator == Kind.EQUAL || operator == Kind.NOT_EQUAL;
  }

  public static boolean isOrdering(Kind operator) {
    return switch (operator) {
      case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL -> true;
      default -> false;
    };
  }

  /** Whether it compares, with no parentheses around it. */
  public static boolean isComparison(Expr expression) {
    return expression instanceof Expr.Binary binary
        && (isEquality(binary.firstOperator()) || isOrdering(binary.firstOperator()));
  }

  /** Whether an expression can stand beside {@code ==} without parentheses, in every dialect. */
  public static boolean bindsTighterThanComparison(Expr expression) {
    return switch (expression.kind()) {
      case BINARY -> isArithmetic(new Expr.Binary(expression.node()).firstOperator());
      case CONDITIONAL, ASSIGNMENT, SEQUENCE, DELEGATION, LAMBDA -> false;
      default -> true;
    };
  }
}
