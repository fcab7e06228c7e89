package dev.scurry.lsp.checks;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.Bindings;
import dev.scurry.syntax.binding.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A local that nothing mentions. Parameters are exempt, as a host decides what it passes. */
final class UnusedLocal implements Check {
  @Override
  public void run(Findings findings) {
    Bindings bindings = findings.document().bindings();
    Set<Variable> meant = new HashSet<>();
    bindings.unlistedUses().forEach(use -> meant.add(use.outer()));
    for (Variable variable : bindings.variables()) {
      boolean isLocal =
          variable.origin() == Variable.Origin.LOCAL
              || variable.origin() == Variable.Origin.LOCAL_FUNCTION;
      if (isLocal
          && variable.uses().isEmpty()
          && !variable.name().startsWith("_")
          && !variable.function().node().hasErrors()
          && !meant.contains(variable)) {
        findings.report(
            Code.UNUSED_LOCAL,
            variable.declaration(),
            "'" + variable.name() + "' is never used",
            fixes(findings.document(), variable));
      }
    }
  }

  private static Fix[] fixes(Document document, Variable variable) {
    Node statement = removableStatement(variable);
    if (statement == null || !Layout.isInAList(statement)) {
      return new Fix[0];
    }
    Span lines = Layout.withItsLines(document, Span.of(statement));
    return new Fix[] {Fix.replace("Remove '" + variable.name() + "'", lines, "")};
  }

  /** The declaring statement, if it does nothing else. */
  private static @Nullable Node removableStatement(Variable variable) {
    if (variable.origin() == Variable.Origin.LOCAL_FUNCTION) {
      return variable.declaration().parent();
    }
    Node statement = variable.declaration().ancestor(Kind.LOCAL_DECLARATION);
    List<Stmt.Declarator> all =
        statement == null ? List.of() : new Stmt.Local(statement).variables();
    Expr value = all.size() == 1 ? all.get(0).value() : null;
    return all.size() == 1 && (value == null || !hasEffects(value.node())) ? statement : null;
  }

  private static boolean hasEffects(Node node) {
    return switch (node.kind()) {
      case CALL, ASSIGNMENT, PREFIX_UPDATE, POSTFIX_UPDATE, DELETION, RESUME, DELEGATION -> true;
      case FUNCTION_EXPRESSION, LAMBDA, METHOD -> false;
      default -> node.children().stream().anyMatch(UnusedLocal::hasEffects);
    };
  }
}
