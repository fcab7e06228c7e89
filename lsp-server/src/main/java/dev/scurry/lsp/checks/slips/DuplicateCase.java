package dev.scurry.lsp.checks.slips;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Constants;
import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Stmt;
import java.util.HashMap;
import java.util.Map;

/** A {@code case} that can never be chosen, because an earlier one has the same value. */
public final class DuplicateCase implements Check {
  @Override
  public void run(Findings findings) {
    for (Node statement : findings.nodes(Kind.SWITCH_STATEMENT)) {
      Map<String, Node> seen = new HashMap<>();
      for (Stmt.Switch.Case clause : new Stmt.Switch(statement).cases()) {
        Expr label = clause.value();
        String key = label == null || label.node().hasErrors() ? null : Constants.keyOf(label);
        Node earlier = key == null ? null : seen.putIfAbsent(key, clause.node());
        if (label != null && earlier != null) {
          findings
              .report(
                  Code.DUPLICATE_CASE,
                  label.node(),
                  "duplicate case %s: line %d already handles it"
                      .formatted(Layout.quote(label.node()), findings.lineOf(earlier)))
              .see(earlier, "the earlier case");
        }
      }
    }
  }
}
