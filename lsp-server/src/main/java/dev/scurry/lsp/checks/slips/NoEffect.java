package dev.scurry.lsp.checks.slips;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Finding;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.source.OperatorKinds;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Stmt;

/** A statement that only computes a value and drops it, as in {@code job.owner == null}. */
public final class NoEffect implements Check {
  @Override
  public void run(Findings findings) {
    for (Node statement : findings.nodes(Kind.EXPRESSION_STATEMENT)) {
      Expr value = new Stmt.Expression(statement).expression();
      if (isDropped(value) && !isPlaceholder(statement, value) && !isProbe(value)) {
        report(findings, value);
      }
    }
    for (Node loop : findings.nodes(Kind.FOR_STATEMENT)) {
      Expr update = new Stmt.For(loop).update();
      if (update != null && isDropped(update)) {
        report(findings, update);
      }
    }
  }

  /** Whether the last thing that it does is to compute a value. */
  private static boolean isDropped(Expr expression) {
    Expr value = expression.unwrapped();
    if (value instanceof Expr.Binary binary && OperatorKinds.isLogical(binary.firstOperator())) {
      return binary.operands().stream().skip(1).allMatch(NoEffect::isDropped);
    } else if (value instanceof Expr.Conditional choice) {
      return isDropped(choice.otherwise())
          && choice.arms().stream().allMatch(arm -> isDropped(arm.value()));
    } else if (value instanceof Expr.Sequence sequence) {
      return sequence.expressions().stream().allMatch(NoEffect::isDropped);
    }
    return switch (NamePaths.tip(value.node()).kind()) {
      case CALL, RAW_CALL, INITIALIZER, ASSIGNMENT, PREFIX_UPDATE, POSTFIX_UPDATE -> false;
      case DELETION, DELEGATION, MISSING -> false;
      case UNARY -> new Expr.Unary(value.node()).operator() != Kind.RESUME;
      default -> true;
    };
  }

  /** As in {@code for (i; ...)} and {@code else null}, where the grammar wants something. */
  private static boolean isPlaceholder(Node statement, Expr value) {
    return value.kind() == Kind.NULL
        || (value.kind() == Kind.NAME && statement.hasParent(Kind.FOR_STATEMENT));
  }

  /** It is there to find out whether it throws. */
  private static boolean isProbe(Expr value) {
    return Uses.isTried(value.node()) && !OperatorKinds.isComparison(value);
  }

  private static void report(Findings findings, Expr value) {
    Node before = value.node().previousToken();
    if (before != null && before.is(Kind.RETURN)) {
      String message = "this value is not returned, because 'return' ends at its line break";
      findings.report(Code.NO_EFFECT, value.node(), message);
    } else if (value instanceof Expr.Binary binary && isLoneEquality(binary)) {
      Fix fix = Fix.replace("Assign with '='", Span.of(binary.operators().get(0)), "=");
      String message = "the result of this comparison is not used; did you mean '='?";
      findings.report(Code.NO_EFFECT, value.node(), message, fix);
    } else {
      Finding finding = findings.report(Code.NO_EFFECT, value.node(), "this value is never used");
      findings.clusters().add(finding, "that no read has an effect", String.valueOf(value.start()));
    }
  }

  private static boolean isLoneEquality(Expr.Binary binary) {
    Node target = binary.operands().get(0).node();
    return binary.firstOperator() == Kind.EQUAL
        && binary.operands().size() == 2
        && !target.is(Kind.PARENTHESIZED)
        && (NamePaths.nameToken(target) != null || NamePaths.tip(target).is(Kind.INDEX));
  }
}
