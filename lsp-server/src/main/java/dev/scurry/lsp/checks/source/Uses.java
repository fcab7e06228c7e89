package dev.scurry.lsp.checks.source;

import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;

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
    Node whole = Paths.whole(expression);
    return whole.hasParent(Kind.PREFIX_UPDATE)
        || whole.hasParent(Kind.POSTFIX_UPDATE)
        || Paths.assignmentTo(expression) != null;
  }

  public static boolean isCalled(Node expression) {
    Node next = Paths.nextLink(expression);
    return next != null && next.is(Kind.CALL);
  }
}
