package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.source.Damage;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.types.Absence;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.List;
import java.util.Objects;

/** {@code this.m.size} in a method whose own class or table has {@code size}, and no {@code m}. */
public final class ExtraLink implements Check {
  @Override
  public void run(Findings findings) {
    for (Node chain : findings.nodes(Kind.CHAIN)) {
      Node head = Objects.requireNonNull(chain.firstChild());
      Node link = head.is(Kind.THIS) ? head.nextSibling() : null;
      Node next = link == null ? null : link.nextSibling();
      if (link != null
          && next != null
          && link.is(Kind.MEMBER_ACCESS)
          && next.is(Kind.MEMBER_ACCESS)) {
        Node name = NamePaths.nameToken(link);
        if (name != null
            && isBeside(findings, name, NamePaths.name(next))
            && isMissing(findings, name)) {
          findings.report(
              Code.UNKNOWN_MEMBER,
              name,
              "'this' has no member '%s'; it has '%s' itself"
                  .formatted(name.text(), NamePaths.name(next)),
              Fix.replace("Remove '." + name.text() + "'", Span.of(link), ""));
        }
      }
    }
  }

  /** Whether the literal that has the method around a node has that member too. */
  private static boolean isBeside(Findings findings, Node use, String member) {
    List<Occurrence> slots =
        findings.semantics().catalog().find(findings.document(), Relation.MEMBER, member);
    Node body = slots.isEmpty() ? null : NamePaths.enclosingFunction(use).parent();
    return body != null
        && slots.stream()
            .anyMatch(slot -> body.equals(Objects.requireNonNull(slot.token().parent()).parent()));
  }

  private static boolean isMissing(Findings findings, Node name) {
    Semantics semantics = findings.semantics();
    Document document = findings.document();
    return !findings.hasReported(name)
        && !Uses.isTried(name)
        && !semantics.isDeclared(document, name)
        && semantics.absenceOf(document, name) != Absence.DOUBTFUL
        && !semantics.declarationsOf(semantics.ownerOf(document, name)).isEmpty()
        && !Damage.mayHide(findings.project(), document, name.text())
        && new KnownSlots(findings.project()).isASlot(name.text());
  }
}
