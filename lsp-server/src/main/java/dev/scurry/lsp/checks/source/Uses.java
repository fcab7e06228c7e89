package dev.scurry.lsp.checks.source;

import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Stmt;
import java.util.Objects;

/** What the code around an expression does with it. */
public final class Uses {
  private Uses() {}

  /** Whether it is in a {@code try} of its own function, whose author expects that it may throw. */
  public static boolean isTried(Node node) {
    Node inner = node;
    for (Node outer = node.parent(); outer != null; outer = outer.parent()) {
      if (outer.kind().isFunction()) {
        return false;
      }
      if (outer.is(Kind.TRY_STATEMENT) && !inner.is(Kind.CATCH_CLAUSE)) {
        return true;
      }
      inner = outer;
    }
    return false;
  }

  /** Whether an assignment, {@code ++} or {@code --} writes it. */
  public static boolean isWritten(Node expression) {
    Node whole = NamePaths.whole(expression);
    return whole.hasParent(Kind.PREFIX_UPDATE)
        || whole.hasParent(Kind.POSTFIX_UPDATE)
        || NamePaths.assignmentTo(expression) != null;
  }

  public static boolean isCalled(Node expression) {
    Node next = NamePaths.nextLink(expression);
    return next != null && next.is(Kind.CALL);
  }

  /** Whether only its truth counts, as in a condition or after {@code !}. */
  public static boolean isTested(Node expression) {
    Node whole = NamePaths.whole(expression);
    Node parent = Objects.requireNonNull(whole.parent());
    Node next = whole.nextSibling();
    return switch (parent.kind()) {
      case BRANCH, WHILE_STATEMENT, DO_STATEMENT -> true;
      case FOR_STATEMENT -> Expr.of(whole).equals(new Stmt.For(parent).condition());
      case CONDITIONAL -> next != null && next.is(Kind.QUESTION);
      case UNARY -> new Expr.Unary(parent).operator() == Kind.BANG;
      case BINARY ->
          OperatorKinds.isLogical(new Expr.Binary(parent).firstOperator()) && isTested(parent);
      default -> false;
    };
  }

  /** Whether it is an operand of arithmetic or of {@code <} and the like. */
  public static boolean isComputedWith(Node expression) {
    Node whole = NamePaths.whole(expression);
    Node operator = whole.previousSibling() == null ? whole.nextSibling() : whole.previousSibling();
    return whole.hasParent(Kind.BINARY)
        && operator != null
        && (OperatorKinds.isArithmetic(operator.kind())
            || OperatorKinds.isBitwise(operator.kind())
            || OperatorKinds.isOrdering(operator.kind()));
  }

  /** Whether it stands in a function of that name, at any depth. */
  public static boolean isWithinFunction(Node node, String name) {
    for (Node outer = node.parent(); outer != null; outer = outer.parent()) {
      Node holder = outer.kind().isFunction() ? Holders.holder(outer) : null;
      if (holder != null && NamePaths.text(holder).equals(name)) {
        return true;
      }
    }
    return false;
  }
}
