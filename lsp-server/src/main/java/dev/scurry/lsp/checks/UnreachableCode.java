package dev.scurry.lsp.checks;

import dev.scurry.lsp.workspace.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Stmt;
import java.util.ArrayList;
import java.util.List;

/** Statements after one that never lets control pass. */
final class UnreachableCode implements Check {
  @Override
  public void run(Findings findings) {
    check(findings.document().tree().root(), findings);
    findings.nodes(Kind.BLOCK).forEach(block -> check(block, findings));
    findings.nodes(Kind.CASE_CLAUSE).forEach(clause -> check(clause, findings));
  }

  private static void check(Node scope, Findings findings) {
    if (scope.hasErrors()) {
      return;
    }
    List<Node> dead = new ArrayList<>();
    boolean reachable = true;
    for (Node child = scope.firstChild(); child != null; child = child.nextSibling()) {
      if (!child.kind().isStatement()) {
        continue;
      }
      if (reachable) {
        reachable = !jumps(Stmt.of(child));
      } else if (isCode(child)) {
        dead.add(child);
      }
    }
    if (!dead.isEmpty()) {
      Span span = new Span(dead.get(0).start(), dead.get(dead.size() - 1).end());
      findings.report(
          Code.UNREACHABLE_CODE,
          span,
          "this code is never reached",
          Fix.replace(
              "Remove unreachable code", Layout.withItsLines(findings.document(), span), ""));
    }
  }

  /** Constants take effect at compile time, and a break after a return is only a habit. */
  private static boolean isCode(Node statement) {
    return switch (statement.kind()) {
      case EMPTY_STATEMENT, BREAK_STATEMENT, CONST_DECLARATION, ENUM_DECLARATION -> false;
      default -> true;
    };
  }

  private static boolean jumps(Stmt statement) {
    if (statement instanceof Stmt.Block block) {
      return block.statements().stream().anyMatch(UnreachableCode::jumps);
    }
    if (statement instanceof Stmt.If choice) {
      Stmt otherwise = choice.otherwise();
      return otherwise != null
          && jumps(otherwise)
          && choice.branches().stream().allMatch(branch -> jumps(branch.body()));
    }
    return switch (statement.kind()) {
      case RETURN_STATEMENT, THROW_STATEMENT, BREAK_STATEMENT, CONTINUE_STATEMENT -> true;
      default -> false;
    };
  }
}
