package dev.scurry.lsp.checks.values;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.OperatorKinds;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.Objects;
import java.util.stream.Stream;

/** A local that is null on every path to a place that needs a value. */
public final class NullUse implements Check {
  @Override
  public void run(Findings findings) {
    for (LocalVariable variable : findings.document().bindings().variables()) {
      if (!mayBecomeNull(variable, findings)) {
        continue;
      }
      for (Node use : variable.uses()) {
        if (needsAValue(use)
            && !Uses.isTried(use)
            && findings.semantics().typeOf(findings.document(), use).isSurelyNull()) {
          findings.report(Code.NULL_USE, use, "'" + variable.name() + "' is always null here");
          break;
        }
      }
    }
  }

  /** Passes over most variables without asking for a type. */
  private static boolean mayBecomeNull(LocalVariable variable, Findings findings) {
    if (variable.origin() == LocalVariable.Origin.LOCAL) {
      Node value = new Declaration(findings.document(), variable.declaration()).value();
      if (value == null || value.is(Kind.NULL)) {
        return true;
      }
    }
    return variable.uses().stream().anyMatch(NullUse::meetsNull);
  }

  /** As in {@code x == null} and {@code x = null}. */
  private static boolean meetsNull(Node use) {
    Node parent = Objects.requireNonNull(use.parent());
    return (parent.is(Kind.BINARY) || parent.is(Kind.ASSIGNMENT))
        && parent.child(Kind.NULL) != null;
  }

  private static boolean needsAValue(Node use) {
    if (NamePaths.nextLink(use) != null || use.hasParent(Kind.FOREACH_STATEMENT)) {
      return true;
    }
    if (use.hasParent(Kind.PREFIX_UPDATE) || use.hasParent(Kind.POSTFIX_UPDATE)) {
      return true;
    }
    // Null can be joined to a string, and is less than everything.
    return Stream.of(use.previousSibling(), use.nextSibling())
        .filter(operator -> operator != null && use.hasParent(Kind.BINARY))
        .map(Node::kind)
        .anyMatch(
            kind ->
                kind != Kind.PLUS
                    && (OperatorKinds.isArithmetic(kind) || OperatorKinds.isBitwise(kind)));
  }
}
