package dev.scurry.compiler;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.Numbers;
import dev.scurry.runtime.SqString;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.ast.Expr;
import org.jspecify.annotations.Nullable;

/** Reads the expressions that spell out their value. */
final class Scalars {
  private Scalars() {}

  /** The value of a literal or a negated number; null for any other expression. */
  static @Nullable Object valueOf(Expr expression, Numbers numbers) {
    return switch (expression.kind()) {
      case INTEGER -> (Object) numbers.integer(((Expr.IntegerLiteral) expression).value());
      case FLOAT -> numbers.real(((Expr.FloatLiteral) expression).wideValue());
      case STRING -> SqString.wrap(((Expr.StringLiteral) expression).value());
      case TRUE -> true;
      case FALSE -> false;
      case NULL -> Null.NULL;
      case UNARY -> negated((Expr.Unary) expression, numbers);
      default -> null;
    };
  }

  private static @Nullable Object negated(Expr.Unary unary, Numbers numbers) {
    if (unary.operator() == Kind.MINUS && unary.operand() instanceof Expr.IntegerLiteral integer) {
      return numbers.integer(-integer.value());
    }
    if (unary.operator() == Kind.MINUS && unary.operand() instanceof Expr.FloatLiteral number) {
      return numbers.real(-number.wideValue());
    }
    return null;
  }
}
