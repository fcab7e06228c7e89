package dev.scurry.lsp.types.flow;

import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A test of one place's value.
 *
 * @param operand the string that names a type, or the class; else the test itself
 * @param isNegated whether the test is true when the question's answer is no
 */
public record Condition(FlowPath place, Question question, Node operand, boolean isNegated) {
  /** What a test asks of the value. */
  public enum Question {
    IS_TRUE,
    IS_NULL,
    HAS_TYPE_NAME,
    IS_INSTANCE
  }

  /** What an expression tests, if it is no {@code !}, {@code &&} or {@code ||}. */
  static @Nullable Condition of(Node test) {
    if (!test.is(Kind.BINARY)) {
      return about(test, Question.IS_TRUE, test, false);
    }
    if (test.childCount() != 3) {
      return null;
    }
    Node left = Objects.requireNonNull(test.firstChild());
    Node right = Objects.requireNonNull(test.lastChild());
    Kind operator = new Expr.Binary(test).firstOperator();
    return switch (operator) {
      case INSTANCEOF -> about(left, Question.IS_INSTANCE, right, false);
      case EQUAL, NOT_EQUAL -> ofComparison(left, right, operator == Kind.NOT_EQUAL);
      default -> null;
    };
  }

  static @Nullable Condition ofComparison(Node left, Node right, boolean isNegated) {
    boolean isReversed = left.is(Kind.NULL) || left.is(Kind.STRING);
    Node subject = isReversed ? right : left;
    Node literal = isReversed ? left : right;
    if (literal.is(Kind.NULL)) {
      return about(subject, Question.IS_NULL, literal, isNegated);
    }
    Node typed = literal.is(Kind.STRING) ? operandOfTypeof(NamePaths.tip(subject)) : null;
    return typed == null ? null : about(typed, Question.HAS_TYPE_NAME, literal, isNegated);
  }

  /** A quick test that saves building a graph: whether a use of a name could be in a condition. */
  public static boolean mayConcern(Node use) {
    Node parent = Objects.requireNonNull(NamePaths.whole(use).parent());
    return switch (parent.kind()) {
      case CHAIN, RETURN_STATEMENT, VARIABLE, SLOT, ARRAY, INDEX, FOREACH_STATEMENT -> false;
      case CALL -> isAssertion(parent) || operandOfTypeof(parent) != null;
      default -> true;
    };
  }

  static boolean isAssertion(Node call) {
    return CallSites.calleeName(call).equals("assert");
  }

  private static @Nullable Node operandOfTypeof(Node node) {
    if (node.is(Kind.CALL)) {
      return CallSites.calleeName(node).equals("type") ? CallSites.argument(node, 0) : null;
    }
    return node.is(Kind.UNARY) && node.child(Kind.TYPEOF) != null ? node.lastChild() : null;
  }

  private static @Nullable Condition about(
      Node subject, Question question, Node operand, boolean isNegated) {
    Node tip = NamePaths.tip(subject);
    FlowPath place =
        FlowPath.of(tip.is(Kind.ASSIGNMENT) ? new Expr.Assignment(tip).target().node() : tip);
    return place == null ? null : new Condition(place, question, operand, isNegated);
  }
}
