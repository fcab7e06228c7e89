package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.checks.spelling.Spelling;
import dev.scurry.lsp.checks.spelling.Words;
import dev.scurry.lsp.types.Candidate;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The names in scope of which an undeclared one may be a slip, or an older form. */
final class NearNames {
  /** A shorter name is the start of another by chance. */
  private static final int DISTINCTIVE = 6;

  private static final int SHORTEST = 4;

  private final Semantics semantics;
  private final Document document;
  private final KnownSlots slots;

  NearNames(Findings findings) {
    this.semantics = findings.semantics();
    this.document = findings.document();
    this.slots = new KnownSlots(findings.project());
  }

  Optional<Suspicion> slip(Node name) {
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
  Optional<Suspicion> staleSlot(Node name, boolean isSeldomUsed) {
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
                                    || slots.isAScriptsSlot(slot.name())))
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
        && value.start() == NamePaths.expressionOf(name).start();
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
    List<Candidate> scope =
        name.hasParent(Kind.ROOT_ACCESS) ? List.of() : semantics.scope(document, name.end());
    return Stream.concat(
            scope.stream().filter(candidate -> isOffered.test(candidate.name())),
            semantics.globals(document, isOffered).stream())
        .filter(candidate -> candidate.declaration().get().isPresent());
  }
}
