package dev.scurry.compiler;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqString;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.ast.Expr;
import org.jspecify.annotations.Nullable;

/** Reads the expressions that spell out their value. */
final class Scalars {
  private Scalars() {}

  /** The value of a literal or a negated number; null for any other expression. */
  static @Nullable Object valueOf(Expr expression) {
    return switch (expression.kind()) {
      case INTEGER -> (Object) ((Expr.IntegerLiteral) expression).value();
      case FLOAT -> (Object) ((Expr.FloatLiteral) expression).value();
      case STRING -> SqString.wrap(((Expr.StringLiteral) expression).value());
      case TRUE -> true;
      case FALSE -> false;
      case NULL -> Null.NULL;
      case UNARY -> negated((Expr.Unary) expression);
      default -> null;
    };
  }

  private static @Nullable Object negated(Expr.Unary unary) {
    if (unary.operator() == Kind.MINUS && unary.operand() instanceof Expr.IntegerLiteral integer) {
      return -integer.value();
    }
    if (unary.operator() == Kind.MINUS && unary.operand() instanceof Expr.FloatLiteral number) {
      return -number.value();
    }
    return null;
  }
}
