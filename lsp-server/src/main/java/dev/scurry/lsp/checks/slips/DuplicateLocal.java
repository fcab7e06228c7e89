package dev.scurry.lsp.checks.slips;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.LocalVariable;

/** A local or parameter that hides another of the same scope. */
public final class DuplicateLocal implements Check {
  @Override
  public void run(Findings findings) {
    for (LocalVariable variable : findings.document().bindings().variables()) {
      LocalVariable earlier = variable.shadowed();
      if (earlier != null && variable.isRedeclaration() && !variable.name().equals("_")) {
        findings
            .report(
                Code.DUPLICATE_LOCAL,
                variable.declaration(),
                "'%s' is already declared in this scope, on line %d"
                    .formatted(variable.name(), findings.lineOf(earlier.declaration())),
                fixes(variable, earlier))
            .see(earlier.declaration(), "the earlier declaration");
      }
    }
  }

  /** Assigning in place of declaring does the same, unless a closure holds the earlier variable. */
  private static Fix[] fixes(LocalVariable variable, LocalVariable earlier) {
    Node name = variable.declaration();
    Node statement = name.ancestor(Kind.LOCAL_DECLARATION);
    if (statement == null
        || variable.origin() != LocalVariable.Origin.LOCAL
        || !Layout.isInAList(statement)
        || earlier.origin() == LocalVariable.Origin.FREE
        || earlier.isCaptured()) {
      return new Fix[0];
    }
    var declared = new Stmt.Local(statement).variables();
    if (declared.size() > 1 || declared.get(0).value() == null) {
      return new Fix[0];
    }
    Span keyword = new Span(statement.start(), name.start());
    return new Fix[] {
      Fix.replace("Assign to the existing '" + variable.name() + "'", keyword, "")
          .safeIf(isAlwaysDeclared(earlier))
    };
  }

  /** Not so after {@code if (a) local x}, or for the variables that a loop goes on to use. */
  private static boolean isAlwaysDeclared(LocalVariable variable) {
    Node statement = variable.declaration().ancestor(Kind.LOCAL_DECLARATION);
    return variable.origin() == LocalVariable.Origin.PARAMETER
        || (variable.origin() == LocalVariable.Origin.LOCAL
            && statement != null
            && Layout.isInAList(statement));
  }
}
