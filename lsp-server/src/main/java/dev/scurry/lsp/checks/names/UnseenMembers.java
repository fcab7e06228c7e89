package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Receivers;
import dev.scurry.lsp.checks.source.TestCode;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Node;
import java.util.Objects;

/** Signs in a project's habits that a value has more members than its type shows. */
final class UnseenMembers {
  private UnseenMembers() {}

  static boolean mayInclude(Findings findings, Node name, Type owner) {
    return isADouble(findings, owner)
        || Receivers.hasTwoMeanings(findings, Objects.requireNonNull(NamePaths.receiverOf(name)))
        || isAFallback(findings, name, owner)
        || mayBeDelegated(findings, owner, name.text());
  }

  /** A global that is made only where another script hasn't may hold that one's table. */
  private static boolean isAFallback(Findings findings, Node name, Type owner) {
    Catalog catalog = findings.semantics().catalog();
    String global = Receivers.keyOf(name);
    return !owner.isInstance()
        && !catalog.find(findings.document(), Relation.TESTED, global).isEmpty()
        && catalog.find(Relation.GLOBAL, global).stream()
            .anyMatch(
                other ->
                    other.document() != findings.document() && !other.document().isDeclaration())
        && !catalog.find(findings.document(), Relation.GLOBAL, global).isEmpty();
  }

  private static boolean isADouble(Findings findings, Type owner) {
    return findings.semantics().declarationsOf(owner).stream()
        .anyMatch(type -> TestCode.isADoubleFor(type.document(), findings.document()));
  }

  /** Tables get their delegates in loops and helpers, where inference doesn't follow them. */
  private static boolean mayBeDelegated(Findings findings, Type owner, String name) {
    Catalog catalog = findings.semantics().catalog();
    return owner.runtimeTypes().contains(RuntimeType.TABLE)
        && catalog.find(Relation.MEMBER, name).stream()
            .map(slot -> new Declaration(slot.document(), slot.token()).containerName())
            .flatMap(table -> catalog.find(Relation.PASSED, table).stream())
            .anyMatch(use -> use.detail().equals("setdelegate"));
  }
}
