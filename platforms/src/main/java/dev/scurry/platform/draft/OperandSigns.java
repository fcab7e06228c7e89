package dev.scurry.platform.draft;

import dev.scurry.platform.draft.Usage.Sign;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import org.jspecify.annotations.Nullable;

/** What a binary operator, and the value on its other side, show of an operand. */
final class OperandSigns {
  private OperandSigns() {}

  static void read(Node operand, Usage usage) {
    Node before = operand.previousSibling();
    if (before != null) {
      read(before.kind(), true, before.previousSibling(), usage);
    } else {
      Node after = operand.nextSibling();
      if (after != null) {
        read(after.kind(), false, after.nextSibling(), usage);
      }
    }
  }

  private static void read(Kind operator, boolean onRight, @Nullable Node otherNode, Usage usage) {
    Expr other = otherNode != null && otherNode.kind().isExpression() ? Expr.of(otherNode) : null;
    switch (operator) {
      case AND_AND, OR_OR -> usage.add(Sign.TESTED);
      case EQUAL, NOT_EQUAL -> liken(other, usage);
      case MINUS, STAR, SLASH, PERCENT, LESS, LESS_EQUAL, GREATER, GREATER_EQUAL -> {
        usage.add(Sign.ARITHMETIC);
        liken(other, usage);
      }
      case PLUS -> {
        // Anything can be added to a string.
        if (other instanceof Expr.IntegerLiteral || other instanceof Expr.FloatLiteral) {
          liken(other, usage);
        }
      }
      case PIPE, CARET, AMPERSAND, SHIFT_LEFT, SHIFT_RIGHT, UNSIGNED_SHIFT_RIGHT ->
          usage.add(Sign.INTEGER);
      case INSTANCEOF -> usage.add(onRight ? Sign.CLASS : Sign.READ);
      case IN -> usage.add(onRight ? Sign.KEYED : Sign.READ);
      default -> {}
    }
  }

  /** Takes the value to have the type of a literal that it is compared with or replaced by. */
  static void liken(@Nullable Expr other, Usage usage) {
    if (other instanceof Expr.Unary negation && negation.operator() == Kind.MINUS) {
      liken(negation.operand(), usage);
    } else if (other != null) {
      switch (other.kind()) {
        case INTEGER -> usage.add(Sign.INTEGER);
        case FLOAT -> usage.add(Sign.FLOAT);
        case STRING -> usage.add(Sign.STRING);
        case ARRAY -> usage.add(Sign.SEQUENCE);
        case TRUE, FALSE -> usage.add(Sign.TESTED);
        case NULL -> usage.add(Sign.COMPARED_WITH_NULL);
        default -> {}
      }
    }
  }
}
