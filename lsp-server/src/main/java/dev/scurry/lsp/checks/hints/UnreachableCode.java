package dev.scurry.lsp.checks.hints;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.source.Effect;
import dev.scurry.lsp.checks.source.Removal;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Stmt;
import java.util.ArrayList;
import java.util.List;

/** Statements after one that never lets control pass. */
public final class UnreachableCode implements Check {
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
      Node first = dead.get(0);
      Node last = dead.get(dead.size() - 1);
      findings.report(
          Code.UNREACHABLE_CODE,
          new Span(first.start(), last.end()),
          "this code is never reached",
          fixes(findings.document(), first, last));
    }
  }

  /** The compiler sees dead code too: a constant is declared, and a yield makes a generator. */
  private static Fix[] fixes(Document document, Node first, Node last) {
    for (Node dead = first; dead != null && dead.end() <= last.end(); dead = dead.nextSibling()) {
      if (yields(dead) || Effect.declaresAConstant(dead)) {
        return new Fix[0];
      }
    }
    return new Fix[] {new Fix("Remove unreachable code", Removal.of(document, first, last)).safe()};
  }

  private static boolean yields(Node node) {
    return node.is(Kind.YIELD_STATEMENT)
        || (!node.kind().isFunction()
            && node.children().stream().anyMatch(UnreachableCode::yields));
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
