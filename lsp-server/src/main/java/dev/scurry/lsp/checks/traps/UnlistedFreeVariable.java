package dev.scurry.lsp.checks.traps;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.checks.source.Variables;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.binding.Bindings;
import dev.scurry.syntax.binding.Bindings.UnlistedUse;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * In Squirrel 2, a function sees an outer local only if it lists it. Without that the name means a
 * slot, which is fine if there is such a slot.
 */
public final class UnlistedFreeVariable implements Check {
  private record Reported(Node function, LocalVariable variable) {}

  @Override
  public void run(Findings findings) {
    Set<Reported> reported = new HashSet<>();
    for (UnlistedUse use : findings.document().bindings().unlistedUses()) {
      LocalVariable outer = use.outer();
      if (!Variables.copiesASlot(outer)
          && reported.add(new Reported(NamePaths.enclosingFunction(use.name()), outer))
          && findings
              .semantics()
              .resolveExactly(findings.document(), use.name())
              .declarations()
              .isEmpty()) {
        findings
            .report(
                Code.UNLISTED_FREE_VARIABLE,
                use.name(),
                "in Squirrel 2 this function cannot see the local '%s' of line %d unless it lists it, as in function() : (%1$s)"
                    .formatted(outer.name(), findings.lineOf(outer.declaration())),
                fixes(use, findings.document().bindings()))
            .see(outer.declaration(), "the local that it cannot see");
      }
    }
  }

  /** A free variable is a copy, and the compiler refuses to assign it. */
  private static Fix[] fixes(UnlistedUse use, Bindings bindings) {
    Node function = NamePaths.enclosingFunction(use.name());
    boolean isWritten =
        bindings.unlistedUses().stream()
            .filter(other -> other.outer() == use.outer() && Uses.isWritten(other.name()))
            .map(other -> NamePaths.enclosingFunction(other.name()))
            .anyMatch(writer -> Span.of(writer).contains(Span.of(function)));
    String title = "List '" + use.outer().name() + "' as a free variable";
    return isWritten ? new Fix[0] : new Fix[] {new Fix(title, listings(use))};
  }

  /** Each function between the use and the variable has to hand it on. */
  private static List<Edit> listings(UnlistedUse use) {
    List<Edit> edits = new ArrayList<>();
    String name = use.outer().name();
    Node function = NamePaths.enclosingFunction(use.name());
    while (function.kind().isFunction() && !function.equals(use.outer().function().node())) {
      Node list = function.child(Kind.FREE_VARIABLES);
      Node parameters = function.child(Kind.PARAMETERS);
      if (list != null) {
        String comma = new Function(function).freeVariables().isEmpty() ? "" : ", ";
        edits.add(0, Edit.insert(list.end() - 1, comma + name));
      } else if (parameters != null) {
        edits.add(0, Edit.insert(parameters.end(), " : (" + name + ")"));
      }
      function = NamePaths.enclosingFunction(function);
    }
    return edits;
  }
}
