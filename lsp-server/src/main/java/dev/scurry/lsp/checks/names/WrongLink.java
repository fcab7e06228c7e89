package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Commonplace;
import dev.scurry.lsp.checks.source.Receivers;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.checks.spelling.Spelling;
import dev.scurry.lsp.checks.spelling.Words;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.List;

/**
 * {@code ::Const.SlotType.Bag} where the project knows {@code Bag} only in {@code
 * ::Const.ItemSlot}: a link that just this file uses, and that resembles the one that fits.
 */
public final class WrongLink implements Check {
  @Override
  public void run(Findings findings) {
    for (Node root : findings.nodes(Kind.ROOT_ACCESS)) {
      Node link = root.nextSibling();
      Node next = link == null ? null : link.nextSibling();
      if (link != null
          && next != null
          && link.is(Kind.MEMBER_ACCESS)
          && next.is(Kind.MEMBER_ACCESS)) {
        Node name = NamePaths.nameToken(link);
        if (name != null && !Uses.isTried(name) && !Commonplace.isMember(findings, name)) {
          check(findings, name, NamePaths.name(next));
        }
      }
    }
  }

  private static void check(Findings findings, Node name, String member) {
    String text = name.text();
    String namespace = Receivers.keyOf(name);
    if (findings.hasReported(name) || findings.semantics().isDeclared(findings.document(), name)) {
      return;
    }
    List<String> fitting =
        Receivers.membersOf(findings, namespace).keySet().stream()
            .filter(other -> !other.equals(text))
            .filter(other -> Receivers.membersOf(findings, other).containsKey(member))
            .toList();
    if (fitting.size() == 1
        && resembles(text, fitting.get(0))
        && Receivers.membersOf(findings, fitting.get(0)).getOrDefault(member, 0)
            >= Receivers.ESTABLISHED
        && isOnlyHere(findings, namespace, text)) {
      Suspicion.near(Code.MISSPELT_MEMBER, fitting.get(0))
          .report(
              findings, name, "'%s' is not known to have a member '%s'".formatted(namespace, text));
    }
  }

  private static boolean resembles(String written, String meant) {
    return Spelling.isOneEdit(written, meant) || Words.shareAnEnd(written, meant);
  }

  private static boolean isOnlyHere(Findings findings, String namespace, String link) {
    Catalog catalog = findings.semantics().catalog();
    return !catalog.has(Relation.TESTED, link)
        && !catalog.has(Relation.ADDED, link)
        && catalog.find(Relation.USED, namespace).stream()
            .noneMatch(use -> use.detail().equals(link) && use.document() != findings.document());
  }
}
