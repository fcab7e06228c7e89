package dev.scurry.lsp.checks.hints;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.source.Effect;
import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.lsp.checks.source.Removal;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.loading.Inclusions;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.Bindings;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A local that nothing mentions. Parameters are exempt, as a host decides what it passes. */
public final class UnusedLocal implements Check {
  @Override
  public void run(Findings findings) {
    Bindings bindings = findings.document().bindings();
    Set<LocalVariable> meant = new HashSet<>();
    bindings.unlistedUses().forEach(use -> meant.add(use.outer()));
    for (LocalVariable variable : bindings.variables()) {
      boolean isLocal =
          variable.origin() == LocalVariable.Origin.LOCAL
              || variable.origin() == LocalVariable.Origin.LOCAL_FUNCTION;
      if (isLocal
          && variable.uses().isEmpty()
          && !variable.name().startsWith("_")
          && !variable.function().node().hasErrors()
          && !meant.contains(variable)
          && !Inclusions.isMentionedBeside(
              findings.project(), findings.document(), variable.name())) {
        findings.report(
            Code.UNUSED_LOCAL,
            variable.declaration(),
            "'" + variable.name() + "' is never used",
            fixes(findings.document(), variable));
      }
    }
  }

  private static Fix[] fixes(Document document, LocalVariable variable) {
    Node statement = soleStatementOf(variable);
    if (statement == null || !Layout.isInAList(statement)) {
      return new Fix[0];
    }
    Effect effect = Effect.of(statement, document.bindings());
    // In a try, a read whose value is never used is there to find out whether it throws.
    if (effect == Effect.CHANGES || (effect == Effect.MAY_THROW && Uses.isTried(statement))) {
      return new Fix[0];
    }
    Fix removal = new Fix("Remove '" + variable.name() + "'", Removal.of(document, statement));
    return new Fix[] {removal.safeIf(effect == Effect.NONE)};
  }

  /** The declaring statement, if it declares nothing else. */
  private static @Nullable Node soleStatementOf(LocalVariable variable) {
    if (variable.origin() == LocalVariable.Origin.LOCAL_FUNCTION) {
      return variable.declaration().parent();
    }
    Node statement = variable.declaration().ancestor(Kind.LOCAL_DECLARATION);
    return statement != null && statement.children(Kind.VARIABLE).size() == 1 ? statement : null;
  }
}
