package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Clusters;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.types.Absence;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.platform.Platform;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Weighs whether a bare or {@code ::} name that nothing in reach declares is a mistake. */
final class NameEvidence {

  private final Findings findings;
  private final Semantics semantics;
  private final Document document;
  private final Census census;

  /** A file with many unknown functions and constants runs beside a script that we lack. */
  private final boolean leansOnALibrary;

  /** Whether the file has just one unknown name, which a gap would seldom leave. */
  private final boolean isAlone;

  /** {@code unknown} are the names in the file that nothing declares. */
  NameEvidence(Findings findings, Set<String> unknown) {
    this.leansOnALibrary =
        unknown.stream().filter(name -> Character.isUpperCase(name.charAt(0))).count()
            > Clusters.MOST_SLIPS;
    this.isAlone = unknown.size() == 1;
    this.findings = findings;
    this.semantics = findings.semantics();
    this.document = findings.document();
    this.census = new Census(findings);
  }

  /** {@code uses} are all the places in the file where nothing declares the name. */
  Optional<Suspicion> against(Node name, List<Node> uses) {
    String text = name.text();
    boolean isRare =
        Census.areFew(uses) && census.isOnlyHere(text) && !census.slots().isASlot(text);
    Optional<Suspicion> found = isRare ? new NearNames(findings).slip(name) : Optional.empty();
    if (found.isEmpty() && isBare(name)) {
      found = new StaleVariable(findings, census, name).suspicion(uses);
    }
    if (found.isEmpty()
        && isBare(name)
        && !new StaleVariable(findings, census, name).extendsTheUnknown()) {
      found = LostQualifier.suspicion(findings, name, uses);
    }
    if (found.isEmpty() && isRare) {
      found = new NearNames(findings).staleSlot(name, uses.size() <= Clusters.MOST_SLIPS);
    }
    if (found.isEmpty() && isNotTheGames(name, uses)) {
      String game = document.configuration().platform().title();
      found =
          Optional.of(
              Suspicion.because(Code.UNDECLARED_NAME, " by the project or by " + game)
                  .fromThePlatform(true)
                  .weak());
    }
    return found.filter(unused -> !census.strings().isQuotedHere(text));
  }

  /** Only a script that we don't have could declare a name that the game's API should list. */
  private boolean isNotTheGames(Node name, List<Node> uses) {
    Platform platform = document.configuration().platform();
    String text = name.text();
    if (platform.isNone()
        || !Census.areFew(uses)
        || uses.size() > mostUses(name)
        || Uses.isTried(name)
        || Gaps.mayBeALibrarysNamespace(findings, name)) {
      return false;
    }
    boolean looksLocal =
        isBare(name)
            && looksLocal(name)
            && (isPrivate(name) || (isAlone && uses.size() == 1) || !Gaps.lacksALibrary(findings));
    boolean standsOut = isBare(name) && isTheOnlyBareName(text);
    return (!platform.isPartial() || looksLocal || standsOut)
        && (!census.slots().isASlot(text) || isOutOfReach(name))
        && (!census.isFreeElsewhere(text)
            || (standsOut && (looksLocal || census.isAVariableElsewhere(text))))
        && !new StaleVariable(findings, census, name).extendsTheUnknown()
        && (standsOut
            || (looksLocal && uses.size() <= Clusters.MOST_SLIPS)
            || !(leansOnALibrary || Gaps.lacksAScript(findings)))
        && !census.strings().isMadeByAString(text);
  }

  /**
   * Some authors reach everything but Squirrel's own library through {@code this.} or {@code ::}.
   */
  private boolean isTheOnlyBareName(String text) {
    return !findings.nodes(Kind.ROOT_ACCESS).isEmpty()
        && StaleVariable.qualifiesOften(findings)
        && findings.nodes(Kind.NAME).stream()
            .filter(other -> document.bindings().variable(other) == null)
            .allMatch(other -> other.text().equals(text) || census.slots().isBuiltIn(other.text()));
  }

  /** A member of other classes and tables, in a method that runs only on its own instances. */
  private boolean isOutOfReach(Node name) {
    return !census.slots().isCreated(name.text())
        && semantics.ownerOf(document, name).isInstance()
        && semantics.absenceOf(document, name) == Absence.CERTAIN
        && !semantics.mayRunOnItsClass(document, name);
  }

  private static boolean isBare(Node name) {
    return !name.hasParent(Kind.ROOT_ACCESS);
  }

  /**
   * One function may read a stale variable again and again. What it calls as often is a library's.
   */
  private static int mostUses(Node name) {
    return Uses.isCalled(NamePaths.expressionOf(name))
        ? Clusters.MOST_SLIPS
        : 2 * Clusters.MOST_SLIPS;
  }

  /**
   * A game's globals start in lower case too, but as {@code g_Map}, or with members of their own.
   */
  private boolean looksLocal(Node name) {
    Node link = NamePaths.nextLink(NamePaths.expressionOf(name));
    return new StaleVariable(findings, census, name).looksLikeAVariable()
        && !name.text().startsWith("g_")
        && !census.slots().isAnOtherMember(name.text())
        && (link == null
            || !link.is(Kind.MEMBER_ACCESS)
            || census.slots().isAKnownMember(NamePaths.name(link)));
  }

  /** No library leaves a global for others under a name such as {@code _count}. */
  private boolean isPrivate(Node name) {
    return name.text().startsWith("_") && census.isOnlyHere(name.text());
  }
}
