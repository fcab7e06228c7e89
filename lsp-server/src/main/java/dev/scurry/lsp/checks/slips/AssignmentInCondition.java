package dev.scurry.lsp.checks.slips;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.source.OperatorKinds;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Stmt;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code if (a = 1)}. Storing a call's result to test it, as in {@code while (e = next(e))}, is an
 * idiom, and so is any assignment in a second pair of parentheses.
 */
public final class AssignmentInCondition implements Check {
  @Override
  public void run(Findings findings) {
    for (Node node : findings.nodes(Kind.ASSIGNMENT)) {
      Expr.Assignment assignment = new Expr.Assignment(node);
      if (isCondition(node)
          && assignment.operator() == Kind.ASSIGN
          && !node.hasErrors()
          && assignment.target().kind() != Kind.BINARY
          && !isIdiom(assignment)) {
        Node operator = assignment.operatorToken();
        findings.report(
            Code.ASSIGNMENT_IN_CONDITION,
            operator,
            "this condition assigns; did you mean '=='?",
            comparison(assignment),
            Fix.group("Mark the assignment as intended", node.start(), node.end()));
      }
    }
  }

  /** In {@code a = b & 1 && c}, the comparison that was meant is {@code a == (b & 1)}. */
  static Fix comparison(Expr.Assignment assignment) {
    List<Edit> edits = new ArrayList<>();
    edits.add(new Edit(Span.of(assignment.operatorToken()), "=="));
    Expr value = assignment.value();
    while (value instanceof Expr.Binary binary && OperatorKinds.isLogical(binary.firstOperator())) {
      value = binary.operands().get(0);
    }
    if (!OperatorKinds.bindsTighterThanComparison(value)) {
      edits.add(Edit.insert(value.start(), "("));
      edits.add(Edit.insert(value.end(), ")"));
    }
    return new Fix("Compare with '=='", edits);
  }

  private static boolean isCondition(Node node) {
    Node parent = node.parent();
    if (parent == null) {
      return false;
    }
    return switch (parent.kind()) {
      case BRANCH, WHILE_STATEMENT, DO_STATEMENT -> true;
      case FOR_STATEMENT -> new Expr.Assignment(node).equals(new Stmt.For(parent).condition());
      case PARENTHESIZED -> {
        Node next = parent.nextSibling();
        yield next != null && next.is(Kind.QUESTION);
      }
      default -> false;
    };
  }

  private static boolean isIdiom(Expr.Assignment assignment) {
    Expr value = assignment.value().unwrapped();
    if (value instanceof Expr.Chain chain) {
      // A loop may also walk a list, as in `node = node.next`.
      boolean inLoop =
          !assignment.node().hasParent(Kind.BRANCH)
              && !assignment.node().hasParent(Kind.PARENTHESIZED);
      return inLoop || chain.links().get(chain.links().size() - 1).kind() == Kind.CALL;
    }
    return value instanceof Expr.Unary unary && unary.operator() == Kind.RESUME;
  }
}
