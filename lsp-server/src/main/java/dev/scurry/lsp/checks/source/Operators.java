package dev.scurry.lsp.checks.source;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.ast.Expr;

/** The families of binary operators. */
public final class Operators {
  private Operators() {}

  public static boolean isLogical(Kind operator) {
    return operator == Kind.AND_AND || operator == Kind.OR_OR;
  }

  public static boolean isArithmetic(Kind operator) {
    return switch (operator) {
      case PLUS, MINUS, STAR, SLASH, PERCENT, SHIFT_LEFT, SHIFT_RIGHT, UNSIGNED_SHIFT_RIGHT -> true;
      default -> false;
    };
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
