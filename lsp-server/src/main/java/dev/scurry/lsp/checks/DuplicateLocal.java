package dev.scurry.lsp.checks;

import dev.scurry.lsp.workspace.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.Variable;

/** A local or parameter that hides another of the same scope. */
final class DuplicateLocal implements Check {
  @Override
  public void run(Findings findings) {
    for (Variable variable : findings.document().bindings().variables()) {
      Variable earlier = variable.shadowed();
      if (earlier != null && variable.isRedeclaration() && !variable.name().equals("_")) {
        findings.report(
            Code.DUPLICATE_LOCAL,
            variable.declaration(),
            "'%s' is already declared in this scope, on line %d"
                .formatted(variable.name(), findings.lineOf(earlier.declaration())),
            fixes(variable, earlier));
      }
    }
  }

  /** Assigning in place of declaring does the same, unless a closure holds the earlier variable. */
  private static Fix[] fixes(Variable variable, Variable earlier) {
    Node name = variable.declaration();
    Node statement = name.ancestor(Kind.LOCAL_DECLARATION);
    if (statement == null || variable.origin() != Variable.Origin.LOCAL || earlier.isCaptured()) {
      return new Fix[0];
    }
    var declared = new Stmt.Local(statement).variables();
    if (declared.size() > 1 || declared.get(0).value() == null) {
      return new Fix[0];
    }
    Span keyword = new Span(statement.start(), name.start());
    return new Fix[] {Fix.replace("Assign to the existing '" + variable.name() + "'", keyword, "")};
  }
}
