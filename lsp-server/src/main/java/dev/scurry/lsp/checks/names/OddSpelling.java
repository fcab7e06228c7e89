package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Receivers;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.checks.spelling.Words;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.Map;
import java.util.Objects;

/**
 * {@code route._track}, once, where the project writes {@code route.track} everywhere else. Some
 * other value has the odd name, which is how it came to be written.
 */
public final class OddSpelling implements Check {
  /**
   * Receivers with fewer members than this may be of unlike kinds, and share their name by chance.
   */
  private static final int FEWEST_MEMBERS = 10;

  @Override
  public void run(Findings findings) {
    for (Node access : findings.nodes(Kind.MEMBER_ACCESS)) {
      Node name = access.child(Kind.IDENTIFIER);
      if (name != null && Receivers.timesUsed(findings, name) == 1) {
        check(findings, name);
      }
    }
  }

  private static void check(Findings findings, Node name) {
    String text = name.text();
    String receiver = Receivers.keyOf(name);
    Map<String, Integer> used = Receivers.membersOf(findings, receiver);
    if (receiver.isEmpty() || used.size() < FEWEST_MEMBERS || !isOfOneScript(findings, text)) {
      return;
    }
    used.keySet().stream()
        .filter(other -> used.getOrDefault(other, 0) >= Receivers.ESTABLISHED)
        .filter(
            other -> Math.abs(other.length() - text.length()) <= 1 && haveTheSameWords(text, other))
        .sorted()
        .findFirst()
        .filter(usual -> isOpenToDoubt(findings, name, usual))
        .ifPresent(
            usual ->
                Suspicion.near(Code.MISSPELT_MEMBER, usual)
                    .report(
                        findings, name, "no other '%s' is given '%s'".formatted(receiver, text)));
  }

  private static boolean haveTheSameWords(String a, String b) {
    return Words.areRestyled(a, b)
        || (Words.areRearranged(a, b) && Words.count(a) > 2 && Words.count(a) == Words.count(b));
  }

  private static boolean isOfOneScript(Findings findings, String member) {
    Catalog catalog = findings.semantics().catalog();
    return catalog.count(Relation.MEMBER, member) == 1
        && !catalog.has(Relation.ADDED, member)
        && !catalog.has(Relation.TESTED, member);
  }

  /** A class often has both names, for a field and the method that reads it. */
  private static boolean isOpenToDoubt(Findings findings, Node name, String usual) {
    Catalog catalog = findings.semantics().catalog();
    Occurrence odd = catalog.find(Relation.MEMBER, name.text()).get(0);
    Node home = new Declaration(odd.document(), odd.token()).literal();
    return !odd.document().isDeclaration()
        && !findings.hasReported(name)
        && !Uses.isTried(name)
        && !findings.semantics().isDeclared(findings.document(), name)
        && catalog.find(odd.document(), Relation.MEMBER, usual).stream()
            .noneMatch(
                slot ->
                    Objects.equals(home, new Declaration(slot.document(), slot.token()).literal()));
  }
}
