package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Clusters;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Damage;
import dev.scurry.lsp.checks.source.Receivers;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.checks.spelling.Spelling;
import dev.scurry.lsp.checks.spelling.Words;
import dev.scurry.lsp.types.Candidate;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A member that nothing in the project has, on a value that may have more than we see. It is a
 * mistake if it is written in one place only, and a name near it is known to suit.
 */
public final class MisspeltMember implements Check {

  /** Among all the members of a project, a shorter name is near another by chance. */
  private static final int DISTINCTIVE = 6;

  /** A receiver may have one undeclared member among so many, and still be the project's. */
  private static final int DECLARED_PER_STRAY = 15;

  @Override
  public void run(Findings findings) {
    Census census = new Census(findings);
    Map<String, List<Node>> uses = new LinkedHashMap<>();
    for (Node access : findings.nodes(Kind.MEMBER_ACCESS)) {
      Node name = access.child(Kind.IDENTIFIER);
      if (name != null) {
        uses.computeIfAbsent(name.text(), unused -> new ArrayList<>()).add(name);
      }
    }
    uses.forEach(
        (text, names) -> {
          if (!census.slots().isAKnownMember(text)
              && Census.areFew(names)
              && census.scriptsWith(text) <= Clusters.MOST_SLIPS
              && !census.strings().isQuotedHere(text)
              && !Damage.mayHide(findings.project(), findings.document(), text)) {
            names.forEach(name -> check(findings, census, name));
          }
        });
  }

  private static void check(Findings findings, Census census, Node name) {
    if (Uses.isTried(name)
        || findings.hasReported(name)
        || Gaps.mayReplaceTheTable(
            findings, name, findings.semantics().ownerOf(findings.document(), name))) {
      return;
    }
    candidates(findings, census, name)
        .filter(meant -> !Uses.isWithinFunction(name, meant))
        .filter(
            meant -> census.isOnlyHere(name.text()) || isACopiedSlip(findings, census, name, meant))
        .findFirst()
        .map(meant -> Suspicion.near(Code.MISSPELT_MEMBER, meant))
        .ifPresent(
            found ->
                found.report(findings, name, "nothing declares a member '" + name.text() + "'"));
  }

  /** Pasted code takes a slip along, but the right name stays the commoner one. */
  private static boolean isACopiedSlip(Findings findings, Census census, Node name, String meant) {
    Map<String, Integer> used = Receivers.membersOf(findings, Receivers.keyOf(name));
    return used.getOrDefault(meant, 0) > used.getOrDefault(name.text(), 0)
        || (Words.areRestyled(name.text(), meant)
            && census.scriptsWith(meant) >= census.scriptsWith(name.text()));
  }

  /** The members of its type come first, then those of its like, and then all of the project's. */
  private static Stream<String> candidates(Findings findings, Census census, Node name) {
    String text = name.text();
    Semantics semantics = findings.semantics();
    Type owner = semantics.ownerOf(findings.document(), name);
    List<String> ofItsType =
        semantics.members(owner, findings.document()).stream().map(Candidate::name).toList();
    Map<String, Integer> used = Receivers.membersOf(findings, Receivers.keyOf(name));
    Predicate<String> exists =
        other ->
            census.slots().isASlot(other) || used.getOrDefault(other, 0) >= Receivers.ESTABLISHED;
    Predicate<String> isSlip =
        other -> Spelling.isSlip(text, other) && census.garblesAWord(text, other);
    return Stream.<Supplier<Stream<String>>>of(
            () -> ofItsType.stream().filter(isSlip),
            () -> used.keySet().stream().filter(isSlip).filter(exists).sorted(),
            () ->
                slotsLike(text, census)
                    .filter(isSlip)
                    .filter(other -> !isALibrarys(findings, census, name, owner))
                    .filter(other -> !mayBeAnothersStyle(name, owner, other))
                    .sorted(),
            () ->
                Stream.concat(ofItsType.stream(), used.keySet().stream())
                    .filter(other -> isReworded(text, other) && exists.test(other))
                    .filter(
                        other ->
                            Words.areRestyled(text, other)
                                || (census.slots().isAScriptsSlot(other)
                                    && isTheProjectsOwn(census, name, used.size())))
                    .sorted(
                        Comparator.comparingInt(String::length)
                            .reversed()
                            .thenComparing(Comparator.naturalOrder())))
        .flatMap(Supplier::get);
  }

  /**
   * A global that nothing declares has members of its own, unless it is used as a known value is.
   */
  private static boolean isALibrarys(Findings findings, Census census, Node name, Type owner) {
    String receiver = Receivers.keyOf(name);
    int strays = census.straysOn(receiver).size();
    return owner.isTheHosts()
        && !census.slots().isASlot(receiver)
        && (strays > Clusters.MOST_SLIPS
            || (Words.isCapitalized(receiver)
                && strays == Receivers.membersOf(findings, receiver).size()));
  }

  /** Data, libraries and the game each write the same words in their own way. */
  private static boolean mayBeAnothersStyle(Node name, Type owner, String unrelated) {
    return Words.areRestyled(name.text(), unrelated)
        && (owner.isTheHosts()
            || name.text().charAt(0) != unrelated.charAt(0)
            || !Uses.isCalled(NamePaths.expressionOf(name)));
  }

  private static Stream<String> slotsLike(String text, Census census) {
    return text.length() < DISTINCTIVE ? Stream.empty() : census.slots().slotsNear(text);
  }

  private static boolean isReworded(String written, String meant) {
    if (Words.areRestyled(written, meant)) {
      return !written.equals(meant) && written.charAt(0) == meant.charAt(0);
    }
    return (written.startsWith(meant) && Words.addsAWord(written, meant))
        || Words.areRearranged(written, meant);
  }

  /**
   * Whether all else that is used on such receivers is declared. A game adds more than one name.
   */
  private static boolean isTheProjectsOwn(Census census, Node name, int used) {
    long undeclared =
        census.straysOn(Receivers.keyOf(name)).stream()
            .filter(other -> !other.equals(name.text()))
            .count();
    return undeclared * DECLARED_PER_STRAY <= used && undeclared <= Clusters.MOST_SLIPS;
  }
}
