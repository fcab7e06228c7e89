package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.checks.spelling.Spelling;
import dev.scurry.lsp.checks.spelling.Words;
import dev.scurry.lsp.types.Absence;
import dev.scurry.lsp.types.Candidate;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Loaders;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.platform.Platform;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Weighs whether a bare or {@code ::} name that nothing in reach declares is a mistake. */
final class NameEvidence {
  /** A shorter name is the start of another by chance. */
  private static final int DISTINCTIVE = 6;

  private static final int SHORTEST = 4;

  private final Findings findings;
  private final Semantics semantics;
  private final Document document;
  private final Census census;

  /** A file with many unknown functions and constants runs beside a script that we lack. */
  private final boolean leansOnALibrary;

  /** {@code unknown} are the names in the file that nothing declares. */
  NameEvidence(Findings findings, Set<String> unknown) {
    this.leansOnALibrary =
        unknown.stream().filter(name -> Character.isUpperCase(name.charAt(0))).count()
            > Census.MOST_REPEATS;
    this.findings = findings;
    this.semantics = findings.semantics();
    this.document = findings.document();
    this.census = new Census(findings);
  }

  /** {@code uses} are all the places in the file where nothing declares the name. */
  Optional<Suspicion> against(Node name, List<Node> uses) {
    String text = name.text();
    boolean isRare = Census.areFew(uses) && census.isOnlyHere(text) && !census.isASlot(text);
    Optional<Suspicion> found = isRare ? slip(name) : Optional.empty();
    if (found.isEmpty() && isBare(name)) {
      found = new StaleVariable(findings, census, name).suspicion(uses);
    }
    if (found.isEmpty() && isRare) {
      found = staleSlot(name, uses.size() <= Census.MOST_REPEATS);
    }
    if (found.isEmpty() && isNotTheGames(name, uses)) {
      String game = document.configuration().platform().title();
      found =
          Optional.of(
              Suspicion.because(Code.UNDECLARED_NAME, " by the project or by " + game)
                  .fromThePlatform(true));
    }
    return found.filter(unused -> !census.isQuotedHere(text));
  }

  /** Only a script that we don't have could declare a name that the game's API should list. */
  private boolean isNotTheGames(Node name, List<Node> uses) {
    Platform platform = document.configuration().platform();
    String text = name.text();
    if (platform.isNone()
        || !Census.areFew(uses)
        || uses.size() > mostUses(name)
        || Uses.isTried(name)) {
      return false;
    }
    boolean looksLocal = isBare(name) && looksLocal(name) && !census.lacksALibrary();
    boolean standsOut = isBare(name) && isTheOnlyBareName(text);
    return (!platform.isPartial() || looksLocal || standsOut)
        && (!census.isASlot(text) || isOutOfReach(name))
        && (!census.isFreeElsewhere(text) || (standsOut && census.isAVariableElsewhere(text)))
        && !new StaleVariable(findings, census, name).extendsTheUnknown()
        && (standsOut
            || (looksLocal && uses.size() <= Census.MOST_REPEATS)
            || !(leansOnALibrary || lacksAScript()))
        && !census.isMadeByAString(text);
  }

  /**
   * Some authors reach everything but Squirrel's own library through {@code this.} or {@code ::}.
   */
  private boolean isTheOnlyBareName(String text) {
    return !findings.nodes(Kind.ROOT_ACCESS).isEmpty()
        && StaleVariable.qualifiesOften(findings)
        && findings.nodes(Kind.NAME).stream()
            .filter(other -> document.bindings().variable(other) == null)
            .allMatch(other -> other.text().equals(text) || census.isBuiltIn(other.text()));
  }

  /** A member of other classes and tables, in a method that runs only on its own instances. */
  private boolean isOutOfReach(Node name) {
    return !census.isCreated(name.text())
        && semantics.ownerOf(document, name).isInstance()
        && semantics.absenceOf(document, name) == Absence.CERTAIN
        && !semantics.mayRunOnItsClass(document, name);
  }

  /** Whether this file, or one that loads it, loads a script that the project doesn't have. */
  private boolean lacksAScript() {
    Project project = findings.project();
    return Stream.concat(Stream.of(document), semantics.loadersOf(document).stream())
        .anyMatch(
            file ->
                Loaders.referencesIn(file).stream()
                    .anyMatch(load -> project.resolveScript(file, load.path()).isEmpty()));
  }

  private static boolean isBare(Node name) {
    return !name.hasParent(Kind.ROOT_ACCESS);
  }

  private Optional<Suspicion> slip(Node name) {
    return inScope(name, other -> Spelling.isSlip(name.text(), other))
        .filter(meant -> !variesABuiltIn(name.text(), meant))
        .findFirst()
        .map(meant -> suggest(Code.MISSPELT_NAME, meant));
  }

  private static Suspicion suggest(Code code, Candidate meant) {
    boolean isOfThePlatform =
        meant
            .declaration()
            .get()
            .map(Declaration::document)
            .filter(home -> home.isBundled() && !home.isBuiltIn())
            .isPresent();
    return Suspicion.near(code, meant.name()).fromThePlatform(isOfThePlatform);
  }

  /** Games add {@code printl} and {@code printc} beside {@code printf}. */
  private static boolean variesABuiltIn(String written, Candidate meant) {
    return meant.rank() == Candidate.Rank.BUILT_IN
        && written.length() == meant.name().length()
        && written.regionMatches(0, meant.name(), 0, written.length() - 1);
  }

  /** A library's class may be named as one of ours with a word more, but is then used often. */
  private Optional<Suspicion> staleSlot(Node name, boolean isSeldomUsed) {
    String text = name.text();
    return inScope(
            name, other -> isRestyled(text, other) || (isSeldomUsed && isReworded(text, other)))
        .filter(
            candidate ->
                candidate
                    .declaration()
                    .get()
                    .filter(
                        slot ->
                            !slot.isVariable()
                                && !isMadeFrom(slot, name)
                                && !slot.document().isBuiltIn()
                                && (isRestyled(text, slot.name())
                                    || census.isAScriptsSlot(slot.name())))
                    .isPresent())
        .max(Comparator.comparingInt(candidate -> candidate.name().length()))
        .map(meant -> suggest(Code.UNDECLARED_NAME, meant));
  }

  /** As in {@code twitter <- Twitter()}. */
  private boolean isMadeFrom(Declaration slot, Node name) {
    Node value = slot.value();
    return slot.document() == document
        && value != null
        && value.is(Kind.CHAIN)
        && value.start() == Paths.expressionOf(name).start();
  }

  /** As {@code world} and {@code tWorld} are to {@code World}. */
  private static boolean isRestyled(String written, String meant) {
    if (written.length() < SHORTEST || Math.abs(written.length() - meant.length()) > 1) {
      return false;
    }
    return written.length() == meant.length()
        ? !written.equals(meant)
            && written.equalsIgnoreCase(meant)
            && written.endsWith(meant.substring(1))
        : written.substring(1).equals(meant)
            && Character.isLowerCase(written.charAt(0))
            && Words.addsAWord(written, meant);
  }

  private static boolean isReworded(String written, String meant) {
    return (meant.length() > 2
            && !meant.endsWith("_")
            && written.startsWith(meant)
            && Words.addsAWord(written, meant))
        || (written.length() >= DISTINCTIVE
            && meant.startsWith(written)
            && Words.count(written) > 1
            && Words.count(meant) == Words.count(written)
            && !meant.equals(written))
        || (Words.count(written) >= Words.MANY
            && !meant.equals(written)
            && Words.areRearranged(written, meant));
  }

  /** Leaves out the functions around the name, which may well wrap one of the game's. */
  private Stream<Candidate> inScope(Node name, Predicate<String> isWanted) {
    Predicate<String> isOffered =
        other -> isWanted.test(other) && !Uses.isWithinFunction(name, other);
    List<Candidate> scope = isBare(name) ? semantics.scope(document, name.end()) : List.of();
    return Stream.concat(
            scope.stream().filter(candidate -> isOffered.test(candidate.name())),
            semantics.globals(document, isOffered).stream())
        .filter(candidate -> candidate.declaration().get().isPresent());
  }

  /**
   * One function may read a stale variable again and again. What it calls as often is a library's.
   */
  private static int mostUses(Node name) {
    return Uses.isCalled(Paths.expressionOf(name)) ? Census.MOST_REPEATS : 2 * Census.MOST_REPEATS;
  }

  /**
   * A game's globals start in lower case too, but as {@code g_Map}, or with members of their own.
   */
  private boolean looksLocal(Node name) {
    Node link = Paths.nextLink(Paths.expressionOf(name));
    return new StaleVariable(findings, census, name).looksLikeAVariable()
        && !name.text().startsWith("g_")
        && !census.isAnOtherMember(name.text())
        && (link == null
            || !link.is(Kind.MEMBER_ACCESS)
            || census.isAKnownMember(Paths.name(link)));
  }
}
